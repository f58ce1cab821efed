import { type Cast, type Castable, castTo } from '../../../support/cast';
import { context } from '../../../support/context';
import { quote, UnknownUnitError } from '../../../support/errors';
import type { Numeric } from '../../../support/numbers';
import { INSPECT } from '../../../support/objects';
import { nameOf } from '../../../support/text';
import { idsOf } from '../../../support/visible-state';
import { formatPhp } from '../../../text/format/format-php';
import { phrasePeriod } from '../../../text/locale/phrases';
import { toUnit, type UnitName } from '../../../values/calendar/units';
import { type Rounding, roundTime } from '../../../values/time/time-rounding';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { FULL_READERS } from '../../carbon/internals/date-input';
import { type Precision, toPrecision } from '../../carbon/internals/precision';
import { defineRoundFamily } from '../../carbon/internals/round-family';
import { stringFormatOf } from '../../configuration/configurable';
import { editionOf } from '../../configuration/edition';
import { keyOf } from '../../interval/internals/interval-core';
import type { PeriodRoundingMethods } from '../generated/rounding';
import { mapBounds } from '../internals/bounds';
import { STATE } from '../internals/period-core';
import { PeriodIteration } from './period-iteration';

/** The method behind each of PHP's properties, by its name in lower case and without underscores. */
const GETTERS = new Map(
  Object.entries({
    start: 'getStartDate',
    startdate: 'getStartDate',
    end: 'getEndDate',
    enddate: 'getEndDate',
    interval: 'getDateInterval',
    dateinterval: 'getDateInterval',
    recurrences: 'getRecurrences',
    includestartdate: 'isStartIncluded',
    includeenddate: 'isEndIncluded',
    current: 'current',
    locale: 'locale',
  } as const),
);

const isMidnight = (time: ZonedTime | null): boolean => !time || time.msOfDay < 1000;

/** PHP writes whole seconds. A fraction is written where there is one, so that the text reads back whole. */
const isoTextOf = (time: ZonedTime): string =>
  formatPhp(time, time.microsecond ? 'x-m-d\\TH:i:s.uP' : 'x-m-d\\TH:i:sP');

export interface PeriodConversion<Instance extends Date> extends PeriodRoundingMethods {}

/** Copies, text and rounding. */
export abstract class PeriodConversion<Instance extends Date> extends PeriodIteration<Instance> {
  /** The same as `copy`. */
  clone(): this {
    return this.copy();
  }

  /** A copy as another class: a subclass, or any class with a static `instance` method. */
  cast<Target extends Castable>(Class: Target): Cast<Target> {
    return castTo(Class, this);
  }

  /** Reads one of PHP's properties, such as `'start'`, `'recurrences'` or `'include_end_date'`. */
  get(name: string): unknown {
    const getter = GETTERS.get(nameOf(name).replaceAll('_', '').toLowerCase());
    if (getter) return this[getter]();
    throw new UnknownUnitError(
      `${quote(name)} is not a property of a period. Use one like "start" or "recurrences".`,
    );
  }

  /** Rounds the start, the end and the step to a multiple of a unit. A step that would vanish stays as it is. */
  roundUnit(unit: UnitName, precision: Numeric = 1, rounding: Rounding = 'round'): this {
    const interval = this.getDateInterval().roundUnit(unit, precision, rounding);
    const keepsStep = interval.isEmpty() || interval.getStep();
    return mapBounds(
      this,
      (time) => roundTime(time, toUnit(unit), precision, rounding),
      keepsStep ? {} : { interval },
    );
  }

  /** Like `roundUnit`, to an interval: by default the step. */
  round(precision?: Precision | null, rounding: Rounding = 'round'): this {
    const [unit, count] = toPrecision(FULL_READERS, precision ?? this.getDateInterval());
    return this.roundUnit(unit.name, count, rounding);
  }

  /** Like `round`, but down. */
  floor(precision?: Precision | null): this {
    return this.round(precision, 'floor');
  }

  /** Like `round`, but up. */
  ceil(precision?: Precision | null): this {
    return this.round(precision, 'ceil');
  }

  /** The recurrences, start, step and end as ISO 8601, which `createFromIso` reads. It holds no options, filters or zone name. */
  toIso8601String(): string {
    const { start, end, recurrences } = this[STATE];
    const repeats = recurrences !== null && recurrences < Infinity && `R${recurrences}`;
    return [repeats, isoTextOf(start), this.getDateInterval().toJSON(), end && isoTextOf(end)]
      .filter(Boolean)
      .join('/');
  }

  /** The same as `toIso8601String`. */
  spec(): string {
    return this.toIso8601String();
  }

  /** The period in words: `'Every 1 day from 2026-02-02 to 2026-02-27'`. A `toStringFormat` formats its dates. */
  override toString(): string {
    const { start, end, recurrences } = this[STATE];
    const shared = editionOf(this).periodsUseDateFormat && context().toStringFormat;
    const format =
      stringFormatOf(this) ??
      (typeof shared === 'string' ? shared : isMidnight(start) && isMidnight(end) ? 'Y-m-d' : 'Y-m-d H:i:s');
    if (typeof format === 'function') return format(this);
    const translator = this.getLocalTranslator();
    return phrasePeriod(translator, {
      recurrences: recurrences === Infinity ? null : recurrences,
      interval: this.getDateInterval().setLocalTranslator(translator).forHumans({ join: true }),
      start: formatPhp(start, format),
      end: end && formatPhp(end, format),
    });
  }

  /** All of the dates, as PHP puts them in JSON. */
  jsonSerialize(): Instance[] {
    return this.toArray();
  }

  /** The same as `jsonSerialize`. */
  toJSON(): Instance[] {
    return this.toArray();
  }

  /** What tells this period from any other, for equality tools, which would else compare its words. */
  override valueOf(): string {
    const { start, options, filters } = this[STATE];
    const rest = [
      keyOf(this.getDateInterval()),
      start.zone.name,
      options,
      ...filters.map(([filter]) => filter),
    ];
    return idsOf([this.toIso8601String(), ...rest]);
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.toIso8601String()}`;
  }
}

defineRoundFamily(PeriodConversion.prototype);
