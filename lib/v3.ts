/**
 * The same engine with PHP Carbon 3's defaults: signed differences with their fraction, timestamps
 * in UTC, `0 seconds ago`, and weeks from Monday. The clock, default zone and macros are shared.
 * @module carbon-datetime/v3
 */
import { takesZoneSecond } from './classes/carbon/internals/detached-creators';
import { CARBON_3, type Edition, EDITION, type Family } from './classes/configuration/edition';
import { takesIntervalIndex } from './classes/interval/internals/index-arguments';
import type { PeriodReaders } from './classes/period/generated/readers';
import { takesPeriodIndex } from './classes/period/internals/index-arguments';
import { bindStatics } from './support/bind-statics';
import * as base from './index';

export interface Carbon {
  /** The interval from this date to another. It remembers its ends, so its totals follow the calendar. */
  diff(...args: Parameters<base.Carbon['diff']>): CarbonInterval;
  /** The same as `diff`. */
  diffAsCarbonInterval(...args: Parameters<base.Carbon['diff']>): CarbonInterval;
  /** A mutable copy. */
  toMutable(): Carbon;
  /** An immutable copy. */
  toImmutable(): CarbonImmutable;
}

/** `Carbon` with Carbon 3's defaults. */
export class Carbon extends base.Carbon {
  static override readonly [EDITION]: Edition = CARBON_3;
}

export interface CarbonImmutable {
  /** The interval from this date to another. It remembers its ends, so its totals follow the calendar. */
  diff(...args: Parameters<base.Carbon['diff']>): CarbonInterval;
  /** The same as `diff`. */
  diffAsCarbonInterval(...args: Parameters<base.Carbon['diff']>): CarbonInterval;
  /** A mutable copy. */
  toMutable(): Carbon;
  /** An immutable copy. */
  toImmutable(): CarbonImmutable;
}

/** `CarbonImmutable` with Carbon 3's defaults. */
export class CarbonImmutable extends base.CarbonImmutable {
  static override readonly [EDITION]: Edition = CARBON_3;
}

export interface CarbonInterval {
  /** The date that an interval made by `diff()` starts from, or `null`. */
  start(): Carbon | null;
  /** The date that an interval made by `diff()` leads to, or `null`. */
  end(): Carbon | null;
}

/** `CarbonInterval` with Carbon 3's defaults. */
export class CarbonInterval extends base.CarbonInterval {
  static override readonly [EDITION]: Edition = CARBON_3;
}

/** A period class whose short names, such as `start()`, read when they are given nothing. */
type WithReaders<Class extends new () => object, Instance> = Omit<Class, 'prototype'> &
  (new (...args: base.PeriodArgument[]) => PeriodReaders<Instance> & InstanceType<Class>);

/** `CarbonPeriod` whose dates have Carbon 3's defaults. */
export class CarbonPeriod extends (base.CarbonPeriod as WithReaders<typeof base.CarbonPeriod, base.Carbon>) {
  static override readonly [EDITION]: Edition = CARBON_3;
}

/** `CarbonPeriodImmutable` whose dates have Carbon 3's defaults. */
export class CarbonPeriodImmutable extends (CarbonPeriod as unknown as WithReaders<
  typeof base.CarbonPeriodImmutable,
  base.CarbonImmutable
>) {
  /** `true`: methods return a changed copy. */
  override isImmutable(): boolean {
    return true;
  }
}

/** `Factory` whose dates have Carbon 3's defaults. */
export class Factory<Instance extends base.CarbonInterface = Carbon> extends base.Factory<Instance> {
  static override readonly [EDITION]: Edition = CARBON_3;
}

/** `FactoryImmutable` whose dates have Carbon 3's defaults. */
export class FactoryImmutable<
  Instance extends base.CarbonInterface = CarbonImmutable,
> extends Factory<Instance> {
  /** Takes the settings of its dates, and their class, by default `CarbonImmutable`. */
  constructor(settings?: base.Settings<Instance>, dateClass?: base.DateClass<Instance>) {
    super(settings, dateClass ?? (CarbonImmutable as base.DateClass<Date> as base.DateClass<Instance>));
  }
}

/** As in PHP, an immutable class extends its mutable one. Its instances still count as the main entry's immutable ones. */
function countAs(Class: new () => object, Base: new () => object): void {
  const { [Symbol.hasInstance]: isInstance } = Function.prototype;
  Object.defineProperty(Base, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return isInstance.call(this, value) || (this === Base && value instanceof Class);
    },
  });
}

countAs(CarbonPeriodImmutable, base.CarbonPeriodImmutable);
countAs(FactoryImmutable, base.FactoryImmutable);

Object.assign(CARBON_3.family, { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } satisfies Family);

for (const Class of [Carbon, CarbonImmutable]) bindStatics(Class, takesZoneSecond);
for (const Class of [CarbonPeriod, CarbonPeriodImmutable]) bindStatics(Class, takesPeriodIndex);
bindStatics(CarbonInterval, takesIntervalIndex);

export * from './shared-exports';

/** The current time, as Laravel's helper gives it. */
export function now(timezone?: base.ZoneInput | null): Carbon {
  return Carbon.now(timezone);
}

/** Midnight of the current day, as Laravel's helper gives it. */
export function today(timezone?: base.ZoneInput | null): Carbon {
  return Carbon.today(timezone);
}

/** An interval of that many microseconds, as Laravel's helper gives it. */
export const microseconds = (count: base.Numeric): CarbonInterval => CarbonInterval.microseconds(count);

/** An interval of that many milliseconds, as Laravel's helper gives it. */
export const milliseconds = (count: base.Numeric): CarbonInterval => CarbonInterval.milliseconds(count);

/** An interval of that many seconds, as Laravel's helper gives it. */
export const seconds = (count: base.Numeric): CarbonInterval => CarbonInterval.seconds(count);

/** An interval of that many minutes, as Laravel's helper gives it. */
export const minutes = (count: base.Numeric): CarbonInterval => CarbonInterval.minutes(count);

/** An interval of that many hours, as Laravel's helper gives it. */
export const hours = (count: base.Numeric): CarbonInterval => CarbonInterval.hours(count);

/** An interval of that many days, as Laravel's helper gives it. */
export const days = (count: base.Numeric): CarbonInterval => CarbonInterval.days(count);

/** An interval of that many weeks, as Laravel's helper gives it. */
export const weeks = (count: base.Numeric): CarbonInterval => CarbonInterval.weeks(count);

/** An interval of that many months, as Laravel's helper gives it. */
export const months = (count: base.Numeric): CarbonInterval => CarbonInterval.months(count);

/** An interval of that many years, as Laravel's helper gives it. */
export const years = (count: base.Numeric): CarbonInterval => CarbonInterval.years(count);
