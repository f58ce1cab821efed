// Week numbers under any rule.
import { epochDayOf, packedDateOf, yearOf } from './civil';
import { weekdayOnOrBefore } from './weekdays';

/** How a region numbers its weeks. */
export interface WeekRule {
  /** The first day of a week, from 0 for Sunday. */
  readonly firstDay: number;
  /** The day of January that always falls in week 1. */
  readonly januaryDay: number;
}

export const ISO_WEEK: WeekRule = { firstDay: 1, januaryDay: 4 };

export function weekOf(epochDay: number, rule: WeekRule): number {
  return Math.floor((epochDay - startOfWeekYear(weekYearOf(epochDay, rule), rule)) / 7) + 1;
}

export function weekYearOf(epochDay: number, rule: WeekRule): number {
  const year = yearOf(packedDateOf(epochDay));
  if (epochDay < startOfWeekYear(year, rule)) return year - 1;
  return epochDay < startOfWeekYear(year + 1, rule) ? year : year + 1;
}

/** The epoch day on which week 1 of the year starts. */
export function startOfWeekYear(year: number, rule: WeekRule): number {
  return weekdayOnOrBefore(epochDayOf(year, 1, rule.januaryDay), rule.firstDay);
}

export function weeksInYear(year: number, rule: WeekRule): number {
  return (startOfWeekYear(year + 1, rule) - startOfWeekYear(year, rule)) / 7;
}

/** The epoch day of an ISO week date. The day counts from 1 for Monday; both it and the week overflow. */
export function epochDayOfIsoWeek(year: number, week: number, day: number): number {
  return startOfWeekYear(year, ISO_WEEK) + (week - 1) * 7 + day - 1;
}
