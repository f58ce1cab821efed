// Adding one duration many times, with the result of adding it step by step, but in a few leaps.
import { attempt, OutOfRangeError, UnreachableError } from '../../support/errors';
import { checkWork } from '../../support/work-limit';
import { MONTH } from '../calendar/units';
import { addUnit, type ClockRules } from '../time/time-shift';
import { ZonedTime } from '../time/zoned-time';
import { SPAN } from '../zone/offset-table';
import { totalMicros } from './cascade';
import { STANDARD_SCALE } from './cascade-factors';
import type { Duration, DurationField } from './duration';
import { type Footing, footingAt, takeStep } from './walk';

const MAX_LOOKS = 60;
/** What planning a leap costs, counted in single steps. */
const STEPS_PER_LEAP = 20;

/** The milliseconds for which the zone keeps the time's offset in a direction, up to about a year. */
function steadyFor({ ms, zone, offset }: ZonedTime, direction: number): number {
  const holds = (distance: number): boolean => zone.offsetAt(ms + direction * distance) === offset;
  let known = 0;
  while (known < MAX_LOOKS * SPAN && holds(known + SPAN)) known += SPAN;
  return known + largestUpTo(SPAN, (more) => holds(known + more));
}

/** The largest whole number from 0 to `max` that passes a test which only larger numbers fail. */
function largestUpTo(max: number, passes: (value: number) => boolean): number {
  if (passes(max)) return max;
  let [low, high] = [0, max];
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** How many steps from `time` are sure to be alike: no short month and no clock change bends them. */
function evenSteps(time: ZonedTime, step: Duration, rules: ClockRules): number {
  const micros = totalMicros({ ...step, years: 0, months: 0 }, STANDARD_SCALE);
  const hasChanges = time.zone.table !== undefined;
  if (step.years || step.months) return micros || hasChanges || time.day > 28 ? 0 : Infinity;
  if (!hasChanges || !(step.days || rules.wallClockHours)) return Infinity;
  if (rules.disambiguation) return 0;
  return Math.floor((Math.max(0, steadyFor(time, Math.sign(micros)) - 1) * 1000) / Math.abs(micros));
}

/** The time some even steps later, or `undefined` outside the range of `Date`. */
function leap(time: ZonedTime, step: Duration, count: number): ZonedTime | undefined {
  const times = (field: DurationField): number => step[field] * count;
  // A double cannot count the microseconds of three centuries.
  const micros = BigInt(step.microseconds) * BigInt(count);
  const seconds = ((times('days') * 24 + times('hours')) * 60 + times('minutes')) * 60 + times('seconds');
  const sign = step.inverted ? -1 : 1;
  return attempt(() => {
    const moved = addUnit(time, MONTH, sign * (times('years') * 12 + times('months')));
    const ms = seconds * 1000 + Number(micros / 1000n);
    return ZonedTime.at(moved.ms + sign * ms, moved.micro + sign * Number(micros % 1000n), time.zone);
  });
}

export function refuseStandstill(): never {
  throw new UnreachableError('The step of the period does not move it toward its end. Give one that does.');
}

/**
 * Takes up to `limit` steps, but none to a time that `isPast` or that no `Date` can hold. The fields
 * of the step must not differ in sign.
 */
export function repeatDuration(
  start: Footing,
  step: Duration,
  rules: ClockRules,
  limit: number,
  isPast: (time: ZonedTime) => boolean,
): { time: ZonedTime; steps: number } {
  const isWithin = (time?: ZonedTime): time is ZonedTime => time !== undefined && !isPast(time);
  let [footing, steps] = [start, 0];
  for (let work = 0; steps < limit;) {
    const from = footing.time;
    const most = footing.displaced ? 0 : Math.min(evenSteps(from, step, rules), limit - steps);
    const count = most && largestUpTo(most, (tried) => isWithin(leap(from, step, tried)));
    const next = count ? footingAt(leap(from, step, count) ?? from) : oneStep(footing, step, rules);
    if (!next || isPast(next.time)) break;
    if (next.time.compare(from) === 0) refuseStandstill();
    checkWork((work += count ? STEPS_PER_LEAP : 1));
    footing = next;
    steps += count || 1;
  }
  return { time: footing.time, steps };
}

function oneStep(from: Footing, step: Duration, rules: ClockRules): Footing | undefined {
  try {
    return takeStep(from, step, 1, rules);
  } catch (error) {
    if (error instanceof OutOfRangeError) return undefined;
    throw error;
  }
}
