import { InvalidArgumentError } from '../../../support/errors';
import { pad } from '../../../support/numbers';
import { DURATION, isEmptyDuration } from '../../../values/duration/duration';
import { type DurationFields, toDurationFields } from '../../../values/duration/foreign-duration';
import { type IntervalCore, ORIGIN } from '../internals/interval-core';

/** To the durations of other libraries, and to a clock. */
export abstract class IntervalBridges {
  /**
   * Signed fields for Temporal and date-fns. Passed the interval itself, they count its weeks twice.
   * @example CarbonInterval.days(10).invert().toDuration() // { days: -10 }
   */
  toDuration(this: IntervalCore): DurationFields {
    if (this[ORIGIN].step && isEmptyDuration(this[DURATION]))
      throw new InvalidArgumentError('A custom step has no fields. Use convertDate().');
    return toDurationFields(this[DURATION]);
  }

  /** The total hours, then minutes and seconds: `'33:00:04'`, or `'-00:01:30'` backward. A fraction is cut off. */
  toClockString(this: { readonly totalMicroseconds: number }): string {
    const total = Math.trunc(this.totalMicroseconds / 1e6);
    const seconds = Math.abs(total);
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    return (total < 0 ? '-' : '') + parts.map((part) => pad(Math.floor(part))).join(':');
  }
}
