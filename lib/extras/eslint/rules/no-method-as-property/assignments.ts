// `date.week = 34`, which the compiler refuses and JavaScript does not. So this works without types too.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { useOf } from '../../analysis/member-use';
import { isSetter, readerOf } from '../../analysis/php-properties';
import { memberName, originOf, wrapped } from '../../analysis/syntax';
import { tracedKind } from '../../analysis/traced-kind';
import type { Kind, TypeKnowledge } from '../../analysis/type-knowledge';
import type { Context } from '../../analysis/typed-rule';

type Node = TSESTree.Node;

export function assignmentListeners<Other extends string>(
  context: Context<'assigned' | 'overwritten' | 'replace' | Other>,
  types: TypeKnowledge | undefined,
): TSESLint.RuleListener {
  const source = context.sourceCode;

  function kindOf(object: Node): Kind | undefined {
    const kind = types?.kindOf(types.typesOf(object)[0]);
    return kind && types!.always(object, (type) => types!.kindOf(type) === kind)
      ? kind
      : tracedKind(object, source);
  }

  /** Whether a value replaces the method with another, as a stub does. */
  function isStub(value: Node): boolean {
    if (types?.isFunction(value)) return true;
    const origin = originOf(value, source);
    return (
      /FunctionExpression$/.test(origin.type) ||
      /^(?:jest|vi|sinon|mock|t\.mock)\.|\.prototype\.|\.bind\(/.test(source.getText(origin))
    );
  }

  /** Whether the name is any of the package's methods, and the value is known to be no function. */
  function overwritesMethod(object: Node, name: string, value: Node | undefined): boolean {
    if (!types || (value && types.always(value, (type) => types.takesAnything(type)))) return false;
    return types.always(object, (type) => {
      const declarations = type.getProperty(name)?.declarations ?? [];
      // An accessor or a field that holds a function is there to be assigned.
      const isMethod = declarations.every(
        (found) => 'parameters' in found && !/^(?:\w+ )*[gs]et \w/.test(found.getText()),
      );
      return isMethod && declarations.length > 0 && declarations.every((found) => types.pathInPackage(found));
    });
  }

  /** `value` is missing where it is computed from the old one, or taken from a pattern. */
  function check(object: Node, key: Node, name: string, value?: Node, statement?: Node): void {
    const kind = name !== 'tz' && !/\bprototype$/.test(source.getText(object)) && kindOf(object);
    if (!kind || (value && isStub(value))) return;
    if (!readerOf(kind, name) && !overwritesMethod(object, name, value)) return;
    const canSet = isSetter(kind, name);
    // On an immutable value, the call would only make a copy.
    const mayChange = !types?.typesOf(object).some((type) => types.isImmutable(type));
    const reader = value && `${name}(${source.getText(value)})`;
    const fix: TSESLint.ReportFixFunction = (fixer) =>
      fixer.replaceTextRange([key.range[0], statement!.range[1]], reader!);
    context.report({
      node: key,
      messageId: canSet ? 'assigned' : 'overwritten',
      data: { name },
      suggest: canSet && mayChange && statement ? [{ messageId: 'replace', data: { reader }, fix }] : [],
    });
  }

  return {
    'MemberExpression:exit'(node: TSESTree.MemberExpression) {
      if (useOf(node) !== 'assigned') return;
      const parent = wrapped(node).parent!;
      const hasValue = parent.type === 'AssignmentExpression' && /^(?:\?\?|\|\||&&)?=$/.test(parent.operator);
      const isPlain =
        hasValue &&
        parent.operator === '=' &&
        parent.left === node &&
        !node.computed &&
        parent.parent.type === 'ExpressionStatement';
      check(
        node.object,
        node.property,
        memberName(node),
        hasValue ? parent.right : undefined,
        isPlain ? parent : undefined,
      );
    },
    'CallExpression[callee.object.name="Object"][callee.property.name="assign"] > ObjectExpression > Property[computed=false]'({
      key,
      value,
      parent,
    }: TSESTree.Property) {
      const [target] = (parent.parent as TSESTree.CallExpression).arguments;
      check(target, key, key.type === 'Literal' ? String(key.value) : source.getText(key), value);
    },
  };
}
