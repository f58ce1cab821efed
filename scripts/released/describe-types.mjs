// Turns the declarations of a build into plain data that depends neither on its files nor on its inner names.
//
// A type is the text of a primitive or a literal, or the place of one of these rows:
//   { union } { intersection }      the parts
//   { name, args }                  an exported class, or a type of the platform
//   { variable, bound }             a type parameter, by its position
//   { items, min, rest }            a tuple, or a list of parameters
//   { members, calls, news, index } any other object
//   { same }                        another type; stands where a type refers to itself
import ts from 'typescript';
import { isDeclaration } from './built-package.mjs';
import { SharedTable } from './shared-table.mjs';

const { ElementFlags, ModifierFlags, ObjectFlags, SymbolFlags, TypeFlags } = ts;
const OPTIONS = { strict: true, lib: ['lib.es2022.d.ts'], types: [], module: ts.ModuleKind.Node16 };

const flagsOf = (declaration) => (declaration ? ts.getCombinedModifierFlags(declaration) : 0);

/** A member's name, unless only the package can reach it. */
function publicName({ name, valueDeclaration }) {
  if (flagsOf(valueDeclaration) & ModifierFlags.Private || /^(?:#|__#|prototype$)/.test(name))
    return undefined;
  return name.startsWith('__@') ? /^\[Symbol\.\w+\]$/.exec(valueDeclaration?.name.getText())?.[0] : name;
}

class Describer {
  table = new SharedTable();
  /** The public name of each exported class. */
  classes = new Map();
  #done = new Map();
  #open = new Map();

  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  type(type) {
    if (this.#done.has(type)) return this.#done.get(type);
    if (this.#open.has(type)) {
      this.#open.set(type, this.#open.get(type) ?? this.table.rows.push({}) - 1);
      return this.#open.get(type);
    }
    this.#open.set(type, undefined);
    const row = this.#row(type);
    const result = typeof row === 'object' ? this.table.add(row) : row;
    if (this.#open.get(type) !== undefined) this.table.rows[this.#open.get(type)] = { same: result };
    this.#open.delete(type);
    this.#done.set(type, result);
    return result;
  }

  /** An object by its members, whatever its name. */
  shape(type) {
    const { checker } = this;
    const members = type.getProperties().flatMap((symbol) => {
      const name = publicName(symbol);
      return name ? [[name, this.#member(symbol)]] : [];
    });
    const isCallable = ({ declaration }) => !(flagsOf(declaration) & ModifierFlags.Private);
    return {
      members: this.table.addMembers(Object.fromEntries(members)),
      calls: type.getCallSignatures().flatMap((signature) => this.#signatures(signature)),
      news: type
        .getConstructSignatures()
        .filter(isCallable)
        .flatMap((signature) => this.#signatures(signature)),
      index: Object.fromEntries(
        checker
          .getIndexInfosOfType(type)
          .map((info) => [checker.typeToString(info.keyType), this.type(info.type)]),
      ),
    };
  }

  /** The exported classes and the types of the platform that a class extends. */
  parents(type) {
    const bases = (part) =>
      part.isIntersection()
        ? part.types
        : (this.checker.getDeclaredTypeOfSymbol(part.symbol).getBaseTypes() ?? []);
    return bases(type)
      .flatMap((base) => [base.symbol, ...(base.symbol || base.isIntersection() ? this.parents(base) : [])])
      .filter(Boolean);
  }

  nameOf(symbol) {
    const isPlatforms = symbol?.flags & SymbolFlags.Interface && !this.#isOurs(symbol);
    return this.classes.get(symbol) ?? (isPlatforms ? symbol.name : undefined);
  }

  #isOurs({ declarations = [] }) {
    return declarations.every((declaration) => {
      const file = declaration.getSourceFile();
      return (
        !this.program.isSourceFileDefaultLibrary(file) && !this.program.isSourceFileFromExternalLibrary(file)
      );
    });
  }

  #all(types) {
    return types.map((type) => this.type(type));
  }

  #row(type) {
    const { checker } = this;
    if (type.isUnion()) return { union: this.#all(type.types) };
    // Functions that are intersected are one function with the overloads of all, in order.
    if (type.isIntersection() && type.types.every((part) => part.getCallSignatures().length))
      return this.shape(type);
    if (type.isIntersection()) return { intersection: this.#all(type.types) };
    if (type.isTypeParameter()) return this.#variable(type);
    if (type.flags & TypeFlags.UniqueESSymbol) return `unique symbol ${type.symbol.name}`;
    // What is computed from a type parameter counts as all that it can become.
    const bound = type.flags & TypeFlags.Instantiable && checker.getBaseConstraintOfType(type);
    if (bound && bound !== type) return this.type(bound);
    if (!(type.flags & TypeFlags.Object))
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (checker.isTupleType(type)) return this.#tuple(type);

    const name = this.nameOf(type.symbol);
    if (name && type.objectFlags & ObjectFlags.Anonymous) return { name: `typeof ${name}`, args: [] };
    if (name) {
      const count = type.target?.typeParameters?.length;
      return { name, args: count ? this.#all(checker.getTypeArguments(type).slice(0, count)) : [] };
    }
    // An inner base class stands for the exported classes on top of it.
    const isInstance = type.symbol?.flags & SymbolFlags.Class && !(type.objectFlags & ObjectFlags.Anonymous);
    const heirs = isInstance
      ? [...this.classes].filter(([heir]) =>
          this.parents(checker.getDeclaredTypeOfSymbol(heir)).includes(type.symbol),
        )
      : [];
    if (heirs.length) return { union: heirs.map(([, heir]) => this.table.add({ name: heir, args: [] })) };
    return this.shape(type);
  }

  #variable(type) {
    const constraint = type.getConstraint();
    const declaration = type.symbol.declarations[0];
    // `this` is the one type parameter that is not declared as such.
    if (!ts.isTypeParameterDeclaration(declaration)) return this.type(constraint);
    const { parent } = declaration;
    const variable = `${ts.isFunctionLike(parent) ? 'T' : 'Outer'}${parent.typeParameters?.indexOf(declaration) ?? ''}`;
    return { variable, bound: constraint ? this.type(constraint) : 'unknown' };
  }

  #tuple(type) {
    const flags = type.target.elementFlags;
    const types = this.#all(this.checker.getTypeArguments(type).slice(0, flags.length));
    const fixed = type.target.fixedLength;
    const rest = types.length > fixed ? this.table.add({ union: types.slice(fixed) }) : undefined;
    return {
      items: types.slice(0, fixed),
      min: flags.filter((flag) => flag & ElementFlags.Required).length,
      rest,
    };
  }

  #member(symbol) {
    const { checker } = this;
    const type = checker.getTypeOfSymbol(symbol);
    const flags = flagsOf(symbol.valueDeclaration);
    const setter = symbol.declarations?.find(ts.isSetAccessor);
    const isMethod =
      symbol.flags & SymbolFlags.Method || ts.getCheckFlags(symbol) & ts.CheckFlags.SyntheticMethod;
    const isReadonly =
      flags & ModifierFlags.Readonly ||
      ts.getCheckFlags(symbol) & ts.CheckFlags.Readonly ||
      (symbol.flags & SymbolFlags.GetAccessor && !setter);
    // A function that takes more could not be assigned what the old one could, and is no break.
    const isAssignable = !isReadonly && (setter || !type.getNonNullableType().getCallSignatures().length);
    return {
      type: this.type(type),
      write: isAssignable
        ? this.type(setter ? checker.getTypeAtLocation(setter.parameters[0]) : type)
        : undefined,
      optional: symbol.flags & SymbolFlags.Optional ? true : undefined,
      method: isMethod ? true : undefined,
      protected: flags & ModifierFlags.Protected ? true : undefined,
    };
  }

  /** A signature, or one for each of the tuples that its rest parameter may be. */
  #signatures(signature) {
    const { checker } = this;
    const { parameters, thisParameter, declaration } = signature;
    const types = parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
    const restType = parameters.at(-1)?.valueDeclaration?.dotDotDotToken && types.pop();
    const isRequired = ({ valueDeclaration: node }) => !node?.questionToken && !node?.dotDotDotToken;
    const min = parameters.filter(isRequired).length;
    const tails = (restType?.isUnion() ? restType.types : [restType]).map((tail) => {
      if (!tail) return { items: [], min: 0 };
      if (checker.isTupleType(tail)) return this.#tuple(tail);
      const element = checker.getApparentType(tail).getNumberIndexType();
      return { items: [], min: 0, rest: element ? this.type(element) : 'any' };
    });
    const guard = checker.getTypePredicateOfSignature(signature)?.type;
    const isProtected = flagsOf(declaration) & ModifierFlags.Protected;
    return tails.map((tail) =>
      this.table.add({
        items: [...this.#all(types), ...tail.items],
        min: min + tail.min,
        rest: tail.rest,
        self: thisParameter && this.type(checker.getTypeOfSymbol(thisParameter)),
        returns: this.type(signature.getReturnType()),
        guard: guard && this.type(guard),
        protected: isProtected ? true : undefined,
      }),
    );
  }
}

const BARE_NAMES = '/bare-names.d.ts';

/** Whether a release had a class without type parameters, so that its programs name it without arguments. */
function wasPlainClass({ rows }, place) {
  const row = (type) => (rows[type]?.same === undefined ? rows[type] : row(rows[type].same));
  const made = row(row(row(rows[place].value)?.news?.[0])?.returns);
  return rows[place].name !== undefined && made?.args?.length === 0;
}

/** A program of the entries and of one file that names each such class, which gives any new parameters their defaults. */
function programOf(entries, released) {
  const names = entries.flatMap(([entry, files]) =>
    Object.entries(released?.entries[entry] ?? {})
      .filter(([, place]) => wasPlainClass(released, place))
      .map(
        ([name]) =>
          `"${entry} ${name}": import(${JSON.stringify(files['require.types'].replace(/\.d\.([cm]?)ts$/, '.$1js'))}).${name};`,
      ),
  );
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (file) =>
    file === BARE_NAMES ? `export type Bare = { ${names.join('')} };` : readFile(file);
  const files = entries.flatMap(([, files]) => Object.values(files).filter(isDeclaration));
  return ts.createProgram([...files, BARE_NAMES], OPTIONS, host);
}

/**
 * Describes every export. Given a release's description, it covers only what that had, so that a class
 * goes by the same name in both.
 */
export function describeTypes(built, released) {
  const entries = Object.entries(built.entries).filter(
    ([entry, files]) => files['require.types'] && (!released || entry in released.entries),
  );
  const program = programOf(entries, released);
  const describer = new Describer(program);
  const { checker, table, classes } = describer;
  const resolved = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  function exportsOf(file) {
    const module = file && checker.getSymbolAtLocation(program.getSourceFile(file));
    const whole = module?.exports.get('export=');
    if (whole) return new Map([['default', resolved(whole)]]);
    return new Map(
      (module ? checker.getExportsOfModule(module) : []).map((one) => [one.name, resolved(one)]),
    );
  }

  const exported = entries.flatMap(([entry, files]) => {
    const importable = exportsOf(files['import.types']);
    return [...exportsOf(files['require.types'])]
      .filter(([name]) => importable.has(name) && (!released || name in released.entries[entry]))
      .map(([name, symbol]) => ({ entry, name, symbol, type: checker.getDeclaredTypeOfSymbol(symbol) }));
  });

  const isClass = (symbol) => symbol.flags & SymbolFlags.Class;
  for (const { entry, name, symbol, type } of exported) {
    const isNominal =
      isClass(symbol) || (symbol.flags & SymbolFlags.Interface && describer.parents(type).some(isClass));
    if (isNominal && !classes.has(symbol)) classes.set(symbol, `${entry} ${name}`);
  }

  /** A class with `any` for its type arguments. */
  function instanceOf(symbol) {
    const prototype = isClass(symbol) && checker.getTypeOfSymbol(symbol).getProperty('prototype');
    return prototype ? checker.getTypeOfSymbol(prototype) : checker.getDeclaredTypeOfSymbol(symbol);
  }

  /** The names of the exported classes or interfaces that the compiler lets a class stand in for. */
  function standInsOf(symbol, isWanted) {
    return [...classes]
      .filter(
        ([other]) => isWanted(other) && checker.isTypeAssignableTo(instanceOf(symbol), instanceOf(other)),
      )
      .map(([, name]) => name);
  }

  const bare = checker.getTypeAtLocation(program.getSourceFile(BARE_NAMES).statements[0]);
  const described = Object.fromEntries(entries.map(([entry]) => [entry, {}]));
  for (const { entry, name, symbol, type } of exported) {
    const value = symbol.flags & SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
    const named = type.typeParameters && bare.getProperty(`${entry} ${name}`);
    const row = classes.has(symbol)
      ? {
          name: classes.get(symbol),
          instance: table.add(describer.shape(named ? checker.getTypeOfSymbol(named) : type)),
          value: value && table.add(describer.shape(value)),
          abstract: symbol.declarations.some((one) => flagsOf(one) & ModifierFlags.Abstract) || undefined,
          parents: [
            ...describer.parents(type).flatMap((parent) => describer.nameOf(parent) ?? []),
            ...standInsOf(symbol, (other) => !isClass(other)),
          ],
          // A class may leave its parent if it still fits wherever that is asked for.
          fits: released && standInsOf(symbol, isClass),
        }
      : {
          type: symbol.flags & SymbolFlags.Type ? describer.type(type) : undefined,
          value: value && describer.type(value),
        };
    // Users add their macros to an interface or a class, which they cannot do to an alias.
    const mergeable = symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class) ? true : undefined;
    described[entry][name] = table.add({ ...row, mergeable });
  }
  return JSON.parse(JSON.stringify({ entries: described, rows: table.rows }));
}
