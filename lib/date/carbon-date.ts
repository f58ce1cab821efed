import { daysInMonth, epochDayOf, isLeapYear, weekdayOf } from '../calendar/civil';
import { toWeekday } from '../calendar/enums';
import { DAY, MONTH, type UnitInfo, type UnitName, WEEK, YEAR } from '../calendar/units';
import { shiftWeekdays } from '../calendar/weekdays';
import { ISO_WEEK, weekOf, weekYearOf } from '../calendar/weeks';
import { build, readDateIn } from '../carbon/core';
import { type IntervalInput, isInterval, toDuration } from '../carbon/interval-input';
import { defaultWeekEnd, defaultWeekStart, type WeekdayInput } from '../carbon/week-rules';
import { InvalidArgumentError, quote } from '../errors';
import { formatPhp } from '../format/php';
import { formatStrftime } from '../format/strftime';
import { formatTranslated } from '../format/translated';
import { Carbon, CarbonInterval } from '../index';
import { buildInterval } from '../interval/core';
import { Translator } from '../locale/translator';
import { creationZone } from '../state/ambient';
import { switches } from '../state/switches';
import { isDate } from '../support/native-date';
import { isNumeric, type Numeric, toInteger } from '../support/numbers';
import { INSPECT, isPlainObject } from '../support/objects';
import { firstDayOf } from '../time/boundaries';
import type { ZoneInput } from '../zone/carbon-time-zone';
import {
  type DayFields,
  durationBetweenDays,
  fieldsOf,
  isDayFields,
  parseDay,
  readDay,
  readFields,
  shiftDay,
  startOfDayIn,
  toDayUnit,
  toEpochDay,
  unitsBetween,
  utcMidnight,
} from './days';

/** A day as members take it: a `CarbonDate`, its fields, text such as `'2024-01-15'`, or the day of a `Date`. */
export type DayInput = DayFields | Date | string;

/** What `add` and `sub` take: an interval in any form, or a number and a unit. */
export type DayAddArguments = [interval: IntervalInput] | [value: Numeric, unit: UnitName];

type Absolute = boolean | { absolute?: boolean };
type Locale = string | { locale?: string } | null;

/** The `CarbonDate` of an epoch day. */
export const dateOn = (epochDay: number): CarbonDate => new CarbonDate(fieldsOf(epochDay));

const isOn = (absolute?: Absolute): boolean => !!(isPlainObject(absolute) ? absolute.absolute : absolute);
const localeOf = (locale?: Locale): string | null | undefined =>
  typeof locale === 'object' ? locale?.locale : locale;

function moved(date: CarbonDate, direction: number, [first, unit]: DayAddArguments): CarbonDate {
  if (isInterval(first) && first.getStep()) {
    return CarbonDate.fromDate(first.convertDate(date.toCarbon('UTC'), direction < 0));
  }
  const duration = toDuration(isNumeric(first) && unit !== undefined ? { [unit]: first } : first);
  return dateOn(shiftDay(toEpochDay(date), duration, direction));
}

function difference(
  date: CarbonDate,
  other: DayInput | undefined,
  unit: UnitInfo,
  absolute?: Absolute,
): number {
  const count = unitsBetween(toEpochDay(date), readDay(other ?? CarbonDate.today()), unit);
  return isOn(absolute) ? Math.abs(count) : count;
}

/**
 * An immutable calendar day with no time and no zone, for birthdays and due dates.
 * @example new CarbonDate(2024, 1, 15).add({ days: 10 }).format('l, F j') // 'Thursday, January 25'
 */
export class CarbonDate implements DayFields {
  /** The year, in which 0 comes before 1. */
  readonly year: number;
  /** From 1 for January. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;

  /** The month counts from 1. A day that does not exist throws an `InvalidDateError`. */
  constructor(year: number, month: number, day: number);
  /** From fields, strict text, or the day of a `Date`. */
  constructor(date: DayInput);
  constructor(first: number | DayInput, month?: number, day?: number) {
    const fields = fieldsOf(isNumeric(first) ? readFields({ year: first, month, day }) : readDay(first));
    ({ year: this.year, month: this.month, day: this.day } = fields);
    // A subclass has yet to add its own fields.
    if (new.target === CarbonDate) Object.freeze(this);
  }

