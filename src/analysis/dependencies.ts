import type { EffortOptions } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { isPositive } from '../logic/formula.js';
import { infer } from '../plan/inference.js';
import { constraintsOf } from '../plan/ordering/ordering.js';
import type { TestState } from '../plan/plan-input.js';

/** What `dependencies --json` prints: the paper's steps A and C. */
export interface FoundDependencies {
  dependencies: { if: string[]; thenAny: string[] }[];
  constraints: { before: string[]; test: string }[];
  complete: boolean;
  /** The tests of each connected part in which a budget ran out. */
  cut: string[][];
}

export function listDependencies(
  encoding: Encoding,
  tests: readonly TestState[],
  effort: EffortOptions,
): FoundDependencies {
  const { solver, expectations, unproven } = infer(encoding, tests, effort);
  const found = constraintsOf(solver, expectations.kept, tests);
  // A chain of 1,000 tests has half a million dependencies. Nearly all their lists hold one id, so those are shared.
  const alone = encoding.spec.tests.map(({ id }) => [id]);
  const idsOf = (list: readonly number[]): string[] =>
    list.length === 1 ? alone[list[0]] : list.map((test) => alone[test][0]);
  const cut = found.cut.concat(unproven.size > 0 ? [[...unproven]] : []).map(idsOf);
  return {
    dependencies: found.dependencies.map((clause) => ({
      if: idsOf(clause.filter((literal) => !isPositive(literal)).map((literal) => literal >> 1)),
      thenAny: idsOf(clause.filter(isPositive).map((literal) => literal >> 1)),
    })),
    constraints: found.constraints.map(({ before, test }) => ({ before: idsOf(before), test: alone[test][0] })),
    complete: cut.length === 0,
    cut,
  };
}
