import type { Numeric } from '../../../support/numbers';
import { toUnit, type UnitName, WEEK } from '../../../values/calendar/units';
import { startOf, startOfNext } from '../../../values/time/time-boundaries';
import { elapsedMicros } from '../../../values/time/time-difference';
import { type Rounding, roundTime } from '../../../values/time/time-rounding';
import type { RoundingMethods } from '../generated/rounding';
import { abilitiesOf } from '../internals/abilities';
import { change, timeOf } from '../internals/date-core';
import { type Precision, toPrecision } from '../internals/precision';
import { defineRoundFamily } from '../internals/round-family';
import { type WeekdayInput, weekStartFor } from '../internals/week-rules';
import { DateBoundaries } from './date-boundaries';

export interface DateRounding extends RoundingMethods {}

/** Rounding to a unit. */
export abstract class DateRounding extends DateBoundaries {
  /**
   * Rounds to a multiple of a unit, counted from the start of the next larger one.
   * @example date.roundUnit('minute', 15)
   */
  roundUnit(unit: UnitName, precision: Numeric = 1, rounding: Rounding = 'round'): this {
    return change(this, roundTime(timeOf(this), toUnit(unit), precision, rounding));
  }

  /** Rounds to a number of seconds, or to an interval such as `'15 minutes'`. */
  round(precision: Precision = 1, rounding: Rounding = 'round'): this {
    const [unit, count] = toPrecision(abilitiesOf(this), precision);
    return this.roundUnit(unit.name, count, rounding);
  }

  /** Rounds down to a number of seconds, or to an interval. */
  floor(precision: Precision = 1): this {
    return this.round(precision, 'floor');
  }

  /** Rounds up to a number of seconds, or to an interval. */
  ceil(precision: Precision = 1): this {
    return this.round(precision, 'ceil');
  }

  /** Moves to the nearest start of a week. */
  roundWeek(weekStartsAt?: WeekdayInput | null): this {
    const time = timeOf(this);
    const floor = startOf(time, WEEK, weekStartFor(this, weekStartsAt));
    const ceiling = startOfNext(time, WEEK, weekStartFor(this, weekStartsAt));
    return change(this, elapsedMicros(floor, time) < elapsedMicros(time, ceiling) ? floor : ceiling);
  }

  /** The same as `startOfWeek`. */
  floorWeek(weekStartsAt?: WeekdayInput | null): this {
    return this.startOfWeek(weekStartsAt);
  }

  /** Moves to the start of the next week, unless this is the start of one. */
  ceilWeek(weekStartsAt?: WeekdayInput | null): this {
    const time = timeOf(this);
    const isStart = this.isStartOfWeek('microsecond', weekStartsAt);
    return change(this, isStart ? time : startOfNext(time, WEEK, weekStartFor(this, weekStartsAt)));
  }
}

defineRoundFamily(DateRounding.prototype);
