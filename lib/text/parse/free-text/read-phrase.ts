// Gathers the tokens of free text into a phrase, and explains the text that has none.
import { quote } from '../../../support/errors';
import { Phrase } from './phrase';
import { addZone } from './phrase-zones';
import { refuse } from './refusal';
import { tidy, unwrap } from './tidy-text';
import { type Token, tokenAt } from './tokenizer';

const MONTH_FIRST = "slashes are read month first. For the day first, use createFromFormat('d/m/Y', …)";

/** What may stand between a date and its time. After an ISO date, a dash before a real offset is its sign: `2024-05-15-05:00`. */
const JOINER = /[_:]|[-@|T] +|(?<=\d{8})-|(?<=\d)-(?!(?<=\d{4}-\d\d-\d\d-)(?:0\d|1[0-2]):?[03]0(?![\d:]))/y;

/** The token at a place, or the one after a joiner if it is the date or the time that the phrase lacks. */
function nextToken(phrase: Phrase, text: string, index: number): Token | undefined {
  JOINER.lastIndex = index;
  const lacksOne = phrase.times ? !phrase.dateText : phrase.day !== undefined && !phrase.impliesDay;
  if (lacksOne && !phrase.digits.length && JOINER.test(text)) {
    const token = tokenAt(text, JOINER.lastIndex);
    const role = token?.rule.role;
    const isTime = role === 'time' || (role === 'digits' && JOINER.lastIndex === index + 1);
    if (phrase.times ? role === 'date' : isTime) return token;
  }
  return tokenAt(text, index);
}

/** Adds a token to the phrase, and returns what is wrong with it, if anything. */
function apply(phrase: Phrase, { rule, match }: Token): string | undefined {
  const { role, stores, action } = rule;
  if (role === 'date' || role === 'dateTime') {
    if (phrase.dateText) return 'is a second date. Give only one';
    phrase.dateText = match[0];
  }
  if (role === 'time' || role === 'dateTime') {
    if (phrase.times++) return 'is a second time. Give only one';
    phrase.timeText = match[0];
  }
  if (role === 'move') phrase.isRelative = true;

  const groups: string[] = [];
  stores.forEach((store, index) => {
    const group = match[index + 1];
    if (!store) groups.push(group);
    else if (group !== undefined) store(phrase, group);
  });
  action?.(phrase, ...groups);
  return phrase.fault ?? addZone(phrase, role, match);
}

/** Makes four digits the time, as in `1530`, or else the year. Returns whether either was free. */
function placeDigits(phrase: Phrase, digits: string): boolean {
  const { year, dateText } = phrase;
  const [hour, minute] = [Number(digits.slice(0, 2)), Number(digits.slice(2))];
  const looksLikeYear = hour > 18 && hour < 21 && dateText !== '' && !/^\d{8}$/.test(dateText);
  // In `Feb 11 0815 2025`, the date has taken the time for its year.
  if (phrase.times || hour > 24 || minute > 59 || (looksLikeYear && (year ?? 0) < 1900)) {
    phrase.year = Number(digits);
    // Without a date, `0211` is more likely a month and a day.
    return year === undefined && (dateText !== '' || digits[0] !== '0');
  }
  if (looksLikeYear)
    phrase.doubt = `${quote(digits)} could be a time or a second year. Write a time with a colon`;
  Object.assign(phrase, { hour, minute, second: 0, times: 1 });
  return true;
}

/** The likely cause of a failure, where the whole text shows it better than the failing token. */
function commonMistake(text: string): string | undefined {
  if (/^\d{5}(?:[.,]\d+)?$/.test(text))
    return "it may be a spreadsheet's day. Add that many days to 1899-12-30";
  if (/^\d+$/.test(text)) {
    return 'it is a bare number. For a timestamp, use createFromTimestamp or createFromTimestampMs';
  }
  if (/\d{4}-(1[3-9]|[2-9]\d)-|\d{4}-\d\d-(3[2-9]|[4-9]\d)/.test(text)) {
    return 'the month or the day is too large. Write year-month-day';
  }
  if (/(?<![\d:+-])(2[5-9]|[3-9]\d):\d|:(6[1-9]|[7-9]\d)/.test(text)) {
    return 'the time is too large. Write one from 00:00:00 to 23:59:59';
  }
}

/** Reads free text, or throws an error that says what is wrong with it. */
export function readPhrase(original: string, allowsDayFirst = false): Phrase {
  const phrase = new Phrase();
  const text = unwrap(tidy(original));
  let reason: string | undefined;
  for (let index = 0; index < text.length;) {
    if (' ,.'.includes(text[index])) {
      index++;
      continue;
    }
    const token = nextToken(phrase, text, index);
    const fault = token
      ? apply(phrase, token)
      : 'fits no known form. For a layout of your own, use createFromFormat';
    if (fault) reason = `${quote(token?.match[0] ?? text.slice(index))} ${fault}`;
    // In `+1 dya`, the word after the number explains the failure better.
    if (!token || (reason && token.rule.role !== 'offset')) break;
    index = token.match.index + token.match[0].length;
  }
  if (reason) refuse(original, commonMistake(text) ?? reason);
  if (phrase.isDayFirst && !allowsDayFirst) refuse(original, MONTH_FIRST);
  for (const digits of phrase.digits) {
    if (!placeDigits(phrase, digits))
      refuse(original, `${quote(digits)} is left over, or it has two years. Give only one`);
  }
  if (phrase.weekdayMayBeLabel && phrase.writtenDay() !== undefined) {
    phrase.weekdayLabel = phrase.weekday;
    phrase.weekday = undefined;
  } else if (phrase.weekdayFollowsTime && phrase.isRelative) {
    // As in PHP, `10:00 monday this week` asks for a day, from its start.
    phrase.setClock(0);
  }
  return phrase;
}
