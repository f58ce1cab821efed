// A topic is an abstract class with methods and statics, and no constructor or fields. It extends what it needs.
import { rebindStatics } from './bind-statics';
import { defineMember, defineMethod } from './objects';

export interface Topic {
  readonly prototype: object;
}

/** The key of a topic's static that is told of each class that the topic joins. */
export const JOIN: unique symbol = Symbol('join');

const NEEDS: unique symbol = Symbol('needs');

/** `Omit` would lose the type `this`, so it touches only a topic that has a name of a user's macro. */
export type Yielding<Members, Macros> = [keyof Members & keyof Macros] extends [never]
  ? Members
  : Omit<Members, keyof Macros>;

/** The instance members of the topics, less those that the user has declared macros of. */
export type MembersOf<Topics, Macros = object> = Topics extends readonly [infer First, ...infer Rest]
  ? (First extends abstract new (...args: never) => infer Members ? Yielding<Members, Macros> : never) &
      MembersOf<Rest, Macros>
  : unknown;

/** The statics of the topics. */
export type StaticsOf<Topics> = Topics extends readonly [infer First, ...infer Rest]
  ? Omit<First, 'prototype' | typeof JOIN> & StaticsOf<Rest>
  : unknown;

/** What a topic extends if it needs several. */
export function needing<Topics extends readonly Topic[]>(
  ...topics: Topics
): (abstract new () => MembersOf<Topics> & object) & StaticsOf<Topics> {
  return Object.assign(class {}, { [NEEDS]: topics }) as never;
}

const topicsOf = new WeakMap<Topic, Set<Topic>>();
const linked = new WeakSet<object>();

/** The first class to take a topic takes its very prototype, which saves copying hundreds of members on import. */
function link({ prototype }: Topic, parent: object): object {
  if (linked.has(prototype) && Object.getPrototypeOf(prototype) !== parent)
    return Object.create(parent, Object.getOwnPropertyDescriptors(prototype));
  linked.add(prototype);
  return Object.setPrototypeOf(prototype, parent);
}

/**
 * Gives a class the topics and all that they need. Each is a prototype of its own beneath that of the class,
 * as V8 calls the methods of one huge prototype slowly. Statics are copied, so `new` visits no topic.
 * A topic's module must not look a name up through its prototype: V8 would then leave those beneath it slow.
 */
export function addTopics(Class: Topic, topics: readonly Topic[]): void {
  const added = topicsOf.get(Class) ?? new Set();
  topicsOf.set(Class, added);
  const add = (topic: Topic & { [NEEDS]?: Topic[]; [JOIN]?(Class: Topic): void }): void => {
    const isInherited =
      !Object.hasOwn(topic, 'prototype') || Object.prototype.isPrototypeOf.call(topic, Class);
    if (isInherited || added.has(topic)) return;
    added.add(topic);
    if (Object.hasOwn(topic, NEEDS)) return topic[NEEDS]?.forEach(add);
    add(Object.getPrototypeOf(topic));
    Object.setPrototypeOf(Class.prototype, link(topic, Object.getPrototypeOf(Class.prototype)));
    const statics = Object.getOwnPropertyNames(topic).filter((name) => !Object.hasOwn(Class, name));
    for (const name of statics) defineMember(Class, name, Object.getOwnPropertyDescriptor(topic, name) ?? {});
    rebindStatics(Class, statics);
    if (Object.hasOwn(topic, JOIN)) topic[JOIN]?.(Class);
  };
  topics.forEach(add);
  // Each `a - b` searches the whole chain for this method anew, so it goes to the top.
  defineMethod(Class.prototype, Symbol.toPrimitive, Reflect.get(Class.prototype, Symbol.toPrimitive));
}
