import { describe, expect, test } from 'vitest';
import { ledgerOf } from '../../src/verdict/ledger.js';
import { admit, countedCases, differenceOf, earlierCases, failuresOf } from '../../src/verdict/origin.js';
import { readSpec } from '../plan/arbitraries.js';
import { BUILD, projectOf, reportOf } from './builds-in-memory.js';

const ledger = (...events) => ledgerOf([{ kind: 'began', build: BUILD, mode: 'plan', previous: [] }, ...events]);
const asked = (at, more) => ({ kind: 'asked', round: { at, tests: [], ...more } });
const report = reportOf([{ name: 'a', outcome: 'pass' }]);
const withProperty = (name, value, from = report) => ({ ...from, properties: [{ name, value }] });
const resultsFile = (note, from) =>
  withProperty('testplan.job', JSON.stringify({ version: 1, excused: [], unfiltered: [], ...note }), from);
const given = (more, ...events) =>
  admit({ report, hash: 'h', modified: 0, isPrevious: false, ...more }, ledger(...events));
const warning = (message) => ({
  kind: 'warning',
  warning: { file: 'report.xml', message: expect.stringMatching(message) },
});
const counts = (round, failuresOnly) => ({ kind: 'report', report: expect.anything(), hash: 'h', round, failuresOnly });
const withoutNote = (events) => events.map((event) => ({ ...event, note: undefined }));

test.each([
  ['step', ['commit', 'run', 'attempt', 'spec', 'claims']],
  ['failures', ['commit', 'run', 'attempt', 'spec']],
  ['split', ['commit', 'run', 'spec', 'claims']],
  ['history', ['commit', 'run', 'spec']],
  ['resume', ['commit', 'spec', 'claims']],
])('a record serves as %s unless it differs in %j', (use, keys) => {
  expect(Object.keys(BUILD).flatMap((key) => differenceOf({ ...BUILD, [key]: 'other' }, BUILD, use) ?? [])).toEqual(
    keys,
  );
});

test('of a record whose spec was edited, the failures and problems alone are taken over', () => {
  const problem = { kind: 'runner', message: 'crashed' };
  const results = ['pass', 'fail', 'blocked'].map((result) => ({ kind: 'result', id: result, result, round: 1 }));
  const taken = failuresOf(
    ledger(asked(0), { kind: 'report', report, round: 1 }, ...results, { kind: 'problem', problem, round: 1 }),
  );
  expect(taken).toEqual([
    { kind: 'report', report, round: 0, failuresOnly: 'otherSpec' },
    ...results.slice(1).map((result) => ({ ...result, round: 0 })),
    { kind: 'problem', problem, round: 0 },
  ]);
});

describe('a results file', () => {
  const shard = { index: 1, count: 2 };
  test.each([
    ['of this build counts', { commit: 'c', run: '1', claims: 'x', shard }, [counts(0)]],
    ['of the first release counts', { shard }, [counts(0)]],
    [
      'of another commit is passed over',
      { commit: 'd' },
      [warning(/for commit d, not for c .*TESTPLAN_COMMIT.* passed over/)],
    ],
    [
      "of another run's shard is passed over",
      { run: '2', shard },
      [warning(/for run 2, not for 1 .*TESTPLAN_RUN.*, and is passed over/)],
    ],
    ['of another run counts, and the run is named', { run: '2' }, [counts(0), warning(/of run 2/)]],
    ['of another spec gives its failures alone', { claims: 'y' }, [counts(0, 'otherSpec'), warning(/another spec/)]],
  ])('%s, whatever its age', (_, note, events) => {
    expect(withoutNote(given({ report: resultsFile(note) }, asked(99_000)))).toEqual(events);
  });

  test('counts where nobody knows the commit', () => {
    const unknown = ledgerOf([{ kind: 'began', build: { spec: 's', claims: 'x' } }]);
    expect(admit({ report: resultsFile({ commit: 'd' }), hash: 'h', modified: 0 }, unknown)).toMatchObject([
      { kind: 'report', note: { commit: 'd' } },
    ]);
  });
});

describe('a plain report', () => {
  const rounds = [asked(20_000), asked(30_000)];
  test.each([
    [29_985, [counts(2)]],
    [29_984, [counts(1)]],
    [19_984, [counts(0), warning(/is older than the plan\. If an earlier build left it.* give it to the first plan/)]],
    [9_985, [counts(0), warning(/is older than the plan\. /)]],
    [9_984, [counts(0, 'old'), warning(/is older than the plan, so only its failures count/)]],
  ])('that was written at %i', (modified, events) => expect(given({ modified }, ...rounds)).toEqual(events));

  test('counts before any plan', () => expect(given({})).toEqual([counts(0)]));

  test('answers no round from before a resume', () => {
    const resumed = { kind: 'resumed', fingerprints: {} };
    expect(given({ modified: 40_000 }, ...rounds, resumed)).toEqual([counts(0)]);
    expect(given({ modified: 40_000 }, ...rounds, resumed, asked(35_000))).toEqual([counts(3)]);
  });

  test('that the record has is as old as it was, under any name', () => {
    const known = (path, failuresOnly, hash = 'h') => ({
      kind: 'report',
      report: { ...report, path },
      hash,
      round: 0,
      failuresOnly,
    });
    const now = { modified: 40_000 };
    expect(given(now, known('copy.xml'), known('report.xml'), ...rounds)).toEqual([]);
    expect(given(now, known('copy.xml', 'old'), ...rounds)).toEqual([{ ...counts(0, 'old'), report }]);
    expect(given(now, known('report.xml', undefined, 'other'), known('report.xml', 'otherSpec'), ...rounds)).toEqual([
      counts(2),
    ]);
  });

  test('is refused if it is previous too', () =>
    expect(() => given({ isPrevious: true })).toThrow(/^report.xml: is both/));

  test('is no history', () =>
    expect(given({ report: withProperty('testplan.history', '1') })).toEqual([warning(/is a history/)]));
});

