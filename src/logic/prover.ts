import { Budget } from './budget.js';
import { derive } from './derive.js';
import type { Encoding } from './encode.js';
import { type Literal, literalOf } from './formula.js';
import type { Derivation, Fact } from './link.js';
import { type Answer, clausesOf, Repair } from './repair.js';

const STEPS = 50_000_000;
const FREE_CONFLICTS = 40;
const STEPS_IN_CONFLICT = 3_000_000;
/** A longer reason is shown as it was found, and may name a test that it does not need. */
const MOST_TO_SHRINK = 30;

/** The tests from whose results a fact follows. The chain of links is missing if it is too long to work out. */
export interface ProofOfFact {
  because: string[];
  derivation?: Derivation;
}

/**
 * Proves one fact from test results, for a person who asks about that fact. It needs no plan and no solver library, so
 * `report.html` runs it in the browser. It decides nothing: callers ask only for facts that the planner has shown.
 */
export class Prover {
  private readonly repair: Repair;

  constructor(private readonly encoding: Encoding) {
    const { formula } = encoding;
    // "All true" is a model of every spec.
    this.repair = new Repair(formula, new Uint8Array(formula.variables).fill(1), new Uint8Array(formula.variables));
  }

  /** `passed` says by test whether it passed or failed. None if the fact does not follow, or if the search gave up. */
  prove(fact: Fact, passed: Iterable<readonly [string, boolean]>): ProofOfFact | undefined {
    const { encoding } = this;
    const goal = this.literalOf(fact);
    const results = Array.from(passed, ([id, holds]) => literalOf(encoding.testIndex(id)!, holds));
    const { parts } = encoding.formula;
    let evidence = results.filter((result) => parts[result >> 1] === parts[goal >> 1] && result >> 1 !== goal >> 1);
    let answer = this.ask(goal, evidence);
    if (answer.kind !== 'refuted') return undefined;
    const blamed = new Set(answer.blamed);
    evidence = evidence.filter((result) => blamed.has(result >> 1));
    for (const result of evidence.length <= MOST_TO_SHRINK ? evidence : []) {
      const others = evidence.filter((other) => other !== result);
      const without = this.ask(goal, others);
      if (without.kind === 'refuted') [evidence, answer] = [others, without];
    }
    return {
      because: evidence.map((result) => encoding.factOf(result).id),
      derivation: derive(encoding, clausesOf(answer.proof), evidence, goal, new Budget(STEPS)),
    };
  }

  /** Could the goal be false under this evidence? */
  private ask(goal: Literal, evidence: readonly Literal[]): Answer {
    const limits = { steps: STEPS, conflicts: FREE_CONFLICTS, stepsInConflict: STEPS_IN_CONFLICT };
    return this.repair.search([goal ^ 1, ...evidence], new Uint8Array(this.encoding.formula.variables), limits);
  }

  private literalOf({ kind, id, platform, holds }: Fact): Literal {
    const { encoding } = this;
    if (kind === 'test') return literalOf(encoding.testIndex(id)!, holds);
    for (let variable = encoding.formula.tests; variable < encoding.named; variable++) {
      const fact = encoding.factOf(2 * variable);
      if (fact.id === id && fact.platform === platform) return literalOf(variable, holds);
    }
    throw new Error(`The spec has no requirement ${JSON.stringify(id)}.`);
  }
}
