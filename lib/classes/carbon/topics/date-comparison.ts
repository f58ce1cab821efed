import { defineAliases } from '../../../support/aliases';
import { InvalidArgumentError } from '../../../support/errors';
import { truncate } from '../../../support/numbers';
import { elapsedMicros } from '../../../values/time/time-difference';
import { ZonedTime } from '../../../values/time/zoned-time';
import { change, copyOf, type DateCore, type DateInput, resolve, timeOf } from '../internals/date-core';
import { DateBasics } from './date-basics';

function order(date: DateCore, other: DateInput): number {
  if (other === undefined)
    throw new InvalidArgumentError('The date to compare with is missing. Give null for now.');
  return timeOf(date).compare(resolve(date, other));
}

/** The input itself if it has the class of `date`, else a new date of that class. */
function asOwnClass<T extends DateCore>(date: T, input: DateInput | undefined): T {
  return input instanceof date.constructor ? (input as T) : copyOf(date, resolve(date, input));
}

/** Positive if the first of two dates is the farther from `date`. */
function compareDistance(date: DateCore, first: DateCore, second: DateCore): number {
  const distance = (other: DateCore): number => Math.abs(elapsedMicros(timeOf(date), timeOf(other)));
  return distance(first) - distance(second);
}

export interface DateComparison {
  /** The same as `eq`. */
  equalTo(date: DateInput): boolean;
  /** The same as `ne`. */
  notEqualTo(date: DateInput): boolean;
  /** The same as `gt`. */
  greaterThan(date: DateInput): boolean;
  /** The same as `gt`. */
  isAfter(date: DateInput): boolean;
  /** The same as `gte`. */
  greaterThanOrEqualTo(date: DateInput): boolean;
  /** The same as `lt`. */
  lessThan(date: DateInput): boolean;
  /** The same as `lt`. */
  isBefore(date: DateInput): boolean;
  /** The same as `lte`. */
  lessThanOrEqualTo(date: DateInput): boolean;
  /** The same as `between`. */
  isBetween(date1: DateInput, date2: DateInput, equal?: boolean): boolean;
  /** The same as `min`. */
  minimum(date?: DateInput): this;
  /** The same as `max`. */
  maximum(date?: DateInput): this;
}

/** Comparing instants, to the microsecond. Text is read in this date's zone. */
export abstract class DateComparison extends DateBasics {
  /** Whether both are the same instant, whatever their zones. */
  eq(date: DateInput): boolean {
    return order(this, date) === 0;
  }

  /** Whether they are different instants. */
  ne(date: DateInput): boolean {
    return order(this, date) !== 0;
  }

  /** Whether this date is the later one. */
  gt(date: DateInput): boolean {
    return order(this, date) > 0;
  }

  /** Whether this date is the later one, or the same instant. */
  gte(date: DateInput): boolean {
    return order(this, date) >= 0;
  }

  /** Whether this date is the earlier one. */
  lt(date: DateInput): boolean {
    return order(this, date) < 0;
  }

  /** Whether this date is the earlier one, or the same instant. */
  lte(date: DateInput): boolean {
    return order(this, date) <= 0;
  }

  /** Whether this date lies between two others, in either order. With `equal` false, the bounds are outside. */
  between(date1: DateInput, date2: DateInput, equal = true): boolean {
    const sides = order(this, date1) * order(this, date2);
    return equal ? sides <= 0 : sides < 0;
  }

  /** `between`, with the bounds inside. */
  betweenIncluded(date1: DateInput, date2: DateInput): boolean {
    return this.between(date1, date2, true);
  }

  /** `between`, with the bounds outside. */
  betweenExcluded(date1: DateInput, date2: DateInput): boolean {
    return this.between(date1, date2, false);
  }

  /** Whether the date is after now. */
  isFuture(): boolean {
    return this.gt(null);
  }

  /** Whether the date is before now. */
  isPast(): boolean {
    return this.lt(null);
  }

  /** Whether the date is now or later. */
  isNowOrFuture(): boolean {
    return this.gte(null);
  }

  /** Whether the date is now or earlier. */
  isNowOrPast(): boolean {
    return this.lte(null);
  }

  /** The earlier of this date and another, by default now. Neither is changed. */
  min(date?: DateInput): this {
    const other = asOwnClass(this, date);
    return this.lt(other) ? this : other;
  }

  /** The later of this date and another, by default now. Neither is changed. */
  max(date?: DateInput): this {
    const other = asOwnClass(this, date);
    return this.gt(other) ? this : other;
  }

  /** The nearer of two dates; the second in a tie. */
  closest(date1: DateInput, date2: DateInput): this {
    const [first, second] = [asOwnClass(this, date1), asOwnClass(this, date2)];
    return compareDistance(this, first, second) < 0 ? first : second;
  }

  /** The farther of two dates; the second in a tie. */
  farthest(date1: DateInput, date2: DateInput): this {
    const [first, second] = [asOwnClass(this, date1), asOwnClass(this, date2)];
    return compareDistance(this, first, second) > 0 ? first : second;
  }

  /** Moves halfway to another date, by default now. */
  average(date?: DateInput): this {
    const time = timeOf(this);
    const other = resolve(this, date);
    // Whole milliseconds are halved apart, which keeps centuries exact to the microsecond.
    const halfMs = truncate((other.ms - time.ms) / 2);
    const restMicros = (other.ms - time.ms - 2 * halfMs) * 1000 + other.micro - time.micro;
    const towardStart = other.compare(time) > 0 ? Math.floor : Math.ceil;
    return change(this, ZonedTime.at(time.ms + halfMs, time.micro + towardStart(restMicros / 2), time.zone));
  }
}

defineAliases(DateComparison.prototype, {
  eq: 'equalTo',
  ne: 'notEqualTo',
  gt: 'greaterThan isAfter',
  gte: 'greaterThanOrEqualTo',
  lt: 'lessThan isBefore',
  lte: 'lessThanOrEqualTo',
  between: 'isBetween',
  min: 'minimum',
  max: 'maximum',
});
