import { isNumeric } from '../../../support/numbers';
import { idsOf, stateKey } from '../../../support/visible-state';
import type { HumanOptions } from '../../../text/spans/human-options';
import { differenceSkipping } from '../../../text/spans/humanize';
import { writeExactIsoDuration } from '../../../text/spans/iso-duration';
import { durationFromArguments, type PositionalAmounts } from '../../../values/duration/amounts';
import { currentScale } from '../../../values/duration/cascade-factors';
import { addDuration, DURATION, type Duration, NO_DURATION } from '../../../values/duration/duration';
import { durationBetween } from '../../../values/duration/duration-between';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { Zone } from '../../../values/zone/zone';
import type { CarbonInterface } from '../../carbon/carbon';
import { change, settingsOf, timeOf } from '../../carbon/internals/date-core';
import type { Step } from '../../carbon/internals/date-moves';
import { type IntervalInput, isInterval } from '../../carbon/internals/duration-input';
import { toDuration } from '../../carbon/internals/interval-input';
import {
  Configurable,
  type ConfigurableClass,
  KIND,
  type Kind,
  macroHostOf,
  SETTINGS,
} from '../../configuration/configurable';
import type { Interval } from '../../configuration/edition';
import { MacroTable } from '../../configuration/macro-table';
import { rulesOf } from '../../configuration/settings';
import { YIELDING_NAMES } from '../../configuration/yielding-names';

/** What an interval knows beside its duration. */
export interface Origin {
  /** The dates that it lies between, until it is changed. */
  readonly ends?: readonly [from: ZonedTime, to: ZonedTime];
  /** What moves a date in place of the duration. */
  readonly step?: Step<never>;
  /** How its months stop in a short one. With this, the step is the package's own, and follows the duration. */
  readonly monthEnd?: false | number;
  /** The zone of its periods. */
  readonly zone?: Zone;
}

/** The key of an interval's origin. */
export const ORIGIN: unique symbol = stateKey('_carbonOrigin');

/** What each interval was made from. It is kept apart, so that equal intervals compare as deeply equal. */
export const inputs = new WeakMap<IntervalCore, unknown>();

/** What the constructor and `create` take: PHP's amounts in order, or one interval in any form, or a custom step. */
export type IntervalArguments = PositionalAmounts | [interval: IntervalInput | Step<CarbonInterface>];

/** The state of an interval. It is in plain properties, so that deep comparison and deep copies see it. */
export abstract class IntervalCore extends Configurable {
  static readonly [KIND]: Kind = {
    macros: new MacroTable(macroHostOf(IntervalCore, YIELDING_NAMES.interval)),
    formatKey: 'intervalFormat',
  };

  [DURATION]: Duration = NO_DURATION;
  [ORIGIN]: Origin = {};

  /**
   * From years, months, weeks, days, hours, minutes, seconds and microseconds, or from an interval in any form.
   * @example new CarbonInterval('P1Y2M'); new CarbonInterval({ hours: 2, minutes: 30 })
   */
  constructor(...args: IntervalArguments) {
    super();
    const [first] = args;
    if (typeof first === 'function') {
      this[ORIGIN] = { step: first };
    } else if (isInterval(first)) {
      this[DURATION] = first[DURATION];
      this[ORIGIN] = first[ORIGIN];
      this[SETTINGS] = first[SETTINGS];
    } else if (args.length > 0) {
      const isList = first == null || isNumeric(first);
      this[DURATION] = isList ? durationFromArguments(args) : toDuration(first, currentScale());
      if (!isList) inputs.set(this, first);
    }
  }
}

/** A new interval of a class. */
export function buildInterval<T extends IntervalCore>(
  Class: ConfigurableClass<T>,
  duration: Duration,
  origin: Origin = {},
): T {
  const interval = new Class();
  interval[DURATION] = duration;
  interval[ORIGIN] = origin;
  return interval;
}

/** Gives an interval a new duration. It then no longer lies between two dates. */
export function changeDuration<T extends IntervalCore>(interval: T, duration: Duration): T {
  interval[DURATION] = duration;
  const origin = interval[ORIGIN];
  if (origin.ends) interval[ORIGIN] = { ...origin, ends: undefined };
  return origin.monthEnd === undefined ? interval : clamp(interval, origin.monthEnd);
}

/** Makes an interval's months stop at the end of a short month, or go to an anchor day. */
export function clamp<T extends IntervalCore>(interval: T, monthEnd: false | number): T {
  // Who takes a step tells it the direction.
  const forward = { ...interval[DURATION], inverted: false };
  const step: Step<CarbonInterface> = (date, negated) =>
    change(date, addDuration(timeOf(date), forward, negated ? -1 : 1, rulesOf(settingsOf(date)), monthEnd));
  interval[ORIGIN] = { ...interval[ORIGIN], monthEnd, step };
  return interval;
}

/** Whether a user's function moves dates in place of the duration. */
export const hasCustomStep = ({ [ORIGIN]: origin }: IntervalCore): boolean =>
  origin.step !== undefined && origin.monthEnd === undefined;

/** Between two dates, skipping years and months tells the duration in its true number of days. */
export function durationSkipping(interval: IntervalCore, skip: HumanOptions['skip']): Duration {
  const { ends } = interval[ORIGIN];
  const duration = interval[DURATION];
  return ends && skip ? { ...differenceSkipping(...ends, skip), inverted: duration.inverted } : duration;
}

/** Text that two intervals share only if they move every date alike. */
export function keyOf(interval: IntervalCore): string {
  const { step, ends } = interval[ORIGIN];
  return writeExactIsoDuration(interval[DURATION]) + idsOf([step, ends && ends[1].ms - ends[0].ms]);
}

/** The true number of whole days, for an interval between two dates. */
export function totalDaysOf(interval: IntervalCore): number | undefined {
  const { ends } = interval[ORIGIN];
  return ends && durationBetween(...ends, false).days;
}

/** A topic's `this` with the type of the whole class, which it always is. */
export const asInterval = (interval: IntervalCore): Interval => interval as Interval;
