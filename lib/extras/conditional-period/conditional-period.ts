import { type IntervalInput, isInterval } from '../../classes/carbon/internals/duration-input';
import { toDuration } from '../../classes/carbon/internals/interval-input';
import { buildInterval } from '../../classes/interval/internals/interval-core';
import { CarbonInterval } from '../../index';
import { bindStatics } from '../../support/bind-statics';
import { InvalidArgumentError, InvalidFormatError, quote } from '../../support/errors';
import { isNumeric, type Numeric, toNumber } from '../../support/numbers';
import { INSPECT } from '../../support/objects';
import { toText } from '../../support/text';
import { stateKey } from '../../support/visible-state';
import { readIsoDuration, writeExactIsoDuration } from '../../text/spans/iso-duration';
import { type Carbon2, CLASSES, classesOf, type Made } from '../../twins';
import {
  type Duration,
  hasNegativeField,
  isEmptyDuration,
  NO_DURATION,
  withSignInFlag,
} from '../../values/duration/duration';
import { compareLengths, comparerOf } from './lengths';

/** What the bounds of a rule are. The values are the first letter of the short form. */
export const ConditionalType = Object.freeze({
  /** Whole numbers, such as an employee's grade. */
  CATEGORY: 'C',
  /** Intervals, such as the length of a contract. */
  DURATION: 'D',
} as const);

/** What the bounds of a rule are. */
export type ConditionalType = (typeof ConditionalType)[keyof typeof ConditionalType];

/** What a rule is asked about: a number is a category, and an interval in any form is a duration. */
export type Condition = Numeric | IntervalInput;

type Rule = { readonly result: Duration } & (
  | { readonly type: 'C'; readonly lower: number; readonly upper: number }
  | { readonly type: 'D'; readonly lower: Duration; readonly upper: Duration }
);

/** A rule's values are in a plain property, so that deep comparison and deep copies see them. */
const RULE: unique symbol = stateKey('_carbonRule');

/** Two categories or two durations, then the result. Only its `P` tells where a duration starts. */
const SHORT_FORM = /^(?:C(\d+)-(\d+)|D(P[^P]+)(P[^P]+))(P[^P]+)$/;

function toCategory(value: unknown, what: string): number {
  const category = isNumeric(value) ? Number(value) : NaN;
  if (Number.isSafeInteger(category) && category >= 0) return category + 0;
  throw new InvalidArgumentError(
    `The ${what} of a category must be a whole number from 0, not ${quote(value)}.`,
  );
}

function toLength(value: unknown, what: string): Duration {
  if (isInterval(value) && value.getStep()) {
    throw new InvalidArgumentError(
      `The ${what} has a custom step, which a rule cannot hold. Give a plain interval.`,
    );
  }
  const duration = value === 0 ? NO_DURATION : withSignInFlag(toDuration(value));
  if (isEmptyDuration(duration)) return NO_DURATION;
  if (!duration.inverted && !hasNegativeField(duration)) return duration;
  throw new InvalidArgumentError(
    `The ${what} must not be negative, as ${writeExactIsoDuration(duration)} is.`,
  );
}

function readRule(type: unknown, lower: unknown, upper: unknown, result: unknown): Rule {
  if (type !== 'C' && type !== 'D') {
    throw new InvalidArgumentError(`${quote(type)} is not a type of rule. Use a value of ConditionalType.`);
  }
  const outcome = { result: toLength(result, 'result') };
  const rule: Rule =
    type === 'C'
      ? { type, lower: toCategory(lower, 'lower bound'), upper: toCategory(upper, 'upper bound'), ...outcome }
      : {
          type,
          lower: toLength(lower ?? 0, 'lower bound'),
          upper: toLength(upper, 'upper bound'),
          ...outcome,
        };
  if (rule.type === 'C' ? rule.lower <= rule.upper : compareLengths(rule.lower, rule.upper) <= 0) return rule;
  throw new InvalidArgumentError(
    `The lower bound of ${quote(writeRule(rule))} is above the upper. Swap them.`,
  );
}

