import { STRING_CAST_FORMAT } from '../internals/date-text';
import { DateBasics } from './date-basics';

/** PHP's constants for formats, days and months. */
export abstract class DateConstants extends DateBasics {
  /** Atom: `2026-03-09T08:41:27+00:00`. */
  static readonly ATOM = 'Y-m-d\\TH:i:sP';
  /** HTTP cookies: `Monday, 09-Mar-2026 08:41:27 UTC`. */
  static readonly COOKIE = 'l, d-M-Y H:i:s T';
  /** PHP's ISO 8601, whose offset has no colon: `2026-03-09T08:41:27+0000`. Prefer `ATOM`. */
  static readonly ISO8601 = 'Y-m-d\\TH:i:sO';
  /** ISO 8601 with a signed year: `+2026-03-09T08:41:27+00:00`. */
  static readonly ISO8601_EXPANDED = 'X-m-d\\TH:i:sP';
  /** RFC 822: `Mon, 09 Mar 26 08:41:27 +0000`. */
  static readonly RFC822 = 'D, d M y H:i:s O';
  /** RFC 850: `Monday, 09-Mar-26 08:41:27 UTC`. */
  static readonly RFC850 = 'l, d-M-y H:i:s T';
  /** RFC 1036: `Mon, 09 Mar 26 08:41:27 +0000`. */
  static readonly RFC1036 = 'D, d M y H:i:s O';
  /** RFC 1123: `Mon, 09 Mar 2026 08:41:27 +0000`. */
  static readonly RFC1123 = 'D, d M Y H:i:s O';
  /** HTTP headers: `Mon, 09 Mar 2026 08:41:27 GMT`. It is right only for a date in UTC. */
  static readonly RFC7231 = 'D, d M Y H:i:s \\G\\M\\T';
  /** RFC 2822: `Mon, 09 Mar 2026 08:41:27 +0000`. */
  static readonly RFC2822 = 'D, d M Y H:i:s O';
  /** RFC 3339: `2026-03-09T08:41:27+00:00`. */
  static readonly RFC3339 = 'Y-m-d\\TH:i:sP';
  /** RFC 3339 with milliseconds: `2026-03-09T08:41:27.000+00:00`. */
  static readonly RFC3339_EXTENDED = 'Y-m-d\\TH:i:s.vP';
  /** RSS: `Mon, 09 Mar 2026 08:41:27 +0000`. */
  static readonly RSS = 'D, d M Y H:i:s O';
  /** The W3C's format: `2026-03-09T08:41:27+00:00`. */
  static readonly W3C = 'Y-m-d\\TH:i:sP';
  /** Sunday, as `dayOfWeek` numbers it. */
  static readonly SUNDAY = 0;
  /** Monday, as `dayOfWeek` numbers it. */
  static readonly MONDAY = 1;
  /** Tuesday, as `dayOfWeek` numbers it. */
  static readonly TUESDAY = 2;
  /** Wednesday, as `dayOfWeek` numbers it. */
  static readonly WEDNESDAY = 3;
  /** Thursday, as `dayOfWeek` numbers it. */
  static readonly THURSDAY = 4;
  /** Friday, as `dayOfWeek` numbers it. */
  static readonly FRIDAY = 5;
  /** Saturday, as `dayOfWeek` numbers it. */
  static readonly SATURDAY = 6;
  /** January, as `month` numbers it. */
  static readonly JANUARY = 1;
  /** February, as `month` numbers it. */
  static readonly FEBRUARY = 2;
  /** March, as `month` numbers it. */
  static readonly MARCH = 3;
  /** April, as `month` numbers it. */
  static readonly APRIL = 4;
  /** May, as `month` numbers it. */
  static readonly MAY = 5;
  /** June, as `month` numbers it. */
  static readonly JUNE = 6;
  /** July, as `month` numbers it. */
  static readonly JULY = 7;
  /** August, as `month` numbers it. */
  static readonly AUGUST = 8;
  /** September, as `month` numbers it. */
  static readonly SEPTEMBER = 9;
  /** October, as `month` numbers it. */
  static readonly OCTOBER = 10;
  /** November, as `month` numbers it. */
  static readonly NOVEMBER = 11;
  /** December, as `month` numbers it. */
  static readonly DECEMBER = 12;
  /** The same as `RFC7231`. */
  static readonly RFC7231_FORMAT = 'D, d M Y H:i:s \\G\\M\\T';
  /** The format of a string cast, unless `toStringFormat` is set. */
  static readonly DEFAULT_TO_STRING_FORMAT = STRING_CAST_FORMAT;
  /** The locale until `setLocale` is called. */
  static readonly DEFAULT_LOCALE = 'en';
}
