// A test is skipped only if the history shows that it is unchanged, has run, and was not blocked.
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ids, junit, sunroof } from '../support/inputs.js';
import { folder, quietRun, testplan, write } from '../support/product.js';
import { project } from './step-by-step.js';

const green = junit({ 'tests.test_rain::rain': 'pass', 'tests.test_roof::roof': 'pass' });
const FILES = {
  'tests/test_rain.py': '1',
  'tests/test_roof.py': '1',
  'tests/conftest.py': '1',
  'support/rig.cfg': '1',
};

async function afterGreenBuild(spec = { ...sunroof(), sources: ['support'] }) {
  const it = project(spec, green);
  write(it.cwd, FILES);
  await it.step('report', green);
  it.nextBuild();
  return it;
}

test.each([
  ['its own file', { 'tests/test_rain.py': '2' }, 'tests/test_rain.py'],
  ['a conftest.py above it', { 'tests/conftest.py': '2' }, 'tests/conftest.py'],
  ['a new conftest.py', { 'conftest.py': '1' }, 'conftest.py'],
  ['a new file among the shared sources', { 'support/more.cfg': '1' }, 'support'],
  ['a conftest.py that was deleted', 'tests/conftest.py', 'tests/conftest.py'],
])('a test has changed with %s', async (_, change, source) => {
  const { cwd, step } = await afterGreenBuild();
  write(cwd, { 'roof.py': 'an edit of the product' });
  expect(ids((await step('plan')).deferred)).toEqual(['rain']);
  if (typeof change === 'string') rmSync(join(cwd, change));
  else write(cwd, change);
  const { deferred, reruns } = await step('plan');
  expect([deferred, reruns[0]]).toEqual([[], { id: 'rain', why: 'changed', source }]);
});

test.each([
  ['is skipped if it is as it was', {}, ['rain']],
  ['runs if the same commit edits it', { 'tests/test_rain.py': '2' }, []],
])('a test that joins the spec %s', async (_, edit, deferred) => {
  const { cwd, step } = await afterGreenBuild({ ...sunroof(), tests: sunroof().tests.slice(1) });
  write(cwd, { 'testplan.json': sunroof(), ...edit });
  expect(ids((await step('plan')).deferred)).toEqual(deferred);
});

test('a test that is new to the history is not inferred before it has run', async () => {
  const { cwd, step, nextBuild } = project({ ...sunroof(), tests: sunroof().tests.slice(1) }, junit({}));
  await step('report', { roof: 'pass' });
  nextBuild();
  write(cwd, { 'testplan.json': sunroof() });
  for (const outcomes of [{ roof: 'pass' }, { roof: 'pass', rain: 'skipped' }]) {
    expect(await step('plan --expect pass')).toMatchObject({ deferred: [], reruns: [{ id: 'rain', why: 'new' }] });
    await step('report', outcomes);
    nextBuild();
  }
});

test('of two histories, each that knows a file must have it as it is', async () => {
  const { cwd, step, nextBuild } = await afterGreenBuild();
  cpSync(join(cwd, 'old.xml'), join(cwd, 'older.xml'));
  write(cwd, { 'tests/test_rain.py': '2' });
  await step('report', green);
  nextBuild();
  expect(ids((await step('plan')).deferred)).toEqual(['rain']);
  expect((await step('plan --previous older.xml')).deferred).toEqual([]);
});

test('a file that is edited while the first build runs counts as changed', async () => {
  const { cwd, step, nextBuild } = project(sunroof(), junit({}));
  write(cwd, FILES);
  await step('plan');
  await new Promise((resolve) => setTimeout(resolve, 20));
  write(cwd, { 'tests/test_rain.py': 'edited after it ran' });
  await step('report', green);
  nextBuild();
  expect((await step('plan')).reruns).toMatchObject([{ id: 'rain', why: 'changed' }]);
});

test("a closing job without the tests' files hands on the fingerprints of the job that ran them", async () => {
  const spec = sunroof({ sources: ['support'] });
  const [shard, closing] = [folder({ 'testplan.json': spec, ...FILES }), folder({ 'testplan.json': spec })];
  const previous = ['--previous', join(closing, 'testplan-out/history.xml'), '--json'];
  async function build(report) {
    await testplan(['report', '--results', 'r.xml', ...previous], write(shard, { 'r.xml': report }));
    return (
      await testplan(['report', '--results', join(shard, 'testplan-out/results.xml'), ...previous], closing)
    ).json();
  }
  await build(green);
  const roofAlone = junit({ 'tests.test_roof::roof': 'pass' });
  for (let again = 0; again < 2; again++)
    expect(await build(roofAlone)).toMatchObject({ verdict: 'pass', inferred: [{ id: 'rain' }] });
  write(shard, { 'tests/test_rain.py': '2' });
  expect(await build(roofAlone)).toMatchObject({ verdict: 'fail', undecided: ['rain'] });
});

test('a test with a source that cannot be read is never taken for unchanged', async () => {
  const tests = sunroof().tests.map((one) => (one.id === 'rain' ? { ...one, sources: ['rain.bin'] } : one));
  const cwd = folder({ 'testplan.json': { ...sunroof(), tests } });
  // Not even root can read this file from its start.
  symlinkSync('/proc/self/mem', join(cwd, 'rain.bin'));
  const args = ['run', '--json', '--runner', 'each', '--previous', 'testplan-out/history.xml', '--', 'true'];
  await quietRun(args, cwd);
  expect((await quietRun(args, cwd)).json()).toMatchObject({ inferred: [], reruns: [{ id: 'rain', why: 'changed' }] });
});

