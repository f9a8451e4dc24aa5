import { defineConfig } from 'vitest/config';

const shared = {
  testTimeout: 180_000,
  hookTimeout: 180_000,
  // This package loads JSON without an import attribute, which Node itself refuses.
  server: { deps: { inline: ['@actions/workflow-parser'] } },
};

export default defineConfig({
  test: {
    globalSetup: 'test/support/fresh-bundles.ts',
    projects: [
      { test: { ...shared, name: 'node', include: ['test/**/*.test.ts'], exclude: ['test/real-runners/**'] } },
      { test: { ...shared, name: 'runners', include: ['test/real-runners/*.test.ts'] } },
    ],
  },
});
