// A build that is spread over platforms and shards.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { byId, ids, junit, sunroof } from '../support/inputs.js';
import { testplan } from '../support/product.js';
import { filterFile, green, project } from './step-by-step.js';

describe('platforms', () => {
  const spec = {
    platforms: ['sil', 'hil'],
    requirements: [{ id: 'r' }],
    tests: ['sil', 'hil'].map((platform) => ({ id: platform, platform, verifies: ['r'], match: { name: 'check' } })),
  };

  test('a job neither counts on nor answers for another platform', async () => {
    const { step } = project(spec, junit({ check: 'pass' }));
    expect(await step('plan --platform SIL')).toMatchObject({ run: ['sil'], order: ['sil', 'hil'], deferred: [] });
    const { verdict, executed } = await step('report --platform sil', { check: 'pass' });
    expect([verdict, byId(executed)]).toEqual(['pass', { sil: 'pass' }]);
  });

  test("a case that passed on one platform is no pass for another's test in a later job", async () => {
    const { cwd, step } = project(spec, junit({ check: 'pass' }));
    await step('plan --platform sil');
    await step('report --platform sil', { check: 'pass' });
    const hil = await testplan(
      ['plan', '--json', '--platform', 'hil', '--results', 'testplan-out/results-sil.xml'],
      cwd,
    );
    expect(hil.json().run).toEqual(['hil']);
  });

  const apart = { ...spec, tests: spec.tests.map((entry) => ({ ...entry, match: [] })) };
  const planHil = async (cwd) =>
    (await testplan(['plan', '--json', '--platform', 'hil', '--results', 'testplan-out/results-sil.xml'], cwd)).json();

  test("another platform's test that passed among this job's own has no result", async () => {
    const { cwd, step } = project(apart, junit({}));
    await step('plan --platform sil');
    expect(ids((await step('report --platform sil', { sil: 'pass', hil: 'pass' })).executed)).toEqual(['sil']);
    expect((await planHil(cwd)).run).toEqual(['hil']);
  });

  test('a plain report of another platform is used, and its passes are not handed on', async () => {
    const { cwd, step } = project(apart, junit({}));
    await step('plan --platform sil');
    expect(ids((await step('report --platform sil', { hil: 'pass' })).inferred)).toEqual(['sil']);
    expect((await planHil(cwd)).run).toEqual(['hil']);
  });

  test('a test that skipped itself on one platform is asked for on the next', async () => {
    const { cwd, step } = project({ ...apart, tests: [...apart.tests, { id: 'bus' }] }, junit({}));
    await step('plan --platform sil');
    expect((await step('report --platform sil', { sil: 'pass', bus: 'skipped' })).excused).toEqual(['bus']);
    expect((await planHil(cwd)).run).toEqual(['hil', 'bus']);
  });

  test('a shard keeps to one platform', async () => {
    const { matrix } = await project(spec).step('plan --shards 4');
    expect(matrix.include).toEqual([
      { shard: 1, platform: 'sil' },
      { shard: 2, platform: 'hil' },
    ]);
  });
});

describe('shards', () => {
  const spec = { tests: [8, 5, 4, 3, 2, 2].map((seconds, at) => ({ id: `t${at}`, seconds })) };
  const passing = (list) => Object.fromEntries(list.map((id) => [id, 'pass']));

  test('are balanced by time and hold each test once', async () => {
    const shares = await Promise.all(
      [1, 2, 3].map((shard) => project(spec, junit({})).step(`plan --shards 3 --shard ${shard}`)),
    );
    expect(shares.flatMap(({ run }) => run).sort()).toEqual(ids(spec.tests));
    expect(shares.map(({ seconds }) => seconds.run).sort()).toEqual([7, 8, 9]);
  });

  test('never make an empty matrix', async () => {
    expect(await project().step('plan --shards 3', green)).toMatchObject({
      hasTests: false,
      matrix: { include: [{ shard: 1 }] },
    });
  });

  test("one shard's filter excuses no test of a missing one", async () => {
    const { step } = project(spec, junit(passing(ids(spec.tests))));
    const { run } = await step('plan --shards 2 --shard 1');
    await step('plan --shards 2');
    const filtered = Object.fromEntries(ids(spec.tests).map((id) => [id, 'skipped']));
    const { verdict, excused, faults } = await step('report', { ...filtered, ...passing(run) });
    expect([verdict, excused, faults[0].message]).toEqual(['fail', [], expect.stringContaining('Shard 2 of 2')]);
  });
});

test("on a first build, a platform's shard runs its own tests", async () => {
  const spec = { platforms: ['sil', 'hil'], tests: ['sil', 'hil'].map((platform) => ({ id: platform, platform })) };
  const { step } = project(spec, junit({}));
  expect(await step('plan --shards 2 --shard 2 --runner gtest')).toMatchObject({ run: ['hil'], hasTests: true });
  expect((await step('plan --shards 2 --shard 1 --runner gtest')).run).toEqual(['sil']);
});