  /** The current day in a zone, by default the default one. It follows the test clock. */
  static today(timezone?: ZoneInput | null): CarbonDate {
    return dateOn(readDateIn(null, timezone).epochDay);
  }

  /** The day after today. */
  static tomorrow(timezone?: ZoneInput | null): CarbonDate {
    return CarbonDate.today(timezone).addDays(1);
  }

  /** The day before today. */
  static yesterday(timezone?: ZoneInput | null): CarbonDate {
    return CarbonDate.today(timezone).subDays(1);
  }

  /** Some units after today: `CarbonDate.next('week', 2)`. */
  static next(unit: UnitName, count: Numeric = 1): CarbonDate {
    return CarbonDate.today().add({ [toDayUnit(unit).name]: count });
  }

  /** Some units before today: `CarbonDate.previous('month')`. */
  static previous(unit: UnitName, count: Numeric = 1): CarbonDate {
    return CarbonDate.today().sub({ [toDayUnit(unit).name]: count });
  }

  /**
   * Reads a complete, real date as it is written, or by a format of PHP's letters or `strptime`'s codes.
   * @example CarbonDate.parse('2024-01-15'); CarbonDate.parse('15/01/2024', 'd/m/Y')
   */
  static parse(text: string, format?: string | null): CarbonDate {
    return dateOn(parseDay(text, format));
  }

  /** The day of an instant in a zone. Without one, a Carbon is seen from its own and a `Date` from the default. */
  static fromDate(date: Date | number | DayFields, timezone?: ZoneInput | null): CarbonDate {
    if (isDayFields(date)) return new CarbonDate(date);
    if (isDate(date) || typeof date === 'number') return dateOn(readDateIn(date, timezone).epochDay);
    throw new InvalidArgumentError(`Expected a Date, not ${quote(date)}. Read text with CarbonDate.parse().`);
  }

