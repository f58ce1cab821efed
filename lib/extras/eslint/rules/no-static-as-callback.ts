import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { calledMember, definitionOf, memberName, operandText, originOf, unwrapped } from '../analysis/syntax';
import { typedRule } from '../analysis/typed-rule';

type Node = TSESTree.Node;

/** What TypeScript's library, Lodash and RxJS call the second argument of a callback. */
const INDEX = /^(?:index|idx|i|k|counter)$/;

/** Expressions that may stand for a function that is written elsewhere. */
const NAMES_A_FUNCTION = /^(?:Identifier|(?:Member|Call)Expression)$/;

/** The statics that know the index of `Array.from` for what it is, and drop it. */
const DROPS_INDEX =
  /^(?:(?:tryP|p)arse(?:Strict|FromLocale)?|make|instance|from|fromDate|createFromIso|createFromTime\w+|since|monthly)$/;

export const noStaticAsCallback = typedRule(
  {
    description: 'Disallow a function of Carbon as a callback where it would take the index as an argument',
    hasSuggestions: true,
    messages: {
      index:
        '{{name}} has a further parameter, and cannot tell the index that it gets here from a meant argument. Call it in an arrow function.',
      wrap: 'Write {{code}}.',
    },
  },
  (context, types) => {
    const { checker } = types;
    const source = context.sourceCode;

    /** The callbacks that the place of an argument asks for, if they get an index second. */
    function indexedCallbacks(argument: Node): ts.Signature[] {
      return types
        .expectedOf(argument)
        .flatMap((type) => type.getCallSignatures())
        .filter(({ parameters: [, second] }) => second && INDEX.test(second.name));
    }

    function mostArguments({ parameters }: ts.Signature): number {
      const last = parameters.at(-1);
      if (!(last?.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken)
        return parameters.length;
      const lengths = types
        .alternatives(checker.getTypeOfSymbol(last!))
        .map((rest) =>
          checker.isTupleType(rest) ? checker.getTypeArguments(rest as ts.TypeReference).length : Infinity,
        );
      return parameters.length - 1 + Math.max(...lengths);
    }

    /** Whether a function is the package's, and takes more than this many arguments. */
    function takesMoreThan(count: number, node: Node): boolean {
      return types
        .typesOf(node)
        .flatMap((type) => type.getCallSignatures())
        .some((one) => one.declaration && types.pathInPackage(one.declaration) && mostArguments(one) > count);
    }

    /** The name of a function in the package, whatever the variable that holds it is called. */
    function nameOf(node: Node): string {
      if (node.type === 'MemberExpression') return memberName(node);
      const holder = node.type === 'Identifier' ? definitionOf(node, source)?.name.parent : undefined;
      return source.getText(holder?.type === 'Property' ? holder.key : node);
    }

    function check(argument: Node): void {
      const origin = originOf(argument, source);
      const binder = calledMember(origin);
      const isBound = binder !== undefined && memberName(binder) === 'bind';
      const target = isBound ? unwrapped(binder.object) : origin;
      const [receiver, ...given] = isBound ? (origin as TSESTree.CallExpression).arguments : [];
      if (!takesMoreThan(given.length + 1, target)) return;
      if (!isBound && DROPS_INDEX.test(nameOf(target))) return;
      // A static knows the index by the array that comes third.
      if (!indexedCallbacks(argument).some(({ parameters }) => isBound || parameters.length < 3)) return;

      const isBoundInPlace =
        origin === argument &&
        receiver &&
        target.type === 'MemberExpression' &&
        source.getText(receiver) === source.getText(target.object);
      const [callee, args] = isBoundInPlace ? [target, given] : [argument, []];
      const value = /\bvalue\b/.test(source.getText(argument)) ? 'item' : 'value';
      const list = [...args.map((one) => source.getText(one)), value].join(', ');
      const code = `(${value}) => ${operandText(callee, source)}(${list})`;
      context.report({
        node: argument,
        messageId: 'index',
        data: { name: source.getText(target) },
        suggest: [{ messageId: 'wrap', data: { code }, fix: (fixer) => fixer.replaceText(argument, code) }],
      });
    }

    return {
      CallExpression(call) {
        for (const argument of call.arguments)
          if (NAMES_A_FUNCTION.test(unwrapped(argument).type)) check(argument);
      },
    };
  },
);
