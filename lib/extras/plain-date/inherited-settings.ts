// What is made from a date keeps that date's locale, settings and clock.
import { isCarbon, settingsOf } from '../../classes/carbon/internals/date-core';
import { ambientSettings } from '../../classes/configuration/ambient';
import { handedOn } from '../../classes/configuration/class-defaults';
import { type LocalSettings, NO_SETTINGS } from '../../classes/configuration/settings';

/** They are kept apart from the days, so that equal days compare as deeply equal. */
const settingsOfDays = new WeakMap<object, LocalSettings>();

/** A subclass's defaults become plain settings, as what is made from its date is of another class. */
function ownSettings(value: unknown): LocalSettings | undefined {
  if (!isCarbon(value)) return settingsOfDays.get(value as object);
  const settings = settingsOf(value);
  return settings === NO_SETTINGS ? undefined : handedOn(settings);
}

/** The settings of the first date or day among some values that has any, and the clock of the first with one. */
export function settingsBeside(...values: unknown[]): LocalSettings {
  const all = values.map(ownSettings);
  const first = all.find(Boolean) ?? ambientSettings();
  const { clock, disambiguation } = all.find((own) => own?.clock ?? own?.disambiguation) ?? first;
  if (clock === first.clock && disambiguation === first.disambiguation) return first;
  return { ...first, clock, disambiguation };
}

/** Gives a day the settings of the date or day that it was made from. */
export function inheriting<Day extends object>(day: Day, source: unknown): Day {
  const settings = ownSettings(source);
  if (settings) settingsOfDays.set(day, settings);
  return day;
}
