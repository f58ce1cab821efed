// Reading free text in a locale: its own long formats first, then word by word.
import { attempt } from '../errors';
import { expandedPieces } from '../format/iso';
import type { ReadContext } from '../parse/context';
import { parseText } from '../parse/text';
import { toText } from '../support/text';
import type { ZonedTime } from '../time/zoned-time';
import { frame, phraseDuration } from './phrases';
import { parseLocaleIsoFormat } from './read-format';
import { translateTimeString } from './translate-text';
import { Translator } from './translator';
import { calendarPatterns } from './vocabulary';
import { fold, wordFinder } from './word-finder';
import { perTranslator } from './words';

export { parseLocaleFormat, parseLocaleIsoFormat } from './read-format';

const LONG_FORMATS = ['LL', 'LLL', 'LLLL'];
const EVERYTHING = 31;

/** The small words of the locale's dates and lists, such as `de`, `à` and `et`, which say nothing. */
const fillerOf = perTranslator((translator) => {
  const { sameDay, nextDay, lastDay } = translator.messages.calendar;
  const literals = [...LONG_FORMATS, ...calendarPatterns({ sameDay, nextDay, lastDay })]
    .flatMap((pattern) => expandedPieces(pattern, translator))
    .map(({ text, isToken }) => (isToken ? ' ' : text));
  const day = { unit: 'day', count: 1 } as const;
  const list = phraseDuration(translator, [day, day], { short: false, aUnit: false, join: true });
  const words = `${literals.join('')} ${list}`.match(/\p{L}[\p{L}\p{M}]*\.?/gu) ?? [];
  // Those that have a translation, like the word for today, are no filler.
  return wordFinder(words.filter((word) => toEnglish(word, translator) === word).map((word) => [word, true]));
});

function toEnglish(text: string, from: Translator): string {
  return translateTimeString(text, from, Translator.get('en'), EVERYTHING);
}

/** What the frame of a relative phrase holds: `3 jours` in `il y a 3 jours`. */
function unframe(text: string, translator: Translator, relation: 'ago' | 'from_now'): string | undefined {
  const [prefix, suffix] = fold(frame(translator.messages[relation], ':time', '\0')).split('\0');
  const folded = fold(text);
  if (!folded.startsWith(prefix) || !folded.endsWith(suffix)) return undefined;
  return text.slice(prefix.length, text.length - suffix.length);
}

function wordByWord(text: string, translator: Translator): string {
  const past = unframe(text, translator, 'ago');
  let english = toEnglish(past ?? unframe(text, translator, 'from_now') ?? text, translator);
  const find = fillerOf(translator);
  const folded = fold(english);
  for (let word = find(english, folded, 0); word; word = find(english, folded, word.end)) {
    english = english.slice(0, word.start).padEnd(word.end) + english.slice(word.end);
  }
  return english
    .replace('before yesterday', 'today -2 days')
    .replace('after tomorrow', 'today +2 days')
    .replace('just now', 'now')
    .concat(past === undefined ? '' : ' ago');
}

/** `parseFromLocale()`. */
export function parseLocaleText(input: string, translator: Translator, context: ReadContext): ZonedTime {
  const text = toText(input, 'text').normalize().trim();
  if (/^en(?:_|$)/.test(translator.getLocale())) return parseText(toEnglish(text, translator), context);
  for (const macro of /\d{4}/.test(text) ? LONG_FORMATS : []) {
    const time = attempt(() => parseLocaleIsoFormat(`!${macro}`, text, translator, context));
    if (time) return time;
  }
  return parseText(wordByWord(text, translator), context);
}
