// `createFromIsoFormat`: the tokens of `isoFormat`.
import type { WeekRule } from '../calendar/weeks';
import { memoize } from '../support/cache';
import { toText } from '../support/text';
import type { ZonedTime } from '../time/zoned-time';
import type { ReadContext } from './context';
import { timeOfReading } from './format-reading';
import { digits, literal, matching, readSteps, type Step } from './pattern';
import * as read from './steps';
import { fullYear, weekdayNamed } from './words';

const TOKEN =
  /\[[^[\]]*]|\\.|O[YMDHhms]|Y{1,6}|(?:DDD|[MDdQWw])o|[Hh]mm(?:ss)?|M{1,4}|D{1,4}|d{1,4}|G{1,5}|g{1,5}|S{1,9}|([HhkmsWwZz])\1?|[^]/g;

const ENGLISH_WEEK: WeekRule = { firstDay: 0, januaryDay: 1 };

/** In `Hmm` the hour takes the digits that the minutes and seconds leave. */
const hourBefore = (digitsAfter: number): Step =>
  matching('an hour', `\\d\\d?(?=\\d{${digitsAfter}})`, (reading, text) => (reading.hour = Number(text)));

const TOKENS: read.StepTable = [
  ['YYYY Y OY', read.year],
  ['YY', read.shortYear],
  ['YYYYY', read.longYear(5)],
  ['YYYYYY', read.longYear(6)],
  [
    'Q',
    read.within(
      1,
      4,
      digits('a quarter', 1, 1, (reading, value) => (reading.quarter = value)),
    ),
  ],
  ['M MM OM', read.month],
  ['MMM MMMM', read.monthName],
  ['D DD OD', read.day],
  ['DDD DDDD', read.dayOfYear],
  ['d', read.within(0, 6, read.weekday)],
  ['E', read.within(1, 7, read.weekday)],
  [
    'e',
    read.within(
      0,
      6,
      digits('a day of the week', 1, 1, (reading, value) => (reading.dayInWeek = value)),
    ),
  ],
  [
    'dd',
    matching(
      'the name of a day',
      'su|mo|tu|we|th|fr|sa',
      (reading, text) => (reading.weekday = weekdayNamed(text)),
    ),
  ],
  ['ddd dddd', read.dayName],
  ['G GGG GGGG g ggg gggg', read.weekYear],
  ['GG gg', digits('a year', 2, 2, (reading, value) => (reading.weekYear = fullYear(value)))],
  ['GGGGG ggggg', digits('a year', 1, 5, read.weekYear.storeNumber)],
  ['W WW', read.isoWeek],
  ['w ww', read.week(1)],
  ['H HH k kk OH', read.hour],
  ['h hh Oh', read.hour12],
  ['Hmm hmm', [hourBefore(2), read.minute(2)]],
  ['Hmmss hmmss', [hourBefore(4), read.minute(2), read.second(2)]],
  ['A a', read.meridiem],
  ['m Om', read.minute(1)],
  ['mm', read.minute(2)],
  ['s Os', read.second(1)],
  ['ss', read.second(2)],
  ['X', read.timestamp],
  ['x', read.timestampMs],
  ['Z ZZ z zz', read.zone],
  ...read.MODIFIERS,
];

function stepsOf(token: string): Step | readonly Step[] {
  if (/^\[./s.test(token)) return literal(token.slice(1, -1));
  if (/^\\./.test(token)) return literal(token[1]);
  if (token[0] === 'S') return read.fraction(9);
  if (/.o$/.test(token)) return [stepsOf(token.slice(0, -1)), read.suffix].flat();
  return read.findSteps(TOKENS, token) ?? literal(token);
}

const compile = memoize((format: string) => (format.match(TOKEN) ?? []).flatMap(stepsOf));

/**
 * Reads text by a format of `isoFormat` tokens, such as `Do MMMM YYYY`. Names are English, and
 * `localeWeek` is the rule behind `w`, `gggg` and `e`.
 */
export function parseIsoFormat(
  format: string,
  text: string,
  context: ReadContext,
  localeWeek = ENGLISH_WEEK,
): ZonedTime {
  const reading = readSteps(compile(toText(format, 'format')), format, toText(text, 'date'));
  const { quarter, dayInWeek } = reading;
  reading.weekRule ??= localeWeek;
  if (dayInWeek !== undefined) reading.weekday = (localeWeek.firstDay + dayInWeek) % 7;
  if (quarter && !/M/.test(format.replace(/\[[^[\]]*]|\\./g, ''))) {
    reading.month = quarter * 3 - 2;
    reading.day ??= 1;
  }
  return timeOfReading(reading, context);
}
