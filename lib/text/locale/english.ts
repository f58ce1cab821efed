import { DAY_NAMES, MONTH_NAMES } from '../../values/calendar/english-names';
import { ordinalSuffix } from '../tokens/php-tokens';
import { type Messages, PHRASE_UNITS, SHORT_KEYS, type Translations } from './translations';

const ONE_OF: Translations = { hour: 'an hour', second: 'a few seconds' };

const units = PHRASE_UNITS.flatMap((unit) => [
  [unit, `:count ${unit}|:count ${unit}s`],
  [`a_${unit}`, `${ONE_OF[unit] ?? `a ${unit}`}|:count ${unit}s`],
  [SHORT_KEYS[unit], `:count${SHORT_KEYS[unit]}`],
]);

const cut = (names: readonly string[], length: number): string[] =>
  names.map((name) => name.slice(0, length));

/** English needs no `Intl`, which takes milliseconds to start. */
export const ENGLISH: Messages = {
  ...Object.fromEntries(units),
  y: ':countyr|:countyrs',
  m: ':countmo|:countmos',
  min: ':countm',
  ago: ':time ago',
  from_now: ':time from now',
  before: ':time before',
  after: ':time after',
  diff_now: 'just now',
  diff_today: 'today',
  diff_yesterday: 'yesterday',
  diff_tomorrow: 'tomorrow',
  diff_before_yesterday: 'before yesterday',
  diff_after_tomorrow: 'after tomorrow',
  period_recurrences: 'once|:count times',
  period_interval: 'every :interval',
  period_start_date: 'from :date',
  period_end_date: 'to :date',
  months: MONTH_NAMES,
  months_short: cut(MONTH_NAMES, 3),
  weekdays: DAY_NAMES,
  weekdays_short: cut(DAY_NAMES, 3),
  weekdays_min: cut(DAY_NAMES, 2),
  formats: {
    LT: 'h:mm A',
    LTS: 'h:mm:ss A',
    L: 'MM/DD/YYYY',
    LL: 'MMMM D, YYYY',
    LLL: 'MMMM D, YYYY h:mm A',
    LLLL: 'dddd, MMMM D, YYYY h:mm A',
  },
  calendar: {
    sameDay: '[Today at] LT',
    nextDay: '[Tomorrow at] LT',
    nextWeek: 'dddd [at] LT',
    lastDay: '[Yesterday at] LT',
    lastWeek: '[Last] dddd [at] LT',
    sameElse: 'L',
  },
  meridiem: ['AM', 'PM'],
  ordinal: (value) => value + ordinalSuffix(value),
  list: [', ', ' and '],
  separator: ' ',
  alt_numbers: [],
  typed_words: [],
  first_day_of_week: 0,
  day_of_first_week_of_year: 1,
};

export const BRITISH: Translations = {
  from_now: 'in :time',
  formats: {
    LT: 'HH:mm',
    LTS: 'HH:mm:ss',
    L: 'DD/MM/YYYY',
    LL: 'D MMMM YYYY',
    LLL: 'D MMMM YYYY HH:mm',
    LLLL: 'dddd, D MMMM YYYY HH:mm',
  },
  first_day_of_week: 1,
  day_of_first_week_of_year: 4,
};

/** The English message that a key is or varies (`day` for `day_ago`). A key of the user's own has none. */
export function englishModelOf(key: string): unknown {
  const base = key.replace(/_(?:ago|from_now|before|after|standalone|regexp|inflects)$/, '');
  return Object.hasOwn(ENGLISH, base) ? ENGLISH[base] : undefined;
}
