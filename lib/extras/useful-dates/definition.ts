// What users write to define a date.
import type { DayInput } from '../plain-date/day-input';
import { CarbonDate } from '../plain-date/carbon-date';
import type { Family } from '../../classes/configuration/edition';
import { type Carbon2, CLASSES, classesOf, type Made } from '../../twins';

/** How often a date comes back. */
export const RepeatFrequency = Object.freeze({
  /** Once a year. February 29 falls on February 28 in a common year. */
  YEARLY: 'yearly',
  /** Once a month, on the last day of a month that is too short. */
  MONTHLY: 'monthly',
  /** It happens once. */
  NONE: 'none',
  /** A function is asked about every day. */
  CUSTOM: 'custom',
} as const);

/** How often a date comes back. */
export type RepeatFrequency = (typeof RepeatFrequency)[keyof typeof RepeatFrequency];

/**
 * Gives the date for the year, month or day that starts at `currentDate`, or `null` if there is none.
 * Asked about every day, it may answer `true` or `false`.
 */
export type DateFunction<Edition extends Carbon2 = Carbon2> = (
  currentDate: Made<Edition, 'CarbonImmutable'>,
) => DayInput | boolean | null | undefined;

/** The optional parts of a definition. */
export interface DateOptions {
  /** Other names of the date. */
  additionalSearchNames?: readonly string[];
  /** With `false` the date happens once, whatever its frequency. */
  isRepeated?: boolean;
  /** By default `YEARLY` for a date, `CUSTOM` for a function and `NONE` for a class. */
  repeatFrequency?: RepeatFrequency;
  /** The first day that counts. A fixed date starts on itself by default. */
  startDate?: DayInput | null;
  /** The first year that counts, in place of a `startDate`. */
  startYear?: number | null;
  /** The last day that counts. */
  endDate?: DayInput | null;
  /** Whether business days skip the date. */
  isDayOff?: boolean;
}

/** A date as a plain object. Any further properties show in results and can be filtered on. */
export interface Definition<Edition extends Carbon2 = Carbon2> extends DateOptions {
  /** What the date is called. */
  name: string;
  /** The first occurrence, or a function that gives each. */
  date: DayInput | DateFunction<Edition>;
  [property: string]: unknown;
}

export interface UsefulDateAbstract extends DateOptions {}

/** A date as a class: set `name` and any options, and implement `date()`. */
export abstract class UsefulDateAbstract<Edition extends Carbon2 = Carbon2> {
  static readonly [CLASSES]: Family = CarbonDate[CLASSES];

  /** The name for people. */
  name = '';
  /** While `date()` runs, the start of the year, month or day that it is asked about. */
  currentDate: Made<Edition, 'CarbonImmutable'> = classesOf<Family>(this).CarbonImmutable.today();

  /** The date for `this.currentDate`, or `null` if there is none. */
  abstract date(currentDate: Made<Edition, 'CarbonImmutable'>): ReturnType<DateFunction>;
}
