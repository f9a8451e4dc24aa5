import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { sunroof } from '../support/inputs.js';
import { dist, folder, root, start } from '../support/product.js';

async function succeed(cwd, program, ...args) {
  const done = await start(program, args, cwd, { npm_config_offline: 'true', npm_config_audit: 'false' });
  expect(done.code, done.stderr).toBe(0);
  return done;
}

function checkout() {
  const copy = folder();
  for (const name of ['package.json', 'schema', 'LICENSE'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  cpSync(dist, join(copy, 'dist'), { recursive: true });
  return copy;
}

async function expectToPlanFrom(source) {
  const cwd = folder({ 'package.json': {}, 'testplan.json': sunroof() });
  await succeed(cwd, 'npm', 'install', source);
  const done = await succeed(cwd, join(cwd, 'node_modules/.bin/testplan'), 'plan', '--expect', 'pass', '--json');
  expect(done.json().run).toEqual(['roof']);
  expect(done.read('node_modules/logical-test-planner/schema/testplan.schema.json')).toContain('partiallyVerifies');
}

test('the command works when installed from npm pack', async () => {
  const copy = checkout();
  await succeed(copy, 'npm', 'pack');
  await expectToPlanFrom(
    join(
      copy,
      readdirSync(copy).find((name) => name.endsWith('.tgz')),
    ),
  );
});

test('the command works when installed from a git URL', async () => {
  const copy = checkout();
  await succeed(copy, 'git', 'init');
  await succeed(copy, 'git', 'add', '.');
  await succeed(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Release',
  );
  await expectToPlanFrom(`git+${pathToFileURL(copy)}`);
});
