import { defineAliases } from '../../../support/aliases';
import { defineMethod } from '../../../support/objects';
import { checkWork } from '../../../support/work-limit';
import { MAX_TIME, ZonedTime } from '../../../values/time/zoned-time';
import type { PeriodBoundChecks } from '../generated/relations';
import { boundAt, type BoundRounding } from '../internals/bounds';
import { Cursor, directionOf, stepFrom } from '../internals/cursor';
import type { PeriodArgument } from '../internals/period-arguments';
import { PeriodCore, type PeriodMoment, readMoment, sourceOf, STATE } from '../internals/period-core';
import { extentOf, isEndless, lastTimeOf } from '../internals/period-extent';
import { EXCLUDE_END_DATE, EXCLUDE_START_DATE, IMMUTABLE, isBounded } from '../internals/period-state';
import { PeriodIteration } from './period-iteration';

/** Another period, or the arguments that make one. */
export type OtherPeriod = [period: PeriodCore] | PeriodArgument[];

type AnyPeriod = PeriodIteration<Date>;

function toPeriod(like: PeriodCore, args: OtherPeriod): AnyPeriod {
  return args[0] instanceof PeriodCore ? (args[0] as AnyPeriod) : Reflect.construct(like.constructor, args);
}

/** The end date, else the last date. */
function endOf(period: PeriodCore): ZonedTime {
  return period[STATE].end ?? lastTimeOf(period) ?? stepFrom(sourceOf(period), period[STATE].start, -1);
}

/** Like `endOf`, but `undefined` for a period that does not end by the horizon, or within the range of `Date`. */
function reachedEndOf(period: PeriodCore, horizon?: ZonedTime): ZonedTime | undefined {
  if (period[STATE].end || isEndless(period)) return period[STATE].end ?? undefined;
  const { count, last } = extentOf(period, Infinity, horizon);
  return count ? last : endOf(period);
}

function includedStartOf(period: PeriodCore): ZonedTime {
  const { start, options } = period[STATE];
  return options & EXCLUDE_START_DATE ? stepFrom(sourceOf(period), start, 1) : start;
}

function includedEndOf(period: PeriodCore): ZonedTime {
  const { end, options } = period[STATE];
  return end && options & EXCLUDE_END_DATE ? stepFrom(sourceOf(period), end, -1) : endOf(period);
}

const compareStart = (period: AnyPeriod, time: ZonedTime): number => period[STATE].start.compare(time);

/** An endless period ends after any time, or before any if it runs backward. */
function compareEnd(period: AnyPeriod, time: ZonedTime): number {
  const direction = directionOf(period[STATE]);
  // Only a filter could end this period, and it need not be asked beyond that time.
  if (!isBounded(period[STATE]) && !isEndless(period)) {
    for (const cursor = new Cursor(sourceOf(period)); cursor.time; cursor.next()) {
      if (cursor.time.compare(time) * direction > 0) return direction;
      checkWork(cursor.steps);
    }
  }
  return reachedEndOf(period, time)?.compare(time) ?? direction;
}

/** The earliest and the latest time of a period, whichever way it runs. `undefined` is without limit. */
function spanOf(period: AnyPeriod, other: AnyPeriod): (ZonedTime | undefined)[] {
  const { start } = period[STATE];
  // Of two that run the same way, each end matters only up to the other's start.
  const { start: otherStart, end: otherEnd } = other[STATE];
  const runsAlike =
    (otherEnd ? Math.sign(otherEnd.compare(otherStart)) : directionOf(other[STATE])) ===
    directionOf(period[STATE]);
  const end = reachedEndOf(period, runsAlike ? otherStart : undefined);
  const direction = end ? end.compare(start) : directionOf(period[STATE]);
  return direction < 0 ? [end, start] : [start, end];
}

function follows(later: AnyPeriod, earlier: AnyPeriod): boolean {
  if (isEndless(earlier)) return false;
  return includedStartOf(later).compare(stepFrom(sourceOf(earlier), includedEndOf(earlier), 1)) === 0;
}

export interface PeriodRelations<Instance extends Date> extends PeriodBoundChecks {
  /** The same as `eq`. */
  equalTo(...period: OtherPeriod): boolean;
  /** The same as `ne`. */
  notEqualTo(...period: OtherPeriod): boolean;
}

