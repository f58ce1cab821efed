// Reading free text in a locale: its own long formats and relative phrases first, then word by word.
import { attempt } from '../errors';
import { expandedPieces } from '../format/iso';
import type { ReadContext } from '../parse/context';
import { parseText } from '../parse/text';
import { toText } from '../support/text';
import type { ZonedTime } from '../time/zoned-time';
import { type DurationPart, phraseDuration } from './phrases';
import { parseLocaleIsoFormat } from './read-format';
import { translateTimeString } from './translate-text';
import { PHRASE_UNITS } from './translations';
import { Translator } from './translator';
import { calendarPatterns } from './vocabulary';
import { findAll, fold, wordFinder } from './word-finder';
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
  // Words that mean something are no filler, even one that is too ambiguous to translate.
  const isFiller = (word: string): boolean =>
    toEnglish(word, translator) === word && word !== translator.messages.diff_yesterday;
  return wordFinder(words.filter(isFiller).map((word) => [word, true]));
});

function toEnglish(text: string, from: Translator): string {
  return translateTimeString(text, from, Translator.get('en'), EVERYTHING);
}

/** The durations that a text may hold: the one that its units spell, or any single unit. */
function guessDurations(text: string, english: string): DurationPart[][] {
  const spelled = Array.from(english.matchAll(/(?<!\d)(\d+) ([a-z]+)/g)).flatMap(([, count, word]) =>
    PHRASE_UNITS.filter((unit) => word.startsWith(unit)).map((unit) => ({ unit, count: Number(count) })),
  );
  if (spelled.length > 1) return [spelled];
  const numbers = text.match(/\d+/g)?.map(Number);
  // A single unit has at most one number, so most dates need no guess.
  if (numbers && numbers.length > 1) return [];
  return (numbers ?? [1, 2]).flatMap((count) => PHRASE_UNITS.map((unit) => [{ unit, count }]));
}

/** Reads `il y a 3 jours` by finding the duration that the locale words so, whatever its grammar. */
function readRelative(text: string, english: string, translator: Translator): string | undefined {
  const plain = (phrase: string): string => fold(phrase).replace(/[ .,]/g, '');
  const wanted = plain(text);
  const styles = [{}, { join: true }, { aUnit: true }, { short: true }];
  const guesses = guessDurations(text, english).filter((parts) =>
    parts.every(({ count }) => Number.isSafeInteger(count)),
  );
  for (const style of styles) {
    for (const parts of guesses) {
      const [past, future] = (['ago', 'from_now'] as const).map(
        (relation) =>
          plain(phraseDuration(translator, parts, { short: false, aUnit: false, ...style, relation })) ===
          wanted,
      );
      if (past !== future)
        return parts.map(({ unit, count }) => `${past ? '-' : '+'}${count} ${unit}`).join(' ');
    }
  }
  return undefined;
}

/** Turns a word-by-word translation into something that the English grammar takes. */
function tidy(english: string, translator: Translator): string {
  return (
    findAll(fillerOf(translator), english)
      .reduce((text, { start, end }) => text.slice(0, start).padEnd(end) + text.slice(end), english)
      // The time comes before AM or PM, and without the word that announces it, like the Turkish `saat`.
      .replace(/(?:hour|([AP]M)) (\d+:[\d:]+)/, '$2 $1')
      .replace('before yesterday', 'today -2 days')
      .replace('after tomorrow', 'today +2 days')
      .replace('just now', 'now')
  );
}

/** `parseFromLocale()`. */
export function parseLocaleText(input: string, translator: Translator, context: ReadContext): ZonedTime {
  const text = toText(input, 'text').normalize().trim();
  const english = toEnglish(text, translator);
  if (/^en(?:_|$)/.test(translator.getLocale())) return parseText(english, context);
  for (const macro of /\d{4}/.test(text) ? LONG_FORMATS : []) {
    const time = attempt(() => parseLocaleIsoFormat(`!${macro}`, text, translator, context));
    if (time) return time;
  }
  return parseText(readRelative(text, english, translator) ?? tidy(english, translator), context);
}
