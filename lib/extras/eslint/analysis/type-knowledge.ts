// What the type checker says about an expression, in this package's terms. Names in the user's code play no part.
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { memberName } from './syntax';

/** Each kind of value by a public member that none of the later kinds has. */
const KINDS = [
  ['day', 'toCarbon'],
  ['range', 'intersection'],
  ['period', 'getStartDate'],
  ['date', 'toDateTimeString'],
  ['interval', 'totalSeconds'],
  ['factory', 'createFromFormat'],
] as const;

export type Kind = (typeof KINDS)[number][0];

/** Every entry with dates has this file, so it shows where the package lies, under whatever name or link. */
const LANDMARK = /values\/time\/zoned-time\.(?:d\.)?ts$/;

const rootsByProgram = new WeakMap<ts.Program, string[]>();

function packageRootsIn(program: ts.Program): string[] {
  const roots =
    rootsByProgram.get(program) ??
    program
      .getSourceFiles()
      .filter(({ fileName }) => LANDMARK.test(fileName))
      .map(({ fileName }) => fileName.replace(LANDMARK, ''));
  rootsByProgram.set(program, roots);
  return roots;
}

/** The name of the class or interface that holds a member's declaration. */
export function ownerName(declaration: ts.Declaration): string | undefined {
  return (declaration.parent as ts.ClassDeclaration).name?.text;
}

/** A member that this package declares, as some expression reads it. */
export interface OwnMember {
  readonly name: string;
  readonly kind: Kind;
}

/** The questions that the rules ask about one file. */
export class TypeKnowledge {
  readonly checker: ts.TypeChecker;
  private readonly roots: readonly string[];

  constructor(private readonly services: ParserServicesWithTypeInformation) {
    this.checker = services.program.getTypeChecker();
    this.roots = packageRootsIn(services.program);
  }

  /** Whether the program uses the package at all. */
  get hasPackage(): boolean {
    return this.roots.length > 0;
  }

  /** The types that a value may have, without `null` and `undefined`. */
  typesOf(node: TSESTree.Node): ts.Type[] {
    return this.alternatives(this.services.getTypeAtLocation(node));
  }

  /** The types that the place of an expression asks for, such as those of a parameter. */
  expectedOf(node: TSESTree.Node): ts.Type[] {
    const type = this.checker.getContextualType(
      this.services.esTreeNodeToTSNodeMap.get(node) as ts.Expression,
    );
    return type ? this.alternatives(type) : [];
  }

  mayBeNullish(node: TSESTree.Node): boolean {
    const type = this.services.getTypeAtLocation(node);
    const bound = this.checker.getBaseConstraintOfType(type) ?? type;
    return bound.isUnion() && bound.getNonNullableType() !== bound;
  }

  /** Whether the value has a type, and each type that it may have passes the test. */
  always(node: TSESTree.Node, test: (type: ts.Type) => boolean): boolean {
    const types = this.typesOf(node);
    return types.length > 0 && types.every(test);
  }

  /** Which of the package's values a type is, be it a subclass, an interface or an intersection. */
  kindOf(type: ts.Type): Kind | undefined {
    if (type.getConstructSignatures().length > 0) return undefined;
    // A macro may have the name of another kind's mark.
    const marked = KINDS.filter(([, mark]) => type.getProperty(mark));
    const found = marked.find(([, mark]) => this.isOwn(type.getProperty(mark)!)) ?? marked[0];
    return found && type.getProperties().some((member) => this.isOwn(member)) ? found[0] : undefined;
  }

  isFunction(node: TSESTree.Node): boolean {
    return this.always(node, (type) => type.getCallSignatures().length > 0);
  }

  /** Whether a type says nothing about its values. */
  takesAnything(type: ts.Type): boolean {
    return /^(?:any|unknown|\{\}|object)$/.test(this.checker.typeToString(type));
  }

  /** Whether a type is `Date` or extends it. */
  isDate(type: ts.Type): boolean {
    return ['getTime', 'getUTCFullYear'].every((name) => type.getProperty(name));
  }

  /** Whether a type is the `Date` of the drop-in entry, or extends it. */
  isDropIn(type: ts.Type): boolean {
    return this.ownDeclarationsIn(type).some((found) => this.pathInPackage(found)!.includes('drop-in'));
  }

  /** Whether a type's methods surely leave it alone. `CarbonInterface` may be either. */
  isImmutable(type: ts.Type): boolean {
    const kind = this.kindOf(type);
    if (kind !== 'date' && kind !== 'period') return kind === 'day' || kind === 'range';
    return this.ownDeclarationsIn(type).some((found) => /Immutable$/.test(`${ownerName(found)}`));
  }

  /** The declarations of the member that is read, one or more for each type of the object. */
  declarationsOf(node: TSESTree.MemberExpression): ts.Declaration[] {
    const name = memberName(node);
    const found = this.typesOf(node.object).map((type) => type.getProperty(name)?.declarations);
    return found.includes(undefined) ? [] : found.flatMap((declarations) => declarations!);
  }

  /** The member that a node reads, if it is the package's own: neither a macro nor a subclass's override. */
  ownMember(node: TSESTree.Node): OwnMember | undefined {
    if (node.type !== 'MemberExpression') return undefined;
    const paths = this.declarationsOf(node).map((declaration) => this.pathInPackage(declaration));
    if (paths.length === 0 || paths.includes(undefined)) return undefined;
    const [owner] = this.typesOf(node.object);
    const kind = this.kindOf(owner.getConstructSignatures()[0]?.getReturnType() ?? owner);
    return kind && { name: memberName(node), kind };
  }

  /** The declaration of the overload that a call reaches. */
  calledBy(call: TSESTree.CallExpression | TSESTree.NewExpression): ts.Declaration | undefined {
    return this.checker.getResolvedSignature(this.services.esTreeNodeToTSNodeMap.get(call))?.declaration;
  }

  /** The types of a parameter as it is declared, which for a type parameter are those of its bound. */
  declaredFor(call: TSESTree.CallExpression | TSESTree.NewExpression, position: number): ts.Type[] {
    const parameter = (this.calledBy(call) as ts.SignatureDeclaration | undefined)?.parameters?.filter(
      ({ name }) => name.getText() !== 'this',
    )[position];
    return parameter && !parameter.dotDotDotToken
      ? this.alternatives(this.checker.getTypeAtLocation(parameter))
      : [];
  }

  /** The file of a declaration from the root of the package's types; `undefined` for anyone else's. */
  pathInPackage(declaration: ts.Declaration): string | undefined {
    const { fileName } = declaration.getSourceFile();
    const root = this.roots.find((candidate) => fileName.startsWith(candidate));
    return root && fileName.slice(root.length);
  }

  /** Whether TypeScript's own library holds a declaration. */
  isBuiltIn(declaration: ts.Declaration): boolean {
    return this.services.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  private isOwn({ declarations = [] }: ts.Symbol): boolean {
    return declarations.some((found) => this.pathInPackage(found));
  }

  private ownDeclarationsIn(type: ts.Type): ts.Declaration[] {
    return type
      .getProperties()
      .flatMap(({ declarations = [] }) => declarations.filter((found) => this.pathInPackage(found)));
  }

  /** The members of a union, or of a type parameter's bound, without `null` and `undefined`. */
  alternatives(type: ts.Type): ts.Type[] {
    const present = (this.checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
    return present.isUnion() ? present.types : [present];
  }
}
