import type { Cut, Plan } from '../../plan/plan.js';
import { formatDuration } from '../../text/duration.js';
import type { View, Section } from './section.js';
import { count, list, numeral } from '../../text/wording.js';

const MOST_NAMES = 3;

/** How the plan came about, where that is out of the ordinary. */
export function notes({ index, style }: View): Section[] {
  const { plan, outside, mode, verdict, platform, shard } = index.summary;
  const names = (ids: readonly string[]): string => list(ids, MOST_NAMES, style.quote);
  const sentences = index.summary.notes.map(style.prose);
  if (plan.ignoredExpectations.length > 0) {
    const ignored = count(plan.ignoredExpectations.length, 'expectation');
    sentences.push(
      `Ignored ${ignored} that cannot all come true, so these tests run: ${names(plan.ignoredExpectations)}.`,
    );
  }
  for (const cut of plan.cuts ?? []) sentences.push(`${describeCut(cut, plan)}: ${names(cut.tests)}.`);
  if (plan.constraints && plan.constraints.total > 0) {
    const { satisfied, total } = plan.constraints;
    sentences.push(`The order satisfies ${numeral(satisfied)} of ${count(total, 'ordering constraint')}.`);
  }
  const answered = verdict
    ? index.undecided.length + verdict.excused.length + (index.groupOf('deferred')?.total ?? 0)
    : plan.run.length + plan.deferred.length;
  const listed = answered + (plan.postponed?.length ?? 0);
  if (mode !== 'audit' && plan.order.length > listed) {
    const rest = count(plan.order.length - listed, 'open test');
    if (platform !== undefined || shard) sentences.push(`Left to other jobs, or still without a result: ${rest}.`);
    else if (!verdict) sentences.push(`Asked for before without a result, and not asked for again: ${rest}.`);
  }
  if (outside > 0) sentences.push(`${count(outside, 'test')} outside the spec ran. Such tests are never skipped.`);
  return sentences.length > 0 ? [{ title: 'Notes', tone: 'plain', items: sentences.map((text) => ({ text })) }] : [];
}

function describeCut({ stage, tests }: Cut, { seconds }: Plan): string {
  const some = count(tests.length, 'test');
  switch (stage) {
    case 'consistency':
      return `The search budget ran out on whether the failures of ${some} contradict the spec`;
    case 'inference':
      return `The search budget ran out on ${some}. What might follow but is not proven runs`;
    case 'cost':
      return `The plan is valid, but a cheaper one may exist (none under ${formatDuration(seconds.lowerBound)}). The search budget ran out on ${some}`;
    case 'reasons':
      return `The reasons for ${some} are enough, but may name more tests than they need`;
    case 'timeLimit':
      return `The plan is valid, but another may decide more tests within the time limit. The search budget ran out on ${some}`;
    case 'constraints':
      return `The order is valid, but a better one may exist. The search budget ran out on ${some}`;
  }
}
