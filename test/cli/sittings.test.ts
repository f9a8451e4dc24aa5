// A resumed run keeps passes only for the same product, and no command deletes what is unfinished or leaves an old verdict.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { gitIn } from '../github/git.js';
import { junit, sunroof } from '../support/inputs.js';
import { folder, quietRun, testplan, testplanProcess, write } from '../support/product.js';

const BENCH =
  'echo "$TESTPLAN_TEST" >> ran.log; [ "$TESTPLAN_TEST" != "$BLOCKED" ] || exit 125\n' +
  'if [ "$TESTPLAN_TEST" = "$KILLS" ]; then echo shot > last.png; kill -9 $PPID; fi';
const tests = ['a', 'b', 'c'].map((id) => ({ id, sources: [`${id}.txt`] }));

/** A checkout, and a first sitting in which "a" and "b" pass and "c" is blocked. */
async function afterFirstSitting(flags = [], before = {}) {
  const cwd = folder({
    'testplan.json': { tests },
    'bench.sh': BENCH,
    'roof.c': '1',
    'a.txt': '1',
    'b.txt': '1',
    'c.txt': '1',
  });
  const git = gitIn(cwd);
  const commit = () => [git('add', '--update'), git('commit', '--message', 'Change')];
  git('init');
  git('add', '.');
  commit();
  write(cwd, before);
  async function run(more, { env = {}, words = [] } = {}) {
    rmSync(join(cwd, 'ran.log'), { force: true });
    const args = ['run', '--json', '--runner', 'each', ...more, '--', 'sh', 'bench.sh', ...words];
    const done = await quietRun(args, cwd, { GITHUB_SHA: 'the same', ...env });
    const ran = existsSync(join(cwd, 'ran.log')) ? done.read('ran.log').trim().split('\n').sort().join(' ') : '';
    return { ran, log: done.stderr, json: done.json(), read: done.read };
  }
  await run(flags, { env: { BLOCKED: 'c' } });
  return { cwd, commit, run };
}

describe('a resumed run', () => {
  test.each([
    ['nothing has changed but the log that the tests write', {}, {}, 'c'],
    ['an uncommitted edit is still the same', { 'roof.c': '2' }, { 'roof.c': '2' }, 'c'],
    ['a test was edited', {}, { 'a.txt': '2' }, 'a c'],
    [
      'a title in the spec was mended',
      {},
      { 'testplan.json': { tests: tests.map((one) => ({ ...one, title: 't' })) } },
      'c',
    ],
    ['a shell has made an empty file for its log', {}, { 'day-2.log': '' }, 'c'],
  ])('keeps passes if %s', async (_, before, between, ran) => {
    const { cwd, run } = await afterFirstSitting([], before);
    write(cwd, between);
    expect(await run(['--resume'])).toMatchObject({ ran, json: { verdict: 'pass' } });
  });

  test.each([
    ['an edit of the product', {}, { 'roof.c': '2' }, 'roof.c'],
    ['an edit that was taken back', { 'roof.c': '2' }, { 'roof.c': '1' }, 'roof.c'],
    ['a new untracked file', {}, { 'rain.c': '1' }, 'rain.c'],
    ['another build of an untracked firmware', { 'roof.bin': '1' }, { 'roof.bin': '22' }, 'roof.bin'],
  ])('starts anew after %s, and names the file', async (_, before, between, file) => {
    const { cwd, run } = await afterFirstSitting([], before);
    write(cwd, between);
    expect(await run(['--resume'])).toMatchObject({ ran: 'a b c', log: expect.stringContaining(`"${file}"`) });
  });

  test.each([
    ['keeps passes if the killed sitting wrote the new untracked file', 0, 'c'],
    ['starts anew if the file came after the kill', 60, 'a b c'],
  ])('%s', async (_, later, ran) => {
    const { cwd, run } = await afterFirstSitting();
    rmSync(join(cwd, 'ran.log'));
    const killer = ['run', '--runner', 'each', '--', 'sh', 'bench.sh'];
    expect((await testplanProcess(killer, cwd, { GITHUB_SHA: 'the same', KILLS: 'c' })).code).toBeNull();
    const time = statSync(join(cwd, 'last.png')).mtimeMs / 1000 + later;
    utimesSync(join(cwd, 'last.png'), time, time);
    expect((await run(['--resume'])).ran).toBe(ran);
  });

  test.each([
    ['a test file', 'tests/test_roof.py', 'c'],
    ['a module of the product with a doctest', 'motor.py', 'a b c'],
  ])('tells the edit of %s by its name', async (_, file, expected) => {
    const classname = file.replace('.py', '').replace('/', '.');
    const { cwd, commit, run } = await afterFirstSitting([], {
      [file]: '1',
      'old.xml': junit({ [`${classname}::doc`]: 'pass' }),
    });
    gitIn(cwd)('add', file);
    commit();
    await run(['--previous', 'old.xml'], { env: { BLOCKED: 'c' } });
    write(cwd, { [file]: '2' });
    const { ran } = await run(['--previous', 'old.xml', '--resume']);
    expect(ran).toBe(expected);
  });

  test('starts anew with another command, and for another checkout under the same GITHUB_SHA', async () => {
    const { cwd, commit, run } = await afterFirstSitting();
    const rig = { words: ['rig'], env: { BLOCKED: 'c' } };
    expect(await run(['--resume'], rig)).toMatchObject({
      ran: 'a b c',
      log: expect.stringContaining('another test command'),
    });
    write(cwd, { 'roof.c': '2' });
    commit();
    expect(await run(['--resume'], rig)).toMatchObject({
      ran: 'a b c',
      log: expect.stringContaining('another commit'),
    });
  });

  test('goes by the label of --product, in the place of commit and edits', async () => {
    const { cwd, commit, run } = await afterFirstSitting(['--product', 'fw 1.2']);
    write(cwd, { 'roof.c': '2', 'b.txt': '2' });
    commit();
    const same = await run(['--resume', '--product', 'fw 1.2'], { env: { GITHUB_SHA: 'another', BLOCKED: 'c' } });
    expect([same.ran, same.json.product]).toEqual(['b c', 'fw 1.2']);
    for (const file of ['summary.md', 'report.html', 'results.xml'])
      expect(same.read(`testplan-out/${file}`)).toContain('fw 1.2');
    expect((await run(['--resume', '--product', 'fw 1.3'], { env: { BLOCKED: 'c' } })).ran).toBe('a b c');
    expect((await run(['--resume'])).ran).toBe('a b c');
  });
});

