import { type Numeric, toNumber } from '../../../support/numbers';
import { classOf, defineMethod } from '../../../support/objects';
import { UNIT_WORDS_WITH_SHORT } from '../../../values/calendar/unit-names';
import type { UnitName } from '../../../values/calendar/units';
import { editionOf, type PeriodOf } from '../../configuration/edition';
import type { PeriodMethods } from '../generated/periods';
import { copyOf, type DateClass, type DateInput, resolve } from '../internals/date-core';
import type { Step } from '../internals/date-moves';
import type { IntervalInput } from '../internals/duration-input';
import { DateBasics } from './date-basics';

export interface DatePeriods extends PeriodMethods {}

/** Periods that start at this date. Their dates have its class, zone and settings. */
export abstract class DatePeriods extends DateBasics {
  /**
   * The period from this date to an end, or for a number of dates. The step is a day unless given.
   * @example date.toPeriod('2024-06-01', 2, 'weeks')
   */
  toPeriod(
    end?: DateInput,
    interval?: IntervalInput | Step<this> | Numeric | null,
    unit?: UnitName | null,
  ): PeriodOf<this> {
    const last = typeof end === 'string' ? copyOf(this, resolve(this, end)) : end;
    const period = editionOf(this)
      .family.CarbonPeriod.create(this, last)
      .setDateClass(classOf<DateClass<this>>(this));
    return interval == null ? period : period.setDateInterval(interval, unit);
  }

  /** The same as `toPeriod`. */
  range(
    end?: DateInput,
    interval?: IntervalInput | Step<this> | Numeric | null,
    unit?: UnitName | null,
  ): PeriodOf<this> {
    return this.toPeriod(end, interval, unit);
  }
}

for (const { unit, many } of UNIT_WORDS_WITH_SHORT) {
  defineMethod(
    DatePeriods.prototype,
    `${many.toLowerCase()}Until`,
    function (end?: DateInput, factor: Numeric = 1) {
      return this.toPeriod(end, toNumber(factor, 'factor'), unit.name);
    },
  );
}
