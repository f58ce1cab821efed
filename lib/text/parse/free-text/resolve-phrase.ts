// Turns what a text says into a time, with a base time for all that it leaves out.
import { dayOf, epochDayOf, monthOf, MS_PER_DAY, packedDateOf, yearOf } from '../../../values/calendar/civil';
import { shiftWeekdays, weekdayOnOrAfter, weekdayOnOrBefore } from '../../../values/calendar/weekdays';
import { ZonedTime } from '../../../values/time/zoned-time';
import type { Disambiguation } from '../../../values/zone/wall-time';
import type { Zone } from '../../../values/zone/zone';
import type { ReadContext } from '../../../values/time/read-context';
import type { Phrase } from './phrase';
import { checkZoneLabel } from './phrase-zones';
import { refuse } from './refusal';

/** Far outside the range of `Date`. Beyond it days cannot be counted exactly, and no result is valid. */
const MAX_DAY = 1e9;

/** The day on which the search for a named weekday ends. */
function findWeekday(day: number, { weekday, search, shift }: Phrase): number {
  if (weekday === undefined) return day;
  if (search === 'sameWeek') return weekdayOnOrAfter(weekdayOnOrBefore(day, 1), weekday);
  if (search === 'weekBefore') return weekdayOnOrBefore(day, 0) - 7 + (weekday || 7);
  // `last monday` is the Monday on or after the date, a week earlier.
  return weekdayOnOrAfter(search === 'after' && shift.days >= 0 ? day + 1 : day, weekday);
}

/** Applies the moves by days and larger units. `carried` is the day that `24:00` runs into. */
function moveDate(phrase: Phrase, year: number, month: number, day: number, carried: number): number {
  const { shift, monthEdge, searchMonth } = phrase;
  const inMonth = (y: number, m: number, d: number): number =>
    monthEdge === 'first' ? epochDayOf(y, m, 1) : monthEdge ? epochDayOf(y, m + 1, 0) : epochDayOf(y, m, d);

  const start =
    searchMonth === undefined
      ? inMonth(year, month, day)
      : inMonth(year, month + shift.months + searchMonth, 1);
  if (Math.abs(start) > MAX_DAY) return Infinity;
  const date = packedDateOf(findWeekday(start + carried, phrase));
  const months = searchMonth === undefined ? shift.months : 0;
  return inMonth(yearOf(date) + shift.years, monthOf(date) + months, dayOf(date) + shift.days);
}

/** How many days lie in `count` weekdays from a day. Zero weekdays still leave a weekend. */
function weekdaysAsDays(day: number, count: number): number {
  if (Math.abs(day) > MAX_DAY) return 0;
  return (count === 0 ? shiftWeekdays(day - 1, 1) : shiftWeekdays(day, count)) - day;
}

/** The time that the phrase names in the zone. `base` is called only if the phrase leaves a field out. */
export function resolvePhrase(
  phrase: Phrase,
  zone: Zone,
  base: () => ZonedTime,
  disambiguation: Disambiguation | undefined,
  keptOffset?: number,
): ZonedTime {
  const { shift } = phrase;
  const clock =
    ((phrase.hour ?? base().hour) * 3600 +
      (phrase.minute ?? base().minute) * 60 +
      (phrase.second ?? base().second)) *
    1000;
  const carried = Math.floor(clock / MS_PER_DAY);
  const day = moveDate(
    phrase,
    phrase.year ?? base().year,
    phrase.month ?? base().month,
    phrase.day ?? base().day,
    carried,
  );
  const micros = (phrase.micro ?? base().microsecond) + shift.microseconds;
  let wall =
    (day - carried) * MS_PER_DAY + clock + (shift.hours * 3600 + shift.minutes * 60 + shift.seconds) * 1000;
  if (phrase.countsWeekdays) {
    wall += weekdaysAsDays(Math.floor((wall + micros / 1000) / MS_PER_DAY), shift.weekdays) * MS_PER_DAY;
  }
  return ZonedTime.fromWall(wall, micros, zone, disambiguation, keptOffset);
}

/** The context's clock in a zone, read once and only if asked. */
export function lazyNow(zone: Zone, context: ReadContext): () => ZonedTime {
  let now: ZonedTime | undefined;
  return () => (now ??= context.now(zone));
}

/** Moves a time from its offset to the zone named beside it, which must agree with the offset. */
function showIn(zone: Zone, time: ZonedTime, text: string): ZonedTime {
  const shown = time.inZone(zone);
  if (time.zone.name === 'Z' || shown.offset === time.offset) return shown;
  // Temporal rounds the offsets of local mean time to the minute.
  for (const ms of [time.ms - 60_000, time.ms + 60_000]) {
    const offset = zone.offsetAt(ms);
    const exact = ZonedTime.at(time.wall - offset * 1000, time.micro, zone);
    if (Math.abs(offset - time.offset) < 60 && exact.offset === offset) return exact;
  }
  return refuse(text, `${zone.name} is not at ${time.zone.name} then. Correct the offset, or leave it out`);
}

/** The time that a phrase names, as seen from the context's clock. A date alone is its midnight. */
export function timeOfPhrase(phrase: Phrase, text: string, context: ReadContext): ZonedTime {
  if (phrase.hour === undefined && phrase.dateText) phrase.setClock(0);
  if ((phrase.year ?? phrase.hour) !== undefined) phrase.micro ??= 0;
  const zone = phrase.zone ?? context.zone;
  // As in PHP, `10:00 PST` is on the day that it is in the context's zone.
  const now = lazyNow(phrase.hour === undefined ? zone : context.zone, context);
  const keptOffset = phrase.hour === undefined ? now().offset : undefined;
  const time = resolvePhrase(phrase, zone, now, context.disambiguation, keptOffset);
  // An offset, or UTC, settles the instant whatever name follows it. An abbreviation does not.
  if (zone.type === 2 && zone.fixedOffset) checkZoneLabel(phrase, time, text);
  if (!phrase.shownIn) return time;
  return phrase.isTimestamp ? time.inZone(phrase.shownIn) : showIn(phrase.shownIn, time, text);
}
