import { describe, expect, test } from 'vitest';
import { findingOf, missingFrom } from '../../src/verdict/wholeness.js';
import { createOverlapFinder } from '../../src/junit/match.js';

const one = (name, outcome = 'pass', more = {}) => ({
  ...{ name, classname: 'C', file: '', report: 'r.xml', outcome },
  ...{ ranIn: outcome === 'skipped' ? [] : [0], skippedIn: outcome === 'skipped' ? [0] : [] },
  ...more,
});
const [a, b] = [one('a'), one('b')];
const asked = { byInclusion: false, ranCleanly: false, answers: [0] };
const clean = { ...asked, ranCleanly: true };
const plain = { round: 1, listing: 'believed' };
const collected = (...classes) => ({ ...plain, collected: new Set(classes.map((name) => name && `${name}\0`)) });
const base = {
  cases: [a],
  known: [],
  patterns: [{ name: '*' }],
  isChanged: undefined,
  reports: [plain, plain],
  cutBy: 'ourFilter',
  hasReports: true,
  isShard: false,
  remarks: [],
};

const PASS = { kind: 'proven' };
const FAILED = { kind: 'failed' };
const gap = (kind, name) => ({ kind: 'open', gap: { kind, case: name && `C::${name}` } });
const doubted = (kind, name) => ({ ...gap(kind, name), kind: 'doubted' });
const excused = (kind, name) => ({ ...gap(kind, name), kind: 'excused' });
const blocked = (message) => ({ kind: 'blocked', gap: { kind: 'blocked', message } });
const rows = (table) =>
  test.each(table)('%s', (_, seen, finding) => expect(findingOf({ ...base, ...seen })).toEqual(finding));

describe('a failure', () => {
  const error = one('b', 'fail', { blocked: true, message: 'no licence' });
  const byHand = { ...error, signature: {} };
  rows([
    ['counts beside a missing case', { cases: [one('a', 'fail')], known: [a, b] }, FAILED],
    ['counts beside a blocked case', { cases: [one('a', 'fail'), error] }, FAILED],
    ['counts for a changed test', { cases: [one('a', 'fail')], isChanged: true }, FAILED],
    ['by hand outweighs a pass', { standIn: one('t', 'fail') }, FAILED],
    ['outweighs a pass by hand', { cases: [one('a', 'fail')], standIn: one('t') }, FAILED],
    ['is none if the case was blocked', { cases: [a, error] }, blocked('no licence')],
    ['is none if a tester was blocked', { cases: [], standIn: byHand }, blocked('no licence')],
    ["yields if a tester was blocked and the test's cases passed", { standIn: byHand }, PASS],
    ['does not yield to a part of the test', { standIn: byHand, known: [a, b] }, blocked('no licence')],
  ]);
});

describe('a pass', () =>
  rows([
    ['of the whole test proves it', { cases: [a, b], known: [a, b] }, PASS],
    [
      'by hand stands for skipped cases',
      { cases: [one('a', 'skipped', { caveat: 'userFilter' })], standIn: one('t') },
      PASS,
    ],
    [
      "is none if the test's own report says that it skipped itself",
      { cases: [], standIn: one('t', 'skipped') },
      excused('skipped', 't'),
    ],
    [
      'by an exit code proves nothing if the expected report is missing',
      { cases: [], standIn: one('t', 'pass', { caveat: 'noReport' }) },
      doubted('noReport', 't'),
    ],
    ['on a retry proves nothing', { cases: [a, one('b', 'flaky')] }, doubted('retried', 'b')],
    [
      'that a plugin saw retried is flaky',
      { cases: [one('a', 'pass', { caveat: 'retried' })] },
      doubted('retried', 'a'),
    ],
    ...['hiddenRetries', 'expectedFailure', 'skippedSubtests', 'userFilter'].map((caveat) => [
      `with ${caveat} proves nothing`,
      { cases: [a, one('b', 'pass', { caveat })] },
      doubted(caveat, 'b'),
    ]),
    ['of a changed test proves nothing', { isChanged: true }, doubted('changed')],
    ['that its own job doubted proves nothing', { remarks: ['inconclusive'] }, doubted('doubtedElsewhere')],
    ['outweighs an excuse of another job', { remarks: ['excused'] }, PASS],
  ]));

