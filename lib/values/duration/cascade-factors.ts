// How many of one unit make the next, for durations, which have no calendar to ask.
import { context } from '../../support/context';
import { InvalidArgumentError, quote } from '../../support/errors';
import { MICROS_PER_DAY, toUnit, type Unit, type UnitInfo, type UnitName, UNITS } from '../calendar/units';

/** For each unit, how many of which smaller unit make it: `{ days: [8, 'hours'] }`. */
export type CascadeFactors = {
  readonly [Target in UnitName | 'dayz']?: readonly [factor: number, source: UnitName | 'dayz'];
};

/** The lengths of units under one set of factors. */
export interface Scale {
  readonly factors: CascadeFactors;
  /** The length of every unit in microseconds. Units without a factor keep their standard ratio. */
  readonly micros: Readonly<Record<Unit, number>>;
  /** The units that the factors name, on either side. Only these take part in a cascade. */
  readonly cascading: ReadonlySet<Unit>;
}

const STANDARD_FACTORS: CascadeFactors = {
  milliseconds: [1000, 'microseconds'],
  seconds: [1000, 'milliseconds'],
  minutes: [60, 'seconds'],
  hours: [60, 'minutes'],
  dayz: [24, 'hours'],
  weeks: [7, 'dayz'],
  months: [4, 'weeks'],
  years: [12, 'months'],
};

/** Reads a unit of an interval, where PHP also spells days `dayz`. */
export function toIntervalUnit(name: unknown): UnitInfo {
  return toUnit(name === 'dayz' ? 'day' : name);
}

function readFactors(factors: CascadeFactors): Map<Unit, [number, Unit]> {
  const steps = new Map<Unit, [number, Unit]>();
  for (const [name, step] of Object.entries(factors)) {
    const target = toIntervalUnit(name);
    const source = Array.isArray(step) ? toIntervalUnit(step[1]) : target;
    if (UNITS.indexOf(source) >= UNITS.indexOf(target) || !(step[0] >= 1 && step[0] < Infinity)) {
      throw new InvalidArgumentError(
        `The factor of ${quote(name)} must be a number from 1 up and a smaller unit, like [60, "seconds"].`,
      );
    }
    steps.set(target.name, [step[0], source.name]);
  }
  return steps;
}

export function scaleOf(factors: CascadeFactors): Scale {
  const given = readFactors(factors);
  const steps = new Map([...readFactors(STANDARD_FACTORS), ...given]);
  const micros = { microsecond: 1 } as Record<Unit, number>;
  for (const { name, months } of UNITS.slice(1)) {
    const [factor, source] = steps.get(name) ?? (months < 12 ? [months, 'month'] : [months / 12, 'year']);
    micros[name] = factor * micros[source];
  }
  const cascading = new Set([...given].flatMap(([target, [, source]]) => [target, source]));
  return { factors: { ...factors }, micros, cascading };
}

/** What `scaleOf` makes of the standard factors. The lite entry has no other scale, and so needs no reader. */
export const STANDARD_SCALE: Scale = {
  factors: STANDARD_FACTORS,
  micros: Object.fromEntries(
    UNITS.map(({ name, micros, days, months }) => [name, micros || (days || months * 28) * MICROS_PER_DAY]),
  ) as Scale['micros'],
  cascading: new Set(UNITS.filter(({ months }) => months < 2 || months === 12).map(({ name }) => name)),
};

declare module '../../support/context' {
  interface Context {
    scale?: Scale;
  }
}

/** The scale that `CarbonInterval.setCascadeFactors` last set. */
export const currentScale = (): Scale => context().scale ?? STANDARD_SCALE;
