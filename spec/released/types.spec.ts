// Proves on small packages that the comparison of types finds each kind of break, and lets harmless changes pass.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scripts } from './support';

const { describeTypes, compareTypes } = scripts('describe-types', 'compare-types');

type Change = [before: string, after: string, fault?: string];

const members = (...changes: Change[]) =>
  changes.map(([before, after, fault]): Change => [`class X { ${before} }`, `class X { ${after} }`, fault]);

const BREAKS: Change[] = [
  ...members(
    ['f(): void', '', 'f: is gone'],
    ['static f(): void', 'f(): void', 'static f: is gone'],
    ['[Symbol.iterator](): Iterator<1>', '', '[Symbol.iterator]: is gone'],
    ['f(): void', 'private f', 'f: is gone'],
    ['f(): void', 'protected f(): void', 'f: is now protected'],
    ['f(): void', 'f: () => void', 'f: is no longer a method'],
    ['f(a: string | number): void', 'f(a: string): void', 'f: argument 1: number is no longer taken'],
    ['f(a: string): void', "f(a: 'x'): void", 'string is no longer taken'],
    ['f(a: Date): void', 'f(a: Day): void', 'Date is no longer taken'],
    ['f(a: readonly string[]): void', 'f(a: string[]): void', 'ReadonlyArray<string> is no longer taken'],
    ['f(a?: string): void', 'f(a: string | undefined): void', 'more are required'],
    ['f(a: 1, b?: 2): void', 'f(a: 1): void', 'argument 2: is gone'],
    ['f(...a: 1[]): void', 'f(a?: 1): void', 'argument 2: is gone'],
    ['f(...a: [1] | [2, 3]): void', 'f(...a: [1]): void', 'f: argument 1'],
    ['f(a: 1): 1; f(a: 2): 2', 'f(a: 1): 1', 'f: argument 1: 2 is no longer taken'],
    ['f(a: { b?: 1; c?: 1 }): void', 'f(a: { b?: 1 }): void', 'argument 1: c: is gone'],
    ['f(a: { b?: 1 }): void', 'f(a: { b: 1 }): void', 'b: is now required'],
    ['f(a: { b: 1 }): void', 'f(a: { b: 1; c: 1 }): void', 'c: is now required'],
    ['f(a: Record<string, 1 | 2>): void', 'f(a: Record<string, 1>): void', '[string]: 2 is no longer taken'],
    ['f(a: (b: Day) => void): void', 'f(a: (b: Date) => void): void', 'it may now be Date, not only Day'],
    ['f(a: (b: 1) => void): void', 'f(a: () => void): void', 'fewer are given'],
    ['f(a: () => 1 | 2): void', 'f(a: () => 1): void', 'result: 2 is no longer taken'],
    ['f<T extends Date>(a: T): T', 'f<T extends Day>(a: T): T', 'Date is no longer taken'],
    ['f<T extends Date>(a: T): T', 'f(a: Date): Date', 'result: it may now be Date'],
    ['f(): string', 'f(): string | null', 'f: result: it may now be null, not only string'],
    ['f(a?: 1): 1', 'f(): 2; f(a?: 1): 1', 'result with 0 arguments: it may now be 2'],
    ['static f(a?: 1): 1', 'static f: (() => 2) & ((a?: 1) => 1)', 'result with 0 arguments'],
    ['f(): string', 'f(): any', 'it may now be any'],
    ['f(): Day[]', 'f(): Date[]', 'it may now be Date'],
    ['f(): [1, 2]', 'f(): [1, 2?]', 'f: result'],
    ['f(): { a: 1 }', 'f(): { a?: 1 }', 'a: may now be missing'],
    ['f(a: unknown): a is Day', 'f(a: unknown): boolean', 'no longer a type guard'],
    ['a: 1', 'readonly a: 1', 'a: can no longer be assigned'],
    ['get a(): 1; set a(b: 1 | 2)', 'get a(): 1; set a(b: 1)', 'a: assignment: 2 is no longer taken'],
    ['constructor(a?: 1)', 'constructor(a: 1)', 'constructor: arguments: more are required'],
    ['constructor()', 'protected constructor()', 'it is now protected'],
  ),
  ['class X {}', 'abstract class X {}', 'is now abstract'],
  ['class X { readonly a: 1 }', 'class X<T extends null = null> { readonly a: 1 | T }', 'it may now be null'],
  ['class X { readonly a: 1 }', 'class X<T> { readonly a: 1 }', 'a: is gone'],
  ['class X {}', 'interface X {}', 'is no longer a value'],
  ['class X extends Day {}', 'class X extends Date { day: 1 }', 'is no longer a p Day'],
  ['class X extends Fluent {}', 'class X extends Fluent { next(): any }', 'next: result'],
  ['const X: 1', 'const XGone: 1', 'is gone'],
  ["const X: { readonly a: 'a' }", "const X: { readonly a: 'b' }", 'a: it may now be "b"'],
  ['function X(a: 1 | 2): void', 'function X(a: 1): void', '2 is no longer taken'],
  ["type X = 'a' | 'b'", "type X = 'a'", '"b" is no longer taken'],
  ['interface X { a?: 1 }', 'interface X {}', 'a: is gone'],
  ['interface X {}', 'type X = {}', 'can no longer be augmented'],
  ['interface X { next?: X; a: 1 | 2 }', 'interface X { next?: X; a: 1 }', '2 is no longer taken'],
];

