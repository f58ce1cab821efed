import { wallTimeOf } from '../calendar/civil';
import { MONTH, type UnitInfo } from '../calendar/units';
import { startOf } from '../time/time-boundaries';
import { rounder, type Rounding, roundTime } from '../time/time-rounding';
import { ZonedTime } from '../time/zoned-time';
import { UTC } from '../zone/zone';
import { scaleTotal, totalMicros } from './cascade';
import { currentScale, STANDARD_SCALE } from './cascade-factors';
import { addDuration, type Duration } from './duration';
import { durationBetween } from './duration-between';

const REFERENCE = new ZonedTime(wallTimeOf(2000, 1, 1), 0, UTC);

/**
 * Rounds the length, whatever its direction, to a multiple of a unit. As in PHP, it is laid on the
 * calendar from the year 2000 and rounded as a date, unless the cascade factors are the user's own.
 */
export function roundDuration(
  duration: Duration,
  unit: UnitInfo,
  precision: unknown,
  rounding: Rounding,
): Duration {
  const { micros } = currentScale();
  const inverted = totalMicros(duration) < 0;
  if (
    micros.day !== STANDARD_SCALE.micros.day ||
    micros.week !== STANDARD_SCALE.micros.week ||
    micros.month !== STANDARD_SCALE.micros.month
  ) {
    const round = rounder(rounding, precision, micros[unit.name]);
    return { ...scaleTotal(duration, (total) => round(Math.abs(total))), inverted };
  }
  const start = roundTime(REFERENCE, unit, precision, rounding);
  const exact = addDuration(start, duration, inverted ? -1 : 1);
  const end = roundTime(exact, unit, precision, rounding);
  // As in PHP, a length with no days gets none from a step like 2.5 months, unless a ceiling needs them.
  const whole = startOf(end, MONTH);
  const dropsDays = unit.months && exact.day === 1 && (rounding !== 'ceil' || whole.compare(exact) >= 0);
  return { ...durationBetween(start, dropsDays ? whole : end), inverted };
}