function parseRule(text: unknown): Rule {
  const [, from, to, ...specs] = SHORT_FORM.exec(toText(text, 'rule').trim()) ?? [];
  if (specs.length === 0 || specs.some((spec) => spec && !readIsoDuration(spec))) {
    throw new InvalidFormatError(
      `Cannot read ${quote(text)} as a rule. Write it like "C1-5P1M" or "DP0DP6MP15D".`,
    );
  }
  return readRule(from ? 'C' : 'D', from ?? specs[0], to ?? specs[1], specs[2]);
}

const writeLength = (length: Duration): string =>
  isEmptyDuration(length) ? 'P0D' : writeExactIsoDuration(length);

function writeRule({ type, lower, upper, result }: Rule): string {
  const bounds = type === 'C' ? `${lower}-${upper}` : writeLength(lower) + writeLength(upper);
  return type + bounds + writeLength(result);
}

/** The classes of one edition that a rule makes. */
export interface RuleClasses {
  CarbonInterval: typeof CarbonInterval;
  ConditionalPeriod: new (rule: string) => ConditionalPeriod;
}

const intervalOf = (rule: object, length: Duration): CarbonInterval =>
  buildInterval(classesOf<RuleClasses>(rule).CarbonInterval, length);

const shown = (rule: object, bound: number | Duration): number | CarbonInterval =>
  typeof bound === 'number' ? bound : intervalOf(rule, bound);

/** Reads a condition once, and gives a test of rules against it. */
export function matcherOf(condition: Condition | null): (period: ConditionalPeriod) => boolean {
  if (isNumeric(condition)) {
    const category = toNumber(condition, 'category');
    return ({ [RULE]: rule }) => rule.type === 'C' && rule.lower <= category && category <= rule.upper;
  }
  const compare = comparerOf(condition);
  return ({ [RULE]: rule }) => rule.type === 'D' && compare(rule.lower) >= 0 && compare(rule.upper) <= 0;
}

/**
 * An immutable rule: from a lower to an upper bound, both included, the answer is an interval.
 * @example new ConditionalPeriod('C1-5P1M') // categories 1 to 5 give one month
 */
export class ConditionalPeriod<Edition extends Carbon2 = Carbon2> {
  static readonly [CLASSES]: RuleClasses = { CarbonInterval, ConditionalPeriod };

  readonly [RULE]: Rule;

  /** From the short form: `C1-5P1M` for categories, or `DP0DP6MP15D` for durations. */
  constructor(rule: string);
  /**
   * From a type, two bounds and a result. The types admit `null` because `CarbonInterval.make` may give it:
   * as the lower bound of a duration it is zero, and elsewhere it throws.
   */
  constructor(
    type: ConditionalType,
    lower: Condition | null,
    upper: Condition | null,
    result: IntervalInput | null,
  );
  constructor(first: string, ...rest: unknown[]) {
    this[RULE] = Object.freeze(
      rest.length === 0 ? parseRule(first) : readRule(first, rest[0], rest[1], rest[2]),
    );
  }

  /** Reads the short form, which is also what `toString` and JSON give. */
  static parse(text: string): ConditionalPeriod {
    return new this[CLASSES].ConditionalPeriod(text);
  }

  /** Whether the bounds are categories or durations. */
  get type(): ConditionalType {
    return this[RULE].type;
  }

  /** The lowest category, or a copy of the shortest duration. */
  get lower(): number | Made<Edition, 'CarbonInterval'> {
    return shown(this, this[RULE].lower);
  }

  /** The highest category, or a copy of the longest duration. */
  get upper(): number | Made<Edition, 'CarbonInterval'> {
    return shown(this, this[RULE].upper);
  }

  /** A copy of the interval that the rule gives. */
  get result(): Made<Edition, 'CarbonInterval'> {
    return intervalOf(this, this[RULE].result);
  }

  /** Whether a category or a duration is within the bounds. One of the other type is not. */
  matches(condition: Condition | null): boolean {
    return matcherOf(condition)(this);
  }

  /** The short form. */
  toString(): string {
    return writeRule(this[RULE]);
  }

  /** The short form. */
  toJSON(): string {
    return this.toString();
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.toString()}`;
  }
}

bindStatics(ConditionalPeriod);
