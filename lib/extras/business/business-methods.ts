// The types of the methods that `BusinessTime.enable` adds.
import type { CarbonInterval, DateInput, IntervalInput, Numeric, UnitName } from '../../index';
import type { OpeningHoursForDay } from './day-hours';
import type { OpeningHours } from './opening-hours';

// The declaring module is named, as TypeScript drops one of two additions that go through different entries.
declare module '../../classes/carbon/topics/date-macros' {
  interface CarbonMacros extends BusinessMethods {}
}

/** An amount of elapsed time, then the flag `HOLIDAYS_ARE_CLOSED`. */
type Amount = [amount: IntervalInput, options?: number] | [value: Numeric, unit: UnitName, options?: number];

/** The methods of dates after `BusinessTime.enable`. Those that move change a `Carbon` and copy a `CarbonImmutable`. */
export interface BusinessMethods {
  /** The schedule that this date follows: that of its settings, of the scope, or of its class. */
  getOpeningHours(): OpeningHours;
  /** The hours of this date's day. */
  getCurrentDayOpeningHours(): OpeningHoursForDay;
  /** Whether a day of the week, or a day such as `'2026-11-11'`, has hours. */
  isOpenOn(day: string | number): boolean;
  /** Whether such a day has no hours. */
  isClosedOn(day: string | number): boolean;
  /** Whether it is open at this instant. */
  isOpen(): boolean;
  /** Whether it is closed at this instant. */
  isClosed(): boolean;
  /** Whether it is open at this instant, with holidays closed whatever `holidaysAreClosed` says. */
  isBusinessOpen(): boolean;
  /** Whether it is closed at this instant, with holidays closed whatever `holidaysAreClosed` says. */
  isBusinessClosed(): boolean;
  /** Moves to the next opening. */
  nextOpen(): this;
  /** Stays if it is open, else moves to the next opening. */
  currentOrNextOpen(): this;
  /** Stays if it is closed, else moves to the next opening. */
  closedOrNextOpen(): this;
  /** Moves to the next closing. */
  nextClose(): this;
  /** Stays if it is closed, else moves to the next closing. */
  currentOrNextClose(): this;
  /** Stays if it is open, else moves to the next closing. */
  openOrNextClose(): this;
  /** Moves to the previous opening. */
  previousOpen(): this;
  /** Stays if it is open, else moves to the previous opening. */
  currentOrPreviousOpen(): this;
  /** Stays if it is closed, else moves to the previous opening. */
  closedOrPreviousOpen(): this;
  /** Moves to the previous closing. */
  previousClose(): this;
  /** Stays if it is closed, else moves to the previous closing. */
  currentOrPreviousClose(): this;
  /** Stays if it is open, else moves to the previous closing. */
  openOrPreviousClose(): this;
  /** Moves to the next opening, with holidays closed. */
  nextBusinessOpen(): this;
  /** Stays if it is open, else moves to the next opening, with holidays closed. */
  currentOrNextBusinessOpen(): this;
  /** Stays if it is closed, else moves to the next opening, with holidays closed. */
  closedOrNextBusinessOpen(): this;
  /** Moves to the next closing, with holidays closed. */
  nextBusinessClose(): this;
  /** Stays if it is closed, else moves to the next closing, with holidays closed. */
  currentOrNextBusinessClose(): this;
  /** Stays if it is open, else moves to the next closing, with holidays closed. */
  openOrNextBusinessClose(): this;
  /** Moves to the previous opening, with holidays closed. */
  previousBusinessOpen(): this;
  /** Stays if it is open, else moves to the previous opening, with holidays closed. */
  currentOrPreviousBusinessOpen(): this;
  /** Stays if it is closed, else moves to the previous opening, with holidays closed. */
  closedOrPreviousBusinessOpen(): this;
  /** Moves to the previous closing, with holidays closed. */
  previousBusinessClose(): this;
  /** Stays if it is closed, else moves to the previous closing, with holidays closed. */
  currentOrPreviousBusinessClose(): this;
  /** Stays if it is open, else moves to the previous closing, with holidays closed. */
  openOrPreviousBusinessClose(): this;
  /** Moves forward by an amount of open time. A day is 24 hours. */
  addOpenTime(...amount: Amount): this;
  /** Moves forward by open hours. */
  addOpenHours(hours: Numeric, options?: number): this;
  /** Moves forward by open minutes. */
  addOpenMinutes(minutes: Numeric, options?: number): this;
  /** Moves forward by an amount of closed time. A day is 24 hours. */
  addClosedTime(...amount: Amount): this;
  /** Moves forward by closed hours. */
  addClosedHours(hours: Numeric, options?: number): this;
  /** Moves forward by closed minutes. */
  addClosedMinutes(minutes: Numeric, options?: number): this;
  /** Moves back by an amount of open time. A day is 24 hours. */
  subOpenTime(...amount: Amount): this;
  /** Moves back by open hours. */
  subOpenHours(hours: Numeric, options?: number): this;
  /** Moves back by open minutes. */
  subOpenMinutes(minutes: Numeric, options?: number): this;
  /** Moves back by an amount of closed time. A day is 24 hours. */
  subClosedTime(...amount: Amount): this;
  /** Moves back by closed hours. */
  subClosedHours(hours: Numeric, options?: number): this;
  /** Moves back by closed minutes. */
  subClosedMinutes(minutes: Numeric, options?: number): this;
  /** The open hours between this date and another, by default now. Without `RELATIVE_DIFF` it is never negative. */
  diffInBusinessHours(date?: DateInput, options?: number): number;
  /** The open minutes between this date and another, by default now. Without `RELATIVE_DIFF` it is never negative. */
  diffInBusinessMinutes(date?: DateInput, options?: number): number;
  /** The open seconds between this date and another, by default now. Without `RELATIVE_DIFF` it is never negative. */
  diffInBusinessSeconds(date?: DateInput, options?: number): number;
  /** The same in any unit. A day is 24 hours. */
  diffInBusinessUnit(unit: UnitName, date?: DateInput, options?: number): number;
  /** The same as an interval. */
  diffAsBusinessInterval(date?: DateInput, options?: number): CarbonInterval;
  /** Whether a holiday takes the whole of this day. */
  isHoliday(): boolean;
  /** The name of this day's holiday, which is empty if it has none; `false` on other days. */
  getHolidayName(): string | false;
  /** Whether this day is one of `extraWorkdays`. */
  isExtraWorkday(): boolean;
  /** Whether this is an extra working day, or a weekday and no holiday. Hours play no part. */
  isBusinessDay(): boolean;
  /** Moves forward by business days, by default one, and keeps the time of day. */
  addBusinessDays(days?: Numeric): this;
  /** Moves forward by business days, by default one, and keeps the time of day. */
  addBusinessDay(days?: Numeric): this;
  /** Moves back by business days, by default one, and keeps the time of day. */
  subBusinessDays(days?: Numeric): this;
  /** Moves back by business days, by default one, and keeps the time of day. */
  subBusinessDay(days?: Numeric): this;
  /** Moves back by business days, by default one, and keeps the time of day. */
  subtractBusinessDays(days?: Numeric): this;
  /** Moves back by business days, by default one, and keeps the time of day. */
  subtractBusinessDay(days?: Numeric): this;
  /** Moves to the next business day, and keeps the time of day. */
  nextBusinessDay(): this;
  /** Stays on a business day, else moves to the next one. */
  currentOrNextBusinessDay(): this;
  /** Moves to the previous business day, and keeps the time of day. */
  previousBusinessDay(): this;
  /** Stays on a business day, else moves to the previous one. */
  currentOrPreviousBusinessDay(): this;
  /** The business days among the steps of a day from the earlier date until the later. It is signed under `/v3`. */
  diffInBusinessDays(date?: DateInput): number;
  /** The number of business days in this date's month. */
  getBusinessDaysInMonth(): number;
  /** The start of each business day of this date's month, as new dates. */
  getMonthBusinessDays(): this[];
}
