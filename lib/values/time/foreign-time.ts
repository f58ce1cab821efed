// Reading the dates of Temporal, Luxon, Moment, Day.js and @date-fns/tz by their shape, so that none is imported.
import { InvalidDateError } from '../../support/errors';
import { isDate, NativeDate } from '../../support/native-date';
import { wallTimeOf } from '../calendar/civil';
import { runtimeIdOf } from '../zone/offset-probe';
import type { Zone } from '../zone/zone';
import { findZone, offsetZone } from '../zone/zone-lookup';
import type { ReadContext } from './read-context';
import { ZonedTime } from './zoned-time';

/** A date of Temporal, Luxon, Moment or Day.js, told by its shape. A `TZDate` is a `Date`. */
export type ForeignDate =
  | { readonly epochNanoseconds: bigint }
  | { readonly day: number; withCalendar(calendar: never): unknown }
  | { toMillis(): number; readonly zoneName: string | null }
  | { unix(): number; utcOffset(): number };

/** All that is read from any of them. */
interface Shape extends Record<
  'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond',
  number
> {
  [Symbol.toStringTag]?: string;
  epochNanoseconds: bigint;
  timeZoneId?: string;
  offsetNanoseconds: number;
  withCalendar(calendar: string): Shape;
  isLuxonDateTime?: true;
  zoneName: string;
  offset: number;
  _isAMomentObject?: true;
  isLocal(): boolean;
  tz?(): string | undefined;
  utcOffset(): number;
  $d?: Date;
  $u?: boolean;
  $offset?: number;
  $x?: { $timezone?: string };
  timeZone?: unknown;
}

/** The instant in the zone of that name, or at its offset in minutes if the runtime has no such zone. */
function timeIn(ms: number, minutes: number, name = minutes ? '' : 'UTC', micros = 0): ZonedTime {
  if (Number.isNaN(ms)) throw new InvalidDateError('time value', ms, 'this is an invalid date.');
  let zone = findZone(name);
  // To these libraries `CET` is a region with summer time, not PHP's fixed abbreviation.
  if (zone?.type === 2) zone = findZone(runtimeIdOf(name) ?? '');
  return ZonedTime.at(ms, micros, zone && zone.type !== 2 ? zone : offsetZone(Math.round(minutes * 60)));
}

/** A local Moment or Day.js shows the host's time. So does `usual` as a rule, which saves asking Intl. */
function localTime(ms: number, usual: Zone): ZonedTime {
  const minutes = -new NativeDate(ms).getTimezoneOffset();
  if (!Number.isNaN(ms) && usual.offsetAt(ms) === minutes * 60) return new ZonedTime(ms, 0, usual);
  return timeIn(ms, minutes, new Intl.DateTimeFormat().resolvedOptions().timeZone);
}

/** The time of another library's date, or `undefined`. One that has no zone is read in the context's. */
export function readForeignDate(input: object, { zone, disambiguation }: ReadContext): ZonedTime | undefined {
  const value = input as Shape;
  const kind = /^Temporal\.(?:(Instant|ZonedDateTime)|PlainDate(?:Time)?)$/.exec(
    `${value[Symbol.toStringTag]}`,
  );
  if (kind?.[1]) {
    const { epochNanoseconds: nanos, timeZoneId } = value;
    const [ms, micros] = [Number(nanos / 1_000_000n), Math.floor(Number(nanos % 1_000_000n) / 1000)];
    return timeZoneId
      ? timeIn(ms, value.offsetNanoseconds / 6e10, timeZoneId, micros)
      : ZonedTime.at(ms, micros, zone);
  }
  if (kind) {
    const iso = value.withCalendar('iso8601');
    const { hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0 } = iso;
    const wall = wallTimeOf(iso.year, iso.month, iso.day, hour, minute, second);
    return ZonedTime.fromWall(wall + millisecond, microsecond, zone, disambiguation);
  }
  if (isDate(input)) {
    const { timeZone } = value;
    return typeof timeZone === 'string' ? timeIn(+input, -input.getTimezoneOffset(), timeZone) : undefined;
  }
  if (value.isLuxonDateTime) return timeIn(+value, value.offset, value.zoneName);
  if (!value._isAMomentObject && !isDate(value.$d)) return undefined;
  const name = value.$d ? value.$x?.$timezone : value.tz?.();
  const isLocal = value.$d ? !value.$u && value.$offset === undefined : value.isLocal();
  return isLocal && !name ? localTime(+value, zone) : timeIn(+value, value.utcOffset(), name);
}
