import { expect, test } from 'vitest';
import { assess } from '../../src/verdict/build.js';
import { joinStarts } from '../../src/runners/join-starts.js';
import { readSpec } from '../plan/arbitraries.js';
import { ids, sunroof } from '../support/inputs.js';
import { BUILD, buildFrom, reportOf } from './builds-in-memory.js';

const named = (name) => ({ classname: 'c', name, file: '', suite: 's' });
const reports = (names) => [reportOf(names.map((name) => ({ name, outcome: 'pass' })))];
const listed = (ran, filteredByUs = []) => ({
  ...{ reports: reports(ran), retries: 'shown', filteredByUser: [] },
  ...{ listing: 'complete', filteredByUs: filteredByUs.map(named), unlisted: [] },
});
const blind = (ran) => ({ reports: reports(ran), retries: 'shown', filteredByUser: [], listing: 'unknown', why: 'w' });

/** The round asked for "roof" and deferred "rain". `starts` is what the history says of the latter. */
async function inferredAfter(round, starts, roof = {}) {
  const properties = starts && [{ name: 'testplan.starts', value: starts }];
  const cases = [
    { name: 'rain', outcome: 'pass', properties },
    { name: 'roof', outcome: 'pass' },
  ];
  const previous = [reportOf(cases, { properties: [{ name: 'testplan.history', value: '1' }] })];
  const events = [
    { kind: 'began', build: BUILD, mode: 'run', previous: [] },
    { kind: 'asked', round: { at: 0, tests: ['roof'], postponed: [], by: 'exclusion', selecting: 'filter' } },
    ...joinStarts(round, { run: [], skip: [] }, true).map((report) => ({ kind: 'report', report, round: 1 })),
    { kind: 'ended', ending: 'clean' },
  ];
  const { solved } = await assess(buildFrom(await readSpec(sunroof({}, roof)), 'run', events, { previous }));
  return ids(solved.plan.inferred);
}

test.each([
  ['in the same two starts', [listed(['roof'], ['rain']), listed(['roof'], ['rain'])]],
  ['in a single start, if it ran in another', [listed(['roof']), listed([], ['rain'])]],
  ['that the history places in a single one of as many starts', [blind(['roof']), blind([])], '/2'],
  ['that the history places in the same starts', [blind(['roof']), blind(['roof'])], '1,2/2'],
  ['in the only start, whatever its listing', [blind(['roof'])]],
])('a pass speaks for a test %s', async (_, round, starts) =>
  expect(await inferredAfter(round, starts)).toEqual(['rain']),
);

test.each([
  ['that a further start holds too', [listed(['roof'], ['rain']), listed([], ['rain'])]],
  ['of two other starts', [listed(['roof'], ['rain']), listed(['roof']), listed([], ['rain'])]],
  ['whose starts nothing tells', [blind(['roof']), blind([])]],
  ['if the command has gained a start since the history', [blind(['roof']), blind([]), blind([])], '/2'],
])('a pass does not speak for a test %s', async (_, round, starts) =>
  expect(await inferredAfter(round, starts)).toEqual([]),
);

test('a family speaks for no test if one start ran only a part of it', async () => {
  const round = [listed(['roof', 'roof in rain'], ['rain']), listed(['roof'], ['rain'])];
  expect(await inferredAfter(round, undefined, { match: { name: 'roof*' } })).toEqual([]);
});