test("a platform's first shard reaches the new cases of a family", async () => {
  const tests = [
    { id: 's', platform: 'sil' },
    { id: 'h', platform: 'hil', match: { name: 'h*' } },
  ];
  const { cwd, step } = project({ platforms: ['sil', 'hil'], tests }, junit({ s: 'pass', h1: 'pass' }));
  const plan = await step('plan --shards 2 --shard 2 --runner gtest');
  expect(readFileSync(filterFile(cwd, plan), 'utf8').trim()).toBe('--gtest_filter=*-Car.s');
});

describe('set-up', () => {
  const spec = sunroof();
  spec.tests.push({ id: 'login', alwaysRun: true }, { id: 'brakes', alwaysRun: true, setUp: false });
  const all = { rain: 'pass', roof: 'pass', login: 'pass', brakes: 'pass' };
  const filterOf = (cwd, plan) => readFileSync(filterFile(cwd, plan), 'utf8').trim();

  test('goes with every round that runs a test, and starts none', async () => {
    const { cwd, step } = project(spec, junit(all));
    await step('plan --runner gtest');
    const second = await step('plan --runner gtest', { roof: 'fail', login: 'pass', brakes: 'pass' });
    expect([second.run, filterOf(cwd, second)]).toEqual([['rain'], '--gtest_filter=*-Car.roof:Car.brakes']);
    expect((await step('plan --runner gtest', { rain: 'pass', login: 'pass' })).hasTests).toBe(false);
  });

  test('gets no shard of its own, and stands for none that is missing', async () => {
    const slow = { tests: [{ id: 'login', alwaysRun: true, seconds: 60 }, { id: 'a' }, { id: 'b' }] };
    const { step } = project(slow, junit({ login: 'pass', a: 'pass', b: 'pass' }));
    expect((await step('plan --shards 3 --shard 1')).run).toEqual(['a', 'login']);
    expect((await step('plan --shards 3')).matrix.include).toHaveLength(2);
    const { faults } = await step('report', { login: 'pass', b: 'pass' });
    expect(faults).toMatchObject([{ message: expect.stringContaining('Shard 1 of 2') }]);
  });

  test('keeps to its platform', async () => {
    const tests = [{ id: 'lint' }, { id: 'flash', platform: 'hil', alwaysRun: true }];
    const { cwd, step } = project({ platforms: ['hil'], tests }, junit({ lint: 'pass', flash: 'pass' }));
    expect(filterOf(cwd, await step('plan --runner gtest --shards 2 --shard 1'))).toBe('--gtest_filter=*-Car.flash');
  });

  test.each([
    [{ name: 'login' }, 'inclusion'],
    [{ name: 'login*' }, 'exclusion'],
  ])('that matches %j has a second shard select by %s, without the rest', async (match, by) => {
    const tests = [{ id: 'in', alwaysRun: true, match }, { id: 'a' }, { id: 'b' }];
    const { cwd, step } = project({ tests }, junit({ login: 'pass', a: 'pass', b: 'pass', other: 'pass' }));
    expect(filterOf(cwd, await step('plan --runner gtest --shards 2 --shard 2'))).toBe(
      '--gtest_filter=*-Car.b:Car.other',
    );
    const journal = readFileSync(join(cwd, 'testplan-out/testplan-record/steps-shard-2/journal.jsonl'), 'utf8');
    expect(journal).toContain(`"by":"${by}"`);
  });

  test('goes with every shard', async () => {
    const { cwd, step } = project(spec, junit(all));
    const filters = [];
    for (const shard of [1, 2])
      filters.push(filterOf(cwd, await step(`plan --runner gtest --shards 3 --shard ${shard}`)));
    expect(filters.map((filter) => filter.split('=')[1])).toEqual(['*-Car.rain:Car.brakes', '*-Car.rain:Car.roof']);
  });
});

test('a plan that closes a matrix gives the filter for what is left', async () => {
  const { cwd, step } = project();
  await step('plan --shards 1 --shard 1');
  await step('report --shards 1 --shard 1', { roof: 'fail' });
  const plan = await step('plan --shards 1 --runner gtest --out last --results testplan-out/results-shard-1.xml');
  expect(readFileSync(filterFile(cwd, plan), 'utf8').trim()).toBe('--gtest_filter=*-Car.roof');
});

test('a result by hand does not stand for the tests outside the spec', async () => {
  expect(await project().step('plan --passed roof')).toMatchObject({ done: true, hasTests: true });
});

test('a shard beyond the count is refused', async () => {
  const done = await testplan(['report', '--shards', '2', '--shard', '5', '--passed', 'roof'], project().cwd);
  expect([done.code, done.stderr]).toEqual([2, expect.stringContaining('no shard 5')]);
});
