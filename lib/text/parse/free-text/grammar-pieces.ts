// The named pieces that the rules of the grammar are written in.
import {
  DAY_NAME,
  fullYear,
  hourWithMeridiem,
  MERIDIEM,
  microsOf,
  MONTH_NAME,
  monthNamed,
  ORDINAL,
  ROMAN_MONTH,
  SHORT_MONTH,
  UNIT,
} from './grammar-words';
import type { Phrase } from './phrase';

export type Store = (phrase: Phrase, text: string) => void;

const year: Store = (phrase, text) => {
  // Adding zero turns the -0 of `-0000` into 0.
  phrase.year = text.length < 4 ? fullYear(Number(text.replace("'", ''))) : Number(text) + 0;
  if (text.length < 4) phrase.doubt = 'the century is missing. Write the year with four digits';
};
const month: Store = (phrase, text) => (phrase.month = monthNamed(text) || Number(text));
const day: Store = (phrase, text) => (phrase.day = parseInt(text));
const hour: Store = (phrase, text) => phrase.setClock(Number(text));
const minute: Store = (phrase, text) => (phrase.minute = Number(text));
const second: Store = (phrase, text) => (phrase.second = Number(text));
const fraction: Store = (phrase, text) => (phrase.micro = microsOf(text));
const meridiem: Store = (phrase, text) => (phrase.hour = hourWithMeridiem(phrase.hour ?? 0, text));

/** A small number before a colon, am or pm is an hour, and one before a unit is an amount. */
const NO_HOUR_OR_AMOUNT = `(?![\\d:]|(?:\\.\\d\\d){0,2} *${MERIDIEM}(?![a-z])| *(?:${UNIT})\\b)`;
const DAY = '(?:3[01]|[0-2]?\\d)(?:st|nd|rd|th)?';

/** What each piece matches, and where it is stored. A rule's own action takes those with no store. */
export const PIECES: Readonly<Record<string, readonly [source: string, store?: Store]>> = {
  y: [`\\d{3,4}|(?!12 *(?:noon|midnight))'?\\d\\d?(?!\\.\\d)${NO_HOUR_OR_AMOUNT}`, year],
  yy: ['\\d\\d', year],
  yyyy: ['\\d{4}', year],
  isoYear: ['[+-]\\d{4,19}|\\d{5,6}', year],
  longYear: ['-\\d{4,6}|\\d{5,6}', year],
  m: ['1[0-2]|0?\\d', month],
  mm: ['1[0-2]|0\\d', month],
  mon: [SHORT_MONTH, month],
  monthName: [MONTH_NAME, month],
  month: [`${MONTH_NAME}|${ROMAN_MONTH}`, month],
  d: [DAY, day],
  lastDay: [DAY + NO_HOUR_OR_AMOUNT, day],
  noMonth: ['1[3-9]|2\\d|3[01]', day],
  dd: ['3[01]|[0-2]\\d', day],
  ddd: ['36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9]', day],
  h12: ['1[0-2]|0?\\d', hour],
  h: ['2[0-4]|[01]?\\d', hour],
  hh: ['2[0-4]|[01]\\d', hour],
  i: ['[0-5]?\\d', minute],
  ii: ['[0-5]\\d', minute],
  s: ['60|[0-5]?\\d', second],
  ss: ['60|[0-5]\\d', second],
  fraction: ['\\d+', fraction],
  meridiem: [`${MERIDIEM}(?![a-y\\d])`, meridiem],
  ordinal: [ORDINAL],
  weekday: [DAY_NAME],
  unit: [`${UNIT}|${DAY_NAME}`],
};
