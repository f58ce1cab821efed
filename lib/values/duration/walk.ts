// Taking one step after another, where a clock change must not bend the steps that follow it.
import { MS_PER_DAY } from '../calendar/civil';
import type { ClockRules, MonthEnd } from '../time/time-shift';
import type { ZonedTime } from '../time/zoned-time';
import { totalMicros } from './cascade';
import { STANDARD_SCALE } from './cascade-factors';
import { addDuration, clockSeconds, dayAfter, type Duration } from './duration';

/** Where a walk stands. */
export interface Footing {
  readonly time: ZonedTime;
  /** The wall time that the step aimed at. It is the time's own, unless the clock skipped it. */
  readonly wall: number;
}

export const footingAt = (time: ZonedTime): Footing => ({ time, wall: time.wall });

/** Whether the step is a day or more, and all of it follows the wall clock. */
function keepsToWall(step: Duration, { wallClockHours }: ClockRules): boolean {
  const seconds = Math.abs(clockSeconds(step));
  if (step.microseconds) return false;
  return !seconds || (!!wallClockHours && !!(step.days || step.months || step.years || seconds >= 86_400));
}

/** The next footing, forward (`direction` 1) or backward (-1). A step that cannot move gives the same time. */
export function takeStep(
  { time, wall }: Footing,
  step: Duration,
  direction: number,
  rules: ClockRules,
  monthEnd: MonthEnd = true,
): Footing {
  const sign = step.inverted ? -direction : direction;
  if (keepsToWall(step, rules)) {
    const day = Math.floor(wall / MS_PER_DAY);
    const aim =
      wall + (dayAfter(day, step, sign, monthEnd) - day) * MS_PER_DAY + sign * clockSeconds(step) * 1000;
    const next = { time: time.withWall(aim, time.micro, rules.disambiguation), wall: aim };
    // The date of a day that a zone left out falls on the next day's, and counts once.
    return next.time.ms === time.ms && aim !== wall ? takeStep(next, step, direction, rules, monthEnd) : next;
  }
  const next = addDuration(time, step, direction, rules, monthEnd);
  // A step back into a skipped hour would be moved forward again, to where it came from.
  const isStuck =
    rules.wallClockHours && next.compare(time) >= 0 && direction * totalMicros(step, STANDARD_SCALE) < 0;
  return footingAt(
    isStuck ? addDuration(time, step, direction, { ...rules, disambiguation: 'earlier' }, monthEnd) : next,
  );
}
