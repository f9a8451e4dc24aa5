import { cheapest } from './cheapest.js';
import type { Plan } from './plan.js';
import type { Reason } from './reasons.js';
import type { PlanInput, TestState } from './plan-input.js';
import type { Inference } from './inference.js';

/** The open tests that are available here, divided into those that run and those that wait for their results. */
export interface Choice {
  run: number[];
  deferred: Reason[];
  /** Both kinds together. */
  order: number[];
  /** No valid `run` costs less. */
  lowerBound: number;
  /** Tests whose found or order the budget left unproven. */
  unproven: number[];
  constraints?: Plan['constraints'];
}

/** A test that costs nothing still counts for a little, so that it is deferred when it follows. */
const LEAST_WEIGHT = 1e-6;

export async function choose(inference: Inference, input: PlanInput): Promise<Choice> {
  const { solver, open, expectations, unproven } = inference;
  const { tests, defer, objective } = input;
  const available = open.filter((test) => !tests[test].unavailable);
  const candidates = defer ? expectations.kept.filter((test) => !tests[test].mustRun) : [];
  const given = expectations.kept.filter((test) => tests[test].mustRun);
  const isCandidate = membership(candidates, tests.length);
  const unavoidable = available.filter((test) => !isCandidate(test) && !unproven.has(test));
  const weights = new Float64Array(tests.length);
  for (const test of available) weights[test] = Math.max(tests[test].seconds, LEAST_WEIGHT);

  const without = (deferred: readonly Reason[], order: readonly number[]): number[] => {
    const isDeferred = membership(
      deferred.map(({ test }) => test),
      tests.length,
    );
    return order.filter((test) => !isDeferred(test));
  };

  const start = solver.mark();
  solver.effort.begin('choosing the cheapest tests');
  solver.give(given);
  // An unproven test is no candidate, although it might be the cheap way to decide others of its part.
  const { parts } = solver.formula;
  const unsure = new Set([...unproven].map((test) => parts[test]));
  const found = await cheapest(solver, candidates, weights, (test) => !unsure.has(parts[test]));
  const lowerBound = unavoidable.reduce((sum, test) => sum + tests[test].seconds, found.lowerBound);

  if (objective === 'time') {
    solver.give(found.chosen);
    const isChosen = membership(found.chosen, tests.length);
    const deferred = deferWhatFollows(inference, candidates, (test) => !isChosen(test));
    solver.retract(start);
    const run = mostTellingFirst(without(deferred, available), deferred, tests);
    return {
      run,
      deferred,
      order: run.concat(deferred.map(({ test }) => test)),
      lowerBound,
      unproven: found.unproven,
    };
  }

  solver.retract(start);
  const [{ constraintsOf }, { bestOrder }] = await Promise.all([
    import('./ordering/ordering.js'),
    import('./ordering/order.js'),
  ]);
  const { constraints, cut } = constraintsOf(solver, expectations.kept, tests);
  const best = await bestOrder(available, constraints, weights, 1, solver.effort.pulse('ordering the tests'));
  const isKept = membership(expectations.kept, tests.length);
  const expecting = best.order.filter(isKept);
  const deferred = deferWhatFollows(inference, expecting, isCandidate);
  solver.retract(start);
  return {
    run: without(deferred, best.order),
    deferred,
    order: best.order,
    lowerBound,
    unproven: [...new Set(cut.concat(best.cut).flat())].filter(isKept),
    constraints: { total: constraints.length, satisfied: best.satisfied },
  };
}

function membership(members: readonly number[], size: number): (test: number) => boolean {
  const marks = new Uint8Array(size);
  for (const test of members) marks[test] = 1;
  return (test) => marks[test] === 1;
}

/** Goes through the tests in order: one that follows from what runs so far is deferred, and any other runs. */
function deferWhatFollows(
  { solver, reasons, unproven }: Inference,
  order: readonly number[],
  mayDefer: (test: number) => boolean,
): Reason[] {
  const deferred: Reason[] = [];
  solver.effort.begin('finding reasons');
  order.forEach((test, done) => {
    solver.effort.progress(done, order.length);
    const kind = !mayDefer(test) ? 'model' : solver.fixed[test] ? 'refuted' : solver.prove(test).kind;
    const reason = kind === 'refuted' ? reasons.of(test) : undefined;
    if (reason) deferred.push(reason);
    else solver.give([test]);
    if (!reason && kind !== 'model') unproven.add(test);
  });
  return deferred;
}

/** Orders by tests decided per second. A deferred test counts in equal shares for the tests that it leans on. */
function mostTellingFirst(run: number[], deferred: readonly Reason[], tests: readonly TestState[]): number[] {
  const rates = new Float64Array(tests.length).fill(1);
  for (const { because } of deferred) {
    const awaited = because.filter((test) => !tests[test].result);
    for (const test of awaited) rates[test] += 1 / awaited.length;
  }
  for (const test of run) rates[test] /= Math.max(tests[test].seconds, LEAST_WEIGHT);
  return run.sort((a, b) => rates[b] - rates[a] || a - b);
}
