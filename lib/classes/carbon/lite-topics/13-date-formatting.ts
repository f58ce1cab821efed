import { context } from '../../../support/context';
import { quote, UnknownUnitError } from '../../../support/errors';
import { defineMethod, INSPECT } from '../../../support/objects';
import { formatIsoInstant, formatPhp } from '../../../text/format/format-php';
import { singularOf } from '../../../values/calendar/units';
import { UTC } from '../../../values/zone/zone';
import { needsMainEntry } from '../internals/abilities';
import { type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { DateConstants } from './01-date-constants';
import { DateDifference } from './12-date-difference';

/** The smallest unit that a time of day shows. */
export type TimePrecision = 'minute' | 'second' | 'millisecond' | 'microsecond' | 'm' | 'ms' | 'µs';

const TIME_FORMATS = new Map([
  ['minute', 'H:i'],
  ['second', 'H:i:s'],
  ['millisecond', 'H:i:s.v'],
  ['m', 'H:i:s.v'],
  ['microsecond', 'H:i:s.u'],
  ['µ', 'H:i:s.u'],
]);

export function timeFormatOf(precision: string): string {
  const format = TIME_FORMATS.get(singularOf(precision));
  if (format) return format;
  throw new UnknownUnitError(
    `Unknown precision ${quote(precision)}. Use minute, second, millisecond or microsecond.`,
  );
}

/** The fixed formats are for machines, so they pass over the `formatFunction` setting. */
const raw = (date: DateCore, format: string): string => formatPhp(timeOf(date), format);
const rawUtc = (date: DateCore, format: string): string => formatPhp(timeOf(date).inZone(UTC), format);

/** Dates as text, in their own zone. */
export abstract class DateFormatting extends DateDifference {
  /**
   * Formats with PHP's letters, in English.
   * @example date.format('l j F Y, H:i T') // 'Friday 15 June 2018, 17:34 CEST'
   */
  format(format: string): string {
    const formatFunction = settingsOf(this).formatFunction ?? context().formatFunction;
    if (formatFunction === undefined) return raw(this, format);
    const method = typeof formatFunction === 'string' ? Reflect.get(this, formatFunction) : formatFunction;
    return Reflect.apply(
      (method as () => string) ?? needsMainEntry('format function', formatFunction),
      this,
      [format],
    );
  }

  /** Like `format`, whatever the `formatFunction` setting says. */
  rawFormat(format: string): string {
    return raw(this, format);
  }

  /** `'1975-12-25'`. Unlike Date's, it is in the date's own zone. */
  override toDateString(): string {
    return raw(this, 'Y-m-d');
  }

  /** `'14:15:16'`. Unlike Date's, it is in the date's own zone. */
  override toTimeString(precision: TimePrecision = 'second'): string {
    return raw(this, timeFormatOf(precision));
  }

  /** `'1975-12-25 14:15:16'`. */
  toDateTimeString(precision: TimePrecision = 'second'): string {
    return raw(this, `Y-m-d ${timeFormatOf(precision)}`);
  }

  /** `'1975-12-25T14:15:16'`, as `<input type="datetime-local">` takes it. */
  toDateTimeLocalString(precision: TimePrecision = 'second'): string {
    return raw(this, `Y-m-d\\T${timeFormatOf(precision)}`);
  }

  /** `'1975-12-25T19:15:16Z'`, in UTC. */
  toIso8601ZuluString(precision: TimePrecision = 'second'): string {
    return rawUtc(this, `Y-m-d\\T${timeFormatOf(precision)}\\Z`);
  }

  /** Date's own, in UTC with three digits. With `true`, PHP's: the date's offset and six digits. */
  override toISOString(keepOffset = false): string {
    return keepOffset === true ? formatIsoInstant(timeOf(this), 'P') : super.toISOString();
  }

  /** `'1975-12-25T14:15:16-05:00'`, or with milliseconds if `extended`. */
  toRfc3339String(extended = false): string {
    return raw(this, extended ? DateConstants.RFC3339_EXTENDED : DateConstants.RFC3339);
  }

  /** `'Thu, 25 Dec 1975 19:15:16 GMT'`, for HTTP headers. */
  toRfc7231String(): string {
    return rawUtc(this, DateConstants.RFC7231);
  }

  /** PHP's string cast: `Y-m-d H:i:s`, or the `toStringFormat` setting. As a number it is `getTime()`. */
  override [Symbol.toPrimitive](hint: 'default' | 'string'): string;
  /** As a number, a date is its `getTime()`. */
  override [Symbol.toPrimitive](hint: 'number'): number;
  /** The string cast, or the time value for the hint `'number'`. */
  override [Symbol.toPrimitive](hint: string): string | number;
  override [Symbol.toPrimitive](hint: string): string | number {
    const ms = this.getTime();
    if (hint === 'number') return ms;
    if (Number.isNaN(ms)) return this.toString();
    const format =
      settingsOf(this).toStringFormat ?? context().toStringFormat ?? DateConstants.DEFAULT_TO_STRING_FORMAT;
    return typeof format === 'string' ? raw(this, format) : String(format(this));
  }

  /** What `console.log` shows: the class, the local time, the offset and the zone. */
  [INSPECT](): string {
    const text = Number.isNaN(this.getTime()) ? this.toString() : raw(this, 'Y-m-d H:i:s.u P e');
    return `${this.constructor.name} ${text}`;
  }
}

/** The formats that take no argument. */
export interface DateFormatting {
  /** `'Dec 25, 1975'`. */
  toFormattedDateString(): string;
  /** `'Thu, Dec 25, 1975'`. */
  toFormattedDayDateString(): string;
  /** `'Thu, Dec 25, 1975 2:15 PM'`. */
  toDayDateTimeString(): string;
  /** `'1975-12-25T14:15:16-05:00'`. */
  toIso8601String(): string;
  /** `'1975-12-25T14:15:16-05:00'`. */
  toAtomString(): string;
  /** `'1975-12-25T14:15:16-05:00'`. */
  toW3cString(): string;
  /** `'Thursday, 25-Dec-1975 14:15:16 EST'`. */
  toCookieString(): string;
  /** `'Thu, 25 Dec 75 14:15:16 -0500'`. */
  toRfc822String(): string;
  /** `'Thursday, 25-Dec-75 14:15:16 EST'`. */
  toRfc850String(): string;
  /** `'Thu, 25 Dec 75 14:15:16 -0500'`. */
  toRfc1036String(): string;
  /** `'Thu, 25 Dec 1975 14:15:16 -0500'`. */
  toRfc1123String(): string;
  /** `'Thu, 25 Dec 1975 14:15:16 -0500'`. */
  toRfc2822String(): string;
  /** `'Thu, 25 Dec 1975 14:15:16 -0500'`. */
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
    return raw(this, format);
  });
}
