import js from '@eslint/js';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['dist', 'coverage', 'docs/site', '**/node_modules'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    // TypeScript reports unknown names in .ts files; scripts run in Node and in browsers alike.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['lib/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      // Generated members and users' macros are typed by merging an interface into the class.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // An interface that merges with a generic class must repeat its type parameter.
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^Instance$' }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    files: ['spec/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
