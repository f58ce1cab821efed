import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { calledMember, choicesOf, memberName, operandText, shorthandKey } from '../analysis/syntax';
import { typedRule } from '../analysis/typed-rule';

type Node = TSESTree.Node;

/** These hold no date, or their parts are checked one by one. */
const PASSED_OVER =
  /^(?:(?:Template)?Literal|SpreadElement|JSXEmptyExpression|(?:(?:Arrow)?Function|Object|Array|Binary|Unary)Expression)$/;

/** The methods of collections that only look for their argument. */
const LOOKS_UP = /^(?:includes|indexOf|lastIndexOf|has|get|delete)$/;

/** How far a date is looked for inside arrays, promises and objects. */
const DEEPEST = 3;

export const noMutableAsImmutable = typedRule(
  {
    description: 'Disallow a Carbon where a CarbonImmutable is declared, whose holder would then change it',
    hasSuggestions: true,
    messages: {
      mutable:
        'This can be a mutable {{kind}}, and an immutable one is declared here. Code that expects a copy from its methods would change it. Give an immutable copy.',
      inside:
        'This can hold a mutable {{kind}} where an immutable one is declared. Code that expects a copy from its methods would change it. Give immutable copies.',
      replace: 'Write {{code}}.',
    },
  },
  (context, types) => {
    const { checker } = types;
    const source = context.sourceCode;

    /** The pairs of types at the same place inside two: type arguments, or the properties of the user's own objects. */
    function partsOf(given: ts.Type, declared: ts.Type): [ts.Type, ts.Type][] {
      const argumentsOf = (type: ts.Type): readonly ts.Type[] =>
        'target' in type ? checker.getTypeArguments(type as ts.TypeReference) : [];
      const isLibrary = declared.getSymbol()?.declarations?.some((found) => types.isBuiltIn(found));
      if (isLibrary) {
        const [own, wanted] = [argumentsOf(given), argumentsOf(declared)];
        return own.flatMap((type, at): [ts.Type, ts.Type][] => (wanted[at] ? [[type, wanted[at]]] : []));
      }
      return declared.getProperties().flatMap((wanted): [ts.Type, ts.Type][] => {
        const own = given.getProperty(wanted.name);
        return own ? [[checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(wanted)]] : [];
      });
    }

    /** The kind of a mutable value that only an immutable one among the declared types would take. */
    function mutableIn(given: ts.Type[], declared: ts.Type[], depth: number): string | undefined {
      for (const type of given.filter((one) => !declared.includes(one))) {
        const kind = types.kindOf(type);
        if (kind === 'date' || kind === 'period') {
          const takers = declared.filter((one) =>
            kind === 'date' ? types.isDate(one) : types.kindOf(one) === kind,
          );
          if (takers.length > 0 && takers.every((one) => types.isImmutable(one)) && !types.isImmutable(type))
            return kind;
        } else if (!kind && depth > 0 && declared.length === 1) {
          for (const [own, wanted] of partsOf(type, declared[0])) {
            const found = mutableIn(types.alternatives(own), types.alternatives(wanted), depth - 1);
            if (found) return found;
          }
        }
      }
      return undefined;
    }

    function check(expression: Node | null, bounds: ts.Type[] = []): void {
      // A cast is the author's word, so it is not looked through.
      for (const node of expression ? choicesOf(expression, (one) => one) : []) {
        const expected = PASSED_OVER.test(node.type) ? [] : types.expectedOf(expression!);
        if (expected.length === 0) continue;
        const given = types.typesOf(node);
        const kind = mutableIn(given, expected, DEEPEST) ?? mutableIn(given, bounds, 0);
        if (!kind) continue;
        const isItself = given.some((type) => types.kindOf(type) === kind);
        const canConvert = types.always(node, (type) => types.kindOf(type) === 'date');
        const dot = types.mayBeNullish(node) ? '?.' : '.';
        const code = `${shorthandKey(node, source)}${operandText(node, source)}${dot}toImmutable()`;
        context.report({
          node,
          messageId: isItself ? 'mutable' : 'inside',
          data: { kind },
          suggest: canConvert
            ? [{ messageId: 'replace', data: { code }, fix: (fixer) => fixer.replaceText(node, code) }]
            : [],
        });
      }
    }

    return {
      'CallExpression, NewExpression'(call: TSESTree.CallExpression | TSESTree.NewExpression) {
        const member = calledMember(call);
        const called = member && LOOKS_UP.test(memberName(member)) && types.calledBy(call);
        if (called && types.isBuiltIn(called)) return;
        call.arguments.forEach((argument, at) => check(argument, types.declaredFor(call, at)));
      },
      VariableDeclarator: ({ init }) => check(init),
      'AssignmentExpression, AssignmentPattern': ({ right }: TSESTree.AssignmentPattern) => check(right),
      'PropertyDefinition, ObjectExpression > Property': ({ value }: TSESTree.Property) => check(value),
      'ReturnStatement, YieldExpression': ({ argument }: TSESTree.ReturnStatement) => check(argument),
      'ArrowFunctionExpression[expression=true]': ({ body }: TSESTree.ArrowFunctionExpression) => check(body),
      ArrayExpression: ({ elements }) => elements.forEach((element) => check(element)),
      JSXExpressionContainer: ({ expression }) => check(expression),
    };
  },
);
