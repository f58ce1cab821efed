import { NativeDate } from '../../../support/native-date';
import { type Numeric, toInteger } from '../../../support/numbers';
import { defineMethod } from '../../../support/objects';
import { capitalize } from '../../../support/text';
import type { Overflow } from '../../../values/calendar/calendar-enums';
import { findUnit, MONTH, type UnitName, YEAR } from '../../../values/calendar/units';
import { epochDayOfIsoWeek } from '../../../values/calendar/week-numbers';
import { timeFromTimestamp } from '../../../values/time/time-creation';
import { toEpochDay } from '../../../values/time/time-setting';
import { addUnit, toMonthEnd } from '../../../values/time/time-shift';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { editionOf } from '../../configuration/edition';
import { rulesOf } from '../../configuration/settings';
import type { SetterMethods } from '../generated/setters';
import { change, type DateInput, resolve, settingsOf, timeOf, zoneOf } from '../internals/date-core';
import { overflowsByDefault } from '../internals/date-moves';
import { ACCESSORS, withField } from '../internals/field-table';
import { onDay, onDayAt } from '../internals/wall-moves';
import { DateFields } from './date-fields';

const clockOf = (time: ZonedTime): number[] => [time.hour, time.minute, time.second, time.microsecond];

export interface DateSetters extends SetterMethods {}

/** The fluent setters. They work in the date's own zone, and values out of bounds overflow. */
export abstract class DateSetters extends DateFields {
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
    const overflows =
      !editionOf(this).settersObeyOverflow || overflowsByDefault(settingsOf(this), info === YEAR);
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
    if (ACCESSORS.has(name) || (name in NativeDate.prototype && name !== 'setYear')) continue;
    defineMethod(
      DateSetters.prototype,
      name,
      function (value: Numeric, overflow?: Overflow, anchorDay?: Numeric) {
        return this.setUnit(unit, value, overflow, anchorDay);
      },
    );
  }
}
