// Shorthands for names, patterns, the calendar and the week.
import type { CalendarFormat, Translations } from '../translations';

/** Splits a list at its commas, or at its spaces if it has none. */
export function names(list: string): string[] {
  return list.split(list.includes(',') ? ', ' : ' ');
}

/** The months from January. A number in place of the short names cuts the long ones to that length. */
export function months(long: string, short: string | number = long): Translations {
  return { months: names(long), months_short: shortened(long, short) };
}

/** The days from Sunday, in three widths. */
export function weekdays(long: string, short: string | number = long, min = short): Translations {
  return {
    weekdays: names(long),
    weekdays_short: shortened(long, short),
    weekdays_min: shortened(long, min),
  };
}

function shortened(long: string, short: string | number): string[] {
  return typeof short === 'string' ? names(short) : names(long).map((name) => name.slice(0, short));
}

/** The six macros. `LLL` and `LLLL` may be built from `LL` and `LT`, and `LTS` is `LT` with seconds. */
export function patterns(LT: string, L: string, LL: string, LLL = 'LL LT', LLLL = 'dddd, LLL'): Translations {
  const expand = (pattern: string): string => pattern.replace('LLL', LLL).replace('LL', LL).replace('LT', LT);
  return {
    formats: { LT, LTS: LT.replace(/(.)mm/, '$1mm$1ss'), L, LL, LLL: expand(LLL), LLLL: expand(LLLL) },
  };
}

/** The patterns of `calendar()`. A day further away than a week is written as `L`. */
export function calendar(
  sameDay: CalendarFormat,
  nextDay: CalendarFormat,
  nextWeek: CalendarFormat,
  lastDay: CalendarFormat,
  lastWeek: CalendarFormat,
): Translations {
  return { calendar: { sameDay, nextDay, nextWeek, lastDay, lastWeek, sameElse: 'L' } };
}

/** A calendar pattern in which `#` stands for the words of the day, listed from Sunday. */
export function byWeekday(pattern: string, list: string): CalendarFormat {
  return ({ dayOfWeek }) => pattern.replace('#', names(list)[dayOfWeek]);
}

export type DayPeriods = (hour: number, minute: number) => string;

/** Day periods, each under the time at which it begins: `{ 0: 'ночи', 11.5: … }`. */
export function dayPeriods(periods: Record<number, string>): DayPeriods {
  const starts = Object.keys(periods).map(Number);
  return (hour, minute) => periods[Math.max(...starts.filter((start) => start <= hour + minute / 60))];
}

/** Ordinals whose ending depends on what is counted. Anything else is a bare number. */
export function ordinals(endings: Record<string, string>): Translations['ordinal'] {
  const byPeriod = new Map(
    Object.entries(endings).flatMap(([periods, ending]) => names(periods).map((each) => [each, ending])),
  );
  return (value, period) => `${value}${byPeriod.get(period) ?? ''}`;
}

/** Turkic ordinals follow the vowel of the number's last word: its ones, else its tens, else the hundred. */
export function endingByLastWord(ones: string, tens: string): (value: number) => string {
  return (value) => {
    const last = Math.abs(value % 100);
    return last % 10 ? names(ones)[(last % 10) - 1] : names(tens)[last / 10];
  };
}

/** Numbers in other digits, given from zero to nine. */
export function digits(set: string): Translations {
  return { alt_numbers: (value) => String(value).replace(/\d/g, (digit) => set[Number(digit)]) };
}

/** The day on which a week starts, from 0 for Sunday, and the day of January that is always in week 1. */
export function week(firstDay: number, januaryDay: number): Translations {
  return { first_day_of_week: firstDay, day_of_first_week_of_year: januaryDay };
}

export const ISO_WEEKS = week(1, 4);
export const MONDAY_WEEKS = week(1, 1);
export const SUNDAY_WEEKS = week(0, 1);
export const SATURDAY_WEEKS = week(6, 1);
