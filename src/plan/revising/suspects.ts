import type { Encoding } from '../../logic/encode.js';
import type { Solver } from '../../logic/solver.js';
import { Breakage } from './breakage.js';

/** By failed test, its suspects, nearest first. */
export type Suspicions = ReadonlyMap<number, readonly number[]>;

const STEPS_PER_VARIABLE = 30;

/**
 * Finds the suspects of failures: the requirements that no result has cleared, and whose breaking would explain a
 * failure. A test that verifies nothing can fail by itself, so it can be a suspect too.
 */
export class SuspectFinder {
  readonly breakage: Breakage;
  private readonly bases = new Map<number, readonly number[]>();
  /** A variable is marked when it holds the current epoch. */
  private readonly marks: Uint32Array;
  private epoch = 0;

  constructor(
    private readonly encoding: Encoding,
    private readonly solver: Solver,
  ) {
    this.breakage = new Breakage(solver);
    this.marks = new Uint32Array(solver.formula.variables);
  }

  /** Leaves out a failure if every suspect of another failure explains it too, since it adds nothing to that one. */
  ofFailures(failures: readonly number[]): Suspicions {
    const owners = new Map<number, number>();
    for (const failure of failures) {
      const basis = this.basisOf(failure);
      if (basis.length === 1 && !owners.has(basis[0])) owners.set(basis[0], failure);
    }
    const found: [number, number[]][] = [];
    const explained = new Set<number>();
    for (const failure of failures) {
      if (this.solver.effort.stage.exhausted) break;
      // Stopping at what another failure has shown to be broken keeps a long chain of failures linear.
      const suspects = this.ofTest(failure, (variable) => {
        const owner = owners.get(variable);
        return owner !== undefined && owner !== failure && !explained.has(owner);
      });
      if (suspects.length > 0) found.push([failure, suspects]);
      else explained.add(failure);
    }
    this.clear(found.flatMap(([, suspects]) => suspects));
    return withoutSupersets(
      found.map(([failure, suspects]) => [failure, suspects.filter((suspect) => !this.holds(suspect))]),
    );
  }

  /** What would explain this test's failure. Nothing if the test needs a variable that `isExplained`. */
  ofTest(test: number, isExplained: (variable: number) => boolean = () => false): number[] {
    const basis = this.basisOf(test);
    this.epoch++;
    const cone: number[] = [];
    const meet = (variable: number): void => {
      if (this.marks[variable] !== this.epoch) cone.push(variable);
      this.marks[variable] = this.epoch;
    };
    basis.forEach(meet);
    for (const variable of cone) {
      if (isExplained(variable)) return [];
      this.forEachNeed(variable, false, meet);
    }
    const needed = cone.length;
    for (const variable of cone) this.forEachNeed(variable, true, meet);
    this.solver.effort.stage.spend(STEPS_PER_VARIABLE * cone.length);

    const suspects = cone.slice(0, needed).filter((variable) => this.canBreak(variable));
    // What lies behind an alternative is a suspect only if it takes the other alternatives down as well.
    const behind = cone.slice(needed).filter((variable) => this.canBreak(variable));
    for (let from = 0; from < behind.length && !this.solver.effort.stage.exhausted; from += 32) {
      const batch = behind.slice(from, from + 32);
      this.breakage.spread(
        new Map(batch.map((variable, bit) => [variable, 1 << bit])),
        (variable) => this.marks[variable] === this.epoch,
      );
      const cases = basis.reduce((bits, variable) => bits | this.breakage.falls[variable], 0);
      batch.forEach((variable, bit) => (cases >> bit) & 1 && suspects.push(variable));
    }
    return suspects;
  }

  /** If all of these hold, the test passes. Those that are known to hold are left out. */
  basisOf(test: number): number[] {
    if (!this.bases.has(test)) this.bases.set(test, this.bodyOfPass(test) ?? [test]);
    return this.bases.get(test)!.filter((variable) => !this.holds(variable));
  }

  private bodyOfPass(test: number): number[] | undefined {
    const { starts, literals, occurrenceStarts, occurrences } = this.solver.formula;
    if (this.canBreak(test)) return undefined;
    for (const clause of occurrences.subarray(occurrenceStarts[2 * test], occurrenceStarts[2 * test + 1])) {
      const kind = this.encoding.linkOf(clause)?.kind;
      if (kind !== 'verifies' && kind !== 'partiallyVerifies') continue;
      return [...literals.subarray(starts[clause], starts[clause + 1])].filter((l) => l & 1).map((l) => l >> 1);
    }
    return undefined;
  }

  private canBreak(variable: number): boolean {
    const { spec, named } = this.encoding;
    if (variable >= spec.tests.length) return variable < named;
    return spec.tests[variable].verifies.length + spec.tests[variable].partiallyVerifies.length === 0;
  }

  private holds(variable: number): boolean {
    return this.solver.fixed[variable] === 1 && this.solver.model[variable] === 1;
  }

  /** Visits what a variable needs and is not known to have: either what it cannot do without, or also alternatives. */
  private forEachNeed(variable: number, withAlternatives: boolean, visit: (need: number) => void): void {
    const { starts, literals, occurrenceStarts, occurrences, tests } = this.solver.formula;
    const isRequirement = variable >= tests && variable < this.encoding.named;
    for (let at = occurrenceStarts[2 * variable + 1]; at < occurrenceStarts[2 * variable + 2]; at++) {
      const clause = occurrences[at];
      let alternatives = 0;
      let applies = true;
      for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
        const other = literals[position] >> 1;
        if (literals[position] & 1) applies = other === variable || this.holds(other);
        // A requirement implies that its tests pass, but it does not need them.
        else
          applies = !this.holds(other) && !(isRequirement && other < tests) && (++alternatives < 2 || withAlternatives);
      }
      for (let position = starts[clause]; position < starts[clause + 1] && applies; position++) {
        if ((literals[position] & 1) === 0) visit(literals[position] >> 1);
      }
    }
  }

  /** Fixes the suspects that passes clear only by a case split. A deep one that can break vouches for all above it. */
  private clear(suspects: readonly number[]): void {
    const { solver, marks } = this;
    const epoch = ++this.epoch;
    for (const suspect of suspects.toReversed()) {
      if (marks[suspect] === epoch || solver.fixed[suspect] || !solver.model[suspect]) continue;
      const answer = solver.prove(suspect);
      if (answer.kind === 'model') for (const flipped of answer.flipped) marks[flipped] = epoch;
    }
  }
}

/** Fewest suspects first. */
function withoutSupersets(lists: [number, number[]][]): Suspicions {
  const kept = new Map<number, readonly number[]>();
  const byFirst = new Map<number, (readonly number[])[]>();
  for (const [failure, suspects] of lists.sort(([a, ofA], [b, ofB]) => ofA.length - ofB.length || a - b)) {
    const members = new Set(suspects);
    const holdsAnother = suspects.some((first) =>
      byFirst.get(first)?.some((list) => list.every((s) => members.has(s))),
    );
    if (suspects.length === 0 || holdsAnother) continue;
    kept.set(failure, suspects);
    (byFirst.get(suspects[0]) ?? byFirst.set(suspects[0], []).get(suspects[0])!).push(suspects);
  }
  return kept;
}

/** By suspect, the failures that it would explain. */
export function failuresBySuspect(suspicions: Suspicions): Map<number, number[]> {
  const explained = new Map<number, number[]>();
  for (const [failure, suspects] of suspicions) {
    for (const suspect of suspects) (explained.get(suspect) ?? explained.set(suspect, []).get(suspect)!).push(failure);
  }
  return explained;
}
