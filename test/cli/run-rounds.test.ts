// How `run` takes what a runner can do wrong. The stand-in speaks GoogleTest's flags; the real runners are in real-runners.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { junit, sunroof } from '../support/inputs.js';
import { quietRun } from '../support/product.js';

const RUNNER = `const fs = require('fs'), path = require('path');
if (process.argv.includes('--gtest_list_tests')) process.exit(1);
const round = JSON.parse(fs.readFileSync('rounds.json'))[fs.readFileSync('calls', 'utf8').length];
fs.appendFileSync('calls', '.');
const target = process.argv.find((word) => word.startsWith('--gtest_output=xml:')).slice(19);
const file = target.endsWith('.xml') ? target : path.join(target, 'report.xml');
fs.mkdirSync(path.dirname(file), { recursive: true });
if (round.report) fs.writeFileSync(file, round.report);
if (round.signal) process.kill(process.pid, round.signal);
process.exitCode = round.code ?? 0;`;

async function run(rounds, { spec = sunroof(), previous = { rain: 'pass', roof: 'pass' }, flags = [] } = {}) {
  const files = {
    'testplan.json': spec,
    'old.xml': junit(previous),
    'runner.cjs': RUNNER,
    'rounds.json': rounds,
    calls: '',
  };
  const done = await quietRun(
    ['run', '--json', '--previous', 'old.xml', '--runner', 'gtest', ...flags, '--', 'node', 'runner.cjs', '{args}'],
    files,
  );
  return { ...done.json(), code: done.code, calls: done.read('calls').length, log: done.stderr, cwd: done.cwd };
}
const passes = junit({ roof: 'pass' });

test('one round is enough when all comes out as expected', async () => {
  expect(await run([{ report: passes }])).toMatchObject({
    code: 0,
    calls: 1,
    log: expect.stringContaining('Round 1:'),
  });
});

test.each([
  ['exits with an error beside a green report', { report: passes, code: 3 }, /exited with 3/],
  ['is killed', { report: passes, signal: 'SIGKILL' }, /SIGKILL/],
  ['writes no report', {}, /wrote no report/],
  ['leaves half a report', { report: passes.slice(0, -5) }, /cannot be read/],
])('a runner that %s is red', async (_, round, message) => {
  const { code, faults } = await run([round]);
  expect([code, faults[0].message]).toEqual([1, expect.stringMatching(message)]);
});

test('retries are flaky, and no failure, if the runner ends well', async () => {
  const rounds = [
    {
      report: junit([
        ['roof', 'fail'],
        ['roof', 'pass'],
      ]),
    },
    { report: junit({ rain: 'pass' }) },
  ];
  expect(await run(rounds)).toMatchObject({ code: 0, calls: 2 });
  expect((await run([{ ...rounds[0], code: 1 }, rounds[1]])).faults).toMatchObject([{ kind: 'repeats' }]);
});

test('a test that is asked for and stays absent is undecided', async () => {
  const rounds = [{ report: junit({ other: 'pass' }) }, { report: junit({ rain: 'pass' }) }];
  expect(await run(rounds)).toMatchObject({ code: 1, calls: 2, undecided: ['roof'] });
});

test.each([
  ['commandWentWrong', {}],
  ['notReached', { report: junit({ lint: 'fail' }), code: 1 }],
])('a test that a round did not get to has the gap %s', async (kind, round) => {
  const { gaps } = await run([round], { flags: ['--max-rounds', '1'] });
  expect(gaps).toMatchObject(['rain', 'roof'].map((id) => ({ id, kind })));
});

test('the last round defers nothing', async () => {
  const { log } = await run([{ report: junit({ rain: 'pass', roof: 'pass' }) }], { flags: ['--max-rounds', '1'] });
  expect(log).toMatch(/running 2 tests.*0 deferred/);
});

test('a family that lost a member proves nothing, and does not turn the build red', async () => {
  const spec = sunroof({}, { match: { name: 'roof*' } });
  const rounds = [{ report: junit({ roof1: 'pass' }) }, { report: junit({ rain: 'pass' }) }];
  const done = await run(rounds, { spec, previous: { rain: 'pass', roof1: 'pass', roof2: 'pass' } });
  expect(done).toMatchObject({
    code: 0,
    calls: 2,
    inferred: [],
    excused: ['roof'],
    log: expect.stringContaining('lost cases'),
  });
});

test('a pass in one browser beside a skip in another proves nothing', async () => {
  const browsers = `<testsuites>${junit({ roof: 'pass' })}${junit({ roof: 'skipped' })}</testsuites>`;
  const done = await run([{ report: browsers }, { report: junit({ rain: 'fail' }) }]);
  expect(done).toMatchObject({ code: 1, calls: 2, excused: ['roof'] });
});

test('a test outside the spec that skips itself only now draws a warning', async () => {
  const previous = { rain: 'pass', roof: 'pass', other: 'pass' };
  const done = await run([{ report: junit({ roof: 'pass', other: 'skipped' }) }], { previous });
  expect(done).toMatchObject({ code: 0, log: expect.stringMatching(/"Car::other" ran last time.*alwaysRun/) });
});

test("another job's results do not stand for this job's tests outside the spec", async () => {
  const first = await run([{ report: passes }]);
  const flags = ['--results', join(first.cwd, 'testplan-out/results.xml')];
  expect(await run([{ report: junit({ other: 'fail' }), code: 1 }], { flags })).toMatchObject({ code: 1, calls: 1 });
});

test("only the job that closes a matrix takes the shards' tests outside the spec for its own", async () => {
  const shard = await run([{ report: passes }], { flags: ['--shards', '1', '--shard', '1'] });
  const flags = ['--results', join(shard.cwd, 'testplan-out/results-shard-1.xml')];
  const rounds = [{ report: junit({ other: 'fail' }), code: 1 }];
  expect(await run(rounds, { flags })).toMatchObject({ code: 1, calls: 1 });
  expect(await run(rounds, { flags: [...flags, '--shards', '1'] })).toMatchObject({ code: 0, calls: 0 });
});

test.each([
  [
    'results that the command overwrites',
    ['--results', 'new.xml'],
    ['--gtest_output=xml:new.xml'],
    /new\.xml.*this run writes it/,
  ],
  ['a second place for the arguments', [], ['{args}', '{args}'], /more than once/],
])('run refuses %s', async (_, flags, words, message) => {
  const files = { 'testplan.json': sunroof(), 'new.xml': passes, 'runner.cjs': '' };
  const done = await quietRun(
    ['run', '--runner', 'gtest', ...flags, '--', 'node', 'runner.cjs', '{args}', ...words],
    files,
  );
  expect([done.code, done.stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('run refuses the results file of the run before it', async () => {
  const { cwd } = await run([{ report: passes }]);
  const done = await quietRun(['run', '--runner', 'each', '--results', 'testplan-out/results.xml', '--', 'true'], cwd);
  expect([done.code, done.stderr]).toEqual([2, expect.stringContaining('this run writes it')]);
});
