import { type Numeric, toIntegerIn } from '../../../support/numbers';
import { OverflowMode } from '../../../values/calendar/calendar-enums';
import type { UnitInfo } from '../../../values/calendar/units';
import { durationFromAmounts } from '../../../values/duration/amounts';
import { STANDARD_SCALE } from '../../../values/duration/cascade-factors';
import type { CarbonInterface } from '../../carbon/carbon';
import type { Step } from '../../carbon/internals/date-moves';
import type { ConfigurableClass } from '../../configuration/configurable';
import { buildInterval, type IntervalCore } from './interval-core';

/** Months or years that stop at the end of a short month, and go back to the anchor day if there is one. */
export function clampedInterval<T extends IntervalCore>(
  Class: ConfigurableClass<T>,
  unit: UnitInfo,
  anchorDay?: Numeric,
): T {
  const day = anchorDay === undefined ? null : toIntegerIn(anchorDay, 'anchor day', 1, 31);
  const step: Step<CarbonInterface> = (date, negated) =>
    date.addUnit(unit.name, negated ? -1 : 1, OverflowMode.NoOverflow, day);
  return buildInterval(Class, durationFromAmounts([[unit, 1]], STANDARD_SCALE), { step });
}
