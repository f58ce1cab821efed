// What the members that write a date share.
import { context } from '../../../support/context';
import { quote, UnknownUnitError } from '../../../support/errors';
import { formatPhp } from '../../../text/format/format-php';
import { singularOf } from '../../../values/calendar/units';
import { type DateCore, settingsOf, timeOf } from './date-core';

/** The smallest unit that a time of day shows. */
export type TimePrecision = 'minute' | 'second' | 'millisecond' | 'microsecond' | 'm' | 'ms' | 'µs';

const TIME_FORMATS = new Map([
  ['minute', 'H:i'],
  ['second', 'H:i:s'],
  ['millisecond', 'H:i:s.v'],
  ['m', 'H:i:s.v'],
  ['microsecond', 'H:i:s.u'],
  ['µ', 'H:i:s.u'],
]);

export function timeFormatOf(precision: string): string {
  const format = TIME_FORMATS.get(singularOf(precision));
  if (format) return format;
  throw new UnknownUnitError(
    `Unknown precision ${quote(precision)}. Use minute, second, millisecond or microsecond.`,
  );
}

/** The fixed formats are for machines, so they pass over the `formatFunction` setting. */
export const formatRaw = (date: DateCore, format: string): string => formatPhp(timeOf(date), format);

/** The value that the `toJsonFormat` setting or `serializeUsing` makes, if either is set. */
export function customJson(date: DateCore): { value: unknown } | undefined {
  const format = settingsOf(date).toJsonFormat ?? context().toJsonFormat;
  if (format === undefined || Number.isNaN(date.getTime())) return undefined;
  return { value: typeof format === 'string' ? formatPhp(timeOf(date), format) : format(date) };
}

export const STRING_CAST_FORMAT = 'Y-m-d H:i:s';
