// The promise, on random builds that go through the product's own commands, on real files. Only the test runner and the
// starting of a process are stand-ins. `npm run test:whole-builds` plays many more seeds.
import { beforeAll, expect, test } from 'vitest';
import { describeBreach, play } from './player.js';

let tally;

beforeAll(async () => {
  tally = await play(1, 50);
});

const storiesOf = (wanted) =>
  tally.breaches
    .filter(({ property }) => property === wanted)
    .map(describeBreach)
    .join('\n');

test('green means that the plain command would have been green', () => {
  expect(storiesOf('false green')).toBe('');
});

test('a build in which all pass and nothing is missing is green', () => {
  expect(storiesOf('wrong red')).toBe('');
  expect(tally.quiet).toBeGreaterThan(tally.builds / 10);
});

test('every build ends with a verdict', () => {
  expect(storiesOf('error')).toBe('');
});

test('the seeds draw each kind of trap', () => {
  const kinds = [
    'a failure by a fault',
    'a failure by a new test',
    'a failure by a test that was blocked last time',
    'a failure by an edited conftest.py',
    'a failure by an edited test file',
    'a failure by an edited test that joins the spec',
    "a failure by an edit in a test's sources",
    "a failure by an edit in the spec's sources",
    'a fault behind a case left out behind a launcher',
    'a fault behind a case that only another configuration runs',
    'a fault behind a case that skips itself',
    'a fault behind a hidden retry',
    'a fault behind a path argument',
    'a fault behind a retry',
    'a fault behind a weakened test',
    'a fault behind an expected failure',
    "a fault behind the user's filter",
    'a cancel',
    'a crash of the runner',
    'a kill at a write',
    'a kill in a round',
    'a left-over report',
    'a left-over results file',
    'a lost shard',
    'a report on a killed run',
    'a resume after an edit of a passed test in a first build',
    'a resume after an uncommitted edit',
    'a resume after another command',
    'a resume after another commit',
    'a resume after another label',
  ];
  expect(kinds.filter((kind) => !tally.drawn[kind])).toEqual([]);
});

test('green builds still skip tests, in every shape', () => {
  const kinds = [
    'shape whole',
    'shape platforms',
    'shape shards',
    'shape steps',
    'each',
    'a family confined to a file',
    'a family over several files',
    'a resume on the same product',
    'an unknown listing',
  ];
  expect(kinds.filter((kind) => !tally.skippedWith[kind])).toEqual([]);
  expect(tally.greenAndSkipping).toBeGreaterThan(tally.green / 10);
});
