import { clockOf, creationZone } from '../../classes/configuration/ambient';
import { SETTINGS } from '../../classes/configuration/configurable';
import type { Family } from '../../classes/configuration/edition';
import { buildInterval } from '../../classes/interval/internals/interval-core';
import { isPlainObject } from '../../support/objects';
import { type Carbon2, classesOf, type Made } from '../../twins';
import { DAY, MONTH, type UnitInfo, WEEK, YEAR } from '../../values/calendar/units';
import { DayCore } from './day-core';
import { type DayInput, readDay } from './day-input';
import { type DayFields, durationBetweenDays, toEpochDay, unitsBetween, utcMidnight } from './day-values';
import { settingsBeside } from './inherited-settings';

type Absolute = boolean | { absolute?: boolean };

const isOn = (absolute?: Absolute): boolean => !!(isPlainObject(absolute) ? absolute.absolute : absolute);
const dayOrToday = (day: DayInput | undefined, beside: DayFields): number =>
  day == null ? clockOf(settingsBeside(beside)).now(creationZone()).epochDay : readDay(day);

function difference(
  date: DayFields,
  other: DayInput | undefined,
  unit: UnitInfo,
  absolute?: Absolute,
): number {
  const count = unitsBetween(toEpochDay(date), dayOrToday(other, date), unit);
  return isOn(absolute) ? Math.abs(count) : count;
}

/** Differences and order between days. */
export abstract class DayComparison<Edition extends Carbon2> extends DayCore<Edition> {
  /** The whole years from this day to today. */
  get age(): number {
    return this.diffInYears();
  }

  /**
   * The interval from this day to another, by default today. Adding it to this day gives the other.
   * @example new CarbonDate(2024, 1, 15).diff('2024-03-20').forHumans() // '2 months 5 days'
   */
  diff(other?: DayInput, absolute?: Absolute): Made<Edition, 'CarbonInterval'> {
    const [from, to] = [toEpochDay(this), dayOrToday(other, this)];
    const duration = durationBetweenDays(from, to);
    const { CarbonInterval } = classesOf<Family>(this);
    const interval = buildInterval(
      CarbonInterval,
      isOn(absolute) ? { ...duration, inverted: false } : duration,
      {
        ends: [utcMidnight(from), utcMidnight(to)],
      },
    );
    const { translator, humanDiffOptions, clock } = settingsBeside(this);
    interval[SETTINGS] = { translator, humanDiffOptions, clock };
    return interval;
  }

  /** The days from this day to another, by default today; negative if that one is earlier. */
  diffInDays(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, DAY, absolute);
  }

  /** The whole weeks to another day, signed. */
  diffInWeeks(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, WEEK, absolute);
  }

  /** The whole months to another day, signed. */
  diffInMonths(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, MONTH, absolute);
  }

  /** The whole years to another day, signed. */
  diffInYears(other?: DayInput, absolute?: Absolute): number {
    return difference(this, other, YEAR, absolute);
  }

  /** -1, 0 or 1, as this day comes before, on or after the other. */
  compare(other: DayInput): number {
    return Math.sign(toEpochDay(this) - readDay(other));
  }

  /** Whether both are the same day. */
  eq(other: DayInput): boolean {
    return this.compare(other) === 0;
  }

  /** Whether they are different days. */
  ne(other: DayInput): boolean {
    return this.compare(other) !== 0;
  }

  /** Whether this day is earlier. */
  lt(other: DayInput): boolean {
    return this.compare(other) < 0;
  }

  /** Whether this day is earlier or the same. */
  lte(other: DayInput): boolean {
    return this.compare(other) <= 0;
  }

  /** Whether this day is later. */
  gt(other: DayInput): boolean {
    return this.compare(other) > 0;
  }

  /** Whether this day is later or the same. */
  gte(other: DayInput): boolean {
    return this.compare(other) >= 0;
  }

  /** Whether this day lies between two others, given in any order. With `equal` false, they are outside. */
  between(first: DayInput, second: DayInput, equal = true): boolean {
    const product = this.compare(first) * this.compare(second);
    return equal ? product <= 0 : product < 0;
  }
}
