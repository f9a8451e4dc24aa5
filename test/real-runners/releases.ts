// The releases of Vitest, Jest and Playwright that `.ci/install-node-runners` has installed, and those of
// pytest, CMake and Go that `.ci/install-conda-runners` has.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { node, root } from '../support/product.js';

export const home = process.env.TESTPLAN_RELEASES ?? join(homedir(), '.cache/logical-test-planner/releases');
const PACKAGES = { vitest: 'vitest', jest: 'jest', playwright: '@playwright/test' };

/** `ours` is the release in this project's own `node_modules`. The newest runs on Node 24. */
export function release(runner: keyof typeof PACKAGES, age: 'newest' | 'oldest' | 'too-old' | 'ours') {
  const modules = join(age === 'ours' ? root : join(home, `${runner}-${age}`), 'node_modules');
  const manifest = join(modules, PACKAGES[runner], 'package.json');
  if (!existsSync(manifest)) throw new Error(`${manifest} is missing. Run .ci/install-node-runners.`);
  const { version } = JSON.parse(readFileSync(manifest, 'utf8'));
  const program = age === 'newest' ? join(home, 'node/bin/node') : node;
  const env = { PATH: `${dirname(program)}:${join(modules, '.bin')}:${process.env.PATH}`, NO_COLOR: '1' };
  return { age, version, runner, modules, env };
}

/** A PATH on which conda-forge's release comes first. */
export function condaPath(name: 'pytest' | 'cmake' | 'go') {
  const folder = join(home, name, 'bin');
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run .ci/install-conda-runners.`);
  return `${folder}:${process.env.PATH}`;
}
