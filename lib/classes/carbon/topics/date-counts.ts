/** PHP's constants for how many of one unit make another. */
export abstract class DateCounts {
  /** The years in a millennium. */
  static readonly YEARS_PER_MILLENNIUM = 1000;
  /** The years in a century. */
  static readonly YEARS_PER_CENTURY = 100;
  /** The years in a decade. */
  static readonly YEARS_PER_DECADE = 10;
  /** The months in a year. */
  static readonly MONTHS_PER_YEAR = 12;
  /** The months in a quarter. */
  static readonly MONTHS_PER_QUARTER = 3;
  /** The quarters in a year. */
  static readonly QUARTERS_PER_YEAR = 4;
  /** The whole weeks in a year. */
  static readonly WEEKS_PER_YEAR = 52;
  /** The whole weeks in a month. */
  static readonly WEEKS_PER_MONTH = 4;
  /** The days in a common year. */
  static readonly DAYS_PER_YEAR = 365;
  /** The days in a week. */
  static readonly DAYS_PER_WEEK = 7;
  /** The hours in a day. */
  static readonly HOURS_PER_DAY = 24;
  /** The minutes in an hour. */
  static readonly MINUTES_PER_HOUR = 60;
  /** The seconds in a minute. */
  static readonly SECONDS_PER_MINUTE = 60;
  /** The milliseconds in a second. */
  static readonly MILLISECONDS_PER_SECOND = 1000;
  /** The microseconds in a millisecond. */
  static readonly MICROSECONDS_PER_MILLISECOND = 1000;
  /** The microseconds in a second. */
  static readonly MICROSECONDS_PER_SECOND = 1000000;
}
