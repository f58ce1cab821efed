// What both entries export alike.
export { Month, type Overflow, OverflowMode, WeekDay } from './calendar/enums';
export { Unit, type UnitName } from './calendar/units';
export type { AddableUnit, Step } from './carbon/moves';
export type { CarbonInterface } from './carbon/carbon';
export type { DateObject } from './carbon/conversion';
export type { DateClass, DateInput } from './carbon/core';
export type { TimePrecision } from './carbon/formatting';
export type { CalendarFormats, DiffOptions } from './carbon/humans';
export type { IntervalInput, Precision } from './carbon/interval-input';
export type { CarbonMacros } from './carbon/methods';
export type { TestNow, TravelOptions } from './carbon/test-clock';
export type { WeekdayInput } from './carbon/week-rules';
export type { UnitAmounts } from './duration/amounts';
export type { CascadeFactors } from './duration/factors';
export type { HumanOptions } from './duration/human-options';
export {
  CarbonError,
  ImmutableError,
  InvalidArgumentError,
  InvalidDateError,
  InvalidFormatError,
  InvalidTimeZoneError,
  OutOfRangeError,
  UnknownLocaleError,
  UnknownMethodError,
  UnknownUnitError,
  UnreachableError,
} from './errors';
export type { IntervalValues } from './interval/fields';
export { Language } from './locale/language';
export type { Translations } from './locale/translations';
export { Translator } from './locale/translator';
export type { PeriodArgument } from './period/arguments';
export type { CarbonPeriodMacros, Period } from './period/carbon-period';
export type { CalendarPeriodOptions } from './period/creation';
export type { PeriodFilter } from './period/state';
export type { GenericMacro, Macro, Settings } from './state/settings';
export type { Numeric } from './support/numbers';
export type { Rounding } from './time/rounding';
export type { PhpDateState } from './time/serialization';
export { CarbonTimeZone, type ZoneInput } from './zone/carbon-time-zone';
export type { ZoneTransition } from './zone/history';
export type { Disambiguation } from './zone/wall-time';
export type { ZoneType } from './zone/zone';
