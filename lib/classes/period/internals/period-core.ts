import { InvalidArgumentError, quote } from '../../../support/errors';
import { isNumeric, toInteger, toIntegerIn } from '../../../support/numbers';
import { stateKey } from '../../../support/visible-state';
import type { UnitName } from '../../../values/calendar/units';
import { totalMicros } from '../../../values/duration/cascade';
import { DURATION } from '../../../values/duration/duration';
import { settled, type ZonedTime } from '../../../values/time/zoned-time';
import type { CarbonInterface } from '../../carbon/carbon';
import {
  build,
  type DateClass,
  type DateInput,
  isCarbon,
  settingsOf,
  timeOf,
} from '../../carbon/internals/date-core';
import { readDate } from '../../carbon/internals/date-input';
import { isInterval } from '../../carbon/internals/duration-input';
import { creationZone } from '../../configuration/ambient';
import { handedOn } from '../../configuration/class-defaults';
import {
  Configurable,
  CONFIGURE,
  KIND,
  type Kind,
  macroHostOf,
  SETTINGS,
} from '../../configuration/configurable';
import { editionOf } from '../../configuration/edition';
import { MacroTable } from '../../configuration/macro-table';
import type { LocalSettings } from '../../configuration/settings';
import { YIELDING_NAMES } from '../../configuration/yielding-names';
import type { CarbonInterval } from '../../interval/carbon-interval';
import { buildInterval } from '../../interval/internals/interval-core';
import { toZone } from '../../time-zone/basic-time-zone';
import type { CursorSource } from './cursor';
import { type PeriodArgument, sortArguments } from './period-arguments';
import { reservePlace } from './period-place';
import { boundFilters, IMMUTABLE, type PeriodState } from './period-state';

/** The key of a period's state. */
export const STATE: unique symbol = stateKey('_carbonState');

/** Reads a period's step, which must move. */
export function toStep(period: PeriodCore, input: unknown, unit?: UnitName | null): CarbonInterval {
  const { CarbonInterval: Interval } = editionOf(period).family;
  if (unit == null && (input == null || isNumeric(input))) {
    throw new InvalidArgumentError(`The step ${quote(input)} has no unit. Give one, as in (2, "days").`);
  }
  const interval = unit == null ? new Interval(input as string) : Interval.make(input as number, unit);
  return toMovingStep(interval);
}

function toMovingStep(interval: CarbonInterval): CarbonInterval {
  if (interval.getStep() || totalMicros(interval[DURATION]) !== 0) return interval;
  throw new InvalidArgumentError(
    'The step of a period must not be empty, or the period would never advance.',
  );
}

export function toRecurrences(value: unknown): number | null {
  if (value == null || value === Infinity) return value ?? null;
  return toIntegerIn(value, 'number of recurrences', 0, Number.MAX_SAFE_INTEGER);
}

/** The state of a period. */
export abstract class PeriodCore extends Configurable {
  static readonly [KIND]: Kind = {
    macros: new MacroTable(macroHostOf(PeriodCore, YIELDING_NAMES.period)),
    formatKey: 'periodFormat',
  };

  [STATE]: PeriodState;

  /**
   * Takes a start, an end or a number of dates, a step and options, in any order, or an ISO 8601 period.
   * The start is now and the step a day, unless given.
   * @example new CarbonPeriod('2026-02-02', '5 days', '2026-02-27')
   */
  constructor(...args: PeriodArgument[]) {
    super();
    reservePlace(this);
    const parts = sortArguments(args);
    const zone = parts.timezone === undefined ? undefined : toZone(parts.timezone);
    const read = (date?: DateInput): ZonedTime => readDate(date, zone ?? creationZone());
    const start = read(parts.start);
    const end = parts.end === undefined ? null : read(parts.end);
    const recurrences = toRecurrences(parts.recurrences);
    this[STATE] = {
      start: settled(start.inZone(zone ?? start.zone)),
      end: end && settled(end.inZone(zone ?? end.zone)),
      interval: parts.duration
        ? toMovingStep(buildInterval(editionOf(this).family.CarbonInterval, parts.duration))
        : parts.interval === undefined
          ? null
          : toStep(this, parts.interval),
      recurrences,
      options: toInteger(parts.options ?? 0, 'options'),
      filters: boundFilters(end, recurrences),
      dateClass: undefined,
      dateSettings: isCarbon(parts.start) ? handedOn(settingsOf(parts.start)) : this[SETTINGS],
      zone,
    };
  }

  /** Whether methods leave this period alone and return a changed copy. */
  isImmutable(): boolean {
    return false;
  }

  /** A copy with the same class and settings, and its own cursor. */
  copy(): this {
    return Object.assign(Reflect.construct(this.constructor, []), this);
  }

  override [CONFIGURE](settings: LocalSettings): this {
    const period = this.isImmutable() ? this.copy() : this;
    period[SETTINGS] = settings;
    return period;
  }
}

/** Gives a period new state: the period itself if it is mutable, else a copy. */
export function changeState<T extends PeriodCore>(period: T, changes: Partial<PeriodState>): T {
  const changed = period.isImmutable() ? period.copy() : period;
  for (const bound of [changes.start, changes.end]) if (bound) settled(bound);
  changed[STATE] = { ...period[STATE], ...changes };
  return changed;
}

/** Reads a date with the period's zone and clock. */
export function readBound(period: PeriodCore, date: DateInput | undefined): ZonedTime {
  const { zone, dateSettings } = period[STATE];
  return readDate(date, zone ?? creationZone(), dateSettings);
}

/** A date, a period for its start, or an interval counted from now. Text is read in the period's zone. */
export type PeriodMoment = DateInput | PeriodCore | CarbonInterval;

export function readMoment(period: PeriodCore, moment: PeriodMoment | undefined): ZonedTime {
  if (moment instanceof PeriodCore) return moment[STATE].start;
  const { start, zone = start.zone, dateSettings } = period[STATE];
  return isInterval(moment)
    ? timeOf(dateAt(period, readDate(null, zone, dateSettings)).add(moment))
    : readDate(moment, zone, dateSettings);
}

export function dateClassOf(period: PeriodCore): DateClass<CarbonInterface> {
  const { dateClass, options } = period[STATE];
  const { family } = editionOf(period);
  return dateClass ?? (options & IMMUTABLE || period.isImmutable() ? family.CarbonImmutable : family.Carbon);
}

/** A date of the period: of its class, with the start's settings and the period's locale. */
export function dateAt(period: PeriodCore, time: ZonedTime): CarbonInterface {
  const { dateSettings } = period[STATE];
  const { translator = dateSettings.translator } = period[SETTINGS];
  return build(
    dateClassOf(period),
    time,
    translator === dateSettings.translator ? dateSettings : { ...dateSettings, translator },
  );
}

export function sourceOf(period: PeriodCore): CursorSource {
  return { period, state: () => period[STATE], dateAt: (time) => dateAt(period, time) };
}
