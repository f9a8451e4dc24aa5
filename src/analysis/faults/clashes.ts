import { Budget } from '../../logic/budget.js';
import type { Effort } from '../../logic/effort.js';
import { type Formula, isPositive, literalOf } from '../../logic/formula.js';
import { Groups } from '../../logic/groups.js';
import { type Answer, clausesOf } from '../../logic/repair.js';
import { Solver } from '../../logic/solver.js';
import { ascending, type Fault } from './fault.js';

/** Results that the spec calls impossible together, though it allows any fewer of them. Both lists ascend. */
export interface Clash {
  passed: readonly number[];
  failed: readonly number[];
}

export interface Clashes {
  /** The faults whose results the spec calls impossible. */
  contradicting: Fault[];
  /** How many faults a budget left unchecked. */
  unchecked: number;
  clashes: Clash[];
  /** False if a budget ended the search for further clashes. */
  isComplete: boolean;
}

/** A spec with more clashes than this is wrong as a whole, and naming further ones helps nobody. */
const MOST_CLASHES = 10_000;
const DEEPEST_SEARCH = 1000;
const STEPS_PER_QUESTION = 200;
/** One fault with countless clashes must not use up what the other faults need. */
const STEPS_PER_FAULT = 5_000_000;

/** Asks whether tests can fail while others pass. A question costs only as much as the part of the spec that it meets. */
export class Questions {
  private readonly solver: Solver;
  private readonly held: Uint8Array;

  constructor(formula: Formula, effort: Effort) {
    this.solver = new Solver(formula, new Uint8Array(formula.variables).fill(1), effort);
    this.held = new Uint8Array(formula.variables);
  }

  /** `passing` has a 1 for each test that passes. */
  ask(failed: readonly number[], passing: Uint8Array): Answer {
    this.solver.effort.stage.spend(STEPS_PER_QUESTION + failed.length);
    return this.solver.ask(
      failed.map((test) => literalOf(test, false)),
      passing,
    );
  }

  /** The clauses of a proof that these results alone are impossible. Nothing if they are not known to be. */
  proof({ passed, failed }: Clash): number[] | undefined {
    for (const test of passed) this.held[test] = 1;
    const answer = this.ask(failed, this.held);
    for (const test of passed) this.held[test] = 0;
    return answer.kind === 'refuted' ? clausesOf(answer.proof) : undefined;
  }

  /** Drops every result that the clash does not need. It needs a pass and a failure, since nothing follows from none. */
  shrink(clash: Clash): Clash {
    for (const side of ['passed', 'failed'] as const) {
      for (const test of clash[side]) {
        const fewer = { ...clash, [side]: clash[side].filter((other) => other !== test) };
        if (fewer[side].length > 0 && this.proof(fewer)) clash = fewer;
      }
    }
    return clash;
  }
}

export function findClashes(formula: Formula, faults: readonly Fault[], effort: Effort): Clashes {
  const search = new Search(formula, effort);
  const contradicting: Fault[] = [];
  let unchecked = 0;
  effort.begin('holding the faults against the spec');
  const stepsPerFault = effort.stage.left;
  // Each fault gets its first clash before any gets its second, so that a budget cuts off what matters least.
  faults.forEach((fault, done) => {
    if (fault.failed.length === 0) return;
    effort.stage = new Budget(stepsPerFault);
    effort.progress(done, faults.length);
    const kind = search.within(fault, () => search.findOne(fault.failed).kind);
    if (kind === 'refuted') contradicting.push(fault);
    if (kind === 'unknown') unchecked++;
  });

  effort.begin('finding every clash');
  const budget = effort.stage;
  const searched = new Map<string, Uint8Array>();
  contradicting.forEach((fault, done) => {
    const key = fault.failed.join();
    if (searched.get(key) === fault.decided) return;
    searched.set(key, fault.decided);
    effort.progress(done, contradicting.length);
    effort.stage = budget.share(STEPS_PER_FAULT);
    search.within(fault, () => {
      for (const test of fault.failed) search.findAll([test], new Set([test]), 0);
      for (const group of search.isOpen() ? jointFailures(formula, fault.failed, effort) : [])
        search.findAll(group, new Set(), 0);
    });
  });
  return { contradicting, unchecked, clashes: [...search.found.values()], isComplete: search.isComplete };
}

class Search {
  readonly found = new Map<string, Clash>();
  isComplete = true;
  private readonly questions: Questions;
  private readonly passing: Uint8Array;
  private loaded?: Uint8Array;

