import { isCarbon } from '../../classes/carbon/internals/date-core';
import { shiftMonthsClamped } from '../../values/calendar/day-arithmetic';
import { epochDayOf } from '../../values/calendar/civil';
import { type Carbon2, CLASSES, classesOf } from '../../twins';
import { CarbonDate, type DayClasses } from '../plain-date/carbon-date';
import type { DayInput } from '../plain-date/day-input';
import { InvalidArgumentError, quote } from '../../support/errors';
import { toInteger, toIntegerIn } from '../../support/numbers';
import { defineMethod } from '../../support/objects';
import { named } from './useful-arguments';
import { BusinessDates } from './business-dates';
import { ADD, type AnyDefinition, AT, SCHEDULES, SOURCE } from './useful-dates-core';
import { type Filter, filtered } from './filters';
import { occurrencesOf, type Search } from './search';
import { UsefulDate } from './useful-date';

type Filters = readonly Filter[] | null;
/** An object literal in place of PHP's named arguments. */
type Named<Arguments = object> = Partial<Arguments> & { filters?: Filters };

/** A bundle of definitions, and of methods that it adds to a `UsefulDates`. */
export interface Extension<Options = never, Methods = object, Edition extends Carbon2 = Carbon2> {
  /** A label for people. */
  readonly name?: string;
  /** What the extension holds, for people. */
  readonly description?: string;
  /** The definitions, for the options of `addExtension`. */
  usefulDates(options?: Options): readonly AnyDefinition<Edition>[];
  /** The methods to add, by name. */
  methods?(usefulDates: UsefulDates<Edition>): Methods;
}

