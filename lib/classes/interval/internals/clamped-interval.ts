import { type Numeric, toIntegerIn } from '../../../support/numbers';
import type { UnitInfo } from '../../../values/calendar/units';
import { durationFromAmounts } from '../../../values/duration/amounts';
import { STANDARD_SCALE } from '../../../values/duration/cascade-factors';
import type { ConfigurableClass } from '../../configuration/configurable';
import { buildInterval, clamp, type IntervalCore } from './interval-core';

/** Months or years that stop at the end of a short month, and go back to the anchor day if there is one. */
export function clampedInterval<T extends IntervalCore>(
  Class: ConfigurableClass<T>,
  unit: UnitInfo,
  anchorDay?: Numeric,
): T {
  const monthEnd = anchorDay !== undefined && toIntegerIn(anchorDay, 'anchor day', 1, 31);
  return clamp(buildInterval(Class, durationFromAmounts([[unit, 1]], STANDARD_SCALE)), monthEnd);
}
