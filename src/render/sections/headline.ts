import type { Audit, WordedVerdict } from '../../summary/summary.js';
import type { SummaryIndex, SkipGroup } from '../summary-index.js';
import { formatDuration } from '../../text/duration.js';
import type { Headline } from './section.js';
import { count, numeral, type Style } from '../../text/wording.js';

export function headline(index: SummaryIndex): Headline {
  const { audit, verdict } = index.summary;
  if (audit) return auditHeadline(index, audit);
  return verdict ? verdictHeadline(index, verdict) : planHeadline(index);
}

export const describeTime = (seconds: number, estimated: boolean): string =>
  `${estimated ? 'an estimated ' : ''}${formatDuration(seconds)}`;

/** An overhead below this share of the saving does not change what a reader concludes. */
const SMALL_OVERHEAD = 0.1;

/** A build that could not do its work has saved nothing, whatever it inferred: it must be run again. */
const wasHindered = ({ blocked, blockedOutside, undecided, summary: { verdict } }: SummaryIndex): boolean =>
  blocked.length + blockedOutside + undecided.length > 0 ||
  !!verdict?.faults.length ||
  !!verdict?.blockers.some(({ kind }) => kind === 'blocked');

/** What a finished build saved. `overhead` is 0 where it is too small to mention. */
function savingOf(index: SummaryIndex): { skipped: SkipGroup; overhead: number } | undefined {
  const skipped = index.groupOf('inferred');
  if (!skipped || !index.summary.verdict || index.summary.hasLostCache || wasHindered(index)) return undefined;
  const overhead = index.summary.time?.overhead ?? 0;
  return { skipped, overhead: overhead > SMALL_OVERHEAD * skipped.seconds ? overhead : 0 };
}

function verdictHeadline(index: SummaryIndex, { verdict, failedOutside }: WordedVerdict): Headline {
  const { undecided } = index;
  const blocked = index.blocked.length + index.blockedOutside;
  const { plan, outside } = index.summary;
  const failed = plan.executed.filter(({ result }) => result === 'fail').length - blocked + failedOutside.length;
  const setbacks = Object.entries({ failed, blocked }).flatMap(([word, amount]) =>
    amount > 0 ? `${numeral(amount)} ${word}` : [],
  );
  const [inferred, deferred] = [index.groupOf('inferred'), index.groupOf('deferred')];
  const figures = [
    `${count(plan.executed.length + outside, 'test')} ran${setbacks.length > 0 ? ` (${setbacks.join(', ')})` : ''}`,
    inferred ? `${numeral(inferred.total)} skipped by inference` : 'none skipped',
  ];
  if (deferred) figures.push(`${numeral(deferred.total)} still deferred`);
  if (undecided.length > 0) figures.push(`${numeral(undecided.length)} undecided`);
  if (plan.postponed?.length) figures.push(`${numeral(plan.postponed.length)} postponed`);
  const saving = savingOf(index);
  if (saving) {
    const net = saving.skipped.seconds - saving.overhead;
    const isEaten = saving.overhead > 0 && net <= 0;
    figures.push(isEaten ? 'no time gained' : `${describeTime(net, saving.skipped.estimated)} saved`);
  }
  return { tone: verdict, verdict: verdict === 'pass' ? 'Passed' : 'Failed', figures };
}

function describeOverhead(index: SummaryIndex): string[] {
  const saving = savingOf(index);
  if (!saving?.overhead) return [];
  const { skipped, overhead } = saving;
  const { rounds } = index.summary.time!;
  const cause = rounds > 1 ? `planning and starting the runner for ${count(rounds, 'round')}` : 'planning';
  const sum = `The skipped tests would have taken ${describeTime(skipped.seconds, skipped.estimated)}, and ${cause} added ${formatDuration(overhead)}.`;
  if (overhead <= skipped.seconds) return [sum];
  return [sum, `So this build was about ${formatDuration(overhead - skipped.seconds)} slower than the plain command.`];
}

