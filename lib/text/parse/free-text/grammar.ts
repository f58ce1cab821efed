// The grammar of free text. A pattern is a regular expression in which `<name>` is a piece, a small
// letter matches either case, and a capital matches only itself.
import { epochDayOf } from '../../../values/calendar/civil';
import { epochDayOfIsoWeek } from '../../../values/calendar/week-numbers';
import { findZone, offsetZone } from '../../../values/zone/zone-lookup';
import { microsOf, OFFSET, UNIT } from './grammar-words';
import type { Phrase } from './phrase';
import {
  findInMonth,
  moveByNumber,
  moveByWord,
  moveToDay,
  moveToWeek,
  nameWeekday,
  reverse,
  startDay,
} from './phrase-moves';

/** What a token says. A text has room for one date, one time and one zone. */
export type Role =
  | 'date'
  | 'time'
  | 'dateTime'
  // Four digits, which are a year or a time as the rest of the text allows.
  | 'digits'
  | 'offset'
  | 'zoneName'
  | 'comment'
  | 'bracket'
  | 'move'
  | 'other';

/** Runs once the pieces are stored, with the text of the remaining groups. */
export type Action = (phrase: Phrase, ...groups: string[]) => void;

export type Rule = readonly [role: Role, pattern: string, action?: Action];

const GAP = '[ ,./-]*';
/** A sign that touches only the number after it belongs to that number. */
const LAST_GAP = '(?:[ ,.]*(?:- +)?|[/-])';
const MONTH_DAY = `<month>${LAST_GAP}(?:the )?<lastDay>`;
/** A comma or a colon also parts fields, so the digits after one must look like a fraction. */
const FRACTION = `(?:(?:\\.|,(?<=\\d{4}.{0,40})|[,:](?=(?:\\d{3}){1,3}(?!\\d))|:(?=\\d+[ap]m))<fraction>)?`;

/** A file name may join the fraction as it joins the other fields. No offset has three digits there. */
const FILE_FRACTION = `(?:(?<!:\\d\\d)[_-](?=\\d{3}(?!\\d)|\\d{6,9}Z|(?<=-\\d\\d-)\\d{6})<fraction>|${FRACTION})`;

/** The action of a form that looks like a date and has no safe reading. */
const fault =
  (reason: string): Action =>
  (phrase) =>
    (phrase.fault = reason);

const firstOfMonth: Action = (phrase) => {
  phrase.day = 1;
  phrase.impliesDay = true;
};
const inJanuary: Action = (phrase) => (phrase.month = 1);

/** The week is kept as a distance from January 1, so that the year stays as it was written. */
const isoWeek: Action = (phrase, week, weekday) => {
  const year = phrase.year ?? 0;
  phrase.setDate(year, 1, 1);
  phrase.impliesDay = !weekday;
  phrase.shift.days = epochDayOfIsoWeek(year, Number(week), Number(weekday ?? 1)) - epochDayOf(year, 1, 1);
};

const timestamp: Action = (phrase, sign, seconds, fraction = '') => {
  const direction = sign ? -1 : 1;
  startDay(phrase);
  phrase.setDate(1970, 1, 1);
  phrase.dateText = '';
  phrase.shift.seconds += direction * Number(seconds);
  phrase.shift.microseconds += direction * microsOf(fraction);
  phrase.zone = offsetZone(0);
  phrase.zones++;
  phrase.isTimestamp = true;
};

/** .NET counts milliseconds from the epoch. Its offset only says how to show the instant. */
const dotNetStamp: Action = (phrase, sign, ms, offset) => {
  const digits = ms.padStart(4, '0');
  timestamp(phrase, sign, digits.slice(0, -3), digits.slice(-3));
  phrase.shownIn = offset ? findZone(offset) : undefined;
};

const noon: Action = (phrase) => {
  startDay(phrase);
  phrase.setClock(12);
  phrase.times = 1;
};

/** `back of 3` is 3:15, and `front of 3` is 2:45. */
const quarterHour: Action = (phrase, back) => {
  phrase.minute = back ? 15 : -15;
  phrase.times = 1;
};

// Rules below an "Extras" comment are not PHP's: it refuses that text, or misreads it.

const CLOCK_RULES: readonly Rule[] = [
  // `Intl` writes the hour after midnight so, where ISO 8601 would mean the next day.
  [
    'other',
    '(?<=(?:,|at) )24:(?!00(?::00)?(?!:))[\\d:.]+',
    fault('could be on either day. Write the hour as 00'),
  ],
  ['time', `<h12>(?:[:.]<i>(?:[:.]<ss>${FRACTION})?)? *<meridiem>`],
  ['time', 't<h>'],
  ['time', 't<hh><ii>'],
  ['time', `t?<hh><ii><ss>${FILE_FRACTION}`],
  ['time', `t?<h>(?::<i>|\\.<ii>)(?:(?::|\\.(?=\\d\\d))<s>${FILE_FRACTION})?`],
  // Extras
  ['time', 't<hh>-<ii>(?=Z)'],
  ['time', '(?<=\\bat )<hh><ii>'],
  ['other', '12 *noon', noon],
  ['other', '12 *midnight', startDay],
  ['time', `(?<=\\d[ _-]?)t?<hh>[_-]<ii>[_-]<ss>(?<=\\d{4}.{13,40})${FILE_FRACTION}`],
];

