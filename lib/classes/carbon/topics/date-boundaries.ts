import { context } from '../../../support/context';
import { defineMethod } from '../../../support/objects';
import { UNIT_WORDS } from '../../../values/calendar/unit-names';
import { DAY, toUnit, type UnitInfo, type UnitName, WEEK } from '../../../values/calendar/units';
import { addDuration } from '../../../values/duration/duration';
import { endOf, startOf } from '../../../values/time/time-boundaries';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { BoundaryMethods } from '../generated/boundaries';
import { abilitiesOf } from '../internals/abilities';
import { change, type DateCore, timeOf } from '../internals/date-core';
import { durationFrom, type IntervalInput } from '../internals/duration-input';
import { type WeekdayInput, weekEndFor, weekStartFor } from '../internals/week-rules';
import { DateBasics } from './date-basics';

type Weekday = WeekdayInput | null | undefined;

function startFor(date: DateCore, unit: UnitInfo, weekStartsAt: Weekday): ZonedTime {
  return startOf(timeOf(date), unit, unit === WEEK ? weekStartFor(date, weekStartsAt) : 0);
}

function endFor(date: DateCore, unit: UnitInfo, weekEndsAt: Weekday): ZonedTime {
  return endOf(timeOf(date), unit, unit === WEEK ? weekEndFor(date, weekEndsAt) + 1 : 0);
}

/** Whether the date is less than the interval away from a boundary, which lies behind it (`inward` 1) or ahead (-1). */
function isNear(date: DateCore, boundary: ZonedTime, inward: number, interval: IntervalInput): boolean {
  const limit = addDuration(boundary, durationFrom(abilitiesOf(date), interval), inward);
  return inward * timeOf(date).compare(limit) < 0;
}

/** A week or a larger unit starts and ends with a whole day. */
const defaultTolerance = (unit: UnitInfo): UnitName => (unit.micros || unit === DAY ? 'microsecond' : 'day');

/** `isStartOfDay` looks at whole seconds, unless it is told otherwise. */
function toleranceOf(first: boolean | IntervalInput | null, interval?: IntervalInput | null): IntervalInput {
  return interval ?? (first === true ? 'microsecond' : first || 'second');
}

export interface DateBoundaries extends BoundaryMethods {}

/** The start and the end of a unit. */
export abstract class DateBoundaries extends DateBasics {
  /** Moves to the first microsecond of a unit. A week may be given its first day. */
  startOf(unit: UnitName, weekStartsAt?: WeekdayInput | null): this {
    return change(this, startFor(this, toUnit(unit), weekStartsAt));
  }

  /** Moves to the last microsecond of a unit. A week may be given its last day. */
  endOf(unit: UnitName, weekEndsAt?: WeekdayInput | null): this {
    return change(this, endFor(this, toUnit(unit), weekEndsAt));
  }

  /** Moves to noon, or to the hour of `setMidDayAt`. */
  midDay(): this {
    return this.setTime(context().midDayAt, 0);
  }

  /**
   * Whether this is within an interval of a unit's start: by default a microsecond, or a day from weeks up.
   * @example date.isStartOfUnit('hour', '5 minutes')
   */
  isStartOfUnit(
    unit: UnitName,
    interval?: IntervalInput | null,
    weekStartsAt?: WeekdayInput | null,
  ): boolean {
    return isNear(
      this,
      startFor(this, toUnit(unit), weekStartsAt),
      1,
      interval ?? defaultTolerance(toUnit(unit)),
    );
  }

  /** Whether this is within an interval of a unit's end: by default a microsecond, or a day from weeks up. */
  isEndOfUnit(unit: UnitName, interval?: IntervalInput | null, weekEndsAt?: WeekdayInput | null): boolean {
    return isNear(
      this,
      endFor(this, toUnit(unit), weekEndsAt),
      -1,
      interval ?? defaultTolerance(toUnit(unit)),
    );
  }

  /** Whether this is the day's first second; with `true`, its first microsecond; with an interval, within that. */
  isStartOfDay(
    checkMicroseconds: boolean | IntervalInput | null = false,
    interval?: IntervalInput | null,
  ): boolean {
    return this.isStartOfUnit('day', toleranceOf(checkMicroseconds, interval));
  }

  /** Whether this is the day's last second; with `true`, its last microsecond; with an interval, within that. */
  isEndOfDay(
    checkMicroseconds: boolean | IntervalInput | null = false,
    interval?: IntervalInput | null,
  ): boolean {
    return this.isEndOfUnit('day', toleranceOf(checkMicroseconds, interval));
  }

  /** Whether the clock shows 00:00:00. */
  isMidnight(): boolean {
    return timeOf(this).msOfDay < 1000;
  }

  /** Whether the clock shows 12:00:00, or the hour of `setMidDayAt`. */
  isMidday(): boolean {
    return Math.floor(timeOf(this).msOfDay / 1000) === context().midDayAt * 3600;
  }
}

for (const { unit, one } of UNIT_WORDS.slice(1)) {
  const { prototype } = DateBoundaries;
  defineMethod(prototype, `startOf${one}`, function (weekStartsAt: Weekday) {
    return change(this, startFor(this, unit, weekStartsAt));
  });
  defineMethod(prototype, `endOf${one}`, function (weekEndsAt: Weekday) {
    return change(this, endFor(this, unit, weekEndsAt));
  });
  if (unit === DAY) continue;
  for (const check of ['isStartOf', 'isEndOf'] as const) {
    defineMethod(prototype, check + one, function (interval?: IntervalInput, weekday?: Weekday) {
      return this[`${check}Unit`](unit.name, interval, weekday);
    });
  }
}
