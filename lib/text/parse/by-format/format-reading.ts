import { epochDayOf, MS_PER_DAY } from '../../../values/calendar/civil';
import { ISO_WEEK, startOfWeekYear, type WeekRule, weekYearOf } from '../../../values/calendar/week-numbers';
import { weekdayOnOrAfter } from '../../../values/calendar/weekdays';
import type { ReadContext } from '../../../values/time/read-context';
import { ZonedTime } from '../../../values/time/zoned-time';
import type { Zone } from '../../../values/zone/zone';
import { hourWithMeridiem } from '../free-text/grammar-words';
import { lazyNow } from '../free-text/resolve-phrase';

/** What a text says when it is read by a format. */
export interface FormatReading {
  year: number | undefined;
  month: number | undefined;
  day: number | undefined;
  hour: number | undefined;
  minute: number | undefined;
  second: number | undefined;
  micro?: number;
  zone?: Zone;
  meridiem?: string;
  /** From 0 for Sunday. */
  weekday?: number;
  /** From 0 for the first day of the locale's week. */
  dayInWeek?: number;
  /** From 1 for January 1. */
  dayOfYear?: number;
  week?: number;
  weekYear?: number;
  weekRule?: WeekRule;
  quarter?: number;
  /** Whether text may follow the format's end. */
  allowsRest?: boolean;
}

/** The common fields are there from the start, so that storing them does not change the object's shape. */
export function emptyReading(): FormatReading {
  return {
    year: undefined,
    month: undefined,
    day: undefined,
    hour: undefined,
    minute: undefined,
    second: undefined,
  };
}

/** Gives the fields that are still unknown the start of their unit. */
export function fillFrom(reading: FormatReading, year: number): void {
  reading.year ??= year;
  reading.month ??= 1;
  reading.day ??= 1;
  reading.hour ??= 0;
}

function dayOfReading(reading: FormatReading, now: () => ZonedTime): number {
  const { week, weekRule = ISO_WEEK, weekday, dayOfYear } = reading;
  let day: number;
  if (week !== undefined) {
    const year = reading.weekYear ?? reading.year ?? weekYearOf(now().epochDay, weekRule);
    day = startOfWeekYear(year, weekRule) + (week - 1) * 7;
  } else {
    const year = reading.year ?? now().year;
    day =
      dayOfYear === undefined
        ? epochDayOf(year, reading.month ?? now().month, reading.day ?? now().day)
        : epochDayOf(year, 1, dayOfYear);
  }
  return weekday === undefined ? day : weekdayOnOrAfter(day, weekday);
}

/** Fills in what the text left out: the date from the clock, and the time too if no part of it was read. */
export function timeOfReading(reading: FormatReading, context: ReadContext): ZonedTime {
  const zone = reading.zone ?? context.zone;
  // As in PHP, a fixed offset in the text only relabels the context's wall clock.
  const now = lazyNow(zone.type === 3 ? zone : context.zone, context);

  if ((reading.hour ?? reading.minute ?? reading.second ?? reading.micro) === undefined) {
    const hasDate =
      (reading.year ?? reading.month ?? reading.day ?? reading.dayOfYear ?? reading.week) !== undefined;
    reading.second = Math.floor(now().msOfDay / 1000);
    reading.micro = hasDate ? 0 : now().microsecond;
  }
  const { hour = 0, minute = 0, second = 0, micro = 0, meridiem } = reading;
  const seconds = (meridiem ? hourWithMeridiem(hour, meridiem) : hour) * 3600 + minute * 60 + second;
  const wall = dayOfReading(reading, now) * MS_PER_DAY + seconds * 1000;
  return ZonedTime.fromWall(wall, micro, zone, context.disambiguation);
}
