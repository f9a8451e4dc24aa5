import { describe, expect, test } from 'vitest';
import { account, vanishedCases } from '../../src/verdict/accounting.js';
import { assess } from '../../src/verdict/build.js';
import { readSpec } from '../plan/arbitraries.js';
import { sunroof } from '../support/inputs.js';
import { BUILD, buildFrom, reportOf } from './builds-in-memory.js';

const casesOf = (outcomes) =>
  Object.entries(outcomes).map(([name, outcome]) =>
    typeof outcome === 'string' ? { name, outcome } : { name, ...outcome },
  );
const asked = (tests, more) => ({
  kind: 'asked',
  round: { at: 0, tests, postponed: [], by: 'exclusion', selecting: 'lists', ...more },
});
const report = (outcomes, more, parts) => ({
  kind: 'report',
  report: reportOf(casesOf(outcomes), parts),
  round: 1,
  hash: 'h',
  ...more,
});
const early = (outcomes, more, parts) => report(outcomes, { round: 0, ...more }, parts);
const ofShard = (index, count, note, more) =>
  early({}, { note: { excused: [], unfiltered: [], shard: { index, count }, ...note }, ...more });
const green = { rain: 'pass', roof: 'pass' };

async function accounted(
  events,
  { spec = sunroof(), previous, settings, mode = 'plan', build = BUILD, choices, ...circumstances } = {},
) {
  const stored = [{ kind: 'began', build, mode, previous: [] }, ...events];
  const history = previous
    ? [reportOf(casesOf(previous), { properties: [{ name: 'testplan.history', value: '1' }] })]
    : [];
  const opened = buildFrom(await readSpec(spec), 'report', stored, { previous: history, settings });
  const assessment = await assess(opened, choices);
  const { blockers, excused } = account(opened, assessment, circumstances);
  return {
    blockers,
    excused: excused.map((at) => opened.project.spec.tests[at].id),
    vanished: vanishedCases(opened, assessment.evidence).map(({ name }) => name),
  };
}
const rows = (table, keep = () => true) =>
  test.each(table)('%s', async (_, events, options, blockers) =>
    expect((await accounted(events, options)).blockers.filter(keep)).toEqual(blockers),
  );
const of = (kind, ...tests) => ({ kind, tests });

