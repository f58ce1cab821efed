/**
 * Half-open ranges of time, with the dates and intervals of Carbon 3.
 * @module carbon-datetime/v3/range
 */
import * as base from '../extras/range';
import type { RangeClasses } from '../extras/range/carbon-range';
import { bindStatics } from '../support/bind-statics';
import { type Carbon3, CLASSES, type Giving } from '../twins';
import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod, type ZoneInput } from '../v3';

export type { Carbon3 } from '../twins';
export type { OpenRangeInput, RangeInput, RangePoint } from '../extras/range';

/** A range whose start or end may be open. */
export type OpenRange = CarbonRange<null, null>;

/** An immutable stretch of time. It holds its start and not its end, so adjacent ranges do not overlap. */
export class CarbonRange<
  OpenStart extends null = never,
  OpenEnd extends null = never,
> extends base.CarbonRange<OpenStart, OpenEnd, Carbon3> {
  static override readonly [CLASSES]: RangeClasses = {
    Carbon,
    CarbonImmutable,
    CarbonInterval,
    CarbonPeriod,
    CarbonRange,
  };
  declare static parse: {
    (text: `../${string}` | `${string}/..`, timezone?: ZoneInput | null): OpenRange;
    (text: string, timezone?: ZoneInput | null): CarbonRange;
  };
  declare static merge: {
    (ranges: Iterable<base.RangeInput>): CarbonRange[];
    (ranges: Iterable<base.OpenRangeInput>): OpenRange[];
  };
  declare static ofDays: Giving<typeof base.CarbonRange.ofDays, CarbonRange>;
  declare static gaps: Giving<typeof base.CarbonRange.gaps, CarbonRange[]>;
}

bindStatics(CarbonRange, (name) => name === 'parse');
