// A definition, checked and reduced to what the queries need.
import { toZone, type ZoneInput } from '../../classes/time-zone/basic-time-zone';
import { isPlainObject } from '../../support/objects';
import type { Zone } from '../../values/zone/zone';
import {
  dayHours,
  type OpeningHoursForDay,
  type RangeRules,
  readDayHours,
  refuseEntry,
  TimeRange,
} from './day-hours';
import { dateKeyOf, type DayName, findByDate, keysOf, WEEK, weekKeyOf } from './day-keys';
import type { HoursFilter, OpeningHoursDefinition } from './definition';
import { type DateOn, type DayFinder, finderOf } from './holidays';

export interface Schedule extends RangeRules {
  readonly week: Readonly<Record<DayName, OpeningHoursForDay>>;
  readonly exceptions: ReadonlyMap<string, OpeningHoursForDay>;
  readonly filters: readonly HoursFilter[];
  readonly holidayOn: DayFinder;
  readonly extraWorkdayOn: DayFinder;
  readonly holidaysAreClosed: boolean;
  /** Whether a function or a list of days can change the hours of a day. */
  readonly isOpenEnded: boolean;
  readonly zone?: Zone;
  readonly outputZone?: Zone;
  readonly data: unknown;
}

/** Arguments beside a definition. The definition's own zones win, as in PHP. */
export type Zones = [timezone?: ZoneInput | null, outputTimezone?: ZoneInput | null];

function readDays(
  entries: [string, unknown][],
  rules: RangeRules,
  isWeekly?: boolean,
): Map<string, OpeningHoursForDay> {
  const days = new Map<string, OpeningHoursForDay>();
  for (const [entry, value] of entries) {
    const keys = keysOf(entry, isWeekly);
    const hours = readDayHours(entry, value, rules);
    for (const key of keys) {
      if (days.has(key)) refuseEntry(entry, 'days that have no hours yet', key);
      days.set(key, hours);
    }
  }
  return days;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

export function toSchedule(definition: OpeningHoursDefinition, zones: Zones, merge?: boolean): Schedule {
  if (!isPlainObject(definition)) refuseEntry('definition', 'an object', definition);
  const {
    exceptions,
    filters,
    overflow,
    timezone,
    holidays,
    holidaysAreClosed,
    extraWorkdays,
    data,
    ...days
  }: OpeningHoursDefinition = definition;
  const rules = { overflow, merge };
  // PHP's choice of a class for results has no meaning here.
  const weekly = Object.entries(days).filter(([key]) => key !== 'dateTimeClass');
  const week = readDays(weekly, rules, true);
  if (exceptions && !Array.isArray(exceptions) && !isPlainObject(exceptions))
    refuseEntry('exceptions', 'an object literal', exceptions);
  const dated = Object.entries(exceptions ?? {});
  const functions = [filters ?? [], dated.map(([, value]) => value).filter(isFunction)].flat();
  for (const filter of functions) if (!isFunction(filter)) refuseEntry('filters', 'a function', filter);
  const given = isPlainObject(timezone) ? [timezone.input, timezone.output] : [timezone];
  const [zone, outputZone] = [0, 1].map((index) => {
    const name = given[index] ?? zones[index];
    return name == null ? undefined : toZone(name as ZoneInput);
  });
  return {
    ...rules,
    week: Object.fromEntries(WEEK.map((name) => [name, week.get(name) ?? dayHours([])])) as Schedule['week'],
    exceptions: readDays(
      dated.filter(([, value]) => !isFunction(value)),
      rules,
    ),
    filters: functions as HoursFilter[],
    holidayOn: finderOf('holidays', holidays ?? []),
    extraWorkdayOn: finderOf('extraWorkdays', extraWorkdays ?? []),
    holidaysAreClosed: holidaysAreClosed ?? true,
    isOpenEnded: !!(functions.length || (holidays ?? extraWorkdays)),
    zone,
    outputZone,
    data,
  };
}

/** The hours of a day: by a filter, an exception, an extra working day, a holiday or the week, in that order. */
export function hoursOn(schedule: Schedule, day: number, dateOn: DateOn): OpeningHoursForDay {
  for (const filter of schedule.filters) {
    const answer = filter(dateOn(day));
    if (answer) return readDayHours(dateKeyOf(day), answer, schedule);
  }
  const exception = findByDate(schedule.exceptions, day);
  if (exception) return exception;
  const usual = schedule.week[weekKeyOf(day)];
  if (schedule.extraWorkdayOn(day, dateOn))
    return [usual, ...Object.values(schedule.week)].find((hours) => hours.length) ?? usual;
  const holiday = schedule.holidaysAreClosed && schedule.holidayOn(day, dateOn);
  if (!holiday) return usual;
  const [name, begin = 0] = holiday;
  const before = usual.filter(({ from }) => from < begin);
  return dayHours(
    before.map(({ from, to, data }) => new TimeRange(from, Math.min(to, begin), data)),
    name,
  );
}
