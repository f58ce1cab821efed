import { build, copyOf, type DateCore, isCarbon } from '../../classes/carbon/internals/date-core';
import type { IntervalInput } from '../../classes/carbon/internals/duration-input';
import type { WeekdayInput } from '../../classes/carbon/internals/week-rules';
import { InvalidArgumentError, UnreachableError } from '../../support/errors';
import type { Numeric } from '../../support/numbers';
import { type Carbon2, CLASSES, classesOf, type Made } from '../../twins';
import { toWeekday } from '../../values/calendar/calendar-enums';
import type { UnitName } from '../../values/calendar/units';
import type { ZonedTime } from '../../values/time/zoned-time';
import { CarbonRange, type RangeClasses, rangeOf } from '../range/carbon-range';
import type { RangePoint } from '../range/range-input';
import { MINUTES_PER_DAY, type OpeningHoursForDay, type TimeRange } from './day-hours';
import { type DayName, dayOfKey, keysOf, WEEK } from './day-keys';
import type { OpeningHoursDefinition } from './definition';
import { afterSpending, isOpenAt, moved, nearestChange, openStretches, timeBetween } from './open-time';
import { NOW, type Query, queryOf, readAmount } from './query';
import { type Schedule, toSchedule, type Zones } from './schedule';
import { type OpeningHoursSpecification, readStructuredData, writeStructuredData } from './structured-data';

/** A new date of the class of the one that was given. For a `Date` or text it is a `Carbon`. */
export type DateLike<Given, Edition extends Carbon2> = Given extends DateCore
  ? Given
  : Made<Edition, 'Carbon'>;

/** A date, by default now; a date beyond which the search throws; and one beyond which it gives that date. */
type Search<Given> = [date?: Given, searchUntil?: RangePoint | null, cap?: RangePoint | null];
type Start = RangePoint | null | undefined;
type Amount = [amount: IntervalInput] | [value: Numeric, unit: UnitName];
type Between = [start: RangePoint, end: RangePoint];
type Range<Edition extends Carbon2> = CarbonRange<never, never, Edition>;

/** Days of the week that have the same hours, under the name of the first. */
export type DayGroups = Partial<Record<DayName, { days: DayName[]; openingHours: OpeningHoursForDay }>>;

export const SCHEDULE: unique symbol = Symbol();

/**
 * An immutable schedule. Hours are wall times in its zone, and amounts are elapsed time.
 * @example OpeningHours.create({ 'monday to friday': ['09:00-17:00'] }, 'Europe/Paris').addOpenTime(date, { hours: 8 })
 */
export class OpeningHours<out Edition extends Carbon2 = Carbon2> {
  static readonly [CLASSES]: RangeClasses = CarbonRange[CLASSES];

  declare readonly [SCHEDULE]: Schedule;

  protected constructor(schedule: Schedule) {
    this[SCHEDULE] = schedule;
  }

  /** From a definition, with the zone of its hours and the zone of results. Bad entries throw. */
  static create(definition: OpeningHoursDefinition, ...zones: Zones): OpeningHours {
    return new this(toSchedule(definition, zones));
  }

  /** The same, but ranges of one day that overlap are joined. */
  static createAndMergeOverlappingRanges(definition: OpeningHoursDefinition, ...zones: Zones): OpeningHours {
    return new this(toSchedule(definition, zones, true));
  }

  /** From schema.org's `OpeningHoursSpecification` items, or their JSON. */
  static createFromStructuredData(
    data: string | OpeningHoursSpecification | readonly OpeningHoursSpecification[],
    ...zones: Zones
  ): OpeningHours {
    return this.create(readStructuredData(data), ...zones);
  }

  /** What the definition attached to the whole schedule. */
  get data(): unknown {
    return this[SCHEDULE].data;
  }

  /** The week and the exceptions as schema.org's items. Filters and holidays are left out. */
  asStructuredData(): OpeningHoursSpecification[] {
    return writeStructuredData(this[SCHEDULE]);
  }

  /** The usual hours of each day of the week, from Monday. */
  forWeek(): Record<DayName, OpeningHoursForDay> {
    return { ...this[SCHEDULE].week };
  }

  /** The days of the week, grouped by their hours. */
  forWeekCombined(): DayGroups {
    return groupsOf(this);
  }

  /** The same, but only neighbours are grouped. */
  forWeekConsecutiveDays(): DayGroups {
    return groupsOf(this, -1);
  }

  /** The usual hours of a day of the week. */
  forDay(day: WeekdayInput): OpeningHoursForDay {
    return this[SCHEDULE].week[WEEK[(toWeekday(day) + 6) % 7]];
  }

  /** The hours of a date's day, with exceptions and holidays. On a holiday, `data` is its name. */
  forDate(date: RangePoint): OpeningHoursForDay {
    const query = ask(this, date);
    return query.rangesOn(query.day);
  }