describe('tests', () => {
  const error = { outcome: 'fail', blocked: true, message: 'no licence' };
  const onTwo = { platforms: ['sil', 'hil'], tests: ['sil', 'hil'].map((id) => ({ id, platform: id })) };
  rows([
    ['that passed or were inferred to', [early({ roof: 'pass', other: 'pass' })], {}, []],
    [
      'that failed or were inferred to',
      [early({ rain: 'fail' })],
      {},
      [of('failed', 'rain'), of('inferredFailure', 'roof')],
    ],
    ['that were blocked', [early({ rain: error })], {}, [of('blocked', 'rain'), of('undecided', 'roof')]],
    [
      'that contradict the spec',
      [early({ rain: 'fail', roof: 'pass' })],
      {},
      [of('failed', 'rain'), of('contradiction', 'rain', 'roof')],
    ],
    [
      'outside the spec',
      [early({ ...green, other: error })],
      {},
      [{ kind: 'failedOutside', cases: [{ name: 'c::other', message: 'no licence', blocked: true }] }],
    ],
    [
      'that the last plan postponed',
      [asked([]), asked([]), asked([], { postponed: ['roof'] })],
      {},
      [of('undecided', 'rain'), of('postponed', 'roof')],
    ],
    ['that do not fit the time left', [], { choices: { timeLimit: 0 } }, [of('postponed', 'rain', 'roof')]],
    ['of another platform', [], { spec: onTwo, settings: { platform: 'sil' } }, [of('undecided', 'sil')]],
  ]);

  const warn = { settings: { missing: 'warn' } };
  const assumed = { run: ['sil', 'hil', 'roof'] };
  test.each([
    ['that skipped itself', [asked(['roof']), report({ roof: 'skipped', rain: 'pass' })], {}, ['roof'], []],
    ['that is missing', [asked(['roof']), report({ rain: 'pass' })], {}, [], ['roof']],
    ['that is missing, with --missing warn', [asked(['roof']), report({ rain: 'pass' })], warn, ['roof'], []],
    ['that was deferred, with --missing warn', [asked(['roof']), report({ other: 'pass' })], warn, ['roof'], ['rain']],
    ['that a plan would have deferred', [early({ other: 'pass' })], { ...warn, assumed }, ['roof'], ['rain']],
    ['that a filter skipped', [early({ roof: 'skipped', rain: 'pass' })], { ...warn, assumed }, [], ['roof']],
    ['of a platform that never reported', [early({ sil: 'pass' })], { ...warn, assumed, spec: onTwo }, [], ['hil']],
    [
      'of a platform that ran',
      [asked(['sil', 'hil'], { runsOn: 'hil' }), report({ other: 'pass' })],
      { ...warn, spec: onTwo },
      ['hil'],
      ['sil'],
    ],
    [
      'of a platform that reported',
      [early({ next: 'pass' })],
      { ...warn, assumed, spec: { ...onTwo, tests: [...onTwo.tests, { id: 'next', platform: 'hil' }] } },
      ['hil'],
      ['sil'],
    ],
    [
      'without a platform, where the job has one',
      [asked(['roof'], { runsOn: 'hil' }), report({ other: 'pass' })],
      { ...warn, spec: { platforms: ['hil'], tests: [{ id: 'roof' }] } },
      ['roof'],
      [],
    ],
    ['of a build in which nothing ran', [asked(['roof', 'rain']), report({})], warn, [], ['rain', 'roof']],
    [
      'of a shard in which nothing ran',
      [asked(['roof', 'rain']), report({})],
      { settings: { missing: 'warn', shards: 2, shard: 2 } },
      ['rain', 'roof'],
      [],
    ],
    ['that no plan is known to have asked for', [early({ rain: 'pass' })], warn, [], ['roof']],
  ])('a test %s', async (_, events, options, excused, undecided) => {
    expect(await accounted(events, options)).toMatchObject({
      excused,
      blockers: undecided.length > 0 ? [of('undecided', ...undecided)] : [],
    });
  });
});

describe('commands', () => {
  const problem = { kind: 'runner', message: 'It crashed.' };
  const broken = { suiteErrors: [{ suite: 's', message: 'set-up' }] };
  const twice = { ...early({}), report: reportOf([{ name: 'roof', outcome: 'fail' }, ...casesOf(green)]) };
  const outcomes = (...testOutcomes) => ({ settings: { testOutcomes } });
  const ended = { kind: 'ended', ending: 'clean' };
  rows([
    ['with a problem', [early(green), { kind: 'problem', problem, round: 0 }], {}, [{ kind: 'runProblem', problem }]],
    [
      "with a suite's error",
      [early(green, {}, broken)],
      {},
      [{ kind: 'suiteError', report: 'report.xml', suite: 's', error: 'set-up' }],
    ],
    [
      "with another job's problem",
      [early(green, { note: { excused: [], unfiltered: [] } }, broken)],
      {},
      [{ kind: 'runProblem', problem: { kind: 'suite', message: 'set-up' } }],
    ],
    ['with repeats that disagree', [twice], {}, [{ kind: 'repeats', report: 'report.xml', case: 'c::roof' }]],
    ['with retries', [twice], outcomes('success'), []],
    ['that were killed', [asked([]), report(green), ended, asked([])], { mode: 'run' }, [{ kind: 'unfinished' }]],
    ['that ended', [asked([]), report(green), ended], { mode: 'run' }, []],
    ['that were cancelled', [early(green)], outcomes('cancelled'), [{ kind: 'stepCancelled' }]],
    ['that failed for no test', [early(green)], outcomes('failure'), [{ kind: 'stepFailed' }]],
    ['that failed for a test', [early({ rain: 'pass', roof: 'fail' })], outcomes('failure'), [of('failed', 'roof')]],
  ]);
});

