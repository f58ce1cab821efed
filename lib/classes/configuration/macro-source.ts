// What the three parts of the macros know of each other.
import type { GenericMacro, LocalSettings } from './settings';
import type { YieldingNames } from './yielding-names';

export type MacroMethod = (...args: unknown[]) => unknown;

/** What the macros need to know about one kind of object. */
export interface MacroHost<Self> {
  /** The class beneath all topics, whose instances may be asked for any name. */
  readonly base: { prototype: Self };
  readonly yielding: YieldingNames;
  /** The object that stands as `this` in a macro that is called statically on a class. */
  standIn(onClass: object): Self;
  /** The settings of an instance; `undefined` for anything else, such as a prototype. */
  settingsOf(value: object): LocalSettings | undefined;
  /** Throws if the instance must not be assigned to. */
  checkAssignable?(instance: Self): void;
}

/** Where macros are looked up. */
export interface MacroSource<Self> {
  readonly host: MacroHost<Self>;
  /** The macro of that name for an instance or a class: its own, else the global one. */
  find(receiver: object, name: string): MacroMethod | undefined;
  /** The generic macros to ask, in order. */
  genericFor(receiver: object): GenericMacro<unknown>[];
}
