// Records and results files that belong to another build, and rules of accounting that need real files.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { byId, junit, sunroof } from '../support/inputs.js';
import { folder, testplan, write } from '../support/product.js';
import { green, project } from './step-by-step.js';

describe('a record lends no pass to', () => {
  test.each([
    ['GITHUB_SHA'],
    ['GITHUB_RUN_ID'],
    ['GITHUB_RUN_ATTEMPT'],
    ['CI_COMMIT_SHA'],
    ['CI_PIPELINE_ID'],
    ['GIT_COMMIT', 'JENKINS_URL'],
    ['BUILD_TAG', 'JENKINS_URL'],
    ['BUILD_SOURCEVERSION'],
    ['BUILD_BUILDID'],
    ['CIRCLE_SHA1'],
    ['CIRCLE_WORKFLOW_ID'],
    ['BUILDKITE_COMMIT'],
    ['BUILDKITE_BUILD_ID'],
    ['BUILD_VCS_NUMBER', 'TEAMCITY_VERSION'],
    ['BUILD_NUMBER', 'TEAMCITY_VERSION'],
  ])('a build with another %s', async (name, mark = 'CI') => {
    for (const [value, verdict] of [
      ['1', 'pass'],
      ['2', 'fail'],
    ]) {
      const { step } = project();
      await step('plan', { roof: 'pass' }, { [name]: '1', [mark]: 'set' });
      expect((await step('report', { other: 'pass' }, { [name]: value, [mark]: 'set' })).verdict).toBe(verdict);
    }
  });

  test.each([[[]], [['pack-refs', '--all']], [['checkout', '--detach']]])(
    'the next commit of a checkout, after git %j',
    async (more) => {
      const { cwd, step } = project();
      const git = (...args) =>
        execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.invalid', ...args], {
          cwd,
          stdio: 'pipe',
        });
      const commit = () =>
        [['commit', '--allow-empty', '-m', 'one'], more]
          .filter((args) => args.length > 0)
          .forEach((args) => git(...args));
      git('init');
      commit();
      await step('plan', { roof: 'pass' });
      commit();
      expect((await step('report', { other: 'pass' })).undecided).toEqual(['rain', 'roof']);
      expect(readFileSync(join(cwd, 'testplan-out/results.xml'), 'utf8')).toContain(
        `${git('rev-parse', 'HEAD')}`.trim(),
      );
    },
  );

  test('another spec in the same output folder', async () => {
    const { cwd, step } = project();
    await step('plan', { roof: 'pass' });
    write(cwd, { 'other.json': sunroof() });
    expect((await step('report --spec other.json', { lint: 'pass' })).undecided).toEqual(['rain', 'roof']);
  });

  test('a spec that was edited between the steps, and keeps its failures', async () => {
    const { cwd, step } = project();
    await step('plan', { roof: 'pass', other: 'fail' });
    write(cwd, { 'testplan.json': sunroof({ verifies: ['closing'] }) });
    expect(await step('report', { lint: 'pass' })).toMatchObject({
      undecided: ['rain', 'roof'],
      failedOutside: [{ name: 'Car::other' }],
    });
  });
});

test('a new title costs no result', async () => {
  const { cwd, step } = project();
  await step('plan', { roof: 'pass' });
  write(cwd, { 'testplan.json': sunroof({ title: 'Detects rain', seconds: 5 }) });
  expect((await step('report', { lint: 'pass' })).verdict).toBe('pass');
});

test.each([
  [{ GITHUB_SHA: 'a', GITHUB_RUN_ID: '1' }, 0, /^$/],
  [{ GITHUB_SHA: 'a', GITHUB_RUN_ID: '2' }, 0, /results of run 1/],
  [{ GITHUB_SHA: 'b', GITHUB_RUN_ID: '1' }, 1, /for commit a, not for b/],
])('a results file of commit a and run 1 in a build with %j ends with %i', async (env, code, warning) => {
  const { cwd, step } = project();
  await step('report', green, { GITHUB_SHA: 'a', GITHUB_RUN_ID: '1' });
  const done = await testplan(['report', '--out', 'next', '--results', 'testplan-out/results.xml'], cwd, env);
  expect([done.code, done.stderr]).toEqual([code, expect.stringMatching(warning)]);
});

test("a suite's error fails the build", async () => {
  const broken = green.replace('</testsuite>', '<error message="teardown"/></testsuite>');
  expect((await project().step('report', broken)).faults).toMatchObject([{ kind: 'suite' }]);
});

test("a family that the user's own filter may have cut has no result", async () => {
  const { step } = project(sunroof({ match: { name: 'rain*' } }), junit({ roof: 'pass' }));
  await step('plan --expect pass');
  expect(await step('report', { roof: 'fail', rain1: 'pass' })).toMatchObject({ undecided: ['rain'] });
});

test('shard 1 is missing if the tests outside the spec are', async () => {
  const { step } = project(sunroof(), junit({ rain: 'pass', roof: 'pass', lint: 'pass' }));
  await step('plan --shards 1');
  expect((await step('report', { roof: 'pass' })).faults).toMatchObject([{ kind: 'shard' }]);
});

test('known tests outside the spec are still to run when the results decide the spec', async () => {
  const { step } = project(sunroof(), junit({ rain: 'pass', roof: 'pass', lint: 'pass' }));
  expect((await step('plan', { roof: 'pass' })).hasTests).toBe(true);
  expect((await project().step('plan', { roof: 'pass' })).hasTests).toBe(false);
});

test('a shard takes over the split of the plan, whatever its own history says', async () => {
  const timed = (...seconds) => junit(seconds.map((time, at) => ['abc'[at], 'pass', time]));
  const { cwd, step } = project({ tests: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] }, timed(9, 1, 1));
  await step('plan --shards 2');
  write(cwd, { 'old.xml': timed(1, 1, 9) });
  expect((await step('plan --shards 2 --shard 1')).run).toEqual(['a']);
  expect((await step('plan --shards 2 --shard 1 --out alone')).run).toEqual(['c']);
});

test('a skipped stand-in is no pass', async () => {
  const { cwd, step } = project();
  await step('report --passed roof');
  const edited = readFileSync(join(cwd, 'testplan-out/results.xml'), 'utf8').replace(
    '</testcase>',
    '<skipped/></testcase>',
  );
  expect((await step('report', edited)).undecided).toEqual(['rain', 'roof']);
});

test('a failure that a plan was given by a flag reaches the report', async () => {
  const { step } = project();
  await step('plan --failed roof');
  expect(byId((await step('report', green)).executed)).toEqual({ rain: 'pass', roof: 'fail' });
});

test.each([
  ['Failed', 1],
  ['Passed', 0],
])('a report in a format that we do not read, with a test that %s, ends with %i', async (outcome, code) => {
  const trx = `<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results><UnitTestResult testName="x" outcome="${outcome}"/></Results></TestRun>`;
  const done = await testplan(
    ['report', '--results', '*.xml'],
    folder({ 'testplan.json': sunroof(), 'a.xml': green, 'b.xml': trx }),
  );
  expect([done.code, done.stdout + done.stderr]).toEqual([code, expect.stringMatching(/b\.xml.*TRX/s)]);
});
