// Strict readers of untrusted values. Each gives a value or throws a CarbonError.
import { readDate } from '../../classes/carbon/internals/date-input';
import { creationZone, readContext } from '../../classes/configuration/ambient';
import { toZone } from '../../classes/time-zone/basic-time-zone';
import { attempt, InvalidArgumentError, InvalidDateError, quote } from '../../support/errors';
import { isDate } from '../../support/native-date';
import { pad, toField, toNumber } from '../../support/numbers';
import { isPlainObject } from '../../support/objects';
import { toText } from '../../support/text';
import type { Translator } from '../../text/locale/translator';
import { microsOf } from '../../text/parse/free-text/grammar-words';
import { type Demand, parseStrictText } from '../../text/parse/free-text/parse-strict';
import { parseStrictLocaleText } from '../../text/parse/localized/read-locale-strict';
import { readIsoDuration } from '../../text/spans/iso-duration';
import { MS_PER_DAY } from '../../values/calendar/civil';
import { HOUR, MICROSECOND, MINUTE, pluralOf, SECOND, UNITS } from '../../values/calendar/units';
import { durationFromAmounts, durationFromObject } from '../../values/duration/amounts';
import { STANDARD_SCALE } from '../../values/duration/cascade-factors';
import { type Duration, withSignInFlag } from '../../values/duration/duration';
import { ZonedTime } from '../../values/time/zoned-time';
import { UTC, type Zone } from '../../values/zone/zone';
import { CarbonDate } from '../plain-date/carbon-date';
import { parseDay, readFields } from '../plain-date/day-input';
import { type DayFields, startOfDayIn } from '../plain-date/day-values';

/** A time of day by its fields. Those left out are zero. */
export interface TimeFields {
  /** From 0 to 23. */
  readonly hour: number;
  /** From 0, the default, to 59. */
  readonly minute?: number;
  /** From 0, the default, to 59. */
  readonly second?: number;
  /** From 0, the default, to 999,999. */
  readonly microsecond?: number;
}

/** A date and a time by their fields, with the name of a zone. */
export interface DateTimeFields extends DayFields, Partial<TimeFields> {
  /** The zone in which the fields are read. */
  readonly tz?: string;
}

export const DAY_KEYS = ['year', 'month', 'day'];
/** The fields of a time of day, each with its highest value. */
export const TIME_LIMITS = { hour: 23, minute: 59, second: 59, microsecond: 999_999 };
const TIME_KEYS = Object.keys(TIME_LIMITS);
export const AMOUNT_KEYS = UNITS.map(({ name }) => pluralOf(name));

/** A year of more than four digits needs a sign, as in ISO 8601. */
const DAY = '(?:\\d{4}|[+-]\\d{4,6})-\\d\\d-\\d\\d';
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?$/;
export const DAY_TEXT = new RegExp(`^${DAY}$`);
/** RFC 3339, which JSON Schema's `date-time` follows, with optional seconds and the brackets of RFC 9557. */
const INSTANT_TEXT = new RegExp(
  `^${DAY}[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:Z|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?)?(?:\\[[^\\]]+\\])*$`,
  'i',
);
const LEAP_SECOND = /(?<=^[^:]+:\d\d):60/;

export function expected(what: string, value: unknown): never {
  throw new InvalidArgumentError(`Expected ${what}, not ${quote(value)}.`);
}

/** Whether the value is an object literal. One with a key outside `keys` throws, as a misspelling would go unseen. */
export function isRecord(value: unknown, keys: readonly string[]): value is Record<string, unknown> {
  if (!isPlainObject(value)) return false;
  // A spread of a range brings along its exact state.
  const unknown = Object.keys(value).find((key) => !keys.includes(key) && key !== '_exact');
  if (unknown === undefined) return true;
  throw new InvalidArgumentError(`Unknown key ${quote(unknown)}. Use ${keys.join(', ')}.`);
}

/** The epoch day of a calendar day. An instant gives its day in `zone`, or else in its own. */
export function readStrictDay(value: unknown, zone?: Zone, locale?: Translator): number {
  if (typeof value === 'string' && DAY_TEXT.test(value)) return parseDay(value);
  if (typeof value === 'string' && locale) {
    const isDayAlone: Demand = ({ times, isTimestamp }) =>
      times || isTimestamp ? 'it has a time. Give the day alone' : undefined;
    return parseStrictLocaleText(value, locale, readContext(UTC), isDayAlone).epochDay;
  }
  if (value instanceof CarbonDate || isRecord(value, DAY_KEYS)) return readFields(value);
  if (isDate(value)) return readInstant(value, zone).epochDay;
  return expected('a date like "2024-01-15"', value);
}

function clockOf(fields: Record<string, unknown>): number[] {
  return Object.entries(TIME_LIMITS).map(([name, max]) => toField(name, fields[name] ?? 0, 0, max));
}

