// The constants of dates, for the other names under which PHP has them.
import type { Month, WeekDay } from '../../values/calendar/calendar-enums';
import { DAY_NAMES, MONTH_NAMES } from '../../values/calendar/english-names';
import { DateMethods } from './date-methods';

type ConstantName = Extract<keyof typeof DateMethods, Uppercase<string>>;

/** Every constant of dates. */
export type AllConstants = Pick<typeof DateMethods, ConstantName>;

/** The days, the months and the counts such as `HOURS_PER_DAY`. */
export type CalendarCounts = Pick<
  AllConstants,
  Extract<ConstantName, Uppercase<keyof typeof WeekDay | keyof typeof Month> | `${string}_PER_${string}`>
>;

function constantsLike(pattern: RegExp): object {
  return Object.fromEntries(Object.entries(DateMethods).filter(([name]) => pattern.test(name)));
}

export const ALL_CONSTANTS = constantsLike(/^[A-Z]/) as AllConstants;

/** A topic of intervals and periods. */
export const CalendarConstants: (abstract new () => object) & CalendarCounts = Object.assign(
  class {},
  constantsLike(RegExp(`_PER_|^(${[...DAY_NAMES, ...MONTH_NAMES].join('|')})$`, 'i')) as CalendarCounts,
);
