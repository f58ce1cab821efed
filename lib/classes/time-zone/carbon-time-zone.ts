import { bindStatics } from '../../support/bind-statics';
import { context } from '../../support/context';
import { attempt, InvalidArgumentError, InvalidTimeZoneError, quote } from '../../support/errors';
import { type Numeric, roundHalfAway, toInteger, toNumber } from '../../support/numbers';
import { ALL_AREAS, guessRegion, listRegions, PER_COUNTRY } from '../../values/zone/regions';
import { formatOffset, type Zone } from '../../values/zone/zone';
import { historyOf, latestAbbreviation, type ZoneTransition } from '../../values/zone/zone-history';
import { unknownZone } from '../../values/zone/zone-lookup';
import { BasicTimeZone, msOf, toZone, type ZoneInput } from './basic-time-zone';

/** The range of `Date`, in seconds. */
const MAX_TIMESTAMP = 8.64e12;
/** Where PHP's list of transitions ends, early in 2038. */
const MAX_INT32 = 2 ** 31 - 1;

/** The public face of one of the engine's zones. */
export function timeZoneOf(zone: Zone): CarbonTimeZone {
  return new CarbonTimeZone(zone.name);
}

function timestampToMs(timestamp: number): number {
  return Math.max(-MAX_TIMESTAMP, Math.min(toInteger(timestamp, 'timestamp'), MAX_TIMESTAMP)) * 1000;
}

/**
 * Throws in strict mode, and gives `false` outside it. The types describe strict mode, so that its
 * users need not check for a value that they never get.
 */
function throwIfStrict(error: InvalidTimeZoneError): never {
  if (context().strictMode) throw error;
  return false as never;
}

/** A time zone: a region like `Europe/Paris`, an abbreviation like `CEST` or an offset like `+02:00`. */
export class CarbonTimeZone extends BasicTimeZone {
  /** For `listIdentifiers`: the regions in `Africa/`. */
  static readonly AFRICA = 1;
  /** For `listIdentifiers`: the regions in `America/`. */
  static readonly AMERICA = 2;
  /** For `listIdentifiers`: the regions in `Antarctica/`. */
  static readonly ANTARCTICA = 4;
  /** For `listIdentifiers`: the regions in `Arctic/`. */
  static readonly ARCTIC = 8;
  /** For `listIdentifiers`: the regions in `Asia/`. */
  static readonly ASIA = 16;
  /** For `listIdentifiers`: the regions in `Atlantic/`. */
  static readonly ATLANTIC = 32;
  /** For `listIdentifiers`: the regions in `Australia/`. */
  static readonly AUSTRALIA = 64;
  /** For `listIdentifiers`: the regions in `Europe/`. */
  static readonly EUROPE = 128;
  /** For `listIdentifiers`: the regions in `Indian/`. */
  static readonly INDIAN = 256;
  /** For `listIdentifiers`: the regions in `Pacific/`. */
  static readonly PACIFIC = 512;
  /** For `listIdentifiers`: UTC. */
  static readonly UTC = 1024;
  /** For `listIdentifiers`: every region. */
  static readonly ALL = ALL_AREAS;
  /** The same as `ALL`, as the runtime lists no old names. */
  static readonly ALL_WITH_BC = 4095;
  /** For `listIdentifiers`: the regions of one country. */
  static readonly PER_COUNTRY = PER_COUNTRY;
  /** The largest offset in whole hours. */
  static readonly MAXIMUM_TIMEZONE_OFFSET = 99;

  /**
   * Like the constructor, but an instance is returned as it is, and outside strict mode an unknown zone
   * gives `false`. The error shows `objectDump`, if given, in place of the value.
   */
  static instance(zone?: ZoneInput | null, objectDump?: string | null): CarbonTimeZone {
    if (zone instanceof this) return zone;
    return attempt(() => new this(zone)) ?? throwIfStrict(unknownZone(objectDump ?? zone));
  }

  /**
   * The zone of a name or of an offset in hours. Outside strict mode, an unknown zone gives `false`.
   * @example CarbonTimeZone.create(3).getName() // '+03:00'
   */
  static create(zone?: ZoneInput | null): CarbonTimeZone {
    return this.instance(zone);
  }

