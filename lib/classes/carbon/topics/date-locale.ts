import { toCallback } from '../../../support/callback';
import { context } from '../../../support/context';
import { JOIN } from '../../../support/topics';
import {
  currentTranslator,
  fallbackLocale,
  setCurrentTranslator,
  setFallbackLocale,
  Translator,
} from '../../../text/locale/translator';
import { toTranslator, translatorFor, translatorOf } from '../../configuration/settings-input';
import { ABILITIES, type HasAbilities } from '../internals/abilities';
import { change, settingsOf, timeOf } from '../internals/date-core';
import type { ReadOnlyWords } from '../internals/field-types';
import { WORDED_FIELD_TABLE } from '../internals/worded-fields';
import { DateBasics } from './date-basics';

export interface DateLocale extends ReadOnlyWords {}

/** The global locale and the date's own, and the names of its month and day. */
export abstract class DateLocale extends DateBasics {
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

  static [JOIN](Class: HasAbilities): void {
    Class[ABILITIES].wordedField = (name) => WORDED_FIELD_TABLE.get(name);
  }

  /** The name of the date's locale. */
  locale(): string;
  /**
   * Sets the locale of this date, and others to fall back on.
   * @example date.locale('sv').isoFormat('LLLL')
   */
  locale(locale: string, ...fallbackLocales: string[]): this;
  locale(...locales: string[]): this | string {
    if (locales[0] == null) return translatorOf(settingsOf(this)).getLocale();
    return change(this, timeOf(this), { ...settingsOf(this), translator: translatorFor(locales) });
  }

  /** Whether the date has a locale of its own. */
  hasLocalTranslator(): boolean {
    return settingsOf(this).translator !== undefined;
  }

  /** The date's translator, or else the global one. */
  getLocalTranslator(): Translator {
    return translatorOf(settingsOf(this));
  }

  /** Gives the date a translator of its own. */
  setLocalTranslator(translator: Translator): this {
    return change(this, timeOf(this), { ...settingsOf(this), translator: toTranslator(translator) });
  }
}
