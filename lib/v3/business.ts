/**
 * Opening hours and deadlines in working time, with the dates and intervals of Carbon 3.
 * @module carbon-datetime/v3/business
 */
import { EDITION } from '../classes/configuration/edition';
import * as base from '../extras/business';
import { TWIN_CLASSES } from '../extras/business/business-time';
import type { RangeClasses } from '../extras/range/carbon-range';
import { type Carbon3, CLASSES, type Giving } from '../twins';
import { Carbon } from '../v3';
import { CarbonRange } from './range';

export type { Carbon3 } from '../twins';
export * from '../extras/business';

/** An immutable schedule. Hours are wall times in its zone, and amounts are elapsed time. */
export class OpeningHours extends base.OpeningHours<Carbon3> {
  static override readonly [CLASSES]: RangeClasses = CarbonRange[CLASSES];
  declare static create: Giving<typeof base.OpeningHours.create, OpeningHours>;
  declare static createAndMergeOverlappingRanges: typeof OpeningHours.create;
  declare static createFromStructuredData: Giving<
    typeof base.OpeningHours.createFromStructuredData,
    OpeningHours
  >;
}

TWIN_CLASSES.set(Carbon[EDITION], OpeningHours);