const DAY_FIRST_RULES: readonly Rule[] = [
  // An extra for `toUTCString`. It comes first, or the sign of a year would pass as a separator.
  ['date', '<dd> <mon> <longYear>(?= .{8} GMT$)'],
  ['date', '<m>/<d>(?:/<y>)?'],
  ['date', '<y>-<m>-<d>'],
  ['date', `<d>(?:${GAP}| +of +)<month>(?:${LAST_GAP}<y>)?`],
  ['date', '<d>(?:-|\\. ?)<m>(?:-|\\. ?)<yyyy>'],
  ['date', '<d>\\.<m>\\.<yy>'],
  ['date', '<y>-<mon>-<dd>'],
  // Extras
  ['date', '<m>[,.]? <noMonth>[,.]? <yyyy>'],
  ['date', '<m>([.-])<noMonth>\\2(?:<yyyy>|(?<=-)<y>)'],
  ['date', '<d> <yyyy> <monthName>'],
  ['date', '<noMonth>/<m>/<y>', (phrase) => (phrase.isDayFirst = true)],
];

const YEAR_FIRST_RULES: readonly Rule[] = [
  ['date', '<yyyy>/<m>/<d>/?'],
  ['date', '<yyyy>[/-]<m>', firstOfMonth],
  ['date', `<yyyy>${GAP}<month>`, firstOfMonth],
  ['date', '<yyyy><mm><dd>'],
  ['dateTime', `<yyyy><mm><dd><hh><ii><ss>${FILE_FRACTION}`],
  ['dateTime', '(?=19|2[01])<yyyy><mm><dd><hh><ii>'],
  ['date', '<yyyy>:<mm>:<dd>'],
  ['date', '<yyyy>[.-]?<ddd>', inJanuary],
  ['date', '<yyyy>-?W(0[1-9]|[1-4]\\d|5[0-3])(?:-?([0-7]))?', isoWeek],
  ['digits', '(\\d{4})', (phrase, digits) => phrase.digits.push(digits)],
  // Extras
  ['date', '<yyyy>\\.<mm>\\.<dd>(?=[:.]\\d)'],
  ['date', '<yyyy>(?:[.,]<m>[.,]|[.,]? <m>[.,]? )<lastDay>'],
  ['date', `<yyyy>${GAP}<monthName>${LAST_GAP}<lastDay>(?!\\.\\d)`],
];

const NUMBER_RULES: readonly Rule[] = [
  ['other', '@(-?)(\\d+)(?:\\.(\\d+))?', timestamp],
  ['date', '<isoYear>-<mm>-<dd>'],
  [
    'other',
    `(?:[+-]?\\d+\\.|(?<=(?:^| )\\.))\\d+ *(?:${UNIT})`,
    fault('has a fraction. Use a whole number of a smaller unit'),
  ],
  ['move', `([+-]*) *(\\d{1,13}) *(${UNIT})`, moveByNumber],
  // Between a time and its date, a number before a weekday is the offset: `10:00 +01 Tue 11 Feb 2025`.
  ['move', '([+-]*) *(\\d{1,3}) *<weekday>(?!(?<=(?::\\d\\d|[ap]m ).{0,40}).{0,20}\\d{4})', moveByNumber],
];

const MONTH_FIRST_RULES: readonly Rule[] = [
  ['date', `<month>${LAST_GAP}<yyyy>`, firstOfMonth],
  // In `May 5-12`, the dash is a range's.
  ['date', `${MONTH_DAY}(?:[ ,.]*<y>|[/-]<yyyy>)?`],
  ['date', '<monthName>[/-]<d>[/-]<y>'],
  ['date', '<monthName>'],
  // Extras
  ['date', '<monthName> <yyyy> <lastDay>(?![./-])'],
  ['date', '<mon> <dd> <longYear>(?= \\d\\d:)'],
];

/** In `3 days after tomorrow`, `after` is no day of its own. */
const NO_AMOUNT = `(?<!(?:${UNIT}) +)`;

