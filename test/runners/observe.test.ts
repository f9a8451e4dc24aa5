// What pytest, Go, Maven, CTest and GoogleTest add to their reports. The real runners are tried in test/real-runners.
import { describe, expect, test } from 'vitest';
import { readRound } from '../../src/runners/join-starts.js';
import { loadRunner } from '../../src/runners/registry.js';
import { caseNamed } from '../../src/runners/cases.js';
import { joinStarts } from '../../src/runners/starts.js';
import { folder } from '../support/product.js';

const NOTHING = { by: 'exclusion', run: [], skip: [] };
const reportOf = (outcomes, classname = 'c') => ({
  path: 'report.xml',
  cases: outcomes.map((text) => ({
    ...caseNamed(classname, text.split(' ')[0]),
    outcome: text.split(' ')[1] ?? 'pass',
    element: 0,
  })),
  suiteErrors: [],
  properties: [],
});
const shown = ({ cases }) =>
  cases.map(({ name, file, outcome, caveat }) => [name, file, outcome, caveat].filter(Boolean).join(' '));

describe('the starts of a round', () => {
  const start = (outcomes, more = {}) => ({ report: reportOf(outcomes), cut: [], isWhole: true, ...more });
  const names = (...all) => all.map((name) => caseNamed('c', name));

  test('no start makes up for the filter of another, even if they share out the tests', () => {
    const starts = [start(['a', 'both'], { cut: names('b', 'x') }), start(['b', 'both'], { cut: names('a', 'x') })];
    expect(joinStarts(starts, NOTHING).map(shown)).toEqual([
      ['a pass userFilter', 'both pass', 'x skipped userFilter'],
      ['b pass userFilter', 'both pass'],
    ]);
    const apart = [start(['a'], { cut: names('b') }), start(['b fail'], { cut: names('a') })];
    expect(joinStarts(apart, NOTHING).map(shown)).toEqual([['a pass userFilter'], ['b fail']]);
  });

  test('a retry may cut only what the start before it took, in the same configuration', () => {
    const joined = (more) => {
      const first = start(['a fail', 'b'], { leftOut: names('ours') });
      const retry = start(['a fail'], { cut: names('b', 'ours', 'x'), rerunsFailures: true, ...more });
      return joinStarts([first, retry], NOTHING).flatMap(shown);
    };
    expect(joined({})).toEqual(['a fail', 'b pass', 'a fail', 'x skipped userFilter']);
    expect(joined({ configuration: 'other' })).toContain('b pass userFilter');
    expect(joined({ rerunsFailures: false })).toContain('b pass userFilter');
  });

  test('a failure is flaky only after a retry in its configuration, under a command that succeeded', () => {
    const joined = (more, hasSucceeded) => {
      const retry = start(['a'], { cut: names('b'), rerunsFailures: true, ...more });
      return joinStarts([start(['a fail', 'b']), retry], NOTHING, hasSucceeded).flatMap(shown);
    };
    expect(joined({}, true)).toEqual(['a flaky retried', 'b pass', 'a pass']);
    expect(joined({}, undefined)).toContain('a fail');
    expect(joined({ configuration: 'other' }, true)).toContain('a fail');
    expect(joined({ rerunsFailures: false }, true)).toContain('a fail');
  });

  test('no report is collected unless every start is whole', () => {
    const collected = (isWhole) =>
      joinStarts([start(['a']), start(['b'], { isWhole })], NOTHING).map((one) => one.collected);
    expect(collected(true)).toEqual([true, true]);
    expect(collected(false)).toEqual([undefined, undefined]);
  });

  test('only namesakes of different sources get a file, also one that our filter left out', () => {
    const starts = [
      start(['a', 'b'], { sourceOf: () => 'core' }),
      start([], { leftOut: names('a'), sourceOf: () => 'web' }),
    ];
    expect(joinStarts(starts, NOTHING).map(shown)).toEqual([['a core pass', 'b pass'], ['a web skipped']]);
  });

  test('a case keeps its file in a round that does not reach its namesake', () => {
    const selection = { ...NOTHING, run: [{ ...caseNamed('c', 'a'), file: 'core' }] };
    expect(joinStarts([start(['a'], { sourceOf: () => 'core' })], selection).map(shown)).toEqual([['a core pass']]);
  });
});

async function observe(name, report, { words = undefined, files = {}, skip = [] } = {}) {
  const cwd = folder(files);
  const command = words && { words, probe: async () => ({ code: 1, stdout: '' }) };
  const context = { cwd, folder: folder(), env: { PATH: cwd, HOME: cwd }, command };
  const runner = await loadRunner(name);
  await runner.prepare({ ...NOTHING, skip }, context);
  return readRound(runner, report ? [report] : [], context);
}

test.each(['pytest', 'ctest'])(
  'a pass that %s has not let us watch proves nothing, and the note says so',
  async (name) => {
    const { reports, notes } = await observe(name, reportOf(['a', 'b fail']));
    expect(shown(reports[0])).toEqual(['a pass hiddenRetries', 'b fail']);
    expect(reports[0].collected).toBeUndefined();
    expect(notes.join()).toContain('proves anything');
  },
);

test.each([
  ['pytest', /PYTHONPATH/],
  ['go', /gotestsum from PATH/],
  ['maven', /mvn from PATH/],
  ['ctest', /ctest from PATH/],
  ['gtest', /GTEST_OUTPUT/],
])('a script that keeps our request from %s is told the remedy', async (name, remedy) => {
  expect((await observe(name, undefined, { words: ['./script'] })).problems).toEqual([expect.stringMatching(remedy)]);
});