test('a results file counts only for its own product, whatever its commit', async () => {
  const cwd = folder({ 'testplan.json': sunroof(), 'r.xml': junit({ roof: 'pass' }) });
  await testplan(['report', '--results', 'r.xml', '--product', '1.2', '--out', 'sil'], cwd, { GITHUB_SHA: 'one' });
  const close = (product) =>
    testplan(['report', '--results', 'sil/results.xml', '--product', product], cwd, { GITHUB_SHA: 'two' });
  expect([(await close('1.2')).code, (await close('1.3')).code]).toEqual([0, 1]);
});

test('no unfinished record is deleted, however often --resume is forgotten', async () => {
  const { cwd, run } = await afterFirstSitting();
  await run([], { env: { BLOCKED: 'b' } });
  await run([]);
  await run([]);
  const records = join(cwd, 'testplan-out/testplan-record');
  const blockedIn = (name) =>
    /"id":"(\w)","round":1,"result":"blocked"/.exec(readFileSync(join(records, name, 'journal.jsonl'), 'utf8'))?.[1];
  expect(Object.fromEntries(readdirSync(records).map((name) => [name, blockedIn(name)]))).toEqual({
    run: undefined,
    'run.replaced': 'b',
    'run.replaced-1': 'c',
  });
});

test.each([
  ['a broken spec', ['report', '--results', 'r.xml'], { 'testplan.json': '{' }],
  ['a broken report', ['report', '--results', 'r.xml'], { 'r.xml': '<testsuite>' }],
  ['an unknown flag', ['run', '--resum'], {}],
  ['an unknown platform', ['plan', '--platform', 'moon'], {}],
  ['faults that are not there', ['audit', '--faults', 'none'], {}],
])('a command that stops at %s leaves no earlier verdict, and keeps the history', async (_, args, files) => {
  const cwd = folder({ 'testplan.json': sunroof(), 'r.xml': junit({ roof: 'pass' }) });
  expect((await testplan(['report', '--results', 'r.xml', '--out', 'o'], cwd)).code).toBe(0);
  expect((await testplan([...args, '--out', 'o'], write(cwd, files))).code).toBe(2);
  const left = ['plan.json', 'summary.md', 'report.html', 'history.xml'].filter((name) =>
    existsSync(join(cwd, 'o', name)),
  );
  expect(left).toEqual(['history.xml']);
});

