import { Effort, type EffortOptions } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { type Expectations, settleExpectations } from './expectations.js';
import { entail, type Entailment } from './entailment.js';
import { type Reason, Reasons } from './reasons.js';
import { maySkip, type PlanInput, type TestState, testsWhere } from './plan-input.js';
import { Reviser, type Revision } from './revising/revision.js';

/** Where a build stands before anything is chosen: what is inferred, what is open, and what can be expected. */
export interface Inference extends Entailment {
  reasons: Reasons;
  inferred: Reason[];
  open: number[];
  expectations: Expectations;
  /** Only when revising, after a failure. */
  revision?: Revision;
}

export function infer(
  encoding: Encoding,
  tests: readonly TestState[],
  options: EffortOptions,
  rules: Pick<PlanInput, 'infer' | 'revise'> = {},
): Inference {
  const effort = new Effort(encoding.formula, options);
  const entailment = entail(encoding, tests, effort);
  const { solver, contradicted, unproven } = entailment;
  const isContradicted = (test: number): boolean => contradicted.has(encoding.formula.parts[test]);

  effort.begin('finding reasons');
  const reasons = new Reasons(encoding, solver);
  const inferred: Reason[] = [];
  const open: number[] = [];
  tests.forEach(({ result }, test) => {
    if (result) return;
    effort.progress(test, tests.length);
    const follows =
      solver.fixed[test] &&
      maySkip({ tests, infer: rules.infer }, test, solver.model[test] === 1) &&
      !isContradicted(test);
    const reason = follows ? reasons.of(test) : undefined;
    if (reason) inferred.push(reason);
    else open.push(test);
    if (follows && !reason) unproven.add(test);
    else if (follows) unproven.delete(test);
  });

  effort.begin('revising');
  const failures = testsWhere(tests, ({ result }, test) => result === 'fail' && !isContradicted(test));
  const revision =
    rules.revise && failures.length > 0 ? new Reviser(encoding, solver, tests).revise(failures) : undefined;

  effort.begin('checking expectations');
  const expecting = open.filter((test) => !tests[test].unavailable && !isContradicted(test) && !unproven.has(test));
  const expectations = settleExpectations(solver, expecting, tests, revision?.chances);
  for (const test of expectations.unproven) unproven.add(test);
  return { ...entailment, reasons, inferred, open, expectations, revision };
}
