import { toCallback } from '../../../support/callback';
import { isDate } from '../../../support/native-date';
import type { Numeric } from '../../../support/numbers';
import { shadow } from '../../../support/objects';
import type { UnitName } from '../../../values/calendar/units';
import { settled, type ZonedTime } from '../../../values/time/zoned-time';
import type { Carbon, CarbonInterface } from '../../carbon/carbon';
import { build, type DateInput, isCarbon } from '../../carbon/internals/date-core';
import { readDate } from '../../carbon/internals/date-input';
import type { Step } from '../../carbon/internals/date-moves';
import type { IntervalInput } from '../../carbon/internals/duration-input';
import { shiftZone } from '../../carbon/internals/wall-moves';
import { creationZone } from '../../configuration/ambient';
import { SETTINGS } from '../../configuration/configurable';
import { editionOf, type Family, type Member } from '../../configuration/edition';
import { sharedSettings } from '../../configuration/settings';
import { toGivenZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import { timeZoneOf } from '../../time-zone/carbon-time-zone';
import { asInterval, inputs, IntervalCore, ORIGIN } from '../internals/interval-core';

function dateAt(interval: IntervalCore, time: ZonedTime): Carbon {
  return build(editionOf(interval).family.Carbon, time, sharedSettings(interval[SETTINGS]));
}

function rezone<T extends IntervalCore>(
  interval: T,
  timezone: ZoneInput,
  move: (time: ZonedTime) => ZonedTime,
): T {
  const { ends } = interval[ORIGIN];
  interval[ORIGIN] = {
    ...interval[ORIGIN],
    zone: toGivenZone(timezone),
    ends: ends && [settled(move(ends[0])), settled(move(ends[1]))],
  };
  return interval;
}

/** An interval among dates: its ends, its zone, its custom step and its periods. */
export abstract class IntervalDates extends IntervalCore {
  /** The date that an interval made by `diff()` starts from, or `null`. */
  start(): Carbon | null {
    const { ends } = this[ORIGIN];
    return ends ? dateAt(this, ends[0]) : null;
  }

  /** The date that an interval made by `diff()` leads to, or `null`. */
  end(): Carbon | null {
    const { ends } = this[ORIGIN];
    return ends ? dateAt(this, ends[1]) : null;
  }

  /** Forgets the ends and the input, so that the totals follow the cascade factors. */
  optimize(): this {
    inputs.delete(this);
    this[ORIGIN] = { ...this[ORIGIN], ends: undefined };
    return this;
  }

  /** The name of the zone that the interval was given, or `null`. */
  get tzName(): string | null {
    return this[ORIGIN].zone?.name ?? null;
  }

  /** Sets the zone of the interval's ends and periods, and keeps their instants. */
  setTimezone(timezone: ZoneInput): this {
    return rezone(this, timezone, (time) => time.inZone(toGivenZone(timezone)));
  }

  /** Sets the zone of the interval's ends and periods, and keeps their wall times. */
  shiftTimezone(timezone: ZoneInput): this {
    return rezone(this, timezone, (time) => shiftZone(time, timezone, this[SETTINGS]));
  }

  /** The custom step, or `null`. */
  getStep<Instance = CarbonInterface>(): Step<Instance> | null {
    return (this[ORIGIN].step as Step<Instance> | undefined) ?? null;
  }

  /**
   * Makes a function move dates in place of the interval's values. `null` removes it.
   * @example interval.setStep((date, negated) => (negated ? date.previousWeekday() : date.nextWeekday()))
   */
  setStep(step: Step<CarbonInterface> | null): this {
    this[ORIGIN] = {
      ...this[ORIGIN],
      monthEnd: undefined,
      step: step === null ? undefined : toCallback(step),
    };
    return this;
  }

  /** Adds the interval to a date, as `date.add` does, or subtracts it if `negated`. */
  convertDate<Instance extends CarbonInterface>(date: Instance, negated?: boolean): Instance;
  /** A new `Carbon` that lies the interval after a date, or before it if `negated`. */
  convertDate(date: DateInput, negated?: boolean): Carbon;
  convertDate(date: DateInput, negated = false): CarbonInterface {
    const start = isCarbon(date)
      ? (date as CarbonInterface)
      : dateAt(this, readDate(date, this[ORIGIN].zone ?? creationZone()));
    return negated ? start.sub(asInterval(this)) : start.add(asInterval(this));
  }

  /**
   * A period with this interval as its step. It takes the other arguments of `CarbonPeriod.create`.
   * @example CarbonInterval.days(3).toPeriod('2026-02-02', '2026-02-20')
   */
  toPeriod(...args: Parameters<Family['CarbonPeriod']['create']>): Member<'CarbonPeriod'> {
    const { zone } = this[ORIGIN];
    const period = editionOf(this).family.CarbonPeriod.create(
      asInterval(this),
      ...args,
      zone && timeZoneOf(zone),
    );
    // Between two dates, Carbon 3 turns a custom step toward the end, as setting the end does.
    return this.getStep() && isDate(args[0]) && isDate(args[1])
      ? period.setEndDate(period.getEndDate())
      : period;
  }

  /** A period that crosses this interval in steps: between its ends if it has them, else from now. `null` is a day. */
  stepBy(step: IntervalInput | Numeric | null, unit?: UnitName | null): Member<'CarbonPeriod'> {
    const start =
      this.start() ?? dateAt(this, readDate(null, this[ORIGIN].zone ?? creationZone(), this[SETTINGS]));
    const end = this.end() ?? start.copy().add(asInterval(this));
    const period = editionOf(this)
      .family.CarbonPeriod.create(start, end)
      .setDateInterval(step ?? 'day', unit);
    return end.lt(start) && period.getDateInterval().totalMicroseconds >= 0
      ? period.invertDateInterval()
      : period;
  }
}

// An assignment goes on making a plain property, as a user's subclass may have a field of this name.
Object.defineProperty(IntervalDates.prototype, 'tzName', {
  set(this: object, value: unknown) {
    shadow(this, 'tzName', value);
  },
});
