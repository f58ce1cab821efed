// What exists at run time: each entry under each condition, its exports, and their members.
import { pathToFileURL } from 'node:url';
import { membersAt, SharedTable } from './shared-table.mjs';

const NATIVE = new Set([Object, Function, Date, Error].flatMap((Class) => [Class, Class.prototype]));
const EVERY_FUNCTION_HAS = ['constructor', 'prototype', 'length', 'name'];

/** A symbol counts if a user can get at it. */
function keyName(key) {
  if (typeof key === 'string') return key;
  const isPublic = Symbol.keyFor(key) !== undefined || key.description?.startsWith('Symbol.');
  return isPublic ? `[${key.description}]` : undefined;
}

/** What can be done with a member. Users store constants, so their values are part of it. */
function abilitiesOf({ get, set, value, writable }) {
  if (get || set) return [get && 'read', set && 'assign'].filter(Boolean);
  const plain = writable ? ['read', 'assign'] : ['read'];
  if (typeof value === 'function') return [...plain, 'call'];
  return /string|number|boolean/.test(typeof value) ? [...plain, `equal ${JSON.stringify(value)}`] : plain;
}

/** An object's members with those that it inherits, apart from the platform's own. */
export function membersOf(object) {
  const members = Object.create(null);
  for (let holder = object; holder && !NATIVE.has(holder); holder = Object.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      const name = keyName(key);
      const isNoise = typeof holder === 'function' ? EVERY_FUNCTION_HAS.includes(key) : key === 'constructor';
      if (name && !isNoise) members[name] ??= abilitiesOf(Object.getOwnPropertyDescriptor(holder, key));
    }
  }
  return members;
}

/** An override may go if the platform's member takes its place. */
const inheritsNatively = (object, name) =>
  [...NATIVE].some((native) => Object.hasOwn(native, name) && name in object);

async function exportedNames(file) {
  return Object.keys(await import(pathToFileURL(file))).filter((name) => name !== 'module.exports');
}

function classesOf({ entries, load }, names) {
  const exported = names
    .filter((entry) => entries[entry]?.['require.default'])
    .flatMap((entry) => Object.entries(load(entry)).map(([name, value]) => [`${entry} ${name}`, value]));
  return [['Date', Date], ['Error', Error], ...exported].filter(([, value]) => value?.prototype);
}

/** The classes that an instance counts as. `instanceof` decides, as a class may define what it means. */
function parentsOf(value, classes) {
  const instance = Object.create(value.prototype ?? null);
  return classes.filter(([, Class]) => Class !== value && instance instanceof Class).map(([name]) => name);
}

export async function recordNames(built) {
  const table = new SharedTable();
  const classes = classesOf(built, Object.keys(built.entries));
  const entries = {};
  for (const [entry, files] of Object.entries(built.entries)) {
    const module = files['require.default'] ? built.load(entry) : {};
    const exports = Object.entries(module).map(([name, value]) => [
      name,
      table.add({
        type: typeof value,
        members: table.addMembers(membersOf(Object(value))),
        instance: value.prototype && table.addMembers(membersOf(value.prototype)),
        parents: parentsOf(value, classes),
      }),
    ]);
    const modules = Object.entries(files).filter(([, file]) => file.endsWith('.mjs'));
    const imported = await Promise.all(
      modules.map(async ([key, file]) => [key, table.add(await exportedNames(file))]),
    );
    entries[entry] = {
      conditions: table.add(Object.keys(files)),
      imported: Object.fromEntries(imported),
      exports: Object.fromEntries(exports),
    };
  }
  return { entries, rows: table.rows };
}

function* memberFaults(label, released, object) {
  const members = membersOf(object);
  for (const [name, abilities] of released) {
    const lost = abilities.filter((ability) => !members[name]?.includes(ability));
    if (members[name] && lost.length) yield `${label}${name} has lost: ${lost.join(', ')}`;
    else if (!members[name] && !inheritsNatively(object, name)) yield `${label}${name} is gone`;
  }
}

export async function checkNames({ entries, rows }, built) {
  const classes = classesOf(built, Object.keys(entries));
  const faults = [];
  for (const [entry, { conditions, imported, exports }] of Object.entries(entries)) {
    const files = built.entries[entry] ?? {};
    const lost = rows[conditions].filter((condition) => !(condition in files));
    if (lost.length) faults.push(`${entry} has no file for ${lost.join(', ')}`);
    for (const [condition, place] of Object.entries(imported)) {
      if (lost.includes(condition)) continue;
      const names = await exportedNames(files[condition]);
      for (const name of rows[place])
        if (!names.includes(name)) faults.push(`${entry} ${name} is gone under ${condition}`);
    }
    for (const [name, place] of files['require.default'] ? Object.entries(exports) : []) {
      const [label, released, value] = [`${entry} ${name}`, rows[place], built.load(entry)[name]];
      if (typeof value !== released.type) {
        faults.push(`${label} is ${value === undefined ? 'gone' : `no ${released.type}`}`);
        continue;
      }
      faults.push(...memberFaults(`${label}.`, membersAt(rows, released.members), Object(value)));
      if (released.instance !== undefined)
        faults.push(...memberFaults(`${label}#`, membersAt(rows, released.instance), value.prototype ?? {}));
      const parents = parentsOf(value, classes);
      for (const parent of released.parents)
        if (!parents.includes(parent)) faults.push(`${label} no longer extends ${parent}`);
    }
  }
  return faults;
}
