// The product on Node for Windows. Wine has cmd alone, so the other shells are tried only on Windows itself.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { byId, ids, sunroof } from '../support/inputs.js';
import { folder, root, write } from '../support/product.js';
import { action, BARE_PATH, isWine, jest, script, testplan, windowsPath } from './windows.js';

const BENCH = `const fs = require('fs'), test = process.argv[2] ?? process.env.TESTPLAN_TEST;
fs.appendFileSync('ran', test + '\\n');
console.log('testing ' + test);
if (test === process.env.HANG) {
  process.on('SIGINT', () => setTimeout(() => (fs.writeFileSync('safe', ''), process.exit(1)), 1000));
  fs.writeFileSync('waiting', '');
  setTimeout(() => {}, 60000);
}
process.exitCode = Number(test === process.env.FAIL);`;

const bench = (spec = sunroof()) => folder({ 'testplan.json': spec, 'bench.cjs': BENCH });
const EACH = ['run', '--runner', 'each', '--expect', 'pass'];
const blocked = (done) => ids(done.plan().executed.filter((result) => result.blocked));

test('plan', async () => {
  const done = await testplan(['plan', '--expect', 'pass'], bench());
  expect([done.code, ids(done.plan().deferred)], done.log).toEqual([0, ['rain']]);
});

test('each shows the output, skips a test, and brings it back after a failure', async () => {
  const green = await testplan([...EACH, '--', 'node', 'bench.cjs'], bench());
  expect([green.code, green.read('ran'), green.log]).toEqual([0, 'roof\n', expect.stringContaining('testing roof')]);
  const red = await testplan([...EACH, '--', 'node', 'bench.cjs'], bench(), { FAIL: 'roof' });
  expect([red.code, red.read('ran')]).toEqual([1, 'roof\nrain\n']);
});

test('a test that takes too long is ended and blocked', async () => {
  const flags = ['--test-timeout', '8', '--', 'node', 'bench.cjs'];
  const done = await testplan([...EACH, ...flags], bench(), { HANG: 'roof', TESTPLAN_TEARDOWN_SECONDS: '1' });
  expect([done.code, done.read('ran'), blocked(done)], done.log).toEqual([1, 'roof\nrain\n', ['roof']]);
});

test('Jest, through a .cmd file, skips a test of a file in a folder', async () => {
  const cwd = folder({
    'package.json': {},
    'testplan.json': sunroof({ id: 'sub/car.test.js::rain' }, { id: 'sub/car.test.js::roof' }),
    'sub/car.test.js': `for (const name of ['rain', 'roof']) test(name, () => require('fs').appendFileSync('ran', name + ' '));`,
    'jest.cmd': `@node "${jest}" --runInBand %*\r\n`,
  });
  const run = () => testplan(['run', '--runner', 'jest', '--previous', 'testplan-out/history.xml', '--', 'jest'], cwd);
  const first = await run();
  expect(first.code, first.log).toBe(0);
  const second = await run();
  expect([second.code, second.read('ran')], second.log).toEqual([0, 'rain roof roof ']);
  expect(byId(second.plan().inferred)).toEqual({ 'sub/car.test.js::rain': 'pass' });
}, 600_000);

describe('the Action on a bench without a usable bash', () => {
  const onBench = (command) => {
    const cwd = write(bench(), { 'WindowsApps/bash.exe': "WSL's" });
    const env = { Path: `${windowsPath(join(cwd, 'WindowsApps'))};${BARE_PATH}` };
    return action({ runner: 'each', expect: 'pass', command }, cwd, env);
  };

  test('falls back on cmd', async () => {
    const done = await onBench('node bench.cjs %TESTPLAN_TEST%');
    expect([done.code, done.read('ran')], done.log).toEqual([0, 'roof\n']);
  });

  test('refuses a command that was written for bash', async () => {
    const done = await onBench('node bench.cjs $TESTPLAN_TEST');
    expect([done.code, done.log]).toEqual([1, expect.stringMatching(/no usable bash.*Write %25TESTPLAN_TEST%25/)]);
  });

  test('takes a missing program for a blocked test', async () => {
    const done = await onBench('no-such-bench');
    expect([done.code, blocked(done)], done.log).toEqual([1, ['rain', 'roof']]);
  });
});

/** Runs a module that imports from src/, with the files in `cwd`. */
function inProduct(contents, cwd, env) {
  const outfile = join(folder(), 'driver.cjs');
  buildSync({ stdin: { contents, resolveDir: join(root, 'src') }, bundle: true, platform: 'node', outfile });
  return script(outfile, [], cwd, env);
}

describe.each(isWine ? ['cmd'] : ['cmd', 'pwsh', 'powershell', 'bash'])('the shell %s', (shell) => {
  const AWKWARD = ['-Dtest=a.b#c,d', '--', 'a b', "it's", 'a|b&c^d', 'tür 日本', 'C:\\my dir\\', '$HOME', '50%', '(x)'];

  async function run(command, args = []) {
    const cwd = folder({
      'request.json': { text: { script: command, shell }, args },
      'echo.cjs': `require('fs').writeFileSync('seen', JSON.stringify(process.argv.slice(2)));`,
      'wrapper.cmd': '@node echo.cjs %*\r\n',
    });
    const driver = `import { readFileSync } from 'node:fs';
      import { Command } from './command/process.js';
      const { text, args } = JSON.parse(readFileSync('request.json', 'utf8'));
      const context = { cwd: process.cwd(), env: process.env, output: 2, cancellation: new AbortController().signal };
      new Command(text, context).run(args, {}).then((exit) => (process.exitCode = exit.code));`;
    return inProduct(driver, cwd, isWine ? {} : { Path: process.env.PATH });
  }

  test.each(['node echo.cjs', ...(shell === 'bash' ? [] : ['.\\wrapper.cmd {args}'])])(
    'passes awkward arguments to %s',
    async (command) => {
      // Wine's cmd expands the wrapper's `%*` twice.
      const args = AWKWARD.filter((word) => !(isWine && command.includes('wrapper') && word.includes('%')));
      const done = await run(command, args);
      expect(JSON.parse(done.read('seen')), done.log).toEqual(args);
    },
  );

  test.each([
    ['node -e "process.exit(3)"', 3],
    ['no-such-program', 127],
  ])('gives the exit code of %s', async (command, code) => {
    const done = await run(command);
    expect(done.code, done.log).toBe(code);
  });
});

test('a file is replaced once its reader has let go of it', async () => {
  const cwd = folder({ 'plan.json': 'old' });
  const driver = `import { spawn } from 'node:child_process';
    import { writeWhole } from './files/write-whole.js';
    const holds = "require('fs').openSync('plan.json'); console.log('open'); setTimeout(() => {}, 1500)";
    spawn(process.execPath, ['-e', holds]).stdout.once('data', () => writeWhole('plan.json', 'new'));`;
  const done = await inProduct(driver, cwd);
  expect([done.code, done.read('plan.json')], done.log).toEqual([0, 'new']);
});

// Wine turns an interrupt into Ctrl-C. On Windows, Node cannot send one.
if (isWine) {
  test('Ctrl-C leaves teardown the time to make the rig safe', async () => {
    const cwd = bench();
    const running = testplan([...EACH, '--', 'node', 'bench.cjs'], cwd, { HANG: 'roof' });
    await vi.waitUntil(() => existsSync(join(cwd, 'waiting')), { timeout: 120_000 });
    running.interrupt();
    const done = await running;
    expect([done.code, existsSync(join(cwd, 'safe')), done.read('ran')], done.log).toEqual([1, true, 'roof\n']);
    expect(done.plan().executed).toEqual([]);
  });
}
