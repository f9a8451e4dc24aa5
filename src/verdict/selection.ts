// Turns a round's tests into the cases that a runner's filter runs and skips.
import { isUnlisted, keyOf, type KnownCase } from '../junit/known-case.js';
import type { CaseName } from '../junit/report.js';
import type { Selection } from '../runners/runner.js';
import { isForeign } from '../spec/spec.js';
import { ownsUnlisted } from './job.js';
import { type NextRound, setUpFor } from './next-round.js';
import { testsNamed } from '../junit/read-cases.js';
import { isChanged } from './project.js';
import { isOfThisSitting } from './resume.js';

/** Whether the known tests outside the spec belong to a round. */
export const runsUnlisted = ({ build, round }: NextRound): boolean =>
  round.by === 'exclusion' && ownsUnlisted(build.job);

/** The round's tests as cases. A case that several tests stand for runs if any of them does. */
export function selectionOf(next: NextRound): Selection {
  const { build, assessment, plan, round } = next;
  const { cases, sources } = assessment.evidence;
  const tests = testsNamed(build.project, plan.run);
  const isAsked = new Set(
    tests.length > 0 || round.by === 'exclusion' ? tests.concat(setUpFor(build, round.runsOn, tests)) : [],
  );
  const ranBeforeResume = new Set(
    cases.all
      .filter(({ ranIn }) => ranIn.some((source) => !isOfThisSitting(build.ledger, sources[source].round)))
      .map(keyOf),
  );
  // A family on the rig may have gained a case that has so far run only in the simulator. For the rig, that case is new.
  const { spec, history } = build.project;
  const lacks = (test: number, key: string): boolean =>
    !isForeign(spec.tests[test], round.runsOn) &&
    ![history.cases, cases].some(({ of }) => of[test]?.some((own) => keyOf(own) === key));
  const isNewHere = (known: KnownCase): boolean =>
    round.by === 'exclusion' && history.isOurs && known.otherTests?.some((test) => lacks(test, keyOf(known))) === true;
  const run = new Map<string, CaseName>();
  const skip = new Map<string, CaseName>();
  for (const known of history.cases.all.concat(cases.all)) {
    if (known.standIn) continue;
    const { classname, name, file, suite } = known;
    const key = keyOf(known);
    const runs = isUnlisted(known)
      ? runsUnlisted(next) && !ranBeforeResume.has(key)
      : known.tests.concat(known.otherTests ?? []).some((test) => isAsked.has(test));
    (runs || isNewHere(known) ? run : skip).set(key, { classname, name, file, suite });
  }
  for (const key of run.keys()) skip.delete(key);
  // A case of a new name may be left out only with a test that is skipped, and whose sources are known to be as they were.
  const { inference, choice } = assessment.solved;
  const isSpared = new Set([...choice.deferred, ...inference.inferred].map(({ test }) => test));
  const wouldSkip = (name: CaseName): boolean => {
    const owners = build.project.match(name, '');
    return (
      owners.length > 0 &&
      owners.every((test) => isSpared.has(test) && !isAsked.has(test) && isChanged(build.project, test) === false)
    );
  };
  return { by: round.by, run: [...run.values()], skip: [...skip.values()], wouldSkip };
}
