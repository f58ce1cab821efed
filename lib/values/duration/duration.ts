import { OutOfRangeError } from '../../support/errors';
import { stateKey } from '../../support/visible-state';
import { shiftDays } from '../calendar/day-arithmetic';
import { SECOND } from '../calendar/units';
import { addElapsed, type ClockRules, type MonthEnd, shiftMonths } from '../time/time-shift';
import type { ZonedTime } from '../time/zoned-time';

/** The fields of a duration, largest first. */
export const DURATION_FIELDS = [
  'years',
  'months',
  'days',
  'hours',
  'minutes',
  'seconds',
  'microseconds',
] as const;

export type DurationField = (typeof DURATION_FIELDS)[number];

/** The immutable value behind an interval. Fields are whole numbers, each with its own sign. */
export interface Duration extends Readonly<Record<DurationField, number>> {
  /** Whether the whole duration points backward. */
  readonly inverted: boolean;
}

/** Builds a duration field by field. */
export function durationOf(valueOf: (field: DurationField) => number, inverted = false): Duration {
  const read = (field: DurationField): number => {
    const value = valueOf(field);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value + 0;
    throw new OutOfRangeError(`An interval cannot hold ${value} ${field}.`);
  };
  return {
    years: read('years'),
    months: read('months'),
    days: read('days'),
    hours: read('hours'),
    minutes: read('minutes'),
    seconds: read('seconds'),
    microseconds: read('microseconds'),
    inverted,
  };
}

export const NO_DURATION = durationOf(() => 0);

export const hasPositiveField = (duration: Duration): boolean =>
  DURATION_FIELDS.some((field) => duration[field] > 0);
export function hasNegativeField({
  years,
  months,
  days,
  hours,
  minutes,
  seconds,
  microseconds,
}: Duration): boolean {
  return Math.min(years, months, days, hours, minutes, seconds, microseconds) < 0;
}
export const isEmptyDuration = (duration: Duration): boolean =>
  DURATION_FIELDS.every((field) => duration[field] === 0);

/** Moves the sign of a duration whose fields are all negative into its flag. */
export function withSignInFlag(duration: Duration): Duration {
  if (!hasNegativeField(duration) || hasPositiveField(duration)) return duration;
  return durationOf((field) => -duration[field], !duration.inverted);
}

/** Adds (`sign` 1) or subtracts (`sign` -1) field by field, without carrying. */
export function sumOf(first: Duration, second: Duration, sign: number): Duration {
  const factor = first.inverted === second.inverted ? sign : -sign;
  return withSignInFlag(durationOf((field) => first[field] + factor * second[field], first.inverted));
}

export const clockSeconds = ({ hours, minutes, seconds }: Duration): number =>
  (hours * 60 + minutes) * 60 + seconds;

/** The epoch day that the years, months and days lead to. The sign stands for the direction. */
export function dayAfter(epochDay: number, duration: Duration, sign: number, monthEnd: MonthEnd): number {
  const months = sign * (duration.years * 12 + duration.months);
  return shiftDays(months ? shiftMonths(epochDay, months, monthEnd) : epochDay, sign * duration.days);
}

/** Moves a time as PHP does: by months and days on the wall clock at once, then by the elapsed time. */
export function addDuration(
  time: ZonedTime,
  duration: Duration,
  direction: number,
  rules?: ClockRules,
  monthEnd: MonthEnd = true,
): ZonedTime {
  const sign = duration.inverted ? -direction : direction;
  let moved = time;
  if (duration.days || duration.years * 12 + duration.months)
    moved = time.onDay(dayAfter(time.epochDay, duration, sign, monthEnd), rules?.disambiguation);
  const seconds = clockSeconds(duration);
  if (seconds) moved = addElapsed(moved, sign * seconds, SECOND.micros, rules);
  return duration.microseconds ? addElapsed(moved, sign * duration.microseconds, 1, rules) : moved;
}

/** The key under which an interval shows its duration to dates and periods. */
export const DURATION: unique symbol = stateKey('_carbonDuration');
