// `npm run test:mutants` holds the tests of the three rules that decide a build against mutants of those rules.
export default {
  mutate: ['origin', 'wholeness', 'accounting'].map((rule) => `src/verdict/${rule}.ts`),
  testRunner: 'vitest',
  vitest: { configFile: 'test/verdict/rules.config.js', related: false },
  ignorePatterns: ['dist', 'docs'],
  disableTypeChecks: false,
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: { logTests: false, reportTests: false },
  thresholds: { break: 100 },
};
