// Durations from amounts of any unit, and back.
import { type Numeric, roundHalfAway, toNumber, truncate } from '../../support/numbers';
import { isPlainObject } from '../../support/objects';
import { DAY, toUnit, type UnitInfo, type UnitName } from '../calendar/units';
import { currentScale, type Scale, STANDARD_SCALE, toIntervalUnit } from './cascade-factors';
import { type Duration, DURATION_FIELDS, durationOf, NO_DURATION } from './duration';

/** Amounts by unit, as in `{ days: 1, hours: 2 }`. */
export type UnitAmounts = { readonly [Name in UnitName]?: Numeric | null };

/** A count of one unit. */
export type Amount = readonly [unit: UnitInfo, count: number];

/** The unit of each field, largest first. */
const FIELD_UNITS = DURATION_FIELDS.map((field) => ({ field, name: toUnit(field).name }));

/** The fields that an amount of each unit can fill: those no larger than the unit. */
const FIELDS_WITHIN = new Map(
  Object.entries(STANDARD_SCALE.micros).map(([unit, micros]) => [
    unit,
    FIELD_UNITS.filter(({ name }) => STANDARD_SCALE.micros[name] <= micros),
  ]),
);

/** The units that an interval shows, largest first. */
export const SHOWN_UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
] as const;

export type ShownUnit = (typeof SHOWN_UNITS)[number];

/** Sums amounts. Weeks become days, quarters months and decades years; a fraction goes to smaller fields. */
export function durationFromAmounts(amounts: readonly Amount[], scale: Scale = currentScale()): Duration {
  const fields = { years: 0, months: 0, days: 0, hours: 0, minutes: 0, seconds: 0, microseconds: 0 };
  for (const [unit, count] of amounts) {
    // As on a date, a part of a microsecond is dropped.
    let rest = unit.micros === 1 ? Math.trunc(count) : count;
    let length = scale.micros[unit.name];
    for (const { field, name } of FIELDS_WITHIN.get(unit.name) ?? []) {
      if (rest === 0) break;
      const value = rest * (length / scale.micros[name]);
      length = scale.micros[name];
      // Floating point leaves 3.07 days a hair short of a whole second, so half a microsecond rounds up.
      const nearest = roundHalfAway(value);
      const isWhole = Math.abs(value - nearest) * length <= 0.5;
      fields[field] += isWhole ? nearest : Math.trunc(value);
      rest = isWhole ? 0 : value % 1;
    }
  }
  return durationOf((field) => fields[field]);
}

/** Reads `{ days: 1, hours: 2 }`. */
export function durationFromObject(amounts: object, scale?: Scale): Duration {
  return durationFromAmounts(
    Object.entries(amounts).map(([name, count]) => [
      toIntervalUnit(name),
      toNumber(count ?? 0, `number of ${name}`),
    ]),
    scale,
  );
}

const POSITIONS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'microseconds'];

/** PHP's positional amounts, from the years to the microseconds. */
export type PositionalAmounts = [
  years?: Numeric | null,
  months?: Numeric | null,
  weeks?: Numeric | null,
  days?: Numeric | null,
  hours?: Numeric | null,
  minutes?: Numeric | null,
  seconds?: Numeric | null,
  microseconds?: Numeric | null,
];

/** Reads PHP's positional amounts, or one object of amounts in their place. */
export function durationFromArguments(values: readonly unknown[], scale?: Scale): Duration {
  const [first] = values;
  if (isPlainObject(first)) return durationFromObject(first, scale);
  return durationFromObject(Object.fromEntries(POSITIONS.map((name, index) => [name, values[index]])), scale);
}

/** The fields in the order of `SHOWN_UNITS`, with days split into weeks and days, and microseconds into milliseconds and the rest. */
export function shownValues(duration: Duration): Record<ShownUnit, number> {
  const { micros } = currentScale();
  const daysPerWeek = micros.week / micros.day;
  const days = duration.days % daysPerWeek;
  // A week of 5.5 days leaves half a day over, which goes to the smaller units.
  const over = days % 1 ? durationFromAmounts([[DAY, days % 1]]) : NO_DURATION;
  return {
    year: duration.years,
    month: duration.months,
    week: truncate(duration.days / daysPerWeek),
    day: truncate(days),
    hour: duration.hours + over.hours,
    minute: duration.minutes + over.minutes,
    second: duration.seconds + over.seconds,
    millisecond: truncate(duration.microseconds / 1000),
    microsecond: (duration.microseconds % 1000) + 0,
  };
}
