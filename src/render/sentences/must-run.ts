import type { MustRun } from '../../plan/plan.js';

/** Why a test may not be skipped, as a clause about the test. It has the remedy if the user has one. */
export const MUST_RUN: Readonly<Record<MustRun, string>> = {
  alwaysRun: 'the spec marks it alwaysRun',
  refresh: 'it was inferred in so many builds in a row that a real result is due (--refresh)',
  new: 'the history has no real run of it',
  changed: 'its sources have changed since it last passed',
  blocked: 'it was blocked when it last ran',
  clashed: 'its result clashed with the spec in the last build',
  resumed: 'the run was resumed, and still owes its result',
  otherStarts:
    'the command starts the runner several times, and it is not known to run in the same starts as the tests that would ' +
    'prove it. Let those starts run the same tests, or give each start a step of its own',
};
