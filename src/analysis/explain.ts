// This folder answers questions about a plan or a spec. Nothing in it decides what runs or whether a build is green.
import { maySkip } from '../plan/plan-input.js';
import type { Explanation, WhyItRuns } from '../plan/plan.js';
import { shownAs, type SolvedPlan } from '../plan/planner.js';
import { Reviser } from '../plan/revising/revision.js';

export function explain(solved: SolvedPlan, test: number): Explanation {
  const { encoding, input, inference, choice, plan } = solved;
  const { id, platform } = encoding.spec.tests[test];
  const { result, unavailable } = input.tests[test];
  if (result) return { id, state: 'executed', result: shownAs(result) };
  const deferred = plan.deferred.find((other) => other.id === id);
  const skip = deferred ?? plan.inferred.find((other) => other.id === id);
  if (skip)
    return { id, state: deferred ? 'deferred' : 'inferred', skip, derivation: inference.reasons.deriveInFull(skip) };
  if (unavailable)
    return unavailable === 'elsewhere' ? { id, state: unavailable, platform } : { id, state: unavailable };
  if (choice.postponed.includes(test)) return { id, state: 'postponed' };
  const covers = plan.deferred.filter(({ because }) => because.includes(id)).map((other) => other.id);
  const needed = encoding.spec.preparations.find((other) => other.id === encoding.spec.tests[test].preparation);
  const preparation = needed && !input.prepared?.has(needed.id) && { id: needed.id, seconds: needed.seconds };
  return { id, state: 'run', why: whyItRuns(solved, test), covers, ...(preparation && { preparation }) };
}

function whyItRuns({ encoding, input, inference, choice }: SolvedPlan, test: number): WhyItRuns {
  const { formula, spec } = encoding;
  const { solver, contradicted, unproven, expectations, revision } = inference;
  const { mustRun } = input.tests[test];
  const expected = solver.model[test] ? 'pass' : 'fail';
  const idOf = (other: number): string => spec.tests[other].id;
  const contradiction = contradicted.get(formula.parts[test]);
  const conflict = expectations.dropped.get(test);
  if (mustRun) return { kind: mustRun };
  if (typeof contradiction === 'object') return { kind: 'contradiction', contradiction };
  if (formula.occurrenceStarts[2 * test] === formula.occurrenceStarts[2 * test + 2]) return { kind: 'unlinked' };
  if (!input.defer) return { kind: 'noDefer' };
  if (unproven.has(test)) return { kind: 'budget' };
  if (!maySkip(input, test, expected === 'pass')) return { kind: 'passNotInferred' };
  if (!conflict && !expectations.kept.includes(test)) return { kind: 'noExpectation' };
  if (conflict)
    return { kind: 'ignoredExpectation', clashesWith: conflict.filter((other) => other !== test).map(idOf) };
  solver.effort.begin('explaining');
  const closesIn = revision?.doubts.has(test) && new Reviser(encoding, solver, input.tests).closesIn(test, revision);
  if (closesIn) return closesIn;
  if (choice.isLimited) return { kind: 'fitsTimeLimit' };

  const deferred = new Set(choice.deferred.map((reason) => reason.test));
  const held = new Uint8Array(formula.variables);
  for (const other of expectations.kept) held[other] = Number(other !== test && !deferred.has(other));
  const answer = solver.ask([solver.otherwise(test)], held);
  if (answer.kind !== 'model') return { kind: answer.kind === 'refuted' && choice.constraints ? 'order' : 'budget' };
  for (const other of deferred) held[other] = 1;
  const alone = solver.ask([solver.otherwise(test)], held);
  const { flipped } = alone.kind === 'model' ? alone : answer;
  return {
    kind: 'uncovered',
    expected,
    requirements: flipped
      .filter((variable) => variable >= formula.tests && variable < encoding.named)
      .map((variable) => encoding.factOf(2 * variable))
      .map(({ id, platform }) => (platform === undefined ? { id } : { id, platform })),
    alternatives: flipped.filter((variable) => deferred.has(variable)).map(idOf),
  };
}
