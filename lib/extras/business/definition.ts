// What users write to define a schedule.
import type { CarbonImmutable, ZoneInput } from '../../index';

/** One range: `'09:00-12:00'`, or that with data attached. */
export type RangeDefinition =
  | string
  | readonly [hours: string, data?: unknown]
  | { readonly hours?: string; readonly data?: unknown; readonly [position: number]: string };

/** The hours of a day: its ranges, or those with data attached. With none, the day is closed. */
export type DayDefinition =
  | readonly RangeDefinition[]
  | {
      readonly hours?: readonly RangeDefinition[];
      readonly data?: unknown;
      readonly [position: number]: RangeDefinition;
    };

/** Gives the hours of the day that starts at `day`, or nothing if it has no say. */
export type HoursFilter = (day: CarbonImmutable) => DayDefinition | null | undefined | false | void;

/** The part of a `UsefulDates` calendar that is asked. Its days off count. */
export interface DaysOffCalendar {
  getUsefulDatesByYear(year: number): readonly { name: string; date: object; isDayOff: boolean }[];
}

/** The part of an instance of the date-holidays package that is asked. Its public holidays count. */
export interface CountryHolidays {
  getHolidays(year: number): readonly { name: string; date: string; start: Date; end: Date; type: string }[];
}

/**
 * Some days: a calendar, an instance of date-holidays, a function that gives `true` or a name for such a day,
 * a key as `exceptions` has them, or a list of any of these.
 */
export type DaySource =
  DaysOffCalendar | CountryHolidays | ((day: CarbonImmutable) => unknown) | string | readonly DaySource[];

/** A schedule as spatie/opening-hours writes it. Every other key is a day or a span: `'monday to friday'`. */
export interface OpeningHoursDefinition {
  /** Hours by `'2026-11-11'`, by `'12-25'` for every year, or by a span of either: `'12-24 to 12-26'`. */
  readonly exceptions?:
    Readonly<Record<string, DayDefinition | HoursFilter | null>> | readonly HoursFilter[] | null;
  /** Functions that are asked about each day before all else. The first answer wins. */
  readonly filters?: readonly HoursFilter[] | null;
  /** With `true`, a range such as `'21:00-04:00'` runs into the next day. Without it, it ends at midnight. */
  readonly overflow?: boolean | null;
  /** The zone of the hours, or that and the zone of results. Without one, each date's own is used. */
  readonly timezone?: ZoneInput | { readonly input?: ZoneInput; readonly output?: ZoneInput } | null;
  /** The days that are closed, unless a filter or an exception gives them hours. */
  readonly holidays?: DaySource | null;
  /** With `false`, holidays keep their hours, and only business days skip them. */
  readonly holidaysAreClosed?: boolean | null;
  /** The days that are worked even on a weekend or a holiday. */
  readonly extraWorkdays?: string | readonly string[] | ((day: CarbonImmutable) => unknown) | null;
  /** Anything of your own. */
  readonly data?: unknown;
  readonly [days: string]: unknown;
}
