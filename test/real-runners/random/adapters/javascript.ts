// Vitest, Jest and Playwright, in their newest releases. Those run on a Node that keeps compiled code between starts.
import { join } from 'node:path';
import { release } from '../../releases.js';
import { type Adapter, editOf, layoutOf, spelled } from '../adapter.js';
import { quoted } from '../checkout.js';
import { type Case, type File, folderOf, type Start, type World } from '../world.js';

interface Dialect {
  runner: 'vitest' | 'jest' | 'playwright';
  command: string[];
  /** Brings `test`, `fs` and `spawnSync` into scope. */
  head: string;
  isModule?: boolean;
  /** The function that declares a test that is expected to fail. */
  failing: string;
  withoutSlow: string[];
  withoutRig: string[];
  retry: string[];
  files: Record<string, unknown>;
}

const REQUIRE = `const fs = require('node:fs'); const { spawnSync } = require('node:child_process');`;

/** These runners want to know of a skip or an expected failure when the test is declared. */
const probing = (failing: string) => `function declarer(name) {
  const { DEVICE = '', VARIANT = '' } = process.env;
  const path = 'product/' + DEVICE + VARIANT + '-' + name;
  const how = fs.existsSync(path) && fs.readFileSync(path, 'utf8').trim();
  return how === 'skip' ? test.skip : how === 'xfail' ? ${failing} : test;
}
function probe(name, edit) {
  if (spawnSync('sh', [process.env.PROBE, name, edit]).status !== 0) throw new Error('broken');
}`;

function adapterOf(dialect: Dialect): Adapter {
  const pathOf = (file: File) => `${folderOf(file)}/${file}.test.js`;
  const declare = (one: Case) =>
    `declarer('${one.name}')('${one.name}', () => probe('${one.name}', '${editOf(one)}'));`;
  const tableOf = ([, rows]: [string, Case[]]) =>
    `for (const [name, edit] of ${JSON.stringify(rows.map((row) => [row.name, editOf(row)]))})
  declarer(name)(name, () => probe(name, edit));`;
  const moduleOf = (lines: string[]) => [dialect.head, probing(dialect.failing), ...lines].join('\n');
  const startOf = (start: Start, { command }: World) => [
    ...dialect.command,
    ...{
      all: spelled(start, [], [], ['unit/', 'rig/']),
      unit: spelled(start, ['unit/'], dialect.withoutRig),
      rig: spelled(start, ['rig/'], [pathOf('rig')]),
    }[start.folders],
    ...(start.leavesOutSlow ? dialect.withoutSlow : []),
    ...(command.retries ? dialect.retry : []),
  ];

  function filesOf(world: World) {
    const scripts = { test: quoted(startOf(world.command.starts[0], world)) };
    const files = { ...dialect.files, 'package.json': { type: dialect.isModule ? 'module' : 'commonjs', scripts } };
    for (const { file, own, shared, tables } of layoutOf(world)) {
      const lines = [...own.map(declare), ...tables.map(tableOf)];
      if (shared.length > 0) {
        const exported = dialect.isModule ? 'export default' : 'module.exports =';
        const path = `./${file}-checks.js`;
        files[join(folderOf(file), path)] = moduleOf([`${exported} () => {`, ...shared.map(declare), '};']);
        lines.push(dialect.isModule ? `import checks from '${path}'; checks();` : `require('${path}')();`);
      }
      files[pathOf(file)] = moduleOf(lines);
    }
    return files;
  }

  return {
    runner: dialect.runner,
    disguises: ['skip', 'retry', 'xfail'],
    homes: ['own', 'shared'],
    rows: 'filtered',
    isPackage: true,
    outlastsKill: true,
    prefix: '',
    namesOfRow: ({ name }) => [name],
    classname: pathOf,
    async prepare() {
      const { env, modules } = release(dialect.runner, 'newest');
      return { ...env, MODULES: modules, npm_config_update_notifier: 'false' };
    },
    before: 'ln -sfn "$MODULES" node_modules',
    files: filesOf,
    start: startOf,
  };
}

export const vitest = adapterOf({
  runner: 'vitest',
  command: ['vitest', 'run'],
  head: `import fs from 'node:fs'; import { spawnSync } from 'node:child_process'; import { test } from 'vitest';`,
  isModule: true,
  failing: 'test.fails',
  withoutSlow: ['-t', '^(?!.*slow)'],
  withoutRig: ['--exclude=rig/**'],
  retry: ['--retry=1'],
  files: {
    'vitest.config.js': `export default { cacheDir: 'build', test: { pool: 'threads', isolate: false, maxWorkers: 1 } };`,
  },
});

export const jest = adapterOf({
  runner: 'jest',
  command: ['jest', '--runInBand'],
  head: REQUIRE,
  failing: 'test.failing',
  withoutSlow: ['-t', '^(?!.*slow)'],
  withoutRig: ['--testPathIgnorePatterns=/rig/'],
  retry: ['--setupFilesAfterEnv=./retry.js'],
  files: { 'jest.config.json': { transform: {} }, 'retry.js': 'jest.retryTimes(1);' },
});

export const playwright = adapterOf({
  runner: 'playwright',
  command: ['playwright', 'test', '--workers=1'],
  head: `${REQUIRE} const { test } = require('@playwright/test');`,
  failing: 'test.fail',
  withoutSlow: ['--grep-invert=slow'],
  withoutRig: ['--grep-invert=rig.test.js'],
  retry: ['--retries=1'],
  files: { 'playwright.config.js': `module.exports = { build: { external: ['**/*'] } };` },
});
