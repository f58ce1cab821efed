import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { foreignTokenIn, isMomentPattern, toPhpLetters } from '../analysis/foreign-patterns';
import { onFormat } from '../analysis/format-arguments';
import { losesBackslash } from '../analysis/string-escapes';
import { memberName, originOf, quoted, renameMember } from '../analysis/syntax';
import { typedRule } from '../analysis/typed-rule';

/** The method that takes Moment's tokens in place of each that takes PHP's letters. */
const ISO_METHODS = new Map([
  ['format', 'isoFormat'],
  ['translatedFormat', 'isoFormat'],
  ['createFromFormat', 'createFromIsoFormat'],
  ['createFromLocaleFormat', 'createFromLocaleIsoFormat'],
]);

export const noForeignTokens = typedRule(
  {
    description: "Disallow Moment's and date-fns's tokens where PHP's letters are read",
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      translatable:
        "This format is read as PHP's letters, one by one, so {{token}} is no token. Write {{letters}}.",
      foreign:
        "This format is read as PHP's letters, one by one, so {{token}} is no token. Write letters as in 'Y-m-d H:i:s', or give Moment's tokens to isoFormat().",
      useLetters: 'Write {{letters}}.',
      useIso: "Call {{name}}(), which reads Moment's tokens.",
    },
  },
  (context, types) => {
    const source = context.sourceCode;

    /** The known text of a format. In a template, a space stands for each part that is computed. */
    function patternsOf(node: TSESTree.Node): string[] {
      const origin = originOf(node, source);
      if (origin.type === 'Literal') return [String(origin.value)];
      if (origin.type === 'TemplateLiteral')
        return [origin.quasis.map(({ value }) => value.cooked).join(' ')];
      return types.typesOf(node).flatMap((type) => (type.isStringLiteral() ? type.value : []));
    }

    return onFormat(types, ({ node, dialect, method }) => {
      const pattern = dialect === 'php' && patternsOf(node).find(foreignTokenIn);
      if (!pattern) return;
      const origin = originOf(node, source);
      const isWhole = origin.type !== 'TemplateLiteral' || !origin.expressions.length;
      const translation = isWhole ? toPhpLetters(pattern) : undefined;
      // A constant may serve another library too, so only a format that is written in place is rewritten.
      const isInPlace = node.type === 'Literal' || node.type === 'TemplateLiteral';
      const letters = translation && quoted(translation.letters, isInPlace ? source.getText(node)[0] : "'");
      const rewrite: TSESLint.ReportFixFunction | undefined =
        letters && isInPlace ? (fixer) => fixer.replaceText(node, letters) : undefined;
      // A backslash that JavaScript has swallowed leaves a letter that was not meant as a token.
      const fix = translation?.isCertain && !losesBackslash(source.getText(node)) ? rewrite : undefined;

      const suggest: TSESLint.SuggestionReportDescriptor<'useLetters' | 'useIso'>[] = [];
      if (rewrite && !fix) suggest.push({ messageId: 'useLetters', data: { letters }, fix: rewrite });
      const name = method && !fix && isMomentPattern(pattern) && ISO_METHODS.get(memberName(method));
      if (name && types.always(method.object, (type) => type.getProperty(name) !== undefined))
        suggest.push({
          messageId: 'useIso',
          data: { name },
          fix: (fixer) => renameMember(fixer, method, name),
        });

      const data = { token: foreignTokenIn(pattern), letters };
      context.report({ node, messageId: letters ? 'translatable' : 'foreign', data, fix, suggest });
    });
  },
);
