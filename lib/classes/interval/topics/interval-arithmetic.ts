import { context } from '../../../support/context';
import { InvalidArgumentError, quote } from '../../../support/errors';
import { isNumeric, type Numeric, roundHalfAway, toNumber } from '../../../support/numbers';
import { defineMethod, isPlainObject } from '../../../support/objects';
import { capitalize } from '../../../support/text';
import { findUnit, toUnit, type UnitName } from '../../../values/calendar/units';
import {
  durationFromArguments,
  durationFromObject,
  type PositionalAmounts,
  SHOWN_UNITS,
  type UnitAmounts,
} from '../../../values/duration/amounts';
import { cascade, scaleTotal } from '../../../values/duration/cascade';
import {
  type CascadeFactors,
  currentScale,
  scaleOf,
  toIntervalUnit,
} from '../../../values/duration/cascade-factors';
import { type Duration, DURATION, durationOf, sumOf } from '../../../values/duration/duration';
import { roundDuration } from '../../../values/duration/duration-rounding';
import type { Rounding } from '../../../values/time/time-rounding';
import { FULL_READERS } from '../../carbon/internals/date-input';
import { type IntervalInput, isInterval } from '../../carbon/internals/duration-input';
import { toDuration } from '../../carbon/internals/interval-input';
import { type Precision, toPrecision } from '../../carbon/internals/precision';
import { defineRoundFamily } from '../../carbon/internals/round-family';
import { editionOf, type Interval } from '../../configuration/edition';
import type { IntervalArithmeticMethods } from '../generated/arithmetic';
import {
  changeDuration,
  clamp,
  durationSkipping,
  hasCustomStep,
  type IntervalCore,
  ORIGIN,
} from '../internals/interval-core';
import { IntervalFields } from './interval-fields';

/** What an interval's `add` and `sub` take. */
export type IntervalOperand =
  [interval: IntervalInput, times?: Numeric] | [value: Numeric, unit: UnitName | IntervalInput];

/** Each field times a factor, rounded on its own. */
function timesEach(duration: Duration, factor: number): Duration {
  return durationOf(
    (field) => roundHalfAway(duration[field] * Math.abs(factor)),
    duration.inverted !== factor < 0,
  );
}

function operandOf([what, second = 1]: IntervalOperand): Duration {
  if (isNumeric(what) && !isNumeric(second)) return operandOf([second, what]);
  if (findUnit(what)) return durationFromObject({ [what as string]: second });
  return timesEach(toDuration(what, currentScale()), toNumber(second, 'factor'));
}

/** A custom step moves dates whatever the values are, so arithmetic on them would be lost. */
function refuseCustomStep(interval: IntervalCore): void {
  if (hasCustomStep(interval))
    throw new InvalidArgumentError('A custom step cannot be added or scaled. Change its function.');
}

const hasMonths = ({ [DURATION]: { years, months } }: IntervalCore): boolean => years !== 0 || months !== 0;

/** Adds a duration, and takes on how the interval that it came from, if any, stops in short months. */
function summed<T extends IntervalCore>(interval: T, sign: number, duration: Duration, args: unknown[]): T {
  const other = args.find(isInterval);
  [interval, other ?? interval].forEach(refuseCustomStep);
  const [own, given] = [interval[ORIGIN].monthEnd, other?.[ORIGIN].monthEnd];
  if (given !== undefined && given !== own && hasMonths(interval))
    throw new InvalidArgumentError(
      'The two intervals differ on short months. Add them to a date one by one.',
    );
  changeDuration(interval, sumOf(interval[DURATION], duration, sign));
  return given === undefined ? interval : clamp(interval, given);
}

function amountsIn(args: readonly unknown[]): Duration {
  const [first] = args;
  return typeof first === 'object' && first ? toDuration(first, currentScale()) : durationFromArguments(args);
}

/** Between two dates less than a year apart, Carbon 3 scales the true number of days. */
function lengthOf(interval: IntervalCore): Duration {
  refuseCustomStep(interval);
  return durationSkipping(interval, editionOf(interval).scalesTrueDays ? 'month' : undefined);
}

function toDivider(divider: Numeric): number {
  const number = toNumber(divider, 'divider');
  if (number === 0) throw new InvalidArgumentError('An interval cannot be divided by zero.');
  return number;
}

export interface IntervalArithmetic extends IntervalArithmeticMethods {}

/** Arithmetic on intervals. It goes unit by unit, and carries only where a method says that it cascades. */
export abstract class IntervalArithmetic extends IntervalFields {
  /** The factors that `cascade` and the totals use. */
  static getCascadeFactors(): CascadeFactors {
    return { ...currentScale().factors };
  }

