import { bindStatics } from '../../support/bind-statics';
import { CARBON_2, EDITION, type Edition } from '../configuration/edition';
import type { StaticMacros } from '../configuration/macro-types';
import { DateMethods } from './date-methods';
import { takesZoneSecond, type WithDetachedCreators } from './internals/detached-creators';
import type { WritableFields, WritableWords, ZoneMethod } from './internals/field-types';
import { makeImmutable } from './internals/make-immutable';
import type { CarbonMacros } from './topics/date-macros';

declare module '../configuration/edition' {
  interface Family {
    CarbonImmutable: typeof CarbonImmutable;
  }
}

export interface CarbonImmutable extends Readonly<WritableFields>, Readonly<WritableWords> {
  /** `tz()` gives the zone's name, and `tz(zone)` a copy in that zone. */
  readonly tz: ZoneMethod<this>;
}

/** A `Carbon` whose methods return a changed copy. Assignment and Date's setters throw. */
export class CarbonImmutable extends (DateMethods as WithDetachedCreators<
  typeof DateMethods,
  CarbonImmutable
> &
  StaticMacros<CarbonMacros, CarbonImmutable, keyof typeof DateMethods>) {
  static override readonly [EDITION]: Edition = CARBON_2;
}

makeImmutable(CarbonImmutable);
bindStatics(CarbonImmutable, takesZoneSecond);
