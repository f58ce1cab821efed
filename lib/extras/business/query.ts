// A schedule as one date sees it: what both `OpeningHours` and the methods of dates ask.
import { build } from '../../classes/carbon/internals/date-core';
import { toDuration, withUnit } from '../../classes/carbon/internals/interval-input';
import { clockOf, creationZone } from '../../classes/configuration/ambient';
import type { Family } from '../../classes/configuration/edition';
import type { LocalSettings } from '../../classes/configuration/settings';
import { memoize } from '../../support/cache';
import { InvalidArgumentError } from '../../support/errors';
import { totalMicros } from '../../values/duration/cascade';
import { STANDARD_SCALE } from '../../values/duration/cascade-factors';
import type { ZonedTime } from '../../values/time/zoned-time';
import { startOfDayIn } from '../plain-date/day-values';
import { settingsBeside } from '../plain-date/inherited-settings';
import { readPoint } from '../range/range-input';
import type { OpeningHoursForDay } from './day-hours';
import type { DateOn } from './holidays';
import type { Timetable } from './open-time';
import { hoursOn, type Schedule } from './schedule';

export interface Query extends Timetable {
  readonly schedule: Schedule;
  readonly settings: LocalSettings;
  /** The date that was asked about, in its own zone. */
  readonly time: ZonedTime;
  /** Its epoch day in the zone of the hours. */
  readonly day: number;
  readonly rangesOn: (epochDay: number) => OpeningHoursForDay;
  readonly dateOn: DateOn;
  /** Reads a further date. Text is in the zone of the hours, and follows the clock of the first date. */
  readonly read: (date: unknown) => ZonedTime;
}

/** Stands for the current time, where a missing date would be refused. */
export const NOW = Symbol();

/** `owner` is what the dates that filters get have as their `openingHours`. */
export function queryOf(schedule: Schedule, owner: object, classes: Family, date: unknown): Query {
  const settings = settingsBeside(date);
  const local = schedule.zone ?? creationZone();
  const time = date === NOW ? clockOf(settings).now(local) : readPoint(date, local, settings);
  const zone = schedule.zone ?? time.zone;
  const ofDays = { ...settings, openingHours: owner };
  const dateOn: DateOn = (day) => build(classes.CarbonImmutable, startOfDayIn(day, zone), ofDays);
  // A filter may answer otherwise next time, so no day outlives the query.
  const rangesOn = memoize((day: number) => hoursOn(schedule, day, dateOn), 4);
  const read = (other: unknown): ZonedTime => readPoint(other, zone, settings);
  return { schedule, settings, time, zone, day: time.inZone(zone).epochDay, rangesOn, dateOn, read };
}

/** The microseconds of an amount of elapsed time. */
export function readAmount(amount: unknown, unit?: unknown): number {
  const duration = toDuration(withUnit(amount, unit));
  if (duration.years || duration.months)
    throw new InvalidArgumentError('Months and years have no fixed length. Give hours.');
  return totalMicros(duration, STANDARD_SCALE);
}
