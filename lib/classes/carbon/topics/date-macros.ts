import { toNumber } from '../../../support/numbers';
import { JOIN } from '../../../support/topics';
import type { MacroNamed } from '../../configuration/macro-types';
import { macrosOf } from '../../configuration/mixin';
import type { GenericMacro, Macro, Mixin } from '../../configuration/settings';
import { ABILITIES, type HasAbilities } from '../internals/abilities';
import type { DateClass, DateCore } from '../internals/date-core';
import { dateMacros, macroField } from '../internals/date-macro-table';
import { DateBasics } from './date-basics';

/**
 * The methods and properties that your macros add to both date classes.
 * @example
 * declare module 'carbon-datetime' {
 *   interface CarbonMacros { isHoliday(): boolean }
 * }
 */
export interface CarbonMacros {}

/** Methods and properties of the user's own. */
export abstract class DateMacros extends DateBasics {
  static [JOIN](Class: HasAbilities & { prototype: DateCore }): void {
    Class[ABILITIES].macroField = macroField;
    dateMacros.serve(Class);
  }

  /**
   * Adds a method to every date. Called statically, its `this` is now. `getName` and `setName` also make an accessor.
   * @example Carbon.macro('isNewYear', function () { return this.format('md') === '0101'; })
   */
  static macro<T extends object, Name extends string = string, Result = unknown>(
    this: DateClass<T> & { prototype: T },
    name: Name,
    macro: MacroNamed<T, CarbonMacros, Name, Result>,
  ): void {
    dateMacros.define(this, [[name, macro]]);
  }

  /** Adds the functions of an object literal as macros, or those that the methods of a class return, as in PHP. */
  static mixin<T extends object>(this: DateClass<T> & { prototype: T }, mixin: Mixin<T>): void {
    dateMacros.define(this, macrosOf(mixin));
  }

  /** Answers calls to unknown methods. Higher priorities go first; `UnknownMethodError` passes the call on. */
  static genericMacro<T>(this: DateClass<T>, macro: GenericMacro<T>, priority = 0): void {
    dateMacros.defineGeneric(macro, toNumber(priority, 'priority'));
  }

  /** Whether a global macro has that name. */
  static hasMacro(name: string): boolean {
    return dateMacros.get(name) !== undefined;
  }

  /** The global macro of that name, or `null`. */
  static getMacro<T>(this: DateClass<T>, name: string): Macro<T> | null {
    return dateMacros.get(name) ?? null;
  }

  /** Removes all global macros, generic ones too. */
  static resetMacros(): void {
    dateMacros.reset();
  }

  /** Whether this date has a macro of that name, its own or a global one. */
  hasLocalMacro(name: string): boolean {
    return this.getLocalMacro(name) !== null;
  }

  /** This date's macro of that name, its own or a global one, or `null`. */
  getLocalMacro(name: string): Macro<this> | null {
    return dateMacros.find(this, name) ?? null;
  }
}
