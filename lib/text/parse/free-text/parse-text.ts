// Free text: PHP's `strtotime` grammar, and dates as people and programs write them.
import { memoize } from '../../../support/cache';
import { attempt } from '../../../support/errors';
import { toText } from '../../../support/text';
import type { ReadContext } from '../../../values/time/read-context';
import { ZonedTime } from '../../../values/time/zoned-time';
import type { Disambiguation } from '../../../values/zone/wall-time';
import { offsetZone } from '../../../values/zone/zone-lookup';
import { parseIso } from '../iso/iso-8601';
import { microsOf } from './grammar-words';
import { readPhrase } from './read-phrase';
import { refuse } from './refusal';
import { resolvePhrase, timeOfPhrase } from './resolve-phrase';
import { tidy } from './tidy-text';

/** Carbon takes a number for a timestamp, unless it is nothing but digits. `45743.5` is a spreadsheet's day. */
const TIMESTAMP = /^(?!\d+$|[3-5]\d{4}\.)([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;
/** `next 9h`, `last 6pm`, `previous 08:20:15`. */
const NEXT_TIME = /^(next|previous|last)\s+(\d\d?(?:h|\s?[ap]m|:\d\d?(?::\d\d?)?(?:\s?[ap]m)?))$/i;

function parseByGrammar(input: string, context: ReadContext): ZonedTime {
  const text = tidy(input);
  if (text === '' || text === 'now') return context.now(context.zone);
  // Nine or ten digits are no date. Beside a space, PHP and every release take them for a timestamp.
  const number = TIMESTAMP.exec(text === input ? text : text.replace(/^\d{9,10}$/, '+$&'));
  if (number) {
    const [, sign, seconds, fraction = ''] = number;
    const direction = sign === '-' ? -1 : 1;
    // Adding zero turns the -0 of `-0` into 0.
    return ZonedTime.at(
      direction * Number(seconds) * 1000 + 0,
      direction * microsOf(fraction),
      offsetZone(0),
    );
  }
  if (NEXT_TIME.test(text)) return changeTime(context.now(context.zone), text, context.disambiguation);
  return timeOfPhrase(readPhrase(input), input, context);
}

/** Reads a date or a relative phrase, as `Carbon.parse` does. */
export function parseText(text: string, context: ReadContext): ZonedTime {
  return parseIso(toText(text, 'date'), context) ?? parseByGrammar(text, context);
}

/** A modifier is as a rule a constant of the program, like a format, and applying it does not change it. */
const readModifier = memoize(readPhrase, 100);

/** Sets the fields that the text names, then moves by its relative parts. A zone in it is ignored. */
export function modifyTime(
  time: ZonedTime,
  text: string,
  disambiguation: Disambiguation | undefined,
): ZonedTime {
  if (toText(text, 'modifier') === '') refuse(text, 'it is empty. Write a phrase such as "+1 day"');
  const phrase = readModifier(text);
  const zone = phrase.isTimestamp ? offsetZone(0) : time.zone;
  return resolvePhrase(phrase, zone, () => time, disambiguation, time.offset);
}

/** The same day at a time in text: `'17:30:05.25'`, `'5pm'`, or an hour alone. */
export function atTimeText(time: ZonedTime, text: string, choice?: Disambiguation): ZonedTime {
  return modifyTime(time, /^\s*\d\d?\s*$/.test(toText(text, 'time')) ? `${text.trim()}:00` : text, choice);
}

/** Like `modifyTime`, and also goes to the next or previous time of day: `next 08:20`. */
export function changeTime(
  time: ZonedTime,
  text: string,
  disambiguation: Disambiguation | undefined,
): ZonedTime {
  const match = NEXT_TIME.exec(toText(text, 'modifier').trim());
  if (!match) return modifyTime(time, text, disambiguation);
  const clock = match[2].replace(/h/i, ':00');
  const isNext = match[1].toLowerCase() === 'next';
  const order = modifyTime(time, clock, undefined).compare(time);
  const day = isNext ? (order >= 0 ? 'today' : 'tomorrow') : order <= 0 ? 'today' : 'yesterday';
  return modifyTime(time, `${day} ${clock}`, disambiguation);
}

/** Whether the text is a date whose meaning depends on the clock. */
export function hasRelativeKeywords(text: string): boolean {
  const phrase = toText(text, 'date') ? attempt(() => readPhrase(text)) : undefined;
  if (!phrase) return false;
  return (
    phrase.year === undefined || phrase.month === undefined || (phrase.day === undefined && !phrase.monthEdge)
  );
}
