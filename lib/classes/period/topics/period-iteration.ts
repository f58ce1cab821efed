import { toCallback } from '../../../support/callback';
import { toInteger } from '../../../support/numbers';
import { checkWork } from '../../../support/work-limit';
import { MAX_TIME } from '../../../values/time/zoned-time';
import { boundAt } from '../internals/bounds';
import { Cursor } from '../internals/cursor';
import { sourceOf, STATE } from '../internals/period-core';
import { extentOf, isEndless, lastTimeOf, listDates } from '../internals/period-extent';
import { activeCursor, PeriodLoop } from '../internals/period-loop';
import { placeOf } from '../internals/period-place';
import { PeriodBounds } from './period-bounds';

/** Going through the dates. They are made one at a time, and each is a new object. */
export abstract class PeriodIteration<Instance extends Date> extends PeriodBounds<Instance> {
  /** The dates, for `for…of` and spread. Changes to the period take effect from the next date on. */
  [Symbol.iterator](): Generator<Instance, void, undefined> {
    return new PeriodLoop(this) as Iterator<Date> as Generator<Instance, void, undefined>;
  }

  /** Moves the cursor to the first date. */
  rewind(): void {
    placeOf(this).cursor = new Cursor(sourceOf(this));
  }

  /** Whether the cursor is on a date. */
  valid(): boolean {
    return activeCursor(this).time !== null;
  }

  /** The position of the cursor from 0, or `null` after the last date. It works inside `for…of` too. */
  key(): number | null {
    return this.valid() ? activeCursor(this).key : null;
  }

  /** The date at the cursor, or `null` after the last. */
  current(): Instance | null {
    const { time } = activeCursor(this);
    return time && boundAt(this, time);
  }

  /** Moves the cursor to the next date. */
  next(): void {
    activeCursor(this).next();
  }

  /** Passes over dates, also inside `for…of`, and tells whether the cursor is still on one. */
  skip(count = 1): boolean {
    const cursor = activeCursor(this);
    for (let left = toInteger(count, 'count'), { steps } = cursor; left > 0 && this.valid(); left--) {
      checkWork(cursor.steps - steps);
      this.next();
    }
    return this.valid();
  }

  /** Whether nothing could stop the iteration before the end of time. */
  isUnfilteredAndEndLess(): boolean {
    const { end, filters } = this[STATE];
    return isEndless(this) || (end?.ms === MAX_TIME && filters.length === 1);
  }

  /** All of the dates. An endless period throws, and so does one of more than 10,000,000 dates. */
  toArray(): Instance[] {
    return listDates(this) as Date[] as Instance[];
  }

  /** The number of dates. An endless period throws. */
  count(): number {
    return extentOf(this).count;
  }

  /** The first date, or `null`. */
  first(): Instance | null {
    const { time } = new Cursor(sourceOf(this));
    return time && boundAt(this, time);
  }

  /** The last date, or `null`. An endless period throws. */
  last(): Instance | null {
    const time = lastTimeOf(this);
    return time ? boundAt(this, time) : null;
  }

  /** Calls a function with each date and its position. */
  forEach(callback: (date: Instance, key: number) => void): void {
    const call = toCallback(callback);
    for (const date of this) call(date, activeCursor(this).key);
  }

  /** What a function makes of each date, one at a time, as in PHP. Spread it for an array. */
  *map<Result>(callback: (date: Instance, key: number) => Result): Generator<Result, void, undefined> {
    const call = toCallback(callback);
    for (const date of this) yield call(date, activeCursor(this).key);
  }
}
