import { UnreachableError } from '../../../support/errors';
import { totalMicros } from '../../../values/duration/cascade';
import { type Duration, DURATION, NO_DURATION } from '../../../values/duration/duration';
import { refuseStandstill } from '../../../values/duration/repeat-duration';
import { type Footing, footingAt, takeStep } from '../../../values/duration/walk';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { CarbonInterface } from '../../carbon/carbon';
import { movedByAny } from '../../carbon/internals/date-moves';
import { rulesOf } from '../../configuration/settings';
import { hasCustomStep, ORIGIN } from '../../interval/internals/interval-core';
import {
  END_ITERATION,
  EXCLUDE_END_DATE,
  EXCLUDE_START_DATE,
  isBounded,
  type PeriodState,
  RECURRENCES_FILTER,
} from './period-state';

/** The most dates in a row that the filters may refuse. */
export const NEXT_MAX_ATTEMPTS = 1000;
/** The most steps that may lead away from the end date. */
export const END_MAX_ATTEMPTS = 10_000;
/** A spread looks like any loop from here, so only a limit keeps it from filling the memory. */
const MAX_ENDLESS_DATES = 2_000_000;

export const ONE_DAY: Duration = { ...NO_DURATION, days: 1 };

type Verdict = boolean | typeof END_ITERATION;

/** The period as a cursor sees it. The state is read at each step, so changes take effect at once. */
export interface CursorSource {
  readonly period: object;
  state(): PeriodState;
  dateAt(time: ZonedTime): CarbonInterface;
}

/** 1 if the period runs forward, -1 if backward. */
export function directionOf({ interval }: PeriodState): number {
  if (interval === null) return 1;
  const duration = interval[DURATION];
  return (hasCustomStep(interval) ? duration.inverted : totalMicros(duration) < 0) ? -1 : 1;
}

function footingAfter(source: CursorSource, from: Footing, sign: number): Footing {
  const { interval, dateSettings } = source.state();
  if (interval && hasCustomStep(interval))
    return footingAt(movedByAny(source.dateAt(from.time), sign, [interval]));
  return takeStep(
    from,
    interval?.[DURATION] ?? ONE_DAY,
    sign,
    rulesOf(dateSettings),
    interval?.[ORIGIN].monthEnd,
  );
}

/** The time one step after (`sign` 1) or before (-1). */
export const stepFrom = (source: CursorSource, time: ZonedTime, sign: number): ZonedTime =>
  footingAfter(source, footingAt(time), sign).time;

/** A place in the iteration of a period. */
export class Cursor {
  /** How many dates came before this one. */
  key = 0;
  /** How many steps it has taken, those to refused dates too. */
  steps = 0;
  /** The current date, or the one that ended the iteration. */
  at!: Footing;
  private verdict!: Verdict;
  private judgedUnder!: PeriodState;
  private stepsBack = 0;

  constructor(private readonly source: CursorSource) {
    const { start, options } = source.state();
    const first = footingAt(start);
    this.goToAccepted(options & EXCLUDE_START_DATE ? this.step(first) : first);
  }

  /** The current date, or `null` after the last. As in PHP, it is judged again once the period has changed. */
  get time(): ZonedTime | null {
    if (this.judgedUnder !== this.source.state()) this.verdict = this.judge(this.at.time);
    return this.verdict === true ? this.at.time : null;
  }

  next(): void {
    const state = this.source.state();
    if (this.verdict === END_ITERATION && this.judgedUnder === state) return;
    if (++this.key >= MAX_ENDLESS_DATES && !isBounded(state)) {
      throw new UnreachableError(
        `The period has not ended after ${MAX_ENDLESS_DATES} dates. Give it an end date or a number of recurrences.`,
      );
    }
    this.goToAccepted(this.step(this.at));
  }

  private step(from: Footing): Footing {
    const next = footingAfter(this.source, from, 1);
    this.steps++;
    const state = this.source.state();
    const moved = next.time.compare(from.time);
    const leadsAway =
      state.end !== null && moved * directionOf(state) < 0 && ++this.stepsBack > END_MAX_ATTEMPTS;
    if (moved === 0 || leadsAway) refuseStandstill();
    return next;
  }

  private goToAccepted(from: Footing): void {
    for (let at = from, attempts = 0; attempts < NEXT_MAX_ATTEMPTS; at = this.step(at), attempts++) {
      this.at = at;
      this.verdict = this.judge(at.time);
      // A filter may have changed the period, and must not be asked about this date again.
      this.judgedUnder = this.source.state();
      if (this.verdict) return;
    }
    throw new UnreachableError(
      `The filters refused ${NEXT_MAX_ATTEMPTS} dates in a row. Loosen them, or use a larger step.`,
    );
  }

  private judge(time: ZonedTime): Verdict {
    const state = (this.judgedUnder = this.source.state());
    for (const entry of state.filters) {
      const filter = entry[0];
      if (typeof filter === 'function') {
        const verdict = filter(this.source.dateAt(time), this.key, this.source.period);
        if (verdict === END_ITERATION || !verdict) return verdict === END_ITERATION ? verdict : false;
      } else if (
        filter === END_ITERATION ||
        (filter === RECURRENCES_FILTER ? this.key >= (state.recurrences ?? Infinity) : isPastEnd(state, time))
      ) {
        return END_ITERATION;
      }
    }
    return true;
  }
}

export function isPastEnd(state: PeriodState, time: ZonedTime): boolean {
  if (state.end === null) return false;
  const beyond = time.compare(state.end) * directionOf(state);
  return state.options & EXCLUDE_END_DATE ? beyond >= 0 : beyond > 0;
}
