// What intervals, periods and the further entries take where PHP takes an interval.
import { isNumeric } from '../../../support/numbers';
import { toUnit } from '../../../values/calendar/units';
import type { UnitAmounts } from '../../../values/duration/amounts';
import type { Scale } from '../../../values/duration/cascade-factors';
import type { Duration } from '../../../values/duration/duration';
import { FULL_READERS } from './date-input';
import { durationFrom } from './duration-input';

/** A number and a unit as one input; any other input as it is. */
export function withUnit<Input>(input: Input, unit: unknown): Input | UnitAmounts {
  return isNumeric(input) && unit !== undefined ? { [toUnit(unit).name]: input } : input;
}

/** Reads an interval in any form, text included. */
export function toDuration(input: unknown, scale?: Scale): Duration {
  return durationFrom(FULL_READERS, input, scale);
}
