import { InvalidArgumentError, quote } from '../../support/errors';
import { isClassOf } from '../../support/objects';
import { interceptUnknown } from './generic-macros';
import { MacroMembers } from './macro-members';
import type { MacroHost, MacroMethod, MacroSource } from './macro-source';
import type { GenericMacro, LocalSettings } from './settings';

function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function')
    throw new InvalidArgumentError(`The macro ${quote(name)} must be a function, not ${quote(value)}.`);
}

/** The macros of one kind of object. Nothing is added to its classes until a macro is defined. */
export class MacroTable<Self extends object> implements MacroSource<Self> {
  private readonly macros = new Map<string, MacroMethod>();
  private generic: { macro: GenericMacro<unknown>; priority: number }[] = [];
  /** What the settings of some instance rely on, and so outlasts a reset. */
  private readonly localNames = new Set<string>();
  private hasLocalGeneric = false;
  private readonly served: MacroMembers<Self>[] = [];
  private stopIntercepting?: () => void;

  constructor(readonly host: MacroHost<Self>) {}

  /** Gives the macros, those to come too, to an assembled class and its subclasses. */
  serve(root: { prototype: Self }): void {
    this.served.push(new MacroMembers(root, this));
    this.expose([...this.macros.keys(), ...this.localNames]);
    if (this.stopIntercepting) this.intercept();
  }

  /** The global macro of that name. */
  get(name: string): MacroMethod | undefined {
    return this.macros.get(name);
  }

  find(receiver: object, name: string): MacroMethod | undefined {
    const own = this.host.settingsOf(receiver)?.macros;
    return (own && Object.hasOwn(own, name) ? own[name] : this.macros.get(name)) as MacroMethod | undefined;
  }

  genericFor(receiver: object): GenericMacro<unknown>[] {
    return [
      ...(this.host.settingsOf(receiver)?.genericMacros ?? []),
      ...this.generic.map(({ macro }) => macro),
    ];
  }

  /** Defines all of the macros or none. `onClass` is the class that was asked, whose members must survive. */
  define(onClass: { prototype: object }, macros: readonly (readonly [string, unknown])[]): void {
    for (const [name, macro] of macros) this.check(name, macro, onClass.prototype, onClass);
    for (const [name, macro] of macros) this.macros.set(name, macro as MacroMethod);
    this.expose(macros.map(([name]) => name));
  }

  defineGeneric(macro: GenericMacro<unknown>, priority: number): void {
    checkFunction(macro, 'generic');
    this.generic = [...this.generic, { macro, priority }].sort((a, b) => b.priority - a.priority);
    this.intercept();
  }

  /** Makes the macros in an instance's new settings callable. */
  admit(prototype: object, { macros = {}, genericMacros }: LocalSettings): void {
    for (const [name, macro] of Object.entries(macros)) this.check(name, macro, prototype);
    for (const macro of genericMacros ?? []) checkFunction(macro, 'generic');
    for (const name of Object.keys(macros)) this.localNames.add(name);
    this.expose(Object.keys(macros));
    if (!genericMacros || this.hasLocalGeneric) return;
    this.hasLocalGeneric = true;
    this.intercept();
  }

  /** Removes the global macros. */
  reset(): void {
    this.macros.clear();
    this.generic = [];
    for (const members of this.served) members.clear();
    this.expose([...this.localNames]);
    if (this.hasLocalGeneric) return;
    this.stopIntercepting?.();
    this.stopIntercepting = undefined;
  }

  private membersOf(Class: unknown): MacroMembers<Self> | undefined {
    return this.served.find(({ root }) => isClassOf(root, Class));
  }

  private check(name: string, macro: unknown, prototype: object, onClass?: object): void {
    checkFunction(macro, name);
    const members = this.membersOf(prototype.constructor) ?? this.served[0];
    if (typeof name === 'string' && members.isFree(name, prototype, onClass)) return;
    throw new InvalidArgumentError(
      `A macro cannot be named ${quote(name)}, like a built-in member. Choose another name.`,
    );
  }

  private expose(names: readonly string[]): void {
    for (const members of this.served) for (const name of names) members.expose(name);
  }

  private intercept(): void {
    const { members, statics } = this.host.yielding;
    this.expose([...members, ...statics]);
    this.stopIntercepting ??= interceptUnknown(this, (Class) => this.membersOf(Class) !== undefined);
  }
}
