// How a further entry and its twin under /v3 share their code. Each class finds the classes that it makes under
// one static key, and their types in one type parameter. A twin is a subclass that gives both another value.
import { classOf } from './support/objects';
import type * as main from './index';
import type * as v3 from './v3';

/** The instances that the entries without `/v3` give. */
export interface Carbon2 {
  /** A mutable date. */
  Carbon: main.Carbon;
  /** An immutable date. */
  CarbonImmutable: main.CarbonImmutable;
  /** An interval. */
  CarbonInterval: main.CarbonInterval;
}

/** The instances that the entries under `/v3` give. */
export interface Carbon3 {
  /** A mutable date. */
  Carbon: v3.Carbon;
  /** An immutable date. */
  CarbonImmutable: v3.CarbonImmutable;
  /** An interval. */
  CarbonInterval: v3.CarbonInterval;
}

/** An instance type of an edition. `instanceof` narrows a type argument to `any`, which counts as Carbon 2. */
export type Made<Edition extends Carbon2, Name extends keyof Carbon2> = [Edition] extends [null]
  ? Carbon2[Name]
  : Edition[Name];

/** A function of one or two signatures, with another result. */
export type Giving<Original, Result> = Original extends {
  (...args: infer First): unknown;
  (...args: infer Second): unknown;
}
  ? { (...args: First): Result; (...args: Second): Result }
  : never;

/** The static key of the classes that a class makes. A user's subclass inherits it, and so makes the entry's. */
export const CLASSES: unique symbol = Symbol('classes');

/** The classes that an object makes. */
export const classesOf = <Classes>(instance: object): Classes =>
  classOf<{ [CLASSES]: Classes }>(instance)[CLASSES];

/** Whether a class is an entry's own, and no user's subclass. */
export const isEntryClass = (Class: object): boolean => Object.hasOwn(Class, CLASSES);
