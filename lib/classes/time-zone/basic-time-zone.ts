import { InvalidArgumentError, quote } from '../../support/errors';
import { isDate } from '../../support/native-date';
import { isNumeric, roundHalfAway } from '../../support/numbers';
import { INSPECT } from '../../support/objects';
import { UTC, type Zone, type ZoneType } from '../../values/zone/zone';
import { findZone, offsetZone, unknownZone } from '../../values/zone/zone-lookup';
import { type Clock, globalClock } from '../global-state/clock';
import { defaultZone } from '../global-state/default-zone';

/** A region, an abbreviation or an offset in text, an offset in hours, or a `CarbonTimeZone`. */
export type ZoneInput = string | number | BasicTimeZone;

/** The engine's zone for what a user gave; the default zone for nothing. */
export function toZone(input: ZoneInput | null | undefined): Zone {
  const zone = typeof input === 'string' && findZone(input);
  if (zone) return zone;
  if (input === undefined || input === null) return defaultZone();
  if (input instanceof BasicTimeZone) return toZone(input.name);
  if (isNumeric(input) && Math.abs(Number(input)) < 100) {
    return offsetZone(roundHalfAway(Number(input) * 60) * 60);
  }
  throw unknownZone(input);
}

/** A missing zone is a mistake where one is required, and must not pass for the default. */
export function toGivenZone(timezone: ZoneInput): Zone {
  if (timezone == null) throw unknownZone(timezone);
  return toZone(timezone);
}

/** The clock of the date that a zone was read from. It is kept apart, so that equal zones compare as deeply equal. */
export const zoneClocks = new WeakMap<BasicTimeZone, Clock>();

/** The time of a date, or now on the zone's clock. */
export function msOf(zone: BasicTimeZone, date?: Date | null): number {
  const ms =
    date == null ? (zoneClocks.get(zone) ?? globalClock).read(UTC).ms : isDate(date) ? date.getTime() : NaN;
  if (Number.isNaN(ms)) throw new InvalidArgumentError(`Expected a valid Date, not ${quote(date)}.`);
  return ms;
}

/** The name and the offsets of a zone: the part of `CarbonTimeZone` that the lite entry has. */
export class BasicTimeZone {
  /** The name that the zone was given, in its proper letter case. */
  readonly name: string;

  /**
   * Without an argument, the default zone. An unknown zone throws `InvalidTimeZoneError`.
   * @example new CarbonTimeZone('asia/kolkata').getName() // 'Asia/Kolkata'
   */
  constructor(zone?: ZoneInput | null) {
    this.name = toZone(zone).name;
  }

  /** The name that the zone was given, in its proper letter case. */
  getName(): string {
    return this.name;
  }

  /** 1 for an offset, 2 for an abbreviation and 3 for a region. */
  getType(): ZoneType {
    return toZone(this).type;
  }

  /**
   * The offset from UTC in seconds, at a date or now.
   * @example new CarbonTimeZone('Europe/Paris').getOffset(new Date('2024-07-01')) // 7200
   */
  getOffset(date?: Date | null): number {
    return toZone(this).offsetAt(msOf(this, date));
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** The name, which the constructor reads back. */
  toJSON(): string {
    return this.name;
  }

  /** What `console.log` shows: `CarbonTimeZone(Europe/Paris)`. */
  [INSPECT](): string {
    return `CarbonTimeZone(${this.name})`;
  }
}
