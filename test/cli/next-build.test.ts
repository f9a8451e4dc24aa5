// What one build hands to the next: changed tests, clashes, blocked tests, and cases that are gone.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ids, junit, sunroof } from '../support/inputs.js';
import { write } from '../support/product.js';
import { green, project } from './step-by-step.js';

const output = (cwd, name) => readFileSync(join(cwd, 'testplan-out', name), 'utf8');

describe('a changed test', () => {
  async function edited(file) {
    const it = project(sunroof({ sources: ['rain.*'] }, { sources: ['roof.*'] }));
    write(it.cwd, { 'rain.sh': 'one', 'roof.sh': 'one' });
    await it.step('report', green);
    it.nextBuild();
    expect(ids((await it.step('plan')).deferred)).toEqual(['rain']);
    write(it.cwd, { [file]: 'two' });
    return it;
  }

  test('runs until it has passed', async () => {
    const { step, nextBuild } = await edited('rain.sh');
    for (const rain of ['skipped', 'pass']) {
      expect(await step('plan')).toMatchObject({ deferred: [], reruns: [{ id: 'rain', why: 'changed' }] });
      await step('report', { rain, roof: 'pass' });
      nextBuild();
    }
    expect(await step('plan')).toMatchObject({ deferred: [{ id: 'rain' }], reruns: [] });
  });

  test('proves nothing, so the tests that rested on it run, and the summary says so', async () => {
    const { cwd, step } = await edited('roof.json');
    expect((await step('plan')).reruns).toEqual([
      { id: 'roof', why: 'changed', source: 'roof.*' },
      { id: 'rain', why: 'restedOnChanged', on: ['roof'] },
    ]);
    expect(await step('report', { roof: 'pass' })).toMatchObject({
      undecided: ['rain'],
      executed: [{ id: 'roof', proves: false }],
    });
    expect(output(cwd, 'summary.md')).toMatch(/changed/);
  });

  test('proves nothing when a report without a plan is repeated with the history that it wrote', async () => {
    const { cwd, step, nextBuild } = await edited('roof.sh');
    rmSync(join(cwd, 'testplan-out'), { recursive: true });
    expect((await step('report', { roof: 'pass' })).undecided).toEqual(['rain']);
    nextBuild();
    expect((await step('report --results new.xml')).undecided).toEqual(['rain']);
  });

  test.each([[{}], [{ rain: 'blocked' }]])(
    'stays changed after a build that gave only %j beside its pass',
    async (others) => {
      const { step, nextBuild } = await edited('roof.sh');
      await step('plan');
      await step('report', { roof: 'pass', ...others });
      nextBuild();
      expect((await step('plan')).reruns).toContainEqual({ id: 'roof', why: 'changed', source: 'roof.*' });
    },
  );

  test("stays changed in a shard's history, since the test that rested on it may run in another shard", async () => {
    const { step, nextBuild } = await edited('roof.sh');
    const { run } = await step('plan --shards 2 --shard 2');
    expect(run).toEqual(['roof']);
    await step('report --shards 2 --shard 2', { roof: 'pass' });
    nextBuild();
    expect((await step('plan')).reruns).toContainEqual({ id: 'roof', why: 'changed', source: 'roof.*' });
  });

  test('proves nothing in a later job either, whatever its history', async () => {
    const { cwd, step } = await edited('roof.sh');
    await step('plan');
    await step('report', { roof: 'pass' });
    write(cwd, { 'old.xml': green });
    expect((await step('report --out last', output(cwd, 'results.xml'))).undecided).toEqual(['rain']);
  });

  test.each([
    ['roof.sh', 'pass'],
    ['rain.sh', 'fail'],
  ])('after the plan is none only if the test ran, and may have rewritten %s itself', async (file, verdict) => {
    const { cwd, step } = await edited('unrelated');
    write(cwd, { [file]: 'a new snapshot' });
    expect((await step('report', { roof: 'pass' })).verdict).toBe(verdict);
  });

  test('that passes while a test which it implies fails has clashed with the spec', async () => {
    const { step, nextBuild } = await edited('roof.sh');
    await step('plan');
    await step('report', { roof: 'pass', rain: 'fail' });
    nextBuild();
    expect((await step('plan --expect pass')).reruns).toEqual(['rain', 'roof'].map((id) => ({ id, why: 'clashed' })));
  });
});

test('tests that clashed with the spec run until they no longer do', async () => {
  const { step, nextBuild } = project();
  for (const [results, deferred] of [
    [{ rain: 'fail', roof: 'pass' }, []],
    [{ roof: 'pass' }, []],
    [{ rain: 'pass', roof: 'pass' }, ['rain']],
  ]) {
    await step('report --out testplan-out', results);
    nextBuild();
    expect(ids((await step('plan --expect pass --out look')).deferred)).toEqual(deferred);
  }
});

test('a blocked test violates nothing, and runs until it has a real result', async () => {
  const { step, nextBuild } = project();
  const blocked =
    '<testsuite><testcase classname="Car" name="rain"><error message="no licence"/></testcase></testsuite>';
  expect(await step('report', blocked)).toMatchObject({
    verdict: 'fail',
    inferred: [],
    requirements: [],
    blockers: [{ kind: 'blocked' }, { kind: 'undecided' }],
  });
  for (const outcomes of [{ roof: 'pass' }, { roof: 'pass', rain: 'pass' }]) {
    nextBuild();
    expect(await step('plan')).toMatchObject({ deferred: [], reruns: [{ id: 'rain', why: 'blocked' }] });
    await step('report', outcomes);
  }
  nextBuild();
  expect((await step('plan')).deferred).toMatchObject([{ id: 'rain', result: 'pass' }]);
});

test('a renamed test is red with its likely new name, or a warning with --missing warn', async () => {
  const renamed = { rain: 'pass', 'shuts when wet': 'pass' };
  const red = await project().step('report', renamed);
  expect(red.gaps).toEqual([
    { id: 'roof', kind: 'notReported', message: expect.stringMatching(/now called "shuts when wet".*"missing"/) },
  ]);
  expect(await project().step('report --missing warn', renamed)).toMatchObject({ verdict: 'pass', excused: ['roof'] });
});

test('a lost case is red once, keeps its test from proving anything, and is forgotten in the end', async () => {
  const { step, nextBuild } = project(
    sunroof({}, { match: { name: 'roof*' } }),
    junit({ rain: 'pass', roof1: 'pass', roof2: 'pass' }),
  );
  const builds = [];
  for (let build = 0; build < 4; build++) {
    const { verdict, executed } = await step('report --refresh 3', { rain: 'pass', roof1: 'pass' });
    builds.push([verdict, ids(executed).includes('roof')]);
    nextBuild();
  }
  expect(builds).toEqual([
    ['fail', false],
    ['pass', false],
    ['pass', false],
    ['pass', true],
  ]);
});

test.each(['', ' --platform sil'])('a deleted test outside the spec leaves the history in the end%s', async (flags) => {
  const { cwd, step, nextBuild } = project(
    { platforms: ['sil'], tests: [{ id: 'a' }] },
    junit({ a: 'pass', deleted: 'pass' }),
  );
  for (let build = 0; build < 3; build++) {
    await step(`plan${flags}`);
    await step(`report${flags}`, { a: 'pass' });
    expect(output(cwd, 'summary.md').includes('deleted')).toBe(build === 0);
    nextBuild();
  }
  expect(output(cwd, 'history.xml')).not.toContain('deleted');
});
