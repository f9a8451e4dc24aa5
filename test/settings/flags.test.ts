import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/settings/commands.js';
import { readCommandLine } from '../../src/settings/flags.js';
import { Reader } from '../../src/settings/row.js';
import { readSettings } from '../../src/settings/settings.js';
import { COMMAND_ONLY, SETTINGS } from '../../src/settings/table.js';
import { testplan } from '../support/product.js';

function read(text) {
  const [command, ...args] = text.split(' ');
  const line = readCommandLine(command, { ...SETTINGS, ...COMMAND_ONLY }, args);
  return { ...readSettings(new Reader(line), '/'), operands: line.operands, rest: line.rest };
}

test('without flags, the defaults hold', () => {
  expect(read('plan')).toEqual({
    ...{ cwd: '/', spec: 'testplan.json', out: 'testplan-out', expect: 'previous', objective: 'time', refresh: 20 },
    ...{ defer: true, infer: 'all', missing: 'fail', resume: false },
    ...{ previous: [], results: [], faults: [], passed: [], failed: [], testOutcomes: [], operands: [], rest: [] },
  });
});

test.each([
  ['plan --spec a --spec=b', { spec: 'b' }],
  ['plan --no-defer --revise', { defer: false, revise: true }],
  ['run --revise --no-revise --resume', { revise: false, resume: true }],
  ['plan --time-limit 90', { timeLimit: 90 }],
  ['plan --time-limit 4h', { timeLimit: 14_400 }],
  ['explain --time-limit 1h30m', { timeLimit: 5400 }],
  ['run --test-timeout 0.5 --missing Warn', { testTimeout: 0.5, missing: 'warn' }],
  ['report --infer Failures', { infer: 'failures' }],
  [
    'report --test-outcome Passed,canceled --test-outcome skipped',
    { testOutcomes: ['success', 'cancelled', 'skipped'] },
  ],
  ['audit --runner each', { runner: 'each' }],
  ['plan --passed e\u0301 --failed -1', { passed: ['\u00e9'], failed: ['-1'] }],
  [
    'run --runner go -- go test --out x.xml -- y',
    { out: 'testplan-out', rest: ['go', 'test', '--out', 'x.xml', '--', 'y'] },
  ],
  ['explain -- --odd', { operands: ['--odd'] }],
])('%s', (text, settings) => expect(read(text)).toMatchObject(settings));

describe('words that a shell made of a glob', () => {
  test.each([
    ['report --results a.xml b.XML c.csv d.xlsx', { results: ['a.xml', 'b.XML', 'c.csv', 'd.xlsx'], operands: [] }],
    ['audit --faults m1 m2 x.json --results a.xml', { faults: ['m1', 'm2', 'x.json'], results: ['a.xml'] }],
    ['explain --previous a.xml b.xml roof', { previous: ['a.xml', 'b.xml'], operands: ['roof'] }],
    ['explain roof --results a.csv b.csv', { results: ['a.csv', 'b.csv'], operands: ['roof'] }],
    ['explain --results a.xml reads-b.csv', { results: ['a.xml'], operands: ['reads-b.csv'] }],
    ['cases --json a.xml', { operands: ['a.xml'] }],
  ])('%s', (text, settings) => expect(read(text)).toMatchObject(settings));
});

test.each([
  ['plan --time-limit 0', '--time-limit is "0". Use a time above zero'],
  ['plan --time-limit 1:30', '--time-limit is "1:30"'],
  ['run --test-timeout 99999999', 'at most 24 days'],
  ['run --missing ignore', 'Use one of: fail, warn'],
  ['run --resume=no', '--resume takes no value'],
  ['plan --resume', '"plan" has no flag --resume. It belongs to "run".'],
  ['run --shell bash', '"run" has no flag --shell'],
  ['plan --out --json', '--out needs a value'],
])('%s is refused', (text, message) => expect(() => read(text)).toThrow(message));

describe('the flags of version 0.1.0 stay accepted', () => {
  const shared =
    '--spec s --previous p --results r --passed a --failed b --expect pass --objective time --platform x --refresh 3 --out o --json';
  const rounds = `${shared} --no-defer --runner go --max-rounds 2 --shards 2 --shard 1`;
  test.each([
    ...['validate', 'dependencies', 'cases'].map((command) => [command, shared]),
    ...['plan', 'run', 'explain'].map((command) => [command, rounds]),
    ['report', `${rounds} --test-outcome success`],
    ['audit', `${shared} --max-rounds 2`],
  ])('%s', (command, flags) => expect(read(`${command} ${flags}`)).toMatchObject({ refresh: 3, operands: [] }));
});

test.each(Object.keys(COMMANDS))('the help of %s is plain text that fits 100 columns', async (command) => {
  const { code, stdout } = await testplan([command, '--help']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ {2}--json +Prints/m);
  expect(stdout).not.toMatch(/`|\]\(|^.{101}/m);
});

test('runner manual takes no command', async () => {
  const { code, stderr } = await testplan(['run', '--runner', 'manual', '--', 'true']);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining('runs no command') });
});
