import type { Numeric } from '../../../support/numbers';
import { defineAccessor } from '../../../support/objects';
import { toText } from '../../../support/text';
import { ZonedTime } from '../../../values/time/zoned-time';
import { formatOffset, UTC } from '../../../values/zone/zone';
import { type LocalSettings, rulesOf } from '../../configuration/settings';
import { type BasicTimeZone, toGivenZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import { abilitiesOf } from '../internals/abilities';
import { change, refuseMutation, settingsOf, timeOf, zoneOf } from '../internals/date-core';
import { withField } from '../internals/field-table';
import { DateSetters } from './06-date-setters';

/** The same wall time in another zone. */
export function shiftZone(time: ZonedTime, timezone: ZoneInput, settings: LocalSettings): ZonedTime {
  return ZonedTime.fromWall(
    time.wall,
    time.micro,
    toGivenZone(timezone),
    rulesOf(settings).disambiguation,
    time.offset,
  );
}

/** The date's zone. */
export abstract class DateZones extends DateSetters {
  /** The zone. */
  getTimezone(): BasicTimeZone {
    return abilitiesOf(this).timeZoneOf(zoneOf(this));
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
