// Real task runners and package managers between the command and the runner. A pass of "top" in the package `core`
// proves "follower" in the package `web`.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/product.js';
import { home, release } from './releases.js';
import { expectGreen, project } from './scenario.js';

const QUIET = {
  CI: 'true',
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  NX_DAEMON: 'false',
  NX_NO_CLOUD: 'true',
  NX_ISOLATE_PLUGINS: 'false',
  npm_config_update_notifier: 'false',
  npm_config_offline: 'true',
  YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
};

const RUNNERS = {
  vitest: { script: 'vitest run', file: 'test.mjs', head: `import fs from 'node:fs'; import { test } from 'vitest';` },
  jest: { script: 'jest', file: 'test.js', head: `const fs = require('node:fs');` },
  playwright: {
    script: 'playwright test',
    file: 'spec.js',
    head: `const fs = require('node:fs'); const { test } = require('@playwright/test');`,
  },
};

const turboJson = (...env) => ({ 'turbo.json': { tasks: { test: { env: ['RAN_LOG', 'BROKEN', ...env] } } } });

/** `tools` are folders of `.ci/install-node-runners`, and `script` is the root's script "test". */
function workspace(runner, tools, command, { script = undefined, files = {} } = {}) {
  const installed = release(runner, 'newest');
  const modulesOf = (tool) => join(home, tool, 'node_modules');
  const sources = [installed.modules, ...tools.filter((tool) => /turbo|nx/.test(tool)).map(modulesOf)];
  const programs = tools.map((tool) => join(modulesOf(tool), '.bin'));
  const modules = folder({});
  mkdirSync(join(modules, '.bin'));
  for (const below of ['', '.bin']) {
    const entries = sources.flatMap((source) =>
      readdirSync(join(source, below)).map((name) => [name, join(source, below, name)]),
    );
    for (const [name, path] of new Map(entries))
      if (!name.startsWith('.')) symlinkSync(path, join(modules, below, name));
  }
  const { head, file, script: own } = RUNNERS[runner];
  const packaged = (name, title) => ({
    [`${name}/package.json`]: { name, version: '1.0.0', scripts: { test: own } },
    [`${name}/${name}.${file}`]: `${head} test('${title}', () => {
      fs.appendFileSync(process.env.RAN_LOG, '${title}\\n');
      if (process.env.BROKEN === '${title}') throw new Error('broken');
    });`,
  });
  const manager = tools.includes('turbo') && tools.length === 1 ? { packageManager: 'npm@10.0.0' } : {};
  return project({
    runner,
    command: command.split(' '),
    modules,
    env: { ...installed.env, ...QUIET, PATH: [...programs, installed.env.PATH].join(':') },
    top: { name: 'top' },
    followers: { follower: { name: 'follower' } },
    files: {
      'package.json': {
        name: 'all',
        private: true,
        workspaces: ['core', 'web', 'tools'],
        scripts: { test: script },
        ...manager,
      },
      'package-lock.json': { lockfileVersion: 3, packages: {} },
      '.gitignore': 'node_modules\n.turbo\n.nx\ntestplan-out\ntest-results\n*.log\n*.xml\n',
      'nx.json': { targetDefaults: { test: { cache: true } } },
      ...(tools[0]?.startsWith('pnpm') && { 'pnpm-workspace.yaml': 'packages: [core, web]' }),
      ...turboJson('PW_TEST_REPORTER'),
      ...packaged('core', 'top'),
      ...packaged('web', 'follower'),
      ...files,
    },
  });
}

describe.each(Object.keys(RUNNERS))('%s', (runner) => {
  test.for([
    ['turbo', 'turbo run test'],
    ['nx', 'nx run-many -t test'],
  ])('the cache of %s neither answers a round nor learns from one', async ([tool, command]) => {
    const it = workspace(runner, [tool], command);
    await it.bash('git init -q');
    expect((await it.firstBuild()).log).toContain('the plain command may be faster');
    expectGreen(await it.build(), ['top']);
    expect((await it.plain()).ran).toEqual(['follower', 'top']);
    expect((await it.plain()).ran).toEqual([]);
    expectGreen(await it.build(), ['top']);
  });
});

test.for([
  ['turbo', 'npx turbo run test -- {args}'],
  ['turbo', 'npm test', 'turbo run test'],
  ['nx', 'npm test', 'nx run-many -t test'],
  ['pnpm-9', 'pnpm -r test'],
  ['pnpm-9', 'pnpm test', 'vitest run'],
  ['pnpm-9', 'npm test', 'pnpm -r test'],
  ['pnpm-10', 'pnpm -r test {args}'],
  ['pnpm-10', 'pnpm test', 'vitest run'],
  ['yarn', 'yarn workspaces run test'],
])('%s: %s passes our arguments on (script: %s)', async ([tool, command, script]) => {
  const it = workspace('vitest', [tool], command, { script });
  await it.firstBuild();
  expectGreen(await it.build(), ['top']);
});

test.for([
  ['pnpm-9', 'pnpm test'],
  ['pnpm-10', 'pnpm test'],
  ['pnpm-10', 'pnpm test -- {args}'],
  ['pnpm-10', 'pnpm exec turbo run test'],
  ['yarn', 'yarn test'],
  ['yarn', 'yarn turbo run test'],
])('%s: %s hands Turborepo its "--"', async ([tool, command]) => {
  const packageManager = tool === 'yarn' ? 'yarn@1.22.22' : tool === 'pnpm-9' ? 'pnpm@9.15.9' : 'pnpm@10.34.10';
  const root = { name: 'all', private: true, workspaces: ['core', 'web'], packageManager };
  const files = { 'package.json': { ...root, scripts: { test: 'turbo run test' } } };
  expectGreen(await workspace('vitest', [tool, 'turbo'], command, { files }).firstBuild(), ['top', 'follower']);
});

test('nx test runs one package, build after build', async () => {
  const it = workspace('jest', ['nx'], 'npx nx test core');
  const spec = { tests: [{ id: 'top', match: { name: 'top' } }] };
  await it.firstBuild({ flags: (await it.change({ 'one.json': spec }), ['--spec', 'one.json']) });
  expectGreen(await it.build({ flags: ['--spec', 'one.json'] }), ['top']);
});

test('the message names the variable that Turborepo hides', async () => {
  const build = await workspace('playwright', ['turbo'], 'turbo run test', { files: turboJson() }).build({
    previous: [],
  });
  expect(build.code).toBe(1);
  expect(build.log).toContain('Add PW_TEST_REPORTER to');
});

test('the message names the package that tests with another tool', async () => {
  const files = { 'tools/package.json': { name: 'tools', scripts: { test: 'node --test' } } };
  const build = await workspace('vitest', [], 'npm test --workspaces', { files }).build({ previous: [] });
  expect(build.code).toBe(1);
  expect(build.log).toContain('through the script "test" in tools/package.json.');
});

test('a known case in a package that drops our arguments proves nothing', async () => {
  const it = workspace('vitest', [], 'npm test --workspaces');
  await it.firstBuild();
  await it.change({ 'core/package.json': { name: 'core', scripts: { test: 'sh -c "vitest run"' } } });
  const build = await it.build({ env: { BROKEN: 'follower' } });
  expect(build.code, build.log).toBe(1);
  expect(build.ran, build.log).toContain('follower');
});
