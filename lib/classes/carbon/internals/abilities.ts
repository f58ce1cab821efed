// All that the lite topics ask of the grammar, the locales and the macros, which a page may not have loaded.
import { InvalidFormatError, quote } from '../../../support/errors';
import { classOf } from '../../../support/objects';
import type { Duration } from '../../../values/duration/duration';
import type { ReadContext } from '../../../values/time/read-context';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { Disambiguation } from '../../../values/zone/wall-time';
import type { Zone } from '../../../values/zone/zone';
import { ambientSettings } from '../../configuration/ambient';
import type { LocalSettings } from '../../configuration/settings';
import type { BasicTimeZone } from '../../time-zone/basic-time-zone';

/** How a property is read and written. The time is passed apart, so that several writes can form one change. */
export interface Field<Owner = never> {
  read(time: ZonedTime, date: Owner): unknown;
  write?(time: ZonedTime, date: Owner, value: unknown): ZonedTime;
}

export interface Readers {
  readText(text: string, context: ReadContext): ZonedTime;
  readDuration(text: string): Duration;
}

export interface Abilities extends Readers {
  /** Applies a phrase such as `'next 9am'`. */
  changeTime(time: ZonedTime, phrase: string, disambiguation?: Disambiguation): ZonedTime;
  /** The public face of one of the engine's zones. */
  timeZoneOf(zone: Zone): BasicTimeZone;
  /** A property in the words of a locale. */
  wordedField(name: string): Field<Date> | undefined;
  /** A property that a `getName` or `setName` macro gives. */
  macroField?(name: string, date: Date): Field<Date> | undefined;
  /** Settings as a date of that class holds them: over its own defaults, and over no other class's. */
  settingsFor(Class: object, settings: LocalSettings): LocalSettings;
}

/** The static key of a class's abilities. A topic adds its own when it joins the class. */
export const ABILITIES: unique symbol = Symbol('abilities');

export interface HasAbilities {
  readonly [ABILITIES]: Abilities;
}

export function abilitiesOf(date: Date): Abilities {
  return classOf<HasAbilities>(date)[ABILITIES];
}

/** The settings under which a class reads the input of a creator: a factory's, over its own defaults. */
export function creationSettings(Class: HasAbilities): LocalSettings {
  return Class[ABILITIES].settingsFor(Class, ambientSettings());
}

/** The properties that need a locale's words. */
export const WORDED_FIELDS = [
  'localeMonth',
  'shortLocaleMonth',
  'localeDayOfWeek',
  'shortLocaleDayOfWeek',
  'meridiem',
  'upperMeridiem',
  'monthName',
  'shortMonthName',
  'dayName',
  'shortDayName',
  'minDayName',
] as const;

/** The error for what only a piece of the lite entry, or the main entry, can do. */
export function importHint(what: string, piece?: string): string {
  const alternative = piece ? `, or import "carbon-datetime/lite/${piece}",` : '';
  return `The lite entry cannot use the ${what}. Import from "carbon-datetime"${alternative} for that.`;
}

export function needsPiece(piece: string, what: string, value: unknown): never {
  throw new InvalidFormatError(importHint(`${what} ${quote(value)}`, piece));
}
