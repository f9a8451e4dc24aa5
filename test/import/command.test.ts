import { expect, test } from 'vitest';
import { folder, testplan } from '../support/product.js';
import { report } from './first-spec.js';

const files = {
  'out/r.xml': report(
    { classname: 'Roof', name: 'closes', time: 10, properties: { FullyVerifies: 'no' } },
    { classname: 'Rain', name: 'detects', time: 30, properties: { PartiallyVerifies: 'no' } },
  ),
};

test('the commands that init suggests work, and skip what it promised', async () => {
  const cwd = folder(files);
  const made = await testplan(['init', 'out', '--by', 'Class', '--spec', 'ci/plan.yml'], cwd);
  expect(made.stdout).toMatch('1 of 2 tests could be skipped now: 30 s of 40 s (75%)');
  expect(made.read('ci/plan.yml')).toMatch('\n  - { id: "Roof", verifies: ["no"], match: { classname: "Roof" } }\n');
  const [audit, plan] = [...made.stdout.matchAll(/^ +testplan (.*)$/gm)].map(([, words]) => words.split(' '));
  expect((await testplan(audit, cwd)).code).toBe(0);
  expect((await testplan([...plan, '--json'], cwd)).json().run).toEqual(['Roof']);
});

test('a spec is replaced only with --force', async () => {
  const cwd = folder({ ...files, 'testplan.json': 'mine' });
  const refused = await testplan(['init', '--results', 'out/*.xml'], cwd);
  expect([refused.code, refused.read('testplan.json')]).toEqual([2, 'mine']);
  expect(refused.stderr).toMatch(/testplan.json: exists already.*--force/);
  const forced = await testplan(['init', '--previous', 'out/*.xml', '--force', '--json'], cwd);
  expect(forced.json()).toEqual({
    spec: 'testplan.json',
    tests: 2,
    requirements: 1,
    linked: 2,
    skippable: 1,
    seconds: { total: 40, saved: 30 },
    warnings: [],
  });
});

test('the flags for tables reach the reader', async () => {
  const flags =
    '--tests t.txt --column id=Fall --separator TAB --decimal comma --duration-unit Minutes --encoding cp1251';
  const { read, stderr } = await testplan(['init', ...flags.split(' '), '--platforms', 'desk, rig'], {
    't.txt': Buffer.from('Fall\tDuration\tPlatform\tOwner\n\xe4\xe0\t1,500\trig\tbody', 'latin1'),
  });
  expect(JSON.parse(read('testplan.json'))).toEqual({
    imported: { command: `testplan init ${flags} --platforms 'desk, rig'`, links: expect.any(String) },
    platforms: ['desk', 'rig'],
    tests: [{ id: 'да', platform: 'rig', seconds: 90 }],
  });
  expect(stderr).toMatch('t.txt:1: These columns are not read: "Owner"');
});

test.each([
  [[], 'init needs JUnit reports'],
  [['out', '--forse'], 'Did you mean --force?'],
  [['out', '--by', 'suite'], 'case, class, file'],
  [['--tests', '--force'], '--tests needs a value'],
  [['--tests', 'a.csv', '--tests', 'b.csv'], 'given twice'],
  [['--tests', 'absent.csv'], 'absent.csv: cannot be read'],
  [['--tests', 'a.csv', '--column', 'Key'], 'FIELD=HEADING'],
  [['out', '--spec', 'out/r.xml', '--force'], 'one of the files to read'],
])('init %j is refused', async (args, message) => {
  const { code, stdout, stderr } = await testplan(['init', ...args], files);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
