import { InvalidArgumentError, quote } from '../errors';

/** A class that `cast` can make: through its static `instance` if it has one, else its constructor. */
export type Castable<Result> = (new (...args: never[]) => Result) | { instance(source: never): Result };

export function castTo<Result>(Class: Castable<Result>, source: object): Result {
  const { instance } = Object(Class);
  if (typeof instance === 'function') return instance.call(Class, source);
  if (typeof Class === 'function' && Class.prototype) return Reflect.construct(Class, [source]);
  throw new InvalidArgumentError(`Cannot cast to ${quote(Class)}. Give a class, not its name.`);
}
