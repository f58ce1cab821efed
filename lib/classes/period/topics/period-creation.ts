import { InvalidArgumentError, quote } from '../../../support/errors';
import type { Numeric } from '../../../support/numbers';
import { isPlainObject } from '../../../support/objects';
import { readIsoPeriod } from '../../../text/spans/iso-period';
import { OverflowMode } from '../../../values/calendar/calendar-enums';
import { MONTH, QUARTER, type UnitInfo, YEAR } from '../../../values/calendar/units';
import { toMonthEnd } from '../../../values/time/time-shift';
import type { DateInput } from '../../carbon/internals/date-core';
import { type ConfigurableClass, construct, SETTINGS } from '../../configuration/configurable';
import { EDITION } from '../../configuration/edition';
import { clampedInterval } from '../../interval/internals/clamped-interval';
import { withDates } from '../internals/bounds';
import { END_MAX_ATTEMPTS, NEXT_MAX_ATTEMPTS } from '../internals/cursor';
import type { PeriodArgument } from '../internals/period-arguments';
import { PeriodCore, STATE } from '../internals/period-core';
import { PeriodBounds } from './period-bounds';
import * as state from '../internals/period-state';

/** The named arguments of `monthly`, `quarterly` and `yearly`. */
export interface CalendarPeriodOptions {
  /** The first date; by default now. */
  start?: DateInput;
  /** The latest date. */
  end?: DateInput;
  /** The most dates to give. */
  recurrences?: number | null;
  /** The day of the month that the later dates land on; by default the start's. */
  anchorDay?: Numeric | null;
  /** What happens in short months. The default, `AnchorDay`, never drifts. */
  mode?: OverflowMode;
  /** Flags such as `CarbonPeriod.EXCLUDE_START_DATE`. */
  options?: number | null;
}

/** PHP's positional arguments, or one object with their names. */
export type CalendarPeriodArguments =
  | [
      start?: DateInput,
      end?: DateInput,
      recurrences?: number | null,
      anchorDay?: Numeric | null,
      mode?: OverflowMode,
      options?: number | null,
    ]
  | [options: CalendarPeriodOptions];

type AnyPeriod = PeriodBounds<Date>;

function copyAs<T extends AnyPeriod>(Class: ConfigurableClass<T>, period: PeriodCore): T {
  const copy = new Class();
  copy[STATE] = period[STATE];
  copy[SETTINGS] = period[SETTINGS];
  return copy;
}

function fromIso<T extends AnyPeriod>(Class: ConfigurableClass<T>, iso: string, options?: number | null): T {
  const { start, interval, end, recurrences } = readIsoPeriod(iso);
  const period = withDates(construct(Class, [interval]), start ?? null, end).setRecurrences(
    recurrences ?? null,
  );
  return options ? period.toggleOptions(options, true) : period;
}

function everyCalendarUnit<T extends AnyPeriod>(
  Class: ConfigurableClass<T>,
  unit: UnitInfo,
  args: CalendarPeriodArguments,
): T {
  const [first, ...rest] = args;
  const { start, end, recurrences, anchorDay, mode, options }: CalendarPeriodOptions = isPlainObject(first)
    ? first
    : {
        start: first as DateInput,
        end: rest[0],
        recurrences: rest[1],
        anchorDay: rest[2],
        mode: rest[3],
        options: rest[4],
      };
  const period = withDates(new Class(), start ?? null, end)
    .setRecurrences(recurrences ?? null)
    .toggleOptions(options ?? 0, true);
  const isAnchored = (mode ?? OverflowMode.AnchorDay) === OverflowMode.AnchorDay;
  const day = anchorDay ?? (isAnchored ? period[STATE].start.day : null);
  const monthEnd = toMonthEnd(mode, day, false);
  if (monthEnd === true) return period.setDateInterval(unit.name);
  return period.setDateInterval(
    clampedInterval(Class[EDITION].family.CarbonInterval, unit, monthEnd || undefined),
  );
}

