// Where a date lands after each form of adding, under its settings.
import type { Callback } from '../../../support/callback';
import { context } from '../../../support/context';
import { InvalidArgumentError } from '../../../support/errors';
import { isNumeric, type Numeric, toInteger, toNumber } from '../../../support/numbers';
import { isPlainObject } from '../../../support/objects';
import { checkWork } from '../../../support/work-limit';
import type { Overflow } from '../../../values/calendar/calendar-enums';
import { findUnit, singularOf, toUnit, type UnitInfo, type UnitName } from '../../../values/calendar/units';
import { shiftWeekdays } from '../../../values/calendar/weekdays';
import {
  durationFromArguments,
  type PositionalAmounts,
  type UnitAmounts,
} from '../../../values/duration/amounts';
import { STANDARD_SCALE } from '../../../values/duration/cascade-factors';
import { addDuration, type Duration, DURATION } from '../../../values/duration/duration';
import { addUnit, onWholeSecond, toMonthEnd } from '../../../values/time/time-shift';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { editionOf, type Interval } from '../../configuration/edition';
import { type LocalSettings, rulesOf, unlessLenient, weekendOf } from '../../configuration/settings';
import { abilitiesOf } from './abilities';
import { copyOf, type DateCore, resolve, settingsOf, timeOf } from './date-core';
import { amountsOf, durationFrom, type IntervalInput, isInterval, refuseInterval } from './duration-input';

/** A unit that can be added: any unit of time, or weekdays. */
export type AddableUnit = UnitName | 'weekday' | 'weekdays';

/** A custom step: it gets a copy of the date, and returns the next date, or the previous one if `negated`. */
export type Step<Instance> = Callback<[date: Instance, negated: boolean], Date>;

/** What `add` and `sub` take. */
export type AddArguments<Instance> =
  | [
      interval: IntervalInput | Step<Instance>,
      times?: Numeric | null,
      overflow?: Overflow,
      anchorDay?: Numeric | null,
    ]
  | [value: Numeric, unit: AddableUnit, overflow?: Overflow, anchorDay?: Numeric | null]
  | [unit: AddableUnit, value?: Numeric, overflow?: Overflow, anchorDay?: Numeric | null];

/** Amounts by unit, with what happens in a short month. A `Temporal.Duration` is one. */
export type NamedAmounts = UnitAmounts & { overflow?: Overflow; anchorDay?: Numeric | null };

/** What `plus` and `minus` take: PHP's positional amounts, or an object in place of its named ones. */
export type PlusArguments =
  | [...PositionalAmounts, overflow?: Overflow, anchorDay?: Numeric | null]
  | [amounts: NamedAmounts | Interval];

export function overflowsByDefault(settings: LocalSettings, inWholeYears: boolean): boolean {
  return inWholeYears
    ? (settings.yearOverflow ?? context().yearOverflow)
    : (settings.monthOverflow ?? context().monthOverflow);
}

export function movedBy(
  date: DateCore,
  unit: UnitInfo,
  count: number,
  overflow?: Overflow,
  anchorDay?: unknown,
): ZonedTime {
  const settings = settingsOf(date);
  const monthEnd =
    !unit.months || toMonthEnd(overflow, anchorDay, overflowsByDefault(settings, unit.months >= 12));
  // As in PHP, adding nothing does not go to the anchor day.
  return addUnit(timeOf(date), unit, count, rulesOf(settings), !count || monthEnd);
}

export function movedByNamed(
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
    return day === time.epochDay ? time : onWholeSecond(time).onDay(day, rulesOf(settings).disambiguation);
  }
  // Outside strict mode an unknown unit is passed over, but an interval such as `'1 day'` must not be.
  const unit = /\d/.test(name) ? toUnit(name) : unlessLenient(settings, () => toUnit(name));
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
  return addDuration(timeOf(date), amounts, sign, rulesOf(settings), monthEnd);
}

/** How many times an interval is added. Carbon 2 passes over the argument. */
function timesOf(date: DateCore, value: unknown): number {
  if (value == null || !editionOf(date).repeatsIntervals) return 1;
  const times = toNumber(value, 'number of times');
  if (Number.isInteger(times)) return times;
  throw new InvalidArgumentError(
    `An interval is added a whole number of times, not ${times}. Multiply it first.`,
  );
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
  if (isPlainObject(what))
    return movedByAmounts(
      date,
      sign * timesOf(date, value),
      durationFrom(abilitiesOf(date), what),
      overflow,
      anchorDay,
    );
  const times = sign * timesOf(date, value);
  const step = typeof what === 'function' ? what : isInterval(what) ? what.getStep<T>() : null;
  let time = timeOf(date);
  if (step) {
    checkWork(Math.abs(times));
    const negated = times < 0 !== (isInterval(what) && what.inverted);
    for (let left = Math.abs(times); left > 0; left--)
      time = resolve(date, step(copyOf(date, time), negated) ?? NaN).inZone(time.zone);
    return time;
  }
  const duration = durationFrom(abilitiesOf(date), what);
  // As in PHP, an interval overflows whatever the settings say, and does so each time that it is added.
  const monthEnd = toMonthEnd(overflow, anchorDay, true);
  const stride = duration.months || duration.years ? Math.sign(times) : times;
  checkWork(times / stride);
  for (let left = times; left; left -= stride)
    time = addDuration(time, duration, stride, rulesOf(settingsOf(date)), monthEnd);
  return time;
}

export function movedByPlus(date: DateCore, sign: number, args: PlusArguments): ZonedTime {
  const [first] = args;
  if (typeof first !== 'object' || first === null) {
    return movedByAmounts(date, sign, durationFromArguments(args, STANDARD_SCALE), args[8], args[9]);
  }
  if (isInterval(first))
    return first.getStep() ? movedByAny(date, sign, [first]) : movedByAmounts(date, sign, first[DURATION]);
  const { overflow, anchorDay, ...amounts } = (amountsOf(first) ?? refuseInterval(first)) as NamedAmounts;
  return movedByAmounts(date, sign, durationFrom(abilitiesOf(date), amounts), overflow, anchorDay);
}
