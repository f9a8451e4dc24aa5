import { gatherEvidence } from '../build/evidence.js';
import { previousCosts, testStates } from '../build/states.js';
import { isPositive } from '../logic/formula.js';
import { constraintsOf } from '../plan/ordering/ordering.js';
import { infer } from '../plan/inference.js';
import type { Host } from './host.js';
import { readResults } from './read-results.js';
import type { Settings } from '../settings/settings.js';
import { Step } from './step.js';

export interface DependenciesFound {
  dependencies: { if: string[]; thenAny: string[] }[];
  constraints: { before: string[]; test: string }[];
  complete: boolean;
  /** The tests of each connected part in which a budget ran out. */
  cut: string[][];
}

export async function dependencies(settings: Settings, host: Host): Promise<DependenciesFound> {
  const step = await Step.open(settings, host);
  await readResults(step);
  const { build } = step;
  const tests = testStates(build, gatherEvidence(build), previousCosts(build));
  const { solver, expectations, unproven } = infer(build.encoding, tests, build.effort);
  const found = constraintsOf(solver, expectations.kept, tests);
  const idOf = (test: number): string => build.spec.tests[test].id;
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
