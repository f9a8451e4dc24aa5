// Says why a test has no result, or why its result proves nothing. Each sentence has the remedy if the user has one.
import type { Assessment, Build } from '../verdict/build.js';
import type { Gap } from '../verdict/wholeness.js';
import { named, quoted } from '../text/wording.js';
import type { Summary } from './summary.js';

/** The rule of wholeness sees only that no result came. These gaps say what became of the run that was to give one. */
type GapOfRun = { kind: 'postponed'; isTooLong: boolean } | { kind: 'stopped' | 'commandWentWrong' | 'notReached' };

export function gapsOf(
  { project, job, ledger }: Build,
  { evidence, solved }: Assessment,
  { unmatched, plan }: Pick<Summary, 'unmatched' | 'plan'>,
): Summary['gaps'] {
  const nearest = new Map(unmatched.map(({ id, nearest: names }) => [id, names]));
  const postponed = new Set(job.mode === 'plan' ? [] : plan.postponed);
  const isOpen = new Uint8Array(project.spec.tests.length);
  for (const test of solved.inference.open) isOpen[test] = 1;
  const wasStopped = ledger.problems.some(({ problem }) => problem.kind === 'cancelled');

  function gapOf(test: number, id: string): Gap | GapOfRun | undefined {
    const { kind, gap } = evidence.findings[test];
    const { unavailable, seconds } = solved.input.tests[test];
    if (postponed.has(id)) return { kind: 'postponed', isTooLong: seconds > (job.timeLimit ?? Infinity) };
    if (kind !== 'open') return gap;
    // A test that is inferred, is another job's or is still to run lacks nothing.
    if (!isOpen[test] || (job.mode === 'plan' ? unavailable !== 'unanswered' : unavailable === 'elsewhere'))
      return undefined;
    if (ledger.problems.length > 0 && !evidence.cases.of[test])
      return { kind: wasStopped ? 'stopped' : 'commandWentWrong' };
    return gap?.kind === 'notReported' && evidence.hasFailure && !nearest.has(id) ? { kind: 'notReached' } : gap;
  }

  const gaps = new Map<string, { kind: string; message: string }>();
  project.spec.tests.forEach(({ id }, test) => {
    const gap = gapOf(test, id);
    if (gap) gaps.set(id, { kind: gap.kind, message: describeGap(gap, nearest.get(id)) });
  });
  return gaps;
}

/** `nearest` holds the names that the test most likely has now. */
function describeGap(gap: Gap | GapOfRun, nearest: readonly string[] = []): string {
  const one = 'case' in gap ? `Its case ${quoted(gap.case)}` : '';
  switch (gap.kind) {
    case 'postponed':
      return gap.isTooLong
        ? 'It takes longer than the whole time limit. Raise the limit.'
        : 'It did not fit the time limit, and is left for the next slot.';
    case 'stopped':
      return 'The run was stopped before it gave a result. Go on with --resume.';
    case 'commandWentWrong':
      return 'The test command went wrong before this test gave a result.';
    case 'notReached':
      return 'No report has a case for it. The runner may have stopped at the first failure, before it reached this test.';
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
    case 'noReport':
      return 'It exited with 0 and wrote no report, so it may have skipped itself. Let it write JUnit XML where "results" points.';
    case 'unlisted':
      return `Its "match" may fit further cases, which did not run. ${gap.why}`;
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
      return 'It is new or its sources have changed, so it may be weaker than its links say. Its pass counts as a proof from the next build on.';
    case 'doubtedElsewhere':
      return 'The job that ran it found that its pass proves nothing. The summary of that job says why.';
  }
}
