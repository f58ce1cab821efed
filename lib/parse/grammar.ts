// The grammar of free text. A pattern is a regular expression in which `<name>` is a piece, a small
// letter matches either case, and a capital matches only itself.
import { epochDayOf } from '../calendar/civil';
import { epochDayOfIsoWeek } from '../calendar/weeks';
import { offsetZone } from '../zone/lookup';
import {
  findInMonth,
  moveByNumber,
  moveByWord,
  moveToDay,
  moveToWeek,
  nameWeekday,
  reverse,
  startDay,
} from './moves';
import type { Phrase } from './reading';
import { microsOf, OFFSET, UNIT } from './words';

/** What a token says. A text has room for one date, one time and one zone. */
export type Role = 'date' | 'time' | 'dateTime' | 'zone' | 'bracketedZone' | 'move' | 'refused' | 'other';

/** Runs once the pieces are stored, with the text of the remaining groups. */
export type Action = (phrase: Phrase, ...groups: string[]) => void;

export type Rule = readonly [role: Role, pattern: string, action?: Action];

const GAP = '[ .-]*';
const MONTH_DAY = `<month>${GAP}<d>(?:[,.stndrh ]+|$)`;
const CLOCK_12 = '<h12>(?:[:.]<i>(?:[:.]<ss>)?)? *<meridiem>';
const CLOCK_24 = '<h>[:.]<i>(?:[:.]<s>(?:\\.<fraction>)?)?';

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

const yearAlone: Action = (phrase, digits) => {
  if (phrase.year !== undefined) phrase.doubt = 'it has two years. Give only one';
  phrase.year = Number(digits);
};

const noon: Action = (phrase) => {
  startDay(phrase);
  phrase.hour = 12;
  phrase.times++;
};

/** Four digits are a time such as `1530`, or the year if the text already has a time. */
const clockOrYear: Action = (phrase, hour, minute) => {
  if (phrase.times++ === 0) phrase.setClock(Number(hour), Number(minute));
  else yearAlone(phrase, hour + minute);
};

/** `back of 7` is 7:15, and `front of 7` is 6:45. */
const quarterHour: Action = (phrase, back) => {
  phrase.minute = back ? 15 : -15;
  phrase.times = 1;
};

const COMPACT_CLOCKS: readonly Rule[] = [
  ['other', 't?(2[0-4]|[01]\\d)([0-5]\\d)', clockOrYear],
  ['time', 't?<hh><ii><ss>'],
  ['time', `t?${CLOCK_24}`],
];

const OFFSET_ZONE: Rule = [
  'zone',
  `${OFFSET}(?:(?:2[0-4]|[01]\\d)(?::[0-5]\\d:|[0-5]\\d)[0-5]\\d|[01]?\\d:[0-5]?\\d|2[0-4]:[0-5]?\\d|(?:2[0-4]|[01]\\d|\\d)[0-5]\\d|(?:2[0-4]|[01]?\\d)\\d?)`,
];

