/**
 * The lite classes with Carbon 3's defaults. The pieces under `carbon-datetime/lite/` serve them too.
 * @module carbon-datetime/v3/lite
 */
import { takesZoneSecond } from '../classes/carbon/internals/detached-creators';
import { CARBON_3, type Edition, EDITION, type Family } from '../classes/configuration/edition';
import { bindStatics } from '../support/bind-statics';
import * as base from '../lite';

const LITE_3: Edition = { ...CARBON_3, family: {} as Family };

/** The lite `Carbon` with Carbon 3's defaults. */
export class Carbon extends base.Carbon {
  static override readonly [EDITION]: Edition = LITE_3;
}

/** The lite `CarbonImmutable` with Carbon 3's defaults. */
export class CarbonImmutable extends base.CarbonImmutable {
  static override readonly [EDITION]: Edition = LITE_3;
}

Object.assign(LITE_3.family, { Carbon, CarbonImmutable });

for (const Class of [Carbon, CarbonImmutable]) bindStatics(Class, takesZoneSecond);

export * from '../lite';
