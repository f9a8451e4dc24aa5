// The tests that ran although a plan could have skipped them, each with the reason.
import { assess, type Assessment, type Build } from '../verdict/build.js';
import { describeSource } from '../verdict/changes.js';
import type { Evidence } from '../verdict/evidence.js';
import { hasKnownCases } from '../verdict/next-round.js';
import { testsNamed } from '../junit/read-cases.js';
import { isChanged, withoutReruns } from '../verdict/project.js';
import { atStart } from '../verdict/verdict.js';
import type { Rerun, Summary } from './summary.js';

/** The tests that rested on a changed test are those that a plan would have deferred for it, had nothing changed. */
export async function rerunsOf(build: Build, { solved }: Assessment): Promise<Rerun[]> {
  const { project } = build;
  const { tests } = solved.input;
  const reruns: Rerun[] = [];
  tests.forEach(({ mustRun, unavailable, result }, test) => {
    if (!result && unavailable === 'elsewhere') return;
    const { id } = project.spec.tests[test];
    const change = project.changeOf(test);
    if (change.kind === 'changed') reruns.push({ id, why: 'changed', source: describeSource(change.source) });
    else if (change.kind === 'new') reruns.push({ id, why: 'new' });
    else if (mustRun === 'new' || mustRun === 'blocked' || mustRun === 'clashed' || mustRun === 'otherStarts')
      reruns.push({ id, why: mustRun });
  });
  if (!build.job.defer || !reruns.some(({ why }) => why === 'changed')) return reruns;
  const ledger = { ...atStart(build).ledger, reports: [] };
  const unchanged = await assess({ ...build, project: withoutReruns(project), ledger });
  const isAccountedFor = new Set([...reruns, ...solved.plan.inferred, ...solved.plan.deferred].map(({ id }) => id));
  for (const { test, because, skip } of unchanged.solved.choice.deferred) {
    const on = because.filter((other) => isChanged(project, other)).map((other) => project.spec.tests[other].id);
    const isHere = tests[test].result || tests[test].unavailable !== 'elsewhere';
    if (on.length > 0 && isHere && !isAccountedFor.has(skip.id))
      reruns.push({ id: skip.id, why: 'restedOnChanged', on });
  }
  return reruns;
}

/** Checks the filter afterwards: the tests that a round deferred, and that ran in that very round. */
export function ranAnyway(build: Build, evidence: Evidence): Summary['ranAnyway'] {
  const { project, ledger } = build;
  const found = new Map<string, string>();
  const before = { ...evidence, cases: { ...evidence.cases, ...project.history.cases } };
  ledger.rounds.forEach(({ deferred }, at) => {
    for (const test of testsNamed(project, deferred)) {
      const ran = evidence.cases.of[test]?.filter(({ ranIn }) =>
        ranIn.some((source) => evidence.sources[source].round === at + 1),
      );
      if (!ran?.length) continue;
      const sharer = ran
        .flatMap(({ tests }) => tests)
        .find((other) => other !== test && evidence.askedIn[other] === at + 1);
      const names = new Set(project.history.cases.of[test]?.map(({ name }) => name));
      const why = !hasKnownCases(build, before, test)
        ? 'No earlier report had named its cases, so the filter could not leave them out.'
        : sharer !== undefined
          ? `It shares a case with ${JSON.stringify(project.spec.tests[sharer].id)}, which had to run.`
          : ran.some(({ name }) => !names.has(name))
            ? 'It has a new case, and a filter leaves out only the cases that it knows.'
            : 'The runner did not leave it out. If no note of the runner says why, check that the command gets our arguments.';
      found.set(project.spec.tests[test].id, why);
    }
  });
  return [...found].map(([id, why]) => ({ id, why }));
}
