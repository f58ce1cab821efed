// Where words come from: a pack, else English or CLDR; then what the user has set.
import { memoize } from '../../support/cache';
import { cldrFormats, cldrNames } from './cldr-dates';
import { cldrPhrases } from './cldr-phrases';
import { cldrWeek } from './cldr-weeks';
import { BRITISH, ENGLISH, englishModelOf } from './english';
import { lineageOf, splitLocale, supportedTag } from './locale-name';
import type { Messages, Translations } from './translations';

/** The imported packs. They bring their own lookup, which keeps it out of the main entry. */
interface Packs {
  find(name: string): Translations | undefined;
  locales(): string[];
}

/** The variant that speaks as the runtime does, whatever packs there are. */
export const WITHOUT_PACK = '_Intl';

let packs: Packs | undefined;
const customs = new Map<string, Translations>();

/** Goes up whenever words change, so that translators know to look again. */
export let revision = 0;

/** Called whenever a pack is added. */
export function usePacks(imported: Packs): void {
  packs = imported;
  revision++;
}

export function hasPack(name: string): boolean {
  return !!packs?.find(name);
}

/** Lays the user's words over a locale's. */
export function customize(name: string, translations: Translations): void {
  customs.set(name, overlay(customs.get(name) ?? {}, translations));
  revision++;
}

/** Forgets the user's words for a locale. */
export function uncustomize(name: string): void {
  customs.delete(name);
  revision++;
}

/** The locales that have a pack or words of the user's. */
export function registeredLocales(): string[] {
  return ['en_GB', ...(packs?.locales() ?? []), ...customs.keys()];
}

/** Whether there are words for a normalized name or for its language. */
export function isKnownLocale(name: string): boolean {
  return (
    lineageOf(name).some((each) => each === 'en' || customs.has(each)) ||
    !!(packs?.find(name) ?? supportedTag(name))
  );
}

/** The upper words in place of the lower. */
export function overlay<Lower extends Translations>(lower: Lower, upper: Translations): Lower {
  const merged: Translations = { ...lower };
  // New names replace the old in every form, unless they bring a standalone form too.
  for (const key of Object.keys(upper)) delete merged[`${key}_standalone`];
  return {
    ...merged,
    ...upper,
    formats: { ...lower.formats, ...upper.formats },
    calendar: { ...lower.calendar, ...upper.calendar },
  } as Lower;
}

const cldrOf = memoize((tag: string): Translations => ({
  ...cldrPhrases(tag),
  ...cldrNames(tag),
  ...cldrFormats(tag),
  ...cldrWeek(tag),
}));

/** The built-in words of a locale, weakest first. */
function builtInLayers(name: string): (Translations | undefined)[] {
  const [language, , region] = splitLocale(name);
  const pack = packs?.find(name);
  if (language !== 'en') {
    const tag = !pack && supportedTag(name);
    return pack ? [pack] : tag ? [cldrOf(tag)] : [];
  }
  if (pack || !region || region === 'US') return [ENGLISH, pack];
  if (region === 'GB') return [ENGLISH, BRITISH];
  const tag = supportedTag(name) ?? 'en';
  return [ENGLISH, tag === 'en' ? undefined : cldrFormats(tag), cldrWeek(`en-${region}`)];
}

/** The words of the first locale that has them, where the user's words count as a locale's own. */
export function messagesFor(names: readonly string[]): Messages {
  let messages = ENGLISH;
  for (const name of [...names].reverse()) {
    const builtIn = builtInLayers(name);
    // A whole language keeps only the user's own keys from its fallbacks, or phrases would mix two.
    if (builtIn.length > 0) messages = ownKeysOf(messages);
    for (const layer of [...builtIn, ...lineageOf(name).map((each) => customs.get(each))]) {
      if (layer) messages = overlay(messages, layer);
    }
  }
  return messages;
}

/** The result is whole again once a language is laid over it. */
function ownKeysOf(messages: Messages): Messages {
  return Object.fromEntries(
    Object.entries(messages).filter(([key]) => englishModelOf(key) === undefined),
  ) as Messages;
}
