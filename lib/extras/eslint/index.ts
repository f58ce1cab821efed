/**
 * An ESLint plugin for the mistakes with Carbon that compile and run.
 * @module carbon-datetime/eslint
 */
import type { Linter, Rule } from 'eslint';
import { noDateEquality } from './rules/no-date-equality';
import { noDateSetters } from './rules/no-date-setters';
import { noDiscardedResult } from './rules/no-discarded-result';
import { noForeignTokens } from './rules/no-foreign-tokens';
import { noIntervalAsDuration } from './rules/no-interval-as-duration';
import { noMethodAsProperty } from './rules/no-method-as-property';
import { noMixedEntries } from './rules/no-mixed-entries';
import { noMutableAsImmutable } from './rules/no-mutable-as-immutable';
import { noStaticAsCallback } from './rules/no-static-as-callback';
import { noSwallowedBackslash } from './rules/no-swallowed-backslash';
import { noTimestampMixup } from './rules/no-timestamp-mixup';
import { requireTypeInformation } from './rules/require-type-information';

// An alias, so that a user's declarations can spell it out without a name to import.
type CarbonPlugin = {
  /** How ESLint names the plugin in its cache and in printed configurations. */
  meta: { name: string; namespace: string };
  /** The rules, by their names without `carbon/`. */
  rules: Record<string, Rule.RuleModule>;
  /** `recommended` is one flat configuration that turns every rule on. It chooses no parser and no files. */
  configs: { recommended: Linter.Config };
};

const rules = {
  'no-date-equality': noDateEquality,
  'no-date-setters': noDateSetters,
  'no-discarded-result': noDiscardedResult,
  'no-foreign-tokens': noForeignTokens,
  'no-interval-as-duration': noIntervalAsDuration,
  'no-method-as-property': noMethodAsProperty,
  'no-mixed-entries': noMixedEntries,
  'no-mutable-as-immutable': noMutableAsImmutable,
  'no-static-as-callback': noStaticAsCallback,
  'no-swallowed-backslash': noSwallowedBackslash,
  'no-timestamp-mixup': noTimestampMixup,
  'require-type-information': requireTypeInformation,
};

const recommended: Linter.Config = {
  name: 'carbon/recommended',
  rules: {
    ...Object.fromEntries(Object.keys(rules).map((name) => [`carbon/${name}`, 'error'])),
    'carbon/require-type-information': 'warn',
  },
};

/**
 * The plugin, for a flat configuration with typescript-eslint's type information.
 * @example export default defineConfig(tseslint.configs.recommendedTypeChecked, carbon.configs.recommended);
 */
const plugin: CarbonPlugin = {
  meta: { name: 'carbon-datetime', namespace: 'carbon' },
  // ESLint and typescript-eslint describe the same rule objects with types that do not meet.
  rules: rules as unknown as CarbonPlugin['rules'],
  configs: { recommended },
};
recommended.plugins = { carbon: plugin };

export default plugin;
