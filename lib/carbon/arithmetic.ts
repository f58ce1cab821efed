import { type Overflow } from '../calendar/enums';
import { findUnit, singularOf, toUnit, type UnitInfo, type UnitName } from '../calendar/units';
import { shiftWeekdays } from '../calendar/weekdays';
import { durationFromArguments, type PositionalAmounts, type UnitAmounts } from '../duration/amounts';
import { addDuration, type Duration } from '../duration/duration';
import { STANDARD_SCALE } from '../duration/factors';
import { changeTime, modifyTime } from '../parse/text';
import { type LocalSettings, unlessLenient, weekendOf } from '../state/settings';
import { switches } from '../state/switches';
import type { Callback } from '../support/callback';
import { isNumeric, type Numeric, toInteger, toNumber } from '../support/numbers';
import { defineMethod, isPlainObject } from '../support/objects';
import { endOf, startOf } from '../time/boundaries';
import { addRealUnit, addUnit, onWholeSecond, toMonthEnd } from '../time/shift';
import type { ZonedTime } from '../time/zoned-time';
import { change, copyOf, type DateCore, resolve, settingsOf, timeOf, zoneOf } from './core';
import type { ArithmeticMethods } from './generated/arithmetic';
import { type IntervalInput, isInterval, toDuration } from './interval-input';
import { UNIT_WORDS_WITH_SHORT } from './unit-names';
import { weekStartFor } from './week-rules';
import { DateZones } from './zones';

/** A unit that can be added: any unit of time, or weekdays. */
export type AddableUnit = UnitName | 'weekday' | 'weekdays';

/** A custom step: it gets a copy of the date, and returns the next date, or the previous one if `negated`. */
export type Step<Instance> = Callback<[date: Instance, negated: boolean], Date>;

/** What `add` and `sub` take. */
export type AddArguments<Instance> =
  | [interval: IntervalInput | Step<Instance>, value?: null, overflow?: Overflow, anchorDay?: Numeric | null]
  | [value: Numeric, unit: AddableUnit, overflow?: Overflow, anchorDay?: Numeric | null]
  | [unit: AddableUnit, value?: Numeric, overflow?: Overflow, anchorDay?: Numeric | null];

/** What `plus` and `minus` take: PHP's positional amounts, or an object in place of its named ones. */
export type PlusArguments =
  | [...PositionalAmounts, overflow?: Overflow, anchorDay?: Numeric | null]
  | [amounts: UnitAmounts & { overflow?: Overflow; anchorDay?: Numeric | null }];

function overflowsByDefault(settings: LocalSettings, inWholeYears: boolean): boolean {
  return inWholeYears
    ? (settings.yearOverflow ?? switches.yearOverflow)
    : (settings.monthOverflow ?? switches.monthOverflow);
}

function movedBy(
  date: DateCore,
  unit: UnitInfo,
  count: number,
  overflow?: Overflow,
  anchorDay?: unknown,
): ZonedTime {
  const settings = settingsOf(date);
  const monthEnd =
    !unit.months || toMonthEnd(overflow, anchorDay, overflowsByDefault(settings, unit.months >= 12));
  return addUnit(timeOf(date), unit, count, settings, monthEnd);
}

function movedByNamed(
  date: DateCore,
  sign: number,
  name: string,
  value: unknown = 1,
  overflow?: Overflow,
  anchorDay?: unknown,
): ZonedTime {
  const time = timeOf(date);
  const settings = settingsOf(date);
  if (singularOf(name) === 'weekday') {
    const day = shiftWeekdays(
      time.epochDay,
      sign * toInteger(value, 'number of weekdays'),
      weekendOf(settings),
    );
    // PHP drops the fraction of a second here, though not in `nextWeekday`.
    return day === time.epochDay ? time : onWholeSecond(time).onDay(day, settings.disambiguation);
  }
  const unit = unlessLenient(settings, () => toUnit(name));
  return unit ? movedBy(date, unit, sign * toNumber(value, 'amount'), overflow, anchorDay) : time;
}

/** Amounts follow the overflow settings, as `addMonths` does. */
function movedByAmounts(
  date: DateCore,
  sign: number,
  amounts: Duration,
  overflow?: Overflow,
  anchorDay?: unknown,
): ZonedTime {
  const settings = settingsOf(date);
  const monthEnd = toMonthEnd(overflow, anchorDay, overflowsByDefault(settings, !amounts.months));
  return addDuration(timeOf(date), amounts, sign, settings, monthEnd);
}

