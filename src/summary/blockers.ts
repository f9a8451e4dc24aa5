// Puts a verdict's blockers into words. Each sentence names the cause, and the remedy if the user has one.
import type { Blocker } from '../verdict/accounting.js';
import type { Build } from '../verdict/build.js';
import type { RunProblem } from '../verdict/journal.js';
import { isAboutTests, type Verdict } from '../verdict/verdict.js';
import { count, named, quoted } from '../text/wording.js';
import type { Spec } from '../spec/spec.js';
import type { WordedVerdict } from './summary.js';

const WRITE_A_REPORT = 'Check that the test step writes JUnit XML where "results" points.';

/** For a command that failed without a failed test, in a round that skipped tests. */
export const COVERAGE =
  'If a coverage threshold failed, the skipped tests are the cause, since they cover nothing. ' +
  'Check coverage only in builds that skip nothing ("defer: false" or --no-defer).';

export function wordVerdict({ verdict, blockers, excused }: Verdict, spec: Spec): WordedVerdict {
  const once = <Worded extends { message: string }>(all: Worded[]): Worded[] => [
    ...new Map(all.map((worded) => [worded.message, worded])).values(),
  ];
  return {
    verdict,
    undecided: blockers.flatMap((blocker) => (blocker.kind === 'undecided' ? blocker.tests : [])),
    excused: excused.map((test) => spec.tests[test].id),
    blockers: once(blockers.map((blocker) => ({ ...blocker, problem: undefined, ...describeBlocker(blocker) }))),
    failedOutside: blockers.flatMap((blocker) => (blocker.kind === 'failedOutside' ? blocker.cases : [])),
    faults: once(blockers.filter((blocker) => !isAboutTests(blocker)).map(describeBlocker) as RunProblem[]),
  };
}

/** `kind` is one of the kinds of the JSON's `faults` for every blocker that is not about tests' results. */
function describeBlocker(blocker: Blocker): { kind: string; message: string } {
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
      return problem('runner', `A test step failed although no report holds a failed test. See its log. ${COVERAGE}`);
  }
}

export const describeUnmatchedResults = (pattern: string, effect = ''): string =>
  `No file matches results ${quoted(pattern)}${effect}. ${WRITE_A_REPORT} If no step had to write it, pass on the test steps' outcomes with "test-outcome".`;

/** It says that results were kept only where they were. */
export function describeStop({ job, ledger }: Build): string {
  const kept =
    ledger.reports.length + ledger.results.length === 0
      ? 'No result is kept.'
      : job.selecting !== 'filter'
        ? 'The results so far are kept.'
        : ledger.reports.some(({ round }) => round === ledger.rounds.length)
          ? 'The results so far are kept, except for passes that the rest of the last round could have taken back.'
          : 'The results from before the last round are kept, and none of that round.';
  return `The run was ${job.runner === 'manual' ? 'stopped' : 'cancelled'}. ${kept} Go on with --resume.`;
}
