import { type Numeric, toNumber } from '../../../support/numbers';
import { defineMethod } from '../../../support/objects';
import type { Overflow } from '../../../values/calendar/calendar-enums';
import { UNIT_WORDS_WITH_SHORT } from '../../../values/calendar/unit-names';
import { toUnit, type UnitName } from '../../../values/calendar/units';
import { addRealUnit } from '../../../values/time/time-shift';
import type { ArithmeticMethods } from '../generated/arithmetic';
import { change, type DateCore, timeOf } from '../internals/date-core';
import {
  type AddableUnit,
  type AddArguments,
  movedBy,
  movedByAny,
  movedByNamed,
  movedByPlus,
  type PlusArguments,
  type Step,
} from '../internals/date-moves';
import type { IntervalInput } from '../internals/duration-input';
import { DateBasics } from './date-basics';

/** What `add` takes first. */
export type Addend<Instance> = Numeric | IntervalInput | Step<Instance>;

/** Any addend but a plain number, which needs its unit and has an overload of its own. */
export type NotOnlyNumber<Given> = Given & (string extends Given ? unknown : never);

export interface DateArithmetic extends ArithmeticMethods {}

/** Adding and subtracting. Hours and smaller units are elapsed time; days and larger follow the wall clock. */
export abstract class DateArithmetic extends DateBasics {
  /**
   * Adds a number of units.
   * @example date.add(2, 'days')
   */
  add(value: Numeric, unit: AddableUnit, overflow?: Overflow, anchorDay?: Numeric | null): this;
  /**
   * Adds an interval, or a unit that many times.
   * @example date.add('1 day 3 hours'); date.add({ days: 1, hours: 2 }); date.add('week', 2)
   */
  add(
    interval: IntervalInput | Step<this>,
    times?: Numeric | null,
    overflow?: Overflow,
    anchorDay?: Numeric | null,
  ): this;
  /** Either form, for code that passes its own arguments on. */
  add<Given extends Addend<this>>(
    what: NotOnlyNumber<Given>,
    unitOrTimes?: AddableUnit | Numeric | null,
    overflow?: Overflow,
    anchorDay?: Numeric | null,
  ): this;
  add(...args: unknown[]): this {
    return change(this, movedByAny(this, 1, args as AddArguments<this>));
  }

  /** Subtracts a number of units. */
  sub(value: Numeric, unit: AddableUnit, overflow?: Overflow, anchorDay?: Numeric | null): this;
  /** Subtracts an interval, or a unit that many times. */
  sub(
    interval: IntervalInput | Step<this>,
    times?: Numeric | null,
    overflow?: Overflow,
    anchorDay?: Numeric | null,
  ): this;
  /** Either form, for code that passes its own arguments on. */
  sub<Given extends Addend<this>>(
    what: NotOnlyNumber<Given>,
    unitOrTimes?: AddableUnit | Numeric | null,
    overflow?: Overflow,
    anchorDay?: Numeric | null,
  ): this;
  sub(...args: unknown[]): this {
    return change(this, movedByAny(this, -1, args as AddArguments<this>));
  }

  /** The same as `sub`. */
  subtract(value: Numeric, unit: AddableUnit, overflow?: Overflow, anchorDay?: Numeric | null): this;
  /** The same as `sub`. */
  subtract(
    interval: IntervalInput | Step<this>,
    times?: Numeric | null,
    overflow?: Overflow,
    anchorDay?: Numeric | null,
  ): this;
  /** Either form, for code that passes its own arguments on. */
  subtract<Given extends Addend<this>>(
    what: NotOnlyNumber<Given>,
    unitOrTimes?: AddableUnit | Numeric | null,
    overflow?: Overflow,
    anchorDay?: Numeric | null,
  ): this;
  subtract(...args: unknown[]): this {
    return this.sub(...(args as [IntervalInput]));
  }

  /**
   * Adds a number of units.
   * @example date.addUnit('month', 1, OverflowMode.AnchorDay, 31)
   */
  addUnit(unit: AddableUnit, value: Numeric = 1, overflow?: Overflow, anchorDay?: Numeric | null): this {
    return change(this, movedByNamed(this, 1, unit, value, overflow, anchorDay));
  }

  /** Subtracts a number of units. */
  subUnit(unit: AddableUnit, value: Numeric = 1, overflow?: Overflow, anchorDay?: Numeric | null): this {
    return change(this, movedByNamed(this, -1, unit, value, overflow, anchorDay));
  }

  /** Adds elapsed time, where a day is 24 hours, a month 30 days and a year 365. */
  addRealUnit(unit: UnitName, value: Numeric = 1): this {
    return change(this, addRealUnit(timeOf(this), toUnit(unit), toNumber(value, 'amount')));
  }

  /** Subtracts elapsed time, where a day is 24 hours, a month 30 days and a year 365. */
  subRealUnit(unit: UnitName, value: Numeric = 1): this {
    return this.addRealUnit(unit, -toNumber(value, 'amount'));
  }

  /** Carbon 3's name for `addRealUnit`. */
  addUTCUnit(unit: UnitName, value: Numeric = 1): this {
    return this.addRealUnit(unit, value);
  }

  /** Carbon 3's name for `subRealUnit`. */
  subUTCUnit(unit: UnitName, value: Numeric = 1): this {
    return this.subRealUnit(unit, value);
  }

  /**
   * Adds years, months, weeks, days, hours, minutes, seconds and microseconds.
   * @example date.plus(1, 6); date.plus({ months: 1, overflow: false })
   */
  plus(...amounts: PlusArguments): this {
    return change(this, movedByPlus(this, 1, amounts));
  }

  /** Subtracts whatever `plus` takes. */
  minus(...amounts: PlusArguments): this {
    return change(this, movedByPlus(this, -1, amounts));
  }
}

const NO_OVERFLOW_SUFFIXES = ['WithoutOverflow', 'WithNoOverflow', 'NoOverflow'];

const { prototype } = DateArithmetic;

for (const [verb, sign] of [
  ['add', 1],
  ['sub', -1],
] as const) {
  for (const { unit, one, many } of UNIT_WORDS_WITH_SHORT) {
    const what = `number of ${many.toLowerCase()}`;
    const mover = (overflow?: boolean) =>
      function (this: DateCore, value: Numeric = 1, anchorDay?: Numeric): DateCore {
        return change(this, movedBy(this, unit, sign * toNumber(value, what), overflow, anchorDay));
      };
    function moveReal(this: DateCore, value: Numeric = 1): DateCore {
      return change(this, addRealUnit(timeOf(this), unit, sign * toNumber(value, what)));
    }
    const [move, overflowing, clamped] = [mover(), mover(true), mover(false)];
    for (const word of [one, many]) {
      defineMethod(prototype, verb + word, move);
      defineMethod(prototype, `${verb}Real${word}`, moveReal);
      defineMethod(prototype, `${verb}UTC${word}`, moveReal);
      if (!unit.months) continue;
      defineMethod(prototype, `${verb}${word}WithOverflow`, overflowing);
      NO_OVERFLOW_SUFFIXES.forEach((suffix) => defineMethod(prototype, verb + word + suffix, clamped));
    }
  }
  for (const word of ['Weekday', 'Weekdays']) {
    defineMethod(prototype, verb + word, function (value?: Numeric) {
      return change(this, movedByNamed(this, sign, 'weekday', value));
    });
  }
}
