// Importing a pack must not make the runtime's wording unreadable, so text is read in both.
import { hasPack, WITHOUT_PACK } from '../../locale/catalog';
import { missingFeature } from '../../locale/intl-features';
import { supportedTag } from '../../locale/locale-name';
import { translateTimeString } from '../../locale/translate-text';
import { Translator } from '../../locale/translator';
import { EVERY_KIND } from '../../locale/vocabulary';

/** The translator, and after it the runtime's if a pack hides that. */
export function wordingsOf(translator: Translator): Translator[] {
  const name = translator.getLocale();
  const hidesRuntime = hasPack(name) && !missingFeature() && supportedTag(name);
  return hidesRuntime ? [translator, Translator.get(name + WITHOUT_PACK)] : [translator];
}

/** The names, units and nearby days of a text in English, word by word. */
export function toEnglish(text: string, from: Translator): string {
  return translateTimeString(text, from, Translator.get('en'), EVERY_KIND);
}

/** A word that is not translated could pass as a zone, so the wording that leaves the fewest comes first. */
export function likeliestWordings(translator: Translator, text: string): Translator[] {
  const words = new Set(text.match(/\p{L}+/gu));
  const leftOver = (from: Translator): number =>
    toEnglish(text, from)
      .split(/\P{L}/u)
      .filter((word) => words.has(word)).length;
  return wordingsOf(translator).sort((a, b) => leftOver(a) - leftOver(b));
}
