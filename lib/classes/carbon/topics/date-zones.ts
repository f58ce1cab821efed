import type { Numeric } from '../../../support/numbers';
import { defineAccessor } from '../../../support/objects';
import { toText } from '../../../support/text';
import { formatOffset, UTC } from '../../../values/zone/zone';
import { defaultZone, setDefaultZone } from '../../global-state/default-zone';
import { type BasicTimeZone, toGivenZone, toZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import { ABILITIES } from '../internals/abilities';
import { change, refuseMutation, settingsOf, timeOf, zoneOf } from '../internals/date-core';
import { timeZoneFor, withField } from '../internals/field-table';
import { shiftZone } from '../internals/wall-moves';
import { DateFields } from './date-fields';

/** The date's zone, and the default one, which all entries share. */
export abstract class DateZones extends DateFields {
  /** The zone. */
  getTimezone(): BasicTimeZone {
    return timeZoneFor(this);
  }

  /** Moves to another zone and keeps the instant, so the wall time changes. */
  setTimezone(timezone: ZoneInput): this {
    return change(this, timeOf(this).inZone(toGivenZone(timezone)));
  }

  /** Moves to another zone and keeps the wall time, so the instant changes. */
  shiftTimezone(timezone: ZoneInput): this {
    return change(this, shiftZone(timeOf(this), timezone, settingsOf(this)));
  }

  /** Moves to UTC and keeps the instant. */
  utc(): this {
    return change(this, timeOf(this).inZone(UTC));
  }

  /** The offset from UTC in minutes, positive east of Greenwich. */
  utcOffset(): number;
  /** Moves to a fixed offset in minutes and keeps the instant. */
  utcOffset(minutes: Numeric): this;
  utcOffset(minutes?: Numeric): this | number {
    const time = timeOf(this);
    return minutes == null ? time.offset / 60 : change(this, withField(this, time, 'offsetMinutes', minutes));
  }

  /** The offset from UTC in seconds, positive east of Greenwich. */
  getOffset(): number {
    return timeOf(this).offset;
  }

  /** The offset from UTC as text: `'+05:30'`. */
  getOffsetString(separator = ':'): string {
    return formatOffset(timeOf(this).offset, toText(separator, 'separator'));
  }

  /** Whether the offset is zero, as London's is in winter. */
  isUtc(): boolean {
    return timeOf(this).offset === 0;
  }

  /** The same as `isUtc`, as PHP's manual also spells it. */
  isUTC(): boolean {
    return this.isUtc();
  }

  /** Whether the offset is the default zone's. */
  isLocal(): boolean {
    return this.local;
  }

  /** Whether daylight saving time is in force. */
  isDST(): boolean {
    return this.dst;
  }

  /** Sets the zone of dates that are given none. `null` goes back to the host's. */
  static setDefaultTimezone(timezone: ZoneInput | null): void {
    setDefaultZone(timezone == null ? undefined : toZone(timezone));
  }

  /** The zone of dates that are given none. */
  static getDefaultTimezone(): BasicTimeZone {
    return this[ABILITIES].timeZoneOf(defaultZone());
  }
}

// PHP has `tz` as a property and as a method, so reading it gives the method.
defineAccessor(
  DateZones.prototype,
  'tz',
  () => zoneMethod,
  function (timezone: ZoneInput) {
    if (!this.isMutable()) refuseMutation('an assignment to tz');
    this.setTimezone(timezone);
  },
);

function zoneMethod(this: DateZones, timezone?: ZoneInput): DateZones | string {
  return timezone == null ? zoneOf(this).name : this.setTimezone(timezone);
}
