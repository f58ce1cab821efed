import { type IntervalInput, isInterval } from '../../classes/carbon/internals/duration-input';
import { readDateIn } from '../../classes/carbon/internals/full-abilities';
import { toDuration, withUnit } from '../../classes/carbon/internals/interval-input';
import {
  defaultWeekEnd,
  defaultWeekStart,
  type WeekdayInput,
} from '../../classes/carbon/internals/week-rules';
import type { ZoneInput } from '../../classes/time-zone/basic-time-zone';
import { bindStatics } from '../../support/bind-statics';
import { context } from '../../support/context';
import { InvalidArgumentError, quote } from '../../support/errors';
import { isDate } from '../../support/native-date';
import { isNumeric, type Numeric, toInteger } from '../../support/numbers';
import { isPlainObject } from '../../support/objects';
import { toWeekday } from '../../values/calendar/calendar-enums';
import type { UnitName } from '../../values/calendar/units';
import { shiftWeekdays } from '../../values/calendar/weekdays';
import { firstDayOf } from '../../values/time/time-boundaries';
import { DayComparison } from './day-comparison';
import { type DayInput, isDayFields, parseDay, readDay, readFields, toDayUnit } from './day-input';
import { type DayFields, fieldsOf, shiftDay, toEpochDay, utcMidnight } from './day-values';

/** What `add` and `sub` take: an interval in any form, or a number and a unit. */
export type DayAddArguments = [interval: IntervalInput] | [value: Numeric, unit: UnitName];

/** The `CarbonDate` of an epoch day. */
export const dateOn = (epochDay: number): CarbonDate => new CarbonDate(fieldsOf(epochDay));

function moved(date: CarbonDate, direction: number, [first, unit]: DayAddArguments): CarbonDate {
  if (isInterval(first) && first.getStep()) {
    return CarbonDate.fromDate(first.convertDate(date.toCarbon('UTC'), direction < 0));
  }
  const duration = toDuration(withUnit(first, unit));
  return dateOn(shiftDay(toEpochDay(date), duration, direction));
}

/**
 * An immutable calendar day with no time and no zone, for birthdays and due dates.
 * @example new CarbonDate(2024, 1, 15).add({ days: 10 }).format('l, F j') // 'Thursday, January 25'
 */
export class CarbonDate extends DayComparison {
  /** The month counts from 1. A day that does not exist throws an `InvalidDateError`. */
  constructor(year: number, month: number, day: number);
  /** From fields, strict text, or the day of a `Date`. */
  constructor(date: DayInput);
  constructor(first: number | DayInput, month?: number, day?: number) {
    super(isNumeric(first) ? readFields({ year: first, month, day }) : readDay(first));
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
  static parse(text: string, format?: string | null): CarbonDate;
  /** As the callback of `map` or `Array.from`. */
  static parse(text: string, index: number, array?: readonly unknown[]): CarbonDate;
  static parse(text: string, format?: string | number | null): CarbonDate {
    return dateOn(parseDay(text, format as string));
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
    return dateOn(shiftWeekdays(toEpochDay(this), toInteger(days, 'number of days'), context().weekendDays));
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
}

bindStatics(CarbonDate, (name) => name === 'parse' || name === 'fromDate');
