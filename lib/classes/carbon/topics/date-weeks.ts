import { isNumeric, mod, type Numeric, toInteger, toIntegerIn } from '../../../support/numbers';
import { toWeekday } from '../../../values/calendar/calendar-enums';
import {
  ISO_WEEK,
  weekOf,
  type WeekRule,
  weeksInYear,
  weekYearOf,
} from '../../../values/calendar/week-numbers';
import { inWeekYear } from '../../../values/time/time-setting';
import { change, timeOf } from '../internals/date-core';
import { type WeekdayInput, weekRuleFor } from '../internals/week-rules';
import { DateArithmetic } from './date-arithmetic';

/** A rule in place of the usual one: the first day of a week, and the day of January that is always in week 1. */
export type WeekRuleArguments = [dayOfWeek?: WeekdayInput | null, dayOfYear?: Numeric | null];

function ruleOf(usual: WeekRule, [dayOfWeek, dayOfYear]: WeekRuleArguments): WeekRule {
  return {
    firstDay: toWeekday(dayOfWeek ?? usual.firstDay),
    januaryDay: toIntegerIn(dayOfYear ?? usual.januaryDay, 'day of January', 1, 31),
  };
}

function accessWeek<T extends DateArithmetic>(
  date: T,
  week: Numeric | null | undefined,
  rule: WeekRule,
): T | number {
  const current = weekOf(timeOf(date).epochDay, rule);
  return week == null ? current : date.addWeeks(toInteger(week, 'week') - current);
}

function accessWeekYear<T extends DateArithmetic>(
  date: T,
  year: Numeric | null | undefined,
  rule: WeekRule,
): T | number {
  const time = timeOf(date);
  return year == null
    ? weekYearOf(time.epochDay, rule)
    : change(date, inWeekYear(time, toInteger(year, 'year'), rule));
}

/** Week numbers, by the locale's rule or by ISO 8601. */
export abstract class DateWeeks extends DateArithmetic {
  /** The week of the year in the date's locale. With none, weeks start on Sunday, or on Monday in `/v3`. */
  week(week?: null, ...rule: WeekRuleArguments): number;
  /** Moves to the same day in that week of the year. */
  week(week: Numeric, ...rule: WeekRuleArguments): this;
  week(week?: Numeric | null, ...rule: WeekRuleArguments): this | number {
    return accessWeek(this, week, ruleOf(weekRuleFor(this), rule));
  }

  /** The ISO week of the year. */
  isoWeek(week?: null, ...rule: WeekRuleArguments): number;
  /** Moves to the same day in that ISO week. */
  isoWeek(week: Numeric, ...rule: WeekRuleArguments): this;
  isoWeek(week?: Numeric | null, ...rule: WeekRuleArguments): this | number {
    return accessWeek(this, week, ruleOf(ISO_WEEK, rule));
  }

  /** The year that `week()` counts in, which may differ from `year` around New Year. */
  weekYear(year?: null, ...rule: WeekRuleArguments): number;
  /** Moves to midnight of the same week and day in that year. */
  weekYear(year: Numeric, ...rule: WeekRuleArguments): this;
  weekYear(year?: Numeric | null, ...rule: WeekRuleArguments): this | number {
    return accessWeekYear(this, year, ruleOf(weekRuleFor(this), rule));
  }

  /** The year that `isoWeek()` counts in. */
  isoWeekYear(year?: null, ...rule: WeekRuleArguments): number;
  /** Moves to midnight of the same ISO week and day in that year. */
  isoWeekYear(year: Numeric, ...rule: WeekRuleArguments): this;
  isoWeekYear(year?: Numeric | null, ...rule: WeekRuleArguments): this | number {
    return accessWeekYear(this, year, ruleOf(ISO_WEEK, rule));
  }

  /** The number of weeks in the date's year, by the locale's rule: 52 or 53. */
  weeksInYear(...rule: WeekRuleArguments): number {
    return weeksInYear(timeOf(this).year, ruleOf(weekRuleFor(this), rule));
  }

  /** The number of ISO weeks in the date's year: 52 or 53. */
  isoWeeksInYear(...rule: WeekRuleArguments): number {
    return weeksInYear(timeOf(this).year, ruleOf(ISO_WEEK, rule));
  }

  /** The day of the week, from 0 for Sunday. */
  weekday(): number;
  /** Moves to that day, from 0 for Sunday, within the locale's week. Numbers wrap around: 8 is Monday. */
  weekday(day: WeekdayInput): this;
  weekday(day?: WeekdayInput): this | number {
    if (day == null) return timeOf(this).dayOfWeek;
    const index = isNumeric(day) ? toInteger(day, 'day of the week') : toWeekday(day);
    return this.setDaysFromStartOfWeek(mod(index - weekRuleFor(this).firstDay, 7));
  }

  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  isoWeekday(): number;
  /** Moves to that day, from 1 for Monday, within the ISO week. */
  isoWeekday(day: Numeric): this;
  isoWeekday(day?: Numeric): this | number {
    const current = timeOf(this).dayOfWeek || 7;
    return day == null ? current : this.addDays(toInteger(day, 'day of the week') - current);
  }

  /** The days since the start of the locale's week, from 0 to 6. */
  getDaysFromStartOfWeek(weekStartsAt?: WeekdayInput | null): number {
    return mod(timeOf(this).dayOfWeek - toWeekday(weekStartsAt ?? weekRuleFor(this).firstDay), 7);
  }

  /** Moves to that many days after the start of the locale's week. */
  setDaysFromStartOfWeek(days: Numeric, weekStartsAt?: WeekdayInput | null): this {
    return this.addDays(toInteger(days, 'number of days') - this.getDaysFromStartOfWeek(weekStartsAt));
  }
}
