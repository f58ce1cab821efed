// Moving a date to a day or a time on its wall clock.
import { midnightOf } from '../../../values/time/time-boundaries';
import { atClock } from '../../../values/time/time-setting';
import { ZonedTime } from '../../../values/time/zoned-time';
import { type LocalSettings, rulesOf } from '../../configuration/settings';
import { toGivenZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import { change, type DateCore, settingsOf, timeOf } from './date-core';

export function onDay<T extends DateCore>(date: T, epochDay: number): T {
  return change(date, timeOf(date).onDay(epochDay, rulesOf(settingsOf(date)).disambiguation));
}

export function onDayAt<T extends DateCore>(date: T, epochDay: number, clock: readonly unknown[]): T {
  return change(date, atClock(timeOf(date), epochDay, clock, rulesOf(settingsOf(date)).disambiguation));
}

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

export function toMidnight<T extends DateCore>(date: T, epochDay: number): T {
  return change(date, midnightOf(timeOf(date), epochDay));
}
