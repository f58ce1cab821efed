import { InvalidArgumentError, quote } from '../../support/errors';
import { mod, roundHalfAway, toNumber } from '../../support/numbers';
import { daysInMonth, epochDayOf, MS_PER_DAY } from '../calendar/civil';
import { MICROS_PER_DAY, type UnitInfo } from '../calendar/units';
import type { ZonedTime } from './zoned-time';

/** The direction of rounding, or a function that rounds a number to a whole one. */
export type Rounding = 'round' | 'floor' | 'ceil' | ((value: number) => number);

/** A function that rounds a value to a multiple of `precision` times `scale`. */
export function rounder(rounding: Rounding, precision: unknown, scale = 1): (value: number) => number {
  const step = Math.abs(toNumber(precision, 'precision')) * scale;
  if (step === 0) throw new InvalidArgumentError('The precision must not be zero.');
  const round =
    rounding === 'round'
      ? roundHalfAway
      : rounding === 'floor' || rounding === 'ceil'
        ? Math[rounding]
        : rounding;
  if (typeof round === 'function') return (value) => round(value / step) * step + 0;
  throw new InvalidArgumentError(`Unknown rounding ${quote(rounding)}. Use "round", "floor" or "ceil".`);
}

/** The length in microseconds of the field above a unit of the clock: an hour for minutes. */
function parentMicros(micros: number): number {
  return micros < 1e6 ? 1e6 : micros < 36e8 ? micros * 60 : MICROS_PER_DAY;
}

/**
 * Rounds as PHP does: the unit's own field goes to a multiple of `precision`, counted from the
 * field's lowest value, and smaller fields are cleared. So 7 minutes restart in every hour.
 */
export function roundTime(
  time: ZonedTime,
  unit: UnitInfo,
  precision: unknown,
  rounding: Rounding,
): ZonedTime {
  const microOfDay = time.msOfDay * 1000 + time.micro;
  if (unit.micros) {
    const within = microOfDay % parentMicros(unit.micros);
    const rounded = Math.round(rounder(rounding, precision, unit.micros)(within));
    return time.withWall(time.epochDay * MS_PER_DAY, microOfDay - within + rounded);
  }
  const days = time.day - 1 + microOfDay / MICROS_PER_DAY;
  if (unit.days) {
    const rounded = rounder(rounding, precision, unit.days)(days);
    return time.withWall(
      epochDayOf(time.year, time.month, 1) * MS_PER_DAY,
      Math.round(rounded * MICROS_PER_DAY),
    );
  }
  const length = daysInMonth(time.year, time.month);
  const round = rounder(rounding, precision, unit.months);
  // A step such as 1.5 months ends on the nearest midnight, so the time is judged by the days that it lies between.
  const isFractional = (toNumber(precision, 'precision') * unit.months) % 1 !== 0;
  const edge =
    rounding === 'floor' ? Math.floor(days) + 0.499 : rounding === 'ceil' ? Math.ceil(days) - 0.5 : days;
  // Beside a thousand years, a float would take the last microsecond of a month for the next month.
  const months = time.month - 1 + Math.min((isFractional ? edge : days) / length, 1 - 1e-9);
  // Only the years inside one step take part, or adding them would swallow the microseconds.
  const fromYear =
    unit.months < 12 ? time.year : 1 + rounder('floor', precision, unit.months)((time.year - 1) * 12) / 12;
  const month = round((time.year - fromYear) * 12 + months) + fromYear * 12;
  const [first, next] = [1, 2].map((ahead) => epochDayOf(0, Math.floor(month) + ahead, 1));
  return time.withWall((first + Math.round(mod(month, 1) * (next - first) + 1e-6)) * MS_PER_DAY, 0);
}
