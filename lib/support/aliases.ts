import { defineMethod } from './objects';

/** Gives methods their second names. An alias calls its method by name, so it follows an override. */
export function defineAliases<Host extends object, Method extends keyof Host>(
  prototype: Host,
  aliases: Record<Method, string>,
): void {
  for (const [method, names] of Object.entries<string>(aliases)) {
    for (const name of names.split(' ')) {
      defineMethod(prototype, name, function (...args: unknown[]) {
        return Reflect.apply(this[method as Method] as () => unknown, this, args);
      });
    }
  }
}
