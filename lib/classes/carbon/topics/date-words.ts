import { toIntegerIn, toNumber } from '../../../support/numbers';
import { MAX_TEXT_LENGTH } from '../../../support/text';
import { needing } from '../../../support/topics';
import { formatIso } from '../../../text/format/format-iso';
import { formatStrftime } from '../../../text/format/format-strftime';
import { formatTranslated } from '../../../text/format/format-translated';
import {
  dayName,
  isoFormatsOf,
  monthName,
  ordinal,
  translateNumber,
} from '../../../text/locale/locale-words';
import { messageOf, translate } from '../../../text/locale/messages';
import { translateTimeString } from '../../../text/locale/translate-text';
import { EVERY_KIND } from '../../../text/locale/vocabulary';
import type { Messages } from '../../../text/locale/translations';
import { Translator } from '../../../text/locale/translator';
import { findUnit, pluralOf, singularOf } from '../../../values/calendar/units';
import { translatorNamed, translatorOf } from '../../configuration/settings-input';
import { type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { weekRuleFor } from '../internals/week-rules';
import { DateFields } from './date-fields';
import { DateLocale } from './date-locale';

/** The translator of the named locale, else the date's. */
function wordsFor(date: DateCore, locale?: string | null): Translator {
  return translatorNamed(settingsOf(date), locale);
}

/** Formats and single words in the date's locale. */
export abstract class DateWords extends needing(DateLocale, DateFields) {
  /** The singular of a unit: `'centuries'` gives `'century'`. */
  static singularUnit(unit: string): string {
    return singularOf(unit);
  }

  /** The plural of a unit: `'century'` gives `'centuries'`. */
  static pluralUnit(unit: string): string {
    return pluralOf(unit);
  }

  /** Whether `add` and `sub` take that unit. */
  static isModifiableUnit(unit: string): boolean {
    return findUnit(unit) !== undefined || singularOf(unit) === 'weekday';
  }

  /** Formats with PHP's letters, in the date's locale. */
  translatedFormat(format: string): string {
    return formatTranslated(timeOf(this), format, translatorOf(settingsOf(this)));
  }

  /**
   * Formats with Moment's tokens, in the date's locale. `originalFormat` is the context that picks a name's form.
   * @example date.isoFormat('dddd [the] Do, HH:mm') // 'Friday the 12th, 08:05'
   */
  isoFormat(format: string, originalFormat?: string | null): string {
    return formatIso(timeOf(this), format, translatorOf(settingsOf(this)), weekRuleFor(this), originalFormat);
  }

  /**
   * Formats with the codes of `strftime`, in the date's locale.
   * @example date.formatLocalized('%A %d %B %Y')
   */
  formatLocalized(format: string): string {
    return formatStrftime(timeOf(this), format, translatorOf(settingsOf(this)));
  }

  /** The day's name, in the form that it takes in the `isoFormat` pattern `context`. */
  getTranslatedDayName(context?: string | null, keySuffix: '' | '_short' | '_min' = ''): string {
    const width = keySuffix === '_min' ? 'min' : keySuffix ? 'short' : 'long';
    return dayName(wordsFor(this), timeOf(this).dayOfWeek, width, context);
  }

  /** The day's short name, in the form that it takes in `context`. */
  getTranslatedShortDayName(context?: string | null): string {
    return this.getTranslatedDayName(context, '_short');
  }

  /** The day's shortest name, in the form that it takes in `context`. */
  getTranslatedMinDayName(context?: string | null): string {
    return this.getTranslatedDayName(context, '_min');
  }

  /**
   * The month's name, in the form that it takes in the `isoFormat` pattern `context`.
   * @example date.locale('ru').getTranslatedMonthName('Do MMMM') // 'марта'
   */
  getTranslatedMonthName(context?: string | null, keySuffix: '' | '_short' = ''): string {
    return monthName(wordsFor(this), timeOf(this).month, keySuffix ? 'short' : 'long', context);
  }

  /** The month's short name, in the form that it takes in `context`. */
  getTranslatedShortMonthName(context?: string | null): string {
    return this.getTranslatedMonthName(context, '_short');
  }

  /** The patterns behind `L`, `LT` and the like. */
  getIsoFormats(locale?: string | null): Record<string, string> {
    return { ...isoFormatsOf(wordsFor(this, locale)) };
  }

  /** The patterns behind `calendar()`. */
  getCalendarFormats(locale?: string | null): Messages['calendar'] {
    return { ...wordsFor(this, locale).messages.calendar };
  }

  /** A property as an ordinal: `ordinal('day')` gives `'1st'`. `period` is the `isoFormat` token, such as `'D'`. */
  ordinal(name: string, period?: string | null): string {
    return ordinal(wordsFor(this), toNumber(this.get(name), 'property'), period);
  }

  /** A property padded to a length: on the left for `padType` 0, on the right for 1, and on both sides for 2. */
  getPaddedUnit(name: string, length = 2, padString = '0', padType = 0): string {
    const value = toNumber(this.get(name), 'property');
    const digits = String(Math.abs(value));
    const width = toIntegerIn(length, 'length', 0, MAX_TEXT_LENGTH);
    const leftWidth = [width, 0, Math.floor((width + digits.length) / 2)][
      toIntegerIn(padType, 'pad type', 0, 2)
    ];
    return (value < 0 ? '-' : '') + digits.padStart(leftWidth, padString).padEnd(width, padString);
  }

  /** A raw message of the locale by its key, such as `'formats.LL'`, or else `fallback`. */
  getTranslationMessage(
    key: string,
    locale?: string | null,
    fallback: unknown = null,
    translator?: Translator | null,
  ): unknown {
    return messageOf(translator ?? wordsFor(this, locale), key) ?? fallback;
  }

  /**
   * A message of the locale, in the plural form of `count` and with its placeholders filled.
   * @example date.translate('day', {}, 3) // '3 days'
   */
  translate(
    key: string,
    parameters: Record<string, string | number> = {},
    count?: number | null,
    translator?: Translator | null,
    altNumbers = false,
  ): string {
    return translate(translator ?? wordsFor(this), key, parameters, count, altNumbers);
  }

  /** A number in the locale's own numerals. */
  translateNumber(number: number): string {
    return translateNumber(wordsFor(this), toNumber(number, 'number'));
  }

  /** Translates the words of a date from this date's locale, by default to English. */
  translateTimeStringTo(text: string, to?: string | null): string {
    return translateTimeString(text, wordsFor(this), Translator.get(to ?? 'en'), EVERY_KIND);
  }
}
