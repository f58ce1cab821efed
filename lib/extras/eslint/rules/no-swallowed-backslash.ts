import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { onFormat } from '../analysis/format-arguments';
import { mayMeanWhitespace, withBackslashesKept } from '../analysis/string-escapes';
import { originOf } from '../analysis/syntax';
import { typedRule } from '../analysis/typed-rule';

export const noSwallowedBackslash = typedRule(
  {
    description: 'Disallow a single backslash in a format, which JavaScript removes before Carbon sees it',
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      replace: 'Write {{code}}.',
      swallowed:
        'JavaScript takes a single backslash for itself, so Carbon never sees the escape. Write {{code}}.',
    },
  },
  (context, types) => {
    const source = context.sourceCode;
    // A constant is reported where it is written, and once, however often it is used.
    const seen = new Set<TSESTree.Node>();

    return onFormat(types, (format) => {
      const origin = originOf(format.node, source);
      if (seen.has(origin)) return;
      seen.add(origin);
      const isText = origin.type === 'Literal' && typeof origin.value === 'string';
      for (const node of origin.type === 'TemplateLiteral' ? origin.quasis : isText ? [origin] : []) {
        const raw = source.getText(node);
        const code = withBackslashesKept(raw);
        if (code === raw) continue;
        const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, code);
        // A constant may serve other code too.
        const isCertain = origin === format.node && !mayMeanWhitespace(raw);
        context.report({
          node,
          messageId: 'swallowed',
          data: { code },
          ...(isCertain ? { fix } : { suggest: [{ messageId: 'replace', data: { code }, fix }] }),
        });
      }
    });
  },
);