  /**
   * The zone of an offset in hours.
   * @example CarbonTimeZone.createFromHourOffset(-3.5).getName() // '-03:30'
   */
  static createFromHourOffset(hourOffset: Numeric): CarbonTimeZone {
    return this.instance(toNumber(hourOffset, 'offset'));
  }

  /**
   * The zone of an offset in minutes.
   * @example CarbonTimeZone.createFromMinuteOffset(345).getName() // '+05:45'
   */
  static createFromMinuteOffset(minuteOffset: Numeric): CarbonTimeZone {
    return this.instance(toNumber(minuteOffset, 'offset') / 60);
  }

  /**
   * Writes an offset in minutes.
   * @example CarbonTimeZone.getOffsetNameFromMinuteOffset(-210) // '-03:30'
   */
  static getOffsetNameFromMinuteOffset(minutes: Numeric): string {
    return formatOffset(roundHalfAway(toNumber(minutes, 'offset')) * 60);
  }

  /**
   * The regions that the runtime knows, sorted. `timezoneGroup` is a sum of constants such as `EUROPE`.
   * With `PER_COUNTRY`, it lists the regions of `countryCode`.
   * @example CarbonTimeZone.listIdentifiers(CarbonTimeZone.PER_COUNTRY, 'NZ') // ['Pacific/Auckland', 'Pacific/Chatham']
   */
  static listIdentifiers(timezoneGroup: number = ALL_AREAS, countryCode?: string | null): string[] {
    return listRegions(toInteger(timezoneGroup, 'group'), countryCode);
  }

  /** The same zone as an instance of another class, whose constructor is given the name. */
  cast<T>(className: new (name: string) => T): T {
    if (typeof className === 'function' && className.prototype) return new className(this.name);
    throw new InvalidArgumentError(`Expected a class, not ${quote(className)}.`);
  }

  /**
   * A region's latest abbreviation for standard or daylight saving time, in lower case, or `'unknown'`.
   * @example new CarbonTimeZone('Europe/Oslo').getAbbreviatedName(true) // 'cest'
   */
  getAbbreviatedName(dst = false): string {
    const name = this.getType() === 3 && latestAbbreviation(toZone(this), Boolean(dst), msOf(this));
    return name ? name.toLowerCase() : 'unknown';
  }

  /** Short for `getAbbreviatedName`. */
  getAbbr(dst = false): string {
    return this.getAbbreviatedName(dst);
  }

  /**
   * The state of a region at the first timestamp, then each change of offset before the second; both
   * are epoch seconds. An offset or an abbreviation gives `false`.
   */
  getTransitions(
    timestampBegin: number = -MAX_TIMESTAMP,
    timestampEnd: number = MAX_INT32,
  ): ZoneTransition[] | false {
    const zone = toZone(this);
    return zone.type === 3 && historyOf(zone, timestampToMs(timestampBegin), timestampToMs(timestampEnd));
  }

  /**
   * The offset at a date or now, as text.
   * @example new CarbonTimeZone('Europe/Paris').toOffsetName(new Date('2024-07-01')) // '+02:00'
   */
  toOffsetName(date?: Date | null): string {
    return CarbonTimeZone.getOffsetNameFromMinuteOffset(this.getOffset(date) / 60);
  }

  /** The fixed zone of the offset at a date or now. */
  toOffsetTimeZone(date?: Date | null): CarbonTimeZone {
    return new CarbonTimeZone(this.toOffsetName(date));
  }

  /**
   * Guesses a region for an offset, or gives `false`. Any other zone gives its own name.
   * @example new CarbonTimeZone('+03:00').toRegionName(null, false) // 'Europe/Moscow'
   */
  toRegionName(date?: Date | null, isDST: boolean | number = true): string | false {
    if (this.getType() !== 1) return this.name;
    return guessRegion(this.getOffset(date), msOf(this, date), Boolean(isDST)) ?? false;
  }

  /** The zone of `toRegionName`. If there is none it throws, or gives `false` outside strict mode. */
  toRegionTimeZone(date?: Date | null): CarbonTimeZone {
    const name = this.toRegionName(date);
    return name
      ? new CarbonTimeZone(name)
      : throwIfStrict(
          new InvalidTimeZoneError(`No region has the offset ${this.name}. Use the offset itself.`),
        );
  }
}

bindStatics(CarbonTimeZone);
