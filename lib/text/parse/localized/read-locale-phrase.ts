// Text in a locale that fits no pattern of a date: its relative phrases and calendar, else word by word.
import { attempt } from '../../../support/errors';
import type { ReadContext } from '../../../values/time/read-context';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { expandedPieces, formatIso } from '../../format/format-iso';
import { fold, hasLetter } from '../../locale/characters';
import { weekRuleOf } from '../../locale/locale-rules';
import { perTranslator } from '../../locale/per-translator';
import { phraseDuration } from '../../locale/phrases';
import type { Translator } from '../../locale/translator';
import { calendarPatterns } from '../../locale/vocabulary';
import { findAll, wordFinder } from '../../locale/word-finder';
import { parseText } from '../free-text/parse-text';
import { refuse } from '../free-text/refusal';
import { tidy } from '../free-text/tidy-text';
import { readCalendar } from './read-locale-calendar';
import { parseLocaleIsoFormat } from './read-locale-format';
import { readRelative, refuseUnreadPast } from './read-locale-relative';
import { withPlainDate } from './digit-date';
import { skeletonOf } from './skeleton';
import { toEnglish } from './wordings';

const LONG_FORMATS = ['LL', 'LLL', 'LLLL'];

/** The small words of the locale's dates and lists, such as `de`, `à` and `et`, which say nothing. */
const fillerOf = perTranslator((translator) => {
  // Only today's pattern is safe: a word of yesterday's or tomorrow's may be all that tells the day.
  const { sameDay } = translator.messages.calendar;
  const literals = [...LONG_FORMATS, ...calendarPatterns({ sameDay })]
    .flatMap((pattern) => expandedPieces(pattern, translator))
    .map(({ text, isToken }) => (isToken ? ' ' : text));
  const day = { unit: 'day', count: 1 } as const;
  const list = phraseDuration(translator, [day, day], { join: true });
  const words = `${literals.join('')} ${list}`.match(/\p{L}[\p{L}\p{M}]*\.?/gu) ?? [];
  return wordFinder(words.filter((word) => toEnglish(word, translator) === word).map((word) => [word, true]));
});

/** Turns a word-by-word translation into something that the English grammar takes. */
function toGrammar(english: string, translator: Translator): string {
  return findAll(fillerOf(translator), english)
    .reduce((text, { start, end }) => text.slice(0, start).padEnd(end) + text.slice(end), english)
    .replace('before yesterday', 'today -2 days')
    .replace('after tomorrow', 'today +2 days')
    .replace('just now', 'now');
}

/** A long format may hold what no pattern has, such as words between the hour and the minute. */
function readLongFormat(text: string, translator: Translator, context: ReadContext): ZonedTime | undefined {
  for (const macro of /\d{4}/.test(text) ? LONG_FORMATS : []) {
    const time = attempt(() => parseLocaleIsoFormat(`!${macro}`, text, translator, context));
    // A format lets a number overflow, which writing the time again shows.
    if (time && fold(formatIso(time, macro, translator, weekRuleOf(translator))) === fold(text)) return time;
  }
  return undefined;
}

/** The time, if the text is just what `diffForHumans`, `calendar` or a long format writes for one. */
export function readOwnPhrase(
  text: string,
  wordings: readonly Translator[],
  context: ReadContext,
): ZonedTime | undefined {
  for (const words of wordings) {
    const relative = readRelative(text, toEnglish(text, words), words);
    const time = relative
      ? parseText(relative, context)
      : (readCalendar(text, words, context) ?? readLongFormat(text, words, context));
    if (time) return time;
  }
  return undefined;
}

/** Puts the known words into English, and hands the text to the grammar. */
export function readWordByWord(
  text: string,
  translator: Translator,
  wordings: readonly Translator[],
  context: ReadContext,
): ZonedTime {
  for (const words of wordings) refuseUnreadPast(text, toEnglish(text, words), words);
  const english = wordings.reduce(toGrammar, toEnglish(withPlainDate(tidy(text), translator), wordings[0]));
  // `2026 года` and `27日` are no amounts, `13.2026` is no timestamp, and `heute Morgen` is not tomorrow.
  const isFragment = /^[^+-]*(?:\d{4} year|today.* tomorrow)|^\d{1,4}\.\d{3,4}$/.test(english);
  if (
    isFragment ||
    (/^[^+-]*\d ?[年日년일]/.test(text) &&
      /\d (?:year|day)/.test(english) &&
      !hasLetter(skeletonOf(text, translator).text))
  ) {
    refuse(text, 'it is no whole date. Write the year, the month and the day');
  }
  return parseText(english, context);
}
