import type { Effort } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { literalOf } from '../logic/formula.js';
import { Shrinker } from '../logic/shrink.js';
import { Solver } from '../logic/solver.js';
import type { Contradiction } from './plan.js';
import { type TestState, testsWhere } from './plan-input.js';

/** What this build's results entail. */
export interface Entailment {
  /** Outside the contradicted parts, it has fixed every variable on which all models of the spec and the results agree. */
  solver: Solver;
  contradictions: Contradiction[];
  /** Parts in which nothing is inferred: their results contradict the spec, or the budget left that open. */
  contradicted: Map<number, Contradiction | 'unproven'>;
  /** Tests of which the budget left open whether they follow. */
  unproven: Set<number>;
}

export const FIRST_STAGE = 'checking the results';

/** One part with more clashes than this is wrong as a whole, and naming further ones helps nobody. */
const MOST_CONTRADICTIONS_PER_PART = 1000;
const STEPS_PER_LINK = 2000;

export function entail(encoding: Encoding, tests: readonly TestState[], effort: Effort): Entailment {
  const { formula } = encoding;
  const solver = new Solver(formula, new Uint8Array(formula.variables).fill(1), effort);
  const entailment: Entailment = { solver, contradictions: [], contradicted: new Map(), unproven: new Set() };
  effort.begin(FIRST_STAGE);
  takeResults(encoding, tests, entailment);
  effort.begin('inferring');
  findWhatFollows(encoding, tests, entailment);
  return entailment;
}

function takeResults(encoding: Encoding, tests: readonly TestState[], entailment: Entailment): void {
  const { solver, contradicted, contradictions } = entailment;
  const { formula, effort } = solver;
  const withResult = (wanted: string): number[] => testsWhere(tests, ({ result }) => result === wanted);
  const clashes = new Map<number, number>();
  let shrinker: Shrinker | undefined;
  // "All true" is a model, so the passes need no search.
  solver.give(withResult('pass'));
  const failures = withResult('fail');
  failures.forEach((test, done) => {
    effort.progress(done, failures.length);
    const part = formula.parts[test];
    const fails = literalOf(test, false);
    const answer = solver.ask([fails]);
    if (answer.kind === 'model') {
      solver.adopt(answer.flipped);
      solver.give([test]);
      return;
    }
    if (!contradicted.has(part)) contradicted.set(part, 'unproven');
    const named = clashes.get(part) ?? 0;
    if (answer.kind === 'unknown' || named >= MOST_CONTRADICTIONS_PER_PART || (named > 0 && effort.stage.exhausted))
      return;
    clashes.set(part, named + 1);
    shrinker ??= new Shrinker(new Solver(formula, solver.model, effort));
    const support = new Set(
      answer.blamed.flatMap((variable) => (solver.fixed[variable] && solver.support(variable)) || []),
    );
    const others = shrinker.shrink([...support], fails).tests;
    const clauses = shrinker.proof(others, fails) ?? [];
    effort.stage.spend(STEPS_PER_LINK * clauses.length);
    const links = new Map(
      clauses.flatMap((clause) => encoding.linkOf(clause) ?? []).map((l) => [JSON.stringify(l), l]),
    );
    const contradiction = {
      tests: [...others, test].sort((a, b) => a - b).map((index) => encoding.spec.tests[index].id),
      links: [...links.values()],
    };
    contradictions.push(contradiction);
    if (named === 0) contradicted.set(part, contradiction);
  });
}

function findWhatFollows({ formula, named }: Encoding, tests: readonly TestState[], entailment: Entailment): void {
  const { solver, contradicted, unproven } = entailment;
  const informed = new Uint8Array(formula.variables);
  tests.forEach(({ result }, test) => {
    const part = formula.parts[test];
    if ((result === 'pass' || result === 'fail') && !contradicted.has(part)) informed[part] = 1;
    if (!result && contradicted.get(part) === 'unproven') unproven.add(test);
  });
  const start = solver.model.slice();
  const varies = new Uint8Array(formula.variables);
  for (let variable = 0; variable < named; variable++) {
    if (!informed[formula.parts[variable]] || solver.fixed[variable] || varies[variable]) continue;
    solver.effort.progress(variable, named);
    const answer = solver.prove(variable);
    if (answer.kind === 'unknown' && variable < formula.tests && !tests[variable].result) unproven.add(variable);
    if (answer.kind !== 'model') continue;
    for (const flipped of answer.flipped) varies[flipped] = 1;
    // Going on from the new model means that a long chain is flipped once, and not once per link.
    solver.adopt(answer.flipped);
  }
  solver.model.set(start);
}
