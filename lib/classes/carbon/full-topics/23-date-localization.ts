import { toCallback } from '../../../support/callback';
import { context } from '../../../support/context';
import { availableLocales } from '../../../text/locale/available-locales';
import { availableLocalesInfo, type Language } from '../../../text/locale/language';
import { localeHas } from '../../../text/locale/messages';
import { translateTimeString } from '../../../text/locale/translate-text';
import {
  currentTranslator,
  fallbackLocale,
  setCurrentTranslator,
  setFallbackLocale,
  Translator,
} from '../../../text/locale/translator';
import { parseLocaleFormat, parseLocaleIsoFormat } from '../../../text/parse/localized/read-locale-format';
import { parseLocaleText } from '../../../text/parse/localized/read-locale-text';
import { toTranslator, translatorOf } from '../../configuration/settings-input';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { creationSettings, type HasAbilities } from '../internals/abilities';
import { build, type DateClass, type DateCore } from '../internals/date-core';
import { createFrom, creationContext } from '../lite-topics/02-date-creation';
import { DateHumans } from './22-date-humans';

/** The named locale, else that of the factory, the class or the process. */
function translatorNamed(Class: HasAbilities, locale?: string | null): Translator {
  return locale == null ? translatorOf(creationSettings(Class)) : Translator.get(locale);
}

/** The global locale, and reading dates in other languages. */
export abstract class DateLocalization extends DateHumans {
  /** `translateTimeString`: the names of months. */
  static readonly TRANSLATE_MONTHS = 1;
  /** `translateTimeString`: the names of days. */
  static readonly TRANSLATE_DAYS = 2;
  /** `translateTimeString`: the names of units. */
  static readonly TRANSLATE_UNITS = 4;
  /** `translateTimeString`: am and pm. */
  static readonly TRANSLATE_MERIDIEM = 8;
  /** `translateTimeString`: words such as yesterday. */
  static readonly TRANSLATE_DIFF = 16;
  /** `translateTimeString`: every kind of word. */
  static readonly TRANSLATE_ALL = 31;

  /** The global locale: `'en'` until it is set. */
  static getLocale(): string {
    return currentTranslator().getLocale();
  }

  /** Sets the locale of everything that has none of its own. An unknown language throws. */
  static setLocale(locale: string): true {
    setCurrentTranslator(Translator.get(locale));
    return true;
  }

  /** The locale that fills in what another lacks, if one is set. */
  static getFallbackLocale(): string | null {
    return fallbackLocale();
  }

  /** Sets the locale that fills in what another lacks. */
  static setFallbackLocale(locale: string | null): void {
    setFallbackLocale(locale);
  }

  /** Sets the global locale while the callback runs, and returns its value. */
  static executeWithLocale<Result>(
    locale: string,
    callback: (locale: string, translator: Translator) => Result,
  ): Result {
    const [translator, run] = [Translator.get(locale), toCallback(callback)];
    return context().locale.during(translator, () => run(translator.getLocale(), translator));
  }

  /** The translator of the global locale. */
  static getTranslator(): Translator {
    return currentTranslator();
  }

  /** Makes a translator the global one. */
  static setTranslator(translator: Translator): void {
    setCurrentTranslator(toTranslator(translator));
  }

  /** The names of the locales that the runtime and the loaded packs know. */
  static getAvailableLocales(): string[] {
    return availableLocales();
  }

  /** The available locales with their names and regions, as for a menu of languages. */
  static getAvailableLocalesInfo(): Record<string, Language> {
    return availableLocalesInfo();
  }

  /** Whether the locale has short units, such as `2h`. */
  static localeHasShortUnits(locale: string): boolean {
    return localeHas(locale, 'shortUnits');
  }

  /** Whether the locale has words for ago, from now, before and after. */
  static localeHasDiffSyntax(locale: string): boolean {
    return localeHas(locale, 'diffSyntax');
  }

  /** Whether the locale has words for just now, yesterday and tomorrow. */
  static localeHasDiffOneDayWords(locale: string): boolean {
    return localeHas(locale, 'oneDayWords');
  }

  /** Whether the locale has words for the day before yesterday and the day after tomorrow. */
  static localeHasDiffTwoDayWords(locale: string): boolean {
    return localeHas(locale, 'twoDayWords');
  }

  /** Whether the locale has the words that describe a period. */
  static localeHasPeriodSyntax(locale: string): boolean {
    return localeHas(locale, 'periodSyntax');
  }

  /**
   * Translates the words of a date, by default from the global locale to English.
   * @example Carbon.translateTimeString('lundi 3 mars', 'fr') // 'Monday 3 March'
   */
  static translateTimeString(
    text: string,
    from?: string | null,
    to?: string | null,
    mode: number = DateLocalization.TRANSLATE_ALL,
  ): string {
    return translateTimeString(text, translatorNamed(this, from), Translator.get(to ?? 'en'), mode);
  }

  /**
   * Like `parse`, in another language, in any letter case and with or without accents.
   * @example Carbon.parseFromLocale('22 février 1996', 'fr')
   */
  static parseFromLocale<T extends DateCore>(
    this: DateClass<T>,
    time: string,
    locale?: string | null,
    timezone?: ZoneInput | null,
  ): T {
    return build(this, parseLocaleText(time, translatorNamed(this, locale), creationContext(this, timezone)));
  }

  /** Like `createFromFormat`, with the names of another language. */
  static createFromLocaleFormat<T extends DateCore>(
    this: DateClass<T>,
    format: string,
    locale: string,
    time: string,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) =>
      parseLocaleFormat(format, time, translatorNamed(this, locale), context),
    );
  }

  /** Like `createFromIsoFormat`, with the names and the `L` formats of another language. */
  static createFromLocaleIsoFormat<T extends DateCore>(
    this: DateClass<T>,
    format: string,
    locale: string,
    time: string,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) =>
      parseLocaleIsoFormat(format, time, translatorNamed(this, locale), context),
    );
  }
}
