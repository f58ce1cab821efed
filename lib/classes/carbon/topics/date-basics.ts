import { context } from '../../../support/context';
import type { Numeric } from '../../../support/numbers';
import { formatIsoInstant } from '../../../text/format/format-php';
import { toEpochDay } from '../../../values/time/time-setting';
import { ZonedTime } from '../../../values/time/zoned-time';
import { DateCore, refuseMutation, settingsOf, timeOf, write, zoneOf } from '../internals/date-core';
import {
  customJson,
  formatRaw,
  STRING_CAST_FORMAT,
  timeFormatOf,
  type TimePrecision,
} from '../internals/date-text';
import { onDay, onDayAt } from '../internals/wall-moves';

export interface DateBasics {
  /** Date's own: it works in the host's zone and returns a number. Carbon's is `setYear(2030)` or `setDate(2030, 1, 31)`. */
  setFullYear(year: number, month?: number, date?: number): number;
  /** Date's own: it counts January as 0, works in the host's zone and returns a number. Carbon's is `setMonths(1)` or `month = 1`. */
  setMonth(month: number, date?: number): number;
  /** Date's own: it works in the host's zone and returns a number. Carbon's is `setHour(9)` or `setTime(9, 30)`. */
  setHours(hours: number, min?: number, sec?: number, ms?: number): number;
  /** Date's own: it works in the host's zone and returns a number. Carbon's is `setMinute(30)`. */
  setMinutes(min: number, sec?: number, ms?: number): number;
  /** Date's own: it works in the host's zone and returns a number. Carbon's is `setSecond(5)`. */
  setSeconds(sec: number, ms?: number): number;
  /** Date's own: it works in the host's zone and returns a number. Carbon's is `setMillisecond(250)`. */
  setMilliseconds(ms: number): number;
}

/** The methods that `Date` has too. Every topic of dates builds on it, so all agree on their types. */
export abstract class DateBasics extends DateCore {
  /** Date's own: sets the day of the month in the host's zone, and returns the time value. */
  override setDate(day: number): number;
  /** Sets the year, the month from 1 and the day, and keeps the time of day. */
  override setDate(year: Numeric, month: Numeric, day: Numeric): this;
  override setDate(first: Numeric, month?: Numeric, day?: Numeric): this | number {
    if (month !== undefined) return onDay(this, toEpochDay(first, month, day));
    return this.isMutable() ? super.setDate(first as number) : refuseMutation('setDate(day)');
  }

  /** Date's own: sets the epoch milliseconds, and returns them. */
  override setTime(ms: number): number;
  /** Sets the time of day. The seconds and microseconds are 0 unless given. */
  override setTime(hour: Numeric, minute: Numeric, second?: Numeric, microsecond?: Numeric): this;
  override setTime(
    first: Numeric,
    minute?: Numeric,
    second: Numeric = 0,
    microsecond: Numeric = 0,
  ): this | number {
    if (minute !== undefined)
      return onDayAt(this, timeOf(this).epochDay, [first, minute, second, microsecond]);
    if (!this.isMutable()) refuseMutation('setTime(ms)');
    const ms = super.setTime(first as number);
    // The whole instant is replaced, so no microseconds of the old one may stay.
    if (!Number.isNaN(ms)) write(this, new ZonedTime(ms, 0, zoneOf(this)), settingsOf(this));
    return ms;
  }

  /** `'2026-01-08'`. Unlike Date's, it is in the date's own zone. */
  override toDateString(): string {
    return formatRaw(this, 'Y-m-d');
  }

  /** `'16:40:05'`. Unlike Date's, it is in the date's own zone. */
  override toTimeString(precision: TimePrecision = 'second'): string {
    return formatRaw(this, timeFormatOf(precision));
  }

  /** Date's own, in UTC with three digits. With `true`, PHP's: the date's offset and six digits. */
  override toISOString(keepOffset = false): string {
    return keepOffset === true ? formatIsoInstant(timeOf(this), 'P') : super.toISOString();
  }

  /** PHP's string cast: `Y-m-d H:i:s`, or the `toStringFormat` setting. As a number it is `getTime()`. */
  override [Symbol.toPrimitive](hint: 'default' | 'string'): string;
  /** As a number, a date is its `getTime()`. */
  override [Symbol.toPrimitive](hint: 'number'): number;
  /** The string cast, or the time value for the hint `'number'`. */
  override [Symbol.toPrimitive](hint: string): string | number;
  override [Symbol.toPrimitive](hint: string): string | number {
    const ms = this.getTime();
    if (hint === 'number') return ms;
    if (Number.isNaN(ms)) return this.toString();
    const format = settingsOf(this).toStringFormat ?? context().toStringFormat ?? STRING_CAST_FORMAT;
    return typeof format === 'string' ? formatRaw(this, format) : String(format(this));
  }

  /** Date's own, unless `serializeUsing` or the `toJsonFormat` setting gives something else. */
  override toJSON(key?: unknown): string {
    const custom = customJson(this);
    // The return type is Date's, so that a Carbon stays assignable to one.
    return custom ? (custom.value as string) : super.toJSON(key);
  }
}
