import { InvalidArgumentError, quote, UnknownLocaleError } from '../../support/errors';
import { capitalize } from '../../support/text';
import { intl } from './intl-features';

/** A language, then optionally a script and a region. Whatever follows names a custom variant. */
const STANDARD_PART = /^([a-z]{2,3})(?:_([A-Z][a-z]{3}))?(?:_([A-Z]{2}|\d{3}))?(?=_|$)/;

const LONGEST_NAME = 100;

/** PHP's spelling of a locale: `PT-br` and `pt_BR.UTF-8` are `pt_BR`. A malformed name gives `''`. */
export function normalizeLocale(locale: unknown): string {
  if (typeof locale !== 'string') {
    throw new InvalidArgumentError(`The locale must be a string such as 'pt_BR', not ${quote(locale)}.`);
  }
  const name = (locale.length > LONGEST_NAME ? '' : locale)
    .toLowerCase()
    // These POSIX modifiers choose a script: `sr_RS@latin` is `sr_Latn_RS`.
    .replace(/^([a-z]+)(.*)@latin$/, '$1_latn$2')
    .replace(/^([a-z]+)(.*)@cyrillic$/, '$1_cyrl$2')
    // A POSIX encoding, other modifiers and BCP 47 extensions say nothing about the words.
    .replace(/(?:[.@]|-[ux]-).*/, '');
  if (!/^[a-z]{2,3}(?:[-_][a-z\d]+)*$/.test(name)) return '';
  return name.replace(/[-_]([a-z\d]+)/g, (_, part: string) =>
    part.length === 2 || part === 'iso' || part === 'yue' ? `_${part.toUpperCase()}` : `_${capitalize(part)}`,
  );
}

/** The standard parts of a normalized name. */
export function splitLocale(name: string): [language: string, script?: string, region?: string] {
  const [, language = '', script, region] = STANDARD_PART.exec(name) ?? [];
  return [language, script, region];
}

/** The name and those that it inherits from, the language first: `fr`, `fr_CA`. */
export function lineageOf(name: string): string[] {
  return name.split('_').map((_, index, parts) => parts.slice(0, index + 1).join('_'));
}

/** The parts of a name in their standard form: `-` gives a tag for `Intl`. */
export function joinLocale(name: string, separator: '-' | '_'): string {
  return splitLocale(name).filter(Boolean).join(separator);
}

/** The nearest locale that the runtime has data for, as a BCP 47 tag. */
export function supportedTag(name: string): string | undefined {
  const tag = joinLocale(name, '-');
  // Given an unsupported tag, Intl would answer with the host's language.
  if (!tag || Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return undefined;
  return new Intl.DateTimeFormat(tag).resolvedOptions().locale;
}

/** The region of a tag, or the one in which its language is most spoken. */
export function likelyRegion(tag: string): string | undefined {
  return new (intl('Locale'))(tag).maximize().region;
}

export function unknownLocale(locale: string): never {
  throw new UnknownLocaleError(
    `Unknown locale ${quote(locale)}. Import its pack, or use a code such as 'pt_BR' from getAvailableLocales(). For a header, use negotiateLocale().`,
  );
}