describe('shards', () => {
  const missing = (index, count, platform) => ({ kind: 'shardMissing', index, count, platform });
  const spec = {
    platforms: ['sil', 'hil'],
    tests: [
      { id: 'a' },
      { id: 'b' },
      { id: 'c' },
      { id: 'login', alwaysRun: true },
      { id: 'flash', platform: 'hil', alwaysRun: true },
    ],
  };
  const split = (...shares) => ({
    wanted: 2,
    dependsOn: [],
    shares: shares.map((tests) => ({ tests, platform: tests.includes('flash') ? 'hil' : undefined })),
  });
  const closing = (shares, more) => ({ spec, assumed: { run: [], split: split(...shares) }, ...more });
  const onHil = { settings: { platform: 'hil' } };
  const previous = { a: 'pass', other: 'pass' };
  rows(
    [
      ['that all sent their file', [ofShard(2, 2), ofShard(1, 2)], closing([['a']]), []],
      [
        'of which a part of a test ran',
        [early({ a1: 'pass', a2: 'skipped' })],
        closing([['a']], { spec: { tests: [{ id: 'a', match: { name: 'a*' } }] } }),
        [],
      ],
      ['of which one did not', [ofShard(1, 3), ofShard(3, 2)], {}, [missing(2, 3)]],
      [
        'of which one had another spec',
        [ofShard(1, 2), ofShard(2, 2, {}, { failuresOnly: 'otherSpec' })],
        {},
        [missing(2, 2)],
      ],
      [
        'of two platforms',
        [ofShard(1, 2, { platform: 'sil' }), ofShard(2, 2, { platform: 'hil' })],
        closing([['a']]),
        [missing(2, 2, 'sil'), missing(1, 2, 'hil')],
      ],
      [
        'of two runs, where this run is unknown',
        [ofShard(1, 2, { run: '1' }), ofShard(2, 2, { run: '2' })],
        { build: { spec: 's' } },
        [missing(2, 2), missing(1, 2)],
      ],
      ['of which one does not know the run', [ofShard(1, 2, { run: '1' }), ofShard(2, 2)], {}, []],
      ['are not for a shard to miss', [ofShard(1, 2)], { settings: { shards: 2, shard: 2 } }, []],
      [
        "of this job's platform",
        [ofShard(1, 1, { platform: 'sil' }), ofShard(1, 1, { platform: 'hil' })],
        closing([['a']], onHil),
        [],
      ],
      [
        'of another platform do not stand for these',
        [ofShard(1, 1, { platform: 'sil' })],
        closing([['a']], onHil),
        [missing(1, 1)],
      ],
      ['with plain reports', [early({ a: 'pass' })], closing([['a', 'c'], ['b'], []]), [missing(2, 3)]],
      [
        'by the split in the record',
        [asked([], { split: split(['a'], ['b']) }), report({ b: 'pass' })],
        { spec },
        [missing(1, 2)],
      ],
      [
        'whose tests the closing job ran',
        [asked([]), report({ a: 'pass', b: 'pass' }, { hash: undefined }), early({ b: 'pass' })],
        closing([['a'], ['b']]),
        [missing(1, 2)],
      ],
      [
        'of which only set-up ran',
        [early({ login: 'pass', flash: 'pass' })],
        closing([
          ['a', 'flash'],
          ['b', 'login'],
        ]),
        [missing(1, 2, 'hil'), missing(2, 2)],
      ],
      [
        "that have only their platform's set-up",
        [early({ login: 'pass' })],
        closing([['login', 'flash']]),
        [missing(1, 1, 'hil')],
      ],
      ['that have only set-up', [early({ a: 'pass' })], closing([['login'], ['a']]), [missing(1, 2)]],
      [
        'without the tests outside the spec',
        [early({ a: 'pass', b: 'pass' })],
        closing([['a'], ['b']], { previous }),
        [missing(1, 2)],
      ],
      ['with the tests outside the spec', [early({ a: 'pass', new: 'pass' })], closing([['a']], { previous }), []],
      [
        'where none outside the spec ran last time',
        [early({ a: 'pass' })],
        closing([['a']], { previous: { a: 'pass', other: 'skipped' } }),
        [],
      ],
    ],
    ({ kind }) => kind === 'shardMissing',
  );
});

