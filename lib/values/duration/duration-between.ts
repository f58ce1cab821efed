import { shiftMonthsOverflowing } from '../calendar/day-arithmetic';
import { daysLater, elapsedMicros, monthsApart, wholeDays } from '../time/time-difference';
import type { ZonedTime } from '../time/zoned-time';
import type { Duration } from './duration';

/**
 * The duration that takes `start` to `to`: whole months, then whole days on the wall clock of `start`, then
 * the elapsed time that is left. Without `withMonths`, the days take the place of months and years.
 */
export function durationBetween(start: ZonedTime, to: ZonedTime, withMonths = true): Duration {
  const end = to.inZone(start.zone);
  const inverted = start.compare(end) > 0;
  const sign = inverted ? -1 : 1;

  let totalDays = (inverted ? wholeDays(end, start) : wholeDays(start, end)) + 1;
  let rest: number;
  // A clock change can put the last whole day a little beyond the end.
  do {
    totalDays--;
    rest = sign * elapsedMicros(daysLater(start, sign * totalDays), end);
  } while (rest < 0);

  let months = (withMonths ? Math.max(0, sign * monthsApart(start, end)) : 0) + 1;
  let days: number;
  do {
    months--;
    days =
      totalDays - (months && sign * (shiftMonthsOverflowing(start.epochDay, sign * months) - start.epochDay));
  } while (days < 0);

  return {
    years: Math.floor(months / 12),
    months: months % 12,
    days: days + 0,
    hours: Math.floor(rest / 36e8) + 0,
    minutes: (Math.floor(rest / 6e7) % 60) + 0,
    seconds: (Math.floor(rest / 1e6) % 60) + 0,
    microseconds: (rest % 1e6) + 0,
    inverted,
  };
}
