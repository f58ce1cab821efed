// How many dates a period has and where it ends, without a walk where its step is fixed.
import { UnreachableError } from '../../../support/errors';
import { checkWork } from '../../../support/work-limit';
import { totalMicros } from '../../../values/duration/cascade';
import { STANDARD_SCALE } from '../../../values/duration/cascade-factors';
import {
  type Duration,
  DURATION,
  hasNegativeField,
  hasPositiveField,
} from '../../../values/duration/duration';
import { repeatDuration } from '../../../values/duration/repeat-duration';
import type { Footing } from '../../../values/duration/walk';
import { elapsedMicros } from '../../../values/time/time-difference';
import { MAX_TIME, outOfRange, type ZonedTime } from '../../../values/time/zoned-time';
import type { CarbonInterface } from '../../carbon/carbon';
import { rulesOf } from '../../configuration/settings';
import { ORIGIN } from '../../interval/internals/interval-core';
import { Cursor, directionOf, isPastEnd, ONE_DAY } from './cursor';
import { dateAt, type PeriodCore, sourceOf, STATE } from './period-core';
import { isBounded, type PeriodState } from './period-state';

/** The most dates that go in one array. */
const MAX_LISTED = 10_000_000;

interface Extent {
  readonly count: number;
  /** Missing if there are no dates, or if the last one lies beyond the horizon or the range of `Date`. */
  readonly last?: ZonedTime;
}

const hasOwnFilters = ({ filters }: PeriodState): boolean =>
  filters.some(([filter]) => typeof filter === 'function');

export function isEndless(period: PeriodCore): boolean {
  return !isBounded(period[STATE]) && !hasOwnFilters(period[STATE]);
}

/** A cursor of its own, so that a loop in progress is not disturbed. */
function cursorToEnd(period: PeriodCore): Cursor {
  if (!isEndless(period)) return new Cursor(sourceOf(period));
  throw new UnreachableError(
    'An endless period cannot be listed. Give it an end date or a number of recurrences.',
  );
}

/** The step, if it is a duration whose fields all point one way. */
function fixedStepOf({ interval }: PeriodState): Duration | undefined {
  const step = interval?.[DURATION] ?? ONE_DAY;
  return interval?.[ORIGIN].step || (hasNegativeField(step) && hasPositiveField(step)) ? undefined : step;
}

/** The extent from a first date on, as if the period had no filters of its own. */
function leapToEnd(state: PeriodState, first: Footing, step: Duration, horizon?: ZonedTime): Extent {
  const { end, recurrences, dateSettings } = state;
  const count = Math.min(recurrences ?? Infinity, Number.MAX_SAFE_INTEGER);
  // A month lasts no less than the four weeks that it counts for, so this many steps surely leave the range.
  if (!end && (count - 2) * Math.abs(totalMicros(step, STANDARD_SCALE)) > 2000 * MAX_TIME) return { count };
  const { time, steps } = repeatDuration(first, step, rulesOf(dateSettings), count - 1, (next) =>
    horizon ? next.compare(horizon) * directionOf(state) > 0 : isPastEnd(state, next),
  );
  return end || steps === count - 1 ? { count: steps + 1, last: time } : { count };
}

/** With filters or a custom step it walks, but not beyond `limit` dates, or else the work limit. A horizon is for a period with no end date. */
export function extentOf(period: PeriodCore, limit = Infinity, horizon?: ZonedTime): Extent {
  const cursor = cursorToEnd(period);
  const state = period[STATE];
  const step = hasOwnFilters(state) ? undefined : fixedStepOf(state);
  if (step && cursor.time) return leapToEnd(state, cursor.at, step, horizon);
  let last: ZonedTime | undefined;
  for (; cursor.time && cursor.key < limit; cursor.next()) {
    if (limit === Infinity) checkWork(cursor.steps);
    last = cursor.time;
  }
  return { count: cursor.key, last };
}

/** The time of the last date, if the period has dates. */
export function lastTimeOf(period: PeriodCore): ZonedTime | undefined {
  const { count, last } = extentOf(period);
  return last ?? (count ? outOfRange() : undefined);
}

/** Whether the bounds alone leave room for more dates than an array may take. */
function mayBeTooLong(state: PeriodState): boolean {
  const { start, end, recurrences } = state;
  if ((recurrences ?? Infinity) <= MAX_LISTED) return false;
  const step = fixedStepOf(state);
  if (!end || !step) return recurrences !== null && recurrences < Infinity;
  // Half is a safe margin for the days that clock changes shorten.
  return elapsedMicros(start, end) / totalMicros(step, STANDARD_SCALE) > MAX_LISTED / 2;
}

/** Every date of the period. Too many are refused before they are made, wherever the bounds can tell. */
export function listDates(period: PeriodCore): CarbonInterface[] {
  const check = (count: number): void => {
    if (count > MAX_LISTED)
      throw new UnreachableError(
        `The period has more than ${MAX_LISTED} dates. Go through them with for…of.`,
      );
  };
  if (mayBeTooLong(period[STATE])) check(extentOf(period, MAX_LISTED + 1).count);
  const dates: CarbonInterface[] = [];
  for (const cursor = cursorToEnd(period); cursor.time; cursor.next())
    check(dates.push(dateAt(period, cursor.time)));
  return dates;
}
