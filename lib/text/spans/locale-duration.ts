// Durations in a locale's words: `3 jours et 2 heures`, `il y a 3 jours`.
import { toText } from '../../support/text';
import type { Duration } from '../../values/duration/duration';
import { withAsciiDigits } from '../locale/characters';
import { supportedTag } from '../locale/locale-name';
import type { Translator } from '../locale/translator';
import { readRelative } from '../parse/localized/read-locale-relative';
import { likeliestWordings, toEnglish } from '../parse/localized/wordings';
import { findDuration, readDuration, refuseDuration } from './duration-words';

/** `CarbonInterval.parseFromLocale()`. A phrase for the past gives an inverted duration. */
export function readLocaleDuration(input: string, translator: Translator): Duration {
  const text = withAsciiDigits(toText(input, 'interval')).trim();
  // Where a comma marks the fraction, the dot of `1.500` marks thousands.
  const tag = /(?<![\d.:])[1-9]\d{0,2}\.\d{3}(?!\d)/.test(text) && supportedTag(translator.getLocale());
  if (tag && (0.5).toLocaleString(tag).includes(',')) refuseDuration(input);
  for (const words of likeliestWordings(translator, text)) {
    // The "and" of `3 jours et 2 heures` is the last separator of the locale's lists.
    const { list } = words.messages;
    const and = typeof list === 'function' ? list(['1', '2']).slice(1, -1) : [list].flat().at(-1);
    const plain = findDuration(toEnglish(and?.trim() ? text.replaceAll(and, ' ') : text, words));
    if (plain) return plain;
    const relative = readRelative(text, toEnglish(text, words), words);
    if (relative) return { ...readDuration(relative.replaceAll('-', '')), inverted: relative[0] === '-' };
  }
  return refuseDuration(input);
}