  constructor(
    formula: Formula,
    private readonly effort: Effort,
  ) {
    this.questions = new Questions(formula, effort);
    this.passing = new Uint8Array(formula.variables);
  }

  /** Takes the fault's passes as given while `use` runs. */
  within<T>({ failed, decided }: Fault, use: () => T): T {
    if (this.loaded !== decided) this.passing.set((this.loaded = decided));
    for (const test of failed) this.passing[test] = 0;
    const result = use();
    for (const test of failed) this.passing[test] = decided[test];
    return result;
  }

  /** Whether the search may go on. */
  isOpen(): boolean {
    const isOpen = this.found.size < MOST_CLASHES && !this.effort.stage.exhausted;
    this.isComplete &&= isOpen;
    return isOpen;
  }

  findOne(failed: readonly number[]): { kind: Answer['kind']; clash?: Clash } {
    const answer = this.questions.ask(failed, this.passing);
    if (answer.kind === 'unknown') this.isComplete = false;
    if (answer.kind !== 'refuted' || !this.isOpen()) return answer;
    const blamed = new Set(answer.blamed);
    const clash = this.questions.shrink({
      passed: ascending(answer.blamed.filter((variable) => this.passing[variable])),
      failed: failed.filter((test) => blamed.has(test)),
    });
    // Without a budget, shrinking keeps results that may not be needed.
    if (!this.isOpen()) return answer;
    this.found.set(`${clash.passed}/${clash.failed}`, clash);
    return { kind: 'refuted', clash };
  }

  /**
   * Finds every clash of these failures with the passes that has all the `kept` results. Any other clash lacks a result
   * of the first one. So the search leaves out each of those in turn, and keeps the ones before it.
   */
  findAll(failed: readonly number[], kept: Set<number>, depth: number): void {
    if (depth > DEEPEST_SEARCH) this.isComplete = false;
    if (depth > DEEPEST_SEARCH || failed.length === 0 || !this.isOpen()) return;
    const { clash } = this.findOne(failed);
    const open = clash ? [...clash.passed, ...clash.failed].filter((test) => !kept.has(test)) : [];
    for (const test of open) {
      const wasPassing = this.passing[test];
      this.passing[test] = 0;
      this.findAll(wasPassing ? failed : failed.filter((other) => other !== test), kept, depth + 1);
      this.passing[test] = wasPassing;
      kept.add(test);
    }
    for (const test of open) kept.delete(test);
  }
}

/**
 * Groups of failures that may clash together, where none of them would alone. That takes a clause with alternatives, as
 * from `requiresAny`, each of which leads to one of the failures. Trying all sets of failures would cost far more.
 */
function jointFailures(formula: Formula, failed: readonly number[], effort: Effort): number[][] {
  const { starts, literals, occurrenceStarts, occurrences } = formula;
  /** The variables that the failures could force to be false, each with the variables that would force it. */
  const causes = new Map(failed.map((test): [number, number[]] => [test, []]));
  const waiting = new Map<number, number>();
  const choices: number[][] = [];
  for (const variable of causes.keys()) {
    for (const clause of occurrences.subarray(occurrenceStarts[2 * variable], occurrenceStarts[2 * variable + 1])) {
      const all = [...literals.subarray(starts[clause], starts[clause + 1])];
      effort.stage.spend(STEPS_PER_QUESTION + all.length);
      const heads = all.filter(isPositive).map((literal) => literal >> 1);
      waiting.set(clause, (waiting.get(clause) ?? heads.length) - 1);
      if (waiting.get(clause)! > 0) continue;
      if (heads.length > 1) choices.push(heads);
      for (const literal of all.filter((other) => !isPositive(other))) {
        (causes.get(literal >> 1) ?? causes.set(literal >> 1, []).get(literal >> 1)!).push(...heads);
      }
    }
  }

  const groups = new Groups(choices.length);
  const choiceOf = new Map<number, number>();
  choices.forEach((heads, choice) => {
    const stack = [...heads];
    for (let variable = stack.pop(); variable !== undefined; variable = stack.pop()) {
      if (choiceOf.has(variable)) groups.join(choice, choiceOf.get(variable)!);
      else for (const cause of causes.get(variable)!) stack.push(cause);
      choiceOf.set(variable, choice);
    }
  });
  const members = choices.map((): number[] => []);
  for (const test of failed) if (choiceOf.has(test)) members[groups.find(choiceOf.get(test)!)].push(test);
  return members.filter((group) => group.length > 1);
}
