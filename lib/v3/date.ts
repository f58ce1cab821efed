/**
 * A calendar day, with the dates and intervals of Carbon 3.
 * @module carbon-datetime/v3/date
 */
import * as base from '../extras/plain-date';
import { type DayClasses, takesZoneSecond } from '../extras/plain-date/carbon-date';
import { bindStatics } from '../support/bind-statics';
import { type Carbon3, CLASSES, type Giving } from '../twins';
import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } from '../v3';

export type { Carbon3 } from '../twins';
export type { DayAddArguments, DayFields, DayInput } from '../extras/plain-date';

/** An immutable calendar day with no time and no zone, for birthdays and due dates. */
export class CarbonDate extends base.CarbonDate<Carbon3> {
  static override readonly [CLASSES]: DayClasses = {
    Carbon,
    CarbonImmutable,
    CarbonInterval,
    CarbonPeriod,
    CarbonDate,
  };
  declare static today: Giving<typeof base.CarbonDate.today, CarbonDate>;
  declare static tomorrow: typeof CarbonDate.today;
  declare static yesterday: typeof CarbonDate.today;
  declare static next: Giving<typeof base.CarbonDate.next, CarbonDate>;
  declare static previous: typeof CarbonDate.next;
  declare static parse: Giving<typeof base.CarbonDate.parse, CarbonDate>;
  declare static fromDate: Giving<typeof base.CarbonDate.fromDate, CarbonDate>;
}

bindStatics(CarbonDate, takesZoneSecond);
