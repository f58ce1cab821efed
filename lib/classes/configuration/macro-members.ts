import { rebindStatics } from '../../support/bind-statics';
import { quote, UnknownUnitError } from '../../support/errors';
import { defineAccessor, isClassOf, shadow } from '../../support/objects';
import { capitalize } from '../../support/text';
import { genericMethod } from './generic-macros';
import type { MacroMethod, MacroSource } from './macro-source';

const isConstant = (name: string): boolean => /^[A-Z][A-Z\d_]+$/.test(name);

/** The members through which macros are called on one assembled class. They stand above its topics. */
export class MacroMembers<Self extends object> {
  /** Each name, and whether it hides a built-in member, and so must stay. */
  private readonly exposed = new Map<string, boolean>();

  constructor(
    readonly root: { prototype: Self },
    private readonly source: MacroSource<Self>,
  ) {}

  /** Whether a macro may have that name without harm to a member of the prototype or the class. */
  isFree(name: string, prototype: object, onClass: object = {}): boolean {
    const { members, statics } = this.source.host.yielding;
    const isMemberFree = !(name in prototype) || members.includes(name);
    const isStaticFree = !(name in onClass) || statics.includes(name) || isConstant(name);
    return this.exposed.has(name) || (isMemberFree && isStaticFree);
  }

  /** Makes a macro callable. `getFoo` and `setFoo` also give the accessor `foo`, unless that is taken. */
  expose(name: string): void {
    const property = /^[gs]et([A-Z])(.*)/.exec(name);
    for (const member of property ? [name, property[1].toLowerCase() + property[2]] : [name]) {
      if (this.exposed.has(member) || !this.isFree(member, this.root.prototype)) continue;
      const canBeStatic = this.isFree(member, {}, this.root);
      this.exposed.set(member, member in this.root.prototype || member in this.root);
      this.addMember(member);
      if (canBeStatic) this.addStatic(member);
    }
  }

  /** Removes every member that hides nothing. */
  clear(): void {
    this.exposed.forEach((hides, name) => {
      if (hides) return;
      this.exposed.delete(name);
      for (const holder of [this.root, this.root.prototype]) Reflect.deleteProperty(holder, name);
    });
  }

  /** A generic macro may answer a name that is now built in, so it is asked first. */
  private orBuiltIn(receiver: object, name: string, value: unknown): unknown {
    if (value !== undefined && typeof value !== 'function') return value;
    return genericMethod(this.source, receiver, name, value as MacroMethod | undefined) ?? value;
  }

  /** One accessor serves a name both as a method and as the property of `getName` and `setName`. */
  private addMember(name: string): void {
    const { source, root } = this;
    const topics = (): object => Object.getPrototypeOf(root.prototype);
    const find = (instance: Self, prefix = ''): MacroMethod | undefined =>
      source.find(instance, prefix ? prefix + capitalize(name) : name);
    const builtIn = (instance: Self): unknown =>
      this.orBuiltIn(instance, name, name in topics() ? Reflect.get(topics(), name, instance) : undefined);
    defineAccessor(
      root.prototype,
      name,
      function () {
        const getter = find(this, 'get');
        return find(this) ?? (getter ? getter.call(this) : builtIn(this));
      },
      function (value: unknown) {
        const setter = find(this, 'set');
        if (!setter && !find(this, 'get')) {
          if (find(this) || !Reflect.set(topics(), name, value, this)) shadow(this, name, value);
          return;
        }
        source.host.checkAssignable?.(this);
        if (!setter)
          throw new UnknownUnitError(
            `${quote(name)} can only be read. Add a macro set${capitalize(name)} to assign it.`,
          );
        setter.call(this, value);
      },
    );
  }

  private addStatic(name: string): void {
    const { source, root } = this;
    const original: unknown = name in root ? Reflect.get(root, name) : undefined;
    const builtIn = (onClass: object): unknown => this.orBuiltIn(onClass, name, original);
    const read = (onClass: object): unknown => {
      const macro = source.find(onClass, name);
      if (!macro) return builtIn(onClass);
      return function (this: unknown, ...args: unknown[]) {
        return macro.apply(source.host.standIn(isClassOf(root, this) ? this : onClass), args);
      };
    };
    defineAccessor<object>(
      root,
      name,
      function () {
        return read(this);
      },
      function (value: unknown) {
        shadow(this, name, value);
      },
    );
    if (typeof original === 'function') rebindStatics(root, [name]);
  }
}
