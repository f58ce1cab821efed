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
import type { Numeric } from './support/numbers';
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

/** An interval of that many microseconds, as Laravel's helper gives it. */
export const microseconds = (count: Numeric): CarbonInterval => CarbonInterval.microseconds(count);

/** An interval of that many milliseconds, as Laravel's helper gives it. */
export const milliseconds = (count: Numeric): CarbonInterval => CarbonInterval.milliseconds(count);

/** An interval of that many seconds, as Laravel's helper gives it. */
export const seconds = (count: Numeric): CarbonInterval => CarbonInterval.seconds(count);

/** An interval of that many minutes, as Laravel's helper gives it. */
export const minutes = (count: Numeric): CarbonInterval => CarbonInterval.minutes(count);

/** An interval of that many hours, as Laravel's helper gives it. */
export const hours = (count: Numeric): CarbonInterval => CarbonInterval.hours(count);

/** An interval of that many days, as Laravel's helper gives it. */
export const days = (count: Numeric): CarbonInterval => CarbonInterval.days(count);

/** An interval of that many weeks, as Laravel's helper gives it. */
export const weeks = (count: Numeric): CarbonInterval => CarbonInterval.weeks(count);

/** An interval of that many months, as Laravel's helper gives it. */
export const months = (count: Numeric): CarbonInterval => CarbonInterval.months(count);

/** An interval of that many years, as Laravel's helper gives it. */
export const years = (count: Numeric): CarbonInterval => CarbonInterval.years(count);
