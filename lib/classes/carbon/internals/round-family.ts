import type { Numeric } from '../../../support/numbers';
import { defineMethod } from '../../../support/objects';
import { UNIT_WORDS } from '../../../values/calendar/unit-names';
import type { UnitName } from '../../../values/calendar/units';
import type { Rounding } from '../../../values/time/time-rounding';

/** A date, an interval or a period. */
interface Roundable {
  roundUnit(unit: UnitName, precision?: Numeric, rounding?: Rounding): unknown;
}

/** Adds `floorUnit`, `ceilUnit`, and `roundHour`, `floorHours` and so on, where the class has none of its own. */
export function defineRoundFamily(prototype: Roundable): void {
  for (const direction of ['round', 'floor', 'ceil'] as const) {
    for (const { unit, one, many } of UNIT_WORDS) {
      for (const name of [direction + one, direction + many]) {
        if (Object.hasOwn(prototype, name)) continue;
        defineMethod(prototype, name, function (precision?: Numeric, rounding?: Rounding) {
          return this.roundUnit(unit.name, precision, (direction === 'round' && rounding) || direction);
        });
      }
    }
    if (direction === 'round') continue;
    defineMethod(prototype, `${direction}Unit`, function (unit: UnitName, precision?: Numeric) {
      return this.roundUnit(unit, precision, direction);
    });
  }
}
