import { type Callback, toCallback } from '../../support/callback';

/** A value, or a function that is given the object and returns one. */
export type Condition<Self, Value> = Value | ((self: Self) => Value);

/** What a chain goes on with: a branch's result, or the object if the branch returns nothing or does not run. */
export type Branched<Self, Result> = Self | Exclude<Result, null | undefined | void>;

function branch<Self>(self: Self, wanted: boolean, [condition, then, otherwise]: readonly unknown[]): never {
  const value: unknown = typeof condition === 'function' ? condition(self) : condition;
  const run = toCallback(then as Callback<unknown[], unknown>);
  const fallback = otherwise == null ? undefined : toCallback(otherwise as typeof run);
  return ((Boolean(value) === wanted ? run : fallback)?.(self, value) ?? self) as never;
}

/** Laravel's conditional steps in a chain: a topic of dates, intervals and periods. */
export abstract class Conditions {
  /**
   * Calls `callback` if the condition is truthy, else `otherwise`. It gives what that returns, or this object.
   * @example date.when(isExpress, (due) => due.subDays(2))
   */
  when<Self, Value, Result = Self, Other = Self>(
    this: Self,
    condition: Condition<Self, Value>,
    callback: (self: Self, value: NonNullable<Value>) => Result,
    otherwise?: ((self: Self, value: Value) => Other) | null,
  ): Branched<Self, Result | Other> {
    return branch(this, true, [condition, callback, otherwise]);
  }

  /** The opposite of `when`: calls `callback` if the condition is falsy. */
  unless<Self, Value, Result = Self, Other = Self>(
    this: Self,
    condition: Condition<Self, Value>,
    callback: (self: Self, value: Value) => Result,
    otherwise?: ((self: Self, value: NonNullable<Value>) => Other) | null,
  ): Branched<Self, Result | Other> {
    return branch(this, false, [condition, callback, otherwise]);
  }
}
