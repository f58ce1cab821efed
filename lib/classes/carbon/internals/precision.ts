import { InvalidArgumentError } from '../../../support/errors';
import { isNumeric, type Numeric } from '../../../support/numbers';
import { findUnit, toUnit, type UnitInfo } from '../../../values/calendar/units';
import { DURATION_FIELDS } from '../../../values/duration/duration';
import type { Readers } from './abilities';
import { durationFrom, type IntervalInput } from './duration-input';

/** A number of units, or an interval of a single unit such as `'15 minutes'`. */
export type Precision = Numeric | IntervalInput;

/** The unit and count that `round`, `floor` and `ceil` go to. A bare number is seconds. */
export function toPrecision(readers: Readers, precision: unknown): [unit: UnitInfo, count: Numeric] {
  if (isNumeric(precision)) return [toUnit('second'), precision];
  // A number and a unit need no grammar, so a page can round without it.
  const [, count, name] = (typeof precision === 'string' && /^(\d{1,9}) ([a-z]{3,})$/.exec(precision)) || [];
  const duration = durationFrom(readers, findUnit(name) ? { [name]: count } : precision);
  const fields = DURATION_FIELDS.filter((field) => duration[field]);
  if (fields.length === 1) return [toUnit(fields[0]), duration[fields[0]]];
  throw new InvalidArgumentError(
    'Rounding needs an interval of exactly one unit. Write "90 minutes" for "1 hour 30 minutes".',
  );
}
