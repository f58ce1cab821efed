// Business days, which know the weekend and the holidays, and no hours.
import { weekendOf } from '../../classes/configuration/settings';
import { UnreachableError } from '../../support/errors';
import { weekdayOf } from '../../values/calendar/civil';
import type { Holiday } from './holidays';
import { refuseLength } from './open-time';
import type { Query } from './query';

const MAX_DAYS = 366_000;

/** The holiday that takes the whole of a day, if any. */
export function wholeHoliday({ schedule, dateOn }: Query, day: number): Holiday | undefined {
  const holiday = schedule.holidayOn(day, dateOn);
  return holiday?.[1] ? undefined : holiday;
}

export const isBusinessDay = (query: Query, day: number): boolean =>
  !!query.schedule.extraWorkdayOn(day, query.dateOn) ||
  !(weekendOf(query.settings).includes(weekdayOf(day)) || wholeHoliday(query, day));

/** The business days from one day up to another, which is left out. */
export function businessDaysIn(query: Query, from: number, to: number): number[] {
  if (to - from > MAX_DAYS) refuseLength();
  const days: number[] = [];
  for (let day = from; day < to; day++) if (isBusinessDay(query, day)) days.push(day);
  return days;
}

/** The day that is some business days after that of the query, or before it. A fraction counts as one. */
export function shiftBusinessDays(query: Query, count: number): number {
  let { day } = query;
  for (let left = Math.abs(count), idle = 0; left > 0; idle++) {
    if (Math.abs(day - query.day) + left > MAX_DAYS) refuseLength();
    if (isBusinessDay(query, (day += Math.sign(count)))) [left, idle] = [left - 1, 0];
    if (idle > 3660) throw new UnreachableError('There is no business day for 10 years. Check the holidays.');
  }
  return day;
}
