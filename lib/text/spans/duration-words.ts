// Durations in words: `2h 30m`, `1 year, 2 months`, `3 days ago`.
import { attempt, InvalidFormatError, quote } from '../../support/errors';
import { toText } from '../../support/text';
import { findUnit, type UnitInfo } from '../../values/calendar/units';
import { type Amount, durationFromAmounts } from '../../values/duration/amounts';
import { type Duration, durationOf, isEmptyDuration } from '../../values/duration/duration';
import { DAY_NAME } from '../parse/free-text/grammar-words';
import { readPhrase } from '../parse/free-text/read-phrase';
import { tidy } from '../parse/free-text/tidy-text';
import { readIsoDuration } from './iso-duration';
import { withUnits } from './program-durations';

const SHORT_NAMES = new Map(
  Object.entries({
    year: 'y yr yrs',
    quarter: 'q',
    month: 'mo mos mon mons',
    week: 'w wk wks',
    day: 'd',
    hour: 'h hr hrs',
    minute: 'm min mins',
    second: 's sec secs',
    millisecond: 'ms',
    microsecond: 'µs μs us',
  }).flatMap(([unit, names]) => names.split(' ').map((name) => [name, unit])),
);

/** The unit of a word such as `days`, `d` or `mo`. */
export function findDurationUnit(word: string): UnitInfo | undefined {
  return findUnit(word) ?? findUnit(SHORT_NAMES.get(word.toLowerCase()));
}

/** A comma is a decimal one, unless three digits follow it. */
const AMOUNT =
  /[\s,]*(?:and\s+)?([+-]?)(\d+(?:(?:\.|,(?!\d{3}\D))\d+)?|\.\d+)\s*([a-zµμ]+)\.?(?:[\s,]|\.(?!\d))*/iy;

/** Reads text that is nothing but numbers with units; other text gives `undefined`. */
export function readAmountList(text: string, direction = 1): Duration | undefined {
  const amounts: Amount[] = [];
  let sign = '';
  for (AMOUNT.lastIndex = 0; AMOUNT.lastIndex < text.length;) {
    const match = AMOUNT.exec(text);
    const isNanos = match?.[3] === 'ns';
    const unit = match && findDurationUnit(isNanos ? 'us' : match[3]);
    if (!unit) return undefined;
    // A sign covers the amounts that touch: `-2h15m`.
    sign = match[1] || (sign && /[\s,]/.test(text[match.index - 1]) ? '' : sign);
    amounts.push([unit, (direction * Number(sign + match[2].replace(',', '.'))) / (isNanos ? 1000 : 1)]);
  }
  return durationFromAmounts(amounts);
}

/** Reads amounts, also as programs print them. PostgreSQL's verbose style is `@ 1 day ago`. */
function readAmounts(text: string): Duration | undefined {
  const [, amounts = text, ago] = /^@ (.+?)( ago)?$/.exec(text) ?? [];
  return readAmountList(withUnits(amounts), ago ? -1 : 1);
}

/** Reads a relative phrase of the date grammar, such as `2 weeks ago` or `next year`. */
export function readRelativeDuration(text: string): Duration {
  const { shift, times } = readPhrase(toText(text, 'interval'));
  if (shift.weekdays) {
    throw new InvalidFormatError(
      `An interval cannot hold the weekdays of ${quote(text)}. Use addWeekdays().`,
    );
  }
  return times ? readDuration(text) : durationOf((field) => shift[field]);
}

/** The amounts of a relative phrase that names no day, time or zone, which a duration would drop. */
function readPureShift(text: string): Duration | undefined {
  const { shift, dateText, times, zone, year, monthEdge, weekday } = readPhrase(text);
  // `next week` names its Monday without a word.
  const namesDay = weekday !== undefined && RegExp(`\\b(?:${DAY_NAME})\\b`, 'i').test(text);
  if (dateText || times || zone || year || monthEdge || namesDay || shift.weekdays) return undefined;
  const duration = durationOf((field) => shift[field]);
  return isEmptyDuration(duration) ? undefined : duration;
}

/** Reads a duration in any notation; other text gives `undefined`. */
export function findDuration(input: string): Duration | undefined {
  const text = tidy(toText(input, 'interval'));
  if (!text) return undefined;
  return readIsoDuration(text) ?? readAmounts(text) ?? attempt(() => readPureShift(text));
}

/** Throws the error for text that is no duration, with the cause if it is ambiguous. */
export function refuseDuration(text: string): never {
  const doubt = /(?<![\d:])\d+:\d\d(?!:)/.test(text)
    ? ': it could be hours and minutes, or minutes and seconds'
    : /\d,\d{3}/.test(text)
      ? ': the comma could mark thousands or a fraction'
      : '';
  throw new InvalidFormatError(
    `Cannot read ${quote(text)} as an interval${doubt}. Write it like "2h 30m", "1 year, 2 months" or "P1Y2M".`,
  );
}

/** Like `findDuration`, but other text throws. */
export function readDuration(text: string): Duration {
  return findDuration(text) ?? refuseDuration(text);
}