/** A time of day as `HH:MM:SS`, with six more digits if it has a fraction. */
export function readTime(value: unknown): string {
  const [, hour, minute, second, fraction = ''] = (typeof value === 'string' && TIME.exec(value)) || [];
  const fields = hour ? { hour, minute, second, microsecond: microsOf(fraction) } : value;
  if (!isRecord(fields, TIME_KEYS) || fields.hour == null) return expected('a time like "14:30:00"', value);
  const [hours, minutes, seconds, micros] = clockOf(fields);
  return `${pad(hours)}:${pad(minutes)}:${pad(seconds)}${micros ? `.${pad(micros, 6)}` : ''}`;
}

function instantFromFields(fields: Record<string, unknown>, zone: Zone): ZonedTime {
  const [hour, minute, second, micros] = clockOf(fields);
  const wall = readFields(fields) * MS_PER_DAY + ((hour * 60 + minute) * 60 + second) * 1000;
  const time = ZonedTime.fromWall(wall, micros, fields.tz == null ? zone : toZone(toText(fields.tz, 'zone')));
  if (fields.hour == null || time.wall - wall < 1000) return time;
  throw new InvalidDateError('hour', hour, `a clock change in ${time.zone.name} skips that time.`);
}

/** A leap second can only end a month in UTC. As in `Carbon.parse`, it counts as the second after it. */
function instantFromIso(text: string, read: (text: string) => ZonedTime): ZonedTime {
  const before = LEAP_SECOND.test(text) ? attempt(() => read(text.replace(LEAP_SECOND, ':59'))) : undefined;
  if (!before) return read(text);
  const next = new ZonedTime(before.ms + 1000, before.micro, UTC);
  return next.day === 1 && next.hour + next.minute === 0 ? next.inZone(before.zone) : read(text);
}

function instantAsWritten(value: unknown, zone?: Zone, locale?: Translator): ZonedTime {
  const local = zone ?? creationZone();
  if (isDate(value)) return readDate(value, local);
  if (isRecord(value, [...DAY_KEYS, ...TIME_KEYS, 'tz'])) return instantFromFields(value, local);
  const form = `a date and time ${zone ? '' : 'with an offset, '}like "2024-01-15T14:00:00Z"`;
  if (typeof value !== 'string') return expected(form, value);
  if (INSTANT_TEXT.test(toText(value, 'date'))) {
    const hasZone: Demand = (phrase) => (zone || phrase.zone ? undefined : expected(form, value));
    return instantFromIso(value, (text) => parseStrictText(text, readContext(local), hasZone));
  }
  if (!locale) return expected(form, value);
  return parseStrictLocaleText(value, locale, readContext(local), (phrase) => {
    if (!phrase.times) return 'it has no time of day. Add one';
    return zone || phrase.zone ? undefined : 'it has no offset. Add one, such as +02:00';
  });
}

/** An instant, seen from `zone` if there is one. Without it, text needs an offset. */
export function readInstant(value: unknown, zone?: Zone, locale?: Translator): ZonedTime {
  const time = instantAsWritten(value, zone, locale);
  return time.inZone(zone ?? time.zone);
}

/** An end of a range: an instant, or the start of a calendar day. */
export function readEnd(value: unknown, zone?: Zone): ZonedTime {
  const isDay = value instanceof CarbonDate || (typeof value === 'string' && DAY_TEXT.test(value));
  return isDay ? startOfDayIn(readStrictDay(value), zone ?? creationZone()) : readInstant(value, zone);
}

/** Hours are the largest unit, because a day is not always 86,400 seconds. */
function durationFromSeconds(total: number): Duration {
  const { seconds, microseconds } = durationFromAmounts(
    [[SECOND, toNumber(total, 'number of seconds')]],
    STANDARD_SCALE,
  );
  const whole = seconds + Math.trunc(microseconds / 1e6);
  return durationFromAmounts(
    [
      [HOUR, Math.trunc(whole / 3600)],
      [MINUTE, Math.trunc(whole / 60) % 60],
      [SECOND, whole % 60],
      [MICROSECOND, microseconds % 1e6],
    ],
    STANDARD_SCALE,
  );
}

/** A duration from ISO 8601, a number of seconds or amounts. */
export function readStrictDuration(value: unknown): Duration {
  if (typeof value === 'number') return withSignInFlag(durationFromSeconds(value));
  if (isRecord(value, AMOUNT_KEYS) && Object.keys(value).length > 0) {
    for (const [name, count] of Object.entries(value))
      if (count === null) expected(`a number of ${name}`, count);
    return withSignInFlag(durationFromObject(value, STANDARD_SCALE));
  }
  const duration = typeof value === 'string' && readIsoDuration(toText(value, 'duration'));
  return duration || expected('a duration like "PT2H30M", a number of seconds or { hours: 2 }', value);
}