/** An extension as a class: override the static `usefulDates` and, to add methods, `methods`. */
export abstract class UsefulDatesExtensionAbstract<Edition extends Carbon2 = Carbon2> {
  constructor(
    /** The calendar that the extension was added to. */
    readonly usefulDates: UsefulDates<Edition>,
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

/** The classes of one edition that a calendar makes. */
export interface CalendarClasses extends DayClasses {
  UsefulDate: new (...args: ConstructorParameters<typeof UsefulDate>) => UsefulDate;
}

const MAX_RESULTS = 100_000;

/**
 * A calendar of named dates, asked from a working date that is today until `setDate` changes it.
 * @example new UsefulDates().addExtension(usFederalHolidays).setDate('2025-07-03').nextBusinessDay() // July 7
 */
export class UsefulDates<Edition extends Carbon2 = Carbon2> extends BusinessDates<Edition> {
  static readonly [CLASSES]: CalendarClasses = { ...CarbonDate[CLASSES], UsefulDate };

  /** Adds the dates and methods of an extension class. The result's type has the methods. */
  addExtension<Options, Methods>(
    extension: Pick<Extension<Options, object, Edition>, 'usefulDates'> &
      (new (usefulDates: UsefulDates<Edition>) => { methods(): Methods }),
    options?: Options,
  ): this & Methods;
  /** Adds the dates and methods of an extension. The result's type has the methods. */
  addExtension<Options, Methods>(
    extension: Extension<Options, Methods, Edition>,
    options?: Options,
  ): this & Methods;
  addExtension(extension: Extension<unknown, object, Edition>, options?: unknown): this {
    const definitions: unknown =
      typeof extension?.usefulDates === 'function' && extension.usefulDates(options);
    if (!Array.isArray(definitions)) {
      throw new InvalidArgumentError(
        `An extension needs a usefulDates() that gives an array, which ${quote(extension)} lacks.`,
      );
    }
    const owner: Extension<unknown, object, Edition> =
      typeof extension === 'function' ? Reflect.construct(extension, [this]) : extension;
    const methods = Object.entries(owner.methods?.(this) ?? {});
    for (const [name, method] of methods) {
      if (name in UsefulDates.prototype || typeof method !== 'function') {
        throw new InvalidArgumentError(
          `The method ${quote(name)} must be a function with a name that UsefulDates does not use.`,
        );
      }
    }
    this[ADD](definitions);
    for (const [name, method] of methods) defineMethod(this, name, method.bind(owner));
    return this;
  }

  /** Whether any definition falls on a day, by default the working date. */
  isUsefulDate(date?: DayInput | Named<{ date: DayInput }> | null, filters?: Filters | Named): boolean {
    return this.getUsefulDate(date, filters).length > 0;
  }

  /** What falls on a day, by default the working date. */
  getUsefulDate(
    date?: DayInput | Named<{ date: DayInput }> | null,
    filters?: Filters | Named,
  ): UsefulDate<Edition>[] {
    const given = named(['date'], [date, filters]);
    const { epochDay } = this[AT](given.date);
    return this.#find({ low: epochDay, high: epochDay }, given.filters, given.date);
  }

  /** What falls from a day, by default the working date, through `days` later. A negative number looks back. */
  getUsefulDatesInDays(
    days: number | Named<{ days: number; startDate: DayInput }>,
    startDate?: DayInput | Filters | Named<{ startDate: DayInput }>,
    filters?: Filters | Named,
  ): UsefulDate<Edition>[] {
    const given = named(['days', 'startDate'], [days, startDate, filters]);
    const { epochDay } = this[AT](given.startDate);
    return this.#between(
      epochDay,
      epochDay + toInteger(given.days, 'number of days'),
      given.filters,
      given.startDate,
    );
  }

  /** What falls from the working date through the same day `years` later. A negative number looks back. */
  getUsefulDatesInYears(
    years: number | Named<{ years: number }>,
    filters?: Filters | Named,
  ): UsefulDate<Edition>[] {
    const given = named(['years'], [years, filters]);
    const { epochDay } = this[AT]();
    const end = shiftMonthsClamped(epochDay, 12 * toInteger(given.years, 'number of years'));
    return this.#between(epochDay, end, given.filters);
  }

  /** What falls in a calendar year, by default that of the working date. */
  getUsefulDatesByYear(
    year?: number | Filters | Named<{ year: number }>,
    filters?: Filters | Named,
  ): UsefulDate<Edition>[] {
    const given = named(['year'], [year, filters]);
    const number = toInteger(given.year ?? this[AT]().year, 'year');
    return this.#find({ low: epochDayOf(number, 1, 1), high: epochDayOf(number, 12, 31) }, given.filters);
  }

  /** The next dates after the working date, nearest first. There are fewer if the definitions run out. */
  getNextUsefulDates(
    number?: number | Filters | Named<{ number: number }>,
    filters?: Filters | Named,
  ): UsefulDate<Edition>[] {
    return this.#nearest({ low: this[AT]().epochDay + 1, high: Infinity }, [number, filters]);
  }

  /** The last dates before the working date, nearest first. There are fewer if the definitions run out. */
  getPreviousUsefulDates(
    number?: number | Filters | Named<{ number: number }>,
    filters?: Filters | Named,
  ): UsefulDate<Edition>[] {
    return this.#nearest({ low: -Infinity, high: this[AT]().epochDay - 1, backward: true }, [
      number,
      filters,
    ]);
  }

  #find(search: Omit<Search, 'zone'>, filters: unknown, asked?: unknown): UsefulDate<Edition>[] {
    const Result = classesOf<CalendarClasses>(this).UsefulDate;
    const source = isCarbon(asked) ? asked : this[SOURCE];
    const context = this[AT]();
    const { zone } = context;
    return occurrencesOf(filtered(this[SCHEDULES], filters, zone), { ...search, zone }).map(
      ([schedule, day]) => new Result(schedule, day, context, source) as UsefulDate<Edition>,
    );
  }

  #between(first: number, second: number, filters: unknown, asked?: unknown): UsefulDate<Edition>[] {
    return this.#find({ low: Math.min(first, second), high: Math.max(first, second) }, filters, asked);
  }

  #nearest(search: Omit<Search, 'zone'>, values: readonly unknown[]): UsefulDate<Edition>[] {
    const { number, filters } = named(['number'], values);
    return this.#find(
      { ...search, limit: toIntegerIn(number ?? 1, 'number of dates', 0, MAX_RESULTS) },
      filters,
    );
  }
}
