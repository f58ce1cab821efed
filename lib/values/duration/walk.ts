// Taking one step after another, where a clock change must not bend the steps that follow it.
import { MS_PER_DAY } from '../calendar/civil';
import { MICROS_PER_DAY } from '../calendar/units';
import type { ClockRules, MonthEnd } from '../time/time-shift';
import type { ZonedTime } from '../time/zoned-time';
import { totalMicros } from './cascade';
import { STANDARD_SCALE } from './cascade-factors';
import { addDuration, clockSeconds, dayAfter, type Duration } from './duration';

/** Where a walk stands. */
export interface Footing {
  readonly time: ZonedTime;
  /** The milliseconds by which a skipped time has moved it from the wall time that the step aimed at. */
  readonly displaced: number;
}

export const footingAt = (time: ZonedTime, displaced = 0): Footing => ({ time, displaced });

/** The next footing, forward (`direction` 1) or backward (-1). A step that cannot move gives the same time. */
export function takeStep(
  { time, displaced }: Footing,
  step: Duration,
  direction: number,
  rules: ClockRules,
  monthEnd: MonthEnd = true,
): Footing {
  const sign = step.inverted ? -direction : direction;
  const clockMs = sign * clockSeconds(step) * 1000;
  // Only a step of a day or more, all of which follows the wall clock, has a time of day to keep.
  if (
    step.microseconds ||
    (clockMs && !(rules.wallClockHours && Math.abs(totalMicros(step, STANDARD_SCALE)) >= MICROS_PER_DAY))
  )
    return footingAt(stepByClock(time, step, direction, rules, monthEnd));
  for (let wall = time.wall - displaced; ;) {
    const day = Math.floor(wall / MS_PER_DAY) | 0;
    // Only months differ in length, so a step of days need not ask the calendar each time.
    const days = step.years || step.months ? dayAfter(day, step, sign, monthEnd) - day : sign * step.days;
    const stride = days * MS_PER_DAY + clockMs;
    const next = time.withWall((wall += stride), time.micro, rules.disambiguation);
    // The date of a day that a zone left out falls on the next day's, and counts once.
    if (next.ms !== time.ms || !stride) return footingAt(next, (next.wall - wall) | 0);
  }
}

function stepByClock(
  time: ZonedTime,
  step: Duration,
  direction: number,
  rules: ClockRules,
  monthEnd: MonthEnd,
): ZonedTime {
  const next = addDuration(time, step, direction, rules, monthEnd);
  // A step back into a skipped hour would be moved forward again, to where it came from.
  const isStuck =
    rules.wallClockHours && next.compare(time) >= 0 && direction * totalMicros(step, STANDARD_SCALE) < 0;
  return isStuck
    ? addDuration(time, step, direction, { ...rules, disambiguation: 'earlier' }, monthEnd)
    : next;
}
