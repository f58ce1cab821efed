/** Whether the value is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

let lastHost: unknown;

/**
 * V8 copies an object's whole layout for each member that is added, which made the unit families a
 * third of the import time. Deleting a member switches it to a hash table, until its first use.
 */
export function defineMember(host: object, name: PropertyKey, member: PropertyDescriptor): void {
  if (host !== lastHost) {
    const placeholders = [Symbol(), Symbol()];
    for (const key of placeholders) Reflect.defineProperty(host, key, { configurable: true });
    for (const key of placeholders) Reflect.deleteProperty(host, key);
    lastHost = host;
  }
  Object.defineProperty(host, name, member);
}

/** Adds a method as `class` syntax would: writable, and hidden from `for…in`. */
export function defineMethod<Host extends object>(
  host: Host,
  name: PropertyKey,
  method: (this: Host, ...args: never[]) => unknown,
): void {
  defineMember(host, name, { value: method, writable: true, configurable: true });
}

/** Adds a static to an abstract class. Its `this` is the concrete class that it is called on. */
export function defineStatic<Instance>(
  Class: { prototype: Instance },
  name: string,
  method: (this: new () => Instance, ...args: never[]) => unknown,
): void {
  defineMethod(Class as new () => Instance, name, method);
}

/** The class of an object, which TypeScript knows only as `Function`. */
export function classOf<Class>(instance: object): Class {
  return instance.constructor as Class;
}

/** Adds an accessor as `class` syntax would. */
export function defineAccessor<Host extends object>(
  host: Host,
  name: string,
  get: (this: Host) => unknown,
  set?: (this: Host, value: never) => void,
): void {
  defineMember(host, name, { get, set, configurable: true });
}

/** The key under which Node's `console.log` looks for a description. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Whether the value is that class or a subclass of it. */
export function isClassOf(Class: object, value: unknown): value is object {
  return (
    value === Class || (typeof value === 'function' && Object.prototype.isPrototypeOf.call(Class, value))
  );
}

/** What a plain assignment would have done, had the name not been an accessor. */
export function shadow(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}
