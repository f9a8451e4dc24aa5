import { defineConfig } from 'vitest/config';

const shared = {
  testTimeout: 180_000,
  hookTimeout: 180_000,
  // This package loads JSON without an import attribute, which Node itself refuses.
  server: { deps: { inline: ['@actions/workflow-parser'] } },
};

const REAL_RUNNERS = 'test/real-runners/**';
/** These tests mock a module, or change globals, the environment or the streams of their process, so each file gets a new process. */
const ISOLATED = [
  'test/{github,execution,command}/*.test.ts',
  'test/render/names.test.ts',
  'test/plan/without-highs.test.ts',
];

export default defineConfig({
  test: {
    globalSetup: 'test/support/fresh-bundles.ts',
    // The default leaves one core idle, which is half of a small CI machine.
    maxWorkers: '100%',
    projects: [
      // Files share a process, so the source is loaded and compiled once for each core, and not once for each file.
      {
        test: {
          ...shared,
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: [REAL_RUNNERS, ...ISOLATED],
          isolate: false,
        },
      },
      { test: { ...shared, name: 'isolated', include: ISOLATED } },
      { test: { ...shared, name: 'runners', include: ['test/real-runners/*.test.ts'] } },
    ],
  },
});