/** The constants of periods, and the ways to make one. Called on a subclass, they make an instance of it. */
export abstract class PeriodCreation<Instance extends Date> extends PeriodBounds<Instance> {
  /** An option: the start is not one of the dates. */
  static readonly EXCLUDE_START_DATE = state.EXCLUDE_START_DATE;
  /** An option of PHP's `DatePeriod`. It changes nothing, as the end is included by default. */
  static readonly INCLUDE_END_DATE = 2;
  /** An option: the dates are `CarbonImmutable`. */
  static readonly IMMUTABLE = state.IMMUTABLE;
  /** An option: the end is not one of the dates. */
  static readonly EXCLUDE_END_DATE = state.EXCLUDE_END_DATE;
  /** A filter returns it to end the iteration. */
  static readonly END_ITERATION: typeof state.END_ITERATION = state.END_ITERATION;
  /** Stands for the end date in the filter stack. */
  static readonly END_DATE_FILTER: typeof state.END_DATE_FILTER = state.END_DATE_FILTER;
  /** Stands for the number of recurrences in the filter stack. */
  static readonly RECURRENCES_FILTER: typeof state.RECURRENCES_FILTER = state.RECURRENCES_FILTER;
  /** The most dates in a row that the filters may refuse. */
  static readonly NEXT_MAX_ATTEMPTS = NEXT_MAX_ATTEMPTS;
  /** The most steps that may lead away from the end date. */
  static readonly END_MAX_ATTEMPTS = END_MAX_ATTEMPTS;

  /**
   * The same as the constructor.
   * @example CarbonPeriod.create('2026-02-02', '5 days', '2026-02-27')
   */
  static create<T extends AnyPeriod>(this: ConfigurableClass<T>, ...args: PeriodArgument[]): T {
    return construct(this, args);
  }

  /** Like `create`, with the arguments in an array. */
  static createFromArray<T extends AnyPeriod>(
    this: ConfigurableClass<T>,
    args: readonly PeriodArgument[],
  ): T {
    if (Array.isArray(args)) return construct(this, args);
    throw new InvalidArgumentError(`The arguments must be an array, not ${quote(args)}.`);
  }

  /**
   * Reads an ISO 8601 period. Its duration is the step, and `R` counts the dates.
   * @example CarbonPeriod.createFromIso('R6/2026-02-02T09:00:00Z/P14D')
   */
  static createFromIso<T extends AnyPeriod>(
    this: ConfigurableClass<T>,
    iso: string,
    options?: number | null,
  ): T {
    return fromIso(this, iso, options);
  }

  /** The same as `createFromIso`. */
  static createFromISO8601String<T extends AnyPeriod>(
    this: ConfigurableClass<T>,
    iso: string,
    options?: number | null,
  ): T {
    return fromIso(this, iso, options);
  }

  /** A copy of a period as this class. */
  static instance<T extends AnyPeriod>(this: ConfigurableClass<T>, period: PeriodCore): T {
    if (period instanceof PeriodCore) return copyAs(this, period);
    throw new InvalidArgumentError(`Expected a period, not ${quote(period)}. Use create() for its parts.`);
  }

  /** A copy of a period, or a period from one argument of `create`. */
  static make<T extends AnyPeriod>(this: ConfigurableClass<T>, value: PeriodCore | PeriodArgument): T {
    return value instanceof PeriodCore ? copyAs(this, value) : construct(this, [value]);
  }

  /**
   * A date in every month, without drift: January 31, February 28, March 31.
   * @example CarbonPeriod.monthly({ start: '2025-01-31', recurrences: 12 })
   */
  static monthly<T extends AnyPeriod>(this: ConfigurableClass<T>, ...args: CalendarPeriodArguments): T {
    return everyCalendarUnit(this, MONTH, args);
  }

  /** A date in every third month, without drift. */
  static quarterly<T extends AnyPeriod>(this: ConfigurableClass<T>, ...args: CalendarPeriodArguments): T {
    return everyCalendarUnit(this, QUARTER, args);
  }

  /** A date in every year, which comes back to February 29 in leap years. */
  static yearly<T extends AnyPeriod>(this: ConfigurableClass<T>, ...args: CalendarPeriodArguments): T {
    return everyCalendarUnit(this, YEAR, args);
  }
}
