// Reading the settings and locales that users give, and listing them back.
import { InvalidArgumentError, quote } from '../../support/errors';
import { toIntegerIn } from '../../support/numbers';
import { currentTranslator, Translator, withFallbacks } from '../../text/locale/translator';
import { toWeekday, toWeekend } from '../../values/calendar/calendar-enums';
import type { LocalSettings, Settings } from './settings';

/** The types or the keywords that each setting takes. */
const KINDS = new Map(
  Object.entries({
    strictMode: 'boolean',
    monthOverflow: 'boolean',
    yearOverflow: 'boolean',
    wallClockHours: 'boolean',
    disambiguation: 'compatible earlier later reject',
    weekendDays: 'array',
    weekStartsAt: 'integer',
    fiscalYearStartsIn: 'integer',
    openingHours: 'object',
    humanDiffOptions: 'integer',
    toStringFormat: 'string function',
    toJsonFormat: 'string function',
    formatFunction: 'translatedFormat isoFormat function',
    macros: 'object',
    genericMacros: 'array',
  }),
);

/** Refuses a value that the named setting cannot take. */
export function checkSetting(name: string, value: unknown): void {
  const kinds = KINDS.get(name)?.split(' ');
  if (!kinds) throw new InvalidArgumentError(`Unknown setting ${quote(name)}.`);
  const kind = Array.isArray(value) ? 'array' : Number.isInteger(value) ? 'integer' : typeof value;
  const isKeyword =
    kind === 'string' && kinds.length > 2 && value !== 'function' && kinds.includes(String(value));
  if (value == null || isKeyword || kinds.includes(kind)) return;
  throw new InvalidArgumentError(`The setting ${name} takes ${kinds.join(' or ')}, not ${quote(value)}.`);
}

/** The translator of a locale, with the locales to fall back on. */
export function translatorFor(locales: string | readonly string[]): Translator {
  if (!Array.isArray(locales)) return Translator.get(locales as string);
  return locales.length > 1 ? withFallbacks(locales) : Translator.get(locales[0]);
}

/** Refuses what is not a `Translator`. */
export function toTranslator(value: unknown): Translator {
  if (value instanceof Translator) return value;
  throw new InvalidArgumentError(
    `Expected a Translator, not ${quote(value)}. Get one from Translator.get(locale).`,
  );
}

/** Checks the given settings and lays them over the current ones. The zones are left to the caller. */
export function mergeSettings<Self>(current: LocalSettings, given: Settings<Self>): LocalSettings {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new InvalidArgumentError(`The settings must be an object, not ${quote(given)}.`);
  const merged: Record<string, unknown> = { ...current };
  for (const [name, value] of Object.entries(given)) {
    if (name === 'locale' || name === 'timezone' || name === 'innerTimezone' || value === undefined) continue;
    checkSetting(name, value);
    merged[name] = value ?? undefined;
  }
  if (given.macros) merged.macros = Object.freeze({ ...current.macros, ...given.macros });
  if (given.genericMacros) merged.genericMacros = Object.freeze([...given.genericMacros]);
  if (given.weekendDays) merged.weekendDays = toWeekend(given.weekendDays);
  if (given.weekStartsAt != null) merged.weekStartsAt = toWeekday(given.weekStartsAt);
  if (given.fiscalYearStartsIn != null) toIntegerIn(given.fiscalYearStartsIn, 'first month', 1, 12);
  if (given.locale !== undefined)
    merged.translator = given.locale === null ? undefined : translatorFor(given.locale);
  return merged;
}

/** The settings in the form that `settings()` takes, without those that are not set. */
export function listSettings<Self>(settings: LocalSettings): Settings<Self> {
  const listed = Object.entries({ ...settings.classDefaults, ...settings }).filter(
    ([name, value]) => KINDS.has(name) && value !== undefined,
  );
  return { ...Object.fromEntries(listed), locale: translatorOf(settings).getLocale() };
}

export const translatorOf = (settings: LocalSettings): Translator =>
  settings.translator ?? currentTranslator();

/** The translator of the named locale, else that of the settings. */
export const translatorNamed = (settings: LocalSettings, locale?: string | null): Translator =>
  locale == null ? translatorOf(settings) : Translator.get(locale);
