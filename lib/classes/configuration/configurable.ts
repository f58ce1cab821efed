import { context } from '../../support/context';
import { toNumber } from '../../support/numbers';
import { classOf } from '../../support/objects';
import { stateKey } from '../../support/visible-state';
import { currentTranslator, setCurrentTranslator, Translator } from '../../text/locale/translator';
import type { ZoneInput } from '../time-zone/basic-time-zone';
import { ambientSettings } from './ambient';
import { CARBON_2, EDITION, type Edition, type EditionClass } from './edition';
import type { MacroHost } from './macro-source';
import type { MacroTable } from './macro-table';
import { macrosOf } from './mixin';
import type { GenericMacro, LocalSettings, Macro, Mixin, Settings } from './settings';
import {
  checkSetting,
  listSettings,
  mergeSettings,
  toTranslator,
  translatorFor,
  translatorOf,
} from './settings-input';
import type { YieldingNames } from './yielding-names';

/** The key of an object's settings. */
export const SETTINGS: unique symbol = stateKey('_carbonSettings');
/** The key of the method that gives an object new settings. */
export const CONFIGURE: unique symbol = Symbol('configure');
/** The static key of what all intervals, or all periods, share. */
export const KIND: unique symbol = Symbol('kind');

export interface Kind {
  readonly macros: MacroTable<Configurable>;
  /** The member of the context that holds the format of their string casts. */
  readonly formatKey: 'intervalFormat' | 'periodFormat';
}

/** An interval or period class, as the `this` of a static that returns its instances. */
export interface ConfigurableClass<Instance> extends EditionClass {
  new (): Instance;
  readonly [KIND]: Kind;
}

export function construct<T>(Class: ConfigurableClass<T>, args: readonly unknown[]): T {
  return Reflect.construct(Class, args);
}

/** What a topic of both intervals and periods gives. */
type Zoned<Self> = Record<'setTimezone' | 'shiftTimezone', (timezone: ZoneInput) => Self>;

function kindOf(instance: Configurable): Kind {
  return classOf<ConfigurableClass<Configurable>>(instance)[KIND];
}

/** The `toStringFormat` of an object, else that of its kind. */
export function stringFormatOf(instance: Configurable): LocalSettings['toStringFormat'] {
  return instance[SETTINGS].toStringFormat ?? context()[kindOf(instance).formatKey];
}

/** The settings, the locale and the macros of intervals and periods. */
export abstract class Configurable {
  static readonly [EDITION]: Edition = CARBON_2;

  [SETTINGS]: LocalSettings = ambientSettings();

  /** The global locale, which dates share. */
  static getLocale(): string {
    return currentTranslator().getLocale();
  }

  /** Sets the global locale, which dates share. */
  static setLocale(locale: string): true {
    setCurrentTranslator(Translator.get(locale));
    return true;
  }

  /** Sets the format, or a function that gives the text, of this class's string casts. */
  static setToStringFormat<T>(
    this: ConfigurableClass<T>,
    format: string | ((value: T) => string) | null,
  ): void {
    checkSetting('toStringFormat', format);
    context()[this[KIND].formatKey] = format ?? undefined;
  }

  /** Goes back to words for string casts. */
  static resetToStringFormat(this: ConfigurableClass<unknown>): void {
    context()[this[KIND].formatKey] = undefined;
  }

  /** Adds a method. Called statically, its `this` is a new instance. `getName` and `setName` also make an accessor. */
  static macro<T extends object>(
    this: ConfigurableClass<T> & { prototype: T },
    name: string,
    macro: Macro<T>,
  ): void {
    this[KIND].macros.define(this, [[name, macro]]);
  }

  /** Adds the functions of an object literal as macros, or those that the methods of a class return, as in PHP. */
  static mixin<T extends object>(this: ConfigurableClass<T> & { prototype: T }, mixin: Mixin<T>): void {
    this[KIND].macros.define(this, macrosOf(mixin));
  }

  /** Answers calls to unknown methods. Higher priorities go first; `UnknownMethodError` passes the call on. */
  static genericMacro<T>(this: ConfigurableClass<T>, macro: GenericMacro<T>, priority = 0): void {
    this[KIND].macros.defineGeneric(macro, toNumber(priority, 'priority'));
  }

  /** Whether a global macro of this class has that name. */
  static hasMacro(this: ConfigurableClass<unknown>, name: string): boolean {
    return this[KIND].macros.get(name) !== undefined;
  }

  /** Removes this class's global macros, generic ones too. */
  static resetMacros(this: ConfigurableClass<unknown>): void {
    this[KIND].macros.reset();
  }

  /** An immutable class answers with a copy. */
  [CONFIGURE](settings: LocalSettings): this {
    this[SETTINGS] = settings;
    return this;
  }

  /** The string cast, for every hint. */
  [Symbol.toPrimitive](): string {
    return this.toString();
  }

  /** Changes the settings of this object and its later copies. */
  settings(settings: Settings<this>): this {
    const merged = mergeSettings(this[SETTINGS], settings);
    const { innerTimezone, timezone } = settings;
    kindOf(this).macros.admit(Object.getPrototypeOf(this), merged);
    const zoned = this as this & Zoned<this>;
    if (innerTimezone != null) return zoned.setTimezone(innerTimezone)[CONFIGURE](merged);
    return (timezone == null ? this : zoned.shiftTimezone(timezone))[CONFIGURE](merged);
  }

  /** The settings that are set, with the locale. */
  getSettings(): Settings<this> {
    return listSettings(this[SETTINGS]);
  }

  /** The name of the locale. */
  locale(): string;
  /** Sets the locale, and others to fall back on. */
  locale(locale: string, ...fallbackLocales: string[]): this;
  locale(...locales: string[]): this | string {
    return locales[0] == null
      ? this.getLocalTranslator().getLocale()
      : this.setLocalTranslator(translatorFor(locales));
  }

  /** Whether this object has a locale of its own. */
  hasLocalTranslator(): boolean {
    return this[SETTINGS].translator !== undefined;
  }

  /** This object's translator, or else the global one. */
  getLocalTranslator(): Translator {
    return translatorOf(this[SETTINGS]);
  }

  /** Gives this object a translator of its own. */
  setLocalTranslator(translator: Translator): this {
    return this[CONFIGURE]({ ...this[SETTINGS], translator: toTranslator(translator) });
  }
}

/** What a macro table needs to know about intervals or periods. */
export function macroHostOf(
  base: { prototype: Configurable },
  yielding: YieldingNames,
): MacroHost<Configurable> {
  return {
    base,
    yielding,
    standIn: (Class: ConfigurableClass<Configurable>) => new Class(),
    settingsOf: (value: Partial<Configurable>) =>
      Object.hasOwn(value, SETTINGS) ? value[SETTINGS] : undefined,
  };
}
