import { truncate } from '../../../support/numbers';
import { defineMethod } from '../../../support/objects';
import { MS_PER_DAY } from '../../../values/calendar/civil';
import { UNIT_WORDS, UNIT_WORDS_WITH_SHORT } from '../../../values/calendar/unit-names';
import { DAY, QUARTER, SECOND, singularOf, toUnit, type UnitInfo } from '../../../values/calendar/units';
import { countWeekdays } from '../../../values/calendar/weekdays';
import { endOf, startOf } from '../../../values/time/time-boundaries';
import {
  daysLater,
  exactDifference,
  floatDifference,
  wallMicros,
  wholeDays,
  wholeDifference,
} from '../../../values/time/time-difference';
import { onWholeSecond } from '../../../values/time/time-shift';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { UTC } from '../../../values/zone/zone';
import { editionOf } from '../../configuration/edition';
import { rulesOf, weekendOf } from '../../configuration/settings';
import type { DifferenceMethods } from '../generated/difference';
import { type DateCore, type DateInput, resolve, settingsOf, timeOf } from '../internals/date-core';
import type { AddableUnit } from '../internals/date-moves';
import { counted, withSign } from '../internals/signed-counts';
import { DateBasics } from './date-basics';

/** `diffIn…` and `floatDiffIn…`, before the sign is dropped. `real` ignores `wallClockHours`. */
function differenceIn(
  date: DateCore,
  to: ZonedTime,
  unit: UnitInfo,
  float: boolean,
  real: boolean,
  from = timeOf(date),
): number {
  const { exactDiffs } = editionOf(date);
  if (unit.micros && !real && rulesOf(settingsOf(date)).wallClockHours) {
    const value = wallMicros(from, to) / unit.micros;
    return float || exactDiffs ? value : truncate(value);
  }
  if (exactDiffs) return exactDifference(real ? from.inZone(UTC) : from, to, unit);
  // Carbon 2 subtracts whole timestamps here.
  if (!float && real && unit.micros >= SECOND.micros)
    return wholeDifference(onWholeSecond(from), onWholeSecond(to), unit);
  if (!float) return wholeDifference(from, to, unit);
  return unit.micros ? exactDifference(from, to, unit) : floatDifference(from, to, unit, real);
}

/** How many of the times `start`, a day later and so on come before `end`. */
function daysBegun(start: ZonedTime, end: ZonedTime): number {
  const days = wholeDays(start, end.inZone(start.zone));
  return days + (daysLater(start, days).compare(end) < 0 ? 1 : 0);
}

/** Counts among the days from one date up to another. As in PHP, the other is taken at this one's time of day. */
function countedDays(
  date: DateCore,
  other: DateInput | undefined,
  absolute: boolean | undefined,
  inWeekend: boolean,
): number {
  const { msOfDay, micro } = timeOf(date);
  const given = resolve(date, other);
  return counted(
    date,
    given.withWall(given.epochDay * MS_PER_DAY + msOfDay, micro),
    absolute,
    (start, end) => {
      const days = daysBegun(start, end);
      const weekendDays = countWeekdays(start.epochDay, days, weekendOf(settingsOf(date)));
      return inWeekend ? weekendDays : days - weekendDays;
    },
  );
}

export interface DateDifference extends DifferenceMethods {}

/** Differences from this date to another, by default now. */
export abstract class DateDifference extends DateBasics {
  /** The difference in a unit, signed and with its fraction in both entries. With `utc`, on UTC's calendar. */
  diffInUnit(unit: AddableUnit, date?: DateInput, absolute = false, utc = false): number {
    if (singularOf(unit) === 'weekday') return countedDays(this, date, absolute, false);
    const [from, to] = [timeOf(this), resolve(this, date)];
    return withSign(this, exactDifference(utc ? from.inZone(UTC) : from, to, toUnit(unit)), absolute);
  }

  /** Counts the weekdays from the earlier day up to the later, whatever the times of day. It takes constant time. */
  diffInWeekdays(date?: DateInput, absolute?: boolean): number {
    return countedDays(this, date, absolute, false);
  }

  /** Counts the weekend days from the earlier day up to the later, whatever the times of day. It takes constant time. */
  diffInWeekendDays(date?: DateInput, absolute?: boolean): number {
    return countedDays(this, date, absolute, true);
  }

  /** The seconds that have passed today: whole ones, or with the fraction in `/v3`. */
  secondsSinceMidnight(): number {
    return Math.abs(differenceIn(this, startOf(timeOf(this), DAY), SECOND, false, false));
  }

  /** The seconds until 23:59:59.999999: whole ones, or with the fraction in `/v3`. */
  secondsUntilEndOfDay(): number {
    return differenceIn(this, endOf(timeOf(this), DAY), SECOND, false, false);
  }
}

function defineDifference(name: string, unit: UnitInfo, float: boolean, real: boolean): void {
  defineMethod(
    DateDifference.prototype,
    name,
    function (date?: DateInput, absolute?: boolean, utc?: boolean) {
      const to = resolve(this, date);
      const from = utc ? timeOf(this).inZone(UTC) : timeOf(this);
      return withSign(this, differenceIn(this, to, unit, float, real, from), absolute);
    },
  );
}

for (const { unit, many } of UNIT_WORDS) {
  if (unit.months > 12) continue;
  defineDifference(`diffIn${many}`, unit, false, false);
  if (unit.micros) defineDifference(`diffInReal${many}`, unit, false, true);
  if (unit === QUARTER || (unit.micros && unit.micros < SECOND.micros)) continue;
  defineDifference(`floatDiffIn${many}`, unit, true, false);
  defineDifference(`floatDiffInReal${many}`, unit, true, true);
}

for (const { unit, many } of UNIT_WORDS_WITH_SHORT) {
  defineMethod(DateDifference.prototype, `diffInUTC${many}`, function (date?: DateInput, absolute?: boolean) {
    return this.diffInUnit(unit.name, date, absolute, true);
  });
}
