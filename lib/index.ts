/**
 * Carbon with the behaviour of PHP Carbon 2's manual.
 * @module carbon-datetime
 */
import { Carbon } from './classes/carbon/carbon';
import { CarbonImmutable } from './classes/carbon/carbon-immutable';
import { CARBON_2, type Family } from './classes/configuration/edition';
import { CarbonInterval } from './classes/interval/carbon-interval';
import { CarbonPeriod, CarbonPeriodImmutable } from './classes/period/carbon-period';
import type { ZoneInput } from './classes/time-zone/basic-time-zone';
import { speedUp } from './text/format/fixed-width';
import { writers } from './text/format/format-php';

Object.assign(CARBON_2.family, { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } satisfies Family);
writers.speedUp = speedUp;

export { Factory, FactoryImmutable } from './classes/factory/factory';
export * from './shared-exports';
export { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod, CarbonPeriodImmutable };

/** The current time, as Laravel's helper gives it. */
export function now(timezone?: ZoneInput | null): Carbon {
  return Carbon.now(timezone);
}

/** Midnight of the current day, as Laravel's helper gives it. */
export function today(timezone?: ZoneInput | null): Carbon {
  return Carbon.today(timezone);
}
