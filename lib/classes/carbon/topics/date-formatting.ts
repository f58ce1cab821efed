import { context } from '../../../support/context';
import { defineMethod, INSPECT } from '../../../support/objects';
import { formatPhp } from '../../../text/format/format-php';
import { UTC } from '../../../values/zone/zone';
import { type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { formatRaw, timeFormatOf, type TimePrecision } from '../internals/date-text';
import { DateConstants } from './date-constants';

const rawUtc = (date: DateCore, format: string): string => formatPhp(timeOf(date).inZone(UTC), format);

/** Dates as text, in their own zone. */
export abstract class DateFormatting extends DateConstants {
  /**
   * Formats with PHP's letters, in English.
   * @example date.format('l j F Y, H:i T') // 'Friday 12 June 2026, 08:05 CEST'
   */
  format(format: string): string {
    const formatFunction = settingsOf(this).formatFunction ?? context().formatFunction;
    if (formatFunction === undefined) return formatRaw(this, format);
    const method = typeof formatFunction === 'string' ? Reflect.get(this, formatFunction) : formatFunction;
    return Reflect.apply(method as () => string, this, [format]);
  }

  /** Like `format`, whatever the `formatFunction` setting says. */
  rawFormat(format: string): string {
    return formatRaw(this, format);
  }

  /** `'2026-01-08 16:40:05'`. */
  toDateTimeString(precision: TimePrecision = 'second'): string {
    return formatRaw(this, `Y-m-d ${timeFormatOf(precision)}`);
  }

  /** `'2026-01-08T16:40:05'`, as `<input type="datetime-local">` takes it. */
  toDateTimeLocalString(precision: TimePrecision = 'second'): string {
    return formatRaw(this, `Y-m-d\\T${timeFormatOf(precision)}`);
  }

  /** `'2026-01-08T21:40:05Z'`, in UTC. */
  toIso8601ZuluString(precision: TimePrecision = 'second'): string {
    return rawUtc(this, `Y-m-d\\T${timeFormatOf(precision)}\\Z`);
  }

  /** `'2026-01-08T16:40:05-05:00'`, or with milliseconds if `extended`. */
  toRfc3339String(extended = false): string {
    return formatRaw(this, extended ? DateConstants.RFC3339_EXTENDED : DateConstants.RFC3339);
  }

  /** `'Thu, 08 Jan 2026 21:40:05 GMT'`, for HTTP headers. */
  toRfc7231String(): string {
    return rawUtc(this, DateConstants.RFC7231);
  }

  /** What `console.log` shows: the class, the local time, the offset and the zone. */
  [INSPECT](): string {
    const text = Number.isNaN(this.getTime()) ? this.toString() : formatRaw(this, 'Y-m-d H:i:s.u P e');
    return `${this.constructor.name} ${text}`;
  }
}

/** The formats that take no argument. */
export interface DateFormatting {
  /** `'Jan 8, 2026'`. */
  toFormattedDateString(): string;
  /** `'Thu, Jan 8, 2026'`. */
  toFormattedDayDateString(): string;
  /** `'Thu, Jan 8, 2026 4:40 PM'`. */
  toDayDateTimeString(): string;
  /** `'2026-01-08T16:40:05-05:00'`. */
  toIso8601String(): string;
  /** `'2026-01-08T16:40:05-05:00'`. */
  toAtomString(): string;
  /** `'2026-01-08T16:40:05-05:00'`. */
  toW3cString(): string;
  /** `'Thursday, 08-Jan-2026 16:40:05 EST'`. */
  toCookieString(): string;
  /** `'Thu, 08 Jan 26 16:40:05 -0500'`. */
  toRfc822String(): string;
  /** `'Thursday, 08-Jan-26 16:40:05 EST'`. */
  toRfc850String(): string;
  /** `'Thu, 08 Jan 26 16:40:05 -0500'`. */
  toRfc1036String(): string;
  /** `'Thu, 08 Jan 2026 16:40:05 -0500'`. */
  toRfc1123String(): string;
  /** `'Thu, 08 Jan 2026 16:40:05 -0500'`. */
  toRfc2822String(): string;
  /** `'Thu, 08 Jan 2026 16:40:05 -0500'`. */
  toRssString(): string;
}

const FIXED_FORMATS = {
  FormattedDate: 'M j, Y',
  FormattedDayDate: 'D, M j, Y',
  DayDateTime: 'D, M j, Y g:i A',
  Iso8601: DateConstants.ATOM,
  Atom: DateConstants.ATOM,
  W3c: DateConstants.W3C,
  Cookie: DateConstants.COOKIE,
  Rfc822: DateConstants.RFC822,
  Rfc850: DateConstants.RFC850,
  Rfc1036: DateConstants.RFC1036,
  Rfc1123: DateConstants.RFC1123,
  Rfc2822: DateConstants.RFC2822,
  Rss: DateConstants.RSS,
};

for (const [name, format] of Object.entries(FIXED_FORMATS)) {
  defineMethod(DateFormatting.prototype, `to${name}String`, function () {
    return formatRaw(this, format);
  });
}
