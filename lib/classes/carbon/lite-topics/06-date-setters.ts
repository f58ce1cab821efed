import { type Numeric, toInteger } from '../../../support/numbers';
import { defineMethod } from '../../../support/objects';
import { capitalize } from '../../../support/text';
import type { Overflow } from '../../../values/calendar/calendar-enums';
import { findUnit, MONTH, type UnitName, YEAR } from '../../../values/calendar/units';
import { epochDayOfIsoWeek } from '../../../values/calendar/week-numbers';
import { timeFromTimestamp } from '../../../values/time/time-creation';
import { atClock, toEpochDay } from '../../../values/time/time-setting';
import { addUnit, toMonthEnd } from '../../../values/time/time-shift';
import { ZonedTime } from '../../../values/time/zoned-time';
import { editionOf } from '../../configuration/edition';
import { rulesOf } from '../../configuration/settings';
import type { SetterMethods } from '../generated/setters';
import {
  change,
  type DateCore,
  type DateInput,
  refuseMutation,
  resolve,
  settingsOf,
  timeOf,
  write,
  zoneOf,
} from '../internals/date-core';
import { overflowsByDefault } from '../internals/date-moves';
import { withField } from '../internals/field-table';
import { DateFields } from './05-date-fields';

export function onDay<T extends DateCore>(date: T, epochDay: number): T {
  return change(date, timeOf(date).onDay(epochDay, rulesOf(settingsOf(date)).disambiguation));
}

function onDayAt<T extends DateCore>(date: T, epochDay: number, clock: readonly unknown[]): T {
  return change(date, atClock(timeOf(date), epochDay, clock, rulesOf(settingsOf(date)).disambiguation));
}

const clockOf = (time: ZonedTime): number[] => [time.hour, time.minute, time.second, time.microsecond];

export interface DateSetters extends SetterMethods {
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

/** The fluent setters. They work in the date's own zone, and values out of bounds overflow. */
export abstract class DateSetters extends DateFields {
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

  /** Sets the date and the time of day at once. */
  setDateTime(
    year: Numeric,
    month: Numeric,
    day: Numeric,
    hour: Numeric,
    minute: Numeric,
    second: Numeric = 0,
    microsecond: Numeric = 0,
  ): this {
    return onDayAt(this, toEpochDay(year, month, day), [hour, minute, second, microsecond]);
  }

  /** Sets the date by its ISO year, week, and day from 1 for Monday. */
  setISODate(year: Numeric, week: Numeric, day: Numeric = 1): this {
    return onDay(
      this,
      epochDayOfIsoWeek(toInteger(year, 'year'), toInteger(week, 'week'), toInteger(day, 'day')),
    );
  }

  /** Sets the instant in seconds since the epoch, with any fraction, and keeps the zone. */
  setTimestamp(timestamp: Numeric): this {
    return change(this, timeFromTimestamp(timestamp, 1e6, zoneOf(this)));
  }

  /** Takes the year, month and day that another date shows in its own zone. */
  setDateFrom(date?: DateInput): this {
    return onDay(this, resolve(this, date).epochDay);
  }

  /** Takes the time of day that another date shows in its own zone. */
  setTimeFrom(date?: DateInput): this {
    return onDayAt(this, timeOf(this).epochDay, clockOf(resolve(this, date)));
  }

  /** Takes the date and time that another date shows, but not its zone. */
  setDateTimeFrom(date?: DateInput): this {
    const other = resolve(this, date);
    return onDayAt(this, other.epochDay, clockOf(other));
  }

  /**
   * Sets one unit. For a year or a month, `overflow` decides what happens to a day that the new month lacks.
   * @example Carbon.parse('2025-01-31').setUnit('month', 2, false) // February 28
   */
  setUnit(unit: UnitName, value: Numeric, overflow?: Overflow, anchorDay?: Numeric | null): this {
    const time = timeOf(this);
    const info = findUnit(unit);
    if (info !== YEAR && info !== MONTH)
      return change(this, withField(this, time, info?.name ?? unit, value));
    // Only Carbon 3's setters obey the overflow settings.
    const overflows = editionOf(this).version === 2 || overflowsByDefault(settingsOf(this), info === YEAR);
    const count = toInteger(value, info.name) - (info === YEAR ? time.year : time.month);
    return change(
      this,
      addUnit(time, info, count, rulesOf(settingsOf(this)), toMonthEnd(overflow, anchorDay, overflows)),
    );
  }
}

// `setDay`, `setDays` and `days` for each unit, except the names that Date or an accessor has taken.
for (const unit of [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'milli',
  'millisecond',
  'micro',
  'microsecond',
] as const) {
  for (const name of [`set${capitalize(unit)}`, `set${capitalize(unit)}s`, `${unit}s`]) {
    if (name in DateSetters.prototype && name !== 'setYear') continue;
    defineMethod(
      DateSetters.prototype,
      name,
      function (value: Numeric, overflow?: Overflow, anchorDay?: Numeric) {
        return this.setUnit(unit, value, overflow, anchorDay);
      },
    );
  }
}
