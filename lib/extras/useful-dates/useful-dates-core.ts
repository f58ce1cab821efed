import { build, isCarbon, zoneOf } from '../../classes/carbon/internals/date-core';
import { creationZone } from '../../classes/configuration/ambient';
import { toZone, type ZoneInput } from '../../classes/time-zone/basic-time-zone';
import { InvalidArgumentError, quote } from '../../support/errors';
import { INSPECT, isPlainObject } from '../../support/objects';
import { type Carbon2, classesOf, type Made } from '../../twins';
import type { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';
import type { DayClasses } from '../plain-date/carbon-date';
import { type DayInput, readDayOrInstant } from '../plain-date/day-input';
import { settingsBeside } from '../plain-date/inherited-settings';
import type { DateOptions, Definition, RepeatFrequency, UsefulDateAbstract } from './definition';
import { type Owner, type Schedule, toSchedule } from './schedule';

/** A definition in any form. */
export type AnyDefinition<Edition extends Carbon2 = Carbon2> =
  Definition<Edition> | UsefulDateAbstract | (new () => UsefulDateAbstract);

// Extensions add methods of any name, so the members that the subclasses share have symbols.
export const AT: unique symbol = Symbol('at');
export const ADD: unique symbol = Symbol('add');
export const SOURCE: unique symbol = Symbol('source');
export const SCHEDULES: unique symbol = Symbol('schedules');

/** The working date and the definitions of a calendar. */
export abstract class CalendarCore<Edition extends Carbon2> {
  #time: ZonedTime | undefined;
  #zone: Zone | undefined;
  /** The working date as it was given. Queries and their results follow its settings and clock. */
  protected [SOURCE]: unknown;
  protected [SCHEDULES]: readonly Schedule[] = [];

  /** An empty calendar. It takes the arguments of `setDate`. */
  constructor(date?: DayInput | null, timezone?: ZoneInput | null) {
    this.setDate(date ?? null, timezone);
  }

  /** The working date. */
  get date(): Made<Edition, 'CarbonImmutable'> {
    return this.#dateAt(this[AT]());
  }

  /**
   * Sets the working date; with `null` it follows the clock again. A date counts as the day in its own
   * zone, until a `timezone` is given: from then on, every date counts as the day that it is there.
   */
  setDate(date: DayInput | null, timezone?: ZoneInput | null): this {
    const zone = timezone == null ? this.#zone : toZone(timezone);
    const time =
      date == null ? undefined : readDayOrInstant(date, zone ?? creationZone(), settingsBeside(date));
    this.#time = time?.inZone(zone ?? time.zone);
    this.#zone = zone;
    this[SOURCE] = date;
    return this;
  }

  /** Adds a definition: a class that extends `UsefulDateAbstract`, an instance of one, or a plain object. */
  add(definition: AnyDefinition<Edition>): this {
    return this[ADD]([definition]);
  }

  /**
   * Adds a date, which repeats every year unless it says otherwise.
   * @example dates.addDate({ name: 'Rent', date: '2025-01-31', repeatFrequency: RepeatFrequency.MONTHLY })
   */
  addDate(definition: Definition<Edition>): this;
  /** Adds a date by its name, with any options and properties of your own. */
  addDate(
    name: string,
    date: Definition<Edition>['date'],
    options?: DateOptions & Record<string, unknown>,
  ): this;
  /** Adds a date with its options in PHP's order. */
  addDate(
    name: string,
    date: Definition<Edition>['date'],
    isRepeated?: boolean,
    repeatFrequency?: RepeatFrequency,
    startYear?: number | null,
  ): this;
  addDate(
    name: string | Definition<Edition>,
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
    return this[ADD]([{ ...options, name, date }]);
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.date.toDateString()}, definitions: ${this[SCHEDULES].length}`;
  }

  /** A given date, read in the zone of the working date, or else the working date. `beside` is another argument. */
  protected [AT](date?: unknown, beside?: unknown): ZonedTime {
    if (date == null && this.#time) return this.#time;
    const zone = this.#zone ?? this.#time?.zone ?? (isCarbon(beside) ? zoneOf(beside) : creationZone());
    const time = readDayOrInstant(date, zone, settingsBeside(beside, this[SOURCE]));
    return time.inZone(this.#zone ?? time.zone);
  }

  /** Adds definitions: all of them, or none if one is faulty. */
  protected [ADD](definitions: readonly unknown[]): this {
    const owner: Owner = {
      classes: classesOf(this),
      today: this[AT](),
      dateAt: (time) => this.#dateAt(time),
    };
    this[SCHEDULES] = this[SCHEDULES].concat(definitions.map((definition) => toSchedule(definition, owner)));
    return this;
  }

  #dateAt(time: ZonedTime): Made<Edition, 'CarbonImmutable'> {
    return build(classesOf<DayClasses>(this).CarbonImmutable, time, settingsBeside(this[SOURCE]));
  }
}
