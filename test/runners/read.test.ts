// What pytest, Go, Maven, CTest and GoogleTest add to their reports. The real runners are tried in test/real-runners.
import { describe, expect, test } from 'vitest';
import { joinStarts, readRound } from '../../src/runners/join-starts.js';
import { loadRunner } from '../../src/runners/registry.js';
import { caseNamed } from '../../src/runners/cases.js';
import { commandOf } from '../support/command.js';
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
  const start = (outcomes, more = {}) => ({
    ...{ reports: [reportOf(outcomes)], retries: 'shown', filteredByUser: [] },
    ...{ listing: 'complete', filteredByUs: [], unlisted: [], ...more },
  });
  const names = (...all) => all.map((name) => caseNamed('c', name));

  test('no start makes up for the filter of another, even if they share out the tests', () => {
    const starts = [
      start(['a', 'both'], { filteredByUser: names('b', 'x') }),
      start(['b', 'both'], { filteredByUser: names('a', 'x') }),
    ];
    expect(joinStarts(starts, NOTHING).map(shown)).toEqual([
      ['a pass userFilter', 'both pass', 'x skipped userFilter'],
      ['b pass userFilter', 'both pass'],
    ]);
    const apart = [start(['a'], { filteredByUser: names('b') }), start(['b fail'], { filteredByUser: names('a') })];
    expect(joinStarts(apart, NOTHING).map(shown)).toEqual([['a pass userFilter'], ['b fail']]);
  });

  test('a start that only tries failures again may leave out the other cases, in the same configuration', () => {
    const joined = (outcomes, more) =>
      joinStarts([start(['a fail', 'b']), start(outcomes, { filteredByUser: names('b'), ...more })], NOTHING).flatMap(
        shown,
      );
    expect(joined(['a fail'])).toEqual(['a fail', 'b pass', 'a fail']);
    expect(joined(['a fail'], { configuration: 'other' })).toContain('b pass userFilter');
    expect(joined(['a fail', 'c'])).toContain('b pass userFilter');
  });

  test('a failure is flaky only after a pass in its configuration, under a command that succeeded', () => {
    const joined = (more, hasSucceeded) =>
      joinStarts([start(['a fail', 'b']), start(['a'], more)], NOTHING, hasSucceeded).flatMap(shown);
    expect(joined({}, true)).toEqual(['a flaky retried', 'b pass', 'a pass retried']);
    expect(joined({}, undefined)).toContain('a fail');
    expect(joined({ configuration: 'other' }, true)).toContain('a fail');
  });

  test('no pass proves anything if retries may hide', () =>
    expect(joinStarts([start(['a'], { retries: 'mayHide' })], NOTHING).map(shown)).toEqual([['a pass hiddenRetries']]));

  test('what no start has listed is unlisted in all of them, and what another has listed is not', () => {
    const unlisted = (...classes) => ({ unlisted: classes.map((classname) => ({ classname, why: classname })) });
    const of = (...starts) => joinStarts(starts, NOTHING).map(({ listing }) => listing.unlisted.map(({ why }) => why));
    expect(of(start(['a']), start([], unlisted('c', 'd')))).toEqual([['d'], ['d', 'c']]);
    expect(of(start(['a']), start(['b'], { listing: 'unknown', why: 'w' }))).toEqual([['w'], ['w']]);
  });

  test('only namesakes of different sources get a file, also one that our filter left out', () => {
    const starts = [
      start(['a', 'b'], { sourceOf: () => 'core' }),
      start([], { filteredByUs: names('a'), sourceOf: () => 'web' }),
    ];
    expect(joinStarts(starts, NOTHING).map(shown)).toEqual([['a core pass', 'b pass'], ['a web skipped']]);
  });

  test('a case keeps its file in a round that does not reach its namesake', () => {
    const selection = { ...NOTHING, run: [{ ...caseNamed('c', 'a'), file: 'core' }] };
    expect(joinStarts([start(['a'], { sourceOf: () => 'core' })], selection).map(shown)).toEqual([['a core pass']]);
  });
});

async function read(name, report, { words = undefined, files = {}, skip = [] } = {}) {
  const cwd = folder(files);
  const command = words && commandOf(words, name, { cwd, env: { PATH: cwd } });
  const context = { cwd, folder: folder(), env: { PATH: cwd, HOME: cwd }, command };
  const runner = await loadRunner(name);
  await runner.prepare({ ...NOTHING, skip }, context);
  return readRound(runner, report ? [report] : [], context);
}

test.each(['pytest', 'ctest'])(
  'a pass that %s has not let us watch proves nothing, and the note says so',
  async (name) => {
    const { reports, notes } = await read(name, reportOf(['a', 'b fail']));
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
  expect((await read(name, undefined, { words: ['./script'] })).problems).toEqual([expect.stringMatching(remedy)]);
});
