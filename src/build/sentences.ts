// Puts gaps and blockers into words. Each sentence names the cause, and the remedy if the user has one.
import { count, list } from '../render/text/wording.js';
import type { Blocker } from './accounting.js';
import type { RunProblem } from './journal.js';
import type { Gap } from './wholeness.js';

const MOST_NAMED = 3;
const WRITE_A_REPORT = 'Check that the test step writes JUnit XML where "results" points.';

export const quoted = (text: string): string => JSON.stringify(text);
export const named = (names: readonly string[], word?: string): string => list(names, MOST_NAMED, quoted, word);

/** `nearest` holds the names that the test most likely has now. */
export function describeGap(gap: Gap, nearest: readonly string[] = []): string {
  const one = 'case' in gap ? `Its case ${quoted(gap.case)}` : '';
  switch (gap.kind) {
    case 'blocked':
      return `It was blocked, so it gave no result${gap.message ? `: ${gap.message.replace(/\.$/, '')}` : ''}.`;
    case 'retried':
      return `${one} passed only on a retry.`;
    case 'hiddenRetries':
      return `${one} may have passed only on a retry, since the command retries tests and its runner does not say which.`;
    case 'expectedFailure':
      return `${one} is marked as expected to fail.`;
    case 'todo':
      return `${one} is marked as todo.`;
    case 'skippedSubtests':
      return `${one} passed, but subtests of it skipped themselves.`;
    case 'userFilter':
      return `${one} is left out, in whole or in part, by the test command's own selection.`;
    case 'skipped':
      return `${one} was asked for, and its runner skipped it.`;
    case 'skippedUnasked':
      return `${one} is skipped in a report that answers no request for it, so a filter may have left it out. Run the test after a plan that asks for it.`;
    case 'caseMissing':
      return `${one} ran in an earlier build and is in no report now. If the case still exists, run it. If it was removed, build again with this build's history.`;
    case 'caseGone':
      return `${one} ran in an earlier build, and the test command no longer runs it. The test proves nothing until the case is back, its file changes, or "refresh" builds have passed.`;
    case 'otherPlatform':
      return gap.platform === undefined
        ? `Its case is in ${gap.report}, but nothing says on which platform that ran. Run the tests in a job with "platform", or give each of the spec's "platforms" a "match".`
        : `Its case ran only on ${gap.platform}, in ${gap.report}. Run it on its own platform too.`;
    case 'notAsked':
      return 'No round asked for it, and its result does not follow from the others. Plan another round, and run it.';
    case 'notGiven':
      return 'No result was given for it. Run it, and give its result in a report or a table.';
    case 'notReported':
      return (
        'No report has a case for it. ' +
        (nearest.length > 0 ? `If it is now called ${named(nearest, 'or')}, change` : 'If it was renamed, change') +
        ' its id or "match" in the spec. If it was deleted, remove it from the spec. With "missing" set to "warn", this is only a warning.'
      );
    case 'leftToClosingJob':
      return 'None of its known cases exists any more. The job that closes the matrix looks for its new cases.';
    case 'excusedElsewhere':
      return 'The job that was to run it has excused it. The summary of that job says why.';
    case 'cutShort':
      return 'Its run broke off, so further cases of it may not have run. Run it again.';
    case 'mayBeFiltered':
      return 'No round asked for it, so the cases that ran may be only some of its cases. Plan another round, and run it.';
    case 'changed':
      return 'Its sources have changed, and the edit may have weakened it. Its pass counts as a proof from the next build on.';
    case 'doubtedElsewhere':
      return 'The job that ran it found that its pass proves nothing. The summary of that job says why.';
  }
}

/** `kind` is one of the kinds of the JSON's `faults` for every blocker that is not about tests' results. */
export function describeBlocker(blocker: Blocker): { kind: string; message: string } {
  const tests = (what: string): { kind: string; message: string } => {
    const names = 'tests' in blocker ? blocker.tests : 'cases' in blocker ? blocker.cases.map(({ name }) => name) : [];
    return { kind: blocker.kind, message: `${count(names.length, 'test')} ${what}: ${named(names)}.` };
  };
  const problem = (kind: RunProblem['kind'], message: string): RunProblem => ({ kind, message });
  switch (blocker.kind) {
    case 'failed':
      return tests('failed');
    case 'blocked':
      return tests('could not give a result');
    case 'inferredFailure':
      return tests('must fail, by the results of others');
    case 'contradiction':
      return tests('gave results that contradict the spec');
    case 'undecided':
      return tests('gave no result, and none follows');
    case 'postponed':
      return tests('did not fit the time limit');
    case 'failedOutside':
      return tests('outside the spec failed');
    case 'runProblem':
      return blocker.problem;
    case 'suiteError': {
      const suite = blocker.suite ? `Suite ${quoted(blocker.suite)}` : 'A suite';
      return problem(
        'suite',
        `${suite} in ${blocker.report} has an error outside its tests: ${blocker.error || 'no message'}`,
      );
    }
    case 'repeats':
      return problem(
        'repeats',
        `${quoted(blocker.case)} both passed and failed in ${blocker.report}. If these are two tests, give them different ` +
          'names. If they are retries, pass on the test step\'s outcome with "test-outcome".',
      );
    case 'shardMissing':
      return problem(
        'shard',
        `Shard ${blocker.index} of ${blocker.count}${blocker.platform === undefined ? '' : ` on ${blocker.platform}`} is missing. ` +
          'Check that its job ran, with the same "shards" and "platform" as the plan, and that "results" includes its results file.',
      );
    case 'noReport':
      return problem('runner', `No report of this build was found. ${WRITE_A_REPORT}`);
    case 'onlyOldReport':
      return problem(
        'runner',
        `No report was written after the plan, and ${blocker.report} is older. ${WRITE_A_REPORT}`,
      );
    case 'reportMissing':
      return problem('runner', describeUnmatchedResults(blocker.pattern, ', and cases of the last build are missing'));
    case 'unfinished':
      return problem('cancelled', 'The run of this build was stopped before it ended. Go on with "run --resume".');
    case 'stepCancelled':
      return problem('cancelled', 'A test step was cancelled. Run the build again.');
    case 'stepFailed':
      return problem('runner', 'A test step failed although no report holds a failed test. See its log.');
  }
}

export const describeUnmatchedResults = (pattern: string, effect = ''): string =>
  `No file matches results ${quoted(pattern)}${effect}. ${WRITE_A_REPORT} If no step had to write it, pass on the test steps' outcomes with "test-outcome".`;