describe('a skipped case', () => {
  const skipped = (more) => ({ cases: [a, one('b', 'skipped', more)] });
  rows([
    ['is excused in the answer to our asking', { ...skipped({ skippedIn: [1, 0] }), asked }, excused('skipped', 'b')],
    ['is not if nobody asked', skipped(), gap('skippedUnasked', 'b')],
    ['is not in another report', { ...skipped({ skippedIn: [1] }), asked }, gap('skippedUnasked', 'b')],
    ['is if its own job excused it', { ...skipped(), remarks: ['excused'] }, excused('skippedUnasked', 'b')],
    ['names the filter of the user', { ...skipped({ caveat: 'userFilter' }), asked }, excused('userFilter', 'b')],
    ["is not excused by another job's filter", skipped({ caveat: 'userFilter' }), gap('skippedUnasked', 'b')],
    ['that is a todo needs no asking', skipped({ caveat: 'todo' }), excused('todo', 'b')],
    ['that is an expected failure needs none', skipped({ caveat: 'expectedFailure' }), excused('expectedFailure', 'b')],
    ['does not excuse a missing one', { ...skipped(), asked, known: [one('c')] }, gap('caseMissing', 'c')],
  ]);
});

describe('a known case that is missing', () => {
  const lacking = { known: [a, b] };
  const [missed, moved] = [one('b', 'pass', { missed: 1 }), one('a', 'pass', { classname: 'D' })];
  const [seesClass, seesOther] = [{ reports: [collected('C'), plain] }, { reports: [collected('D'), plain] }];
  const both = { ...clean, answers: [0, 1] };
  rows([
    ['leaves the test open', { ...lacking, asked }, gap('caseMissing', 'b')],
    ['is gone if our filter asked and all ended well', { ...lacking, asked: clean }, excused('caseGone', 'b')],
    ['is gone if a shard found so', { ...lacking, remarks: ['lost'] }, excused('caseGone', 'b')],
    ['is gone if the last build missed it too', { known: [a, missed], asked }, excused('caseGone', 'b')],
    ['is gone then without any filter too', { known: [a, missed], cutBy: 'nobody' }, excused('caseGone', 'b')],
    ['is not gone then if our filter may have cut it', { known: [a, missed] }, gap('caseMissing', 'b')],
    ['is not gone beside one that is newly missing', { known: [missed, one('c')], asked }, gap('caseMissing', 'b')],
    ['is deleted if the runner collected its class', { ...lacking, ...seesClass, asked: both }, PASS],
    [
      'is dropped by the environment if its source is as it was',
      { ...lacking, ...seesClass, asked, isChanged: false },
      excused('caseGone', 'b'),
    ],
    [
      'is dropped by the environment after a run without failures too',
      { ...lacking, ...seesClass, asked: clean, isChanged: false },
      excused('caseGone', 'b'),
    ],
    [
      'has a new name if another case took its place',
      { ...lacking, ...seesClass, cases: [a, one('c')], asked, isChanged: false },
      PASS,
    ],
    ['is deleted if a shard saw that', { ...lacking, remarks: ['whole'] }, PASS],
    ['is not deleted if nobody asked', { ...lacking, ...seesClass }, gap('caseMissing', 'b')],
    ['is not deleted by another class', { ...lacking, ...seesOther, asked }, gap('caseMissing', 'b')],
    [
      'is not deleted if it has no class',
      { known: [one('b', 'pass', { classname: '' })], reports: [collected(undefined)], asked },
      { kind: 'open', gap: { kind: 'caseMissing', case: 'b' } },
    ],
    [
      'is outside the command if its source is as it was',
      { ...lacking, ...seesOther, asked: both, isChanged: false },
      excused('userFilter', 'b'),
    ],
    [
      'is gone if its class did not run and it has no fingerprint',
      { ...lacking, ...seesOther, asked: clean },
      excused('caseGone', 'b'),
    ],
    [
      'is gone if the runner does not list its cases',
      { ...lacking, asked: clean, isChanged: false },
      excused('caseGone', 'b'),
    ],
    [
      'leaves the test open if its class did not run and another test failed',
      { ...lacking, ...seesOther, asked, isChanged: false },
      gap('caseMissing', 'b'),
    ],
    [
      'has moved if an id names it and nothing filtered',
      { cases: [moved], known: [a], patterns: [], cutBy: 'nobody' },
      PASS,
    ],
    ['may have a namesake if a filter ran', { cases: [moved], known: [a], patterns: [] }, gap('caseMissing', 'a')],
    ['has not moved if a match names it', { cases: [moved], known: [a], cutBy: 'nobody' }, gap('caseMissing', 'a')],
    ['has not moved if it is one of two', { ...lacking, patterns: [], cutBy: 'nobody' }, gap('caseMissing', 'b')],
  ]);
});

