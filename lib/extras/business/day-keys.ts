// The keys under which a schedule holds days: 'monday', '12-25' and '2026-11-11'.
import { attempt } from '../../support/errors';
import { mod } from '../../support/numbers';
import { formatPhp } from '../../text/format/format-php';
import { epochDayOf } from '../../values/calendar/civil';
import { DAY_NAMES } from '../../values/calendar/english-names';
import { utcMidnight } from '../plain-date/day-values';
import { refuseEntry } from './day-hours';

/** A day of the week, as a key. */
export type DayName = 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday';

/** From Monday. */
export const WEEK = DAY_NAMES.map((_, index) => DAY_NAMES[(index + 1) % 7].toLowerCase() as DayName);

/** Yearly keys are counted in the year 2000, which has a February 29. */
const LEAP_YEAR_START = 10_957;
/** A span is held day by day, so it has at most a century of them. */
const LONGEST_SPAN = 36_600;

export const dateKeyOf = (epochDay: number): string => formatPhp(utcMidnight(epochDay), 'Y-m-d');
export const weekKeyOf = (epochDay: number): DayName => WEEK[mod(epochDay + 3, 7)];

/** The epoch day that a dated or yearly key names, or `NaN`. */
export function dayOfKey(key: string): number {
  const dated = key.padStart(10, '2000-');
  const [year, month, day] = dated.split('-').map(Number);
  const epochDay = epochDayOf(year, month, day);
  return /^(\d{4}-)?\d\d-\d\d$/.test(key) && attempt(() => dateKeyOf(epochDay)) === dated ? epochDay : NaN;
}

/** The keys of one day or of a span. A span of the week or of every year may pass its end. */
export function keysOf(entry: string, isWeekly?: boolean): string[] {
  const [first, last = first, extra] = entry.toLowerCase().split(/ (?:to|-) /);
  const cycle = isWeekly ? 7 : first.length < 6 && 366;
  const [from, to] = [first, last].map((key) =>
    isWeekly ? (WEEK.indexOf(key as DayName) + 1 || NaN) - 1 : dayOfKey(key),
  );
  const length = 1 + (cycle ? mod(to - from, cycle) : to - from);
  if (!(length > 0 && length < LONGEST_SPAN) || extra || (!isWeekly && first.length !== last.length))
    refuseEntry(entry, `days like "${isWeekly ? 'monday to friday' : '2026-12-24 to 2026-12-26'}"`, entry);
  return Array.from({ length }, (_, index) => {
    const day = from + index;
    if (isWeekly) return WEEK[day % 7];
    return cycle ? dateKeyOf(LEAP_YEAR_START + ((day - LEAP_YEAR_START) % cycle)).slice(5) : dateKeyOf(day);
  });
}

/** What is held for a day under its date, or else for every year. */
export function findByDate<Value>(values: ReadonlyMap<string, Value>, epochDay: number): Value | undefined {
  if (!values.size) return undefined;
  const key = dateKeyOf(epochDay);
  return values.get(key) ?? values.get(key.slice(-5));
}
