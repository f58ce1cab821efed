/**
 * Rules that give an interval, with the dates and intervals of Carbon 3.
 * @module carbon-datetime/v3/conditional-period
 */
import * as base from '../extras/conditional-period';
import type { CollectionClasses } from '../extras/conditional-period/conditional-collection';
import type { RuleClasses } from '../extras/conditional-period/conditional-period';
import { bindStatics } from '../support/bind-statics';
import { type Carbon3, CLASSES, type Giving } from '../twins';
import { CarbonInterval } from '../v3';

export type { Carbon3 } from '../twins';
export { type Condition, ConditionalType } from '../extras/conditional-period';

/** An immutable rule: from a lower to an upper bound, both included, the answer is an interval. */
export class ConditionalPeriod extends base.ConditionalPeriod<Carbon3> {
  static override readonly [CLASSES]: RuleClasses = { CarbonInterval, ConditionalPeriod };
  declare static parse: Giving<typeof base.ConditionalPeriod.parse, ConditionalPeriod>;
}

/** Rules in order, of which the first that matches wins. */
export class ConditionalCollection extends base.ConditionalCollection<Carbon3> {
  static override readonly [CLASSES]: CollectionClasses = { ConditionalPeriod, ConditionalCollection };
  declare static create: Giving<typeof base.ConditionalCollection.create, ConditionalCollection>;
  declare static fromArray: Giving<typeof base.ConditionalCollection.fromArray, ConditionalCollection>;
  declare static parse: Giving<typeof base.ConditionalCollection.parse, ConditionalCollection>;
}

for (const Class of [ConditionalPeriod, ConditionalCollection]) bindStatics(Class);
