/**
 * Strict validators for dates and their relatives, as Standard Schemas with JSON Schema output.
 * @module carbon-datetime/schema
 */
import type { Carbon, CarbonInterval, IntervalInput } from '../../index';
import { CLASSES } from '../../twins';
import { CarbonDate, type DayInput } from '../plain-date';
import { CarbonRange, type RangePoint } from '../range';
import type { Bounds } from './bounds';
import {
  dateFieldOf,
  dateTimeFieldOf,
  durationFieldOf,
  type FieldOptions,
  type InstantInput,
  type LocaleFieldOptions,
  type RangeFieldInput,
  rangeFieldOf,
} from './schema-fields';
import type { Field } from './standard';

export type { DateTimeFields, TimeFields } from './readers';
export { timeField, unitField } from './schema-fields';
export type { FieldIssue, FieldResult, JsonSchema } from './standard';
export type { Bounds, Field, FieldOptions, InstantInput, LocaleFieldOptions, RangeFieldInput };

/** A `CarbonDate` from `'2024-01-15'`, `{ year, month, day }`, or the day of a `Date`. */
export function dateField(options?: LocaleFieldOptions<DayInput>): Field<DayInput, CarbonDate> {
  return dateFieldOf(CarbonDate[CLASSES], options);
}

/** A new `Carbon` from `'2024-01-15T14:00:00Z'`, `{ year, month, day, hour, …, tz }` or a `Date`. */
export function dateTimeField(options?: LocaleFieldOptions<RangePoint>): Field<InstantInput, Carbon> {
  return dateTimeFieldOf(CarbonDate[CLASSES], options);
}

/** A new `CarbonInterval` from `'PT2H30M'`, a number of seconds, `{ hours: 2, minutes: 30 }` or an interval. */
export function durationField(
  options?: Bounds<IntervalInput | number>,
): Field<IntervalInput | number, CarbonInterval> {
  return durationFieldOf(CarbonDate[CLASSES], options);
}

/** A `CarbonRange` from `{ start, end }`, `[start, end]` or ISO 8601 text. An end is an instant or a day. */
export function rangeField(options?: FieldOptions<RangePoint>): Field<RangeFieldInput, CarbonRange> {
  return rangeFieldOf(CarbonRange[CLASSES], options);
}
export type { Carbon2 } from '../../twins';