/** The time after adding (`sign` 1) or subtracting (`sign` -1) whatever `add` takes. */
export function movedByAny<T extends DateCore>(
  date: T,
  sign: number,
  [what, value, overflow, anchorDay]: AddArguments<T>,
): ZonedTime {
  if (isNumeric(what) && typeof value === 'string')
    return movedByNamed(date, sign, value, what, overflow, anchorDay);
  if (typeof what === 'string' && (value != null || findUnit(what) || singularOf(what) === 'weekday')) {
    return movedByNamed(date, sign, what, value ?? 1, overflow, anchorDay);
  }
  const step = typeof what === 'function' ? what : isInterval(what) ? what.getStep<T>() : null;
  if (step) {
    const negated = sign < 0 !== (isInterval(what) && what.inverted);
    return resolve(date, step(copyOf(date), negated) ?? NaN).inZone(zoneOf(date));
  }
  if (isPlainObject(what)) return movedByAmounts(date, sign, toDuration(what), overflow, anchorDay);
  // As in PHP, an interval overflows whatever the settings say.
  return addDuration(
    timeOf(date),
    toDuration(what),
    sign,
    settingsOf(date),
    toMonthEnd(overflow, anchorDay, true),
  );
}

function movedByPlus(date: DateCore, sign: number, args: PlusArguments): ZonedTime {
  const [first] = args;
  if (typeof first !== 'object' || first === null) {
    return movedByAmounts(date, sign, durationFromArguments(args, STANDARD_SCALE), args[8], args[9]);
  }
  const { overflow, anchorDay, ...amounts } = first;
  return movedByAmounts(date, sign, toDuration(amounts), overflow, anchorDay);
}

/** Holds `time` inside the unit that the date is in now. */
function within<T extends DateCore>(date: T, time: ZonedTime, unit: UnitName): T {
  const start = startOf(timeOf(date), toUnit(unit), weekStartFor(date));
  const end = endOf(timeOf(date), toUnit(unit), weekStartFor(date));
  return change(date, time.compare(start) < 0 ? start : time.compare(end) > 0 ? end : time);
}

export interface DateArithmetic extends ArithmeticMethods {}

/** Adding and subtracting. Hours and smaller units are elapsed time; days and larger follow the wall clock. */
export abstract class DateArithmetic extends DateZones {
  /**
   * Adds an interval, or a number of units.
   * @example date.add(2, 'days'); date.add('1 day 3 hours'); date.add({ days: 1, hours: 2 })
   */
  add(...args: AddArguments<this>): this {
    return change(this, movedByAny(this, 1, args));
  }

  /** Subtracts whatever `add` takes. */
  sub(...args: AddArguments<this>): this {
    return change(this, movedByAny(this, -1, args));
  }

  /** The same as `sub`. */
  subtract(...args: AddArguments<this>): this {
    return this.sub(...args);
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

  /**
   * Applies a phrase of the date grammar.
   * @example date.modify('last day of next month noon')
   */
  modify(phrase: string): this {
    return change(this, modifyTime(timeOf(this), phrase, settingsOf(this).disambiguation));
  }

  /** Like `modify`, and also takes `'next 9am'`, `'previous 17:30'`, `'after tomorrow'` and `'before yesterday'`. */
  change(phrase: string): this {
    return change(this, changeTime(timeOf(this), phrase, settingsOf(this).disambiguation));
  }
}

const OVERFLOW_SUFFIXES = {
  WithOverflow: true,
  WithoutOverflow: false,
  WithNoOverflow: false,
  NoOverflow: false,
};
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
    for (const word of [one, many]) {
      defineMethod(prototype, verb + word, mover());
      defineMethod(prototype, `${verb}Real${word}`, moveReal);
      defineMethod(prototype, `${verb}UTC${word}`, moveReal);
      if (!unit.months) continue;
      for (const [suffix, overflow] of Object.entries(OVERFLOW_SUFFIXES))
        defineMethod(prototype, verb + word + suffix, mover(overflow));
    }
  }
  for (const word of ['Weekday', 'Weekdays']) {
    defineMethod(prototype, verb + word, function (value?: Numeric) {
      return change(this, movedByNamed(this, sign, 'weekday', value));
    });
  }
}
