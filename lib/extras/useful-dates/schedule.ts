// A definition, checked and reduced to what the queries need.
import { shiftMonthsClamped } from '../../values/calendar/day-arithmetic';
import { epochDayOf } from '../../values/calendar/civil';
import { type DayClasses, dateOn } from '../plain-date/carbon-date';
import { fieldsOf, startOfDayIn } from '../plain-date/day-values';
import { readDay } from '../plain-date/day-input';
import { InvalidArgumentError, quote } from '../../support/errors';
import type { CarbonImmutable } from '../../index';
import type { ZonedTime } from '../../values/time/zoned-time';
import { isDate } from '../../support/native-date';
import { toField } from '../../support/numbers';
import type { Zone } from '../../values/zone/zone';
import { RepeatFrequency, UsefulDateAbstract } from './definition';

/** Dates are looked for in the years 1 to 9999, which bounds the work of every query. */
export const FIRST_DAY = epochDayOf(1, 1, 1);
export const LAST_DAY = epochDayOf(9999, 12, 31);

/** The days on which a definition falls, and what results say about it. */
export interface Schedule {
  readonly properties: Readonly<Record<string, unknown>>;
  readonly frequency: RepeatFrequency;
  readonly first: number;
  readonly last: number;
  /** The occurrence for the year, month or day that starts on `day`, if there is one. */
  readonly occurrence: (day: number, zone: Zone) => number | undefined;
}

/** What a definition needs of the calendar that it is added to. */
export interface Owner {
  readonly classes: DayClasses;
  /** The working date. */
  readonly today: ZonedTime;
  /** The date that a function is asked about, with the settings that the working date has then. */
  readonly dateAt: (time: ZonedTime) => CarbonImmutable;
}

type Source = Record<string, unknown>;

/** Other libraries' spellings, which would pass for properties of the user's own and be ignored. */
const MISSPELLINGS = new Map([
  ['dayOff', 'isDayOff'],
  ['is_day_off', 'isDayOff'],
  ['repeat', 'repeatFrequency'],
  ['repeat_frequency', 'repeatFrequency'],
  ['is_repeated', 'isRepeated'],
  ['start_date', 'startDate'],
  ['end_date', 'endDate'],
  ['endYear', 'endDate'],
]);

function refuse(source: Source, reason: string): never {
  throw new InvalidArgumentError(`The date ${quote(source.name)} ${reason}.`);
}

function frequencyOf(source: Source): RepeatFrequency {
  const { isRepeated, repeatFrequency, date } = source;
  const byKind = typeof date === 'function' ? RepeatFrequency.CUSTOM : RepeatFrequency.YEARLY;
  const repeats = isRepeated ?? (repeatFrequency != null || !(source instanceof UsefulDateAbstract));
  const frequency = Object.values(RepeatFrequency).find((value) => value === (repeatFrequency ?? byKind));
  if (!frequency) refuse(source, `cannot repeat ${quote(repeatFrequency)}. Use a value of RepeatFrequency`);
  return repeats ? frequency : RepeatFrequency.NONE;
}

function askingFunction(
  source: Source,
  frequency: RepeatFrequency,
  date: CallableFunction,
  dateAt: Owner['dateAt'],
): Schedule['occurrence'] {
  return (day, zone) => {
    const currentDate = dateAt(startOfDayIn(day, zone));
    if (source instanceof UsefulDateAbstract) source.currentDate = currentDate;
    const answer: unknown = Reflect.apply(date, source, [currentDate]);
    if (answer == null || answer === false) return undefined;
    if (answer !== true) return readDay(answer, zone);
    return frequency === RepeatFrequency.CUSTOM
      ? day
      : refuse(source, 'answers true, so it must repeat as CUSTOM');
  };
}

function repeating(date: number, frequency: RepeatFrequency): Schedule['occurrence'] {
  const { year, month } = fieldsOf(date);
  return (day) => {
    const asked = fieldsOf(day);
    const months = frequency === RepeatFrequency.MONTHLY ? asked.month - month : 0;
    return shiftMonthsClamped(date, (asked.year - year) * 12 + months);
  };
}

/** Copies what can be changed in place and is likely to be there, so that results share nothing. */
export function copyProperties(properties: object): Record<string, unknown> {
  const copy = (value: unknown): unknown =>
    Array.isArray(value) ? [...value] : isDate(value) ? Reflect.construct(value.constructor, [value]) : value;
  return Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, copy(value)]));
}

function toSource(definition: unknown): Source {
  const isClass =
    typeof definition === 'function' &&
    (definition.prototype instanceof UsefulDateAbstract || typeof definition.prototype?.date === 'function');
  const source: Source = Object(isClass ? Reflect.construct(definition, []) : definition);
  if (typeof source.name !== 'string' || !source.name || source.date == null) {
    throw new InvalidArgumentError(`A definition needs a name and a date, which ${quote(definition)} lacks.`);
  }
  for (const [wrong, right] of MISSPELLINGS) {
    if (wrong in source) refuse(source, `has the property ${wrong}. Use ${right}`);
  }
  return source;
}

/** Reads a definition: a plain object, a class or its instance. */
export function toSchedule(definition: unknown, { classes, today, dateAt }: Owner): Schedule {
  const { zone } = today;
  const source = toSource(definition);
  const { startYear } = source;
  const frequency = frequencyOf(source);
  const optionalDay = (value: unknown): number | undefined =>
    value == null ? undefined : readDay(value, zone);
  const date = typeof source.date === 'function' ? source.date : readDay(source.date, zone);
  const fixed = typeof date === 'function' ? undefined : date;
  const yearStart = startYear == null ? fixed : epochDayOf(toField('start year', startYear, 1, 9999), 1, 1);
  const start = optionalDay(source.startDate) ?? yearStart;
  const end = optionalDay(source.endDate);
  if (start !== undefined && end !== undefined && end < start) refuse(source, 'ends before it starts');
  if (fixed !== undefined && frequency === RepeatFrequency.CUSTOM) {
    refuse(source, 'repeats as CUSTOM, so its date must be a function');
  }

  let occurrence =
    typeof date === 'function' ? askingFunction(source, frequency, date, dateAt) : repeating(date, frequency);
  if (frequency === RepeatFrequency.NONE) {
    const only = fixed ?? occurrence(start ?? today.epochDay, zone);
    occurrence = () => only;
  }
  const properties = copyProperties({
    additionalSearchNames: [],
    ...source,
    name: source.name,
    isRepeated: frequency !== RepeatFrequency.NONE,
    repeatFrequency: frequency,
    startDate: start === undefined ? null : dateOn(classes, start),
    endDate: end === undefined ? null : dateOn(classes, end),
    isDayOff: !!source.isDayOff,
  });
  delete properties.date;
  delete properties.currentDate;
  const first = Math.max(start ?? FIRST_DAY, FIRST_DAY);
  return { properties, frequency, first, last: Math.min(end ?? LAST_DAY, LAST_DAY), occurrence };
}
