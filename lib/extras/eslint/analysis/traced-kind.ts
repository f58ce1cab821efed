// Which of the package's values an expression is, where no types tell: it is followed back to an import.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calledMember, definitionOf, memberName, unwrapped, variableOf } from './syntax';
import type { Kind } from './type-knowledge';

type Node = TSESTree.Node;
type Source = Readonly<TSESLint.SourceCode>;

const CLASSES: readonly (readonly [RegExp, Kind])[] = [
  [/^(?:Carbon(?:Immutable)?|Date)$/, 'date'],
  [/^CarbonInterval$/, 'interval'],
  [/^CarbonPeriod(?:Immutable)?$/, 'period'],
];

const CREATOR = /^(?:create|parse|tryParse|make|instance|from|now$|today$|tomorrow$|yesterday$)/;
const UNIT = /^(?:year|quarter|month|week|day|hour|minute|second)s?$/;
/** The methods that give a value of their receiver's kind. */
const FLUENT =
  /^(?:(?:add|sub|set|startOf|endOf|round|floor|ceil|exclude)(?![a-z])|(?:copy|clone|modify|plus|minus|subtract|cascade|toMutable|toImmutable|shiftTimezone)$)/;

/** Whether an expression is `require()` or `await import()` of an entry. */
function loadsEntry(node: Node): boolean {
  if (node.type === 'AwaitExpression') return loadsEntry(node.argument);
  if (node.type === 'ImportExpression') return isEntry(node.source);
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire && isEntry(node.arguments[0]);
}

function isEntry(name: Node | undefined): boolean {
  return name?.type === 'Literal' && /^carbon-datetime(?:\/|$)/.test(`${name.value}`);
}

/** The name under which the package exports an expression; `*` for a whole entry. */
function exportName(expression: Node, source: Source): string | undefined {
  const node = unwrapped(expression);
  if (loadsEntry(node)) return '*';
  if (node.type === 'MemberExpression')
    return exportName(node.object, source) === '*' ? memberName(node) : undefined;
  const definition = node.type === 'Identifier' ? definitionOf(node, source) : undefined;
  const declared = definition?.node;
  if (definition?.parent?.type === 'ImportDeclaration') {
    if (!isEntry(definition.parent.source)) return undefined;
    return declared?.type === 'ImportSpecifier' ? source.getText(declared.imported) : '*';
  }
  // Only what comes earlier is followed, so that names which stand for each other cannot loop.
  const origin =
    declared?.type === 'ClassDeclaration'
      ? declared.superClass
      : declared?.type === 'VariableDeclarator' && declared.init;
  if (!origin || origin.range[1] > node.range[0]) return undefined;
  const [name, holder] = [exportName(origin, source), definition!.name.parent];
  if (holder === declared) return name;
  return name === '*' && holder.type === 'Property' ? source.getText(holder.key) : undefined;
}

function kindOfClass(node: Node, source: Source): Kind | undefined {
  const name = exportName(node, source) ?? '';
  return CLASSES.find(([names]) => names.test(name))?.[1];
}

/** A variable has a kind if all that is written to it has that kind. `date = date.addDay()` adds nothing. */
function kindOfVariable(node: TSESTree.Identifier, source: Source, open: unknown[]): Kind | undefined {
  const variable = variableOf(node, source);
  if (variable?.defs[0]?.type !== 'Variable' || open.includes(variable)) return undefined;
  const kinds = variable.references
    .filter((reference) => reference.isWrite())
    .map(({ identifier: { parent }, writeExpr }) => {
      // A pattern takes a part of the value, and `for…of` one of its items.
      const isWhole =
        (parent.type === 'VariableDeclarator' && parent.init) || parent.type === 'AssignmentExpression';
      if (!isWhole || !writeExpr) return undefined;
      const isOwnChange = source.getText(writeExpr).startsWith(`${node.name}.`);
      const method = calledMember(writeExpr);
      return isOwnChange && method && FLUENT.test(memberName(method))
        ? null
        : tracedKind(writeExpr, source, [...open, variable]);
    })
    .filter((kind) => kind !== null);
  return kinds.every((kind) => kind === kinds[0]) ? kinds[0] : undefined;
}

/** The kind of a value that this file visibly makes with the package. */
export function tracedKind(expression: Node, source: Source, open: unknown[] = []): Kind | undefined {
  const node = unwrapped(expression);
  if (node.type === 'Identifier') return kindOfVariable(node, source, open);
  if (node.type === 'NewExpression') return kindOfClass(node.callee, source);
  if (node.type !== 'CallExpression') return undefined;
  if (/^(?:now|today)$/.test(exportName(node.callee, source) ?? '')) return 'date';
  const member = calledMember(node);
  if (!member) return undefined;
  const name = memberName(member);
  const made = kindOfClass(member.object, source);
  if (made) return CREATOR.test(name) || (made !== 'date' && UNIT.test(name)) ? made : undefined;
  const kind = tracedKind(member.object, source, open);
  if (kind === 'date' && /^diff(?:AsCarbonInterval)?$/.test(name)) return 'interval';
  if (kind === 'date' && /^(?:range|toPeriod)$|sUntil$/.test(name)) return 'period';
  const setsContext = /^(?:tz|locale|settings)$/.test(name) && node.arguments.length > 0;
  return FLUENT.test(name) || setsContext || name === 'utc' ? kind : undefined;
}
