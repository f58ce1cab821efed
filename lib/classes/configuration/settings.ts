import type { Callback } from '../../support/callback';
import { context } from '../../support/context';
import { attempt } from '../../support/errors';
import type { Translator } from '../../text/locale/translator';
import type { ClockRules } from '../../values/time/time-shift';
import type { Disambiguation } from '../../values/zone/wall-time';
import type { Clock } from '../global-state/clock';
import type { ZoneInput } from '../time-zone/basic-time-zone';

declare module '../../support/context' {
  interface Context extends Omit<KeptSettings<unknown>, 'strictMode' | `${string}Overflow` | 'weekendDays'> {
    /** The string casts of intervals and of periods. */
    intervalFormat?: LocalSettings['toStringFormat'];
    periodFormat?: LocalSettings['toStringFormat'];
  }
}

/** A function that becomes a method. Its `this` is the object that it is called on. */
export type Macro<Self> = { method(this: Self, ...args: never[]): unknown }['method'];

/** A function that answers calls to unknown methods, and gets the method's name first. */
export type GenericMacro<Self> = { method(this: Self, name: string, ...args: never[]): unknown }['method'];

/** An object literal of macros, or a class or its instance whose methods each return one. */
export type Mixin<Self> = object & ThisType<Self>;

/** The settings that an object keeps as they are given. */
export interface KeptSettings<Self> {
  /** With `false`, unknown names are ignored where they would throw. */
  strictMode?: boolean;
  /** With `false`, adding months or quarters stops at the end of a short month. */
  monthOverflow?: boolean;
  /** With `false`, adding years to February 29 stops at February 28. */
  yearOverflow?: boolean;
  /** With `true`, hours and smaller units follow the wall clock, as in Carbon 2. */
  wallClockHours?: boolean;
  /** What to do with a local time that a clock change skips or repeats. */
  disambiguation?: Disambiguation;
  /** The days that are not weekdays, from 0 for Sunday. */
  weekendDays?: readonly number[];
  /** The day that `startOfWeek` goes to, from 0 for Sunday, whatever the locale. */
  weekStartsAt?: number;
  /** The month, from 1, in which a fiscal year starts. */
  fiscalYearStartsIn?: number;
  /** The schedule that the methods of `carbon-datetime/business` follow: an `OpeningHours` or its definition. */
  openingHours?: object;
  /** The default flags of differences for humans. */
  humanDiffOptions?: number;
  /** The format, or a function that gives the text, of a string cast. */
  toStringFormat?: string | Callback<[value: Self], string>;
  /** The format, or a function that gives the value, of a date in JSON. */
  toJsonFormat?: string | Callback<[value: Self], unknown>;
  /** What `format()` calls in its place: `'translatedFormat'`, `'isoFormat'` or a function. */
  formatFunction?:
    'translatedFormat' | 'isoFormat' | { method(this: Self, format: string): string }['method'];
  /** Macros for this object and its copies alone, added to those that it has. */
  macros?: Readonly<Record<string, Macro<Self>>>;
  /** Generic macros for this object and its copies alone. They are asked before the global ones. */
  genericMacros?: readonly GenericMacro<Self>[];
}

/** What `settings()` and a `Factory` take. A `null` clears a setting; those left out stay as they are. */
export type Settings<Self> = { [Name in keyof KeptSettings<Self>]: KeptSettings<Self>[Name] | null } & {
  /** The locale, or a list of it and its fallbacks. */
  locale?: string | readonly string[] | null;
  /** The zone. On a date it keeps the wall time, like `shiftTimezone`. */
  timezone?: ZoneInput | null;
  /** The zone. On a date it keeps the instant, like `setTimezone`. */
  innerTimezone?: ZoneInput | null;
};

/** What an object holds. It is never changed, so copies share it. */
export interface LocalSettings extends Readonly<KeptSettings<unknown>> {
  readonly translator?: Translator;
  /** The clock of the factory that made the object. */
  readonly clock?: Clock;
  /** The defaults of a subclass, if these settings inherit from them. */
  readonly classDefaults?: LocalSettings;
}

export const NO_SETTINGS: LocalSettings = Object.freeze({});

export const weekendOf = (settings: LocalSettings): readonly number[] =>
  settings.weekendDays ?? context().weekendDays;

/** How an object with these settings meets a clock change. */
export function rulesOf(settings: LocalSettings): ClockRules {
  const { disambiguation, wallClockHours } = context();
  if ((disambiguation ?? wallClockHours) === undefined) return settings;
  return {
    disambiguation: settings.disambiguation ?? disambiguation,
    wallClockHours: settings.wallClockHours ?? wallClockHours,
  };
}

/** In strict mode a `CarbonError` of `work` is thrown; otherwise the answer is `undefined`. */
export function unlessLenient<T>(settings: LocalSettings, work: () => T): T | undefined {
  return (settings.strictMode ?? context().strictMode) ? work() : attempt(work);
}

/** The name of the locale, which asks for none of its words. */
export const localeNameOf = (settings: LocalSettings): string =>
  (settings.translator ?? context().locale.value)?.getLocale() ?? 'en';

/** The settings that pass between a date and an interval. A string format or a macro fits only one of them. */
export function sharedSettings(settings: LocalSettings): LocalSettings {
  return { ...settings, toStringFormat: undefined, macros: undefined, genericMacros: undefined };
}