/** The rules for a token that starts with a digit, a sign or `@`. Of two equal matches the first wins. */
export const NUMBER_RULES: readonly Rule[] = [
  ['other', '@(-?)(\\d+)(?:\\.(\\d{1,6}))?', timestamp],
  ['time', CLOCK_12],
  ['time', '<h12>:<ii>:<ss>[:.]<fraction><meridiem>'],
  ...COMPACT_CLOCKS,
  ['date', '<m>/<d>(?:/<y>)?'],
  ['date', '<signedYear>-<mm>-<dd>'],
  ['date', '<yyyy>/<m>/<d>/?'],
  ['date', '<yyyy>-<m>', firstOfMonth],
  ['date', '<y>-<m>-<d>'],
  ['date', `<d>${GAP}<month>${GAP}<y>`],
  ['date', '<d>[.-]<m>[.-]<yyyy>'],
  ['date', '<d>\\.<m>\\.<yy>'],
  ['date', `<yyyy>${GAP}<month>`, firstOfMonth],
  ['date', `<d>${GAP}<month>`],
  ['date', '<yyyy><mm><dd>'],
  ['dateTime', '<yyyy><mm><dd>t<h>:<ii>:<ss>'],
  ['dateTime', '<yyyy><mm><dd>t?<hh><ii><ss>(?:\\.<fraction>)?'],
  ['dateTime', '<yyyy><mm><dd>t<h><ii><ss>'],
  ['dateTime', '<yyyy>-<m>-<d>T<h>:<i>:<s>(?:\\.<fraction>)?'],
  ['dateTime', '<yyyy>:<mm>:<dd> <hh>:<ii>:<ss>'],
  ['date', '<yyyy>[.-]?<ddd>', inJanuary],
  ['date', '<yyyy>-?W(0[1-9]|[1-4]\\d|5[0-3])(?:-?([0-7]))?', isoWeek],
  ['date', '<y>-<mon>-<dd>'],
  ['dateTime', '<d>/<mon>/<yyyy>:<hh>:<ii>:<ss>'],
  ['other', '(\\d{4})', yearAlone],
  OFFSET_ZONE,
  ['move', '([+-]*) *(\\d{1,13}) *<unit>', moveByNumber],
  // The rest are not PHP's.
  ['date', '<yyyy>\\.<m>\\.<d>(?![\\d:])'],
  ['date', '<d> +of +<monthName>(?:[ ,]+<yyyy>)?'],
  ['date', '<longYear>-<mm>-<dd>'],
  ['date', '<dd> <mon> <longYear>(?= \\d\\d:)'],
  ['time', '<hh>:<ii>:<ss>,(?<=\\d-\\d\\d[t ].{9})<fraction>'],
  ['refused', `[+-]?\\d+\\.\\d+ *(?:${UNIT})`],
];

/** The rules for any other token. */
export const WORD_RULES: readonly Rule[] = [
  ['move', 'now'],
  ['move', 'today', (phrase) => moveToDay(phrase)],
  ['move', 'yesterday', (phrase) => moveToDay(phrase, -1)],
  ['move', 'tomorrow', (phrase) => moveToDay(phrase, 1)],
  ['move', '(?:day )?before yesterday', (phrase) => moveToDay(phrase, -2)],
  ['move', '(?:day )?after tomorrow', (phrase) => moveToDay(phrase, 2)],
  ['other', 'midnight', startDay],
  ['other', 'noon', noon],
  ['move', '(?:(first)|last) day of', (phrase, first) => (phrase.monthEdge = first ? 'first' : 'last')],
  ['other', '(?:(back)|front) of <h>(?: *<meridiem>)?', quarterHour],
  ['move', '<ordinal> +<weekday> +of', findInMonth],
  ['time', 't<h>'],
  ...COMPACT_CLOCKS,
  ['date', `<month>${GAP}<yyyy>`, firstOfMonth],
  ['date', `<month>${GAP}<d>[,.stndrh ]+<y>`],
  ['date', MONTH_DAY],
  ['date', '<mon>-<dd>-<y>'],
  ['move', 'ago', reverse],
  ['move', 'weekdays?', (phrase) => nameWeekday(phrase, 'monday')],
  ['other', '<weekday>', nameWeekday],
  ['move', '(next|last|previous|this) +week', moveToWeek],
  ['move', '<ordinal> +<unit>', moveByWord],
  ['date', '<monthName>'],
  ['dateTime', `${MONTH_DAY}${CLOCK_12.replace('(?:[:.]<i>(?:[:.]<ss>)?)?', '[:.]<ii>(?:[:.]<ss>)?')}`],
  ['dateTime', `${MONTH_DAY}t?${CLOCK_24}`],
  // These are not PHP's.
  ['other', 'at|on|the|of|and|ad'],
  ['move', 'in(?= +(?:\\d|an? ))|from +now|later'],
  ['move', `an? +(${UNIT})\\b`, (phrase, unit) => moveByNumber(phrase, '', '1', unit)],
  ['other', 'bc', (phrase) => (phrase.year &&= 1 - phrase.year)],
  ['date', '<mon> <dd> <longYear>(?= \\d\\d:)'],
  ['other', '(?<=GMT[+-]\\d{4} )\\(.*\\)$|\\[!?u-ca=[\\w-]+\\]'],
  ['bracketedZone', '\\[!?[\\w/:+-]+\\]'],
  OFFSET_ZONE,
  ['zone', '\\(?[A-Za-z]{1,6}\\)?'],
  ['zone', '[A-Za-z]+(?:[_/-][A-Za-z]+)+(?:(?<=Etc/GMT)[+-]\\d+)?'],
];
