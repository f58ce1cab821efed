import type { Piece } from '../tokens/pattern-pieces';

/** The units that a duration is worded in, each with the key of its short form. */
export const SHORT_KEYS = {
  year: 'y',
  month: 'm',
  week: 'w',
  day: 'd',
  hour: 'h',
  minute: 'min',
  second: 's',
  millisecond: 'ms',
  microsecond: 'µs',
} as const;

export type PhraseUnit = keyof typeof SHORT_KEYS;

export const PHRASE_UNITS = Object.keys(SHORT_KEYS) as readonly PhraseUnit[];

/** Where a date lies: `ago` and `from_now` look from now, `before` and `after` from another date. */
export type Relation = 'ago' | 'from_now' | 'before' | 'after';

export const NEARBY_DAYS = {
  diff_before_yesterday: -2,
  diff_yesterday: -1,
  diff_today: 0,
  diff_tomorrow: 1,
  diff_after_tomorrow: 2,
} as const;

export type NearbyKey = 'diff_now' | keyof typeof NEARBY_DAYS;

export type CalendarKey = 'sameDay' | 'nextDay' | 'nextWeek' | 'lastDay' | 'lastWeek' | 'sameElse';

/** An `isoFormat` pattern, or a function that picks one for the day shown. */
export type CalendarFormat =
  string | ((day: { dayOfWeek: number; hour: number; isSameWeek: boolean }) => string);

/** Text with `:count` and plural forms (`'a|b'`, `'{1}a|]1,Inf[b'`), or a function. */
export type CountMessage = string | ((count: number, relation?: Relation) => string);

/** Text with one placeholder, or a function of what would fill it. */
export type FrameMessage = string | ((text: string) => string);

/** Names from January or Sunday on, or a function of the index and the `isoFormat` pattern around it. */
export type Names = readonly string[] | ((index: number, context: string) => string);

/** Whether names take their form for a date, given the pieces of the `isoFormat` pattern around them. */
export type Inflects = (pieces: readonly Piece[]) => boolean;

/** Whether an `isoFormat` token is the number of a day. */
export const isDayToken = (token: string): boolean => token.includes('D');

/** How parts become a list: one separator, a separator and the last one, or a function. */
export type ListStyle = string | readonly [string, string] | ((parts: string[]) => string);

/**
 * What a word in a date says. A `month` counts from 0, a `weekday` from 0 for Sunday, and `nearby` in days from
 * today. A `dayPeriod` goes with an hour, and an `hour` is one. `turn` and `week` are -1 for last and 1 for next.
 * `at` stands before a time and `oClock` after its hour. A `literal` says nothing.
 */
export type WordKind =
  | 'month'
  | 'weekday'
  | 'day'
  | 'nearby'
  | 'dayPeriod'
  | 'hour'
  | 'turn'
  | 'week'
  | 'at'
  | 'oClock'
  | 'literal';

/** Words of one meaning, parted by `|`. */
export type TypedWords = readonly [kind: WordKind, words: string, value?: number];

type UnitKey = PhraseUnit | `a_${PhraseUnit}` | (typeof SHORT_KEYS)[PhraseUnit];
export type NamesKey = 'months' | 'months_short' | 'weekdays' | 'weekdays_short' | 'weekdays_min';
type FrameKey = Relation | 'period_interval' | 'period_start_date' | 'period_end_date';
type MacroKey = 'LT' | 'LTS' | 'L' | 'LL' | 'LLL' | 'LLLL';

/** What every locale has. */
interface CoreMessages
  extends Record<PhraseUnit, CountMessage>, Record<NamesKey, Names>, Record<FrameKey, FrameMessage> {
  /** How many dates a period has: `'once|:count times'`. */
  period_recurrences: CountMessage;
  /** The patterns behind the macros of `isoFormat`. */
  formats: Record<MacroKey, string> & Partial<Record<'l' | 'll' | 'lll' | 'llll', string>>;
  calendar: Record<CalendarKey, CalendarFormat>;
  /** The words for before and after noon, then optionally their lower-case forms; or a function. */
  meridiem: readonly string[] | ((hour: number, minute: number, lowerCase: boolean) => string);
  /** Text with `:number`, or a function. `period` is the token counted: `D`, `DDD`, `M`, `Q`, `w` or `W`. */
  ordinal: string | ((value: number, period: string) => string);
  /** The natural list, for `join: true`. */
  list: ListStyle;
  /** What stands between the parts of a duration by default. */
  separator: string;
  /** From 0 for Sunday. */
  first_day_of_week: number;
  /** The day of January that always falls in week 1. */
  day_of_first_week_of_year: number;
}

/** What a locale may have. */
interface ExtraMessages
  extends
    Partial<Record<Exclude<UnitKey, PhraseUnit> | `${UnitKey}_${Relation}`, CountMessage>>,
    Partial<Record<`${NamesKey}_standalone`, Names>>,
    Partial<Record<`${NamesKey}_regexp`, RegExp>>,
    Partial<Record<`${NamesKey}_inflects`, Inflects>>,
    Partial<Record<NearbyKey, string>> {
  /** The locale's own numerals, from zero on or as a function. */
  alt_numbers?: readonly string[] | ((value: number) => string);
  /** The everyday words that are read in a date, and never written. */
  typed_words?: readonly TypedWords[];
  /** Keys of your own, for `translate()`. */
  [key: string]: unknown;
}

/** All the words of a locale. */
export interface Messages extends CoreMessages, ExtraMessages {}

/** Words to lay over those of a locale, under PHP Carbon's keys. */
export interface Translations extends Partial<Omit<CoreMessages, 'formats' | 'calendar'>>, ExtraMessages {
  /** The patterns behind the macros of `isoFormat`, such as `LT`. */
  formats?: Partial<Messages['formats']>;
  /** The patterns of `calendar()`, such as `sameDay`. */
  calendar?: Partial<Messages['calendar']>;
}
