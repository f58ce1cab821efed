import { readDateIn } from '../../classes/carbon/internals/date-input';
import { type IntervalInput, isInterval } from '../../classes/carbon/internals/duration-input';
import { toDuration, withUnit } from '../../classes/carbon/internals/interval-input';
import { type WeekdayInput, weekEndFor, weekStartFor } from '../../classes/carbon/internals/week-rules';
import type { Family } from '../../classes/configuration/edition';
import { weekendOf } from '../../classes/configuration/settings';
import type { ZoneInput } from '../../classes/time-zone/basic-time-zone';
import { bindStatics } from '../../support/bind-statics';
import { InvalidArgumentError, quote } from '../../support/errors';
import { isDate } from '../../support/native-date';
import { isNumeric, type Numeric, toInteger } from '../../support/numbers';
import { isPlainObject } from '../../support/objects';
import { type Carbon2, CLASSES, classesOf, isEntryClass } from '../../twins';
import type { UnitName } from '../../values/calendar/units';
import { shiftWeekdays } from '../../values/calendar/weekdays';
import { firstDayOf } from '../../values/time/time-boundaries';
import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } from '../..';
import { DayComparison } from './day-comparison';
import { type DayInput, isDayFields, parseDay, readDay, readFields, toDayUnit } from './day-input';
import { type DayFields, fieldsOf, shiftDay, toEpochDay, utcMidnight } from './day-values';
import { inheriting, settingsBeside } from './inherited-settings';

/** What `add` and `sub` take: an interval in any form, or a number and a unit. */
export type DayAddArguments = [interval: IntervalInput] | [value: Numeric, unit: UnitName];

/** The classes of one edition, with its day. */
export interface DayClasses extends Family {
  CarbonDate: Pick<typeof CarbonDate, 'today'> & (new (date: DayInput) => CarbonDate);
}

/** The `CarbonDate` of an epoch day, with the settings of the date or day that it was made from. */
export const dateOn = (classes: DayClasses, epochDay: number, source?: unknown): CarbonDate =>
  inheriting(new classes.CarbonDate(fieldsOf(epochDay)), source);

/** Another day of the same edition and settings. */
const dayLike = <Edition extends Carbon2>(date: CarbonDate<Edition>, epochDay: number): CarbonDate<Edition> =>
  dateOn(classesOf(date), epochDay, date) as CarbonDate<Edition>;

function movedDay(date: CarbonDate, direction: number, [first, unit]: DayAddArguments): number {
  if (isInterval(first) && first.getStep())
    return readDay(first.convertDate(date.toCarbon('UTC'), direction < 0));
  return shiftDay(toEpochDay(date), toDuration(withUnit(first, unit)), direction);
}

/**
 * An immutable calendar day with no time and no zone, for birthdays and due dates.
 * @example new CarbonDate(2024, 1, 15).add({ days: 10 }).format('l, F j') // 'Thursday, January 25'
 */
export class CarbonDate<Edition extends Carbon2 = Carbon2> extends DayComparison<Edition> {
  static readonly [CLASSES]: DayClasses = {
    Carbon,
    CarbonImmutable,
    CarbonInterval,
    CarbonPeriod,
    CarbonDate,
  };

  /** The month counts from 1. A day that does not exist throws an `InvalidDateError`. */
  constructor(year: number, month: number, day: number);
  /** From fields, strict text, or the day of a `Date`. */
  constructor(date: DayInput);
  constructor(first: number | DayInput, month?: number, day?: number) {
    super(isNumeric(first) ? readFields({ year: first, month, day }) : readDay(first));
    inheriting(this, first);
    // A subclass has yet to add its own fields.
    if (isEntryClass(new.target)) Object.freeze(this);
  }

  /** The current day in a zone, by default the default one. It follows the test clock. */
  static today(timezone?: ZoneInput | null): CarbonDate {
    return dateOn(this[CLASSES], readDateIn(null, timezone).epochDay);
  }

  /** The day after today. */
  static tomorrow(timezone?: ZoneInput | null): CarbonDate {
    return this[CLASSES].CarbonDate.today(timezone).addDays(1);
  }

  /** The day before today. */
  static yesterday(timezone?: ZoneInput | null): CarbonDate {
    return this[CLASSES].CarbonDate.today(timezone).subDays(1);
  }

  /** Some units after today: `CarbonDate.next('week', 2)`. */
  static next(unit: UnitName, count: Numeric = 1): CarbonDate {
    return this[CLASSES].CarbonDate.today().add({ [toDayUnit(unit).name]: count });
  }

  /** Some units before today: `CarbonDate.previous('month')`. */
  static previous(unit: UnitName, count: Numeric = 1): CarbonDate {
    return this[CLASSES].CarbonDate.today().sub({ [toDayUnit(unit).name]: count });
  }

