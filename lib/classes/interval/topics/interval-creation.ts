import { type Cast, type Castable, castTo } from '../../../support/cast';
import type { Numeric } from '../../../support/numbers';
import { isPlainObject } from '../../../support/objects';
import { toText } from '../../../support/text';
import { Translator } from '../../../text/locale/translator';
import { readDurationFormat } from '../../../text/spans/duration-pattern';
import { findDuration, readDuration, readRelativeDuration } from '../../../text/spans/duration-words';
import type { HumanOptions } from '../../../text/spans/human-options';
import { differenceSkipping } from '../../../text/spans/humanize';
import { readLocaleDuration } from '../../../text/spans/locale-duration';
import { readPhpInterval } from '../../../text/stored/php-interval';
import { findUnit, MONTH, type UnitName, YEAR } from '../../../values/calendar/units';
import { durationFromObject, type UnitAmounts } from '../../../values/duration/amounts';
import { type Duration, DURATION, NO_DURATION } from '../../../values/duration/duration';
import { type ForeignDuration, readForeignDuration } from '../../../values/duration/foreign-duration';
import { settled } from '../../../values/time/zoned-time';
import type { CarbonInterface } from '../../carbon/carbon';
import { type DateInput, isCarbon, settingsOf } from '../../carbon/internals/date-core';
import { readDate, readDateIn } from '../../carbon/internals/date-input';
import type { Step } from '../../carbon/internals/date-moves';
import { type IntervalInput, isInterval } from '../../carbon/internals/duration-input';
import { toDuration } from '../../carbon/internals/interval-input';
import { creationZone } from '../../configuration/ambient';
import { handedOn } from '../../configuration/class-defaults';
import { type ConfigurableClass, construct, SETTINGS } from '../../configuration/configurable';
import type { Interval } from '../../configuration/edition';
import { sharedSettings } from '../../configuration/settings';
import { clampedInterval } from '../internals/clamped-interval';
import {
  buildInterval,
  durationSkipping,
  inputs,
  type IntervalArguments,
  IntervalCore,
} from '../internals/interval-core';

function fromInput<T extends IntervalCore>(
  Class: ConfigurableClass<T>,
  input: string,
  duration: Duration,
): T {
  const interval = buildInterval(Class, duration);
  inputs.set(interval, input);
  return interval;
}

/** The ways to make an interval. Called on a subclass, they make an instance of it. */
export abstract class IntervalCreation extends IntervalCore {
  /**
   * The same as the constructor.
   * @example CarbonInterval.create(1, 0, 3, 2) // 1 year 3 weeks 2 days
   */
  static create<T extends IntervalCore>(this: ConfigurableClass<T>, ...args: IntervalArguments): T {
    return construct(this, args);
  }

  /**
   * Reads numbers with units, long or short, or ISO 8601. Empty text is an empty interval.
   * @example CarbonInterval.fromString('2h 30m')
   */
  static fromString<T extends IntervalCore>(this: ConfigurableClass<T>, text: string): T {
    return fromInput(this, text, toText(text, 'interval').trim() ? readDuration(text) : NO_DURATION);
  }

  /** Reads a relative phrase of the date grammar, such as `'2 weeks ago'`. */
  static createFromDateString<T extends IntervalCore>(this: ConfigurableClass<T>, text: string): T {
    return fromInput(this, text, readRelativeDuration(text));
  }

