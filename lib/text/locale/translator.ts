import { memoize } from '../../support/cache';
import { context } from '../../support/context';
import { attempt } from '../../support/errors';
import { markShared } from '../../support/visible-state';
import { availableLocales } from './available-locales';
import { customize, isKnownLocale, messagesFor, revision, uncustomize } from './catalog';
import { checkTranslations } from './check-translations';
import { normalizeLocale, unknownLocale } from './locale-name';
import type { Messages, Translations } from './translations';

/**
 * The words of one locale.
 *
 * @example
 * Translator.get('en_Hotel').setTranslations({ day: ':count night|:count nights' });
 */
export class Translator {
  #messages: Messages | undefined;
  #revision = revision;
  /** The words under each fallback locale, which may differ from scope to scope. */
  #overFallback: ((fallback: string) => Messages) | undefined;
  readonly #locales: readonly string[];

  /** A translator of the locale, then its fallbacks. `Translator.get` gives a shared one. */
  constructor(locale: string, ...fallbacks: string[]) {
    this.#locales = [locale, ...fallbacks].map((each) => {
      const name = normalizeLocale(each);
      return isKnownLocale(name) ? name : unknownLocale(each);
    });
  }

  /** The shared translator of a locale, or the current one. `pt_BR` and `PT-br` are the same. */
  static get(locale?: string | null): Translator {
    return locale === undefined || locale === null
      ? currentTranslator()
      : (find(locale) ?? currentFallback() ?? unknownLocale(locale));
  }

  /** All the words in force. The object is replaced, never changed, when they do. */
  get messages(): Readonly<Messages> {
    if (this.#revision !== revision) {
      this.#messages = this.#overFallback = undefined;
      this.#revision = revision;
    }
    const fallback = currentFallback();
    if (!fallback) return (this.#messages ??= messagesFor(this.#locales));
    this.#overFallback ??= memoize((name) => messagesFor([...this.#locales, name]), 20);
    return this.#overFallback(fallback.getLocale());
  }

  /** The locale as PHP spells it: `'pt_BR'`. */
  getLocale(): string {
    return this.#locales[0];
  }

  /** Replaces some words of this locale and of the variants that inherit from it. */
  setTranslations(translations: Translations): this {
    return this.setMessages(this.getLocale(), translations);
  }

  /** Like `setTranslations`, for the locale named. That may be a language unknown to the runtime. */
  setMessages(locale: string, translations: Translations): this {
    const name = normalizeLocale(locale) || unknownLocale(locale);
    checkTranslations(translations);
    customize(name, translations);
    customized.set(name, Translator.get(name));
    return this;
  }

  /** A copy of the words of a locale; with no locale, this translator's words under its name. */
  getMessages(): Record<string, Messages>;
  getMessages(locale: string): Messages;
  getMessages(locale?: string): Messages | Record<string, Messages> {
    return locale ? { ...Translator.get(locale).messages } : { [this.getLocale()]: { ...this.messages } };
  }

  /** Forgets the words that were set for a locale, by default this one. */
  resetMessages(locale: string = this.getLocale()): boolean {
    uncustomize(normalizeLocale(locale));
    return true;
  }

  /** The available locales that start with the prefix: `'fr'` gives `fr`, `fr_BE`, `fr_CA`… */
  getAvailableLocales(prefix = ''): string[] {
    return availableLocales().filter((name) => name.startsWith(prefix));
  }
}

markShared(Translator);

const currentFallback = (): Translator | undefined => context().fallbackLocale as Translator | undefined;

const english = new Translator('en');

/** The translators that the bounded cache must not forget. */
const customized = new Map([['en', english]]);

const shared = memoize((name: string) => attempt(() => new Translator(name)));
const nameOf = memoize((locale: string) => normalizeLocale(locale) || undefined);
const chained = memoize((names: string) => {
  const [first, ...others] = names.split(' ');
  return new Translator(first, ...others);
});

function find(locale: string): Translator | undefined {
  const name = nameOf(locale);
  return name === undefined ? undefined : (customized.get(name) ?? shared(name));
}

/** The translator of the first known locale. The later ones supply the words that it lacks. */
export function withFallbacks(locales: readonly string[]): Translator {
  // A header would be passed over as one unknown name, and the last of the list would answer for it.
  for (const locale of locales) if (/[,;]/.test(locale)) unknownLocale(locale);
  const known = locales.flatMap((locale) => find(locale) ?? []);
  if (known.length > 1) return chained(known.map((translator) => translator.getLocale()).join(' '));
  return known[0] ?? Translator.get(locales[0]);
}

/** The translator of dates that have none of their own: English until set, never the host's language. */
export function currentTranslator(): Translator {
  return (context().locale.value as Translator | undefined) ?? english;
}

export function setCurrentTranslator(translator: Translator): void {
  context().locale.value = translator;
}

/** The locale that stands in for unknown ones. */
export function fallbackLocale(): string | null {
  return currentFallback()?.getLocale() ?? null;
}

export function setFallbackLocale(locale: string | null): void {
  context().fallbackLocale = locale === null ? undefined : (find(locale) ?? unknownLocale(locale));
}

/** Whether the locale itself is known, whatever the fallback. */
export function hasLocale(locale: string): boolean {
  return find(locale) !== undefined;
}
