import { CalendarConstants } from '../../carbon/calendar-constants';

/** PHP's constants, with its names for the letters of an ISO 8601 duration. */
export abstract class IntervalConstants extends CalendarConstants {
  /** For `parts`: no limit. */
  static readonly NO_LIMIT = -1;
  /** The sign of an interval that points forward. */
  static readonly POSITIVE = 1;
  /** The sign of an interval that points backward. */
  static readonly NEGATIVE = -1;
  /** What a duration starts with. */
  static readonly PERIOD_PREFIX = 'P';
  /** The letter of years. */
  static readonly PERIOD_YEARS = 'Y';
  /** The letter of months. */
  static readonly PERIOD_MONTHS = 'M';
  /** The letter of days. */
  static readonly PERIOD_DAYS = 'D';
  /** What the hours and smaller units follow. */
  static readonly PERIOD_TIME_PREFIX = 'T';
  /** The letter of hours. */
  static readonly PERIOD_HOURS = 'H';
  /** The letter of minutes. */
  static readonly PERIOD_MINUTES = 'M';
  /** The letter of seconds. */
  static readonly PERIOD_SECONDS = 'S';
}
