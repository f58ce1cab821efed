// Reading and rewriting expressions, with no help from types.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;
type Source = Readonly<TSESLint.SourceCode>;

/** Syntax that leaves the value inside it as it is. */
const WRAPPER = /^(?:ChainExpression|TS(?:NonNull|As|Satisfies)Expression|TSTypeAssertion)$/;

/** The expression inside any casts, `!` and optional chain. */
export function unwrapped(node: Node): Node {
  return WRAPPER.test(node.type) ? unwrapped((node as TSESTree.ChainExpression).expression) : node;
}

/** The expression with the casts, `!` and optional chain around it. */
export function wrapped(node: Node): Node {
  return WRAPPER.test(node.parent!.type) ? wrapped(node.parent!) : node;
}

/** The values that an expression may stand for: both of `a ? b : c`, and of `a ?? b`. */
export function choicesOf(expression: Node, open = unwrapped): Node[] {
  const node = open(expression);
  const parts =
    node.type === 'ConditionalExpression'
      ? [node.consequent, node.alternate]
      : node.type === 'LogicalExpression' && [...(node.operator === '&&' ? [] : [node.left]), node.right];
  return parts ? parts.flatMap((part) => choicesOf(part, open)) : [node];
}

/** The name in `a.name` or `a['name']`; empty if it is computed. */
export function memberName({ computed, property }: TSESTree.MemberExpression): string {
  if (!computed) return property.type === 'Identifier' ? property.name : '';
  return property.type === 'Literal' ? String(property.value) : '';
}

/** What `a.b()` reads before it calls. */
export function calledMember(node: Node): TSESTree.MemberExpression | undefined {
  const callee = node.type === 'CallExpression' ? unwrapped(node.callee) : undefined;
  return callee?.type === 'MemberExpression' ? callee : undefined;
}

/** The variable of a name, if it is declared in this file. */
export function variableOf(name: TSESTree.Identifier, source: Source): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(name); scope; scope = scope.upper) {
    const variable = scope.set.get(name.name);
    if (variable) return variable;
  }
  return undefined;
}

/** The declaration of a name, if it is in this file. */
export function definitionOf(
  name: TSESTree.Identifier,
  source: Source,
): TSESLint.Scope.Definition | undefined {
  return variableOf(name, source)?.defs[0];
}

/** The expression itself, or for the name of a `const` the expression that it stands for. */
export function originOf(expression: Node, source: Source): Node {
  const node = unwrapped(expression);
  const declarator = node.type === 'Identifier' ? definitionOf(node, source)?.node : undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.parent.kind !== 'const') return node;
  // Only what comes earlier is followed, so that constants which name each other cannot loop.
  const { id, init } = declarator;
  return id.type === 'Identifier' && init && init.range[1] <= node.range[0] ? originOf(init, source) : node;
}

const PRIMARY = /^(?:Identifier|Literal|ThisExpression|(?:Member|Call|Chain|TSNonNull)Expression)$/;

/** The text of an expression, safe to put before a dot or an operator. */
export function operandText(node: Node, source: Source): string {
  const text = source.getText(node);
  const isPrimary = PRIMARY.test(node.type) || (node.type === 'NewExpression' && text.endsWith(')'));
  return isPrimary ? text : `(${text})`;
}

/** The key that the value of `{ name }` needs before it can become another expression. */
export function shorthandKey(value: Node, source: Source): string {
  return value.parent?.type === 'Property' && value.parent.shorthand ? `${source.getText(value)}: ` : '';
}

/** Gives `a.name` or `a['name']` another name. */
export function renameMember(
  fixer: TSESLint.RuleFixer,
  member: TSESTree.MemberExpression,
  name: string,
): TSESLint.RuleFix {
  return fixer.replaceText(member.property, member.computed ? `'${name}'` : name);
}

/** A string literal, in the quotes of the one that it replaces. */
export function quoted(text: string, quote: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  if (quote === '"') return `"${escaped}"`;
  const special = quote === '`' ? /`|\$\{/g : /'/g;
  return quote + escaped.replaceAll('\\"', '"').replace(special, '\\$&') + quote;
}
