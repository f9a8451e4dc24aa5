import { gatherEvidence } from '../build/evidence.js';
import { previousCosts, testStates } from '../build/build.js';
import { isPositive } from '../logic/formula.js';
import { constraintsOf } from '../plan/ordering/ordering.js';
import { infer } from '../plan/inference.js';
import type { Host } from '../execution/host.js';
import { buildOf } from '../execution/loop.js';
import type { Settings } from '../settings/settings.js';
import { withStep } from '../execution/open-step.js';

export interface DependenciesFound {
  dependencies: { if: string[]; thenAny: string[] }[];
  constraints: { before: string[]; test: string }[];
  complete: boolean;
  /** The tests of each connected part in which a budget ran out. */
  cut: string[][];
}

export async function dependencies(settings: Settings, host: Host): Promise<DependenciesFound> {
  // Like an audit, it reads no record.
  const build = await withStep(settings, host, { mode: 'audit' }, async (step) => buildOf(step));
  const { project } = build;
  const tests = testStates(build, gatherEvidence(build), previousCosts(project));
  const { solver, expectations, unproven } = infer(project.encoding, tests, project.effort);
  const found = constraintsOf(solver, expectations.kept, tests);
  const idOf = (test: number): string => project.spec.tests[test].id;
  const cut = found.cut.concat(unproven.size > 0 ? [[...unproven]] : []).map((part) => part.map(idOf));
  return {
    dependencies: found.dependencies.map((clause) => ({
      if: clause.filter((literal) => !isPositive(literal)).map((literal) => idOf(literal >> 1)),
      thenAny: clause.filter(isPositive).map((literal) => idOf(literal >> 1)),
    })),
    constraints: found.constraints.map(({ before, test }) => ({ before: before.map(idOf), test: idOf(test) })),
    complete: cut.length === 0,
    cut,
  };
}
