import { defineMethod } from '../../../support/objects';
import { formatPhp } from '../../../text/format/format-php';
import { toWeekday } from '../../../values/calendar/calendar-enums';
import { daysInMonth, isLeapYear } from '../../../values/calendar/civil';
import { DAY_NAMES } from '../../../values/calendar/english-names';
import { UNIT_WORDS_WITH_SHORT } from '../../../values/calendar/unit-names';
import { DAY, toUnit, type UnitInfo, type UnitName } from '../../../values/calendar/units';
import { ISO_WEEK, weeksInYear, weekYearOf } from '../../../values/calendar/week-numbers';
import { unitIndexOf } from '../../../values/time/unit-position';
import { MAX_TIME } from '../../../values/time/zoned-time';
import { unlessLenient, weekendOf } from '../../configuration/settings';
import type { CheckMethods } from '../generated/checks';
import { type DateCore, type DateInput, resolve, settingsOf, timeOf } from '../internals/date-core';
import type { WeekdayInput } from '../internals/week-rules';
import { DateFields } from './date-fields';

/** How many units the date's wall clock is ahead of the other's. */
function unitsAhead(date: DateCore, other: DateInput | undefined, unit: UnitInfo): number {
  const [time, otherTime] = [timeOf(date), resolve(date, other)];
  const ahead = unitIndexOf(time, unit) - unitIndexOf(otherTime, unit);
  return unit.micros === 1 ? ahead * 1000 + time.micro - otherTime.micro : ahead;
}

export interface DateChecks extends CheckMethods {}

/** Questions about the calendar. As in PHP, each of two dates is read in its own zone. */
export abstract class DateChecks extends DateFields {
  /** Whether the day is not in the weekend. */
  isWeekday(): boolean {
    return !this.isWeekend();
  }

  /** Whether the day is in the weekend: Saturday or Sunday, unless set otherwise. */
  isWeekend(): boolean {
    return weekendOf(settingsOf(this)).includes(timeOf(this).dayOfWeek);
  }

  /** Whether it is that day of the week. */
  isDayOfWeek(dayOfWeek: WeekdayInput): boolean {
    return timeOf(this).dayOfWeek === toWeekday(dayOfWeek);
  }

  /** Whether the day is yesterday in the date's zone. */
  isYesterday(): boolean {
    return unitsAhead(this, null, DAY) === -1;
  }

  /** Whether the day is today in the date's zone. */
  isToday(): boolean {
    return unitsAhead(this, null, DAY) === 0;
  }

  /** Whether the day is tomorrow in the date's zone. */
  isTomorrow(): boolean {
    return unitsAhead(this, null, DAY) === 1;
  }

  /** Whether the year has a February 29. */
  isLeapYear(): boolean {
    return isLeapYear(timeOf(this).year);
  }

  /** Whether the calendar year has 53 ISO weeks. */
  isLongYear(): boolean {
    return weeksInYear(timeOf(this).year, ISO_WEEK) === 53;
  }

  /** Whether the ISO year of this week has 53 weeks. */
  isLongIsoYear(): boolean {
    return weeksInYear(weekYearOf(timeOf(this).epochDay, ISO_WEEK), ISO_WEEK) === 53;
  }

  /** Whether it is the last day of the month. */
  isLastOfMonth(): boolean {
    const { year, month, day } = timeOf(this);
    return day === daysInMonth(year, month);
  }

  /**
   * Whether both dates give the same text in a format.
   * @example date.isSameAs('w', other) // the same day of the week
   */
  isSameAs(format: string, date?: DateInput): boolean {
    return formatPhp(timeOf(this), format) === formatPhp(resolve(this, date), format);
  }

  /** Whether both dates are in the same unit. Weeks are ISO weeks. */
  isSameUnit(unit: UnitName, date?: DateInput): boolean {
    const info = unlessLenient(settingsOf(this), () => toUnit(unit));
    return info !== undefined && unitsAhead(this, date, info) === 0;
  }

  /** Whether the date is in the same unit as now. */
  isCurrentUnit(unit: UnitName): boolean {
    return this.isSameUnit(unit);
  }

  /** Whether both dates are in the same quarter; with `ofSameYear` false, of any year. */
  isSameQuarter(date?: DateInput, ofSameYear = true): boolean {
    return ofSameYear
      ? this.isSameUnit('quarter', date)
      : this.quarter === Math.ceil(resolve(this, date).month / 3);
  }

  /** Whether both dates are in the same month; with `ofSameYear` false, of any year. */
  isSameMonth(date?: DateInput, ofSameYear = true): boolean {
    return this.isSameAs(ofSameYear ? 'Y-m' : 'm', date);
  }

  /** Whether the date is in the current month; with `ofSameYear` false, of any year. */
  isCurrentMonth(ofSameYear = true): boolean {
    return this.isSameMonth(null, ofSameYear);
  }

  /** Whether the month and day are those of another date, by default today. */
  isBirthday(date?: DateInput): boolean {
    return this.isSameAs('md', date);
  }

  /** Whether this is the earliest instant that a `Date` can hold. */
  isStartOfTime(): boolean {
    return this.getTime() === -MAX_TIME;
  }

  /** Whether this is the latest instant that a `Date` can hold. */
  isEndOfTime(): boolean {
    return this.getTime() === MAX_TIME;
  }
}

const { prototype } = DateChecks;

DAY_NAMES.forEach((name, dayOfWeek) => {
  defineMethod(prototype, `is${name}`, function () {
    return timeOf(this).dayOfWeek === dayOfWeek;
  });
});

const RELATIONS = new Map(Object.entries({ Same: 0, Current: 0, Next: 1, Last: -1 }));

for (const { unit, one } of UNIT_WORDS_WITH_SHORT) {
  RELATIONS.forEach((ahead, relation) => {
    const name = `is${relation}${one}`;
    if (Object.hasOwn(prototype, name)) return;
    defineMethod(prototype, name, function (date?: DateInput) {
      return unitsAhead(this, relation === 'Same' ? date : null, unit) === ahead;
    });
  });
}
