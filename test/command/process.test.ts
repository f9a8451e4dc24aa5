import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Command } from '../../src/command/process.js';
import { findPrograms } from '../../src/command/shells.js';
import { folder } from '../support/product.js';

function command(text, files = {}, env = {}) {
  const cwd = folder(files);
  const controller = new AbortController();
  const context = { cwd, env: { PATH: process.env.PATH, ...env }, output: 1, cancellation: controller.signal };
  return Object.assign(new Command(typeof text === 'string' ? { script: text } : text, context), {
    cwd,
    cancel: () => controller.abort(),
    has: (name) => existsSync(join(cwd, name)),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  });
}

function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return process.platform !== 'linux' || !/\) Z/.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function shown() {
  const chunks = [];
  vi.spyOn(process.stdout, 'write').mockImplementation((chunk) => chunks.push(`${chunk}`) > 0);
  return () => chunks.join('');
}
afterEach(() => vi.restoreAllMocks());

const AWKWARD = ['a b', `it's "x"`, '$HOME `id` $& %PATH%', 'tür\\', '', 'a\nb', '{args}', '{0}'];

test.each([
  { script: `printf '%s\\0' {args} > seen` },
  { script: `printf '%s\\0' > seen`, shell: 'sh' },
  { script: `printf '%s\\0' > seen`, shell: 'env bash -u {0}' },
  { script: `require('fs').writeFileSync('seen', {args}.join('\\0') + '\\0')`, shell: 'node {0}' },
  { script: `require('fs').writeFileSync('seen', process.argv.slice(2).join('\\0') + '\\0')`, shell: 'node {0}' },
  { words: ['sh', '-c', `printf '%s\\0' {args} > seen`] },
])('arguments arrive as they are: %j', async (text) => {
  const run = command(text);
  expect(await run.run(AWKWARD, {})).toEqual({ code: 0, signal: null });
  expect(run.read('seen').split('\0').slice(0, -1)).toEqual(AWKWARD);
});

test('falls back on sh where there is no bash', async () => {
  const bin = folder();
  symlinkSync(findPrograms('sh', process.env, bin)[0], join(bin, 'sh'));
  expect((await command('exit 3', {}, { PATH: bin }).run([], {})).code).toBe(3);
});

test("PWD is the command's own folder", async () => {
  const run = command({ words: ['printenv', 'PWD'] }, {}, { PWD: '/elsewhere' });
  expect((await run.probe([])).stdout).toBe(`${run.cwd}\n`);
});

test('a command that cannot take arguments is refused only when there are some', async () => {
  const run = command('make() { :; }\nmake test');
  await expect(run.run(['-x'], {})).rejects.toThrow(/ARGS/);
  expect((await run.run([], {})).code).toBe(0);
});

test('all output has been passed on when a run ends, and /dev/stdout can be opened', async () => {
  const output = shown();
  expect((await command('seq 100000 > /dev/stdout').run([], {})).code).toBe(0);
  expect(output().split('\n').length).toBe(100_001);
});

const SERVER = 'sleep 60 & echo $! > server; echo answer';

test('a run leaves a server in the background alone, and a probe stops its own', async () => {
  shown();
  const run = command(SERVER);
  expect(await run.probe([], {}, { expect: /answer/ })).toEqual({ code: 0, stdout: 'answer\n' });
  expect(isAlive(run.read('server'))).toBe(false);
  await run.run([], {});
  expect(isAlive(run.read('server'))).toBe(true);
  process.kill(Number(run.read('server')));
});

test('a script that drops its arguments is not probed', async () => {
  const run = command('sh t.sh', { 't.sh': 'touch ran' });
  expect([await run.probe(['--list']), run.has('ran')]).toEqual([{ code: 1, stdout: '' }, false]);
});

test('a probe that ran the tests is shown, and is the last', async () => {
  const output = shown();
  const run = command('sh t.sh', { 't.sh': 'echo "$1" >> ran; echo 2 passed; echo slow >&2' });
  for (const flag of ['--list', '--help']) expect((await run.probe([flag], {}, { expect: /usage/ })).code).toBe(1);
  expect([run.read('ran'), output()]).toEqual([
    '--list\n',
    expect.stringMatching(/did not answer.*\n2 passed\nslow\n$/),
  ]);
});

const BENCH = `const { spawn } = require('child_process'), { writeFileSync } = require('fs');
const driver = spawn('sleep', ['60'], { detached: true, stdio: 'ignore' });
process.on('SIGINT', () => setTimeout(() => {
  writeFileSync('safe', String(driver.signalCode));
  process.exit(0);
}, 100));
writeFileSync('driver', String(driver.pid));`;

test("cancelling lets teardown use the rig's driver, and then stops the driver too", async () => {
  const run = command('node bench.cjs', { 'bench.cjs': BENCH }, { TESTPLAN_TEARDOWN_SECONDS: '2' });
  const running = run.run([], {});
  await vi.waitUntil(() => run.has('driver') && run.read('driver'), { timeout: 60_000 });
  run.cancel();
  expect((await running).timedOut).toBeUndefined();
  expect([run.read('safe'), isAlive(run.read('driver'))]).toEqual(['null', false]);
  expect(await run.run([], {})).toEqual({ code: null, signal: 'SIGINT' });
});

test('a time-out stops what ignores the interrupt, also in another process group', async () => {
  const script = `trap '' INT; set -m; sleep 60 & echo $! > deaf; exec sleep 60`;
  const run = command(script, {}, { TESTPLAN_TEARDOWN_SECONDS: '0.1' });
  expect(await run.run([], {}, { timeoutSeconds: 1 })).toEqual({ code: null, signal: 'SIGTERM', timedOut: true });
  expect(isAlive(run.read('deaf'))).toBe(false);
});

test('a time for teardown that is no number is refused', () => {
  expect(() => command('true', {}, { TESTPLAN_TEARDOWN_SECONDS: 'long' })).toThrow(/SECONDS is "long"/);
});