describe('reports', () => {
  const results = { isGiven: true, unmatched: ['e2e.xml'] };
  const none = [{ kind: 'noReport' }];
  const lost = [{ kind: 'reportMissing', pattern: 'e2e.xml' }];
  const inShard = { results, settings: { shards: 2, shard: 2 } };
  const idle = asked([], { by: 'inclusion' });
  const old = early(green, { failuresOnly: 'old' });
  const family = {
    results,
    spec: sunroof({}, { match: { name: 'roof*' } }),
    previous: { roof1: 'pass', roof2: 'pass', roof3: 'skipped' },
  };
  rows(
    [
      ['that were named and are not there', [], { results }, none],
      ['that a plan asked for', [idle], { results: { isGiven: false, unmatched: [] } }, none],
      ['that nobody named or asked for', [], { results: { isGiven: false, unmatched: [] } }, []],
      ['of a shard with nothing to run', [idle], inShard, []],
      ['of a shard with a test to run', [idle, asked(['roof'], { by: 'inclusion' })], inShard, none],
      ['of a shard with unknown cases to run', [asked([])], inShard, none],
      ['that are all old', [asked([]), old], { results }, [{ kind: 'onlyOldReport', report: 'report.xml' }]],
      ['of which one is old', [asked([]), old, report(green)], { results }, []],
      ['that were all given before the plan', [early(green)], { results, previous: green }, []],
      ['without a known case outside the spec', [early(green)], { results, previous: { other: 'pass' } }, lost],
      [
        'after steps whose outcomes are known',
        [early(green)],
        { results, previous: { other: 'pass' }, settings: { testOutcomes: ['skipped'] } },
        [],
      ],
      [
        'without a test that was asked for',
        [asked(['roof']), report({ rain: 'pass' })],
        { results, previous: green },
        lost,
      ],
      ['without a case of such a test', [asked(['roof']), report({ roof1: 'pass' })], family, lost],
      [
        'whose filter left that test to another step',
        [asked(['roof']), report({ roof: { outcome: 'skipped', caveat: 'userFilter' } })],
        { results, previous: green },
        lost,
      ],
      ['without a test that never ran', [asked(['roof']), report({ rain: 'pass' })], { results }, []],
      ['without a test that nobody asked for', [early({ roof: 'pass' })], { results, previous: green }, []],
      [
        'with all that was asked for',
        [asked(['roof', 'rain']), report({ roof: 'pass', rain: 'skipped' })],
        { results, previous: green },
        [],
      ],
    ],
    (blocker) => !blocker.tests,
  );

  test('a namesake in the spec does not stand for a case outside it', async () => {
    const options = { spec: { tests: [{ id: 'c::lint' }] }, previous: { lint: { outcome: 'pass', classname: '' } } };
    expect((await accounted([early({ lint: 'pass' })], options)).vanished).toEqual(['lint']);
  });

  test('a case outside the spec has vanished if it ran last time and falls to this job', async () => {
    const noted = (name, outcome = 'pass') => ({ outcome, properties: [{ name: `testplan.${name}`, value: '1' }] });
    const previous = {
      ...green,
      gone: 'pass',
      here: 'pass',
      off: 'skipped',
      missed: noted('missed'),
      bench: noted('stand-in', 'fail'),
    };
    expect((await accounted([early({ here: 'pass' })], { previous })).vanished).toEqual(['gone']);
    expect((await accounted([], { previous, settings: { shards: 2, shard: 2 } })).vanished).toEqual([]);
  });
});
