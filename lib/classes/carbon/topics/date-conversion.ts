import { type Cast, type Castable, castTo } from '../../../support/cast';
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
import { type CarbonTimeZone, timeZoneOf } from '../../time-zone/carbon-time-zone';
import { build, type DateClass, type DateCore, settingsOf, timeOf, zoneOf } from '../internals/date-core';
import { customJson, timeFormatOf, type TimePrecision } from '../internals/date-text';
import { DateFormatting } from './date-formatting';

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

/** Other classes, and PHP's stored forms. */
export abstract class DateConversion extends DateFormatting {
  /** The format that keeps every digit of a wall time. */
  static readonly MOCK_DATETIME_FORMAT = 'Y-m-d H:i:s.u';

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
      timezone: timeZoneOf(zoneOf(this)),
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
