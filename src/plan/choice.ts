import type { Spec } from '../spec/spec.js';
import { cheapest, type Prices } from './cheapest.js';
import { roundSeconds, weightOf } from './costs.js';
import type { Inference } from './inference.js';
import { maySkip, type PlanInput } from './plan-input.js';
import type { Plan } from './plan.js';
import { Preparations } from './preparations.js';
import type { Reason } from './reasons.js';
import { groupByPreparation, mostInDoubtFirst, mostNeededFirst, mostTellingFirst } from './run-order.js';

/** The open tests that are available here, divided into those that run and those that wait for their results. */
export interface Choice {
  run: number[];
  deferred: Reason[];
  /** Neither kind, because of the time limit. */
  postponed: number[];
  /** All three kinds together. */
  order: number[];
  /** No valid `run` costs less. */
  lowerBound: number;
  /** Tests whose choice or order the budget left unproven. */
  unproven: number[];
  /** Whether the time limit ruled out the plan that decides every test. */
  isLimited?: true;
  constraints?: Plan['constraints'];
}

/** What every way of choosing starts from. */
interface Options {
  inference: Inference;
  input: PlanInput;
  prices: Prices;
  available: number[];
  /** The tests that may be deferred. */
  candidates: number[];
}

export async function choose(spec: Spec, inference: Inference, input: PlanInput): Promise<Choice> {
  const { solver, open, expectations } = inference;
  const { tests, defer, timeLimit = Infinity } = input;
  const available = open.filter((test) => !tests[test].unavailable);
  const candidates = defer ? expectations.kept.filter((test) => maySkip(input, test, solver.model[test] === 1)) : [];
  const weights = new Float64Array(tests.length);
  for (const test of available) weights[test] = weightOf(tests[test]);
  const prices = { weights, preparations: Preparations.of(spec, input.prepared) };
  const options = { inference, input, prices, available, candidates };

  let choice = await decideAll(options);
  if (roundSeconds(prices.preparations.secondsOfRun(choice.run, tests)) > timeLimit)
    choice = await decideMost(options, spec, choice.run, timeLimit);
  const ordered = choice.constraints ? choice.run : mostInDoubtFirst(choice.run, inference.revision, weights);
  const run = groupByPreparation(ordered, spec, prices);
  // The paper's order stays as it is, since it says what each deferral may rest on.
  return { ...choice, run, order: choice.constraints ? choice.order : run.concat(choice.order.slice(run.length)) };
}

async function decideAll(options: Options): Promise<Choice> {
  const { inference, input, prices, available, candidates } = options;
  const { solver, expectations, unproven } = inference;
  const { tests } = input;
  const isCandidate = membership(candidates, tests.length);
  const unavoidable = available.filter((test) => !isCandidate(test) && !unproven.has(test));
  const preparations = prices.preparations.copy();
  const leastSeconds = preparations.secondsOfRun(unavoidable, tests);
  preparations.pay(available.filter((test) => !isCandidate(test)));

  const start = solver.mark();
  solver.effort.begin('choosing the cheapest tests');
  solver.give(input.defer ? expectations.kept.filter((test) => !isCandidate(test)) : []);
  // An unproven test is no candidate, although it might be the cheap way to decide others of its part.
  const { parts } = solver.formula;
  const unsure = new Set([...unproven].map((test) => parts[test]));
  const found = await cheapest(solver, candidates, { ...prices, preparations }, (test) => !unsure.has(parts[test]));
  const lowerBound = leastSeconds + found.lowerBound;

  if (input.objective === 'time') {
    solver.give(found.chosen);
    const isChosen = membership(found.chosen, tests.length);
    const deferred = deferWhatFollows(inference, candidates, (test) => !isChosen(test));
    solver.retract(start);
    return {
      ...inOrder(options, without(deferred, available, tests.length), deferred, []),
      lowerBound,
      unproven: found.unproven,
    };
  }

  solver.retract(start);
  const [{ constraintsOf }, { bestOrder }] = await Promise.all([
    import('./ordering/ordering.js'),
    import('./ordering/order.js'),
  ]);
  const ordering = constraintsOf(solver, expectations.kept, tests);
  const constraints = ordering.constraints.filter(({ test }) => maySkip(input, test, solver.model[test] === 1));
  const best = await bestOrder(available, constraints, prices.weights, 1, solver.effort.pulse('ordering the tests'));
  const isKept = membership(expectations.kept, tests.length);
  const deferred = deferWhatFollows(inference, best.order.filter(isKept), isCandidate);
  solver.retract(start);
  return {
    run: without(deferred, best.order, tests.length),
    deferred,
    postponed: [],
    order: best.order,
    lowerBound,
    unproven: [...new Set(ordering.cut.concat(best.cut).flat())].filter(isKept),
    constraints: { total: constraints.length, satisfied: best.satisfied },
  };
}

/** What fits the time limit and decides the most tests. `whole` is the run that would decide all of them. */
async function decideMost(options: Options, spec: Spec, whole: readonly number[], seconds: number): Promise<Choice> {
  const { inference, input, prices, available, candidates } = options;
  const { solver, expectations, reasons } = inference;
  const { tests } = input;
  const { fillSlot } = await import('./time-limit/slot.js');
  const isCountedOn = membership(expectations.kept, tests.length);
  const { chosen, optimal } = await fillSlot(
    {
      solver,
      tests: available,
      costs: tests,
      preparations: prices.preparations,
      seconds,
      isCountedOn,
      mayDefer: membership(candidates, tests.length),
    },
    available.filter((test) => spec.tests[test].setUp),
    whole,
  );

  const start = solver.mark();
  solver.effort.begin('finding reasons');
  reasons.unshrunk.length = 0;
  solver.give(chosen.filter(isCountedOn));
  const isChosen = membership(chosen, tests.length);
  const deferred = candidates
    .filter((test) => !isChosen(test) && (solver.fixed[test] || solver.prove(test).kind === 'refuted'))
    .flatMap((test) => reasons.of(test) ?? []);
  solver.retract(start);
  const postponed = without(deferred, available, tests.length).filter((test) => !isChosen(test));
  const unproven = optimal ? [] : available;
  return { ...inOrder(options, chosen, deferred, postponed), lowerBound: 0, unproven, isLimited: true };
}

function inOrder(
  { inference, input, prices }: Options,
  tests: readonly number[],
  deferred: Reason[],
  postponed: number[],
): Pick<Choice, 'run' | 'deferred' | 'postponed' | 'order'> {
  const run =
    input.infer === 'failures'
      ? mostNeededFirst(tests, inference.solver, prices.weights)
      : mostTellingFirst(tests, deferred, input.tests, prices.weights);
  const waiting = deferred.map(({ test }) => test);
  return { run, deferred, postponed, order: run.concat(waiting, postponed) };
}

function membership(members: readonly number[], size: number): (test: number) => boolean {
  const marks = new Uint8Array(size);
  for (const test of members) marks[test] = 1;
  return (test) => marks[test] === 1;
}

function without(deferred: readonly Reason[], order: readonly number[], size: number): number[] {
  const waiting = deferred.map(({ test }) => test);
  const isDeferred = membership(waiting, size);
  return order.filter((test) => !isDeferred(test));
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
