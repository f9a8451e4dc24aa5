import { existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ids, junit, sunroof } from '../support/inputs.js';
import { testplan, write } from '../support/product.js';
import { filterFile, green, project } from './step-by-step.js';

describe('the verdict', () => {
  const retried = junit([
    ['roof', 'fail'],
    ['roof', 'pass'],
    ['rain', 'pass'],
  ]);
  test.each([
    ['a confirmed skip', 'report', { roof: 'pass' }, 'pass'],
    ['a flaky test', 'report', { roof: 'flaky', rain: 'pass' }, 'pass'],
    ['a skip that leaned on a flaky test', 'report', { roof: 'flaky' }, 'fail'],
    ['a failure outside the spec', 'report', { roof: 'pass', other: 'fail' }, 'fail'],
    ['a failed test step', 'report --test-outcome Failed', green, 'fail'],
    ['a cancelled test step', 'report --test-outcome success,cancelled', green, 'fail'],
    ['repeats that disagree', 'report', retried, 'fail'],
    ['retries in a step that succeeded', 'report --test-outcome success', retried, 'pass'],
    ['skips without a record', 'report', { roof: 'skipped', rain: 'pass' }, 'fail'],
    ['no report', 'report', null, 'fail'],
  ])('%s', async (_, args, report, verdict) => {
    expect((await project().step(args, report)).verdict).toBe(verdict);
  });
});

describe('the record', () => {
  test('excuses what the runner skipped, and runs what leaned on it', async () => {
    const { step } = project();
    await step('plan');
    expect((await step('plan', { roof: 'skipped', rain: 'skipped' })).run).toEqual(['rain']);
    expect(await step('report', { roof: 'skipped', rain: 'pass' })).toMatchObject({
      verdict: 'pass',
      excused: ['roof'],
    });
  });

  test("does not take a later round's filter for the runner's skip", async () => {
    const { step } = project();
    await step('plan');
    await step('plan', { other: 'pass' });
    expect(await step('report', { roof: 'skipped', rain: 'pass' })).toMatchObject({
      verdict: 'fail',
      undecided: ['roof'],
    });
  });

  test('excuses nothing by a report from before the asking, also if that is touched later', async () => {
    const { cwd, step } = project();
    write(cwd, { 'new.xml': junit({ roof: 'skipped', rain: 'pass' }) });
    await step('plan', null);
    utimesSync(join(cwd, 'new.xml'), new Date(), new Date());
    expect(await step('report', null)).toMatchObject({ verdict: 'fail', undecided: ['roof'] });
  });

  test('repeats a round on unchanged reports, and ends with the last round', async () => {
    const { step } = project();
    const first = await step('plan --max-rounds 2');
    expect(await step('plan --max-rounds 2', null)).toEqual(first);
    expect((await step('plan --max-rounds 1', null)).deferred).toEqual([]);
  });

  test('keeps a failure that the runner overwrote, until its case has passed after a verdict', async () => {
    const { step } = project();
    await step('plan');
    await step('plan', { other: 'fail' });
    expect((await step('report', green)).failedOutside).toHaveLength(1);
    for (let again = 0; again < 2; again++) expect((await step('report', null)).failedOutside).toHaveLength(1);
    expect((await step('report', green)).failedOutside).toHaveLength(1);
    expect((await step('report', { roof: 'pass', other: 'pass' })).verdict).toBe('pass');
  });

  test("withdraws a round's filter when it plans the next", async () => {
    const { cwd, step } = project();
    const first = filterFile(cwd, await step('plan --runner gtest'));
    expect(existsSync(first)).toBe(true);
    const second = filterFile(cwd, await step('plan --runner gtest', { roof: 'skipped' }));
    expect([first, second].map(existsSync)).toEqual([false, true]);
  });

  test("gives a report without previous the plan's, also if the runner overwrote it", async () => {
    const { cwd, step } = project(
      sunroof({}, { match: { name: 'roof*' } }),
      junit({ rain: 'pass', roof1: 'pass', roof2: 'pass' }),
    );
    await step('plan');
    write(cwd, { 'old.xml': junit({ roof1: 'pass' }) });
    const done = await testplan(['report', '--json', '--results', 'old.xml'], cwd);
    expect(done.json()).toMatchObject({ verdict: 'fail', undecided: ['rain', 'roof'] });
  });

  test('of another commit is no evidence', async () => {
    const { step } = project();
    await step('plan', { roof: 'pass' }, { GITHUB_SHA: 'a' });
    expect((await step('report', { other: 'pass' }, { GITHUB_SHA: 'b' })).undecided).toEqual(['rain', 'roof']);
  });

  test('is not passed over when it is damaged', async () => {
    const { cwd, step } = project();
    await step('plan', { other: 'fail' });
    write(cwd, { 'testplan-out/testplan-record/steps/journal.jsonl': '{"ver', 'new.xml': green });
    const done = await testplan(['report', '--results', 'new.xml'], cwd);
    expect([done.code, done.stderr]).toEqual([2, expect.stringContaining('damaged')]);
  });

  test('knows that a new namesake is not the case that was left out', async () => {
    const { step } = project();
    await step('plan');
    expect((await step('report', { roof: 'skipped', 'Boat::rain': 'pass' })).undecided).toEqual(['rain']);
  });

  test("a glob does not find an earlier build's results in the output folder", async () => {
    const { cwd, step } = project();
    await step('report', green);
    const next = await testplan(['report', '--json', '--results', 'testplan-out/**/*.xml'], cwd);
    expect(next.json()).toMatchObject({ verdict: 'fail', executed: [] });
  });
});

describe('history', () => {
  test('keeps the expectation and the time of an inferred test, until refresh runs it', async () => {
    const { step, nextBuild } = project(
      sunroof(),
      junit([
        ['rain', 'pass', 42],
        ['roof', 'pass'],
      ]),
    );
    const deferred = [];
    for (let build = 0; build < 4; build++) {
      const { run, seconds } = await step('plan --refresh 2');
      deferred.push(seconds.deferred);
      expect((await step('report --refresh 2', junit(run.map((id) => [id, 'pass', 7])))).verdict).toBe('pass');
      nextBuild();
    }
    expect(deferred).toEqual([42, 42, 0, 7]);
  });

  test('carries forward what a build did not reach', async () => {
    const { step, nextBuild } = project();
    await step('plan');
    await step('report --test-outcome cancelled', { rain: 'skipped' });
    nextBuild();
    expect(ids((await step('plan')).deferred)).toEqual(['rain']);
  });

  test('of format 1 stays readable', async () => {
    const history = `<testsuites><testsuite name="testplan"><properties><property name="testplan.history" value="1"/></properties></testsuite>
      <testsuite name="s"><testcase classname="Car" name="roof" time="3"/><testcase classname="Car" name="rain"><properties>
      <property name="testplan.inferred" value="pass"/><property name="testplan.builds" value="5"/><property name="testplan.seconds" value="8"/>
      </properties><skipped/></testcase></testsuite></testsuites>`;
    const { step } = project(sunroof(), history);
    expect((await step('plan')).seconds).toMatchObject({ run: 3, deferred: 8 });
    expect((await step('plan --refresh 5')).deferred).toEqual([]);
  });
});