  /** The ranges that hold an instant, with their data. One from the day before comes first. */
  forDateTime(date: RangePoint): TimeRange[] {
    return rangesAround(ask(this, date)).map(([range]) => range);
  }

  /** The hours of the exceptions, by `'2026-11-11'` or `'12-25'`. A span is listed day by day. */
  exceptions(): Record<string, OpeningHoursForDay> {
    return Object.fromEntries(this[SCHEDULE].exceptions);
  }

  /** Whether a day of the week has hours, or a day such as `'2026-11-11'`, `'12-25'` of this year, or a date's. */
  isOpenOn(day: WeekdayInput | RangePoint): boolean {
    if (typeof day === 'object') return this.forDate(day).length > 0;
    if (!/\d-/.test(`${day}`)) return this.forDay(day).length > 0;
    const query = ask(this, NOW);
    return keysOf(`${day}`.padStart(10, `${query.time.year}-`)).some(
      (key) => query.rangesOn(dayOfKey(key)).length,
    );
  }

  /** Whether such a day has no hours. */
  isClosedOn(day: WeekdayInput | RangePoint): boolean {
    return !this.isOpenOn(day);
  }

  /** Whether it is open at an instant. An opening time is open, and a closing time is not. */
  isOpenAt(date: RangePoint): boolean {
    const query = ask(this, date);
    return isOpenAt(query, query.time);
  }

  /** Whether it is closed at an instant. */
  isClosedAt(date: RangePoint): boolean {
    return !this.isOpenAt(date);
  }

  /** Whether it is open now. */
  isOpen(): boolean {
    return this.isOpenAt(NOW as never);
  }

  /** Whether it is closed now. */
  isClosed(): boolean {
    return !this.isOpen();
  }

  /** Whether every day is `'00:00-24:00'`, with no filters and no holidays. */
  isAlwaysOpen(): boolean {
    return isAlways(this, '00:00-24:00');
  }

  /** Whether no day has hours, with no filters and no holidays. */
  isAlwaysClosed(): boolean {
    return isAlways(this, '');
  }

  /** The range of the definition that holds an instant, on its dates, or `null` if it is closed. */
  currentOpenRange(date: RangePoint): Range<Edition> | null {
    const query = ask(this, date);
    const span = spanAround(query);
    return span ? rangeLike(this, query, date, span) : null;
  }

  /** The start of that range, or `null`. */
  currentOpenRangeStart<Given extends RangePoint>(date: Given): DateLike<Given, Edition> | null {
    return answer(this, date, (query) => spanAround(query)?.[0]);
  }

  /** The end of that range, or `null`. If another range follows at once, `nextClose` is later. */
  currentOpenRangeEnd<Given extends RangePoint>(date: Given): DateLike<Given, Edition> | null {
    return answer(this, date, (query) => spanAround(query)?.[1]);
  }

  /** The first opening after a date, by default now. Beyond `searchUntil` it throws, and beyond `cap` gives that. */
  nextOpen<Given extends Start>(...search: Search<Given>): DateLike<Given, Edition> {
    return seek(this, search, 1, true);
  }

  /** The first closing after a date, by default now. */
  nextClose<Given extends Start>(...search: Search<Given>): DateLike<Given, Edition> {
    return seek(this, search, 1, false);
  }

  /** The last opening before a date, by default now. */
  previousOpen<Given extends Start>(...search: Search<Given>): DateLike<Given, Edition> {
    return seek(this, search, -1, true);
  }

  /** The last closing before a date, by default now. */
  previousClose<Given extends Start>(...search: Search<Given>): DateLike<Given, Edition> {
    return seek(this, search, -1, false);
  }

  /**
   * The first instant at which an amount of open time has passed, which may be a closing time. A day is 24 hours.
   * @example hours.addOpenTime(ticket.openedAt, { hours: 8 })
   */
  addOpenTime<Given extends RangePoint>(date: Given, ...amount: Amount): DateLike<Given, Edition> {
    return spend(this, date, readAmount(amount[0], amount[1]));
  }

  /** The last instant from which an amount of open time is left until a date. */
  subOpenTime<Given extends RangePoint>(date: Given, ...amount: Amount): DateLike<Given, Edition> {
    return spend(this, date, -readAmount(amount[0], amount[1]));
  }

  /** The open hours from one date to another, with their fraction; negative if the second is earlier. */
  diffInOpenHours(...dates: Between): number {
    return measure(this, dates, true, 3600);
  }

  /** The same in minutes. */
  diffInOpenMinutes(...dates: Between): number {
    return measure(this, dates, true, 60);
  }

  /** The same in seconds. */
  diffInOpenSeconds(...dates: Between): number {
    return measure(this, dates, true, 1);
  }

  /** The closed hours from one date to another, with their fraction; negative if the second is earlier. */
  diffInClosedHours(...dates: Between): number {
    return measure(this, dates, false, 3600);
  }

  /** The same in minutes. */
  diffInClosedMinutes(...dates: Between): number {
    return measure(this, dates, false, 60);
  }

