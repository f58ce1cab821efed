import { INSPECT } from '../../../support/objects';
import { formatDuration } from '../../../text/spans/duration-pattern';
import { type HumanArguments, type HumanOptions, toHumanOptions } from '../../../text/spans/human-options';
import { humanize } from '../../../text/spans/humanize';
import { writeExactIsoDuration, writeIsoDuration } from '../../../text/spans/iso-duration';
import { type Duration, DURATION } from '../../../values/duration/duration';
import { type IntervalInput, isInterval } from '../../carbon/internals/duration-input';
import { toDuration } from '../../carbon/internals/interval-input';
import { SETTINGS, stringFormatOf } from '../../configuration/configurable';
import { type Edition, EDITION, editionOf, humanFlagsOf } from '../../configuration/edition';
import { durationSkipping, IntervalCore, keyOf, totalDaysOf } from '../internals/interval-core';

function specOf(
  { specHasDirection }: Edition,
  duration: Duration,
  fraction: boolean,
  signs: boolean,
): string {
  return (
    (signs && specHasDirection && duration.inverted ? '-' : '') + writeIsoDuration(duration, fraction, signs)
  );
}

/** Intervals as text. */
export abstract class IntervalFormatting extends IntervalCore {
  /** The `spec` of any interval. */
  static getDateIntervalSpec(
    interval: IntervalInput,
    microseconds = false,
    skip?: HumanOptions['skip'],
    withNegatives = false,
  ): string {
    const duration = isInterval(interval) ? durationSkipping(interval, skip) : toDuration(interval);
    return specOf(this[EDITION], duration, microseconds, withNegatives);
  }

  /** PHP's ISO 8601: `'P3DT5H'`. It drops the direction and, unless asked, microseconds and signs; `toJSON` keeps all. */
  spec(microseconds = false, withNegatives = false): string {
    return specOf(editionOf(this), this[DURATION], microseconds, withNegatives);
  }

  /** ISO 8601 with the direction, signs and microseconds, which `make` reads back: `'-PT1.5S'`. */
  toJSON(): string {
    return writeExactIsoDuration(this[DURATION]);
  }

  /**
   * Formats with PHP's `%` codes.
   * @example interval.format('%R%d days, %H:%I') // '+3 days, 05:00'
   */
  format(format: string): string {
    return formatDuration(this[DURATION], format, totalDaysOf(this));
  }

  /**
   * The interval in words, in its locale. `true` as the first argument gives the short form.
   * @example CarbonInterval.make('1h 15m 45s').forHumans({ join: true, parts: 2 }) // '1 hour and 15 minutes'
   */
  forHumans(...args: HumanArguments): string {
    const options = toHumanOptions(args);
    // PHP still takes its older forms, `(short)` and `(syntax, parts)`.
    const [first, second]: unknown[] = args;
    if (typeof first === 'boolean') Object.assign(options, { short: first, syntax: null });
    if (typeof second === 'number') Object.assign(options, { short: false, parts: second });
    return humanize(durationSkipping(this, options.skip), options, {
      translator: this.getLocalTranslator(),
      defaultFlags: humanFlagsOf(editionOf(this), this[SETTINGS]),
    });
  }

  /** The same as `forHumans()`, unless a `toStringFormat` is set. */
  override toString(): string {
    const format = stringFormatOf(this);
    return typeof format === 'function' ? format(this) : format ? this.format(format) : this.forHumans();
  }

  /** What tells this interval from any other, for equality tools, which would else compare its words. */
  override valueOf(): string {
    return keyOf(this);
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.toJSON()}`;
  }
}
