// How each property of a date is read and written. The accessors, `get` and `set` all come from here.
import { quote, UnknownUnitError } from '../../../support/errors';
import { toInteger, toNumber } from '../../../support/numbers';
import { formatPhp } from '../../../text/format/format-php';
import { indexOfName } from '../../../values/calendar/calendar-enums';
import { daysInMonth, daysInYear, epochDayOf, weekdayOf } from '../../../values/calendar/civil';
import { DAY_NAMES, MONTH_NAMES } from '../../../values/calendar/english-names';
import { UNIT_WORDS } from '../../../values/calendar/unit-names';
import {
  DAY,
  HOUR,
  MICROSECOND,
  MINUTE,
  MONTH,
  SECOND,
  singularOf,
  type UnitInfo,
  WEEK,
  YEAR,
} from '../../../values/calendar/units';
import {
  ISO_WEEK,
  weekOf,
  type WeekRule,
  weeksInYear,
  weekYearOf,
} from '../../../values/calendar/week-numbers';
import { timeFromTimestamp } from '../../../values/time/time-creation';
import { wholeDifference } from '../../../values/time/time-difference';
import { inWeekYear } from '../../../values/time/time-setting';
import { addUnit } from '../../../values/time/time-shift';
import { positionIn, unitsIn } from '../../../values/time/unit-position';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { isDstAt } from '../../../values/zone/abbreviations';
import type { Disambiguation } from '../../../values/zone/wall-time';
import { offsetZone } from '../../../values/zone/zone-lookup';
import { clockOf } from '../../configuration/ambient';
import { editionOf } from '../../configuration/edition';
import { localeNameOf, rulesOf, unlessLenient } from '../../configuration/settings';
import { defaultZone } from '../../global-state/default-zone';
import { type BasicTimeZone, toGivenZone, zoneClocks, type ZoneInput } from '../../time-zone/basic-time-zone';
import { abilitiesOf, type Field } from './abilities';
import { type DateCore, settingsOf, zoneOf } from './date-core';
import { weekEndFor, weekRuleFor, weekStartFor } from './week-rules';

export type DateField = Field<DateCore>;

type Reader<Value = unknown> = (time: ZonedTime, date: DateCore) => Value;
type Writer = (time: ZonedTime, date: DateCore, value: unknown) => ZonedTime;

const choiceOf = (date: DateCore): Disambiguation | undefined => rulesOf(settingsOf(date)).disambiguation;

/** A field that counts a unit, and is written by moving that many units. */
function counting(unit: UnitInfo, read: Reader<number>, onWallClock = true): Required<DateField> {
  const write: Writer = (time, date, value) => {
    const rules = { wallClockHours: onWallClock, disambiguation: choiceOf(date) };
    return addUnit(time, unit, toInteger(value, unit.name) - read(time, date), rules);
  };
  return { read, write };
}

const year = counting(YEAR, (time) => time.year);
const month = counting(MONTH, (time) => time.month);
const day = counting(DAY, (time) => time.day);
const dayOfWeek = counting(DAY, (time) => time.dayOfWeek);
const microsecond = counting(MICROSECOND, (time) => time.microsecond);
const isoWeek = counting(WEEK, (time) => weekOf(time.epochDay, ISO_WEEK));

/** As in PHP, setting the milliseconds clears the microseconds below them. */
const millisecond: DateField = {
  read: (time) => time.msOfDay % 1000,
  write: (time, date, value) => microsecond.write(time, date, toInteger(value, 'millisecond') * 1000),
};

/** A month or a day of the week by name; `first` is 1 for months, and 0 for days. */
export function namedField(first: number, nameOf: (number: number, date: DateCore) => string): DateField {
  return {
    read: (time, date) => nameOf(first ? time.month : time.dayOfWeek, date),
    write(time, date, value) {
      const names = (first ? MONTH_NAMES : DAY_NAMES).map((_, index) => nameOf(first + index, date));
      return (first ? month : dayOfWeek).write(
        time,
        date,
        first + indexOfName(names, value, first ? 'month' : 'day of the week'),
      );
    },
  };
}

function offsetIn(seconds: number): DateField {
  return {
    read: (time) => time.offset / seconds,
    write: (time, _, value) => time.inZone(offsetZone(Math.round(toNumber(value, 'offset') * seconds))),
  };
}

function weekYearBy(ruleOf: (date: DateCore) => WeekRule): DateField {
  return {
    read: (time, date) => weekYearOf(time.epochDay, ruleOf(date)),
    write: (time, date, value) => inWeekYear(time, toInteger(value, 'year'), ruleOf(date)),
  };
}

const yearsUntilNow: Reader<number> = (time, date) =>
  wholeDifference(time, clockOf(settingsOf(date)).now(time.zone), YEAR);

/** Counts from 1, and from -1 before the year 0. */
const era =
  (years: number): Reader =>
  (time) =>
    Math.sign(time.year) * Math.ceil(Math.abs(time.year) / years);

/** A date's zone, which asks that date's clock for now. */
export function timeZoneFor(date: DateCore): BasicTimeZone {
  const zone = abilitiesOf(date).timeZoneOf(zoneOf(date));
  const { clock } = settingsOf(date);
  if (clock) zoneClocks.set(zone, clock);
  return zone;
}

const timezone: DateField = {
  read: (_, date) => timeZoneFor(date),
  write: (time, _, value) => time.inZone(toGivenZone(value as ZoneInput)),
};

