// Answering calls to unknown methods.
import { quote, UnknownMethodError } from '../../support/errors';
import { NativeDate } from '../../support/native-date';
import { isClassOf } from '../../support/objects';
import type { MacroMethod, MacroSource } from './macro-source';

/** Libraries probe objects for such members, and would take a generic macro for an answer. */
const PROBED =
  /^(?:[_$@]|then$|length$|nodeType$|tagName$|asymmetricMatch$|inspect$|prototype$|to(?:JSON|BSON|Postgres|SqlString|Object)$)/;

/** A method that asks each generic macro, and then `builtIn`; `undefined` if there are none to ask. */
export function genericMethod<Self>(
  source: MacroSource<Self>,
  receiver: object,
  name: string,
  builtIn?: MacroMethod,
): MacroMethod | undefined {
  const macros = source.genericFor(receiver);
  if (!macros.length) return undefined;
  const { host } = source;
  return function (this: unknown, ...args) {
    const target = isClassOf(host.base, this) ? this : receiver;
    const self = typeof target === 'function' ? host.standIn(target) : target;
    for (const macro of macros) {
      try {
        return Reflect.apply(macro, self, [name, ...args]);
      } catch (error) {
        if (!(error instanceof UnknownMethodError)) throw error;
      }
    }
    if (builtIn) return builtIn.apply(target, args);
    throw new UnknownMethodError(
      `The method ${quote(name)} does not exist, and no generic macro answered it.`,
    );
  };
}

/**
 * Only a proxy can see a call to an unknown name. It goes beneath the lowest class, so no member meets it.
 * The result takes it away again.
 */
export function interceptUnknown<Self extends object>(
  source: MacroSource<Self>,
  serves: (Class: unknown) => boolean,
): () => void {
  const { base } = source.host;
  const undoers = [base, base.prototype].map((holder) => {
    const parent: object = Object.getPrototypeOf(holder);
    const get = (_: object, name: string | symbol, receiver: object): unknown => {
      // Behind a proxy V8 no longer tags a date as one, and equality tools then take any two for equal.
      if (name === Symbol.toStringTag && receiver instanceof NativeDate) return 'Date';
      const isUnknown = typeof name === 'string' && !(name in parent) && !PROBED.test(name);
      return isUnknown && serves(typeof receiver === 'function' ? receiver : receiver.constructor)
        ? genericMethod(source, receiver, name)
        : Reflect.get(parent, name, receiver);
    };
    // A class must keep a parent that `super()` can call; an instance must keep its `instanceof`.
    Object.setPrototypeOf(holder, new Proxy(holder === base ? parent : Object.create(parent), { get }));
    return (): void => Object.setPrototypeOf(holder, parent);
  });
  return () => undoers.forEach((undo) => undo());
}