  /** -1, 0 or 1, as the first day comes before, on or after the second. It can sort an array. */
  static compare(first: DayInput, second: DayInput): number {
    return Math.sign(readDay(first) - readDay(second));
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

  /** The whole years from this day to today. */
  get age(): number {
    return this.diffInYears();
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
    return switches.weekendDays.includes(this.dayOfWeek);
  }

  /** Whether this is not a day of the weekend. */
  isWeekday(): boolean {
    return !this.isWeekend();
  }

  /** A day with some fields replaced. One that does not exist throws. */
  replace(fields: Partial<DayFields>): CarbonDate {
    if (isPlainObject(fields) && Object.keys(fields).every((name) => /^(?:year|month|day)$/.test(name))) {
      const { year, month, day }: Partial<DayFields> = fields;
      return new CarbonDate(year ?? this.year, month ?? this.month, day ?? this.day);
    }
    throw new InvalidArgumentError('replace() takes an object with any of year, month and day.');
  }

  /**
   * A later day. Months and years stop at the end of a short month.
   * @example new CarbonDate(2024, 1, 31).add({ months: 1 }) // 2024-02-29
   */
  add(...args: DayAddArguments): CarbonDate {
    return moved(this, 1, args);
  }

  /** An earlier day. Months and years stop at the end of a short month. */
  sub(...args: DayAddArguments): CarbonDate {
    return moved(this, -1, args);
  }

  /** The same as `sub`, as on a Carbon. */
  subtract(...args: DayAddArguments): CarbonDate {
    return this.sub(...args);
  }

  /** Some days later. */
  addDays(days: Numeric = 1): CarbonDate {
    return this.add({ days });
  }

  /** Some days earlier. */
  subDays(days: Numeric = 1): CarbonDate {
    return this.sub({ days });
  }

  /** Some weeks later. */
  addWeeks(weeks: Numeric = 1): CarbonDate {
    return this.add({ weeks });
  }

  /** Some weeks earlier. */
  subWeeks(weeks: Numeric = 1): CarbonDate {
    return this.sub({ weeks });
  }

  /** Some months later, at most on the last day of that month. */
  addMonths(months: Numeric = 1): CarbonDate {
    return this.add({ months });
  }

  /** Some months earlier, at most on the last day of that month. */
  subMonths(months: Numeric = 1): CarbonDate {
    return this.sub({ months });
  }

  /** Some years later. February 29 may become February 28. */
  addYears(years: Numeric = 1): CarbonDate {
    return this.add({ years });
  }

  /** Some years earlier. February 29 may become February 28. */
  subYears(years: Numeric = 1): CarbonDate {
    return this.sub({ years });
  }

  /** Moves by days that are not on the weekend, in constant time. For holidays, use `UsefulDates`. */
  addBusinessDays(days: Numeric): CarbonDate {
    return dateOn(shiftWeekdays(toEpochDay(this), toInteger(days, 'number of days'), switches.weekendDays));
  }

  /** Moves back by days that are not on the weekend. */
  subtractBusinessDays(days: Numeric): CarbonDate {
    return this.addBusinessDays(-toInteger(days, 'number of days'));
  }

  /** The first day of the week, month, quarter, year or larger unit. A week may be given its first day. */
  startOf(unit: UnitName, weekStartsAt?: WeekdayInput | null): CarbonDate {
    const weekStart = toWeekday(weekStartsAt ?? defaultWeekStart());
    return dateOn(firstDayOf(utcMidnight(toEpochDay(this)), toDayUnit(unit), 0, weekStart));
  }

  /** The last day of the week, month, quarter, year or larger unit. A week may be given its last day. */
  endOf(unit: UnitName, weekEndsAt?: WeekdayInput | null): CarbonDate {
    const weekStart = toWeekday(weekEndsAt ?? defaultWeekEnd()) + 1;
    return dateOn(firstDayOf(utcMidnight(toEpochDay(this)), toDayUnit(unit), 1, weekStart) - 1);
  }

  /**
   * The interval from this day to another, by default today. Adding it to this day gives the other.
   * @example new CarbonDate(2024, 1, 15).diff('2024-03-20').forHumans() // '2 months 5 days'
   */
  diff(other?: DayInput, absolute?: Absolute): CarbonInterval {
    const [from, to] = [toEpochDay(this), readDay(other ?? CarbonDate.today())];
    const duration = durationBetweenDays(from, to);
    return buildInterval(CarbonInterval, isOn(absolute) ? { ...duration, inverted: false } : duration, {
      ends: [utcMidnight(from), utcMidnight(to)],
    });
  }

  /** The days from this day to another, by default today; negative if that one is earlier. */
  diffInDays(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, DAY, absolute);
  }

  /** The whole weeks to another day, signed. */
  diffInWeeks(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, WEEK, absolute);
  }

  /** The whole months to another day, signed. */
  diffInMonths(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, MONTH, absolute);
  }

  /** The whole years to another day, signed. */
  diffInYears(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, YEAR, absolute);
  }

  /** -1, 0 or 1, as this day comes before, on or after the other. */
  compare(other: DayInput): number {
    return CarbonDate.compare(this, other);
  }

  /** Whether both are the same day. */
  eq(other: DayInput): boolean {
    return this.compare(other) === 0;
  }

  /** Whether they are different days. */
  ne(other: DayInput): boolean {
    return this.compare(other) !== 0;
  }

  /** Whether this day is earlier. */
  lt(other: DayInput): boolean {
    return this.compare(other) < 0;
  }

  /** Whether this day is earlier or the same. */
  lte(other: DayInput): boolean {
    return this.compare(other) <= 0;
  }

  /** Whether this day is later. */
  gt(other: DayInput): boolean {
    return this.compare(other) > 0;
  }

  /** Whether this day is later or the same. */
  gte(other: DayInput): boolean {
    return this.compare(other) >= 0;
  }

  /** Whether this day lies between two others, given in any order. With `equal` false, they are outside. */
  between(first: DayInput, second: DayInput, equal = true): boolean {
    const product = this.compare(first) * this.compare(second);
    return equal ? product <= 0 : product < 0;
  }

  /** A new `Carbon` at the start of this day in a zone, by default the default one. */
  toCarbon(timezone?: ZoneInput | null): Carbon {
    return build(Carbon, startOfDayIn(toEpochDay(this), creationZone(timezone)));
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
