import { CARBON_2, EDITION, type Edition } from '../state/edition';
import type { LocalSettings } from '../state/settings';
import type { ZonedTime } from '../time/zoned-time';
import type { ZoneInput } from '../zone/carbon-time-zone';
import { CHANGE, write } from './core';
import type { WritableFields, ZoneMethod } from './field-types';
import { DateMethods } from './methods';

declare module '../state/edition' {
  interface Family {
    Carbon: typeof Carbon;
  }
}

/** What `Carbon` and `CarbonImmutable` have in common: the type of a parameter that takes either. */
export interface CarbonInterface extends DateMethods, Readonly<WritableFields> {
  /** `tz()` gives the zone's name, and `tz(zone)` moves to a zone. */
  readonly tz: ZoneMethod<this>;
}

export interface Carbon extends WritableFields {
  /** `tz()` gives the zone's name, and `tz(zone)` or `tz = zone` moves to a zone. */
  get tz(): ZoneMethod<this>;
  set tz(timezone: ZoneInput);
}

/**
 * A `Date` with a zone, microseconds and PHP Carbon's members. Its methods change it and return it.
 * @example Carbon.parse('last day of next month', 'Europe/Paris').subWeekdays(2).setTime(9, 30)
 */
export class Carbon extends DateMethods {
  static override readonly [EDITION]: Edition = CARBON_2;

  /** `true`: methods change the date itself. */
  static isMutable(): boolean {
    return true;
  }

  /** `false`: methods change the date itself. */
  static isImmutable(): boolean {
    return false;
  }

  /** `true`: methods change this date. */
  isMutable(): boolean {
    return true;
  }

  protected [CHANGE](time: ZonedTime, settings: LocalSettings): this {
    write(this, time, settings);
    return this;
  }
}
