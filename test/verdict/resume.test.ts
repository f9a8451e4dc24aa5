import { describe, expect, test } from 'vitest';
import { ledgerOf } from '../../src/verdict/ledger.js';
import { compareSittings, withoutOutdatedNames } from '../../src/verdict/resume.js';
import { readSpec } from '../plan/arbitraries.js';
import { sunroof } from '../support/inputs.js';
import { BUILD, projectOf, reportOf } from './builds-in-memory.js';

const began = (subject) => ({ kind: 'began', build: BUILD, mode: 'run', previous: [], subject });

test('the pass that a retry plugin wrote for the first try of a blocked case does not outlast the sitting', () => {
  const cases = [
    { name: 'roof', outcome: 'pass' },
    { name: 'roof', outcome: 'fail', blocked: true },
    { name: 'horn', outcome: 'pass' },
  ];
  const { reports } = ledgerOf([
    began(),
    { kind: 'asked', round: { tests: [] } },
    { kind: 'report', round: 1, report: reportOf(cases) },
    { kind: 'resumed', editedTests: [], editedCases: [] },
  ]);
  expect(reports[0].report.cases.map(({ outcome }) => outcome)).toEqual(['skipped', 'skipped', 'pass']);
});

describe('the checkout of a resumed run', async () => {
  const project = projectOf(await readSpec(sunroof()));
  const subject = (untracked, outputs = []) => ({
    command: 'c',
    checkout: { commit: 'c', edits: {}, untracked, outputs },
  });
  test.each([
    [
      'may differ in an output of an earlier sitting',
      subject({ log: '1' }, ['log']),
      subject({ log: '2' }),
      { isSame: true },
    ],
    [
      'may not lack another untracked file',
      subject({ bin: '1' }),
      subject({}),
      { difference: { kind: 'edits', files: ['bin'] } },
    ],
    [
      'is no evidence if git cannot read it',
      subject({}),
      { command: 'c', checkout: 'unreadable' },
      { difference: { kind: 'unreadable' } },
    ],
  ])('%s', (_, before, now, expected) =>
    expect(compareSittings(ledgerOf([began(before)]), now, project)).toMatchObject(expected),
  );
});

test.each([
  ['runs again after the edit of another test', 'new', 1],
  ['keeps its pass if no test was edited', 'old', 0],
])('a case outside the spec that has no known file %s', async (_, hash, count) => {
  const project = projectOf(await readSpec(sunroof()));
  const sources = { ...project.sources, ofTest: () => ['tests.cmake'], hashOf: () => hash, filesIn: () => [] };
  const ledger = ledgerOf([
    { ...began({ command: 'c' }), sources: ['old tests.cmake'] },
    { kind: 'asked', round: { tests: [] } },
    { kind: 'report', round: 1, report: reportOf([{ name: 'tilts', outcome: 'pass' }]) },
  ]);
  const { resumed } = compareSittings(ledger, { command: 'c' }, { ...project, sources });
  expect(resumed.editedCases).toHaveLength(count);
});

describe('a name that only an earlier sitting had', () => {
  const one = (name, ranIn, outcome = 'pass') => ({ name, outcome, ranIn, skippedIn: [] });
  const [old, renamed, both] = [one('old', [0]), one('new', [1]), one('both', [0, 1])];
  test.each([
    ['goes if a new name took its place', [old, renamed], false, ['new']],
    ['goes if the test was edited', [old, both], true, ['both']],
    ['stays if nothing explains why it is gone', [old, both], false, ['old', 'both']],
    ['stays if it failed', [one('old', [0], 'fail'), renamed], false, ['old', 'new']],
  ])('%s', (_, cases, isChanged, names) =>
    expect(withoutOutdatedNames(cases, isChanged, (source) => source === 0).map(({ name }) => name)).toEqual(names),
  );
});
