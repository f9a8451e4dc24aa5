import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['dist/', 'schema/validator.cjs', '**/testplan-out/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  // Jest and Playwright load their plugins as CommonJS.
  { files: ['src/runners/**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // The logic is pure: no files, clock, environment or toolkit.
    files: ['src/{logic,plan,render,build,summary}/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '@actions/*'] }],
      'no-restricted-globals': ['error', 'process', 'Date', 'performance'],
    },
  },
);
