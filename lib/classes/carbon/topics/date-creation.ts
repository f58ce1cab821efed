import { isDate } from '../../../support/native-date';
import { isNumeric, type Numeric } from '../../../support/numbers';
import { timeFromExactFields, timeFromFields, timeFromTimestamp } from '../../../values/time/time-creation';
import type { Zone } from '../../../values/zone/zone';
import { offsetZone } from '../../../values/zone/zone-lookup';
import { ambientZone, creationZone } from '../../configuration/ambient';
import { EDITION } from '../../configuration/edition';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { build, type DateClass, type DateCore, type DateInput } from '../internals/date-core';
import {
  createFrom,
  type FieldInput,
  midnightIn,
  nowIn,
  parseAs,
  withLowest,
} from '../internals/date-creators';
import { DateBasics } from './date-basics';

function timestampZone(Class: DateClass<unknown>, timezone?: ZoneInput | null): Zone {
  return timezone == null
    ? (ambientZone() ?? Class[EDITION].timestampZone ?? creationZone())
    : creationZone(timezone);
}

/** The statics that make a date. Called on a subclass, they make an instance of it. */
export abstract class DateCreation extends DateBasics {
  /** The current time. Unlike `Date.now()`, it is a date and not a number. */
  static now<T extends DateCore>(this: DateClass<T>, timezone?: ZoneInput | null): T {
    return build(this, nowIn(timezone));
  }

  /** Midnight of the current day. */
  static today<T extends DateCore>(this: DateClass<T>, timezone?: ZoneInput | null): T {
    return build(this, midnightIn(timezone, 0));
  }

  /** Midnight of the next day. */
  static tomorrow<T extends DateCore>(this: DateClass<T>, timezone?: ZoneInput | null): T {
    return build(this, midnightIn(timezone, 1));
  }

  /** Midnight of the previous day. */
  static yesterday<T extends DateCore>(this: DateClass<T>, timezone?: ZoneInput | null): T {
    return build(this, midnightIn(timezone, -1));
  }

  /**
   * Reads an absolute or relative date in PHP's grammar. A zone in the text wins over `timezone`.
   * @example Carbon.parse('last day of next month', 'Europe/Paris')
   */
  static parse<T extends DateCore>(this: DateClass<T>, time?: DateInput, timezone?: ZoneInput | null): T {
    return parseAs(this, time, timezone);
  }

  /** A copy of any date as this class. A native `Date` gets the default zone. */
  static instance<T extends DateCore>(this: DateClass<T>, date: Date | number): T {
    return parseAs(this, date ?? NaN);
  }

  /** A date from a date, text or epoch milliseconds; `null` from empty text, an ISO interval or anything else. */
  static make<T extends DateCore>(this: DateClass<T>, value: Date | number, timezone?: ZoneInput | null): T;
  /** A date from a date, text or epoch milliseconds; `null` from empty text, an ISO interval or anything else. */
  static make<T extends DateCore>(this: DateClass<T>, value: unknown, timezone?: ZoneInput | null): T | null;
  static make<T extends DateCore>(this: DateClass<T>, value: unknown, timezone?: ZoneInput | null): T | null {
    const isDateText = typeof value === 'string' && !/^(?:$|P[\dT]|R\d*\/)/.test(value.trim());
    return isDateText || isDate(value) || typeof value === 'number' ? parseAs(this, value, timezone) : null;
  }

  /**
   * A date from its fields, with January as month 1. A field up to 99 overflows into the next;
   * a field left out takes its lowest value, and `null` its current one.
   * @example Carbon.create(2024, 1, 31, 9, 30)
   */
  static create<T extends DateCore>(
    this: DateClass<T>,
    year?: FieldInput,
    month?: FieldInput,
    day?: FieldInput,
    hour?: FieldInput,
    minute?: FieldInput,
    second?: FieldInput,
    timezone?: ZoneInput | null,
  ): T;
  /** The same as `parse`. */
  static create<T extends DateCore>(this: DateClass<T>, time: string | Date, timezone?: ZoneInput | null): T;
  static create<T extends DateCore>(this: DateClass<T>, ...values: unknown[]): T {
    const [first, second] = values;
    if (isDate(first) || (typeof first === 'string' && !isNumeric(first))) {
      return parseAs(this, first, (values[6] ?? second) as ZoneInput);
    }
    return createFrom(this, values[6] as ZoneInput, (context) => timeFromFields(withLowest(values), context));
  }

  /** Like `create`, but February 30 or a time that the clock skips throws. A field left out takes its current value. */
  static createSafe<T extends DateCore>(
    this: DateClass<T>,
    year: FieldInput = null,
    month: FieldInput = null,
    day: FieldInput = null,
    hour: FieldInput = null,
    minute: FieldInput = null,
    second: FieldInput = null,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) =>
      timeFromExactFields([year, month, day, hour, minute, second], context),
    );
  }

  /** That day at the current time of day. */
  static createFromDate<T extends DateCore>(
    this: DateClass<T>,
    year: FieldInput = null,
    month: FieldInput = null,
    day: FieldInput = null,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) =>
      timeFromFields([year, month, day, null, null, null], context),
    );
  }

  /** That day at midnight. */
  static createMidnightDate<T extends DateCore>(
    this: DateClass<T>,
    year: FieldInput = null,
    month: FieldInput = null,
    day: FieldInput = null,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) => timeFromFields([year, month, day, 0, 0, 0], context));
  }

  /** Today at that time. */
  static createFromTime<T extends DateCore>(
    this: DateClass<T>,
    hour: FieldInput = 0,
    minute: FieldInput = 0,
    second: FieldInput = 0,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) =>
      timeFromFields([null, null, null, hour, minute, second], context),
    );
  }

  /** From seconds since the epoch, with any fraction. Without a zone: the default one, or UTC in `/v3`. */
  static createFromTimestamp<T extends DateCore>(
    this: DateClass<T>,
    timestamp: Numeric,
    timezone?: ZoneInput | null,
  ): T {
    return build(this, timeFromTimestamp(timestamp, 1e6, timestampZone(this, timezone)));
  }

  /** From seconds since the epoch, at the offset `+00:00`. */
  static createFromTimestampUTC<T extends DateCore>(this: DateClass<T>, timestamp: Numeric): T {
    return build(this, timeFromTimestamp(timestamp, 1e6, offsetZone(0)));
  }

  /** From milliseconds since the epoch, with any fraction. Without a zone: the default one, or UTC in `/v3`. */
  static createFromTimestampMs<T extends DateCore>(
    this: DateClass<T>,
    timestamp: Numeric,
    timezone?: ZoneInput | null,
  ): T {
    return build(this, timeFromTimestamp(timestamp, 1e3, timestampZone(this, timezone)));
  }

  /** From milliseconds since the epoch, at the offset `+00:00`. */
  static createFromTimestampMsUTC<T extends DateCore>(this: DateClass<T>, timestamp: Numeric): T {
    return build(this, timeFromTimestamp(timestamp, 1e3, offsetZone(0)));
  }

  /** The first second of the year 1. */
  static minValue<T extends DateCore>(this: DateClass<T>): T {
    return createFrom(this, null, (context) => timeFromFields([1, 1, 1, 0, 0, 0], context));
  }

  /** The last second of the year 9999. */
  static maxValue<T extends DateCore>(this: DateClass<T>): T {
    return createFrom(this, null, (context) => timeFromFields([9999, 12, 31, 23, 59, 59], context));
  }
}
