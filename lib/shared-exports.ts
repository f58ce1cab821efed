// What both entries export alike.
export { Month, type Overflow, OverflowMode, WeekDay } from './values/calendar/calendar-enums';
export { Unit, type UnitName } from './values/calendar/units';
export type { AddableUnit, Step } from './classes/carbon/internals/date-moves';
export { CarbonInterface } from './classes/carbon/carbon';
export type { DateObject } from './classes/carbon/topics/date-conversion';
export type { DateClass, DateInput } from './classes/carbon/internals/date-core';
export type { TimePrecision } from './classes/carbon/internals/date-text';
export type { DiffOptions } from './classes/carbon/topics/date-humans';
export type { CalendarFormats } from './classes/carbon/topics/date-calendar';
export type { IntervalInput } from './classes/carbon/internals/duration-input';
export type { Precision } from './classes/carbon/internals/precision';
export type { CarbonMacros } from './classes/carbon/topics/date-macros';
export type { TestNow, TravelOptions } from './classes/carbon/internals/test-clock';
export type { WeekdayInput } from './classes/carbon/internals/week-rules';
export type { UnitAmounts } from './values/duration/amounts';
export type { CascadeFactors } from './values/duration/cascade-factors';
export type { HumanOptions } from './text/spans/human-options';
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
} from './support/errors';
export type { IntervalValues } from './classes/interval/topics/interval-fields';
export { Language } from './text/locale/language';
export type { Translations } from './text/locale/translations';
export { Translator } from './text/locale/translator';
export type { PeriodArgument } from './classes/period/internals/period-arguments';
export type { CarbonPeriodMacros, Period } from './classes/period/carbon-period';
export type { CalendarPeriodOptions } from './classes/period/topics/period-creation';
export type { PeriodFilter } from './classes/period/internals/period-state';
export type { GenericMacro, Macro, Settings } from './classes/configuration/settings';
export type { Numeric } from './support/numbers';
export type { Rounding } from './values/time/time-rounding';
export type { PhpDateState } from './text/stored/php-serialization';
export type { ZoneInput } from './classes/time-zone/basic-time-zone';
export { CarbonTimeZone } from './classes/time-zone/carbon-time-zone';
export type { ZoneTransition } from './values/zone/zone-history';
export type { Disambiguation } from './values/zone/wall-time';
export type { ZoneType } from './values/zone/zone';
