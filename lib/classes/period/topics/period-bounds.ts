import { type Numeric, toInteger } from '../../../support/numbers';
import type { UnitName } from '../../../values/calendar/units';
import { type DateClass, type DateInput, datePrototypeOf } from '../../carbon/internals/date-core';
import type { Step } from '../../carbon/internals/date-moves';
import type { IntervalInput } from '../../carbon/internals/duration-input';
import { shiftZone } from '../../carbon/internals/wall-moves';
import { editionOf, type PeriodOf } from '../../configuration/edition';
import type { CarbonInterval } from '../../interval/carbon-interval';
import { toGivenZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import {
  boundAt,
  type BoundRounding,
  endChanges,
  mapBounds,
  startChanges,
  stepOf,
  turnedDefaults,
  withDates,
} from '../internals/bounds';
import { directionOf } from '../internals/cursor';
import { changeState, dateClassOf, PeriodCore, STATE, toRecurrences, toStep } from '../internals/period-core';
import {
  EXCLUDE_END_DATE,
  EXCLUDE_START_DATE,
  IMMUTABLE,
  RECURRENCES_FILTER,
  withBound,
} from '../internals/period-state';

/** Sets or clears flags. Without a state, nothing changes. */
function withFlag(options: number, flag: number, state: boolean | null | undefined): number {
  return state == null ? options : state ? options | flag : options & ~flag;
}

/** Carbon 3 turns a forward step around when an end is set before the start. */
function headingForEnd<T extends PeriodBounds<Date>>(period: T): T {
  const { start, end, interval } = period[STATE];
  const turns =
    editionOf(period).turnsStepToEnd &&
    end &&
    end.compare(start) < 0 &&
    !interval?.inverted &&
    directionOf(period[STATE]) > 0;
  if (!turns) return period;
  const turned = period.invertDateInterval();
  if (!interval) turnedDefaults.add(turned[STATE].interval!);
  return turned;
}

/** The start, the end, the step and the options of a period. `Instance` is the type of its dates. */
export abstract class PeriodBounds<Instance extends Date> extends PeriodCore {
  /** A copy of the start, rounded to the step if asked. */
  getStartDate(rounding?: BoundRounding): Instance {
    return boundAt(this, this[STATE].start, rounding);
  }

  /** Sets the start, and whether it is one of the dates. */
  setStartDate(date: DateInput, inclusive?: boolean | null): this {
    const options = withFlag(this[STATE].options, EXCLUDE_START_DATE, inclusive == null ? null : !inclusive);
    return changeState(this, { ...startChanges(this, date), options });
  }

  /** A copy of the end, rounded to the step if asked, or `null` if there is none. */
  getEndDate(rounding?: BoundRounding): Instance | null {
    const { end } = this[STATE];
    return end && boundAt(this, end, rounding);
  }

  /** Sets the end, and whether it may be one of the dates. `null` removes it. In `/v3`, an end before the start turns the step around. */
  setEndDate(date: DateInput, inclusive?: boolean | null): this {
    const options = withFlag(this[STATE].options, EXCLUDE_END_DATE, inclusive == null ? null : !inclusive);
    return headingForEnd(changeState(this, { ...endChanges(this, date), options }));
  }

  /** Sets the start and the end. */
  setDates(start: DateInput, end?: DateInput): this {
    return headingForEnd(withDates(this, start, end));
  }

  /** A copy of the step. */
  getDateInterval(): CarbonInterval {
    return stepOf(this);
  }

  /** Sets the step: an interval, a number and a unit, or a function. An empty step throws. */
  setDateInterval(interval: IntervalInput | Step<Instance> | Numeric, unit?: UnitName | null): this {
    return changeState(this, { interval: toStep(this, interval, unit) });
  }

  /** Goes back to a step of one day. */
  resetDateInterval(): this {
    return changeState(this, { interval: null });
  }

  /** Turns the step around. */
  invertDateInterval(): this {
    return changeState(this, { interval: this.getDateInterval().invert() });
  }

  /** The most dates that the period gives, or `null`. */
  getRecurrences(): number | null {
    return this[STATE].recurrences;
  }

  /** Sets the most dates that the period gives, counted after its filters. `null` removes the limit. */
  setRecurrences(count: number | null): this {
    const recurrences = toRecurrences(count);
    return changeState(this, {
      recurrences,
      filters: withBound(this[STATE].filters, RECURRENCES_FILTER, recurrences !== null),
    });
  }

  /** The flags, such as `CarbonPeriod.EXCLUDE_END_DATE`. `IMMUTABLE` is among them if the dates are. */
  getOptions(): number {
    return withFlag(this[STATE].options, IMMUTABLE, datePrototypeOf(dateClassOf(this)).isImmutable());
  }

  /** Replaces the flags. */
  setOptions(flags: number | null): this {
    const options = toInteger(flags ?? 0, 'options');
    const keepsClass = !((options ^ this[STATE].options) & IMMUTABLE);
    return changeState(this, { options, dateClass: keepsClass ? this[STATE].dateClass : undefined });
  }

  /** Turns flags on or off, or over if no state is given. */
  toggleOptions(flags: number, state?: boolean | null): this {
    const { options } = this[STATE];
    return this.setOptions(
      withFlag(options, toInteger(flags, 'options'), state ?? (options & flags) !== flags),
    );
  }

  /** Leaves the start out of the dates, or with `false` puts it back. */
  excludeStartDate(state = true): this {
    return this.toggleOptions(EXCLUDE_START_DATE, state);
  }

  /** Leaves the end out of the dates, or with `false` puts it back. */
  excludeEndDate(state = true): this {
    return this.toggleOptions(EXCLUDE_END_DATE, state);
  }

  /** Whether the start is left out. */
  isStartExcluded(): boolean {
    return (this[STATE].options & EXCLUDE_START_DATE) !== 0;
  }

  /** Whether the end is left out. */
  isEndExcluded(): boolean {
    return (this[STATE].options & EXCLUDE_END_DATE) !== 0;
  }

  /** Whether the start is one of the dates. */
  isStartIncluded(): boolean {
    return !this.isStartExcluded();
  }

  /** Whether the end may be one of the dates. */
  isEndIncluded(): boolean {
    return !this.isEndExcluded();
  }

  /** The class of the period's dates. */
  getDateClass(): DateClass<Instance> {
    return dateClassOf(this) as DateClass<Date> as DateClass<Instance>;
  }

  /** Makes the dates instances of `Carbon`, `CarbonImmutable` or a subclass. */
  setDateClass<Other extends Date>(dateClass: DateClass<Other>): PeriodOf<Other> {
    const options = withFlag(this[STATE].options, IMMUTABLE, datePrototypeOf(dateClass).isImmutable());
    return changeState(this, { dateClass: dateClass as never, options }) as never;
  }

  /** Moves the dates to another zone and keeps their instants. */
  setTimezone(timezone: ZoneInput): this {
    const zone = toGivenZone(timezone);
    return mapBounds(this, (time) => time.inZone(zone), { zone });
  }

  /** Moves the dates to another zone and keeps their wall times. */
  shiftTimezone(timezone: ZoneInput): this {
    return mapBounds(this, (time) => shiftZone(time, timezone, this[STATE].dateSettings), {
      zone: toGivenZone(timezone),
    });
  }
}
