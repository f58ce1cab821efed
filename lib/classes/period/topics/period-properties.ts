import { ImmutableError } from '../../../support/errors';
import { defineAccessor } from '../../../support/objects';
import type { DateInput } from '../../carbon/internals/date-core';
import type { IntervalInput } from '../../carbon/internals/duration-input';
import type { CarbonInterval } from '../../interval/carbon-interval';
import type { PeriodConversion } from './period-conversion';

type AnyPeriod = PeriodConversion<Date>;

export interface PeriodProperties<Instance> {
  /** A copy of the start. Assigning is `setStartDate`. */
  get startDate(): Instance;
  set startDate(date: DateInput);
  /** A copy of the end, or `null`. Assigning is `setEndDate`. */
  get endDate(): Instance | null;
  set endDate(date: DateInput);
  /** A copy of the step. Assigning is `setDateInterval`. */
  get dateInterval(): CarbonInterval;
  set dateInterval(interval: IntervalInput);
  /** Whether the start is one of the dates. */
  includeStartDate: boolean;
  /** Whether the end may be one of the dates. */
  includeEndDate: boolean;
  /** The same as `includeStartDate`. */
  include_start_date: boolean;
  /** The same as `includeEndDate`. */
  include_end_date: boolean;
}

/** PHP's properties of a period. An immutable period refuses to have them assigned. */
export abstract class PeriodProperties<Instance> {}

const includeStart = (period: AnyPeriod, value: boolean): unknown => period.excludeStartDate(!value);
const includeEnd = (period: AnyPeriod, value: boolean): unknown => period.excludeEndDate(!value);

const WRITERS: Record<keyof PeriodProperties<Date>, (period: AnyPeriod, value: never) => unknown> = {
  startDate: (period, date) => period.setStartDate(date),
  endDate: (period, date) => period.setEndDate(date),
  dateInterval: (period, step) => period.setDateInterval(step),
  includeStartDate: includeStart,
  includeEndDate: includeEnd,
  include_start_date: includeStart,
  include_end_date: includeEnd,
};

for (const [name, write] of Object.entries(WRITERS)) {
  defineAccessor(
    PeriodProperties.prototype as object as AnyPeriod,
    name,
    function () {
      return this.get(name);
    },
    function (value) {
      if (this.isImmutable())
        throw new ImmutableError(`An immutable period cannot be changed through ${name}.`);
      write(this, value);
    },
  );
}