  /** The same in seconds. */
  diffInClosedSeconds(...dates: Between): number {
    return measure(this, dates, false, 1);
  }

  /** The open stretches between two dates, in order and cut to them. Ranges that touch are one stretch. */
  openRanges(...dates: Between): Range<Edition>[] {
    return this.commonOpenRanges([], ...dates);
  }

  /** The stretches between two dates in which this schedule and others, each in its own zone, are all open. */
  commonOpenRanges(
    others: OpeningHours | readonly OpeningHours[],
    ...[start, end]: Between
  ): Range<Edition>[] {
    const query = ask(this, start);
    const { time } = query;
    const until = query.read(end);
    if (until.compare(time) < 0) throw new InvalidArgumentError('The end is before the start. Swap them.');
    const queries = [others].flat().map((other) => {
      if (other instanceof OpeningHours) return ask(other, start);
      throw new InvalidArgumentError('Give the other schedule first, as an OpeningHours.');
    });
    return openStretches([query, ...queries], time, until).map(([near, far]) =>
      rangeLike(this, query, start, [moved(time, near), moved(time, far)]),
    );
  }
}

const ask = (hours: OpeningHours, date: unknown): Query =>
  queryOf(hours[SCHEDULE], hours, classesOf(hours), date);

const shown = ({ schedule, time: { zone } }: Query, time: ZonedTime): ZonedTime =>
  time.inZone(schedule.outputZone ?? zone);

/** Runs a query, and gives its time as a date like the one that was asked about. */
function answer<Result>(
  hours: OpeningHours,
  date: unknown,
  find: (query: Query) => ZonedTime | undefined,
): Result {
  const query = ask(hours, date);
  const found = find(query);
  if (!found) return null as Result;
  const time = shown(query, found);
  return (
    isCarbon(date) ? copyOf(date, time) : build(classesOf<RangeClasses>(hours).Carbon, time, query.settings)
  ) as Result;
}

const rangeLike = <Edition extends Carbon2>(
  hours: OpeningHours<Edition>,
  query: Query,
  source: unknown,
  [start, end]: ZonedTime[],
): Range<Edition> => rangeOf(classesOf(hours), [shown(query, start), shown(query, end)], source);

const seek = <Result>(
  hours: OpeningHours,
  [date, ...limits]: unknown[],
  sign: number,
  open: boolean,
): Result =>
  answer(hours, date ?? NOW, (query) => {
    const [until, cap] = limits.map((limit) => (limit == null ? undefined : query.read(limit)));
    const limit = cap && !(until && sign * until.compare(cap) < 0) ? cap : until;
    const found = nearestChange(query, query.time, sign, open, limit);
    if (found || limit === cap) return found ?? cap;
    throw new UnreachableError(`The schedule does not ${open ? 'open' : 'close'} within searchUntil.`);
  });

const spend = <Result>(hours: OpeningHours, date: unknown, micros: number): Result =>
  answer(hours, date, (query) => afterSpending(query, query.time, micros, true));

function measure(hours: OpeningHours, [start, end]: Between, open: boolean, seconds: number): number {
  const query = ask(hours, start);
  return timeBetween(query, query.time, query.read(end), open) / (seconds * 1e6);
}

/** The ranges that hold the time of a query, each with the day that it belongs to. */
function rangesAround({ time, zone, day, rangesOn }: Query): [TimeRange, number][] {
  return [day - 1, day].flatMap((ownDay) => {
    const minute = time.inZone(zone).wall / 60_000 - ownDay * MINUTES_PER_DAY;
    return rangesOn(ownDay)
      .filter(({ from, to }) => from <= minute && minute < to)
      .map((range): [TimeRange, number] => [range, ownDay]);
  });
}

function spanAround(query: Query): ZonedTime[] | undefined {
  const [range, ownDay] = rangesAround(query).pop() ?? [];
  if (!range) return undefined;
  const alone = { zone: query.zone, rangesOn: (day: number) => (day === ownDay ? [range] : []) };
  const end = nearestChange(alone, query.time, 1, false) as ZonedTime;
  return [nearestChange(alone, end, -1, true) as ZonedTime, end];
}

function isAlways({ [SCHEDULE]: { week, exceptions, isOpenEnded } }: OpeningHours, text: string): boolean {
  return !isOpenEnded && [...Object.values(week), ...exceptions.values()].every((day) => `${day}` === text);
}

/** A day joins an earlier group with its hours; with `from` -1, only the last group. */
function groupsOf(hours: OpeningHours, from?: number): DayGroups {
  const groups: DayGroups = {};
  for (const day of WEEK) {
    const openingHours = hours.forDay(day);
    const alike = Object.values(groups)
      .slice(from)
      .find((group) => `${group.openingHours}` === `${openingHours}`);
    (alike ?? (groups[day] = { days: [] as DayName[], openingHours })).days.push(day);
  }
  return groups;
}
