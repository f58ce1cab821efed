/**
 * Holidays and business days, with the dates and intervals of Carbon 3.
 * @module carbon-datetime/v3/useful-dates
 */
import type { DayClasses } from '../extras/plain-date/carbon-date';
import * as base from '../extras/useful-dates';
import type { CalendarClasses } from '../extras/useful-dates/useful-dates';
import type { AnyDefinition } from '../extras/useful-dates/useful-dates-core';
import { type Carbon3, CLASSES } from '../twins';
import { CarbonDate } from './date';

export type { Carbon3 } from '../twins';
export { type DateOptions, type Filter, RepeatFrequency, usFederalHolidays } from '../extras/useful-dates';

/** Gives the date for the year, month or day that starts at `currentDate`, or `null` if there is none. */
export type DateFunction = base.DateFunction<Carbon3>;
/** A date as a plain object. Any further properties show in results and can be filtered on. */
export type Definition = base.Definition<Carbon3>;
/** A bundle of definitions, and of methods that it adds to a `UsefulDates`. */
export type Extension<Options = never, Methods = object> = base.Extension<Options, Methods, Carbon3>;

/** A date as a class: set `name` and any options, and implement `date()`. */
export abstract class UsefulDateAbstract extends base.UsefulDateAbstract<Carbon3> {
  static override readonly [CLASSES]: DayClasses = CarbonDate[CLASSES];
}

/** An extension as a class: override the static `usefulDates` and, to add methods, `methods`. */
export abstract class UsefulDatesExtensionAbstract extends base.UsefulDatesExtensionAbstract<Carbon3> {
  /** The definitions. An override may take the options of `addExtension`. */
  static override usefulDates(): readonly AnyDefinition<Carbon3>[] {
    return [];
  }
}

/** One occurrence of a definition, with all of that definition's own properties. */
export class UsefulDate extends base.UsefulDate<Carbon3> {
  static override readonly [CLASSES]: DayClasses = CarbonDate[CLASSES];
}

/** A calendar of named dates, asked from a working date that is today until `setDate` changes it. */
export class UsefulDates extends base.UsefulDates<Carbon3> {
  static override readonly [CLASSES]: CalendarClasses = { ...CarbonDate[CLASSES], UsefulDate };
}

/** Western Easter Sunday of a year, or of a date's year, by the Gregorian rule. */
export const easter = (year: number | { readonly year: number }): CarbonDate =>
  new CarbonDate(base.easter(year));
