// A run is killed or cancelled in mid-round, and goes on with `--resume`.
//
// Test bodies log a label. Under $HANG, the body "hangs" gives its process id and waits for the kill.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, test, vi } from 'vitest';
import { parseReport } from '../../src/junit/parse.js';
import { folder, testplanProcess } from '../support/product.js';
import { release } from './releases.js';

const STUCK = 'the roof is stuck';

function bench({ runner, modules = '', env = {} }, command, files) {
  const cwd = folder({
    'testplan.json': { requirements: [], tests: [{ id: 'plain', match: { name: PLAIN[runner] } }] },
    ...files,
  });
  if (modules) symlinkSync(modules, join(cwd, 'node_modules'));
  const read = (pattern) =>
    globSync(pattern, { cwd, absolute: true })
      .map((path) => readFileSync(path, 'utf8'))
      .join('');
  function run(flags, more = {}) {
    rmSync(join(cwd, 'ran.log'), { force: true });
    return testplanProcess(['run', '--runner', runner, ...flags, '--', ...command], cwd, {
      ...env,
      RAN: join(cwd, 'ran.log'),
      ...more,
    });
  }
  return {
    /** Kills the planner and the command's process group, once `awaited` is on disk and a test hangs. */
    async kill(awaited = [STUCK], signal = 'SIGKILL') {
      const running = run([], { HANG: join(cwd, 'pid') });
      const isThere = () =>
        read('pid') !== '' && awaited.every((text) => read('testplan-out/**/progress/*').includes(text));
      try {
        await vi.waitUntil(() => isThere() || running.child.exitCode !== null, { timeout: 60_000 });
        if (running.child.exitCode !== null) throw new Error(JSON.stringify(await running));
      } finally {
        const group =
          read('pid') && execFileSync('ps', ['-o', 'pgid=', '-p', read('pid').trim()], { encoding: 'utf8' });
        running.child.kill(signal);
        if (group && signal === 'SIGKILL') process.kill(-Number(group), 'SIGKILL');
      }
      await running;
    },
    async finish(flags = ['--resume']) {
      const { code, stdout, stderr } = await run(flags);
      const { cases } = await parseReport(Buffer.from(read('testplan-out/history.xml')), 'history.xml');
      return {
        code,
        log: stdout + stderr,
        ran: read('ran.log').split('\n').filter(Boolean).sort(),
        summary: read('testplan-out/summary.md'),
        cases: cases
          .map(({ classname, name, file, suite, outcome, message }) =>
            JSON.stringify([classname, name, file, suite, outcome, message]),
          )
          .sort(),
      };
    },
  };
}

const PLAIN = { pytest: 'test_plain', vitest: 'plain', jest: 'plain', playwright: 'plain' };

/** Only `again` runs again, the failure is told, and the history is that of a run that nobody killed. */
async function expectResumed(it, again, { compares = true, signal = 'SIGKILL' } = {}) {
  await it.kill(again.includes('plain') ? [STUCK] : [STUCK, 'plain'], signal);
  const resumed = await it.finish();
  expect({ code: resumed.code, ran: resumed.ran }, resumed.log).toEqual({ code: 1, ran: [...again].sort() });
  expect(resumed.summary).toContain(STUCK);
  if (compares) expect(resumed.cases).toEqual((await it.finish(['--no-defer'])).cases);
}