describe('a test without a case', () => {
  const none = { cases: [] };
  const onSil = { ...none, elsewhere: one('a', 'pass', { platform: 'sil' }) };
  const otherPlatform = (platform) => ({ kind: 'open', gap: { kind: 'otherPlatform', report: 'r.xml', platform } });
  const unchanged = { ...none, asked: clean, isChanged: false, reports: [collected('D')] };
  const inShard = { ...none, isShard: true, asked: { ...clean, byInclusion: true } };
  rows([
    ['was not asked for', none, gap('notAsked')],
    ['is missing if it was', { ...none, asked }, gap('notReported')],
    ['is missing if nothing filtered', { ...none, cutBy: 'nobody' }, gap('notReported')],
    ['is missing if a shard asked in vain', { ...none, remarks: ['lost'] }, gap('notReported')],
    ['is excused by its own job', { ...none, remarks: ['excused'] }, excused('excusedElsewhere')],
    ['waits for a result if there is no report', { ...none, hasReports: false, asked }, gap('notGiven')],
    ['waits so without a plan too', { ...none, hasReports: false, cutBy: 'nobody' }, gap('notGiven')],
    ['does not wait if nobody asked', { ...none, hasReports: false }, gap('notAsked')],
    [
      'is missing if our command found nothing to run',
      { ...none, hasReports: false, asked: clean },
      gap('notReported'),
    ],
    ['that was asked for ran on another platform', { ...onSil, asked }, otherPlatform('sil')],
    ['ran on another platform if nothing filtered', { ...onSil, cutBy: 'nobody' }, otherPlatform('sil')],
    ['is just not asked for yet otherwise', onSil, gap('notAsked')],
    ['ran on an unknown platform', { ...none, elsewhere: a }, otherPlatform(undefined)],
    ['is outside the command if its source is as it was', { ...unchanged, known: [a] }, excused('userFilter', 'a')],
    ['is not if it never had a case', unchanged, gap('notReported')],
    [
      'is not if one of its classes was collected',
      { ...unchanged, known: [a, one('b', 'pass', { classname: 'D' })] },
      gap('notReported'),
    ],
    ['is not if its source changed', { ...unchanged, known: [a], isChanged: true }, gap('notReported')],
    ['in a later shard is left to the closing job', inShard, excused('leftToClosingJob')],
    ['is not outside a shard', { ...inShard, isShard: false }, gap('notReported')],
    ['is not under exclusion', { ...inShard, asked: clean }, gap('notReported')],
    ['is not if its names are fixed', { ...inShard, patterns: [{ name: 'a' }] }, gap('notReported')],
    ['is not after a failure', { ...inShard, asked: { ...asked, byInclusion: true } }, gap('notReported')],
  ]);
});

describe('under a runner', () => {
  const listing = (...unlisted) => ({
    round: 1,
    listing: createOverlapFinder(unlisted.map((part) => ({ ...part, why: 'w' }))),
  });
  const [complete, unknown, withoutD] = [listing(), listing({}), listing({ classname: 'D' })];
  const unlisted = { kind: 'doubted', gap: { kind: 'unlisted', why: 'w' } };
  const under = (report, ...patterns) => ({ reports: [report], patterns });
  rows([
    ['a family proves if the listing is complete', under(complete, { name: '*' }), PASS],
    ['a family proves nothing if the listing is unknown', under(unknown, { classname: 'C' }), unlisted],
    [
      'a family that may have cases in a file that was not opened proves nothing',
      under(withoutD, { name: '*' }),
      unlisted,
    ],
    ['a family that is confined to an opened file proves', under(withoutD, { classname: 'C', name: '*' }), PASS],
    [
      'a family in a folder proves if only other folders were left out',
      under(listing({ classname: 'Dx*' }), { classname: 'C*' }),
      PASS,
    ],
    [
      'a family in a folder proves nothing if a file in it was left out',
      under(listing({ classname: 'Cx' }), { classname: 'C*' }),
      unlisted,
    ],
    ['a test that its id names needs no listing', under(unknown), PASS],
    ['a test of one named case needs no listing', under(unknown, { name: 'a' }), PASS],
    [
      'a named case that did not run may be in the unlisted file',
      under(withoutD, { name: 'a' }, { name: 'z' }),
      unlisted,
    ],
    [
      'a name that two classes have may be in a third',
      { ...under(withoutD, { name: 'a' }), cases: [a, one('a', 'pass', { classname: 'E' })] },
      unlisted,
    ],
    [
      'a family that ran again under a complete listing proves',
      { reports: [unknown, complete], cases: [one('a', 'pass', { ranIn: [0, 1] })] },
      PASS,
    ],
    ['a failure counts whatever the listing', { ...under(unknown, { name: '*' }), cases: [one('a', 'fail')] }, FAILED],
    [
      'a known case is not taken for deleted if its part is unlisted',
      { reports: [{ ...collected('C'), ...listing({ name: 'b' }) }], known: [a, b], asked },
      gap('caseMissing', 'b'),
    ],
  ]);
});

