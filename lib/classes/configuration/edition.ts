import { context } from '../../support/context';
import { classOf } from '../../support/objects';
import { NO_ZERO_DIFF } from '../../text/spans/human-options';
import type { WeekRule } from '../../values/calendar/week-numbers';
import type { Zone } from '../../values/zone/zone';
import { offsetZone } from '../../values/zone/zone-lookup';
import type { LocalSettings } from './settings';

/**
 * The classes of one entry. Dates make intervals and periods, which make dates, so they cannot
 * import each other. Each class adds itself to this interface, and finds its relatives through it.
 */
export interface Family {}

/** The instances of a class of the family. */
export type Member<Name extends keyof Family> = Family[Name]['prototype'];

/** The generic members of the family, which add themselves in the same way. */
export interface GenericFamily<Instance extends Date> {}

/** An interval. Its class's own statics take one, so its type cannot be looked up on that class. */
export type Interval = GenericFamily<Date>['interval'];

/** A period whose dates are of the given type. */
export type PeriodOf<Instance extends Date> = GenericFamily<Instance>['period'];

/** All that differs between `carbon-datetime` and `carbon-datetime/v3`. */
export interface Edition {
  /** Whether differences keep their sign by default, and their fraction. */
  readonly exactDiffs: boolean;
  /** The zone of a timestamp that is given none; unset, the default zone. */
  readonly timestampZone?: Zone;
  /** The default flags of differences for humans. */
  readonly humanDiffOptions: number;
  /** How weeks are numbered in plain English, which is also the rule when no locale is set. */
  readonly englishWeek: WeekRule;
  /** What a creator gives for bad input when strict mode is off. */
  readonly failure: false | null;
  /** Whether `add(interval, times)` repeats the interval, or passes over `times`. */
  readonly repeatsIntervals?: true;
  /** Whether `setMonths` and `setYear` obey the overflow settings. */
  readonly settersObeyOverflow?: true;
  /** Whether an interval between two dates is multiplied and divided by its true number of days. */
  readonly scalesTrueDays?: true;
  /** Whether `spec` writes an interval's direction along with its signs. */
  readonly specHasDirection?: true;
  /** Whether an end before the start turns a period's step around. */
  readonly turnsStepToEnd?: true;
  /** Whether a period in words takes the dates' global string format. */
  readonly periodsUseDateFormat?: true;
  /** Whether a period's short names, such as `start()`, read when they are given nothing. */
  readonly shortNamesRead?: true;
  /** Filled by the entry, once its classes exist. */
  readonly family: Family;
}

/** The static key under which every class holds its edition. */
export const EDITION: unique symbol = Symbol('edition');

export const CARBON_2: Edition = {
  exactDiffs: false,
  timestampZone: undefined,
  humanDiffOptions: NO_ZERO_DIFF,
  englishWeek: { firstDay: 0, januaryDay: 1 },
  failure: false,
  family: {} as Family,
};

export const CARBON_3: Edition = {
  exactDiffs: true,
  timestampZone: /* @__PURE__ */ offsetZone(0),
  humanDiffOptions: 0,
  englishWeek: { firstDay: 1, januaryDay: 1 },
  failure: null,
  repeatsIntervals: true,
  settersObeyOverflow: true,
  scalesTrueDays: true,
  specHasDirection: true,
  turnsStepToEnd: true,
  periodsUseDateFormat: true,
  shortNamesRead: true,
  family: {} as Family,
};

/** A class that belongs to an edition. */
export interface EditionClass {
  readonly [EDITION]: Edition;
}

/** The edition of an object's class. */
export function editionOf(instance: object): Edition {
  return classOf<EditionClass>(instance)[EDITION];
}

/** The flags of a difference for humans that is given none. */
export function humanFlagsOf(edition: Edition, settings?: LocalSettings): number {
  return settings?.humanDiffOptions ?? context().humanDiffOptions ?? edition.humanDiffOptions;
}
