import { type Cast, type Castable, castTo } from '../../../support/cast';
import { context } from '../../../support/context';
import { attempt } from '../../../support/errors';
import { isPlainObject } from '../../../support/objects';
import { formatIsoInstant } from '../../../text/format/format-php';
import { Translator } from '../../../text/locale/translator';
import {
  type PhpDateState,
  serializeTime,
  stateOf,
  timeFromState,
  unserializeTime,
} from '../../../text/stored/php-serialization';
import { UTC } from '../../../values/zone/zone';
import { ambientSettings } from '../../configuration/ambient';
import { checkSetting } from '../../configuration/settings-input';
import type { CarbonTimeZone } from '../../time-zone/carbon-time-zone';
import { build, type DateClass, type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { timeFormatOf, type TimePrecision } from '../lite-topics/13-date-formatting';
import { customJson } from '../lite-topics/14-date-copies';
import { DateWords } from './24-date-words';

/** The result of `toArray` and `toObject`. */
export interface DateObject extends Record<
  'year' | 'month' | 'day' | 'dayOfWeek' | 'dayOfYear' | 'hour' | 'minute' | 'second' | 'micro' | 'timestamp',
  number
> {
  /** The date as `Y-m-d H:i:s`. */
  formatted: string;
  /** The zone. */
  timezone: CarbonTimeZone;
}

/** Other classes, PHP's stored forms, and the global forms of the string cast and JSON. */
export abstract class DateConversion extends DateWords {
  /** Reads what `serialize()` wrote, here or in PHP, or PHP's `{ date, timezone_type, timezone }`. It builds nothing but this class. */
  static fromSerialized<T extends DateCore>(this: DateClass<T>, value: string | PhpDateState): T {
    if (isPlainObject(value)) return build(this, timeFromState(value));
    const { time, locale } = unserializeTime(value as string);
    // A locale that this runtime lacks must not cost the date.
    const translator = locale ? attempt(() => Translator.get(locale)) : undefined;
    return build(this, time, translator && { ...ambientSettings(), translator });
  }

  /** PHP's name for reading `{ date, timezone_type, timezone }`. */
  static __set_state<T extends DateCore>(this: DateClass<T>, state: PhpDateState): T {
    return build(this, timeFromState(state));
  }

  /** The format of a time of day down to a unit: `'minute'` gives `'H:i'`. */
  static getTimeFormatByPrecision(precision: TimePrecision): string {
    return timeFormatOf(precision);
  }

  /** Sets the format, or a function that gives the text, of every date's string cast. */
  static setToStringFormat<T>(this: DateClass<T>, format: string | ((date: T) => string) | null): void {
    checkSetting('toStringFormat', format);
    context().toStringFormat = format ?? undefined;
  }

  /** Goes back to `Y-m-d H:i:s` for string casts. */
  static resetToStringFormat(): void {
    context().toStringFormat = undefined;
  }

  /** Sets the format, or a function that gives the value, of every date in JSON. `null` goes back to Date's. */
  static serializeUsing<T>(this: DateClass<T>, format: string | ((date: T) => unknown) | null): void {
    checkSetting('toJsonFormat', format);
    context().toJsonFormat = format ?? undefined;
  }

  /** A copy as another class: a subclass, `Date`, or any class with a static `instance` method. */
  cast<Target extends Castable>(Class: Target): Cast<Target> {
    return castTo(Class, this);
  }

  /** The main properties in a plain object. */
  toObject(): DateObject {
    const {
      year,
      month,
      day,
      dayOfWeek,
      dayOfYear,
      hour,
      minute,
      second,
      microsecond: micro,
      timestamp,
    } = timeOf(this);
    return {
      year,
      month,
      day,
      dayOfWeek,
      dayOfYear,
      hour,
      minute,
      second,
      micro,
      timestamp,
      formatted: this.toDateTimeString(),
      timezone: this.getTimezone(),
    };
  }

  /** The same as `toObject`, since PHP's associative arrays are objects here. */
  toArray(): DateObject {
    return this.toObject();
  }

  /** PHP's JSON: UTC with six digits, unless `serializeUsing` or the `toJsonFormat` setting gives something else. */
  jsonSerialize(): unknown {
    const custom = customJson(this);
    return custom ? custom.value : formatIsoInstant(timeOf(this).inZone(UTC), 'p');
  }

  /** PHP's `{ date, timezone_type, timezone }`, which `fromSerialized` reads back. */
  toState(): PhpDateState {
    return stateOf(timeOf(this));
  }

  /** The text of PHP's `serialize()`, with the zone, the microseconds and the locale. */
  serialize(): string {
    const className = `Carbon\\Carbon${this.isMutable() ? '' : 'Immutable'}`;
    return serializeTime(timeOf(this), className, settingsOf(this).translator?.getLocale());
  }
}