describe('pytest', () => {
  const pytest = { runner: 'pytest' };
  const command = ['/usr/bin/python3', '-m', 'pytest'];
  const file = (...lines) => `import os, time, pytest
def ran(label):
  with open(os.environ['RAN'], 'a') as log: log.write(label + '\\n')
${lines.join('\n')}\n`;
  const one = (label, fixtures = '') => `def test_${label}(${fixtures}): ran('${label}')`;
  const fixture = (name, scope, teardown = 'pass') =>
    `@pytest.fixture(scope='${scope}')\ndef ${name}():\n  yield\n  ${teardown}`;
  const FAILS = `def test_fails(): ran('fails'); raise OSError('${STUCK}')`;
  const HANGS = `def test_hangs():
  ran('hangs')
  if 'HANG' in os.environ:
    with open(os.environ['HANG'], 'w') as pid: pid.write(str(os.getpid()))
    time.sleep(600)`;

  test.each([[[]], [['-n', '1', '-o', 'junit_family=xunit1', '--junit-prefix=rig']]])(
    'with %j, what has finished for good stays',
    async (args) => {
      const it = bench(pytest, [...command, ...args], {
        'test_a.py': file(
          `@pytest.fixture(scope='session')\ndef port(request): return 1`,
          `tries = []\n@pytest.mark.flaky(reruns=1)\ndef test_retried(): ran('retried'); tries.append(1); assert len(tries) > 1`,
          fixture('rig', 'module'),
          one('plain', 'port'),
          `@pytest.mark.parametrize('label', ['odd'], ids=['a::b/c.py "é"\\n<&>'])\ndef test_p(label, rig): ran(label)`,
          `@pytest.mark.xfail\n${one('marked')}`,
          `def test_parent(subtests):\n  ran('parent')\n  with subtests.test(): pytest.skip()`,
        ),
        'test_b.py': file(fixture('leaky', 'module', 'raise OSError("leak")'), one('leaks', 'leaky'), one('last')),
        'test_c.py': file(fixture('rig', 'module'), one('early'), one('waits', 'rig'), FAILS, HANGS),
      });
      await expectResumed(it, ['marked', 'retried', 'retried', 'parent', 'leaks', 'last', 'waits', 'hangs']);
    },
  );

  test('a shared teardown that blocks the last test takes back the passes before it', async () => {
    const dirty = `def test_plain(rig): ran('plain'); left.append(1)`;
    const it = bench(pytest, command, {
      'test_a.py': file('left = []', fixture('rig', 'module', 'assert not left'), dirty, one('last', 'rig')),
    });
    expect((await it.finish([])).code).toBe(1);
    expect(await it.finish()).toMatchObject({ code: 1, ran: ['last', 'plain'] });
  });

  test("a test's own set-up or teardown that blocks it takes back no other pass", async () => {
    const it = bench(pytest, command, {
      'test_a.py': file(
        fixture('rig', 'module'),
        fixture('cable', 'function', 'raise OSError("loose")'),
        one('plain', 'rig'),
        one('last', 'rig, cable'),
      ),
    });
    await it.finish([]);
    expect(await it.finish()).toMatchObject({ code: 1, ran: ['last'] });
  });

  const withSession = {
    'test_a.py': file(fixture('rig', 'session'), one('plain', 'rig'), FAILS, HANGS),
  };
  test('a pass waits for the teardown of a session fixture', async () => {
    await expectResumed(bench(pytest, command, withSession), ['plain', 'hangs'], { compares: false });
  });

  test('a cancel keeps the passes whose session fixture it has ended well', async () => {
    const it = bench(pytest, command, withSession);
    await it.kill([STUCK], 'SIGINT');
    expect(await it.finish()).toMatchObject({ code: 1, ran: ['hangs'] });
  });

  const HANG_HERE = `'HANG' in os.environ and (open(os.environ['HANG'], 'w', 1).write(f'{os.getpid()}\\n'), time.sleep(600))`;
  test.each([
    ['its own teardown', [fixture('rig', 'function', `${HANG_HERE}; assert False`), one('plain', 'rig')]],
    ['a shared teardown', [fixture('rig', 'session', `${HANG_HERE}; assert False`), one('plain', 'rig'), one('last')]],
    [
      'a later subtest',
      [
        `def test_plain(subtests):\n  ran('plain')\n  with subtests.test(): pass\n  ${HANG_HERE}\n  with subtests.test(): assert False`,
      ],
    ],
    [
      'a shared teardown that the cancel started',
      [fixture('rig', 'session', 'assert False'), one('plain', 'rig'), HANGS],
    ],
  ])('a cancel keeps no pass that fails in %s', async (_, lines) => {
    const it = bench(pytest, command, { 'test_a.py': file(...lines) });
    await it.kill([], 'SIGINT');
    expect(await it.finish()).toMatchObject({ code: 1, ran: expect.arrayContaining(['plain']) });
  });

  test('a cancel keeps no pass whose fixture leaks at its end', async () => {
    const pool = `@pytest.fixture(scope='session')\ndef pool():\n  files = []\n  yield files\n  files.clear()`;
    const it = bench(pytest, [...command, '-W', 'error'], {
      'test_a.py': file(pool, `def test_plain(pool): ran('plain'); pool.append(open(__file__))`, HANGS),
    });
    await it.kill([], 'SIGINT');
    expect(await it.finish()).toMatchObject({ code: 1, ran: ['hangs', 'plain'] });
  });

  test('a blocked test that keeps a script from its second start takes back the passes of the first', async () => {
    const start = command.join(' ');
    const it = bench(pytest, ['sh', '-ec', `${start}; LATER=1 ${start}`], {
      'test_a.py': file(
        `@pytest.fixture\ndef licence():\n  if not os.path.exists('licence'): open('licence', 'w').close(); raise OSError()`,
        `def test_plain(): ran('plain'); assert 'LATER' not in os.environ`,
        one('licensed', 'licence'),
      ),
    });
    expect(await it.finish([])).toMatchObject({ code: 1, ran: ['plain'] });
    expect(await it.finish()).toMatchObject({ code: 1, ran: ['licensed', 'licensed', 'plain', 'plain'] });
  });

  test('under --dist each, a stop at a blocked test keeps no pass', async () => {
    const it = bench(pytest, [...command, '-x', '--dist=each', '--tx=2*popen'], {
      'test_a.py': file(
        `@pytest.fixture\ndef licence(): assert os.path.exists('licence')`,
        one('plain'),
        one('licensed', 'licence'),
      ),
    });
    expect((await it.finish([])).code).toBe(1);
    expect(await it.finish()).toMatchObject({ code: 1, ran: expect.arrayContaining(['plain']) });
  });

  test('a family whose cases change their names is green after a resume', async () => {
    const it = bench(pytest, command, {
      'testplan.json': { tests: [{ id: 'family', match: { name: 'test_p[*]' } }] },
      'test_a.py': file(`@pytest.mark.parametrize('x', [os.getpid()])\ndef test_p(x): ran('p')`, HANGS),
    });
    await it.kill(['test_p']);
    expect(await it.finish()).toMatchObject({ code: 0, ran: ['hangs', 'p'] });
  });

  test('a script that is vouched for, with a fixture that only cleans up, ends green', async () => {
    const env = { TESTPLAN_ONE_START: '1', TESTPLAN_CLEANUP_FIXTURES: 'power,rig' };
    const it = bench({ ...pytest, env }, ['sh', 'bench.sh'], {
      ...withSession,
      'bench.sh': `${command.join(' ')} -k 'not fails'`,
    });
    await it.kill(['test_plain']);
    expect(await it.finish()).toMatchObject({ code: 0, ran: ['hangs'] });
  });

  test.each(['SIGKILL', 'SIGINT'])(
    'after %s, a pass in the first of two starts spares the second nothing',
    async (signal) => {
      const start = command.join(' ');
      const it = bench(pytest, ['sh', '-c', `${start}; [ -n "$HANG" ] || ${start}`], {
        'test_a.py': file(one('plain'), FAILS, HANGS),
      });
      await expectResumed(it, ['plain', 'plain', 'hangs', 'hangs'], { compares: false, signal });
    },
  );
});

