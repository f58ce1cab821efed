import { context } from '../../../support/context';
import { InvalidArgumentError, quote } from '../../../support/errors';
import { toIntegerIn } from '../../../support/numbers';
import { Translator } from '../../../text/locale/translator';
import { toWeekday, toWeekend } from '../../../values/calendar/calendar-enums';
import { DAY_NAMES } from '../../../values/calendar/english-names';
import { timeFromFields } from '../../../values/time/time-creation';
import { EDITION } from '../../configuration/edition';
import { defaultZone } from '../../global-state/default-zone';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { type CarbonTimeZone, timeZoneOf } from '../../time-zone/carbon-time-zone';
import { build, type DateClass, type DateCore } from '../internals/date-core';
import { defaultWeekEnd, defaultWeekStart, localeWeek, type WeekdayInput } from '../internals/week-rules';
import { creationContext, type FieldInput, withLowest } from '../lite-topics/02-date-creation';
import { DateCopies } from '../lite-topics/14-date-copies';

function toSwitch(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new InvalidArgumentError(`A switch must be true or false, not ${quote(value)}.`);
}

export interface DateSwitches {
  /** The zone. */
  getTimezone(): CarbonTimeZone;
}

/** The global switches. They reach every date in the process, so prefer `settings()` or a `Factory`. */
export abstract class DateSwitches extends DateCopies {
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
  /** Leaves the first or last day of the week to the locale. */
  static readonly WEEK_DAY_AUTO = 'auto';

  /** The zone of dates that are given none. */
  static override getDefaultTimezone(): CarbonTimeZone {
    return timeZoneOf(defaultZone());
  }

  /** Like `create`, but throws on bad input also when strict mode is off. */
  static createStrict<T extends DateCore>(
    this: DateClass<T>,
    year?: FieldInput,
    month?: FieldInput,
    day?: FieldInput,
    hour?: FieldInput,
    minute?: FieldInput,
    second?: FieldInput,
    timezone?: ZoneInput | null,
  ): T {
    return build(
      this,
      timeFromFields(withLowest([year, month, day, hour, minute, second]), creationContext(this, timezone)),
    );
  }

  /** With `false`, unknown names are ignored, and `create…` gives `false` (`null` in `/v3`) for bad input. */
  static useStrictMode(enabled = true): void {
    context().strictMode = toSwitch(enabled);
  }

  /** Whether bad input throws. */
  static isStrictModeEnabled(): boolean {
    return context().strictMode;
  }

  /** With `false`, adding months or quarters stops at the end of a short month. */
  static useMonthsOverflow(overflow = true): void {
    context().monthOverflow = toSwitch(overflow);
  }

  /** Lets months overflow again. */
  static resetMonthsOverflow(): void {
    context().monthOverflow = true;
  }

  /** Whether January 31 plus a month runs on into March. */
  static shouldOverflowMonths(): boolean {
    return context().monthOverflow;
  }

  /** With `false`, adding years to February 29 stops at February 28. */
  static useYearsOverflow(overflow = true): void {
    context().yearOverflow = toSwitch(overflow);
  }

  /** Lets years overflow again. */
  static resetYearsOverflow(): void {
    context().yearOverflow = true;
  }

  /** Whether February 29 plus a year is March 1. */
  static shouldOverflowYears(): boolean {
    return context().yearOverflow;
  }

  /** The English names of the days, Sunday first. */
  static getDays(): string[] {
    return [...DAY_NAMES];
  }

  /** The days that are not weekdays, from 0 for Sunday. */
  static getWeekendDays(): number[] {
    return [...context().weekendDays];
  }

  /** Sets the days that `isWeekend`, `addWeekdays` and their relatives treat as the weekend. */
  static setWeekendDays(days: readonly WeekdayInput[]): void {
    context().weekendDays = toWeekend(days);
  }

  /** The first day of the week in a locale, or for dates that have none. */
  static getWeekStartsAt(locale?: string | null): number {
    return locale ? localeWeek(Translator.get(locale), this[EDITION]).firstDay : defaultWeekStart();
  }

  /** Sets the day that `startOfWeek` goes to on dates without a locale. `'auto'` follows the global locale. */
  static setWeekStartsAt(day: WeekdayInput): void {
    context().weekStartsAt = day === 'auto' ? undefined : toWeekday(day);
  }

  /** The last day of the week in a locale, or for dates that have none. */
  static getWeekEndsAt(locale?: string | null): number {
    return locale ? (this.getWeekStartsAt(locale) + 6) % 7 : defaultWeekEnd();
  }

  /** Sets the day that `endOfWeek` goes to on dates without a locale. `'auto'` is the day before the first. */
  static setWeekEndsAt(day: WeekdayInput): void {
    context().weekEndsAt = day === 'auto' ? undefined : toWeekday(day);
  }

  /** The hour of `midDay()` and `isMidday()`. */
  static getMidDayAt(): number {
    return context().midDayAt;
  }

  /** Sets the hour of `midDay()` and `isMidday()`. */
  static setMidDayAt(hour: number): void {
    context().midDayAt = toIntegerIn(hour, 'hour', 0, 23);
  }
}
