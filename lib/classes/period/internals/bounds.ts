// Reading and changing a period's start, end and step.
import type { ZonedTime } from '../../../values/time/zoned-time';
import { type DateInput, isCarbon, settingsOf } from '../../carbon/internals/date-core';
import { handedOn } from '../../configuration/class-defaults';
import { editionOf } from '../../configuration/edition';
import type { CarbonInterval } from '../../interval/carbon-interval';
import { changeState, dateAt, type PeriodCore, readBound, STATE } from './period-core';
import { END_DATE_FILTER, type PeriodState, withBound } from './period-state';

/** How to round a bound to the period's step. */
export type BoundRounding = 'round' | 'floor' | 'ceil' | null;

export function startChanges(period: PeriodCore, date: DateInput): Partial<PeriodState> {
  return {
    start: readBound(period, date),
    dateSettings: isCarbon(date) ? handedOn(settingsOf(date)) : period[STATE].dateSettings,
  };
}

export function endChanges(period: PeriodCore, date: DateInput | undefined): Partial<PeriodState> {
  const end = date == null ? null : readBound(period, date);
  return { end, filters: withBound(period[STATE].filters, END_DATE_FILTER, end !== null) };
}

/** The steps that are still the default day, though an end has turned them around. */
export const turnedDefaults = new WeakSet<CarbonInterval>();

/** Sets both bounds, and leaves the step as it is. */
export function withDates<T extends PeriodCore>(period: T, start: DateInput, end?: DateInput): T {
  return changeState(period, { ...startChanges(period, start), ...endChanges(period, end) });
}

/** Changes both bounds alike. */
export function mapBounds<T extends PeriodCore>(
  period: T,
  move: (time: ZonedTime) => ZonedTime,
  more?: Partial<PeriodState>,
): T {
  const { start, end } = period[STATE];
  return changeState(period, { start: move(start), end: end && move(end), ...more });
}

/** A date of the period, rounded to its step if asked. */
export function boundAt<Instance extends Date>(
  period: PeriodCore,
  time: ZonedTime,
  rounding?: BoundRounding,
): Instance {
  const date: Date = rounding ? dateAt(period, time).round(stepOf(period), rounding) : dateAt(period, time);
  return date as Instance;
}

/** A copy of the step. */
export function stepOf(period: PeriodCore): CarbonInterval {
  return period[STATE].interval?.copy() ?? editionOf(period).family.CarbonInterval.day();
}
