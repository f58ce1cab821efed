import { memoize } from '../../support/cache';
import { toText } from '../../support/text';
import { availableLocales } from './available-locales';
import { intl } from './intl-features';
import { joinLocale, normalizeLocale, splitLocale, unknownLocale } from './locale-name';

const englishNames = memoize((type: Intl.DisplayNamesType) => new (intl('DisplayNames'))('en', { type }));

const firstOf = (names: string): string => names.split(/[,;]/)[0].trim();

/** What a locale is called, in English and in its own language: for a language menu. */
export class Language {
  readonly #id: string;
  #isoName?: string;
  #nativeName?: string;

  constructor(id: string) {
    this.#id = normalizeLocale(id) || unknownLocale(id);
  }

  /** The locale: `'zh_TW'`. */
  getId(): string {
    return this.#id;
  }

  /** The language: `'zh'`. */
  getCode(): string {
    return splitLocale(this.#id)[0];
  }

  /** The script: `'Cyrl'` for `sr_Cyrl`. */
  getVariant(): string | null {
    return splitLocale(this.#id)[1] ?? null;
  }

  /** The script in English: `'Cyrillic'`. */
  getVariantName(): string | null {
    const script = this.getVariant();
    return script && String(englishNames('script').of(script));
  }

  /** The region: `'TW'`. */
  getRegion(): string | null {
    return splitLocale(this.#id)[2] ?? null;
  }

  /** The region in English: `'Taiwan'`. */
  getRegionName(): string | null {
    const region = this.getRegion();
    return region && String(englishNames('region').of(region));
  }

  /** Both full names of the language. */
  getNames(): { isoName: string; nativeName: string } {
    return { isoName: this.getFullIsoName(), nativeName: this.getFullNativeName() };
  }

  /** The English names of the language, with commas between them. */
  getFullIsoName(): string {
    return (this.#isoName ??= String(englishNames('language').of(this.getCode())));
  }

  /** The language's own names, with commas between them. */
  getFullNativeName(): string {
    const locales = [joinLocale(this.#id, '-'), 'en'];
    return (this.#nativeName ??= String(
      new (intl('DisplayNames'))(locales, { type: 'language' }).of(this.getCode()),
    ));
  }

  /** The first English name: `'French'`. */
  getIsoName(): string {
    return firstOf(this.getFullIsoName());
  }

  /** The first of the language's own names: `'français'`. */
  getNativeName(): string {
    return firstOf(this.getFullNativeName());
  }

  /** Replaces the English names of this object. */
  setIsoName(names: string): this {
    this.#isoName = toText(names, 'name');
    return this;
  }

  /** Replaces the native names of this object. */
  setNativeName(names: string): this {
    this.#nativeName = toText(names, 'name');
    return this;
  }

  /** The English name with the region and script: `'French (Canada)'`. */
  getIsoDescription(): string {
    return this.#describe(this.getIsoName());
  }

  /** The native name with the region and script: `'français (Canada)'`. */
  getNativeDescription(): string {
    return this.#describe(this.getNativeName());
  }

  /** Like `getIsoDescription`, with all the names. */
  getFullIsoDescription(): string {
    return this.#describe(this.getFullIsoName());
  }

  /** Like `getNativeDescription`, with all the names. */
  getFullNativeDescription(): string {
    return this.#describe(this.getFullNativeName());
  }

  /** The locale. */
  toString(): string {
    return this.#id;
  }

  /** The English description, as in PHP. */
  toJSON(): string {
    return this.getIsoDescription();
  }

  #describe(name: string): string {
    const details = [this.getRegionName(), this.getVariantName()];
    return name + details.map((detail) => (detail ? ` (${detail})` : '')).join('');
  }
}

/** A `Language` for each available locale. */
export function availableLocalesInfo(): Record<string, Language> {
  return Object.fromEntries(availableLocales().map((id) => [id, new Language(id)]));
}
