import { build } from '../../classes/carbon/internals/date-core';
import { CARBON_2, EDITION, type Family } from '../../classes/configuration/edition';
import { context, PROCESS } from '../../support/context';
import { InvalidArgumentError } from '../../support/errors';
import { toInteger } from '../../support/numbers';
import { type Carbon2, classesOf, type Made } from '../../twins';
import { STANDARD_WEEKEND } from '../../values/calendar/weekdays';
import type { DayInput } from '../plain-date/day-input';
import { startOfDayIn } from '../plain-date/day-values';
import { settingsBeside } from '../plain-date/inherited-settings';
import { type BusinessCalendar, countBusinessDays, shiftBusinessDays } from './counting';
import { AT, CalendarCore, SCHEDULES, SOURCE } from './useful-dates-core';

const WEEK = [0, 1, 2, 3, 4, 5, 6];

/** The business days of a calendar: the days of the week that are worked, less the days off. */
export abstract class BusinessDates<Edition extends Carbon2> extends CalendarCore<Edition> {
  #weekend: readonly number[] | undefined;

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
    return WEEK.filter((day) => !this.#weekendBeside().includes(day));
  }

  /** Whether the days that are worked are Monday to Friday. */
  isStandardBusinessDays(): boolean {
    return WEEK.every((day) => this.#weekendBeside().includes(day) === STANDARD_WEEKEND.includes(day));
  }

  /** Whether a day, by default the working date, is worked and is no day off. */
  isBusinessDay(date?: DayInput | null): boolean {
    const { epochDay } = this[AT](date);
    return countBusinessDays(this.#calendar(date), epochDay, epochDay) === 1;
  }

  /** The first business day after a day, by default the working date. */
  nextBusinessDay(date?: DayInput | null): Made<Edition, 'Carbon'> {
    return this.addBusinessDays(1, date);
  }

  /** The last business day before a day, by default the working date. */
  prevBusinessDay(date?: DayInput | null): Made<Edition, 'Carbon'> {
    return this.addBusinessDays(-1, date);
  }

  /** A day, by default the working date, if it is a business day; else the next one. */
  todayOrNextBusinessDay(date?: DayInput | null): Made<Edition, 'Carbon'> {
    return this.addBusinessDays(this.isBusinessDay(date) ? 0 : 1, date);
  }

  /** A day, by default the working date, if it is a business day; else the previous one. */
  todayOrPreviousBusinessDay(date?: DayInput | null): Made<Edition, 'Carbon'> {
    return this.addBusinessDays(this.isBusinessDay(date) ? 0 : -1, date);
  }

  /** The start of the day that is some business days after a day, by default the working date, or before it. */
  addBusinessDays(days: number, date?: DayInput | null): Made<Edition, 'Carbon'>;
  /** The same, with the day first. */
  addBusinessDays(date: DayInput, days: number): Made<Edition, 'Carbon'>;
  addBusinessDays(first: number | DayInput, second?: number | DayInput | null): Made<Edition, 'Carbon'> {
    const [days, date] =
      typeof second === 'number' && typeof first !== 'number' ? [second, first] : [first, second];
    const { epochDay, zone } = this[AT](date);
    const day = shiftBusinessDays(this.#calendar(date), epochDay, toInteger(days, 'number of business days'));
    return build(classesOf<Family>(this).Carbon, startOfDayIn(day, zone), settingsBeside(date, this[SOURCE]));
  }

  /**
   * The business days from the earlier day, which counts, up to the later, which does not; negative
   * if `end` is the earlier. With one day, from the working date to that day.
   */
  businessDaysBetween(start: DayInput, end?: DayInput | null): number {
    const [from, to] = (end == null ? [null, start] : [start, end]).map(
      (date, index, both) => this[AT](date, both[1 - index]).epochDay,
    );
    const count = countBusinessDays(this.#calendar(start, end), Math.min(from, to), Math.max(from, to) - 1);
    return to < from ? 0 - count : count;
  }

  /** Until it is set, the weekend is that of a date that is asked about, of the working date, or of the context. */
  #weekendBeside(...dates: unknown[]): readonly number[] {
    const { weekendDays } = context();
    // The entry without /v3 was released deaf to the weekend of the process.
    const isDeaf =
      weekendDays === PROCESS.weekendDays && classesOf<Family>(this).Carbon[EDITION] === CARBON_2;
    const own = [...dates, this[SOURCE]].map((date) => settingsBeside(date).weekendDays).find(Boolean);
    return this.#weekend ?? own ?? (isDeaf ? STANDARD_WEEKEND : weekendDays);
  }

  #calendar(...dates: unknown[]): BusinessCalendar {
    const daysOff = this[SCHEDULES].filter(({ properties }) => properties.isDayOff);
    return { weekend: this.#weekendBeside(...dates), daysOff, zone: this[AT]().zone };
  }
}
