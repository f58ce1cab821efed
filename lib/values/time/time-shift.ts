// Moving a time. Hours and smaller units are elapsed time; days and larger follow the wall clock.
import { InvalidArgumentError, quote } from '../../support/errors';
import { roundHalfAway, toIntegerIn } from '../../support/numbers';
import { type Overflow, OverflowMode } from '../calendar/calendar-enums';
import {
  anchorInMonth,
  shiftDays,
  shiftMonthsClamped,
  shiftMonthsOverflowing,
} from '../calendar/day-arithmetic';
import { MICROS_PER_DAY, SECOND, type UnitInfo } from '../calendar/units';
import type { Disambiguation } from '../zone/wall-time';
import { ZonedTime } from './zoned-time';

/** The settings that decide how arithmetic meets a clock change. */
export interface ClockRules {
  readonly disambiguation?: Disambiguation;
  readonly wallClockHours?: boolean;
}

/** `true` lets extra days overflow, `false` stops at the month's end, and a number is an anchor day. */
export type MonthEnd = boolean | number;

/** Reads the `overflow` and `anchorDay` arguments. `byDefault` applies when neither is given. */
export function toMonthEnd(overflow: Overflow | undefined, anchorDay: unknown, byDefault: boolean): MonthEnd {
  if (overflow === true || overflow === OverflowMode.Overflow) {
    if (anchorDay == null) return true;
    throw new InvalidArgumentError('An anchor day cannot overflow. Use OverflowMode.AnchorDay.');
  }
  if (anchorDay != null) return toIntegerIn(anchorDay, 'anchor day', 1, 31);
  if (overflow == null) return byDefault;
  if (overflow === false || Object.values(OverflowMode).includes(overflow)) return false;
  throw new InvalidArgumentError(`${quote(overflow)} is not an overflow mode. Use a value of OverflowMode.`);
}

/** Moves by `count` times `micros` microseconds, of elapsed time unless the rules say wall clock. */
export function addElapsed(time: ZonedTime, count: number, micros: number, rules?: ClockRules): ZonedTime {
  // Whole units go in as milliseconds, which stay exact over the whole range of Date.
  const whole = micros < 1000 ? 0 : Math.trunc(count);
  const ms = whole * (micros / 1000);
  const rest = time.micro + (micros === 1 ? Math.trunc(count) : roundHalfAway((count - whole) * micros));
  return rules?.wallClockHours
    ? time.withWall(time.wall + ms, rest, rules.disambiguation)
    : ZonedTime.at(time.ms + ms, rest, time.zone);
}

/** The epoch day some months later. */
export function shiftMonths(epochDay: number, months: number, monthEnd: MonthEnd): number {
  if (monthEnd === true) return shiftMonthsOverflowing(epochDay, months);
  const clamped = shiftMonthsClamped(epochDay, months);
  return monthEnd === false ? clamped : anchorInMonth(clamped, monthEnd);
}

/** Quarters are counted in whole months, and decades and above in whole years. */
function wholeMonths({ months }: UnitInfo, count: number): number {
  return months < 12 ? Math.trunc(count * months) : Math.trunc(count * (months / 12)) * 12;
}

/** Moves by a number of units. As in PHP, a fraction of a day is passed down, and one of a month or a year is dropped. */
export function addUnit(
  time: ZonedTime,
  unit: UnitInfo,
  count: number,
  rules?: ClockRules,
  monthEnd: MonthEnd = true,
): ZonedTime {
  if (unit.micros) return addElapsed(time, count, unit.micros, rules);
  const { epochDay } = time;
  const days = count * unit.days;
  const day = unit.days
    ? shiftDays(epochDay, Math.trunc(days))
    : shiftMonths(epochDay, wholeMonths(unit, count), monthEnd);
  const moved = day === epochDay ? time : time.onDay(day, rules?.disambiguation);
  return days % 1 ? addElapsed(moved, days % 1, MICROS_PER_DAY, rules) : moved;
}

/** Moves by elapsed time, with PHP's lengths: a day is 24 hours, a month 30 days and a year 365. */
export function addRealUnit(time: ZonedTime, unit: UnitInfo, count: number): ZonedTime {
  const days = unit.days || (unit.months < 12 ? unit.months * 30 : (unit.months / 12) * 365);
  const micros = unit.micros || days * MICROS_PER_DAY;
  // PHP moves by seconds and larger units through the timestamp, which has no fraction.
  return addElapsed(micros < SECOND.micros ? time : onWholeSecond(time), count, micros);
}

/** The same time without its fraction of a second. */
export function onWholeSecond(time: ZonedTime): ZonedTime {
  return new ZonedTime(time.timestamp * 1000, 0, time.zone);
}
