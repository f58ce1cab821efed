// Where a time stands inside a larger unit: `dayOfQuarter`, `hoursInMonth` and their families.
import { DAY, MONTH, QUARTER, type UnitInfo, WEEK } from '../calendar/units';
import { startOf, startOfNext } from './time-boundaries';
import { elapsedMicros, monthsApart } from './time-difference';
import type { ZonedTime } from './zoned-time';

/** Calendar units are counted on the dates alone, so that a skipped midnight loses no day. */
function count(from: ZonedTime, to: ZonedTime, unit: UnitInfo): number {
  if (unit.micros) return elapsedMicros(from, to) / unit.micros;
  return unit.days ? (to.epochDay - from.epochDay) / unit.days : monthsApart(from, to) / unit.months;
}

/** As in PHP, days, weeks, months and quarters count from 1, and all other units from 0. */
export function positionIn(time: ZonedTime, unit: UnitInfo, parent: UnitInfo, weekStart: number): number {
  const first = [DAY, WEEK, MONTH, QUARTER].includes(unit) ? 1 : 0;
  return first + Math.floor(count(startOf(time, parent, weekStart), time, unit));
}

/** How many units the larger unit around the time holds, to the nearest whole one. */
export function unitsIn(time: ZonedTime, unit: UnitInfo, parent: UnitInfo, weekStart: number): number {
  // The next minute on the wall clock may lie an hour away.
  if (parent.micros) return parent.micros / unit.micros;
  return Math.round(count(startOf(time, parent, weekStart), startOfNext(time, parent, weekStart), unit));
}

/** The number of the unit that a time's own wall clock is in. Neighbouring units differ by 1. */
export function unitIndexOf(time: ZonedTime, unit: UnitInfo): number {
  if (unit.micros) return Math.floor(time.wall / Math.max(1, unit.micros / 1000));
  // The epoch is a Thursday, three days into an ISO week.
  if (unit.days) return Math.floor((time.epochDay + 3) / unit.days);
  // Here, as in `decade`, PHP starts decades in years that end in 1.
  return Math.floor(((time.year - 1) * 12 + time.month - 1) / unit.months);
}
