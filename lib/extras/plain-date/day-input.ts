// Reading calendar days strictly, in every form that members take.
import { readDate } from '../../classes/carbon/internals/date-input';
import { creationZone, readContext } from '../../classes/configuration/ambient';
import type { LocalSettings } from '../../classes/configuration/settings';
import { InvalidArgumentError, quote, UnknownUnitError } from '../../support/errors';
import { isDate } from '../../support/native-date';
import { toField } from '../../support/numbers';
import { toText } from '../../support/text';
import { timeOfReading } from '../../text/parse/by-format/format-reading';
import { readFormat } from '../../text/parse/by-format/parse-format';
import { parseStrftime } from '../../text/parse/by-format/parse-strftime';
import { parseStrictText } from '../../text/parse/free-text/parse-strict';
import { hasRelativeKeywords } from '../../text/parse/free-text/parse-text';
import { readPhrase } from '../../text/parse/free-text/read-phrase';
import { refuse } from '../../text/parse/free-text/refusal';
import { daysInMonth, epochDayOf } from '../../values/calendar/civil';
import { toUnit, type UnitInfo } from '../../values/calendar/units';
import type { ReadContext } from '../../values/time/read-context';
import type { ZonedTime } from '../../values/time/zoned-time';
import { UTC, type Zone } from '../../values/zone/zone';
import { type DayFields, startOfDayIn } from './day-values';

/** A day as members take it: a `CarbonDate`, its fields, text such as `'2024-01-15'`, or the day of a `Date`. */
export type DayInput = DayFields | Date | string;

/** The epoch day of fields that must name a real day. */
export function readFields(fields: Partial<Record<keyof DayFields, unknown>>): number {
  const year = toField('year', fields.year, -271_821, 275_760);
  const month = toField('month', fields.month, 1, 12);
  return epochDayOf(year, month, toField('day', fields.day, 1, daysInMonth(year, month)));
}

/** Whether the value has the shape of a `CarbonDate`. A Carbon has those fields too, but is an instant. */
export function isDayFields(value: unknown): value is DayFields {
  return typeof value === 'object' && value !== null && !isDate(value) && 'day' in value && 'year' in value;
}

/** PHP's formats let February 30 overflow and a wrong weekday move the date, so the day must be the one written. */
function dayByFormat(format: string, text: string, context: ReadContext): number {
  const reading = readFormat(`!${format}`, text);
  const { hour = 0, minute = 0, second = 0, dayOfYear } = reading;
  if (hour > 23 || minute > 59 || second > 59) refuse(text, 'there is no such time');
  const time = timeOfReading(reading, context);
  // A day of the year replaces the January 1 that `!` starts from.
  const isKept = (field: 'month' | 'day'): boolean =>
    reading[field] === time[field] || (dayOfYear === time.dayOfYear && reading[field] === 1);
  const exists = reading.year === time.year && isKept('month') && isKept('day');
  return exists ? time.epochDay : refuse(text, 'there is no such day');
}

/** The day that a text names, as it is written. A format with `%` is `strptime`'s, any other PHP's. */
export function parseDay(text: string, format?: string | null): number {
  const context = readContext(UTC);
  if (format == null) return parseStrictText(text, context).epochDay;
  if (toText(format, 'format').includes('%')) return parseStrftime(format, text, context).epochDay;
  return dayByFormat(format, text, context);
}

/** The day of any input. A Carbon is seen from its own zone, and another instant from `zone`. */
export function readDay(input: unknown, zone?: Zone): number {
  if (typeof input === 'string') return parseDay(input);
  if (isDayFields(input)) return readFields(input);
  if (isDate(input) || typeof input === 'number') return readDate(input, zone ?? creationZone()).epochDay;
  throw new InvalidArgumentError(
    `Expected a CarbonDate, a Date, text like "2024-01-15" or { year, month, day }, not ${quote(input)}.`,
  );
}

/** Reads a date in `zone`, unless it has its own. Text may be relative to now, but not an impossible day. */
export function readDayOrInstant(input: unknown, zone: Zone, settings: LocalSettings): ZonedTime {
  if (isDayFields(input)) return startOfDayIn(readFields(input), zone);
  const isAbsolute =
    typeof input === 'string' && !hasRelativeKeywords(input) && !readPhrase(input).isRelative;
  return isAbsolute ? parseStrictText(input, readContext(zone, settings)) : readDate(input, zone, settings);
}

/** Reads a unit that a day can have: a day or anything larger. */
export function toDayUnit(name: unknown): UnitInfo {
  const unit = toUnit(name);
  if (!unit.micros) return unit;
  throw new UnknownUnitError(`A calendar day has no ${quote(name)}. Use days or a larger unit.`);
}
