import type { Vocabulary } from '../input/words.js';
import type { Runner } from './runner.js';

/** The runners that take a filter. */
export type FilterRunnerName = 'vitest' | 'jest' | 'playwright' | 'pytest' | 'go' | 'maven' | 'ctest' | 'gtest';
export type RunnerName = FilterRunnerName | 'each' | 'manual';

export const RUNNER_WORDS: Vocabulary<RunnerName> = {
  vitest: [],
  jest: ['jest-junit'],
  playwright: ['playwright test', '@playwright/test'],
  pytest: ['py.test'],
  go: ['gotestsum', 'go test', 'golang'],
  maven: ['mvn', 'mvnw', 'surefire', 'maven surefire'],
  ctest: ['cmake'],
  gtest: ['googletest'],
  each: [],
  manual: ['by hand'],
};

const LOADERS: Record<FilterRunnerName, () => Promise<{ runner: Runner }>> = {
  vitest: () => import('./vitest/index.js'),
  jest: () => import('./jest/index.js'),
  playwright: () => import('./playwright/index.js'),
  pytest: () => import('./pytest/index.js'),
  go: () => import('./go/index.js'),
  maven: () => import('./maven/index.js'),
  ctest: () => import('./ctest/index.js'),
  gtest: () => import('./gtest/index.js'),
};

export async function loadRunner(name: FilterRunnerName): Promise<Runner> {
  return (await LOADERS[name]()).runner;
}
