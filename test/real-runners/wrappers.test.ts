// Real wrappers around real runners, and what a second round of a real Playwright leaves behind.
import { execFileSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseReport } from '../../src/junit/parse.js';
import { ids, sunroof } from '../support/inputs.js';
import { folder, root, testplan } from '../support/product.js';
import { sensor } from './sensor.js';

const PATH = [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter);

function project(file, files) {
  const cwd = folder({ 'testplan.json': sunroof({ id: `${file}::rain` }, { id: `${file}::roof` }), ...files });
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
  return cwd;
}

const build = (runner, command, cwd, env) =>
  testplan(['run', '--json', '--runner', runner, '--previous', 'testplan-out/history.xml', '--', ...command], cwd, {
    PATH,
    npm_config_update_notifier: 'false',
    ...env,
  });

const withJest = () =>
  project('car.test.js', {
    'car.test.js': `for (const name of ['rain', 'roof']) test(name, () => require('fs').appendFileSync('ran', name + ' '));`,
    'package.json': { scripts: { test: 'npm run unit', unit: 'jest -i', all: 'jest -i && echo done' } },
    Makefile: 'test:\n\tjest -i $(ARGS)\n',
    'serves.sh': 'sleep 30 &\necho $! >> servers\njest -i "$@"\n',
    'drops.sh': 'jest -i\n',
    ran: '',
  });

test.each([['npm test'], ['make test ARGS={args}'], ['sh serves.sh']])('%s skips a test', async (command) => {
  const cwd = withJest();
  await build('jest', command.split(' '), cwd);
  const done = await build('jest', command.split(' '), cwd);
  expect([done.code, done.read('ran')], done.stderr).toEqual([0, 'rain roof roof ']);
  if (command.includes('serves')) process.kill(Number(done.read('servers').trim().split('\n').at(-1)));
});

test.each([
  ['make test', 2, '', /ARGS=\\?"\{args\}/],
  ['sh drops.sh', 1, 'rain roof ', /drops\.sh does not pass its arguments on/],
  ['npm run all', 1, 'rain roof ', /last command of the script/],
])('%s is red with its cause, and runs the tests once at most', async (command, code, ran, cause) => {
  const done = await build('jest', command.split(' '), withJest());
  expect([done.code, done.read('ran'), done.stdout + done.stderr]).toEqual([code, ran, expect.stringMatching(cause)]);
});

test("after a second round, the user's report has both rounds and the failure's trace is there", async () => {
  const cwd = project('car.spec.js', {
    'package.json': {},
    'playwright.config.js': `module.exports = { reporter: [['junit', { outputFile: 'junit.xml' }]], use: { trace: 'retain-on-failure' } };`,
    'car.spec.js': `const { test, expect } = require('@playwright/test');
      test('rain', () => {});
      test('roof', () => expect(process.env.BROKEN).toBeUndefined());`,
  });
  await build('playwright', ['playwright', 'test'], cwd);
  const done = await build('playwright', ['playwright', 'test'], cwd, { BROKEN: 'the motor' });
  expect([done.code, ids(done.json().executed).length, done.stderr]).toEqual([1, 2, expect.stringMatching(/Round 2/)]);
  const report = done.read('junit.xml');
  const { cases } = await parseReport(Buffer.from(report), 'junit.xml');
  expect(cases.map(({ name, outcome }) => `${name} ${outcome}`).sort()).toEqual(['rain pass', 'roof fail']);
  expect(report).toMatch(/<testsuites [^>]*tests="2" failures="1" skipped="0"[^]*the motor/);
  expect(readdirSync(join(cwd, 'test-results'), { recursive: true }).join()).toContain('trace.zip');
});

const LABELS = ['closes', 'detects'];
const each = (text) => LABELS.map(text).join('\n');
const logs = (label) => `require('fs').appendFileSync(process.env.RAN_LOG, '${label}\\n')`;
const SUITES = [
  ['ctest', 'ctest', { 'CTestTestfile.cmake': each((name) => `add_test(${name} sh -c "echo ${name} >> $RAN_LOG")`) }],
  [
    'pytest',
    '/usr/bin/python3 -m pytest',
    { 'test_a.py': each((name) => `def test_${name}(): print('${name}', file=open('ran.log', 'a'))`) },
  ],
  [
    'go',
    'gotestsum ./...',
    {
      'go.mod': 'module m\n',
      'a_test.go': `package m\nimport ("os/exec"; "testing")\n${each(
        (name) => `func Test_${name}(t *testing.T) { exec.Command("sh", "-c", "echo ${name} >> ran.log").Run() }`,
      )}`,
    },
  ],
  ['jest', 'jest -i', { 'package.json': {}, 'a.test.js': each((name) => `test('${name}', () => ${logs(name)});`) }],
];

describe.each(SUITES)('%s', (runner, start, files) => {
  const names = { closes: { name: '*closes' }, detects: { name: '*detects' } };
  const env = () => ({ PATH, ...(runner === 'go' && { GOFLAGS: '-count=1', GOCACHE: goCache() }) });
  const goCache = () => execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim();
  const withScript = (script) =>
    sensor({ runner, command: ['sh', '-c', script], env: env() }, { ...files, 'smoke.sh': 'test $# = 0' }, names);

  test('followed by a script is green, skips, and gives the script no arguments', async () => {
    await (await withScript(`true && ${start} && sh smoke.sh`)).expectSkipped();
  });

  if (runner !== 'jest') {
    test('started twice at once keeps both reports', async () => {
      const { first } = await withScript(`${start} & ${start} && wait $!`);
      expect(first.log).toContain('4 results under 2 names');
    });
  }
});
