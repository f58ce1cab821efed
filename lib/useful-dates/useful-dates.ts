import { shiftMonthsClamped } from '../calendar/arithmetic';
import { epochDayOf } from '../calendar/civil';
import { STANDARD_WEEKEND } from '../calendar/weekdays';
import { build, readDateIn } from '../carbon/core';
import type { DayInput } from '../date/carbon-date';
import { startOfDayIn } from '../date/days';
import { InvalidArgumentError, quote } from '../errors';
import { Carbon, CarbonImmutable } from '../index';
import { creationZone } from '../state/ambient';
import { toInteger, toIntegerIn } from '../support/numbers';
import { defineMethod, INSPECT, isPlainObject } from '../support/objects';
import type { ZonedTime } from '../time/zoned-time';
import type { ZoneInput } from '../zone/carbon-time-zone';
import { named, readTime } from './arguments';
import { type BusinessCalendar, countBusinessDays, shiftBusinessDays } from './business-days';
import type { DateOptions, Definition, RepeatFrequency, UsefulDateAbstract } from './definition';
import { type Filter, filtered } from './filters';
import { type Schedule, toSchedule } from './schedule';
import { occurrencesOf, type Search } from './search';
import { UsefulDate } from './useful-date';

type AnyDefinition = Definition | UsefulDateAbstract | (new () => UsefulDateAbstract);
type Filters = readonly Filter[] | null;
/** An object literal in place of PHP's named arguments. */
type Named<Arguments = object> = Partial<Arguments> & { filters?: Filters };

/** A bundle of definitions, and of methods that it adds to a `UsefulDates`. */
export interface Extension<Options = never, Methods = object> {
  readonly name?: string;
  readonly description?: string;
  /** The definitions, for the options of `addExtension`. */
  usefulDates(options?: Options): readonly AnyDefinition[];
  /** The methods to add, by name. */
  methods?(usefulDates: UsefulDates): Methods;
}

/** An extension as a class: override the static `usefulDates` and, to add methods, `methods`. */
export abstract class UsefulDatesExtensionAbstract {
  constructor(
    /** The calendar that the extension was added to. */
    readonly usefulDates: UsefulDates,
  ) {}

  /** The definitions. An override may take the options of `addExtension`. */
  static usefulDates(): readonly AnyDefinition[] {
    return [];
  }

  /** The methods to add, by name. They are called on this extension. */
  methods(): object {
    return {};
  }
}

const WEEK = [0, 1, 2, 3, 4, 5, 6];
const MAX_RESULTS = 100_000;

/**
 * A calendar of named dates, asked from a working date that is today until `setDate` changes it.
 * @example new UsefulDates().addExtension(usFederalHolidays).setDate('2025-07-03').nextBusinessDay() // July 7
 */
export class UsefulDates {
  #time: ZonedTime | undefined;
  #weekend = STANDARD_WEEKEND;
  #schedules: readonly Schedule[] = [];

  /** An empty calendar, with a working date if one is given. */
  constructor(date?: DayInput | null, timezone?: ZoneInput | null) {
    if (date != null || timezone != null) this.setDate(date ?? 'now', timezone);
  }

