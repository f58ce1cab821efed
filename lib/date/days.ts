// Calendar days as epoch days: reading them strictly, and moving and measuring them.
import { shiftMonthsClamped } from '../calendar/arithmetic';
import { dayOf, daysInMonth, epochDayOf, monthOf, MS_PER_DAY, packedDateOf, yearOf } from '../calendar/civil';
import { MICROS_PER_DAY, MONTH, toUnit, type UnitInfo } from '../calendar/units';
import { readDate } from '../carbon/core';
import { totalMicros } from '../duration/cascade';
import { type Duration, NO_DURATION } from '../duration/duration';
import { STANDARD_SCALE } from '../duration/factors';
import { InvalidArgumentError, InvalidDateError, quote, UnknownUnitError } from '../errors';
import { formatPhp } from '../format/php';
import { parseFormat } from '../parse/format';
import { refuse } from '../parse/refusal';
import { parseStrftime } from '../parse/strftime';
import { parseStrictText } from '../parse/strict';
import { creationZone, readContext } from '../state/ambient';
import { isDate } from '../support/native-date';
import { isNumeric } from '../support/numbers';
import { toText } from '../support/text';
import { wholeDifference } from '../time/difference';
import { ZonedTime } from '../time/zoned-time';
import { UTC, type Zone } from '../zone/zone';

/** A day by its fields, with January as month 1. */
export interface DayFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A day as members take it: a `CarbonDate`, its fields, text such as `'2024-01-15'`, or the day of a `Date`. */
export type DayInput = DayFields | Date | string;

/** The day as a time, for the functions that take one. A day outside the range of `Date` throws. */
export const utcMidnight = (epochDay: number): ZonedTime => new ZonedTime(epochDay * MS_PER_DAY, 0, UTC);

/** The first instant of a day in a zone, which is not midnight where the clocks skip that. */
export const startOfDayIn = (epochDay: number, zone: Zone): ZonedTime =>
  ZonedTime.fromWall(epochDay * MS_PER_DAY, 0, zone);

export const toEpochDay = ({ year, month, day }: DayFields): number => epochDayOf(year, month, day);

export function fieldsOf(epochDay: number): DayFields {
  const date = packedDateOf(utcMidnight(epochDay).epochDay);
  return { year: yearOf(date), month: monthOf(date), day: dayOf(date) };
}

/** Reads a field that must be a whole number from `min` to `max`. */
export function toField(name: string, value: unknown, min: number, max: number): number {
  const number = isNumeric(value) ? Number(value) : NaN;
  if (Number.isInteger(number) && number >= min && number <= max) return number + 0;
  throw new InvalidDateError(name, value, `it must be a whole number from ${min} to ${max}.`);
}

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

const significantDigits = (text: string): string => text.replace(/[^1-9]/g, '');

/** The day that a text names, as it is written. A format with `%` is `strptime`'s, any other PHP's. */
export function parseDay(text: string, format?: string | null): number {
  const context = readContext(UTC);
  if (format == null) return parseStrictText(text, context).epochDay;
  if (toText(format, 'format').includes('%')) return parseStrftime(format, text, context).epochDay;
  const time = parseFormat(`!${format}`, text, context);
  // PHP's formats let February 30 overflow, and a day that has moved prints with other digits.
  if (significantDigits(formatPhp(time, format)) === significantDigits(text)) return time.epochDay;
  return refuse(text, 'there is no such day');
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

/** Reads a unit that a day can have: a day or anything larger. */
export function toDayUnit(name: unknown): UnitInfo {
  const unit = toUnit(name);
  if (!unit.micros) return unit;
  throw new UnknownUnitError(`A calendar day has no ${quote(name)}. Use days or a larger unit.`);
}

/** Moves by the months, stopping at the end of a short one, and then by the days. */
export function shiftDay(epochDay: number, duration: Duration, direction: number): number {
  const sign = duration.inverted ? -direction : direction;
  const time = totalMicros({ ...duration, years: 0, months: 0, days: 0, inverted: false }, STANDARD_SCALE);
  if (time % MICROS_PER_DAY !== 0) {
    throw new InvalidArgumentError(
      'A calendar day moves by whole days. For less, convert it with toCarbon().',
    );
  }
  const months = duration.years * 12 + duration.months;
  return shiftMonthsClamped(epochDay, sign * months) + sign * (duration.days + time / MICROS_PER_DAY);
}

/** The signed number of whole units from one day to another. */
export function unitsBetween(from: number, to: number, unit: UnitInfo): number {
  return wholeDifference(utcMidnight(from), utcMidnight(to), unit);
}

/** The whole months and the days left over that `shiftDay` needs to get from one day to another. */
export function durationBetweenDays(from: number, to: number): Duration {
  const months = unitsBetween(from, to, MONTH);
  return {
    ...NO_DURATION,
    years: Math.floor(Math.abs(months) / 12),
    months: Math.abs(months) % 12,
    days: Math.abs(to - shiftMonthsClamped(from, months)),
    inverted: to < from,
  };
}
