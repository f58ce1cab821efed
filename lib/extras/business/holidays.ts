// Holidays and extra working days, from any of their sources.
import type { CarbonImmutable } from '../../index';
import { memoize } from '../../support/cache';
import { MS_PER_HOUR } from '../../values/calendar/civil';
import { utcMidnight } from '../plain-date/day-values';
import { refuseEntry } from './day-hours';
import { dayOfKey, findByDate, keysOf } from './day-keys';
import type { CountryHolidays, DaysOffCalendar } from './definition';

/** A holiday's name, if it has one, and the minute of the day at which it begins, if it is a half day. */
export type Holiday = readonly [name?: string, from?: number];

/** Gives the start of a day as the date that a user's function is asked about. */
export type DateOn = (epochDay: number) => CarbonImmutable;

export type DayFinder = (epochDay: number, dateOn: DateOn) => Holiday | undefined;

type Entry = readonly [epochDay: number, holiday: Holiday];

const daysOff = (calendar: DaysOffCalendar, year: number): Entry[] =>
  calendar
    .getUsefulDatesByYear(year)
    .flatMap(({ name, date, isDayOff }): Entry[] => (isDayOff ? [[dayOfKey(`${date}`), [name]]] : []));

/** `date` has the civil day even of a feast that begins on its eve, and `start` and `end` give the length. */
const publicHolidays = (country: CountryHolidays, year: number): Entry[] =>
  country.getHolidays(year).flatMap(({ name, date, start, end, type }) => {
    const from = +date.slice(11, 13) * 60 + +date.slice(14, 16);
    // The days that it lasts to the end of, with an hour's grace for a clock change.
    const length = type === 'public' ? ((+end - +start) / MS_PER_HOUR + from / 60 + 1) / 24 : 0;
    return Array.from({ length }, (_, index): Entry => [
      dayOfKey(date.slice(0, 10)) + index,
      [name, index ? 0 : from],
    ]);
  });

/** A whole day wins over a half day. */
const longest = (holidays: (Holiday | undefined)[]): Holiday | undefined =>
  holidays.find((holiday) => holiday && !holiday[1]) ?? holidays.find(Boolean);

/** Reads the option `entry`. A calendar is asked once for each year, and a function at each query. */
export function finderOf(entry: string, source: unknown): DayFinder {
  if (Array.isArray(source)) {
    const finders = source.map((each) => finderOf(entry, each));
    return (day, dateOn) => longest(finders.map((find) => find(day, dateOn)));
  }
  if (typeof source === 'string') {
    const days = new Map(keysOf(source).map((key): [string, Holiday] => [key, []]));
    return (day) => findByDate(days, day);
  }
  if (typeof source === 'function') {
    return (day, dateOn) => {
      const answer: unknown = source(dateOn(day));
      return answer ? [typeof answer === 'string' ? answer : undefined] : undefined;
    };
  }
  const calendar: DaysOffCalendar & CountryHolidays = Object(source);
  const read = 'getHolidays' in calendar ? publicHolidays : daysOff;
  if (!(calendar.getHolidays ?? calendar.getUsefulDatesByYear))
    refuseEntry(entry, 'a UsefulDates, a date-holidays instance, a function or days', source);
  const entriesOf = memoize((year: number) => read(calendar, year));
  const daysOf = memoize((year: number) => {
    const days = new Map<number, Holiday | undefined>();
    // A holiday of several days may have begun in the year before.
    for (const [day, holiday] of [year - 1, year].flatMap(entriesOf))
      days.set(day, longest([days.get(day), holiday]));
    return days;
  });
  return (day) => daysOf(utcMidnight(day).year).get(day);
}