  /** The working date. */
  get date(): CarbonImmutable {
    return build(CarbonImmutable, this.#at());
  }

  /** Sets the working date. Its day is that of its own zone, or of `timezone` if that is given. */
  setDate(date: DayInput, timezone?: ZoneInput | null): this {
    const zone = creationZone(timezone);
    const time = readTime(date, zone);
    this.#time = timezone == null ? time : time.inZone(zone);
    return this;
  }

  /** Adds a definition: a class that extends `UsefulDateAbstract`, an instance of one, or a plain object. */
  add(definition: AnyDefinition): this {
    return this.#addAll([definition]);
  }

  /**
   * Adds a date, which repeats every year unless it says otherwise.
   * @example dates.addDate({ name: 'Rent', date: '2025-01-31', repeatFrequency: RepeatFrequency.MONTHLY })
   */
  addDate(definition: Definition): this;
  /** Adds a date by its name, with any options and properties of your own. */
  addDate(name: string, date: Definition['date'], options?: DateOptions & Record<string, unknown>): this;
  /** Adds a date with its options in PHP's order. */
  addDate(
    name: string,
    date: Definition['date'],
    isRepeated?: boolean,
    repeatFrequency?: RepeatFrequency,
    startYear?: number | null,
  ): this;
  addDate(
    name: string | Definition,
    date?: unknown,
    third?: unknown,
    repeatFrequency?: unknown,
    startYear?: unknown,
  ): this {
    if (typeof name === 'object') return this.add(name);
    if (third != null && typeof third !== 'boolean' && !isPlainObject(third)) {
      throw new InvalidArgumentError(
        `The third argument is isRepeated or an object of options, not ${quote(third)}.`,
      );
    }
    const options = isPlainObject(third)
      ? third
      : { isRepeated: third, repeatFrequency, ...(startYear != null && { startYear }) };
    return this.#addAll([{ ...options, name, date }]);
  }

  /** Adds the dates and methods of an extension class. The result's type has the methods. */
  addExtension<Options, Methods>(
    extension: Pick<Extension<Options>, 'usefulDates'> &
      (new (usefulDates: UsefulDates) => { methods(): Methods }),
    options?: Options,
  ): this & Methods;
  /** Adds the dates and methods of an extension. The result's type has the methods. */
  addExtension<Options, Methods>(extension: Extension<Options, Methods>, options?: Options): this & Methods;
  addExtension(extension: Extension<unknown>, options?: unknown): this {
    const definitions: unknown =
      typeof extension?.usefulDates === 'function' && extension.usefulDates(options);
    if (!Array.isArray(definitions)) {
      throw new InvalidArgumentError(
        `An extension needs a usefulDates() that gives an array, which ${quote(extension)} lacks.`,
      );
    }
    const owner: Extension<unknown> =
      typeof extension === 'function' ? Reflect.construct(extension, [this]) : extension;
    const methods = Object.entries(owner.methods?.(this) ?? {});
    for (const [name, method] of methods) {
      if (name in UsefulDates.prototype || typeof method !== 'function') {
        throw new InvalidArgumentError(
          `The method ${quote(name)} must be a function with a name that UsefulDates does not use.`,
        );
      }
    }
    this.#addAll(definitions);
    for (const [name, method] of methods) defineMethod(this, name, method.bind(owner));
    return this;
  }

  /** Whether any definition falls on a day, by default the working date. */
  isUsefulDate(date?: DayInput | Named<{ date: DayInput }> | null, filters?: Filters | Named): boolean {
    return this.getUsefulDate(date, filters).length > 0;
  }

  /** What falls on a day, by default the working date. */
  getUsefulDate(date?: DayInput | Named<{ date: DayInput }> | null, filters?: Filters | Named): UsefulDate[] {
    const given = named(['date'], [date, filters]);
    const { epochDay } = this.#at(given.date);
    return this.#find({ low: epochDay, high: epochDay }, given.filters);
  }

  /** What falls from a day, by default the working date, through `days` later. A negative number looks back. */
  getUsefulDatesInDays(
    days: number | Named<{ days: number; startDate: DayInput }>,
    startDate?: DayInput | Filters | Named<{ startDate: DayInput }>,
    filters?: Filters | Named,
  ): UsefulDate[] {
    const given = named(['days', 'startDate'], [days, startDate, filters]);
    const { epochDay } = this.#at(given.startDate);
    return this.#between(epochDay, epochDay + toInteger(given.days, 'number of days'), given.filters);
  }

  /** What falls from the working date through the same day `years` later. A negative number looks back. */
  getUsefulDatesInYears(years: number | Named<{ years: number }>, filters?: Filters | Named): UsefulDate[] {
    const given = named(['years'], [years, filters]);
    const { epochDay } = this.#at();
    const end = shiftMonthsClamped(epochDay, 12 * toInteger(given.years, 'number of years'));
    return this.#between(epochDay, end, given.filters);
  }

  /** What falls in a calendar year, by default that of the working date. */
  getUsefulDatesByYear(
    year?: number | Filters | Named<{ year: number }>,
    filters?: Filters | Named,
  ): UsefulDate[] {
    const given = named(['year'], [year, filters]);
    const number = toInteger(given.year ?? this.#at().year, 'year');
    return this.#find({ low: epochDayOf(number, 1, 1), high: epochDayOf(number, 12, 31) }, given.filters);
  }

  /** The next dates after the working date, nearest first. There are fewer if the definitions run out. */
  getNextUsefulDates(
    number?: number | Filters | Named<{ number: number }>,
    filters?: Filters | Named,
  ): UsefulDate[] {
    return this.#nearest({ low: this.#at().epochDay + 1, high: Infinity }, [number, filters]);
  }

  /** The last dates before the working date, nearest first. There are fewer if the definitions run out. */
  getPreviousUsefulDates(
    number?: number | Filters | Named<{ number: number }>,
    filters?: Filters | Named,
  ): UsefulDate[] {
    return this.#nearest({ low: -Infinity, high: this.#at().epochDay - 1, backward: true }, [
      number,
      filters,
    ]);
  }

