import { quote, UnknownUnitError } from '../../../support/errors';
import { type Numeric, toNumber } from '../../../support/numbers';
import { defineAccessor, defineMethod, defineStatic, isPlainObject } from '../../../support/objects';
import { capitalize, nameOf } from '../../../support/text';
import type { UnitName } from '../../../values/calendar/units';
import { SHOWN_UNITS, type UnitAmounts } from '../../../values/duration/amounts';
import { totalMicros } from '../../../values/duration/cascade';
import { currentScale, toIntervalUnit } from '../../../values/duration/cascade-factors';
import {
  DURATION,
  hasNegativeField,
  hasPositiveField,
  isEmptyDuration,
} from '../../../values/duration/duration';
import { exactDifference } from '../../../values/time/time-difference';
import { SETTINGS } from '../../configuration/configurable';
import { unlessLenient } from '../../configuration/settings';
import type { IntervalFieldMembers, IntervalFieldStatics } from '../generated/fields';
import { changeDuration, IntervalCore, ORIGIN, totalDaysOf } from '../internals/interval-core';
import { findProperty, PROPERTIES, withProperty } from '../internals/property-table';

/** An interval's values by unit, with the days split into weeks and days. */
export type IntervalValues = Record<
  'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds' | 'microseconds',
  number
>;

function refuseName(interval: IntervalCore, name: unknown): undefined {
  return unlessLenient(interval[SETTINGS], () => {
    throw new UnknownUnitError(
      `${quote(name)} is not a property of an interval. Use one like "hours" or "totalDays".`,
    );
  });
}

const WithStatics = IntervalCore as typeof IntervalCore & IntervalFieldStatics;

export interface IntervalFields extends IntervalFieldMembers {}

/** The values of an interval. Plurals are accessors, and singulars set fluently. */
export abstract class IntervalFields extends WithStatics {
  /** For an interval made by `diff()`, the true number of whole days; else the same as `dayz`. */
  get days(): number {
    return totalDaysOf(this) ?? this[DURATION].days;
  }

  set days(days: number) {
    this.set('days', days);
  }

  /** Whether the interval points backward. */
  get inverted(): boolean {
    return this[DURATION].inverted;
  }

  set inverted(inverted: boolean) {
    this.invert(inverted);
  }

  /** Turns the interval around, or sets its direction. */
  invert(inverted?: boolean | null): this {
    this[DURATION] = { ...this[DURATION], inverted: Boolean(inverted ?? !this.inverted) };
    return this;
  }

  /** With `true`, makes the interval point forward. As in PHP, it does nothing without; see `absolute`. */
  abs(absolute = false): this {
    return absolute ? this.invert(false) : this;
  }

  /** Makes the interval point forward. */
  absolute(absolute = true): this {
    return this.abs(absolute);
  }

  /** Reads a property by its name: `'hours'`, `'totalDays'`. */
  get(name: string): number | undefined {
    if (name === 'days') return this.days;
    if (/^total[A-Z]/.test(nameOf(name))) return this.total(name.slice(5).toLowerCase() as UnitName);
    return findProperty(name)?.read(this[DURATION]) ?? refuseName(this, name);
  }

  /** Replaces the value of one unit. A fraction is added to the smaller units. */
  set(
    name: UnitName | 'dayz' | 'daysExcludeWeeks' | 'dayzExcludeWeeks' | 'microExcludeMilli',
    value: Numeric,
  ): this;
  /** Replaces the values of several units. If one fails, none is set. */
  set(values: UnitAmounts): this;
  set(name: string | object, value?: Numeric): this {
    let duration = this[DURATION];
    for (const [key, count] of isPlainObject(name)
      ? Object.entries(name)
      : [[name as string, value] as const]) {
      const property = findProperty(key) ?? refuseName(this, key);
      if (property) duration = withProperty(duration, property, count);
    }
    return changeDuration(this, duration);
  }

  /** Replaces the days with weeks and days. */
  weeksAndDays(weeks: Numeric, days: Numeric): this {
    const { micros } = currentScale();
    return this.set(
      'days',
      toNumber(weeks, 'number of weeks') * (micros.week / micros.day) + toNumber(days, 'number of days'),
    );
  }

  /**
   * The signed length in one unit: by the calendar for an interval made by `diff()`, else by the cascade factors.
   * @example CarbonInterval.days(2).hour(7).total('hours') // 55
   */
  total(unit: UnitName | 'dayz'): number {
    const info = toIntervalUnit(unit);
    const { ends } = this[ORIGIN];
    if (!ends) return totalMicros(this[DURATION]) / currentScale().micros[info.name];
    const length = Math.abs(exactDifference(...ends, info));
    return this.inverted ? 0 - length : length;
  }

  /** Whether every value is zero. */
  isEmpty(): boolean {
    return isEmptyDuration(this[DURATION]);
  }

  /** Whether any value is below zero, whatever the direction. */
  hasNegativeValues(): boolean {
    return hasNegativeField(this[DURATION]);
  }

  /** Whether any value is above zero, whatever the direction. */
  hasPositiveValues(): boolean {
    return hasPositiveField(this[DURATION]);
  }

  /** Every value, by the name of its unit. */
  toArray(): IntervalValues {
    const { years, months, hours, minutes, seconds, microseconds } = this[DURATION];
    return {
      years,
      months,
      weeks: this.weeks,
      days: this.daysExcludeWeeks,
      hours,
      minutes,
      seconds,
      microseconds,
    };
  }

  /** The values that are not zero. */
  getNonZeroValues(): Partial<IntervalValues> {
    return Object.fromEntries(Object.entries(this.toArray()).filter(([, value]) => value));
  }

  /** The values from the first that is not zero to the last. */
  getValuesSequence(): Partial<IntervalValues> {
    const entries = Object.entries(this.toArray());
    const isSet = ([, value]: [string, number]): boolean => value !== 0;
    return Object.fromEntries(
      entries.slice(entries.findIndex(isSet), entries.map(isSet).lastIndexOf(true) + 1),
    );
  }
}

const { prototype } = IntervalFields;

function defineCreator(name: string): void {
  defineStatic(IntervalFields, name, function (value: Numeric = 1) {
    return new this().set(name as UnitName, value);
  });
}

for (const [name, { read }] of PROPERTIES) {
  if (name !== 'microExcludeMilli') defineCreator(name);
  if (name === 'days') continue;
  defineAccessor(
    prototype,
    name,
    function () {
      return read(this[DURATION]);
    },
    function (value: Numeric) {
      this.set(name as UnitName, value);
    },
  );
}

for (const unit of [...SHOWN_UNITS, 'dayz'] as const) {
  const plural = capitalize(unit === 'dayz' ? unit : `${unit}s`);
  defineAccessor(prototype, `total${plural}`, function () {
    return this.total(unit);
  });
  if (unit === 'dayz') continue;
  defineCreator(unit);
  for (const name of [unit, `set${plural}`]) {
    defineMethod(prototype, name, function (value: Numeric = 1) {
      return this.set(unit, value);
    });
  }
}
