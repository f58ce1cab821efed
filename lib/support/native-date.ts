/** Fake timers replace the global `Date`, and a class built on theirs would lose its methods. */
function findNativeDate(): DateConstructor {
  let prototype: object = Date.prototype;
  while (!Object.hasOwn(prototype, 'getUTCDay')) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor as DateConstructor;
}

/** The runtime's own `Date`, even when fake timers were installed before the import. */
export const NativeDate = findNativeDate();

/** Whether the value is a `Date` of this realm or another, such as an iframe or jest's sandbox. */
export function isDate(value: unknown): value is Date {
  return value instanceof NativeDate || Object.prototype.toString.call(value) === '[object Date]';
}
