import { attempt, InvalidArgumentError } from '../../../support/errors';
import { isPlainObject } from '../../../support/objects';
import { toText } from '../../../support/text';
import { expandIsoMacros } from '../../../text/format/format-iso';
import { Translator } from '../../../text/locale/translator';
import { matchesFormat } from '../../../text/parse/by-format/format-match';
import { parseFormat } from '../../../text/parse/by-format/parse-format';
import { parseIsoFormat } from '../../../text/parse/by-format/parse-iso-format';
import { parseStrftime } from '../../../text/parse/by-format/parse-strftime';
import { matchesPhrase } from '../../../text/parse/free-text/match-phrase';
import { parseStrictText } from '../../../text/parse/free-text/parse-strict';
import { atTimeText } from '../../../text/parse/free-text/parse-text';
import { parseLocaleFormat, parseLocaleIsoFormat } from '../../../text/parse/localized/read-locale-format';
import { parseStrictLocaleText } from '../../../text/parse/localized/read-locale-strict';
import { parseLocaleText } from '../../../text/parse/localized/read-locale-text';
import type { ReadContext } from '../../../values/time/read-context';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { creationZone, readContext } from '../../configuration/ambient';
import { EDITION } from '../../configuration/edition';
import { rulesOf } from '../../configuration/settings';
import { toTranslator, translatorNamed, translatorOf } from '../../configuration/settings-input';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { creationSettings, type HasAbilities } from '../internals/abilities';
import { build, change, type DateClass, type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { createFrom, creationContext, midnightIn } from '../internals/date-creators';
import { localeWeek } from '../internals/week-rules';
import { DateBasics } from './date-basics';

function parseStrictFor(
  Class: HasAbilities,
  text: string,
  reading: ReadContext,
  locale?: string | null,
): ZonedTime {
  if (locale != null) return parseStrictLocaleText(text, Translator.get(locale), reading);
  const settings = creationSettings(Class);
  const translator = translatorOf(settings);
  const plain = (): ZonedTime => parseStrictText(text, reading);
  const local = (): ZonedTime => parseStrictLocaleText(text, translator, reading);
  if (locale === null || translator.getLocale() === 'en') return plain();
  // If neither reads it, the error is the locale's.
  return (settings.translator && attempt(local)) ?? attempt(plain) ?? local();
}

/** Reading text strictly, by a format or in another language, and asking about text. */
export abstract class DateReading extends DateBasics {
  /**
   * Reads only a complete, absolute, real date, and says why it refuses anything else. Use it for user input.
   * With a `locale`, digits are in that locale's order and words in its language. By default it is that of the
   * factory or the class. That of the scope or the process is asked only about text that is not plain.
   * @example Carbon.parseStrict('15 mai 2024 à 14h30', 'Europe/Paris', { locale: 'fr' })
   */
  static parseStrict<T extends DateCore>(
    this: DateClass<T>,
    text: string,
    timezone?: ZoneInput | null,
    options?: { readonly locale?: string | null } | null,
  ): T {
    if (
      options != null &&
      (!isPlainObject(options) || Object.keys(options).some((key) => key !== 'locale'))
    ) {
      throw new InvalidArgumentError("The only option of parseStrict is the locale, as in { locale: 'fr' }.");
    }
    return build(
      this,
      parseStrictFor(this, text, creationContext(this, timezone), options?.locale as string),
    );
  }

  /**
   * Reads text by PHP's format letters. Fields that the format lacks come from now, unless it starts with `!`.
   * @example Carbon.createFromFormat('!d/m/Y', '31/12/2024')
   */
  static createFromFormat<T extends DateCore>(
    this: DateClass<T>,
    format: string,
    time: string,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) => parseFormat(format, time, context));
  }

  /**
   * Reads text by the tokens of `isoFormat`. The locale gives the meaning of `L`, `LT` and the like.
   * @example Carbon.createFromIsoFormat('!Do MMMM YYYY', '5th May 2024')
   */
  static createFromIsoFormat<T extends DateCore>(
    this: DateClass<T>,
    format: string,
    time: string,
    timezone?: ZoneInput | null,
    locale?: string | null,
    translator?: Translator | null,
  ): T {
    const words = translator ? toTranslator(translator) : Translator.get(locale ?? 'en');
    const expanded = expandIsoMacros(toText(format, 'format'), words);
    return createFrom(this, timezone, (context) =>
      parseIsoFormat(expanded, time, context, localeWeek(words, this[EDITION])),
    );
  }

  /**
   * Reads text by the codes of `strptime`.
   * @example Carbon.createFromStrftime('%d/%m/%Y %H:%M', '18/08/2025 14:30')
   */
  static createFromStrftime<T extends DateCore>(
    this: DateClass<T>,
    format: string,
    time: string,
    timezone?: ZoneInput | null,
  ): T {
    return createFrom(this, timezone, (context) => parseStrftime(format, time, context));
  }

  /** Whether the text looks like the format. The modifiers `! | + * ? #` count as plain characters. */
  static hasFormat(date: string | null, format: string): boolean {
    return date !== null && matchesFormat(date, format, false);
  }

  /** Like `hasFormat`, but the modifiers `! | + * ? #` have their meaning. */
  static hasFormatWithModifiers(date: string | null, format: string): boolean {
    return date !== null && matchesFormat(date, format, true);
  }

  /** Whether the text looks like the format and `createFromFormat` can read it. */
  static canBeCreatedFromFormat(date: string | null, format: string): boolean {
    const isReadable = (text: string): boolean =>
      !!parseFormat(format, text, readContext(creationZone())) && matchesFormat(text, format, true);
    return date !== null && attempt(() => isReadable(date)) === true;
  }

  /**
   * Like `parse`, in another language, in any letter case and with or without accents.
   * @example Carbon.parseFromLocale('14 août 2026', 'fr')
   */
  static parseFromLocale<T extends DateCore>(
    this: DateClass<T>,
    time: string,
    locale?: string | null,
    timezone?: ZoneInput | null,
  ): T {
    return build(
      this,
      parseLocaleText(time, translatorNamed(creationSettings(this), locale), creationContext(this, timezone)),
    );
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
      parseLocaleFormat(format, time, translatorNamed(creationSettings(this), locale), context),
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
      parseLocaleIsoFormat(format, time, translatorNamed(creationSettings(this), locale), context),
    );
  }

  /**
   * Whether the date fits a description, as precisely as that is given.
   * @example date.is('Friday'); date.is('2026-03'); date.is('8am')
   */
  is(tester: string): boolean {
    return matchesPhrase(timeOf(this), tester);
  }

  /** Today at a time such as `'17:30'`. */
  static createFromTimeString<T extends DateCore>(
    this: DateClass<T>,
    time: string,
    timezone?: ZoneInput | null,
  ): T {
    return build(
      this,
      atTimeText(midnightIn(timezone, 0), time, rulesOf(creationSettings(this)).disambiguation),
    );
  }

  /** Sets the time of day from text such as `'08:41:27.250'`. */
  setTimeFromTimeString(time: string): this {
    return change(this, atTimeText(timeOf(this), time, rulesOf(settingsOf(this)).disambiguation));
  }
}
