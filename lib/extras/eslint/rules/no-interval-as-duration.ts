import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { operandText, shorthandKey } from '../analysis/syntax';
import { ownerName } from '../analysis/type-knowledge';
import { typedRule } from '../analysis/typed-rule';

interface Library {
  readonly name: string;
  /** What to pass, where that is not `toDuration()`. */
  readonly instead?: string;
}

/** Each library with a pattern for the files that declare it. */
const LIBRARIES: readonly (readonly [RegExp, Library])[] = [
  [
    /\/node_modules\/(?:temporal-(?:spec|polyfill)|@js-temporal)\/|\/lib\.\w+\.temporal\.d\.ts$/,
    { name: 'Temporal' },
  ],
  [/\/node_modules\/date-fns\//, { name: 'date-fns' }],
  [/\/node_modules\/moment\//, { name: 'Moment' }],
  // Luxon refuses a field of microseconds, and Day.js's `add` takes no fields.
  [/\/node_modules\/(?:@types\/)?luxon\//, { name: 'Luxon', instead: 'Duration.fromISO(interval.toJSON())' }],
  [/\/node_modules\/dayjs\//, { name: 'Day.js', instead: 'interval.totalMilliseconds' }],
];

/** Expressions that cannot be an interval, and whose types are dear to compute. */
const NO_INTERVAL =
  /^(?:(?:Template)?Literal|SpreadElement|(?:(?:Arrow)?Function|Object|Array|Binary)Expression)$/;

function libraryOf(declaration: ts.Declaration): Library | undefined {
  return LIBRARIES.find(([files]) => files.test(declaration.getSourceFile().fileName))?.[1];
}

export const noIntervalAsDuration = typedRule(
  {
    description: "Disallow a CarbonInterval as another library's duration, whose fields mean something else",
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      replace: 'Write {{code}}.',
      foreign:
        '{{name}} misreads a CarbonInterval, whose days include its weeks and whose sign is not in its fields. Pass {{instead}}.',
    },
  },
  (context, types) => {
    /** The library whose duration is asked for, by its own function or by a type of its own in anyone's. */
    function libraryAsking(node: TSESTree.Node, called?: ts.Declaration): Library | undefined {
      const expected = types.expectedOf(node);
      if (expected.some((type) => types.kindOf(type) === 'interval')) return undefined;
      const declarations = expected.flatMap(
        (type) => (type.aliasSymbol ?? type.getSymbol())?.declarations ?? [],
      );
      const byType = declarations.map(libraryOf).find(Boolean);
      // A parameter that takes anything, as that of `isDuration` does, asks for no duration.
      const takesAnything = expected.every((type) => types.takesAnything(type));
      if (byType || !called || takesAnything) return byType;
      return types.isBuiltIn(called) && ownerName(called) === 'DurationFormat'
        ? { name: 'Intl' }
        : libraryOf(called);
    }

    function check(node: TSESTree.Node, call?: TSESTree.CallExpression | TSESTree.NewExpression): void {
      if (NO_INTERVAL.test(node.type)) return;
      if (!types.typesOf(node).some((type) => types.kindOf(type) === 'interval')) return;
      const library = libraryAsking(node, call && types.calledBy(call));
      if (!library) return;
      const { name, instead } = library;
      const canConvert =
        !instead &&
        !types.mayBeNullish(node) &&
        types.always(node, (type) => types.kindOf(type) === 'interval');
      const source = context.sourceCode;
      const code = `${shorthandKey(node, source)}${operandText(node, source)}.toDuration()`;
      const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, code);
      // The library may ask for something else here: a number, or two dates.
      const isCertain = types.expectedOf(node).some((type) => type.getProperty('hours'));
      context.report({
        node,
        messageId: 'foreign',
        data: { name, instead: instead ?? 'interval.toDuration()' },
        fix: canConvert && isCertain ? fix : undefined,
        suggest: canConvert && !isCertain ? [{ messageId: 'replace', data: { code }, fix }] : [],
      });
    }

    return {
      'CallExpression, NewExpression'(call: TSESTree.CallExpression | TSESTree.NewExpression) {
        for (const argument of call.arguments) check(argument, call);
      },
      'VariableDeclarator[id.typeAnnotation][init]': ({ init }: TSESTree.VariableDeclarator) => check(init!),
      'ReturnStatement[argument]': ({ argument }: TSESTree.ReturnStatement) => check(argument!),
      'ObjectExpression > Property': ({ value }: TSESTree.Property) => check(value),
    };
  },
);