const ran = (label) => `fs.appendFileSync(process.env.RAN, '${label}\\n');`;
const one = (label, more = '', title = label) =>
  `test(${JSON.stringify(title)}, async () => { ${ran(label)} ${more} });`;
const LAST = [
  one('unfinished'),
  one('fails', `throw new Error('${STUCK}');`),
  one(
    'hangs',
    `if (process.env.HANG) { fs.writeFileSync(process.env.HANG, String(process.pid)); await new Promise(() => {}); }`,
  ),
];
const REQUIRE = `const fs = require('node:fs');`;
const DIALECTS = {
  vitest: {
    command: ['vitest', 'run', '--no-file-parallelism', '--no-cache', '--testTimeout=600000'],
    head: `import fs from 'node:fs'; import { afterAll, test } from 'vitest';`,
    failing: 'test.fails',
    configure: (projects, age) => ({
      'vitest.config.mjs': `export default { test: { ${age === 'oldest' ? 'workspace' : 'projects'}: ${JSON.stringify(
        projects.map(([name, include]) => ({ test: { name, include, testTimeout: 600_000 } })),
      )} } };`,
    }),
    only: (name) => `--project=${name}`,
  },
  jest: {
    command: ['jest', '--runInBand', '--no-cache', '--testTimeout=600000'],
    head: REQUIRE,
    failing: 'test.failing',
    configure: (projects) => ({
      'jest.config.json': {
        projects: projects.map(([displayName, files]) => ({
          displayName,
          transform: {},
          testMatch: files.map((name) => `<rootDir>/${name}`),
        })),
      },
    }),
    only: (name) => `--selectProjects=${name}`,
  },
  playwright: {
    command: ['playwright', 'test', '--workers=1', '--timeout=600000'],
    head: `${REQUIRE} const { test } = require('@playwright/test'); const { afterAll } = test;`,
    failing: 'test.fail',
    configure: (projects) => ({
      'playwright.config.js': `module.exports = ${JSON.stringify({ projects: projects.map(([name, testMatch]) => ({ name, testMatch })) })};`,
    }),
    only: (name) => `--project=${name}`,
  },
};

/** Playwright takes files by name, and without their caches the others take the largest first. */
const filesOf = (head, ...bodies) =>
  Object.fromEntries([
    ['package.json', {}],
    ...bodies.map((lines, at) => [
      `${'abcde'[at]}.test.js`,
      [head, ...lines, '// '].join('\n').padEnd(5000 - 500 * at, '-'),
    ]),
  ]);

