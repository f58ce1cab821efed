import { InvalidArgumentError } from '../../../support/errors';
import { isNumeric, type Numeric, toInteger, toIntegerIn } from '../../../support/numbers';
import { capitalize } from '../../../support/text';
import { toWeekday } from '../../../values/calendar/calendar-enums';
import { anchorInMonth } from '../../../values/calendar/day-arithmetic';
import { DAY_NAMES } from '../../../values/calendar/english-names';
import { MONTH, QUARTER, toUnit, type UnitInfo, type UnitName, YEAR } from '../../../values/calendar/units';
import { shiftWeekdays, weekdayOnOrAfter, weekdayOnOrBefore } from '../../../values/calendar/weekdays';
import { endOf, firstDayOf, startOf } from '../../../values/time/time-boundaries';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { rulesOf, weekendOf } from '../../configuration/settings';
import { abilitiesOf } from '../internals/abilities';
import { change, copyOf, type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { type AddableUnit, movedByNamed } from '../internals/date-moves';
import { onDay, toMidnight } from '../internals/wall-moves';
import { type WeekdayInput, weekStartFor } from '../internals/week-rules';
import { DateSetters } from './date-setters';

function firstOf<T extends DateCore>(date: T, unit: UnitInfo, weekday?: WeekdayInput | null): T {
  const first = firstDayOf(timeOf(date), unit);
  return toMidnight(date, weekday == null ? first : weekdayOnOrAfter(first, toWeekday(weekday)));
}

function lastOf<T extends DateCore>(date: T, unit: UnitInfo, weekday?: WeekdayInput | null): T {
  const last = firstDayOf(timeOf(date), unit, 1) - 1;
  return toMidnight(date, weekday == null ? last : weekdayOnOrBefore(last, toWeekday(weekday)));
}

function nthOf<T extends DateCore>(date: T, unit: UnitInfo, nth: Numeric, weekday: WeekdayInput): T | false {
  const time = timeOf(date);
  const weeks = (toInteger(nth, 'occurrence') || 1) - 1;
  const day = weekdayOnOrAfter(firstDayOf(time, unit), toWeekday(weekday)) + 7 * weeks;
  return weeks >= 0 && day < firstDayOf(time, unit, 1) && toMidnight(date, day);
}

/** The nearest day in a direction that is none of the `skipped` days of the week. */
function toNearest<T extends DateCore>(date: T, direction: number, skipped: readonly number[]): T {
  const time = timeOf(date);
  return change(
    date,
    time.onDay(shiftWeekdays(time.epochDay, direction, skipped), rulesOf(settingsOf(date)).disambiguation),
  );
}

function toWeekendDay<T extends DateCore>(date: T, direction: number): T {
  const weekdays = [0, 1, 2, 3, 4, 5, 6].filter((day) => !weekendOf(settingsOf(date)).includes(day));
  if (weekdays.length === 7)
    throw new InvalidArgumentError('The weekend has no days. Give it some with setWeekendDays().');
  return toNearest(date, direction, weekdays);
}

/** Holds `time` inside the unit that the date is in now. */
function within<T extends DateCore>(date: T, time: ZonedTime, unit: UnitName): T {
  const start = startOf(timeOf(date), toUnit(unit), weekStartFor(date));
  const end = endOf(timeOf(date), toUnit(unit), weekStartFor(date));
  return change(date, time.compare(start) < 0 ? start : time.compare(end) > 0 ? end : time);
}

/** A day of the week needs no grammar, so a page can do without it. */
const isPhrase = (modifier: unknown): boolean =>
  typeof modifier === 'string' &&
  !isNumeric(modifier) &&
  !DAY_NAMES.includes(capitalize(modifier.toLowerCase()));

function changedBy<T extends DateCore>(date: T, phrase: string): T {
  return change(
    date,
    abilitiesOf(date).changeTime(timeOf(date), phrase, rulesOf(settingsOf(date)).disambiguation),
  );
}

/** Moving to a day of the week, and inside a larger unit. */
export abstract class DateNavigation extends DateSetters {
  /**
   * Moves to midnight of the next such day of the week, by default a week on. Text may also be a unit or a time.
   * @example date.next(Carbon.MONDAY); date.next('9am')
   */
  next(modifier?: WeekdayInput | null): this {
    if (isPhrase(modifier)) return changedBy(this, `next ${modifier}`);
    const { epochDay, dayOfWeek } = timeOf(this);
    return toMidnight(this, weekdayOnOrAfter(epochDay + 1, toWeekday(modifier ?? dayOfWeek)));
  }

  /** Moves to midnight of the last such day of the week, by default a week back. Text may also be a unit or a time. */
  previous(modifier?: WeekdayInput | null): this {
    if (isPhrase(modifier)) return changedBy(this, `last ${modifier}`);
    const { epochDay, dayOfWeek } = timeOf(this);
    return toMidnight(this, weekdayOnOrBefore(epochDay - 1, toWeekday(modifier ?? dayOfWeek)));
  }

  /** Moves to the next weekday, at the same time of day. */
  nextWeekday(): this {
    return toNearest(this, 1, weekendOf(settingsOf(this)));
  }

  /** Moves to the previous weekday, at the same time of day. */
  previousWeekday(): this {
    return toNearest(this, -1, weekendOf(settingsOf(this)));
  }

  /** Moves to the next day of a weekend, at the same time of day. */
  nextWeekendDay(): this {
    return toWeekendDay(this, 1);
  }

  /** Moves to the previous day of a weekend, at the same time of day. */
  previousWeekendDay(): this {
    return toWeekendDay(this, -1);
  }

  /**
   * Adds units, but stops at the end of a larger unit.
   * @example date.addUnitNoOverflow('hour', 48, 'day') // 23:59:59.999999 on the same day
   */
  addUnitNoOverflow(
    unit: AddableUnit,
    value: Numeric,
    overflowUnit: UnitName,
    anchorDay?: Numeric | null,
  ): this {
    return within(this, movedByNamed(this, 1, unit, value, null, anchorDay), overflowUnit);
  }

  /** Subtracts units, but stops at the start of a larger unit. */
  subUnitNoOverflow(
    unit: AddableUnit,
    value: Numeric,
    overflowUnit: UnitName,
    anchorDay?: Numeric | null,
  ): this {
    return within(this, movedByNamed(this, -1, unit, value, null, anchorDay), overflowUnit);
  }

  /** Sets a unit, but stays inside a larger unit. */
  setUnitNoOverflow(
    unit: UnitName,
    value: Numeric,
    overflowUnit: UnitName,
    anchorDay?: Numeric | null,
  ): this {
    return within(this, timeOf(copyOf(this).setUnit(unit, value, null, anchorDay)), overflowUnit);
  }

  /** Moves to that day of the month, or to its last day if the month is shorter. */
  setAnchorDay(anchorDay: Numeric): this {
    return onDay(this, anchorInMonth(timeOf(this).epochDay, toIntegerIn(anchorDay, 'anchor day', 1, 31)));
  }

  /** Moves to midnight of the month's first day, or of its first such day of the week. */
  firstOfMonth(dayOfWeek?: WeekdayInput | null): this {
    return firstOf(this, MONTH, dayOfWeek);
  }

  /** Moves to midnight of the month's last day, or of its last such day of the week. */
  lastOfMonth(dayOfWeek?: WeekdayInput | null): this {
    return lastOf(this, MONTH, dayOfWeek);
  }

  /** Moves to midnight of the month's nth such day of the week. If there is none, stays and gives `false`. */
  nthOfMonth(nth: Numeric, dayOfWeek: WeekdayInput): this | false {
    return nthOf(this, MONTH, nth, dayOfWeek);
  }

  /** Moves to midnight of the quarter's first day, or of its first such day of the week. */
  firstOfQuarter(dayOfWeek?: WeekdayInput | null): this {
    return firstOf(this, QUARTER, dayOfWeek);
  }

  /** Moves to midnight of the quarter's last day, or of its last such day of the week. */
  lastOfQuarter(dayOfWeek?: WeekdayInput | null): this {
    return lastOf(this, QUARTER, dayOfWeek);
  }

  /** Moves to midnight of the quarter's nth such day of the week. If there is none, stays and gives `false`. */
  nthOfQuarter(nth: Numeric, dayOfWeek: WeekdayInput): this | false {
    return nthOf(this, QUARTER, nth, dayOfWeek);
  }

  /** Moves to midnight of the year's first day, or of its first such day of the week. */
  firstOfYear(dayOfWeek?: WeekdayInput | null): this {
    return firstOf(this, YEAR, dayOfWeek);
  }

  /** Moves to midnight of the year's last day, or of its last such day of the week. */
  lastOfYear(dayOfWeek?: WeekdayInput | null): this {
    return lastOf(this, YEAR, dayOfWeek);
  }

  /** Moves to midnight of the year's nth such day of the week. If there is none, stays and gives `false`. */
  nthOfYear(nth: Numeric, dayOfWeek: WeekdayInput): this | false {
    return nthOf(this, YEAR, nth, dayOfWeek);
  }
}
