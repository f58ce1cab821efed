import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calledMember, operandText } from '../analysis/syntax';
import { type Timestamp, timestampIn } from '../analysis/timestamp-units';
import { ownerName } from '../analysis/type-knowledge';
import { typedRule } from '../analysis/typed-rule';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const TAKES_SECONDS = /^(?:createFromTimestamp(?:UTC)?|setTimestamp)$/;
const TAKES_MILLISECONDS = /^createFromTimestampMs(?:UTC)?$/;

/** These take a date or a number, and the number is a year, a weekday or a count. */
const TAKES_OTHER_NUMBERS = /^(?:create(?:Strict|Safe)?|next|previous|is|set|range|toPeriod|\w+Until)$/;

export const noTimestampMixup = typedRule(
  {
    description: 'Disallow seconds where milliseconds are meant, and the reverse',
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      seconds:
        'This counts seconds, and is read as milliseconds: a date in January 1970. Multiply it by 1000, or call createFromTimestamp().',
      milliseconds:
        'This counts milliseconds, and is read as seconds: a date thousands of years away. Divide it by 1000, or call createFromTimestampMs().',
      convert: 'Write {{code}}.',
    },
  },
  (context, types) => {
    const source = context.sourceCode;

    /** The unit in which a call reads a number. Outside the package, only Carbon's own seconds are followed. */
    function unitReadBy(
      call: Call,
      argument: TSESTree.Node,
      given: Timestamp,
    ): Timestamp['unit'] | undefined {
      const member = calledMember(call);
      const name = (member && types.ownMember(member)?.name) ?? '';
      const isAlone = call.arguments.length === 1;
      if (argument === call.arguments[0]) {
        if (TAKES_SECONDS.test(name)) return 'seconds';
        if (TAKES_MILLISECONDS.test(name) || (name === 'setTime' && isAlone)) return 'milliseconds';
      }
      const called = types.calledBy(call);
      if (!called) return undefined;
      const isOwn = types.pathInPackage(called) !== undefined;
      if (!isOwn && given.evidence !== 'carbon') return undefined;
      const makesDate = call.type === 'NewExpression' && isAlone && types.always(call, types.isDate);
      // `make` takes anything, and so names no date among its types.
      const isMake = name === 'make' && argument === call.arguments[0] && types.always(call, types.isDate);
      const isKnown =
        isOwn ||
        (types.isBuiltIn(called) && /^DateTimeFormat$/.test(`${ownerName(called)}`)) ||
        /\/node_modules\/date-fns/.test(called.getSourceFile().fileName);
      const takesDate = isKnown && types.expectedOf(argument).some(types.isDate);
      return makesDate || isMake || takesDate ? 'milliseconds' : undefined;
    }

    /** Whether a call surely reads the number as an instant. A subclass's constructor may count as it likes. */
    function readsAnInstant(call: Call): boolean {
      if (call.type === 'NewExpression') {
        const called = types.calledBy(call);
        const isKnown = called && (types.isBuiltIn(called) || types.pathInPackage(called) !== undefined);
        return Boolean(isKnown) && types.always(call, types.isDate);
      }
      const member = calledMember(call);
      const own = member && types.ownMember(member);
      return !own || (/^(?:date|factory)$/.test(own.kind) && !TAKES_OTHER_NUMBERS.test(own.name));
    }

    function check(node: TSESTree.Node, given: Timestamp, wanted?: Timestamp['unit'], call?: Call): void {
      if (!wanted || wanted === given.unit) return;
      const code = `${operandText(node, source)} ${wanted === 'seconds' ? '/' : '*'} 1000`;
      const convert: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, code);
      // Arithmetic would turn a missing value, which means now, into 0 or NaN.
      const canConvert = !types.mayBeNullish(node);
      const isCertain = given.evidence !== 'hint' && (!call || readsAnInstant(call));
      context.report({
        node,
        messageId: given.unit,
        fix: canConvert && isCertain ? convert : undefined,
        suggest: canConvert && !isCertain ? [{ messageId: 'convert', data: { code }, fix: convert }] : [],
      });
    }

    return {
      'CallExpression, NewExpression'(call: Call) {
        for (const argument of call.arguments) {
          const given = timestampIn(argument, types, source);
          if (given) check(argument, given, unitReadBy(call, argument, given), call);
        }
      },
      'AssignmentExpression[operator="="][left.property.name="timestamp"]'({
        left,
        right,
      }: TSESTree.AssignmentExpression) {
        const given = types.ownMember(left) && timestampIn(right, types, source);
        if (given) check(right, given, 'seconds');
      },
    };
  },
);
