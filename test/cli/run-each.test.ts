import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { byId, sunroof } from '../support/inputs.js';
import { folder, quietRun, testplan } from '../support/product.js';

const BENCH = `const { appendFileSync, writeFileSync } = require('fs');
const test = process.env.TESTPLAN_TEST;
appendFileSync('ran', test + '\\n');
if (process.env.LOUD) console.log('output of the bench');
if (test === process.env.CRASH) process.kill(process.pid, 'SIGKILL');
if (test === process.env.HANG) { writeFileSync('pid', String(process.pid)); process.on('SIGINT', () => {}); setInterval(() => {}, 99); }
process.exitCode = Number((process.env.FAIL ?? '').split(',').includes(test));`;

const bench = (spec) => folder({ 'testplan.json': spec, 'bench.cjs': BENCH });
const start = (cwd, flags, env) =>
  (env?.LOUD || env?.HANG ? testplan : quietRun)(
    ['run', '--json', '--runner', 'each', ...flags, '--', 'node', 'bench.cjs'],
    cwd,
    env,
  );

async function run(spec, flags, env) {
  const done = await start(bench(spec), flags, env);
  return { ...done.json(), code: done.code, log: done.stderr, ran: done.read('ran').trimEnd().split('\n') };
}
const PASS = ['--expect', 'pass'];

test('skips what follows, streams the output, and says how much time is left', async () => {
  const done = await run(sunroof({}, { seconds: 90 }), PASS, { LOUD: '1' });
  expect([done.code, done.ran, byId(done.inferred)]).toEqual([0, ['roof'], { rain: 'pass' }]);
  expect(done.log).toMatch(/Test 1 of 1: roof \(about 1 min 30 s left\)\noutput of the bench/);
});

test.each(['time', 'constraints'])(
  'a surprise brings the deferred test back, under objective %s',
  async (objective) => {
    expect(await run(sunroof(), [...PASS, '--objective', objective], { FAIL: 'roof' })).toMatchObject({
      code: 1,
      ran: ['roof', 'rain'],
    });
  },
);

test('infers after every test, also without expectations', async () => {
  const done = await run(sunroof({ seconds: 1 }, { seconds: 2 }), [], { FAIL: 'rain' });
  expect([done.code, done.ran, byId(done.inferred)]).toEqual([1, ['rain'], { roof: 'fail' }]);
});

test('after a contradiction every test of that part runs', async () => {
  const spec = sunroof({ alwaysRun: true, setUp: false, seconds: 50 }, { seconds: 1 });
  spec.tests.push({ id: 'drizzle', partiallyVerifies: ['sensor'], seconds: 2 });
  const done = await run(spec, [], { FAIL: 'rain' });
  expect([done.code, done.ran, done.contradictions.length]).toEqual([1, ['roof', 'rain', 'drizzle'], 1]);
});

test('set-up runs first and once, also in a shard that it did not fall to', async () => {
  const spec = sunroof();
  spec.tests.push(
    { id: 'flash', alwaysRun: true, seconds: 99 },
    { id: 'brakes', alwaysRun: true, setUp: false, seconds: 99 },
  );
  expect((await run(spec, PASS, { FAIL: 'roof' })).ran).toEqual(['flash', 'roof', 'rain', 'brakes']);
  const shards = await Promise.all(['1', '2'].map((shard) => run(spec, [...PASS, '--shards', '2', '--shard', shard])));
  expect(shards.map(({ ran }) => ran[0])).toEqual(['flash', 'flash']);
  expect(shards.flatMap(({ ran }) => ran.slice(1)).sort()).toEqual(['brakes', 'roof']);
});

test('a spec without tests is refused', async () => {
  const done = await start(bench({ tests: [] }), []);
  expect([done.code, done.stderr]).toEqual([2, expect.stringContaining('has no tests')]);
});

test('a test that is killed is blocked, and is not asked for again', async () => {
  expect(await run(sunroof(), PASS, { CRASH: 'roof' })).toMatchObject({
    code: 1,
    ran: ['roof', 'rain'],
    executed: [{ id: 'rain' }, { id: 'roof', result: 'fail', blocked: true }],
  });
});

test('its history serves the next build, whatever the ids and matches', async () => {
  const cwd = bench(sunroof({ id: '$(touch x) <&>', seconds: 1 }, { match: { name: 'other*' }, seconds: 2 }));
  const flags = ['--previous', 'testplan-out/history.xml'];
  for (let build = 0; build < 3; build++) expect((await start(cwd, flags)).code).toBe(0);
  expect(readFileSync(join(cwd, 'ran'), 'utf8')).toBe('$(touch x) <&>\nroof\nroof\nroof\n');
  expect(existsSync(join(cwd, 'x'))).toBe(false);
});

test('shards share the tests, and the closing report needs them all', async () => {
  const spec = sunroof();
  spec.tests.push({ id: 'wiper' });
  const cwd = bench(spec);
  const close = () => testplan(['report', '--json', '--shards', '2', '--results', 'shards/results-*.xml'], cwd);
  const shard = (index) => start(cwd, [...PASS, '--shards', '2', '--shard', index, '--out', 'shards']);
  expect((await shard('1')).code).toBe(0);
  expect((await close()).json().faults).toMatchObject([{ kind: 'shard' }]);
  expect((await shard('2')).code).toBe(0);
  expect((await close()).json()).toMatchObject({ verdict: 'pass', inferred: [{ id: 'rain' }] });
  expect(readFileSync(join(cwd, 'ran'), 'utf8')).toBe('roof\nwiper\n');
});

test('cancelling stops a child that ignores an interrupt, and keeps the results so far', async () => {
  const cwd = bench({ tests: ['a', 'b', 'c'].map((id) => ({ id })) });
  const running = start(cwd, [], { HANG: 'b' });
  await vi.waitUntil(() => existsSync(join(cwd, 'pid')), { timeout: 60_000 });
  running.child.kill('SIGINT');
  const done = await running;
  expect(done.json()).toMatchObject({ verdict: 'fail', executed: [{ id: 'a' }], faults: [{ kind: 'cancelled' }] });
  expect(done.json().gaps).toMatchObject(['b', 'c'].map((id) => ({ id, kind: 'stopped' })));
  expect(done.read('testplan-out/history.xml')).toContain('name="a"');
  expect(() => process.kill(Number(done.read('pid')), 0)).toThrow();
});
