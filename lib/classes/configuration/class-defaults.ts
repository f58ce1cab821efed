// A subclass's `defaultSettings`. Its dates' settings inherit from them, so a spread copies none.
import { InvalidArgumentError } from '../../support/errors';
import { isPlainObject } from '../../support/objects';
import { type LocalSettings, NO_SETTINGS, type Settings } from './settings';
import { mergeSettings } from './settings-input';

const checked = new WeakMap<object, LocalSettings>();

function defaultsOf(given: Settings<unknown>): LocalSettings {
  let defaults = checked.get(given);
  if (!defaults) {
    const refused = ['timezone', 'innerTimezone', 'macros', 'genericMacros'].find((name) => name in given);
    if (refused) throw new InvalidArgumentError(`A class has no default ${refused}. Use a Factory for that.`);
    const merged = mergeSettings(NO_SETTINGS, given);
    checked.set(given, (defaults = Object.assign(merged, { classDefaults: merged })));
  }
  return defaults;
}

/** The settings over the defaults of the class, and over those of no other. */
export function withClassDefaults(
  Class: { defaultSettings?: unknown },
  settings: LocalSettings,
): LocalSettings {
  const given = Class.defaultSettings;
  const defaults = isPlainObject(given) ? defaultsOf(given) : undefined;
  if (settings.classDefaults === defaults) return settings;
  const own = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.assign(Object.create(defaults ?? Object.prototype), Object.fromEntries(own));
}

/** For what is made from a date, and so is of another class: its class's defaults become plain settings. */
export function handedOn(settings: LocalSettings): LocalSettings {
  return settings.classDefaults
    ? { ...settings.classDefaults, ...settings, classDefaults: undefined }
    : settings;
}