test.each([
  ['removes the last results file', ['--time-limit', 'soon'], false],
  ['keeps a results file that it names', ['--reslts', 'testplan-out/results.xml'], true],
])('a run with a bad flag %s', async (_, flags, stays) => {
  const cwd = folder({ 'testplan.json': sunroof() });
  await quietRun(['run', '--runner', 'each', '--', 'true'], cwd);
  expect((await quietRun(['run', '--runner', 'each', ...flags, '--', 'true'], cwd)).code).toBe(2);
  expect(existsSync(join(cwd, 'testplan-out/results.xml'))).toBe(stays);
});

test.each([
  ['a table', 'tuesday.csv', 'id,result\nroof,pass\n', {}, 'fail'],
  ['a report in a named run', 'tuesday.xml', junit({ roof: 'pass' }), { TESTPLAN_RUN: '7' }, 'fail'],
  ['a report that may begin the next build', 'tuesday.xml', junit({ roof: 'pass' }), {}, 'pass'],
])('after a red report, a plan with %s', async (_, name, text, env, verdict) => {
  const cwd = folder({ 'testplan.json': sunroof(), 'monday.csv': 'id,result\nrain,fail\n', [name]: text });
  await testplan(['plan'], cwd, env);
  await testplan(['report', '--results', 'monday.csv'], cwd, env);
  await testplan(['plan', '--results', name], cwd, env);
  expect((await testplan(['report', '--json', '--results', name], cwd, env)).json().verdict).toBe(verdict);
});

test('an error outside the tests stays for later reports until its file is written again', async () => {
  const cwd = folder({ 'testplan.json': sunroof() });
  const report = async (name, text) =>
    (await testplan(['report', '--results', name], write(cwd, { [name]: text }))).code;
  await testplan(['plan'], cwd);
  await report('db.xml', '<testsuite name="db"><error message="no import"/></testsuite>');
  expect(await report('roof.xml', junit({ roof: 'pass' }))).toBe(1);
  expect(await report('db.xml', junit({ roof: 'pass', db: 'pass' }))).toBe(0);
});

describe.each(['plan', 'validate'])('after %s, the next report still fails', (first) => {
  const trx = (outcome) =>
    `<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results><UnitTestResult testName="x" outcome="${outcome}"/></Results></TestRun>`;
  test.each([
    ['for a failure in a report of another format', trx('Failed'), trx('Passed')],
    ['for an error outside the tests', '<testsuite name="db"><error message="no"/></testsuite>', junit({ db: 'pass' })],
  ])('%s, until that file is written again', async (_, red, green) => {
    const cwd = folder({ 'testplan.json': sunroof(), 'db.xml': red });
    const report = async (name) => (await testplan(['report', '--results', name], cwd)).code;
    await testplan([first], cwd);
    await report('db.xml');
    write(cwd, { 'roof.xml': junit({ roof: 'pass' }) });
    expect(await report('roof.xml')).toBe(1);
    write(cwd, { 'db.xml': green, 'again.xml': junit({ roof: 'pass' }) });
    expect(await report('again.xml')).toBe(0);
  });
});

describe.each([
  ['after a plan', ['plan']],
  ['without a plan', ['validate']],
])('%s, a failure that was handed in', (_, first) => {
  test.each([
    ['csv', (id, result) => `id,result\n${id},${result}\n`],
    ['xml', (id, result) => junit({ [id]: result })],
  ])('as %s stays for later reports until its test has passed', async (ending, text) => {
    const cwd = folder({ 'testplan.json': sunroof() });
    await testplan(first, cwd);
    const report = async (day, id, result) =>
      (
        await testplan(
          ['report', '--json', '--results', `${day}.${ending}`],
          write(cwd, { [`${day}.${ending}`]: text(id, result) }),
        )
      ).json();
    await report('monday', 'rain', 'fail');
    for (const day of ['tuesday', 'wednesday'])
      expect(await report(day, 'roof', 'pass')).toMatchObject({
        verdict: 'fail',
        executed: [{ id: 'rain', result: 'fail' }, { id: 'roof' }],
      });
    expect((await report('thursday', 'rain', 'pass')).executed).toEqual([{ id: 'rain', result: 'pass' }]);
  });
});

test('a report goes by the infer of its plan, also when it is repeated', async () => {
  const cwd = folder({ 'testplan.json': sunroof() });
  await testplan(['plan', '--infer', 'failures'], cwd);
  for (const name of ['one.xml', 'two.xml', 'three.xml']) {
    const reported = await testplan(
      ['report', '--json', '--results', name],
      write(cwd, { [name]: junit({ roof: 'pass' }) }),
    );
    expect(reported.json()).toMatchObject({ verdict: 'fail', undecided: ['rain'] });
  }
});
