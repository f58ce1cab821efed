/**
 * The lower part of the date classes, for small bundles. A page adds the pieces under `lite/` that it needs.
 * @module carbon-datetime/lite
 */
export {
  Carbon,
  CarbonImmutable,
  type CarbonInterface,
  type LiteMacros,
} from './classes/carbon/lite-classes';
export type { BasicTimeZone } from './classes/time-zone/basic-time-zone';
export type {
  DateInput,
  Numeric,
  Overflow,
  TestNow,
  TimePrecision,
  TravelOptions,
  UnitAmounts,
  UnitName,
  WeekdayInput,
  ZoneInput,
} from './shared-exports';
export {
  CarbonError,
  ImmutableError,
  InvalidArgumentError,
  InvalidDateError,
  InvalidFormatError,
  InvalidTimeZoneError,
  OutOfRangeError,
  UnknownUnitError,
  UnreachableError,
} from './support/errors';
export { Month, OverflowMode, WeekDay } from './values/calendar/calendar-enums';
export { Unit } from './values/calendar/units';
