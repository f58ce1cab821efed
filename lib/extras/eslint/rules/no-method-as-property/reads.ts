// `${date.isoWeek}` and `if (date.isPast)`.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { type Use, useOf } from '../../analysis/member-use';
import { readerOf } from '../../analysis/php-properties';
import { memberName, unwrapped, wrapped } from '../../analysis/syntax';
import type { TypeKnowledge } from '../../analysis/type-knowledge';
import type { Context } from '../../analysis/typed-rule';

export function readListeners<Other extends string>(
  context: Context<'read' | 'replace' | Other>,
  types: TypeKnowledge,
): TSESLint.RuleListener {
  const source = context.sourceCode;
  const isCalledIn = (scope: TSESTree.Node, node: TSESTree.Node): boolean =>
    source
      .getText(scope)
      .replaceAll('?.', '.')
      .includes(`${source.getText(node).replaceAll('?.', '.')}(`);

  /** The overloads that can be called without arguments. */
  const bareCallsOf = (node: TSESTree.Node): ts.Signature[] =>
    types
      .typesOf(node)
      .flatMap((type) => type.getCallSignatures())
      .filter((one) => one.getDeclaration().parameters.every((it) => it.questionToken ?? it.initializer));
  const resultOf = (signature: ts.Signature): string => types.checker.typeToString(signature.getReturnType());
  const givesPlainValue = (node: TSESTree.Node): boolean =>
    bareCallsOf(node).some((signature) => /^(?:string|number|boolean)$/.test(resultOf(signature)));

  /** `date.isoWeek && date.isoWeek()` asks whether the method exists, and `a.b === c.b` whether it is the same. */
  function isAboutTheMethod(node: TSESTree.MemberExpression, use: Use): boolean {
    const whole = wrapped(node);
    const parent = whole.parent!;
    if (parent.type === 'BinaryExpression') {
      const other = parent.left === whole ? parent.right : parent.left;
      return (
        types.isFunction(other) &&
        (!types.ownMember(unwrapped(other)) || /\bprototype\b/.test(source.getText(other)))
      );
    }
    if (use === 'handedOn')
      return types.expectedOf(whole).some((type) => type.getCallSignatures().length > 0);
    return use === 'tested' && isCalledIn(parent, node);
  }

  /** Whether a call without arguments is all that can have been meant, and changes nothing. */
  function isSurelyACall(node: TSESTree.MemberExpression, use: Use, isPhpProperty: boolean): boolean {
    const [name, calls] = [memberName(node), bareCallsOf(node)];
    // `isSameDay` may have lost its argument too, and `skip` would move the cursor.
    const isQuestion = /^(?:is|has)[A-Z]/.test(name) && calls.every(({ parameters }) => !parameters.length);
    if (!isPhpProperty && !isQuestion && !/^(?:get|to)[A-Z]/.test(name)) return false;
    // Any other test may ask whether the method exists.
    if (use === 'tested') return isQuestion && !isCalledIn(source.getScope(node).variableScope.block, node);
    const whole = wrapped(node);
    const parent = whole.parent!;
    // What the result lacks may belong to a stub, as `restore` does.
    if (parent.type === 'MemberExpression' && parent.object === whole)
      return calls.some((call) =>
        types.checker.getApparentType(call.getReturnType()).getProperty(memberName(parent)),
      );
    return use === 'coerced';
  }

  return {
    MemberExpression(node) {
      const use = useOf(node);
      const own = use !== 'asFunction' && use !== 'assigned' && types.ownMember(node);
      if (!own || !types.isFunction(node) || /\bprototype$/.test(source.getText(node.object))) return;
      const { name, kind } = own;
      const isInstance = types.always(node.object, (type) => types.kindOf(type) === kind);
      const known = isInstance ? readerOf(kind, name) : undefined;
      // Any other method may be handed on as the function that it is.
      if ((!known && use === 'handedOn') || isAboutTheMethod(node, use)) return;

      const reader = known ?? `${name}()`;
      const canRewrite = !node.computed && (known !== undefined || givesPlainValue(node));
      const rewrite: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node.property, reader);
      const isCertain = reader === `${name}()` && isSurelyACall(node, use, known !== undefined);
      context.report({
        node: node.property,
        messageId: 'read',
        data: { name, reader },
        fix: canRewrite && isCertain ? rewrite : undefined,
        suggest: canRewrite && !isCertain ? [{ messageId: 'replace', data: { reader }, fix: rewrite }] : [],
      });
    },
    'VariableDeclarator[init] > ObjectPattern > Property[computed=false]'({
      key,
      parent,
    }: TSESTree.Property) {
      const { init } = parent.parent as TSESTree.VariableDeclarator;
      const name = source.getText(key);
      const reader = readerOf(types.kindOf(types.typesOf(init!)[0]), name);
      if (reader) context.report({ node: key, messageId: 'read', data: { name, reader } });
    },
  };
}
