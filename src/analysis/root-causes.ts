import { testsWhere } from '../plan/plan-input.js';
import type { RootCause } from '../plan/plan.js';
import type { SolvedPlan } from '../plan/planner.js';

/**
 * Groups the failures under those that no other result explains. Of failures that explain each other, one is kept.
 */
export function rootCauses({ encoding, input, inference }: SolvedPlan): RootCause[] {
  const { solver, reasons, contradicted } = inference;
  const { formula, spec } = encoding;
  const { tests } = input;
  const isFailure = (variable: number): boolean => tests[variable]?.result === 'fail';
  const failures = testsWhere(tests, (_, test) => isFailure(test));
  if (failures.length === 0) return [];

  solver.effort.begin('finding root causes');
  const held = new Uint8Array(formula.variables);
  tests.forEach(({ result }, test) => (held[test] = Number(result === 'pass' || result === 'fail')));
  const explainedBy = new Map<number, number>();
  let done = 0;
  for (const test of thinningOrder(failures)) {
    solver.effort.progress(done++, failures.length);
    if (contradicted.has(formula.parts[test])) continue;
    held[test] = 0;
    const answer = reasons.bare.ask([solver.otherwise(test)], held);
    const cause =
      answer.kind === 'refuted' ? answer.blamed.find((other) => held[other] && isFailure(other)) : undefined;
    if (cause === undefined) held[test] = 1;
    else explainedBy.set(test, cause);
  }

  const causes = new Map<number, RootCause>();
  for (const test of failures)
    if (held[test]) causes.set(test, { id: spec.tests[test].id, tookDown: [], violated: [] });
  const causeOf = (failure: number): RootCause => {
    let root = failure;
    while (explainedBy.has(root)) root = explainedBy.get(root)!;
    if (root !== failure) explainedBy.set(failure, root);
    return causes.get(root)!;
  };
  for (const test of failures) if (!held[test]) causeOf(test).tookDown.push(spec.tests[test].id);
  for (const { because, skip } of inference.inferred) {
    if (skip.result === 'fail') causeOf(because.find(isFailure)!).tookDown.push(skip.id);
  }
  for (let variable = formula.tests; variable < encoding.named; variable++) {
    if (!solver.fixed[variable] || solver.model[variable] || contradicted.has(formula.parts[variable])) continue;
    const failure = solver.support(variable)?.find(isFailure);
    const { id, platform } = encoding.factOf(2 * variable);
    if (failure !== undefined) causeOf(failure).violated.push(platform === undefined ? { id } : { id, platform });
  }
  return [...causes.values()].sort((a, b) => b.tookDown.length - a.tookDown.length);
}

/** Every second one, then every second of the rest, and so on: a long chain of failures then takes n log n steps. */
function* thinningOrder(items: readonly number[]): Generator<number> {
  for (let stride = 1; stride < items.length; stride *= 2) {
    for (let at = stride; at < items.length; at += 2 * stride) yield items[at];
  }
  yield items[0];
}
