import { build } from '../../classes/carbon/internals/date-core';
import { creationZone } from '../../classes/configuration/ambient';
import type { Family } from '../../classes/configuration/edition';
import { weekendOf } from '../../classes/configuration/settings';
import type { ZoneInput } from '../../classes/time-zone/basic-time-zone';
import { INSPECT } from '../../support/objects';
import { formatPhp } from '../../text/format/format-php';
import { formatStrftime } from '../../text/format/format-strftime';
import { formatTranslated } from '../../text/format/format-translated';
import { Translator } from '../../text/locale/translator';
import { daysInMonth, epochDayOf, isLeapYear, weekdayOf } from '../../values/calendar/civil';
import { ISO_WEEK, weekOf, weekYearOf } from '../../values/calendar/week-numbers';
import { type Carbon2, classesOf, type Made } from '../../twins';
import { type DayFields, fieldsOf, startOfDayIn, toEpochDay, utcMidnight } from './day-values';
import { settingsBeside } from './inherited-settings';

type Locale = string | { locale?: string } | null;

const localeOf = (locale?: Locale): string | null | undefined =>
  typeof locale === 'object' ? locale?.locale : locale;

/** The fields of a day, and its text. They are plain properties, so that deep comparison and deep copies see them. */
export abstract class DayCore<Edition extends Carbon2> implements DayFields {
  /** The year, in which 0 comes before 1. */
  readonly year: number;
  /** From 1 for January. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;

  protected constructor(epochDay: number) {
    ({ year: this.year, month: this.month, day: this.day } = fieldsOf(epochDay));
  }

  /** From 0 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(toEpochDay(this));
  }

  /** From 1 for Monday. */
  get dayOfWeekIso(): number {
    return this.dayOfWeek || 7;
  }

  /** From 1 for January 1. */
  get dayOfYear(): number {
    return toEpochDay(this) - epochDayOf(this.year, 1, 0);
  }

  /** From 1 to 4. */
  get quarter(): number {
    return Math.ceil(this.month / 3);
  }

  /** The length of the month, from 28 to 31. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** The ISO 8601 week, from 1 to 53. */
  isoWeek(): number {
    return weekOf(toEpochDay(this), ISO_WEEK);
  }

  /** The year that the ISO 8601 week belongs to. */
  isoWeekYear(): number {
    return weekYearOf(toEpochDay(this), ISO_WEEK);
  }

  /** Whether the year has a February 29. */
  isLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  /** Whether this is a Saturday or a Sunday, or one of the days of `Carbon.setWeekendDays`. */
  isWeekend(): boolean {
    return weekendOf(settingsBeside(this)).includes(this.dayOfWeek);
  }

  /** Whether this is not a day of the weekend. */
  isWeekday(): boolean {
    return !this.isWeekend();
  }

  /** A new `Carbon` at the start of this day in a zone, by default the default one. */
  toCarbon(timezone?: ZoneInput | null): Made<Edition, 'Carbon'> {
    const start = startOfDayIn(toEpochDay(this), creationZone(timezone));
    return build(classesOf<Family>(this).Carbon, start, settingsBeside(this));
  }

  /**
   * Formats with PHP's letters, in English unless a locale is given.
   * @example date.format('l j F', { locale: 'es' }) // 'lunes 15 enero'
   */
  format(format: string, locale?: Locale): string {
    const [time, name] = [utcMidnight(toEpochDay(this)), localeOf(locale)];
    return name == null ? formatPhp(time, format) : formatTranslated(time, format, Translator.get(name));
  }

  /** Formats with the codes of `strftime`, in English unless a locale is given. */
  strftime(format: string, locale?: Locale): string {
    return formatStrftime(utcMidnight(toEpochDay(this)), format, Translator.get(localeOf(locale) ?? 'en'));
  }

  /** `'2024-01-15'`. */
  toDateString(): string {
    return this.format('x-m-d');
  }

  /** `'2024-01-15 00:00:00'`. */
  toDateTimeString(): string {
    return this.format('x-m-d H:i:s');
  }

  /** `'2024-01-15'`. */
  toString(): string {
    return this.toDateString();
  }

  /** `'2024-01-15'`, which `parse` reads back. */
  toJSON(): string {
    return this.toDateString();
  }

  /** As text, `'2024-01-15'`. As a number, the epoch milliseconds of midnight in UTC, so that `<` and `>` work. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? utcMidnight(toEpochDay(this)).ms : this.toString();
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.toDateString()}`;
  }
}