const WRITABLE: Record<string, DateField> = {
  year,
  yearIso: weekYearBy(() => ISO_WEEK),
  month,
  day,
  hour: counting(HOUR, (time) => time.hour),
  minute: counting(MINUTE, (time) => time.minute),
  second: counting(SECOND, (time) => time.second),
  milli: millisecond,
  millisecond,
  milliseconds: millisecond,
  micro: microsecond,
  microsecond,
  timestamp: {
    read: (time) => time.timestamp,
    write: (time, _, value) => timeFromTimestamp(value, 1e6, time.zone),
  },
  dayOfWeek,
  dayOfWeekIso: counting(DAY, (time) => time.dayOfWeek || 7),
  dayOfYear: counting(DAY, (time) => time.dayOfYear),
  weekOfYear: isoWeek,
  weekOfMonth: counting(WEEK, (time) => Math.ceil(time.day / 7)),
  englishMonth: namedField(1, (number) => MONTH_NAMES[number - 1]),
  shortEnglishMonth: namedField(1, (number) => MONTH_NAMES[number - 1].slice(0, 3)),
  englishDayOfWeek: namedField(0, (number) => DAY_NAMES[number]),
  shortEnglishDayOfWeek: namedField(0, (number) => DAY_NAMES[number].slice(0, 3)),
  age: {
    read: (time, date) =>
      editionOf(date).exactDiffs ? yearsUntilNow(time, date) : Math.abs(yearsUntilNow(time, date)),
    write(time, date, value) {
      const now = clockOf(settingsOf(date)).now(time.zone);
      const hasHadBirthday = addUnit(time, YEAR, now.year - time.year).compare(now) <= 0;
      return year.write(time, date, now.year - toInteger(value, 'age') - (hasHadBirthday ? 0 : 1));
    },
  },
  offset: offsetIn(1),
  offsetMinutes: offsetIn(60),
  offsetHours: offsetIn(3600),
  timezone,
};

const abbreviation: Reader = (time) => formatPhp(time, 'T');

const READ_ONLY: Record<string, Reader> = {
  quarter: (time) => Math.ceil(time.month / 3),
  decade: (time) => Math.ceil(time.year / 10) + 0,
  century: era(100),
  millennium: era(1000),
  daysInMonth: (time) => daysInMonth(time.year, time.month),
  daysInYear: (time) => daysInYear(time.year),
  weekNumberInMonth: (time) => Math.ceil((time.day + weekdayOf(epochDayOf(time.year, time.month, 0))) / 7),
  firstWeekDay: (_, date) => weekStartFor(date),
  lastWeekDay: (_, date) => weekEndFor(date),
  noZeroHour: (time) => time.hour || 24,
  latinMeridiem: (time) => (time.hour < 12 ? 'am' : 'pm'),
  latinUpperMeridiem: (time) => (time.hour < 12 ? 'AM' : 'PM'),
  timezoneName: (time) => time.zone.name,
  tzName: (time) => time.zone.name,
  timezoneAbbreviatedName: abbreviation,
  tzAbbrName: abbreviation,
  dst: (time) => isDstAt(time.zone, time.ms),
  local: (time) => time.offset === defaultZone().offsetAt(time.ms),
};

/** The properties that are accessors. */
export const ACCESSORS = new Map<string, DateField>(Object.entries(WRITABLE));
for (const [name, read] of Object.entries(READ_ONLY)) ACCESSORS.set(name, { read });

// `dayOfQuarter`, `hoursInMonth` and the like, for every pair of units that has no rule of its own above.
UNIT_WORDS.forEach(({ unit, many }, index) => {
  const units = many.toLowerCase();
  for (let larger = index + 1; larger < UNIT_WORDS.length; larger++) {
    const { unit: parent, one } = UNIT_WORDS[larger];
    const position = `${unit.name}Of${one}`;
    const size = `${units}In${one}`;
    const readPosition: Reader<number> = (time, date) => positionIn(time, unit, parent, weekStartFor(date));
    if (!ACCESSORS.has(position)) ACCESSORS.set(position, counting(unit, readPosition, false));
    if (ACCESSORS.has(size) || size === 'weeksInYear') continue;
    ACCESSORS.set(size, { read: (time, date) => unitsIn(time, unit, parent, weekStartFor(date)) });
  }
});

/** PHP's properties that are methods here, and so are reached through `get` and `set` alone. */
const METHOD_FIELDS = new Map<string, DateField>(
  Object.entries({
    tz: timezone,
    week: counting(WEEK, (time, date) => weekOf(time.epochDay, weekRuleFor(date))),
    isoWeek,
    weekYear: weekYearBy(weekRuleFor),
    isoWeekYear: WRITABLE.yearIso,
    weeksInYear: { read: (time, date) => weeksInYear(time.year, weekRuleFor(date)) },
    isoWeeksInYear: { read: (time) => weeksInYear(time.year, ISO_WEEK) },
    utc: { read: (time) => time.offset === 0 },
    locale: {
      read: (_, date) => localeNameOf(settingsOf(date)),
    },
  } satisfies Record<string, DateField>),
);

export function findField(date: DateCore, name: string): DateField | undefined {
  const abilities = abilitiesOf(date);
  return (
    ACCESSORS.get(name) ??
    METHOD_FIELDS.get(name) ??
    abilities.wordedField(name) ??
    abilities.macroField?.(name, date)
  );
}

export function refuseField(date: DateCore, name: unknown, use: string): undefined {
  return unlessLenient(settingsOf(date), () => {
    throw new UnknownUnitError(
      `${quote(name)} is not a property that can be ${use}. Use one like "year" or "dayOfWeek".`,
    );
  });
}

/** The time with one property changed. Its name may be in the plural. */
export function withField(date: DateCore, time: ZonedTime, name: string, value: unknown): ZonedTime {
  const write = (
    ACCESSORS.get(name) ??
    ACCESSORS.get(singularOf(name)) ??
    findField(date, name) ??
    METHOD_FIELDS.get(singularOf(name))
  )?.write;
  return write?.(time, date, value) ?? refuseField(date, name, 'set') ?? time;
}
