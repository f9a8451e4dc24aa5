// Nothing is lost: a run that was killed, cancelled or cut short by its time limit goes on.
import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { byId, sunroof } from '../support/inputs.js';
import { folder, quietRun, testplanProcess, write } from '../support/product.js';

const BENCH = `const { appendFileSync, writeFileSync } = require('fs');
const { TESTPLAN_TEST: test, HANG, EXITS = '{}' } = process.env;
appendFileSync('ran', test + ' ');
if (test === HANG) { writeFileSync('pid', String(process.pid)); setInterval(() => {}, 99); }
process.exitCode = JSON.parse(EXITS)[test];`;

function bench(tests = ['a', 'b', 'c', 'd'].map((id) => ({ id, seconds: 10 }))) {
  const cwd = folder({ 'testplan.json': { requirements: sunroof().requirements, tests }, 'bench.cjs': BENCH });
  const start = (flags, env, command = quietRun) => {
    rmSync(join(cwd, 'ran'), { force: true });
    return command(['run', '--json', '--runner', 'each', ...flags, '--', 'node', 'bench.cjs'], cwd, env);
  };
  const ran = () => (existsSync(join(cwd, 'ran')) ? readFileSync(join(cwd, 'ran'), 'utf8').trim() : '');
  const run = async (flags = [], env = {}) => {
    const done = await start(flags, env);
    return { ...done.json(), ran: ran(), log: done.stderr };
  };
  return { cwd, start, run };
}

test('after a kill, passes and failures stay, and blocked and unfinished tests run', async () => {
  const { cwd, start, run } = bench();
  await run();
  const running = start([], { HANG: 'd', EXITS: '{"b":1,"c":127}' }, testplanProcess);
  await vi.waitUntil(() => existsSync(join(cwd, 'pid')), { timeout: 60_000 });
  const second = await start(['--resume']);
  expect([second.code, second.stderr]).toEqual([2, expect.stringContaining('works on the same record')]);
  running.child.kill('SIGKILL');
  process.kill(Number(readFileSync(join(cwd, 'pid'), 'utf8')), 'SIGKILL');
  await running;
  expect(
    ['plan.json', 'results.xml', 'report.html'].filter((name) => existsSync(join(cwd, 'testplan-out', name))),
  ).toEqual([]);

  // A power cut leaves half a line.
  appendFileSync(join(cwd, 'testplan-out/testplan-record/run/journal.jsonl'), '{"kind":"result","id":"d","result":"pa');
  const resumed = await run(['--resume']);
  expect([resumed.ran, byId(resumed.executed)]).toEqual(['c d', { a: 'pass', b: 'fail', c: 'pass', d: 'pass' }]);
  expect(await run(['--resume'])).toMatchObject({ ran: '', verdict: 'fail' });
});

test('a time limit postpones tests to the next slot, but not to another commit', async () => {
  const { cwd, run } = bench();
  const first = await run(['--time-limit', '25'], { GITHUB_SHA: '1' });
  expect([first.verdict, first.ran, first.postponed]).toEqual(['fail', 'a b', ['c', 'd']]);
  expect(await run(['--time-limit', '25', '--resume'], { GITHUB_SHA: '1' })).toMatchObject({
    verdict: 'pass',
    ran: 'c d',
  });
  await run(['--time-limit', '25'], { GITHUB_SHA: '1' });
  expect(await run(['--resume'], { GITHUB_SHA: '2' })).toMatchObject({
    ran: 'a b c d',
    log: expect.stringContaining('another commit'),
  });
  expect(existsSync(join(cwd, 'testplan-out/testplan-record/run.replaced/journal.jsonl'))).toBe(true);
});

test('a test that was edited runs again on resuming, and so does set-up', async () => {
  const { cwd, run } = bench([{ id: 'flash', alwaysRun: true }, { id: 'a', sources: ['a.txt'] }, { id: 'b' }]);
  write(cwd, { 'a.txt': 'one' });
  await run();
  write(cwd, { 'a.txt': 'two' });
  expect(await run(['--resume'])).toMatchObject({ verdict: 'pass', ran: 'flash a' });
});

test('a blocked test runs on resuming, even if its result would follow by now', async () => {
  const { run } = bench(sunroof().tests);
  await run([], { EXITS: '{"rain":127}' });
  expect(await run(['--resume'], { EXITS: '{"rain":1}' })).toMatchObject({ verdict: 'fail', ran: 'rain' });
});

test('a full run that is resumed still runs everything', async () => {
  const { run } = bench(sunroof({ seconds: 9 }, { seconds: 5 }).tests);
  await run(['--no-defer', '--time-limit', '6']);
  expect((await run(['--no-defer', '--resume'])).ran).toBe('rain');
});

test('a failure after a blocked set-up test is blocked too', async () => {
  const { run } = bench([{ id: 'flash', alwaysRun: true }, { id: 'a' }]);
  expect((await run([], { EXITS: '{"flash":127,"a":1}' })).blockers).toMatchObject([
    { kind: 'blocked', tests: ['flash', 'a'] },
  ]);
  expect(await run(['--resume'])).toMatchObject({ verdict: 'pass', ran: 'flash a' });
});

test("a resumed closing job takes a resumed shard's new results", async () => {
  const { run } = bench([{ id: 'a' }]);
  for (const [EXITS, verdict] of [
    ['{"a":127}', 'fail'],
    ['{}', 'pass'],
  ]) {
    await run(['--resume', '--shards', '1', '--shard', '1'], { EXITS });
    expect((await run(['--resume', '--shards', '1', '--results', 'testplan-out/results-shard-1.xml'])).verdict).toBe(
      verdict,
    );
  }
});

test('a resumed closing job runs a test that was edited after its shard had passed it', async () => {
  const { cwd, run } = bench([{ id: 'a', sources: ['a.txt'] }]);
  const closing = ['--resume', '--shards', '1', '--results', 'testplan-out/results-shard-1.xml'];
  write(cwd, { 'a.txt': 'one' });
  await run(['--shards', '1', '--shard', '1']);
  await run(closing);
  write(cwd, { 'a.txt': 'two' });
  expect(await run(closing, { EXITS: '{"a":1}' })).toMatchObject({ verdict: 'fail', ran: 'a' });
});

test('a shard leaves the history that the next shard in its folder splits by', async () => {
  const { cwd, run } = bench();
  await run();
  const history = () => readFileSync(join(cwd, 'testplan-out/history.xml'), 'utf8');
  const before = history();
  await run(['--shards', '2', '--shard', '1', '--previous', 'testplan-out/history.xml']);
  expect(history()).toBe(before);
});

test('a test that outlasts --test-timeout is blocked, and the others run', async () => {
  const done = await bench([{ id: 'a' }, { id: 'b' }]).run(['--test-timeout', '3'], { HANG: 'a' });
  expect(done.executed).toEqual([
    { id: 'a', result: 'fail', blocked: true },
    { id: 'b', result: 'pass' },
  ]);
});

test('an output folder that cannot be written is refused before the first test', async () => {
  const { cwd, start } = bench();
  const done = await start(['--out', 'bench.cjs/out']);
  expect([done.code, done.stderr, existsSync(join(cwd, 'ran'))]).toEqual([
    2,
    expect.stringContaining('cannot be written'),
    false,
  ]);
});