describe('a family with cases that nobody has named', () => {
  const [inSecond, inBoth] = [[1], [0, 1]].map((ranIn) => one('b', 'pass', { ranIn }));
  const broken = { reports: [{ ...plain, ending: 'cut short' }, plain] };
  const byLists = { cutBy: 'lists', reports: [plain, { ...plain, round: 0 }] };
  rows([
    ['has no result from a run that broke off', { ...broken, cases: [a, inSecond] }, gap('cutShort')],
    ['has one if it also ran in another', { ...broken, cases: [inBoth] }, PASS],
    ['is no family if its names are fixed', { ...broken, patterns: [{ name: 'a' }] }, PASS],
    [
      "has no result if the user's own filter let a part through",
      { ...byLists, cases: [a, inSecond] },
      gap('mayBeFiltered'),
    ],
    [
      'has no result if our filter knew more of its cases from another platform',
      { cutBy: 'ourFilter', elsewhere: one('b', 'pass') },
      gap('mayBeFiltered'),
    ],
    ['has one if it ran before any filter', { ...byLists, cases: [inBoth] }, PASS],
    ['has one if it ran only before any filter', { ...byLists, cases: [inSecond] }, PASS],
    ['has one if it was asked for', { ...byLists, asked }, PASS],
    ['has one if its cases are known', { ...byLists, known: [a] }, PASS],
  ]);
});

test.each([
  [
    'an exact one before a vague one',
    [
      ['a', 'C', 'x'],
      ['a', 'C', 'y'],
    ],
    [
      ['a', 'C', ''],
      ['a', 'C', 'x'],
    ],
    0,
  ],
  [
    'the same two',
    [
      ['a', 'C', ''],
      ['b', 'C', ''],
    ],
    [
      ['a', 'C', ''],
      ['b', 'C', ''],
    ],
    0,
  ],
  ['another name', [['b', 'C', '']], [['a', 'C', '']], 1],
  ['another class', [['a', 'D', '']], [['a', 'C', '']], 1],
  ['another file', [['a', 'C', 'x']], [['a', 'C', 'y']], 1],
  [
    'no class now and no file before',
    [
      ['b', 'C', ''],
      ['a', '', 'x'],
    ],
    [['a', 'C', '']],
    0,
  ],
  [
    'no file now',
    [
      ['a', 'C', ''],
      ['b', 'C', ''],
    ],
    [
      ['a', 'C', 'x'],
      ['b', 'C', 'x'],
    ],
    0,
  ],
  [
    'two that differ in the file alone',
    [
      ['a', 'C', ''],
      ['a', '', 'y'],
    ],
    [
      ['a', 'C', 'x'],
      ['a', 'C', 'y'],
    ],
    0,
  ],
  [
    'one for two known',
    [['a', '', '']],
    [
      ['a', 'C', ''],
      ['a', 'D', ''],
    ],
    1,
  ],
  [
    'an exact one for a vague one too',
    [['a', 'C', '']],
    [
      ['a', '', ''],
      ['a', 'C', ''],
    ],
    1,
  ],
  [
    'a namesake of another class',
    [['a', 'E', '']],
    [
      ['a', 'C', ''],
      ['b', 'C', ''],
    ],
    2,
  ],
  [
    'a case that is known twice',
    [['a', 'C', '']],
    [
      ['a', 'C', ''],
      ['a', 'C', ''],
    ],
    0,
  ],
])('known cases that are missing: %s', (_, found, known, missing) => {
  const cases = (list) => list.map(([name, classname, file]) => ({ name, classname, file }));
  expect(missingFrom(cases(found), cases(known))).toHaveLength(missing);
});
