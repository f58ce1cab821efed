import { bindStatics } from '../../support/bind-statics';
import { NativeDate } from '../../support/native-date';
import { isClassOf } from '../../support/objects';
import { ZonedTime } from '../../values/time/zoned-time';
import type { Carbon } from '../carbon/carbon';
import { isCarbon } from '../carbon/internals/date-core';
import { takesZoneSecond } from '../carbon/internals/detached-creators';
import { EDITION } from '../configuration/edition';
import { restoreDateMethods, restoreDateStatics } from './date-first-members';
import type { DropInDateConstructor } from './drop-in-types';
import { askGlobalDate } from './global-date';

/** What Date makes of these arguments, in a form that Carbon's constructor cannot read otherwise. */
function readAsDate(args: unknown[]): unknown {
  if (args.length === 0) return askGlobalDate((Global) => new Global().getTime());
  // A copy keeps the zone and the microseconds, which none of Date's methods can see.
  if (args.length === 1 && (args[0] instanceof ZonedTime || isCarbon(args[0]))) return args[0];
  return Reflect.construct(NativeDate, args).getTime();
}

/** The drop-in `Date` of an edition. */
export function dropInOver(Base: typeof Carbon): DropInDateConstructor {
  /** Makes the instances. Through `Reflect.construct` in a plain function, V8 takes twenty times as long. */
  class Instances extends Base {}

  /** A function, because a class cannot be called without `new`. */
  function DateFunction(...args: unknown[]): unknown {
    const target: unknown = new.target;
    if (!target) return askGlobalDate((Global) => Global());
    // `Reflect.construct` may name a class that has nothing to do with Carbon.
    if (!isClassOf(DateFunction, target)) return Reflect.construct(NativeDate, args, new.target);
    const value = readAsDate(args) as number;
    // Only the slow way tells Carbon's constructor whose default settings to take.
    if ((target as typeof Carbon).defaultSettings) return Reflect.construct(Base, [value], new.target);
    const date = new Instances(value);
    return target === DateFunction ? date : Object.setPrototypeOf(date, new.target.prototype);
  }

  Object.setPrototypeOf(DateFunction, Instances);
  Object.defineProperty(Instances.prototype, 'constructor', { value: DateFunction });
  Object.defineProperties(DateFunction, {
    // Libraries such as mongoose know the type of a field by its constructor's name.
    name: { value: 'Date' },
    length: { value: NativeDate.length },
    prototype: { value: Instances.prototype, writable: false },
    [EDITION]: { value: Base[EDITION] },
  });
  bindStatics(DateFunction, takesZoneSecond);
  restoreDateStatics(DateFunction);
  restoreDateMethods(DateFunction.prototype);

  return DateFunction as unknown as DropInDateConstructor;
}