  /** Sets the days of the week that are worked, from 0 for Sunday to 6 for Saturday. */
  setBusinessDays(days: readonly number[]): this {
    if (!Array.isArray(days) || days.length === 0 || !days.every((day) => WEEK.includes(day))) {
      throw new InvalidArgumentError(
        'Business days are one or more numbers from 0 for Sunday to 6, like [1, 2, 3, 4, 5].',
      );
    }
    this.#weekend = WEEK.filter((day) => !days.includes(day));
    return this;
  }

  /** The days of the week that are worked, in order. */
  getBusinessDays(): number[] {
    return WEEK.filter((day) => !this.#weekend.includes(day));
  }

  /** Whether the days that are worked are Monday to Friday. */
  isStandardBusinessDays(): boolean {
    return WEEK.every((day) => this.#weekend.includes(day) === STANDARD_WEEKEND.includes(day));
  }

  /** Whether a day, by default the working date, is worked and is no day off. */
  isBusinessDay(date?: DayInput | null): boolean {
    const { epochDay } = this.#at(date);
    return countBusinessDays(this.#calendar(), epochDay, epochDay) === 1;
  }

  /** The first business day after a day, by default the working date. */
  nextBusinessDay(date?: DayInput | null): Carbon {
    return this.addBusinessDays(1, date);
  }

  /** The last business day before a day, by default the working date. */
  prevBusinessDay(date?: DayInput | null): Carbon {
    return this.addBusinessDays(-1, date);
  }

  /** A day, by default the working date, if it is a business day; else the next one. */
  todayOrNextBusinessDay(date?: DayInput | null): Carbon {
    return this.addBusinessDays(this.isBusinessDay(date) ? 0 : 1, date);
  }

  /** A day, by default the working date, if it is a business day; else the previous one. */
  todayOrPreviousBusinessDay(date?: DayInput | null): Carbon {
    return this.addBusinessDays(this.isBusinessDay(date) ? 0 : -1, date);
  }

  /** The start of the day that is some business days after a day, by default the working date, or before it. */
  addBusinessDays(days: number, date?: DayInput | null): Carbon;
  /** The same, with the day first. */
  addBusinessDays(date: DayInput, days: number): Carbon;
  addBusinessDays(first: number | DayInput, second?: number | DayInput | null): Carbon {
    const [days, date] =
      typeof second === 'number' && typeof first !== 'number' ? [second, first] : [first, second];
    const { epochDay, zone } = this.#at(date);
    const day = shiftBusinessDays(this.#calendar(), epochDay, toInteger(days, 'number of business days'));
    return build(Carbon, startOfDayIn(day, zone));
  }

  /**
   * The business days from the earlier day, which counts, up to the later, which does not; negative
   * if `end` is the earlier. With one day, from the working date to that day.
   */
  businessDaysBetween(start: DayInput, end?: DayInput | null): number {
    const [from, to] = (end == null ? [null, start] : [start, end]).map((date) => this.#at(date).epochDay);
    const count = countBusinessDays(this.#calendar(), Math.min(from, to), Math.max(from, to) - 1);
    return to < from ? 0 - count : count;
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.date.toDateString()}, definitions: ${this.#schedules.length}`;
  }

  /** A given date, read in the working zone, or else the working date. */
  #at(date?: unknown): ZonedTime {
    if (date == null) return this.#time ?? readDateIn(null);
    return readTime(date, this.#time?.zone ?? creationZone());
  }

  #addAll(definitions: readonly unknown[]): this {
    const { epochDay, zone } = this.#at();
    this.#schedules = this.#schedules.concat(
      definitions.map((definition) => toSchedule(definition, epochDay, zone)),
    );
    return this;
  }

  #calendar(): BusinessCalendar {
    const daysOff = this.#schedules.filter(({ properties }) => properties.isDayOff);
    return { weekend: this.#weekend, daysOff, zone: this.#at().zone };
  }

  #find(search: Omit<Search, 'zone'>, filters: unknown): UsefulDate[] {
    const context = this.#at();
    const { zone } = context;
    return occurrencesOf(filtered(this.#schedules, filters, zone), { ...search, zone }).map(
      ([schedule, day]) => new UsefulDate(schedule, day, context),
    );
  }

  #between(first: number, second: number, filters: unknown): UsefulDate[] {
    return this.#find({ low: Math.min(first, second), high: Math.max(first, second) }, filters);
  }

  #nearest(search: Omit<Search, 'zone'>, values: readonly unknown[]): UsefulDate[] {
    const { number, filters } = named(['number'], values);
    return this.#find(
      { ...search, limit: toIntegerIn(number ?? 1, 'number of dates', 0, MAX_RESULTS) },
      filters,
    );
  }
}
