/**
 * Strict validators, with the dates and intervals of Carbon 3.
 * @module carbon-datetime/v3/schema
 */
import type * as base from '../extras/schema';
import { dateFieldOf, dateTimeFieldOf, durationFieldOf, rangeFieldOf } from '../extras/schema/schema-fields';
import { CLASSES } from '../twins';
import type { Carbon, CarbonInterval } from '../v3';
import { CarbonDate } from './date';
import { CarbonRange } from './range';

export type { Carbon3 } from '../twins';
export { timeField, unitField } from '../extras/schema';
export type {
  Bounds,
  DateTimeFields,
  Field,
  FieldIssue,
  FieldOptions,
  FieldResult,
  InstantInput,
  JsonSchema,
  LocaleFieldOptions,
  RangeFieldInput,
  TimeFields,
} from '../extras/schema';

/** A maker of fields, with another output. */
type Reading<Maker, Output> = Maker extends (...args: infer Args) => base.Field<infer Input, unknown>
  ? (...args: Args) => base.Field<Input, Output>
  : never;

/** A `CarbonDate` from `'2024-01-15'`, `{ year, month, day }`, or the day of a `Date`. */
export const dateField: Reading<typeof base.dateField, CarbonDate> = (options) =>
  dateFieldOf(CarbonDate[CLASSES], options);

/** A new `Carbon` from `'2024-01-15T14:00:00Z'`, `{ year, month, day, hour, …, tz }` or a `Date`. */
export const dateTimeField: Reading<typeof base.dateTimeField, Carbon> = (options) =>
  dateTimeFieldOf(CarbonDate[CLASSES], options);

/** A new `CarbonInterval` from `'PT2H30M'`, a number of seconds, `{ hours: 2, minutes: 30 }` or an interval. */
export const durationField: Reading<typeof base.durationField, CarbonInterval> = (options) =>
  durationFieldOf(CarbonDate[CLASSES], options);

/** A `CarbonRange` from `{ start, end }`, `[start, end]` or ISO 8601 text. An end is an instant or a day. */
export const rangeField: Reading<typeof base.rangeField, CarbonRange> = (options) =>
  rangeFieldOf(CarbonRange[CLASSES], options);