describe('a case', async () => {
  const project = projectOf(
    await readSpec({
      platforms: [{ id: 'sil', match: { suite: 'simulator' } }, 'hil'],
      tests: [{ id: 'both', platforms: ['sil', 'hil'] }, { id: 'rig', platform: 'hil' }, { id: 'any' }],
    }),
  );
  const ids = (tests = []) => tests.map((at) => project.spec.tests[at].id).join(' ');
  const shown = (cases) =>
    cases.map(({ tests, otherTests, platform }) =>
      otherTests ? `${ids(tests)} | not ${ids(otherTests)} | ${platform}` : ids(tests),
    );
  const passing = (names, more) => reportOf(names.map((name) => ({ name, outcome: 'pass', ...more })));
  const counted = (entry, runsOn) => countedCases({ round: 1, ...entry }, ledger(asked(0, { runsOn })), project);
  const all = ['both', 'rig', 'any'];
  const onSil = ['both@sil | not both@hil | sil', ' | not rig | sil', 'any'];
  const unknown = [' | not both@sil both@hil | undefined', 'rig', 'any'];

  test.each([
    ['of our own run is of its platform', { report: passing(all) }, 'sil', onSil],
    [
      "of our own run is so even with no test of the job's platform",
      { report: passing(['rig']) },
      'sil',
      [' | not rig | sil'],
    ],
    [
      'is so beside a test without a platform too',
      { report: passing(['rig', 'any']), hash: 'h' },
      'sil',
      onSil.slice(1),
    ],
    ['of a check is enough to tell that', { report: passing(['both']), hash: 'h' }, 'sil', onSil.slice(0, 1)],
    ["of a step of the user's is of the job's platform", { report: passing(all), hash: 'h' }, 'sil', onSil],
    ['may be of another job if no case is of this platform', { report: passing(['rig']), hash: 'h' }, 'sil', ['rig']],
    ['from before the plan is of unknown platform', { report: passing(all), hash: 'h', round: 0 }, 'sil', unknown],
    ['of a job without a platform is too', { report: passing(all) }, undefined, unknown],
    [
      "of another job's file is not of this job's platform",
      { report: passing(all), hash: 'h', note: {} },
      'sil',
      unknown,
    ],
    [
      'is of the platform that the spec gives it',
      { report: passing(all, { suite: 'simulator' }), hash: 'h' },
      'hil',
      onSil,
    ],
    [
      'is of no platform if our own run and the spec disagree',
      { report: passing(all, { suite: 'simulator' }) },
      'hil',
      [unknown[0], ' | not rig | undefined', 'any'],
    ],
  ])('%s', (_, entry, runsOn, expected) => expect(shown(counted(entry, runsOn))).toEqual(expected));

  const bound = resultsFile(
    {},
    passing(['both'], { suite: 'simulator', properties: [{ name: 'testplan.test', value: 'both@hil' }] }),
  );
  test('keeps the tests that its results file gives it', () => {
    for (const cases of [counted({ report: bound, hash: 'h', note: {} }), earlierCases(bound, project)])
      expect(shown(cases)).toEqual(['both@hil | not both@sil | undefined']);
  });

  test('of an earlier build speaks for its platform, or for all if that is unknown', () => {
    const noted = withProperty(
      'testplan.history',
      '1',
      passing(all, { properties: [{ name: 'testplan.platform', value: 'sil' }] }),
    );
    expect(shown(earlierCases(noted, project))).toEqual(onSil);
    expect(shown(earlierCases(passing(all, { suite: 'simulator' }), project))).toEqual(onSil);
    expect(shown(earlierCases(passing(all), project))).toEqual(['both@sil both@hil', 'rig', 'any']);
  });

  const mixed = reportOf([
    { name: 'both', outcome: 'pass' },
    { name: 'rig', outcome: 'fail' },
    { name: 'any', outcome: 'pass' },
  ]);
  const outcomes = (entry) => counted({ report: mixed, ...entry }).map(({ outcome }) => outcome);
  test('of an old report counts only if it failed', () => expect(outcomes({ failuresOnly: 'old' })).toEqual(['fail']));

  test('of a test that was edited since is to run again, unless it failed', () => {
    expect(outcomes({ editedSince: ['both@hil', 'rig'] })).toEqual(['skipped', 'fail', 'pass']);
  });
});
