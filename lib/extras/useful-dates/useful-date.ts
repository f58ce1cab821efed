import { build } from '../../classes/carbon/internals/date-core';
import { CarbonDate, dateOn, type DayClasses } from '../plain-date/carbon-date';
import { startOfDayIn, toEpochDay } from '../plain-date/day-values';
import { settingsBeside } from '../plain-date/inherited-settings';
import { type Carbon2, CLASSES, classesOf, type Made } from '../../twins';
import { INSPECT } from '../../support/objects';
import type { ZonedTime } from '../../values/time/zoned-time';
import type { RepeatFrequency } from './definition';
import { copyProperties, type Schedule } from './schedule';

/** One occurrence of a definition, with all of that definition's own properties. */
export class UsefulDate<Edition extends Carbon2 = Carbon2> {
  static readonly [CLASSES]: DayClasses = CarbonDate[CLASSES];

  /** What the date is called. */
  declare readonly name: string;
  /** The day on which it falls. */
  declare readonly date: CarbonDate<Edition>;
  /** Other names that it goes by. */
  declare readonly additionalSearchNames: readonly string[];
  /** Whether it occurs more than once. */
  declare readonly isRepeated: boolean;
  /** How it repeats. */
  declare readonly repeatFrequency: RepeatFrequency;
  /** The first day on which it can occur, if there is one. */
  declare readonly startDate: CarbonDate<Edition> | null;
  /** The last day on which it can occur, if there is one. */
  declare readonly endDate: CarbonDate<Edition> | null;
  /** Whether business days skip it. */
  declare readonly isDayOff: boolean;
  readonly [property: string]: unknown;

  /** The working date at the time of the query. */
  readonly #context: ZonedTime;

  /** Queries make these. The day keeps the settings of `source`, the working date as it was given. */
  constructor(schedule: Pick<Schedule, 'properties'>, day: number, context: ZonedTime, source?: unknown) {
    this.#context = context;
    const properties = { ...copyProperties(schedule.properties), date: dateOn(classesOf(this), day, source) };
    Object.freeze(Object.defineProperties(this, Object.getOwnPropertyDescriptors(properties)));
  }

  /** A new `Carbon` at the start of the day, in the zone of the working date. */
  usefulDate(): Made<Edition, 'Carbon'> {
    const start = startOfDayIn(toEpochDay(this.date), this.#context.zone);
    return build(classesOf<DayClasses>(this).Carbon, start, settingsBeside(this.date));
  }

  /** The calendar days from the working date of the query: negative in the past, and 0 on that day. */
  daysAway(): number {
    return toEpochDay(this.date) - this.#context.epochDay;
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `UsefulDate ${this.date.toDateString()} ${this.name}`;
  }
}
