import { defineAliases } from '../../../support/aliases';
import type { Numeric } from '../../../support/numbers';
import { defineMethod, defineStatic } from '../../../support/objects';
import type { UnitName } from '../../../values/calendar/units';
import { SHOWN_UNITS } from '../../../values/duration/amounts';
import { editionOf } from '../../configuration/edition';
import type { PeriodAliases } from '../generated/aliases';
import { turnedDefaults } from '../internals/bounds';
import { STATE } from '../internals/period-core';
import { PeriodFilters } from './period-filters';

export interface PeriodFluent<Instance extends Date> extends PeriodAliases<Instance> {}

/** The short names for building a period, each of which also starts one as a static. */
export abstract class PeriodFluent<Instance extends Date> extends PeriodFilters<Instance> {
  /** Starts the period now. */
  sinceNow(inclusive?: boolean | null): this {
    return this.setStartDate(null, inclusive);
  }

  /** Ends the period now. */
  untilNow(inclusive?: boolean | null): this {
    return this.setEndDate('now', inclusive);
  }
}

const prototype: PeriodFluent<Date> = PeriodFluent.prototype;

/** The short names of each method. */
const ALIASES = {
  setStartDate: 'start since',
  setEndDate: 'end until',
  setDates: 'dates between',
  setRecurrences: 'recurrences times',
  setOptions: 'options',
  toggleOptions: 'toggle',
  addFilter: 'filter push',
  prependFilter: 'prepend',
  setFilters: 'filters',
  setDateInterval: 'interval each every step stepBy',
  invertDateInterval: 'invert',
};

defineAliases(prototype, ALIASES);

// Given nothing, a short name reads in Carbon 3. In Carbon 2 it clears, or throws for the step.
for (const part of ['StartDate', 'EndDate', 'Recurrences', 'Options', 'Filters', 'DateInterval'] as const) {
  for (const name of ALIASES[`set${part}`].split(' ')) {
    defineMethod(prototype, name, function (...args: unknown[]) {
      const reads = args.length === 0 && (part === 'DateInterval' || editionOf(this).shortNamesRead);
      return Reflect.apply(this[`${reads ? 'get' : 'set'}${part}`], this, args);
    });
  }
}

const UNIT_NAMES = [...SHOWN_UNITS.flatMap((unit) => [unit, `${unit}s`]), 'dayz'];

for (const name of UNIT_NAMES) {
  defineMethod(prototype, name, function (value: Numeric = 1) {
    // The default day gives way; a step that was set keeps its other units.
    const { interval } = this[STATE];
    const step =
      interval && !turnedDefaults.has(interval)
        ? interval.copy()
        : new (editionOf(this).family.CarbonInterval)();
    return this.setDateInterval(step.set(name as UnitName, value));
  });
}

for (const name of [...Object.values(ALIASES).join(' ').split(' '), ...UNIT_NAMES, 'sinceNow', 'untilNow']) {
  defineStatic<object>(PeriodFluent, name, function (...args: unknown[]) {
    const period = new this();
    // A static always makes a period, so it must not look like a reader's call.
    return Reflect.apply(Reflect.get(period, name), period, args.length ? args : [undefined]);
  });
}
