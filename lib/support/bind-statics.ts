// Statics as callbacks: `texts.map(Carbon.parse)`, `const { now } = CarbonImmutable`.
import { InvalidArgumentError } from './errors';
import { defineMethod, isClassOf } from './objects';

type Static = (...args: unknown[]) => unknown;

/**
 * Further signatures for the named statics, which make an instance. A callback has no `this` from which
 * the compiler could tell its class, so these name it.
 */
export type Detached<Statics, Names, Instance> = {
  [Name in keyof Statics as Extract<Name, Names>]: Statics[Name] extends (...args: infer Args) => infer Result
    ? {
        (value: Args[0]): Instance | Extract<Result, null>;
        (...args: Args): Instance | Extract<Result, null>;
      }
    : never;
};

/** The names that the creators of all classes have in common. */
export type CreatorName = 'instance' | 'make' | `${'parse' | 'create' | 'from'}${string}`;

/** Whether these are the value, the index and the array that `map` and its kin pass. */
function isFromArrayMethod([value, index, array]: unknown[]): boolean {
  return (
    typeof index === 'number' &&
    (Array.isArray(array) || ArrayBuffer.isView(array)) &&
    Object.is((array as unknown[])[index], value)
  );
}

/**
 * Whether a static takes a number after this first argument, which an index could pass for. With `'orMeant'`,
 * a number that is not the next index is taken as it is meant, and else it is refused.
 */
export type TakesNumberSecond = (name: string, first: unknown) => boolean | 'orMeant';

/** The classes that users hold, and whose statics they may replace. Parents come first. */
const boundClasses = new Map<object, TakesNumberSecond | undefined>();

/** Every static of a class, inherited ones too. */
function staticsOf(Class: object): Map<string, PropertyDescriptor | undefined> {
  const statics = new Map<string, PropertyDescriptor | undefined>();
  for (let level = Class; Object.hasOwn(level, 'prototype'); level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) {
      if (!statics.has(name)) statics.set(name, Object.getOwnPropertyDescriptor(level, name));
    }
  }
  return statics;
}

function bindStatic(Class: object, name: string, { value, get }: PropertyDescriptor = {}): void {
  const parent: Record<string, Static> = Object.getPrototypeOf(Class);
  if (typeof (get ? parent[name] : value) !== 'function') return;
  // Looking a static up costs a fifth of making a date, so it is done only where a macro or a stub can change it.
  const canChange = get !== undefined || (boundClasses.has(parent) && value === parent[name]);
  let nextIndex = 0;
  const methodNow = (): Static => (canChange ? parent[name] : value);
  const asCallback = (self: unknown, ...args: unknown[]): unknown => {
    const isDetached = !isClassOf(Class, self);
    const [first, index] = args;
    const mayBeIndex =
      isDetached && args.length === 2 && typeof index === 'number' && boundClasses.get(Class)?.(name, first);
    if (args.length === 3 && isFromArrayMethod(args)) args.length = 1;
    // `Array.from` passes no array, so only its counting tells its index from an argument.
    else if (mayBeIndex && (index === 0 || index === nextIndex)) nextIndex = (args.pop() as number) + 1;
    else if (mayBeIndex === true)
      throw new InvalidArgumentError(`The zone ${index} could be an index. Write it like "+02:00".`);
    return methodNow().apply(isDetached ? Class : self, args);
  };
  // The usual call only passes its arguments on, so the engine makes no array of them.
  defineMethod(Class, name, function (...args: unknown[]) {
    return isClassOf(Class, this) && typeof args[2] !== 'object'
      ? methodNow().apply(this, args)
      : asCallback(this, ...args);
  });
}

/**
 * Gives a class its own copy of each static, which falls back on the class when it is called without one.
 * They are plain properties, because stubbing tools pass over accessors without a word.
 */
export function bindStatics(Class: object, takesNumberSecond?: TakesNumberSecond): void {
  boundClasses.set(Class, takesNumberSecond);
  staticsOf(Class).forEach((member, name) => bindStatic(Class, name, member));
}

/** Hands statics that a class has gained or changed down to its bound subclasses. */
export function rebindStatics(Root: object, names: readonly string[]): void {
  for (const Class of boundClasses.keys()) {
    if (Class === Root || !isClassOf(Root, Class)) continue;
    const inherited = staticsOf(Object.getPrototypeOf(Class));
    for (const name of names) bindStatic(Class, name, inherited.get(name));
  }
}
