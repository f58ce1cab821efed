import { availableLocales } from '../../../text/locale/available-locales';
import { availableLocalesInfo, type Language } from '../../../text/locale/language';
import { localeHas } from '../../../text/locale/messages';
import { negotiateLocale } from '../../../text/locale/negotiate-locale';
import { translateTimeString } from '../../../text/locale/translate-text';
import { EVERY_KIND } from '../../../text/locale/vocabulary';
import { Translator } from '../../../text/locale/translator';
import { localeNameOf } from '../../configuration/settings';
import { translatorNamed } from '../../configuration/settings-input';
import { creationSettings, type HasAbilities } from '../internals/abilities';
import { DateBasics } from './date-basics';

/** The locales that there are, and translating between them. */
export abstract class DateLocalization extends DateBasics {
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
    mode: number = EVERY_KIND,
  ): string {
    return translateTimeString(
      text,
      translatorNamed(creationSettings(this), from),
      Translator.get(to ?? 'en'),
      mode,
    );
  }

  /**
   * The best locale for an `Accept-Language` header, of those offered or of all that are known. It goes by the
   * weights, falls back from a region to its language and then to the current locale, and takes any header.
   * @example Carbon.negotiateLocale('fr-CH, de;q=0.8', ['en', 'de', 'fr']) // 'fr'
   */
  static negotiateLocale(
    this: HasAbilities,
    acceptLanguage: string | null | undefined,
    offered?: readonly string[] | null,
  ): string {
    return negotiateLocale(acceptLanguage, offered) ?? localeNameOf(creationSettings(this));
  }
}