const DAY_WORD_RULES: readonly Rule[] = [
  ['move', 'now'],
  ['move', 'today', startDay],
  ['move', `(?:${NO_AMOUNT}(?:day )?(after ))?tomorrow`, (phrase, after) => moveToDay(phrase, after ? 2 : 1)],
  [
    'move',
    `(?:${NO_AMOUNT}(?:day )?(before ))?yesterday`,
    (phrase, before) => moveToDay(phrase, before ? -2 : -1),
  ],
  ['other', 'midnight', startDay],
  ['other', 'noon', noon],
];

const ORDINAL_RULES: readonly Rule[] = [
  [
    'move',
    '(?:(first)|last) day of(?! +\\d{4}$)',
    (phrase, first) => (phrase.monthEdge = first ? 'first' : 'last'),
  ],
  ['move', '<ordinal> +<weekday> +of(?! +\\d{4}$)', findInMonth],
  ['move', '(next|last|previous|this) +week', moveToWeek],
  ['move', '<ordinal> +<unit>', moveByWord],
];

const WEEKDAY_RULES: readonly Rule[] = [
  ['move', 'weekdays?', (phrase) => nameWeekday(phrase, 'monday')],
  ['other', '<weekday>', (phrase, name) => nameWeekday(phrase, name)],
];

const SMALL_WORD_RULES: readonly Rule[] = [
  ['other', '(?:(back)|front) of <h>(?: *<meridiem>)?', quarterHour],
  ['move', 'ago', reverse],
  // Extras
  ['other', '(?:at|on)(?= )', (phrase) => (phrase.keepsTime = true)],
  ['other', '(?:the|and)(?= )|ad(?<=\\d ad)'],
  ['move', 'in(?= +(?:\\d|an? ))|(?<= )later'],
  [
    'move',
    `(?<=(?:${UNIT}) +)(?:after|from|(before))(?= +(?:now|today|tomorrow|yesterday))`,
    (phrase, before) => before && reverse(phrase),
  ],
  ['move', `an? +(${UNIT})\\b`, (phrase, unit) => moveByNumber(phrase, '', '1', unit)],
  ['other', 'bc$(?<=\\d{4}.*)', (phrase) => (phrase.year &&= 1 - phrase.year)],
];

const OFFSET_RULES: readonly Rule[] = [
  [
    'offset',
    `${OFFSET}(?:(?<=[tc] ?.) )?(?:\\d\\d(?::[0-5]\\d:|[0-5]\\d)[0-5]\\d|\\d\\d?(?::?[0-5]\\d)?)(?![:.]\\d)`,
  ],
];

const ZONE_NAME_RULES: readonly Rule[] = [
  ['zoneName', '[a-z]+(?:(?:[_/-][a-z]+)+(?:(?<=Etc/GMT)[+-]\\d+)?|\\d[ecmp]dt)?'],
  // Extras
  ['zoneName', '(?:[a-z]+ ){1,3}(?:standard|daylight|summer|mean|universal) time'],
  // The reading of Go's monotonic clock.
  ['other', '(?<=[A-Z\\d] )m=[+-][\\d.]+$'],
];

const SUFFIX_RULES: readonly Rule[] = [
  ['other', '\\(<weekday>\\)', (phrase, name) => nameWeekday(phrase, name, true)],
  ['comment', '\\((?:[^()]|\\([^()]*\\))*\\)'],
  // The tags of RFC 9557. A calendar says how to show the date, and does not change it.
  ['other', '(?<=.)\\[(?:!u-ca|[a-z_][\\w-]*)=[\\w-]+\\]'],
  ['bracket', '\\[!?[\\w/:+=-]+\\]'],
];

/**
 * The rules, after the first two characters that their tokens can have. Only the rules that pass are
 * compiled and tried. Of two equal matches the first wins.
 */
export const GRAMMAR: readonly (readonly [start: RegExp, rules: readonly Rule[]])[] = [
  [/^t?\d/i, CLOCK_RULES],
  [/^\d/, DAY_FIRST_RULES],
  [/^\d\d/, YEAR_FIRST_RULES],
  [/^[\d@+-]/, NUMBER_RULES],
  [/^(?:j|fe|ma|a[pu]|se|oc|no|de|[ivx])/i, MONTH_FIRST_RULES],
  [/^(?:no|to|da|af|be|ye|mi)/i, DAY_WORD_RULES],
  [/^(?:[efst]|la|n[ei]|pr)/i, ORDINAL_RULES],
  [/^[fmstw]/i, WEEKDAY_RULES],
  [/^(?:[abio]|fr|th|la)/i, SMALL_WORD_RULES],
  [/^[\\/]/, [['other', '\\\\?/Date\\((-?)(\\d+)([+-]\\d{4})?\\)\\\\?/', dotNetStamp]]],
  [/^[gu+-]/i, OFFSET_RULES],
  [/^[([]/, SUFFIX_RULES],
  [/^[a-z(]/i, ZONE_NAME_RULES],
];
