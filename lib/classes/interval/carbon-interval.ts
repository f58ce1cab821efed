import { bindStatics, type CreatorName, type Detached } from '../../support/bind-statics';
import { addTopics, type MembersOf, type StaticsOf } from '../../support/topics';
import type { UnitName } from '../../values/calendar/units';
import { Conditions } from '../configuration/conditions';
import { KIND } from '../configuration/configurable';
import type { IntervalFieldStatics } from './generated/fields';
import { takesIntervalIndex } from './internals/index-arguments';
import { IntervalCore } from './internals/interval-core';
import { IntervalArithmetic } from './topics/interval-arithmetic';
import { IntervalBridges } from './topics/interval-bridges';
import { IntervalComparison } from './topics/interval-comparison';
import { IntervalConstants } from './topics/interval-constants';
import { IntervalCreation } from './topics/interval-creation';
import { IntervalDates } from './topics/interval-dates';
import { IntervalFields } from './topics/interval-fields';
import { IntervalFormatting } from './topics/interval-formatting';
import { Translation } from './topics/translation';

declare module '../configuration/edition' {
  interface Family {
    CarbonInterval: typeof CarbonInterval;
  }
  interface GenericFamily<Instance extends Date> {
    interval: CarbonInterval;
  }
}

/** Spelled out, as the compiler cannot derive it from overloads that name this very class. */
interface DetachedMake {
  /** An interval from any value, or `null` if the value is not one. */
  make(value: unknown): CarbonInterval | null;
  /** An interval from any value, or `null` if the value is not one. */
  make(value: unknown, unit?: UnitName | null, skipCopy?: boolean): CarbonInterval | null;
}

const TOPICS = [
  IntervalConstants,
  IntervalCreation,
  IntervalFields,
  IntervalArithmetic,
  IntervalComparison,
  IntervalFormatting,
  IntervalDates,
  IntervalBridges,
  Translation,
  Conditions,
] as const;

type IntervalBase = typeof IntervalCore & StaticsOf<typeof TOPICS>;

export interface CarbonInterval extends MembersOf<typeof TOPICS> {}

/**
 * An amount of time in years, months, days, hours, minutes, seconds and microseconds. It is mutable.
 * @example CarbonInterval.hours(2).minute(30).forHumans() // '2 hours 30 minutes'
 */
export class CarbonInterval extends (IntervalCore as IntervalBase &
  Detached<IntervalBase, Exclude<CreatorName, 'make'> | keyof IntervalFieldStatics, CarbonInterval> &
  DetachedMake) {}

addTopics(CarbonInterval, TOPICS);
CarbonInterval[KIND].macros.serve(CarbonInterval);
bindStatics(CarbonInterval, takesIntervalIndex);
