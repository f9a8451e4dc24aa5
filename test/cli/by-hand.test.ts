// Results from people: runner `manual`, and plan.csv filled in.
import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { main } from '../../src/cli/main.js';
import { byId, ids, sunroof } from '../support/inputs.js';
import { folder, testplan, write } from '../support/product.js';

const spec = {
  ...sunroof({ platform: 'car' }, { platform: 'car', title: 'Closes in rain', preparation: 'rain rig', seconds: 600 }),
  platforms: ['car'],
  preparations: [{ id: 'rain rig', seconds: 60 }],
};
const output = (cwd, name) => readFileSync(join(cwd, 'testplan-out', name), 'utf8');

async function sitting(cwd, typed, ...flags) {
  let log = '';
  const shown = { write: (text) => (log += text) };
  const terminal = {
    cwd,
    env: { USER: 'tester-1' },
    stdin: () => Readable.from([typed]),
    stdout: shown,
    stderr: shown,
  };
  const code = await main(['run', '--runner', 'manual', '--expect', 'pass', ...flags], terminal);
  return { code, log, ...JSON.parse(output(cwd, 'plan.json')) };
}

describe('runner manual', () => {
  test('shows the test, stops, and goes on another day with the note', async () => {
    const cwd = folder({ 'testplan.json': spec });
    const first = await sitting(cwd, 'what\r\nF: stayed <open>\r\nq\r\n');
    expect(first.log).toMatch(
      /roof\n.*Closes in rain\n.*car\n.*rain rig\n.*spare "rain"\.\n.*about 11 min[^]*"what" is no answer/,
    );
    expect([first.code, first.faults]).toEqual([
      1,
      [{ kind: 'cancelled', message: expect.stringContaining('are kept') }],
    ]);
    await testplan(['plan'], cwd);
    const second = await sitting(cwd, 'p\n', '--resume');
    expect([byId(second.executed), second.faults]).toEqual([{ rain: 'pass', roof: 'fail' }, []]);
    for (const name of ['summary.md', 'results.xml'])
      for (const text of [/stayed/, /tester.+1/, /\d{4}.+\d\d.+\d\d/]) expect(output(cwd, name)).toMatch(text);
  });

  test.each([
    ['before the next test', 'f\nu\np\n', { roof: 'pass' }],
    ['after the last test', 'p\nu\nf\np\n', { rain: 'pass', roof: 'fail' }],
    ['only if there is one', 'u\np\n', { roof: 'pass' }],
  ])('takes back the last answer %s', async (_, typed, results) => {
    expect(byId((await sitting(folder({ 'testplan.json': spec }), typed)).executed)).toEqual(results);
  });

  test('asks again for a blocked test on resuming', async () => {
    const cwd = folder({ 'testplan.json': spec });
    expect((await sitting(cwd, 'b no rig\np\n')).blockers).toMatchObject([{ kind: 'blocked', tests: ['roof'] }]);
    expect((await sitting(cwd, 'p\n', '--resume')).code).toBe(0);
  });
});

describe('a table', () => {
  const step = async (cwd, args, rows) =>
    testplan([...args.split(' '), '--json', '--results', 'r.csv'], write(cwd, { 'r.csv': rows }));

  test('is remembered at the next call, and its "blocked" yields to a later result', async () => {
    const cwd = folder({ 'testplan.json': { tests: [{ id: 'a' }, { id: 'b' }] } });
    await step(cwd, 'plan', 'id,result\na,pass\nb,blocked\n');
    const done = await step(cwd, 'report', 'id,result\nb,pass\n');
    expect([done.code, done.read('testplan-out/results.xml')]).toEqual([0, expect.not.stringContaining('<error')]);
  });

  test('may correct its own failure, with a warning, but not that of another file', async () => {
    const cwd = folder({ 'testplan.json': { tests: [{ id: 'a' }] }, 'other.csv': 'id,result\na,fail\n' });
    await step(cwd, 'plan', 'id,result\na,fail\n');
    const done = await step(cwd, 'report', 'id,result\na,pass\n');
    expect([done.code, done.stderr]).toEqual([0, expect.stringMatching(/r\.csv:2: corrects "a" from fail to pass/)]);
    await testplan(['plan', '--results', 'other.csv'], cwd);
    expect((await step(cwd, 'report', 'id,result\na,pass\n')).code).toBe(1);
  });

  test('of another tester still counts when a red report is repeated', async () => {
    const cwd = folder({
      'testplan.json': sunroof(),
      'first.csv': 'id,result\nrain,fail\n',
      'second.csv': 'id,result\nroof,pass\n',
    });
    await testplan(['plan', '--results', 'first.csv'], cwd);
    for (let again = 0; again < 2; again++)
      expect((await testplan(['report', '--results', 'second.csv'], cwd)).code).toBe(1);
  });

  test('names the platform of a check, and no other', async () => {
    const cwd = folder({
      'testplan.json': {
        platforms: ['sil', 'hil'],
        tests: [
          { id: 'a', platforms: ['sil', 'hil'] },
          { id: 'b', platform: 'hil' },
        ],
      },
    });
    expect(ids((await step(cwd, 'plan', 'id,platform,result\na,HiL,pass\n')).json().inferred)).toEqual(['a@sil']);
    expect((await step(cwd, 'plan', 'id,platform,result\nb,sil,pass\n')).stderr).toMatch(/r\.csv:2: .*on sil/);
  });

  test('with a mistyped id hides no failure', async () => {
    const done = await step(folder({ 'testplan.json': sunroof() }), 'report', 'id,result\nroof,pass\nrian,fail\n');
    expect([done.code, done.stderr]).toEqual([1, expect.stringMatching(/r\.csv:3: .*Did you mean "rain"/)]);
  });

  test('that was filled in place is not overwritten', async () => {
    const cwd = folder({ 'testplan.json': sunroof() });
    await testplan(['plan'], cwd);
    write(cwd, { 'testplan-out/plan.csv': 'id;result\nroof;pass\n' });
    utimesSync(join(cwd, 'testplan-out/plan.json'), 0, 0);
    expect((await testplan(['plan'], cwd)).read('testplan-out/plan-filled-1.csv')).toContain('roof;pass');
  });
});