const HARMLESS: Change[] = [
  ['class X { readonly a: 1 }', 'class X<T extends null = never> { readonly a: 1 | T }'],
  ...members(
    ['f(): void', 'f(a?: 1): this; g(): void'],
    ['f(a: Day): Date', 'f(renamed: Date | string): Day'],
    ["f(a: 'x'[]): string | null", "f(a: Iterable<string>): 'y'"],
    ['f(a: { b?: 1 }): { c: 1 }', 'f(a: { b?: 1 | 2; d?: 1 }): { c: 1; e: 1 }'],
    ['f(a: (b: 1) => void): void', 'f(a: (b: 1, c: 2) => void): void'],
    ['f(a: 1): void; f(a: 2, b: 3): void', 'f(...a: [2, 3] | [1] | []): void'],
    ['f(a: Date): Date', 'f<T extends Date>(a: T): T'],
    ['f<T extends Date>(a: T): T', 'f<Renamed extends object>(a: Renamed): Renamed'],
    ['readonly a: 1; private b', 'a: 1'],
    ['static f(): void', 'static f: () => void'],
    ['f(a: 1): 1', 'f(): 2; f(a: 2): 2; f(a: 1): 1'],
  ),
  ['class X { a: 1 }', 'class X extends Inner {}'],
  ["type X = 'a'", "type X = 'a' | 'b'"],
  ['interface X { next?: X }', 'interface X { next?: X; a: 1 }'],
];

const CHANGES = [...BREAKS, ...HARMLESS];
const COMMON = `export declare class Day extends Date { day: 1; #private }
  declare class Inner { a: 1 }
  declare class Fluent { next(): this }
  export {};`;

let faults: string[];

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'carbon-datetime-'));
  const [before, after] = [0, 1].map((side) => {
    const file = join(folder, `${side}.d.ts`);
    const lines = CHANGES.map(
      (change, index) => `export declare ${change[side]!.replaceAll('X', `X${index}`)};`,
    );
    writeFileSync(file, [COMMON, ...lines].join('\n'));
    return { entries: { p: { 'require.types': file, 'import.types': file } } };
  });
  const released = describeTypes(before);
  faults = compareTypes(released, describeTypes(after, released));
  rmSync(folder, { recursive: true });
});

it.each(CHANGES.map((change, index) => ({ change, index })))(
  '$change.0 becomes $change.1',
  ({ change, index }) => {
    const found = faults.filter((fault) => fault.startsWith(`p X${index}:`));
    expect(found).toEqual(change[2] ? [expect.stringContaining(change[2])] : []);
  },
);
