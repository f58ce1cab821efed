import { bindStatics, type CreatorName, type Detached } from '../../support/bind-statics';
import { addTopics, type StaticsOf, type Yielding } from '../../support/topics';
import { CalendarConstants } from '../carbon/calendar-constants';
import type { Carbon } from '../carbon/carbon';
import type { CarbonImmutable } from '../carbon/carbon-immutable';
import { Conditions } from '../configuration/conditions';
import { KIND } from '../configuration/configurable';
import { Translation } from '../interval/topics/translation';
import type { PeriodAliasStatics } from './generated/aliases';
import { takesPeriodIndex } from './internals/index-arguments';
import { PeriodCore } from './internals/period-core';
import { PeriodBounds } from './topics/period-bounds';
import { PeriodConversion } from './topics/period-conversion';
import { PeriodCreation } from './topics/period-creation';
import { PeriodFilters } from './topics/period-filters';
import { PeriodFluent } from './topics/period-fluent';
import { PeriodIteration } from './topics/period-iteration';
import { PeriodProperties } from './topics/period-properties';
import { PeriodRelations } from './topics/period-relations';

declare module '../configuration/edition' {
  interface Family {
    CarbonPeriod: typeof CarbonPeriod;
  }
  interface GenericFamily<Instance extends Date> {
    period: Period<Instance>;
  }
}

/** The methods and properties that your macros add to periods. */
export interface CarbonPeriodMacros {}

const TOPICS = [
  PeriodCreation,
  PeriodBounds,
  PeriodFilters,
  PeriodIteration,
  PeriodRelations,
  PeriodConversion,
  PeriodFluent,
  PeriodProperties,
  CalendarConstants,
  Translation,
  Conditions,
] as const;

/** A list of classes cannot carry the type of the dates, so the members are named here. */
export interface Period<Instance extends Date>
  extends
    CarbonPeriodMacros,
    PeriodRelations<Instance>,
    PeriodConversion<Instance>,
    PeriodFluent<Instance>,
    Yielding<PeriodProperties<Instance> & Translation & Conditions, CarbonPeriodMacros> {}

/** A period whose dates are of the given type. */
export abstract class Period<Instance extends Date> extends (PeriodCore as typeof PeriodCore &
  StaticsOf<typeof TOPICS>) {}

/** The base of a period class whose dates are of one type. */
type PeriodBase<Instance extends Date> = typeof Period<Instance> & PeriodAliasStatics<Instance>;

type WithDetached<Base, Instance> = Base &
  Detached<Base, CreatorName | 'monthly' | 'quarterly' | 'yearly' | 'between' | 'since', Instance>;

/**
 * The dates from a start to an end in steps, made lazily. Its methods change it and return it.
 * @example for (const date of CarbonPeriod.create('2024-01-01', '1 week', '2024-03-01')) console.log(date);
 */
export class CarbonPeriod extends (Period as WithDetached<PeriodBase<Carbon>, CarbonPeriod>) {}

/** A `CarbonPeriod` whose methods return a changed copy, and whose dates are `CarbonImmutable`. */
export class CarbonPeriodImmutable extends (CarbonPeriod as unknown as WithDetached<
  PeriodBase<CarbonImmutable>,
  CarbonPeriodImmutable
>) {
  /** `true`: methods return a changed copy. */
  override isImmutable(): boolean {
    return true;
  }
}

addTopics(Period, TOPICS);
Period[KIND].macros.serve(Period);
bindStatics(CarbonPeriod, takesPeriodIndex);
bindStatics(CarbonPeriodImmutable, takesPeriodIndex);
