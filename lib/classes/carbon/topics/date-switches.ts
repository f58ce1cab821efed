import { context } from '../../../support/context';
import { InvalidArgumentError, quote } from '../../../support/errors';
import { isNumeric, mod, toInteger, toIntegerIn } from '../../../support/numbers';
import { Translator } from '../../../text/locale/translator';
import { toWeekday, toWeekend } from '../../../values/calendar/calendar-enums';
import { DAY_NAMES } from '../../../values/calendar/english-names';
import { timeFromFields } from '../../../values/time/time-creation';
import { EDITION } from '../../configuration/edition';
import { checkSetting } from '../../configuration/settings-input';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { build, type DateClass, type DateCore } from '../internals/date-core';
import { creationContext, type FieldInput, withLowest } from '../internals/date-creators';
import { defaultWeekEnd, defaultWeekStart, localeWeek, type WeekdayInput } from '../internals/week-rules';
import { DateBasics } from './date-basics';

function toSwitch(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new InvalidArgumentError(`A switch must be true or false, not ${quote(value)}.`);
}

/** As in PHP, a number wraps around: -1 is Saturday. */
function toWeekEdge(day: WeekdayInput): number | undefined {
  if (day === 'auto') return undefined;
  return toWeekday(isNumeric(day) ? mod(toInteger(day, 'day of the week'), 7) : day);
}

/** The global switches. They reach every date in the process, or in the scope in which they are called. */
export abstract class DateSwitches extends DateBasics {
  /** Leaves the first or last day of the week to the locale. */
  static readonly WEEK_DAY_AUTO = 'auto';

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
    context().weekStartsAt = toWeekEdge(day);
  }

  /** The last day of the week in a locale, or for dates that have none. */
  static getWeekEndsAt(locale?: string | null): number {
    return locale ? (this.getWeekStartsAt(locale) + 6) % 7 : defaultWeekEnd();
  }

  /** Sets the day that `endOfWeek` goes to on dates without a locale. `'auto'` is the day before the first. */
  static setWeekEndsAt(day: WeekdayInput): void {
    context().weekEndsAt = toWeekEdge(day);
  }

  /** The hour of `midDay()` and `isMidday()`. */
  static getMidDayAt(): number {
    return context().midDayAt;
  }

  /** Sets the hour of `midDay()` and `isMidday()`. */
  static setMidDayAt(hour: number): void {
    context().midDayAt = toIntegerIn(hour, 'hour', 0, 23);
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
}