const releases = Object.keys(DIALECTS).flatMap((runner) => ['oldest', 'newest'].map((age) => release(runner, age)));
describe.each(releases)('$runner $version', (installed) => {
  const { command, head, failing, configure, only } = DIALECTS[installed.runner];

  test('the passes of a finished file stay, unless a project or a caveat is in the way', async () => {
    const files = filesOf(
      head,
      [
        one('plain'),
        one('odd', '', ' "é"\n<&> '),
        `${failing}('marked', () => { ${ran('marked')} throw new Error('known'); });`,
      ],
      [one('shared')],
      LAST,
    );
    const projects = configure(
      [
        ['one', ['*.test.js']],
        ['two', ['b.test.js']],
      ],
      installed.age,
    );
    const it = bench(installed, [...command, only('one')], { ...files, ...projects });
    await expectResumed(it, ['marked', 'shared', 'unfinished', 'hangs'], { compares: installed.age === 'newest' });
  });

  if (installed.runner !== 'playwright' && installed.age === 'newest')
    test('a file whose afterAll failed runs again', async () => {
      const hook = `afterAll(() => { throw new Error('leak'); });`;
      const it = bench(installed, command, filesOf(head, [one('plain')], [hook, one('leaks')], LAST));
      await expectResumed(it, ['leaks', 'unfinished', 'hangs'], { compares: false });
    });

  if (installed.age === 'newest')
    test('a cancel keeps the passes of a finished file, and none that waits for an afterAll', async () => {
      const hook = `let isDirty; afterAll(() => { if (isDirty) throw new Error('leak'); });`;
      const it = bench(
        installed,
        command,
        filesOf(head, [one('plain')], [hook, one('leaks', 'isDirty = true;'), LAST[2]]),
      );
      await it.kill(['plain'], 'SIGINT');
      expect(await it.finish()).toMatchObject({ code: 1, ran: ['hangs', 'leaks'] });
    });

  if (installed.runner !== 'playwright' && installed.age === 'newest')
    test('bail at a blocked test keeps no pass, since a later project may hold a copy', async () => {
      const files = filesOf(head, [one('plain')], [`${failing}('marked', () => {});`], [one('unreached')]);
      const it = bench(installed, [...command, installed.runner === 'jest' ? '--bail' : '--bail=1'], files);
      expect(await it.finish([])).toMatchObject({ code: 1, ran: ['plain'] });
      expect(await it.finish()).toMatchObject({ code: 1, ran: ['plain'] });
    });

  if (installed.age === 'newest')
    test('a failed afterAll still fails the build when a finished run is resumed', async () => {
      const it = bench(
        installed,
        command,
        filesOf(head, [`afterAll(() => { throw new Error('leak'); });`, one('plain')]),
      );
      expect((await it.finish([])).code).toBe(1);
      expect((await it.finish()).code).toBe(1);
    });
});

test('Vitest: an unhandled error takes back every pass', async () => {
  const { command, head } = DIALECTS.vitest;
  const stray = one('plain', `Promise.reject(new Error('stray')); await new Promise((done) => setTimeout(done));`);
  const it = bench(release('vitest', 'newest'), command, filesOf(head, [stray], LAST));
  await expectResumed(it, ['plain', 'unfinished', 'hangs'], { compares: false });
});

test('Jest: a failure that may pass on retry is no result yet', async () => {
  const { command, head } = DIALECTS.jest;
  const flaky = one('flaky', `if (!global.tried) throw (global.tried = new Error('once'));`);
  const it = bench(
    release('jest', 'newest'),
    command,
    filesOf(head, [one('plain'), LAST[1]], ['jest.retryTimes(1);', flaky, LAST[2]]),
  );
  await expectResumed(it, ['flaky', 'flaky', 'hangs'], { compares: false });
});

test('Playwright: a pass waits for its copy in a later project, and for a worker fixture', async () => {
  const { command, head, configure } = DIALECTS.playwright;
  const withRig = `const rigged = test.extend({ rig: [async ({}, use) => { await use(1); }, { scope: 'worker' }] });
    rigged('rigged', ({ rig }) => { ${ran('rigged')} });`;
  const it = bench(release('playwright', 'newest'), [...command, '--retries=1'], {
    ...filesOf(head, [one('plain')], [one('shared')], [withRig], LAST),
    ...configure([
      ['one', ['*.test.js']],
      ['two', ['b.test.js']],
    ]),
  });
  await expectResumed(it, ['shared', 'shared', 'rigged', 'unfinished', 'hangs'], { compares: false });
});
