// From and to the durations of Temporal, Luxon and date-fns, by their shape, so that none is imported.
import { toNumber } from '../../support/numbers';
import { isPlainObject } from '../../support/objects';
import { durationFromObject } from './amounts';
import { scaleOf } from './cascade-factors';
import { type Duration, withSignInFlag } from './duration';

const FIELDS = [
  'years',
  'months',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
] as const;

/** Signed fields that do not overlap, as Temporal and date-fns take them. Those that are zero are left out. */
export type DurationFields = { [Field in (typeof FIELDS)[number]]?: number };

/** A `Temporal.Duration`, or a `Duration` of Luxon or date-fns. */
export type ForeignDuration = Readonly<DurationFields & { weeks?: number; nanoseconds?: number }>;

interface Shape extends Record<string, unknown> {
  [Symbol.toStringTag]?: string;
  toObject(): object;
}

function amountsOf(value: Shape): object | undefined {
  if (value[Symbol.toStringTag] === 'Temporal.Duration')
    return Object.fromEntries([...FIELDS, 'weeks', 'nanoseconds'].map((name) => [name, value[name]]));
  if (value.isLuxonDuration && value.isValid) return value.toObject();
  return isPlainObject(value) ? value : undefined;
}

/** The duration of another library's value, or `undefined`. Nanoseconds are cut to microseconds. */
export function readForeignDuration(input: unknown): Duration | undefined {
  const amounts: ForeignDuration | undefined = amountsOf(Object(input ?? 0));
  if (!amounts) return undefined;
  const { nanoseconds, ...rest } = amounts;
  const micros = Math.trunc(toNumber(nanoseconds ?? 0, 'number of nanoseconds') / 1000);
  // Their units ignore the cascade factors. Only Luxon has fractions, and its month has 30 days.
  const scale = scaleOf({ months: [30, 'days'] });
  return withSignInFlag(durationFromObject({ ...rest, micro: micros }, scale));
}

/** Carries between fields of fixed ratios if their signs differ, which Temporal refuses. */
function balanced(values: number[], sizes: number[]): number[] {
  if (Math.min(...values) >= 0 || Math.max(...values) <= 0) return values;
  const total = values.reduce((sum, value, index) => sum + value * sizes[index], 0);
  return sizes.map((size, index) => Math.trunc((total % (sizes[index - 1] ?? Infinity)) / size));
}

export function toDurationFields(duration: Duration): DurationFields {
  const [hours, minutes, seconds, micros] = balanced(
    [duration.hours, duration.minutes, duration.seconds, duration.microseconds],
    [3.6e9, 6e7, 1e6, 1],
  );
  const values = [
    ...balanced([duration.years, duration.months], [12, 1]),
    duration.days,
    hours,
    minutes,
    // date-fns reads nothing below the seconds.
    seconds + Math.trunc(micros / 1e6),
    Math.trunc(micros / 1000) % 1000,
    micros % 1000,
  ];
  const fields: DurationFields = {};
  values.forEach((value, index) => value && (fields[FIELDS[index]] = duration.inverted ? -value : value));
  // Temporal refuses an object with no field.
  return values.some(Boolean) ? fields : { seconds: 0 };
}
