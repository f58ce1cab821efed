// What dates take where PHP takes an interval.
import { InvalidArgumentError, quote } from '../../../support/errors';
import { isDate } from '../../../support/native-date';
import { isPlainObject } from '../../../support/objects';
import { findUnit, pluralOf, UNITS } from '../../../values/calendar/units';
import { durationFromAmounts, durationFromObject, type UnitAmounts } from '../../../values/duration/amounts';
import { type Scale, STANDARD_SCALE } from '../../../values/duration/cascade-factors';
import { DURATION, type Duration } from '../../../values/duration/duration';
import type { Interval } from '../../configuration/edition';
import type { Readers } from './abilities';

/** An interval, text such as `'2h 30m'` or `'P1D'`, or amounts such as `{ days: 1, hours: 2 }`. */
export type IntervalInput = Interval | string | UnitAmounts;

export function isInterval(value: unknown): value is Interval {
  return typeof value === 'object' && value !== null && DURATION in value && 'getStep' in value;
}

/** The amounts of an object: a literal's own, or those behind getters such as `days`, as Temporal and Luxon have. */
export function amountsOf(input: unknown): object | undefined {
  if (isPlainObject(input)) return input;
  if (typeof input !== 'object' || !input || isDate(input)) return undefined;
  const inherited = UNITS.map(({ name }) => pluralOf(name)).filter(
    (name) => name in Object.getPrototypeOf(input),
  );
  const names = inherited.length ? inherited : Object.keys(input);
  return names.length ? Object.fromEntries(names.map((name) => [name, Reflect.get(input, name)])) : undefined;
}

/** Reads an interval in any form. The name of a unit alone stands for one of it. */
export function durationFrom(readers: Readers, input: unknown, scale: Scale = STANDARD_SCALE): Duration {
  if (isInterval(input)) return input[DURATION];
  const amounts = amountsOf(input);
  if (amounts) return durationFromObject(amounts, scale);
  const unit = findUnit(input);
  if (unit) return durationFromAmounts([[unit, 1]], scale);
  return typeof input === 'string' ? readers.readDuration(input) : refuseInterval(input);
}

export function refuseInterval(input: unknown): never {
  throw new InvalidArgumentError(
    `Expected an interval, text like "2 days", an object like { days: 2 } or a number and a unit, not ${quote(input)}.`,
  );
}