  /**
   * Reads text by format letters, each of which takes a number of any size.
   * @example CarbonInterval.createFromFormat('H:i', '100:30')
   */
  static createFromFormat<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    format: string,
    text: string,
  ): T {
    return fromInput(this, text, readDurationFormat(format, text));
  }

  /** Reads numbers with units in another language, by default the global one: `'5 jours 4 heures'`. */
  static parseFromLocale<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    text: string,
    locale?: string | null,
  ): T {
    return fromInput(this, text, readLocaleDuration(text, Translator.get(locale)));
  }

  /** A copy of an interval as this class. With `skipCopy`, an instance of this class is returned as it is. */
  static instance<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    interval: IntervalInput,
    skip?: HumanOptions['skip'],
    skipCopy = false,
  ): T {
    if (skipCopy && interval instanceof this) return interval;
    const copy = construct(this, [interval]);
    copy[DURATION] = durationSkipping(copy, skip);
    return copy;
  }

  /** An interval of a number of units. */
  static make<T extends IntervalCore>(this: ConfigurableClass<T>, value: Numeric, unit: UnitName): T;
  /** An interval from another, from amounts or from a custom step. */
  static make<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    value: Interval | UnitAmounts | Step<CarbonInterface>,
    unit?: null,
    skipCopy?: boolean,
  ): T;
  /** An interval from text in any notation or from PHP's JSON of one, or `null` if the value is not one. */
  static make<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    value: unknown,
    unit?: UnitName | null,
    skipCopy?: boolean,
  ): T | null;
  static make<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    value: unknown,
    unit?: UnitName | null,
    skipCopy = false,
  ): T | null {
    if (unit != null) return buildInterval(this, durationFromObject({ [unit]: value }));
    if (skipCopy && value instanceof this) return value;
    const stored = readPhpInterval(value);
    if (stored)
      return buildInterval(this, typeof stored === 'string' ? readRelativeDuration(stored) : stored);
    if (isInterval(value) || isPlainObject(value) || typeof value === 'function')
      return construct(this, [value]);
    if (typeof value !== 'string') return null;
    const duration = findUnit(value) ? toDuration(value) : findDuration(value);
    return duration ? fromInput(this, value, duration) : null;
  }

  /**
   * An interval from a duration of Temporal, Luxon or date-fns, or from an interval in any form.
   * @example CarbonInterval.from(Temporal.Duration.from('P1DT2H'))
   */
  static from<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    value: ForeignDuration | IntervalCore | UnitAmounts | string,
  ): T {
    if (isInterval(value)) return construct(this, [value]);
    return buildInterval(this, readForeignDuration(value) ?? toDuration(value));
  }

  /** The interval from one date to another, by default now. It remembers both. */
  static diff<T extends IntervalCore>(
    this: ConfigurableClass<T>,
    start: DateInput,
    end?: DateInput,
    absolute = false,
    skip?: HumanOptions['skip'],
  ): T {
    const from = readDateIn(start);
    const to = readDate(end, creationZone(), isCarbon(start) ? settingsOf(start) : undefined);
    const duration = differenceSkipping(from, to, skip);
    const interval = buildInterval(this, absolute ? { ...duration, inverted: false } : duration, {
      ends: [settled(from), settled(to)],
    });
    interval[SETTINGS] = sharedSettings(isCarbon(start) ? handedOn(settingsOf(start)) : interval[SETTINGS]);
    return interval;
  }

  /** A month that lands on that day, or on the last day of a shorter month. */
  static monthWithAnchorDay<T extends IntervalCore>(this: ConfigurableClass<T>, day: Numeric): T {
    return clampedInterval(this, MONTH, day ?? NaN);
  }

  /** A month that stops at the end of a short month. */
  static monthNoOverflow<T extends IntervalCore>(this: ConfigurableClass<T>): T {
    return clampedInterval(this, MONTH);
  }

  /** A year that lands on that day, or on the last day of a shorter month. */
  static yearWithAnchorDay<T extends IntervalCore>(this: ConfigurableClass<T>, day: Numeric): T {
    return clampedInterval(this, YEAR, day ?? NaN);
  }

  /** A year that takes February 29 to February 28. */
  static yearNoOverflow<T extends IntervalCore>(this: ConfigurableClass<T>): T {
    return clampedInterval(this, YEAR);
  }

  /** A copy with the same class, settings and ends. */
  copy(): this {
    return Object.assign(Reflect.construct(this.constructor, []), this);
  }

  /** The same as `copy`. */
  clone(): this {
    return this.copy();
  }

  /** A copy as another class: a subclass, or any class with a static `instance` method. */
  cast<Target extends Castable>(Class: Target): Cast<Target> {
    return castTo(Class, this);
  }

  /** The text or the amounts that the interval was made from, or `null`. */
  original(): unknown {
    return inputs.get(this) ?? null;
  }
}