  /**
   * Reads a complete, real date as it is written, or by a format of PHP's letters or `strptime`'s codes.
   * @example CarbonDate.parse('2024-01-15'); CarbonDate.parse('15/01/2024', 'd/m/Y')
   */
  static parse(text: string, format?: string | null): CarbonDate;
  /** As the callback of `map` or `Array.from`. */
  static parse(text: string, index: number, array?: readonly unknown[]): CarbonDate;
  static parse(text: string, format?: string | number | null): CarbonDate {
    return dateOn(this[CLASSES], parseDay(text, format as string));
  }

  /** The day of an instant in a zone. Without one, a Carbon is seen from its own and a `Date` from the default. */
  static fromDate(date: Date | number | DayFields, timezone?: ZoneInput | null): CarbonDate {
    if (isDayFields(date)) return new this[CLASSES].CarbonDate(date);
    if (isDate(date) || typeof date === 'number')
      return dateOn(this[CLASSES], readDateIn(date, timezone).epochDay, date);
    throw new InvalidArgumentError(`Expected a Date, not ${quote(date)}. Read text with CarbonDate.parse().`);
  }

  /** -1, 0 or 1, as the first day comes before, on or after the second. It can sort an array. */
  static compare(first: DayInput, second: DayInput): number {
    return Math.sign(readDay(first) - readDay(second));
  }

  /** A day with some fields replaced. One that does not exist throws. */
  replace(fields: Partial<DayFields>): CarbonDate<Edition> {
    if (isPlainObject(fields) && Object.keys(fields).every((name) => /^(?:year|month|day)$/.test(name))) {
      const { year, month, day }: Partial<DayFields> = fields;
      return dayLike(
        this,
        readFields({ year: year ?? this.year, month: month ?? this.month, day: day ?? this.day }),
      );
    }
    throw new InvalidArgumentError('replace() takes an object with any of year, month and day.');
  }

  /**
   * A later day. Months and years stop at the end of a short month.
   * @example new CarbonDate(2024, 1, 31).add({ months: 1 }) // 2024-02-29
   */
  add(...args: DayAddArguments): CarbonDate<Edition> {
    return dayLike(this, movedDay(this, 1, args));
  }

  /** An earlier day. Months and years stop at the end of a short month. */
  sub(...args: DayAddArguments): CarbonDate<Edition> {
    return dayLike(this, movedDay(this, -1, args));
  }

  /** The same as `sub`, as on a Carbon. */
  subtract(...args: DayAddArguments): CarbonDate<Edition> {
    return this.sub(...args);
  }

  /** Some days later. */
  addDays(days: Numeric = 1): CarbonDate<Edition> {
    return this.add({ days });
  }

  /** Some days earlier. */
  subDays(days: Numeric = 1): CarbonDate<Edition> {
    return this.sub({ days });
  }

  /** Some weeks later. */
  addWeeks(weeks: Numeric = 1): CarbonDate<Edition> {
    return this.add({ weeks });
  }

  /** Some weeks earlier. */
  subWeeks(weeks: Numeric = 1): CarbonDate<Edition> {
    return this.sub({ weeks });
  }

  /** Some months later, at most on the last day of that month. */
  addMonths(months: Numeric = 1): CarbonDate<Edition> {
    return this.add({ months });
  }

  /** Some months earlier, at most on the last day of that month. */
  subMonths(months: Numeric = 1): CarbonDate<Edition> {
    return this.sub({ months });
  }

  /** Some years later. February 29 may become February 28. */
  addYears(years: Numeric = 1): CarbonDate<Edition> {
    return this.add({ years });
  }

  /** Some years earlier. February 29 may become February 28. */
  subYears(years: Numeric = 1): CarbonDate<Edition> {
    return this.sub({ years });
  }

  /** Moves by days that are not on the weekend, in constant time. For holidays, use `UsefulDates`. */
  addBusinessDays(days: Numeric): CarbonDate<Edition> {
    return dayLike(
      this,
      shiftWeekdays(toEpochDay(this), toInteger(days, 'number of days'), weekendOf(settingsBeside(this))),
    );
  }

  /** Moves back by days that are not on the weekend. */
  subtractBusinessDays(days: Numeric): CarbonDate<Edition> {
    return this.addBusinessDays(-toInteger(days, 'number of days'));
  }

  /** The first day of the week, month, quarter, year or larger unit. A week may be given its first day. */
  startOf(unit: UnitName, weekStartsAt?: WeekdayInput | null): CarbonDate<Edition> {
    const weekStart = weekStartFor(this.toCarbon('UTC'), weekStartsAt);
    return dayLike(this, firstDayOf(utcMidnight(toEpochDay(this)), toDayUnit(unit), 0, weekStart));
  }

  /** The last day of the week, month, quarter, year or larger unit. A week may be given its last day. */
  endOf(unit: UnitName, weekEndsAt?: WeekdayInput | null): CarbonDate<Edition> {
    const weekStart = weekEndFor(this.toCarbon('UTC'), weekEndsAt) + 1;
    return dayLike(this, firstDayOf(utcMidnight(toEpochDay(this)), toDayUnit(unit), 1, weekStart) - 1);
  }
}

export const takesZoneSecond = (name: string): boolean => name === 'parse' || name === 'fromDate';

bindStatics(CarbonDate, takesZoneSecond);
