import { onPackageImport } from '../analysis/package-imports';
import { syntaxRule, typeServicesOf } from '../analysis/typed-rule';

export const requireTypeInformation = syntaxRule(
  {
    description: 'Warn of a file that imports Carbon, and that the other rules skip for lack of types',
    messages: {
      untyped:
        "Most of Carbon's rules cannot check this file without types. Use typescript-eslint's parser with parserOptions: { projectService: true }, or turn this rule off.",
    },
  },
  (context) => {
    if (typeServicesOf(context)) return {};
    let hasWarned = false;
    return onPackageImport(({ source }) => {
      if (!hasWarned) context.report({ node: source, messageId: 'untyped' });
      hasWarned = true;
    });
  },
);
