import { bindStatics } from '../../support/bind-statics';
import { InvalidArgumentError, quote } from '../../support/errors';
import { toInteger } from '../../support/numbers';
import { INSPECT } from '../../support/objects';
import { toText } from '../../support/text';
import { stateKey } from '../../support/visible-state';
import { type Carbon2, CLASSES, classesOf } from '../../twins';
import { type Condition, ConditionalPeriod, matcherOf } from './conditional-period';

/** Not a `private` field, which Vue's types would drop. */
const RULES: unique symbol = stateKey('_carbonRules');

/** The classes of one edition that a collection makes. */
export interface CollectionClasses {
  ConditionalPeriod: new (rule: string) => ConditionalPeriod;
  ConditionalCollection: new (rules: Iterable<ConditionalPeriod | string>) => ConditionalCollection;
}

/** A rule of the main entry is read anew by a collection of `/v3`. */
function toRule<Edition extends Carbon2>(
  collection: ConditionalCollection<Edition>,
  rule: ConditionalPeriod | string,
): ConditionalPeriod<Edition> {
  const Rule = classesOf<CollectionClasses>(collection).ConditionalPeriod;
  const text = rule instanceof ConditionalPeriod ? rule.toString() : rule;
  return (rule instanceof Rule ? rule : new Rule(text)) as ConditionalPeriod<Edition>;
}

/**
 * Rules in order, of which the first that matches wins.
 * @example ConditionalCollection.parse('C1-5P1M,C6-7P2M').find(6)?.result.forHumans() // '2 months'
 */
export class ConditionalCollection<Edition extends Carbon2 = Carbon2> implements Iterable<
  ConditionalPeriod<Edition>
> {
  static readonly [CLASSES]: CollectionClasses = { ConditionalPeriod, ConditionalCollection };

  readonly [RULES]: ConditionalPeriod<Edition>[];

  /** Empty, or with rules or their short forms. */
  constructor(rules: Iterable<ConditionalPeriod | string> = []) {
    if (typeof rules !== 'object' || !(Symbol.iterator in Object(rules))) {
      throw new InvalidArgumentError(
        `Expected an array of rules, not ${quote(rules)}. Read text with parse().`,
      );
    }
    this[RULES] = Array.from(rules, (rule) => toRule(this, rule));
  }

  /** A collection that starts with these rules. */
  static create(...rules: (ConditionalPeriod | string)[]): ConditionalCollection {
    return new this[CLASSES].ConditionalCollection(rules);
  }

  /** From an array of rules or their short forms, which is also what JSON gives. */
  static fromArray(rules: readonly (ConditionalPeriod | string)[]): ConditionalCollection {
    // `null` is refused, where `undefined` would pass for no rules.
    return new this[CLASSES].ConditionalCollection(rules ?? null);
  }

  /** Reads short forms with commas between them, as `toString` writes them. */
  static parse(text: string): ConditionalCollection {
    return new this[CLASSES].ConditionalCollection(
      toText(text, 'list of rules').trim() ? text.split(',') : [],
    );
  }

  /** The number of rules. */
  get length(): number {
    return this[RULES].length;
  }

  /** Adds rules at the end. If one cannot be read, none is added. */
  push(...rules: (ConditionalPeriod | string)[]): this {
    this[RULES].push(...rules.map((rule) => toRule(this, rule)));
    return this;
  }

  /** The rule at a position; a negative one counts from the end. */
  at(index: number): ConditionalPeriod<Edition> | undefined {
    return this[RULES].at(toInteger(index, 'index'));
  }

  /** The first rule whose bounds include a category or a duration, or `null`. */
  find(condition: Condition | null): ConditionalPeriod<Edition> | null {
    return this[RULES].find(matcherOf(condition)) ?? null;
  }

  /** The rules, in order. */
  [Symbol.iterator](): Iterator<ConditionalPeriod<Edition>> {
    return this[RULES].values();
  }

  /** The rules in a new array. */
  toArray(): ConditionalPeriod<Edition>[] {
    return [...this[RULES]];
  }

  /** The short forms with commas between them, which `parse` reads back. */
  toString(): string {
    return this[RULES].join(',');
  }

  /** The short forms in an array, which `fromArray` reads back. */
  toJSON(): string[] {
    return this[RULES].map(String);
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} [${this[RULES].join(', ')}]`;
  }
}

bindStatics(ConditionalCollection);
