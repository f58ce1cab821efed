import { defineAliases } from '../../../support/aliases';
import { totalMicros } from '../../../values/duration/cascade';
import { currentScale } from '../../../values/duration/cascade-factors';
import { addDuration } from '../../../values/duration/duration';
import { UTC } from '../../../values/zone/zone';
import { readDateIn } from '../../carbon/internals/date-input';
import { type IntervalInput, isInterval } from '../../carbon/internals/duration-input';
import { toDuration } from '../../carbon/internals/interval-input';
import { IntervalFields } from './interval-fields';

function lengthOf(interval: IntervalInput): number {
  return isInterval(interval)
    ? interval.totalMicroseconds
    : totalMicros(toDuration(interval, currentScale()));
}

function order(interval: IntervalComparison, other: IntervalInput): number {
  return interval.totalMicroseconds - lengthOf(other);
}

function compareFromNow(first: unknown, second: unknown): number {
  const now = readDateIn(null).inZone(UTC);
  return Math.sign(addDuration(now, toDuration(first), 1).compare(addDuration(now, toDuration(second), 1)));
}

export interface IntervalComparison {
  /** The same as `eq`. */
  equalTo(interval: IntervalInput): boolean;
  /** The same as `ne`. */
  notEqualTo(interval: IntervalInput): boolean;
  /** The same as `gt`. */
  greaterThan(interval: IntervalInput): boolean;
  /** The same as `gte`. */
  greaterThanOrEqualTo(interval: IntervalInput): boolean;
  /** The same as `lt`. */
  lessThan(interval: IntervalInput): boolean;
  /** The same as `lte`. */
  lessThanOrEqualTo(interval: IntervalInput): boolean;
  /** The same as `between`. */
  isBetween(interval1: IntervalInput, interval2: IntervalInput, equal?: boolean): boolean;
}

/** Comparing intervals by their signed total length. */
export abstract class IntervalComparison extends IntervalFields {
  /** -1, 0 or 1, as the first interval leads less far from now, as far or farther. It can sort an array. */
  static compareDateIntervals(first: IntervalInput, second: IntervalInput): number {
    return compareFromNow(first, second);
  }

  /** -1, 0 or 1, as this interval leads less far from now than the other, as far or farther. */
  compare(interval: IntervalInput): number {
    return compareFromNow(this, interval);
  }

  /** Whether both have the same length. */
  eq(interval: IntervalInput): boolean {
    return order(this, interval) === 0;
  }

  /** Whether their lengths differ. */
  ne(interval: IntervalInput): boolean {
    return order(this, interval) !== 0;
  }

  /** Whether this one is longer. */
  gt(interval: IntervalInput): boolean {
    return order(this, interval) > 0;
  }

  /** Whether this one is at least as long. */
  gte(interval: IntervalInput): boolean {
    return order(this, interval) >= 0;
  }

  /** Whether this one is shorter. */
  lt(interval: IntervalInput): boolean {
    return order(this, interval) < 0;
  }

  /** Whether this one is at most as long. */
  lte(interval: IntervalInput): boolean {
    return order(this, interval) <= 0;
  }

  /** Whether the length is from the first interval's to the second's. With `equal` false, the bounds are outside. */
  between(interval1: IntervalInput, interval2: IntervalInput, equal = true): boolean {
    return equal ? this.gte(interval1) && this.lte(interval2) : this.gt(interval1) && this.lt(interval2);
  }

  /** `between`, with the bounds inside. */
  betweenIncluded(interval1: IntervalInput, interval2: IntervalInput): boolean {
    return this.between(interval1, interval2, true);
  }

  /** `between`, with the bounds outside. */
  betweenExcluded(interval1: IntervalInput, interval2: IntervalInput): boolean {
    return this.between(interval1, interval2, false);
  }
}

defineAliases(IntervalComparison.prototype, {
  eq: 'equalTo',
  ne: 'notEqualTo',
  gt: 'greaterThan',
  gte: 'greaterThanOrEqualTo',
  lt: 'lessThan',
  lte: 'lessThanOrEqualTo',
  between: 'isBetween',
});
