import { Effort } from '../logic/effort.js';
import type { Encoding } from '../logic/encode.js';
import { Shrinker } from '../logic/shrink.js';
import { Solver } from '../logic/solver.js';
import type { Skip } from '../plan/plan.js';
import { Reasons } from '../plan/reasons.js';

/** What follows from what under one spec, around a build in which everything holds. */
export class GreenBuild {
  /** Every test whose pass follows from the passes of others, with one minimal reason. */
  readonly skips = new Map<string, Skip>();
  readonly reasons: Reasons;
  private readonly solver: Solver;
  private readonly shrinker: Shrinker;
  private readonly passing: Uint8Array;

  constructor(readonly encoding: Encoding) {
    const { formula, spec } = encoding;
    const effort = new Effort(formula);
    this.solver = new Solver(formula, new Uint8Array(formula.variables).fill(1), effort);
    this.shrinker = new Shrinker(this.solver);
    this.reasons = new Reasons(encoding, this.solver);
    this.passing = new Uint8Array(formula.variables).fill(1, 0, formula.tests);
    effort.begin('comparing specs');
    for (const { id } of spec.tests) for (const skip of this.skipsAmong([id])) this.skips.set(id, skip);
    effort.begin('comparing specs');
  }

  allows({ id, because }: Skip): boolean {
    const { encoding, solver } = this;
    const evidence = because.flatMap((other) => encoding.testIndex(other) ?? []);
    return this.skips.has(id) && this.shrinker.proof(evidence, solver.otherwise(encoding.testIndex(id)!)) !== undefined;
  }

  /** For each test and requirement in turn, tests that can fail with it while all others pass. */
  *faults(): Generator<string[]> {
    const { encoding, solver } = this;
    for (let variable = 0; variable < encoding.named && !solver.effort.stage.exhausted; variable++) {
      const answer = solver.ask([solver.otherwise(variable)]);
      if (answer.kind !== 'model') continue;
      // Naming the tests, and the other spec's question about them, cost more than this search did.
      solver.effort.stage.spend(100 * answer.flipped.length);
      yield answer.flipped
        .filter((other) => other < encoding.formula.tests)
        .map((test) => encoding.spec.tests[test].id);
    }
  }

  /** Those of these tests whose pass follows from the passes of tests that are not among them. */
  skipsAmong(ids: readonly string[]): Skip[] {
    const { encoding, solver, passing } = this;
    const tests = ids.flatMap((id) => encoding.testIndex(id) ?? []);
    for (const test of tests) passing[test] = 0;
    const failing = tests.map((test) => solver.otherwise(test));
    const canAllFail = tests.length > 1 && solver.ask(failing, passing).kind === 'model';
    const skips = canAllFail ? [] : tests.flatMap((test) => this.skipOf(test) ?? []);
    for (const test of tests) passing[test] = 1;
    return skips;
  }

  private skipOf(test: number): Skip | undefined {
    const { solver, passing } = this;
    const { tests } = this.encoding.spec;
    if (tests[test].alwaysRun) return undefined;
    const answer = solver.ask([solver.otherwise(test)], passing);
    if (answer.kind !== 'refuted') return undefined;
    const blamed = answer.blamed.filter((other) => passing[other]);
    const because = blamed.length > 1 ? this.shrinker.shrink(blamed, solver.otherwise(test)).tests : blamed;
    return { id: tests[test].id, result: 'pass', because: because.map((other) => tests[other].id) };
  }
}