  /**
   * Replaces the factors, for every interval. A cascade stops at the largest unit given.
   * @example CarbonInterval.setCascadeFactors({ minute: [60, 'seconds'], hour: [60, 'minutes'], day: [8, 'hours'] })
   */
  static setCascadeFactors(factors: CascadeFactors): void {
    if (!isPlainObject(factors))
      throw new InvalidArgumentError(`The factors must be an object, not ${quote(factors)}.`);
    context().scale = scaleOf(factors);
  }

  /** How many of `source` make one `target`: 60 for minutes and an hour. */
  static getFactor(source: UnitName | 'dayz', target: UnitName | 'dayz'): number {
    const { micros } = currentScale();
    return micros[toIntervalUnit(target).name] / micros[toIntervalUnit(source).name];
  }

  /** The days in a week, by the cascade factors. */
  static getDaysPerWeek(): number {
    return this.getFactor('day', 'week');
  }

  /** The hours in a day, by the cascade factors. */
  static getHoursPerDay(): number {
    return this.getFactor('hour', 'day');
  }

  /** The minutes in an hour, by the cascade factors. */
  static getMinutesPerHour(): number {
    return this.getFactor('minute', 'hour');
  }

  /** The seconds in a minute, by the cascade factors. */
  static getSecondsPerMinute(): number {
    return this.getFactor('second', 'minute');
  }

  /** The milliseconds in a second, by the cascade factors. */
  static getMillisecondsPerSecond(): number {
    return this.getFactor('millisecond', 'second');
  }

  /** The microseconds in a millisecond, by the cascade factors. */
  static getMicrosecondsPerMillisecond(): number {
    return this.getFactor('microsecond', 'millisecond');
  }

  /**
   * Adds an interval, or a number of units.
   * @example interval.add('2h 50m'); interval.add(2, 'days')
   */
  add(...operand: IntervalOperand): this {
    return summed(this, 1, operandOf(operand), operand);
  }

  /** Subtracts whatever `add` takes. */
  sub(...operand: IntervalOperand): this {
    return summed(this, -1, operandOf(operand), operand);
  }

  /** The same as `sub`. */
  subtract(...operand: IntervalOperand): this {
    return this.sub(...operand);
  }

  /** Adds years, months, weeks, days, hours, minutes, seconds and microseconds. */
  plus(...amounts: PositionalAmounts | [amounts: UnitAmounts | Interval]): this {
    return summed(this, 1, amountsIn(amounts), amounts);
  }

  /** Subtracts whatever `plus` takes. */
  minus(...amounts: PositionalAmounts | [amounts: UnitAmounts | Interval]): this {
    return summed(this, -1, amountsIn(amounts), amounts);
  }

  /** Multiplies each value and rounds it. For an exact result, use `multiply`. */
  times(factor: Numeric): this {
    refuseCustomStep(this);
    return changeDuration(this, timesEach(this[DURATION], toNumber(factor, 'factor')));
  }

  /** Divides each value and rounds it. For an exact result, use `divide`. */
  shares(divider: Numeric): this {
    return this.times(1 / toDivider(divider));
  }

  /** Multiplies the total length, and cascades. */
  multiply(factor: Numeric): this {
    return changeDuration(
      this,
      scaleTotal(lengthOf(this), (micros) => micros * toNumber(factor, 'factor')),
    );
  }

  /** Divides the total length, and cascades. */
  divide(divider: Numeric): this {
    return changeDuration(
      this,
      scaleTotal(lengthOf(this), (micros) => micros / toDivider(divider)),
    );
  }

  /**
   * Carries each unit into the next. By default a month is 4 weeks.
   * @example CarbonInterval.minutes(270).cascade() // 4 hours 30 minutes
   */
  cascade(): this {
    return changeDuration(this, cascade(this[DURATION]));
  }

  /** Rounds the length to a multiple of a unit, and carries it into larger units. The direction plays no part. */
  roundUnit(unit: UnitName, precision: Numeric = 1, rounding: Rounding = 'round'): this {
    return changeDuration(this, roundDuration(this[DURATION], toUnit(unit), precision, rounding));
  }

  /** Rounds to a number of seconds, or to an interval such as `'15 minutes'`. */
  round(precision: Precision = 1, rounding: Rounding = 'round'): this {
    const [unit, count] = toPrecision(FULL_READERS, precision);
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
}

defineRoundFamily(IntervalArithmetic.prototype);

for (const unit of SHOWN_UNITS) {
  for (const verb of ['add', 'sub'] as const) {
    for (const name of [capitalize(unit), `${capitalize(unit)}s`]) {
      defineMethod(IntervalArithmetic.prototype, verb + name, function (value: Numeric = 1) {
        return this[verb](unit, value);
      });
    }
  }
}
