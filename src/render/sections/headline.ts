import type { Audit, Verdict } from '../../build/summary.js';
import type { SummaryIndex, SkipGroup } from '../summary-index.js';
import { formatDuration } from '../text/duration.js';
import type { Tone } from './section.js';
import { count, numeral, type Style } from '../text/wording.js';

/** The one line that comes first. It holds no user's text. */
export interface Headline {
  tone: Tone;
  verdict: string;
  figures: string[];
}

export function headline(index: SummaryIndex): Headline {
  const { audit, verdict } = index.summary;
  if (audit) return auditHeadline(index, audit);
  return verdict ? verdictHeadline(index, verdict) : planHeadline(index);
}

export const describeTime = (seconds: number, estimated: boolean): string =>
  `${estimated ? 'an estimated ' : ''}${formatDuration(seconds)}`;

const timeOf = ({ seconds, estimated }: SkipGroup): string => describeTime(seconds, estimated);

function verdictHeadline(index: SummaryIndex, { verdict, undecided, failedOutside }: Verdict): Headline {
  const { plan, outside } = index.summary;
  const failed = plan.executed.filter(({ result }) => result === 'fail').length + failedOutside.length;
  const [inferred, deferred] = [index.groupOf('inferred'), index.groupOf('deferred')];
  const figures = [
    `${count(plan.executed.length + outside, 'test')} ran${failed > 0 ? ` (${numeral(failed)} failed)` : ''}`,
    inferred ? `${numeral(inferred.total)} skipped by inference` : 'none skipped',
  ];
  if (deferred) figures.push(`${numeral(deferred.total)} still deferred`);
  if (undecided.length > 0) figures.push(`${numeral(undecided.length)} undecided`);
  if (inferred) figures.push(`${timeOf(inferred)} saved`);
  return { tone: verdict, verdict: verdict === 'pass' ? 'Passed' : 'Failed', figures };
}

function planHeadline(index: SummaryIndex): Headline {
  const { plan, rootCauses } = index.summary;
  const { groups } = index;
  const figures = [
    plan.run.length > 0 ? `${count(plan.run.length, 'test')} to run` : 'no test of the spec left to run',
  ];
  if (plan.executed.length > 0) figures.push(`${numeral(plan.executed.length)} ran`);
  for (const { kind, total } of groups) figures.push(`${numeral(total)} ${kind}`);
  if (groups.length === 0) figures.push('none skipped');
  else {
    const seconds = groups.reduce((sum, group) => sum + group.seconds, 0);
    const estimated = groups.some((group) => group.estimated);
    figures.push(`${describeTime(seconds, estimated)} ${index.groupOf('deferred') ? 'to save' : 'saved'}`);
  }
  if (plan.contradictions.length > 0) return { tone: 'fail', verdict: 'Plan, after a contradiction', figures };
  if (rootCauses.length > 0) return { tone: 'fail', verdict: 'Plan, after a failure', figures };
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
export function provisos({ summary, groups }: SummaryIndex, style: Style): string[] {
  const { platform, shard, plan, firstBuild, mode, spec } = summary;
  const sentences: string[] = [];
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
