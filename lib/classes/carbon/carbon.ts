import { bindStatics } from '../../support/bind-statics';
import { CARBON_2, EDITION, type Edition } from '../configuration/edition';
import type { StaticMacros } from '../configuration/macro-types';
import type { ZoneInput } from '../time-zone/basic-time-zone';
import { ALL_CONSTANTS, type AllConstants } from './calendar-constants';
import { DateMethods } from './date-methods';
import { takesZoneSecond, type WithDetachedCreators } from './internals/detached-creators';
import type { WritableFields, WritableWords, ZoneMethod } from './internals/field-types';
import type { CarbonMacros } from './topics/date-macros';

declare module '../configuration/edition' {
  interface Family {
    Carbon: typeof Carbon;
  }
}

/** What `Carbon` and `CarbonImmutable` have in common: the type of a parameter that takes either. */
export interface CarbonInterface extends DateMethods, Readonly<WritableFields>, Readonly<WritableWords> {
  /** `tz()` gives the zone's name, and `tz(zone)` moves to a zone. */
  readonly tz: ZoneMethod<this>;
}

/** PHP's interface as a value: it has the constants, such as `CarbonInterface.MONDAY`, and works with `instanceof`. */
export const CarbonInterface = Object.freeze({
  ...ALL_CONSTANTS,
  [Symbol.hasInstance]: (value: unknown) => value instanceof DateMethods,
}) as AllConstants & { [Symbol.hasInstance](value: unknown): value is CarbonInterface };

export interface Carbon extends WritableFields, WritableWords {
  /** `tz()` gives the zone's name, and `tz(zone)` or `tz = zone` moves to a zone. */
  get tz(): ZoneMethod<this>;
  set tz(timezone: ZoneInput);
}

/**
 * A `Date` with a zone, microseconds and PHP Carbon's members. Its methods change it and return it.
 * @example Carbon.parse('last day of next month', 'Europe/Paris').subWeekdays(2).setTime(9, 30)
 */
export class Carbon extends (DateMethods as WithDetachedCreators<typeof DateMethods, Carbon> &
  StaticMacros<CarbonMacros, Carbon, keyof typeof DateMethods>) {
  static override readonly [EDITION]: Edition = CARBON_2;
}

bindStatics(Carbon, takesZoneSecond);