/** How a period lies toward dates and other periods. */
export abstract class PeriodRelations<Instance extends Date> extends PeriodIteration<Instance> {
  /** The end date, else the last date. An endless period throws, unless its recurrences are `Infinity`: it then ends with time. */
  calculateEnd(rounding?: BoundRounding): Instance {
    const state = this[STATE];
    if (isEndless(this) && state.recurrences === Infinity)
      return boundAt(this, new ZonedTime(directionOf(state) * MAX_TIME, 0, state.start.zone));
    return boundAt(this, endOf(this), rounding);
  }

  /** The start, or a step after it if it is left out. */
  getIncludedStartDate(): Instance {
    return boundAt(this, includedStartOf(this));
  }

  /** The end, or a step before it if it is left out. */
  getIncludedEndDate(): Instance {
    return boundAt(this, includedEndOf(this));
  }

  /** Whether the start is now or earlier. */
  isStarted(): boolean {
    return this.startsBeforeOrAt();
  }

  /** Whether the end is now or earlier. */
  isEnded(): boolean {
    return this.endsBeforeOrAt();
  }

  /** Whether the period has started and not ended. */
  isInProgress(): boolean {
    return this.isStarted() && !this.isEnded();
  }

  /** Whether a date, by default now, lies between the start and the end. It need not be one of the steps. */
  contains(date?: PeriodMoment): boolean {
    const time = readMoment(this, date);
    const direction = directionOf(this[STATE]);
    const [start, end] = [direction * compareStart(this, time), direction * compareEnd(this, time)];
    return (this.isStartIncluded() ? start <= 0 : start < 0) && (this.isEndIncluded() ? end >= 0 : end > 0);
  }

  /** Whether the periods share some time. Touching at one end is not enough. */
  overlaps(...period: OtherPeriod): boolean {
    const other = toPeriod(this, period);
    const [[start, end], [otherStart, otherEnd]] = [spanOf(this, other), spanOf(other, this)];
    const isBefore = (first?: ZonedTime, second?: ZonedTime): boolean =>
      !first || !second || first.compare(second) < 0;
    return isBefore(start, otherEnd) && isBefore(otherStart, end);
  }

  /** Whether this period starts one step after the other ends. */
  follows(...period: OtherPeriod): boolean {
    return follows(this, toPeriod(this, period));
  }

  /** Whether the other period starts one step after this one ends. */
  isFollowedBy(...period: OtherPeriod): boolean {
    return follows(toPeriod(this, period), this);
  }

  /** Whether either period follows the other. */
  isConsecutiveWith(...period: OtherPeriod): boolean {
    const other = toPeriod(this, period);
    return this.follows(other) || this.isFollowedBy(other);
  }

  /** Whether both have the same start, step and options, and the same end or else the same recurrences. */
  eq(...period: OtherPeriod): boolean {
    const other = toPeriod(this, period);
    const [own, others] = [this[STATE], other[STATE]];
    const sameEnd = own.end
      ? others.end?.compare(own.end) === 0
      : !others.end && own.recurrences === others.recurrences;
    const sameOptions = !((own.options ^ others.options) & ~IMMUTABLE);
    return (
      sameEnd &&
      sameOptions &&
      own.start.compare(others.start) === 0 &&
      this.getDateInterval().eq(other.getDateInterval())
    );
  }

  /** The opposite of `eq`. */
  ne(...period: OtherPeriod): boolean {
    return !this.eq(...period);
  }
}

const prototype: PeriodRelations<Date> = PeriodRelations.prototype;

defineAliases(prototype, { eq: 'equalTo', ne: 'notEqualTo' });

/** The signs of a comparison for which each relation holds. */
const RELATIONS = { Before: [-1], BeforeOrAt: [-1, 0], At: [0], AfterOrAt: [0, 1], After: [1] };

for (const [bound, compare] of Object.entries({ starts: compareStart, ends: compareEnd })) {
  for (const [relation, signs] of Object.entries(RELATIONS)) {
    defineMethod(prototype, bound + relation, function (date?: PeriodMoment) {
      return signs.includes(Math.sign(compare(this, readMoment(this, date))));
    });
  }
}