describe('under runner each, with the reports of the tests as results,', () => {
  const BENCH = 'cp "answers/$TESTPLAN_TEST" "$TESTPLAN_TEST.xml" 2>/dev/null; exit ${CODE:-0}';
  const run = async (cwd, env) =>
    (
      await quietRun(
        ['run', '--json', '--runner', 'each', '--expect', 'pass', '--results', '*.xml', '--', 'sh', 'bench.sh'],
        cwd,
        env,
      )
    ).json();
  const bench = (roof) =>
    folder({
      'testplan.json': sunroof(),
      'bench.sh': BENCH,
      'answers/rain': junit({ rain: 'pass' }),
      ...(roof && { 'answers/roof': junit(roof) }),
    });

  test.each([
    ['passed proves', { roof: 'pass', rain: 'skipped' }, { inferred: [{ id: 'rain' }], verdict: 'pass' }],
    ['skipped itself is excused', { roof: 'skipped' }, { inferred: [], excused: ['roof'], verdict: 'pass' }],
    [
      'skipped a step proves nothing',
      { opens: 'pass', closes: 'skipped' },
      { inferred: [], gaps: [{ kind: 'skippedSubtests' }] },
    ],
    ['passed on a retry proves nothing', { roof: 'flaky' }, { inferred: [], gaps: [{ kind: 'retried' }] }],
    ['wrote no report proves nothing', undefined, { inferred: [], gaps: [{ kind: 'noReport' }] }],
    ['failed although it exited with 0 fails', { roof: 'fail' }, { blockers: [{ kind: 'failed' }] }],
    ['had an error is blocked', { roof: 'blocked' }, { blockers: [{ kind: 'blocked' }] }],
  ])('a test that %s', async (_, roof, expected) => expect(await run(bench(roof))).toMatchObject(expected));

  test('the reports that earlier builds left are no results', async () => {
    const cwd = bench({ roof: 'skipped' });
    await run(cwd);
    await run(write(cwd, { 'answers/roof': junit({ roof: 'pass' }) }));
    const third = await run(
      write(cwd, { 'answers/roof': junit({ roof: 'fail' }), 'answers/rain': junit({ rain: 'fail' }) }),
    );
    expect(third.executed).toEqual([
      { id: 'rain', result: 'fail' },
      { id: 'roof', result: 'fail' },
    ]);
  });

  test.each([
    ['a run that was not told of them', [[]]],
    ['shards that share the output folder', [1, 2].map((shard) => ['--shards', '2', '--shard', `${shard}`])],
  ])('nor are the reports of %s', async (_, jobs) => {
    const cwd = bench({ roof: 'pass' });
    for (const flags of jobs) await quietRun(['run', '--runner', 'each', ...flags, '--', 'sh', 'bench.sh'], cwd);
    write(cwd, { 'answers/roof': junit({ roof: 'fail' }) });
    expect((await run(cwd)).executed).toContainEqual({ id: 'roof', result: 'fail' });
  });

  test('a report with properties of its own is read', async () => {
    const skipped = junit({ roof: 'skipped' }).replace(
      '<testcase',
      '<properties><property name="a" value="b"/></properties>$&',
    );
    expect(await run(write(bench(), { 'answers/roof': skipped }))).toMatchObject({ excused: ['roof'] });
  });

  test('a test whose report cannot be read proves nothing, also beside a report that was given', async () => {
    const cwd = write(bench(), {
      'answers/roof': '<testsuite><testcase name="roof"',
      'unit.xml': junit({ unit: 'pass' }),
    });
    expect(await run(cwd)).toMatchObject({ inferred: [], gaps: [{ id: 'roof', kind: 'noReport' }] });
  });

  test('a table that is not there costs no skip', async () => {
    const args = ['run', '--json', '--runner', 'each', '--expect', 'pass', '--results', 'by-hand/*.csv', '--', 'true'];
    expect((await quietRun(args, bench())).json()).toMatchObject({ inferred: [{ id: 'rain' }] });
  });
});

test.each([
  ['blocked', 'rain', 125],
  ['failed', 'roof', 1],
])('with a history for each platform, a test that %s once does not cost skips for ever', async (_, id, code) => {
  const tests = [{ id: 'unit', platform: 'sil' }, ...sunroof().tests.map((one) => ({ ...one, platform: 'hil' }))];
  const cwd = folder({ 'testplan.json': { ...sunroof(), platforms: ['sil', 'hil'], tests } });
  async function build(script) {
    const job = (name) => [
      'run',
      '--json',
      '--runner',
      'each',
      '--platform',
      name,
      '--out',
      name,
      '--previous',
      '*.xml',
    ];
    await quietRun([...job('sil'), '--', 'true'], cwd);
    const hil = await quietRun([...job('hil'), '--', 'sh', '-c', script], cwd);
    for (const name of ['sil', 'hil']) cpSync(join(cwd, name, 'history.xml'), join(cwd, `${name}.xml`));
    return ids(hil.json().inferred);
  }
  await build(`[ $TESTPLAN_TEST != ${id} ] || exit ${code}`);
  await build('true');
  await build('true');
  expect(await build('true')).toEqual(['rain']);
});