function planHeadline(index: SummaryIndex): Headline {
  const { plan } = index.summary;
  const { groups } = index;
  const figures = [
    plan.run.length > 0 ? `${count(plan.run.length, 'test')} to run` : 'no test of the spec left to run',
  ];
  if (plan.executed.length > 0) figures.push(`${numeral(plan.executed.length)} ran`);
  for (const { kind, total } of groups) figures.push(`${numeral(total)} ${kind}`);
  if (plan.postponed?.length) figures.push(`${numeral(plan.postponed.length)} postponed`);
  if (groups.length === 0) figures.push('none skipped');
  else if (!wasHindered(index) && !index.summary.hasLostCache) {
    const seconds = groups.reduce((sum, group) => sum + group.seconds, 0);
    const estimated = groups.some((group) => group.estimated);
    figures.push(`${describeTime(seconds, estimated)} ${index.groupOf('deferred') ? 'to save' : 'saved'}`);
  }
  if (plan.contradictions.length > 0) return { tone: 'fail', verdict: 'Plan, after a contradiction', figures };
  if (plan.executed.some(({ result, blocked }) => result === 'fail' && !blocked))
    return { tone: 'fail', verdict: 'Plan, after a failure', figures };
  if (index.blocked.length > 0) return { tone: 'fail', verdict: 'Plan, after a blocked test', figures };
  if (index.summary.knowsOfFailure) return { tone: 'fail', verdict: 'Plan, after a failure', figures };
  return { tone: 'plain', verdict: 'Plan', figures };
}

function auditHeadline(index: SummaryIndex, { wrong, unchecked, seconds }: Audit): Headline {
  const { plan } = index.summary;
  const skips = index.groupOf('audited');
  const figures = [
    `${count(plan.executed.length, 'test')} ran`,
    `${skips ? numeral(skips.total) : 'none'} would be skipped${wrong.length > 0 ? ` (${numeral(wrong.length)} wrongly)` : ''}`,
  ];
  if (unchecked.length > 0) figures.push(`${numeral(unchecked.length)} unchecked`);
  if (skips)
    figures.push(`${describeTime(seconds.saved, skips.estimated)} of ${formatDuration(seconds.total)} to save`);
  if (plan.contradictions.length > 0) return { tone: 'fail', verdict: 'Audit failed', figures };
  if (plan.cuts?.some(({ stage }) => stage === 'consistency'))
    return { tone: 'doubt', verdict: 'Audit could not check all results', figures };
  return { tone: unchecked.length > 0 ? 'doubt' : 'pass', verdict: 'Audit found no contradiction', figures };
}

/** The sentences without which the headline would mislead. */
export function provisos(index: SummaryIndex, style: Style): string[] {
  const { summary, groups } = index;
  const { platform, shard, plan, firstBuild, mode, spec } = summary;
  const sentences = describeOverhead(index);
  if (summary.hasLostCache)
    sentences.push("The planner's filter turned off Go's test cache, so the plain command may have been quicker.");
  if (mode === 'plan' && summary.knowsOfFailure && !plan.executed.some(({ result }) => result === 'fail'))
    sentences.push('A test outside the spec has failed, or a run had a problem. The verdict will name it.');
  if (summary.product !== undefined) sentences.push(`The product under test is ${style.quote(summary.product)}.`);
  const parts = [];
  if (platform !== undefined) parts.push(`platform ${style.term(platform)}`);
  if (shard) parts.push(`shard ${shard.index} of ${shard.count}`);
  if (parts.length > 0) sentences.push(`This job answers for ${parts.join(', ')} alone, not for the whole build.`);
  if (firstBuild && mode === 'plan') {
    sentences.push('No earlier results were found, as in a first build, so tests without an expectation all run.');
  } else if (firstBuild && mode !== 'audit') {
    sentences.push('No earlier results were found, as in a first build. The next one can plan from this one.');
  } else if (groups.length === 0 && mode === 'plan' && plan.run.length > 0 && plan.contradictions.length === 0) {
    const how = style.quote('testplan explain ID');
    sentences.push(`Nothing is skipped in this round. ${how} says why a test has to run.`);
  }
  if (spec.tests.length === 0) sentences.push('The spec names no tests, so every test runs.');
  return sentences;
}
