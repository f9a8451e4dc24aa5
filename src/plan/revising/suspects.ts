import type { Budget } from '../../logic/budget.js';
import type { Encoding } from '../../logic/encode.js';
import type { Solver } from '../../logic/solver.js';
import { holds, type Need, NeedGraph, STEPS_PER_VISIT } from './needs.js';
import { Walker } from './walker.js';

/** By failed test, its suspects, nearest first. */
export type Suspicions = ReadonlyMap<number, readonly number[]>;

export interface Traced {
  suspicions: Suspicions;
  /** The failures that were not traced to the end. They may add something once other suspects are cleared. */
  setAside: number[];
}

/** What it costs to compare, to weigh and to name one suspect of one failure. */
export const STEPS_PER_SUSPECT = 30;
const STEPS_PER_FAILURE = 100;

/**
 * Finds the suspects of failures: the requirements that no result has cleared, and whose breaking would explain a
 * failure. A test that verifies nothing can fail by itself, so it can be a suspect too.
 */
export class SuspectFinder {
  constructor(
    private readonly encoding: Encoding,
    private readonly solver: Solver,
    /** Whether the solver has already fixed all that follows, also by a case split. */
    private readonly isComplete: boolean,
  ) {}

  /** Leaves out a failure if every suspect of another failure explains it too, since it adds nothing to that one. */
  ofFailures(failures: readonly number[]): Traced {
    const { stage } = this.solver.effort;
    stage.spend(STEPS_PER_FAILURE * failures.length);
    const bases = failures.map((failure) => this.basisOf(failure));
    const graph = new NeedGraph(this.encoding, this.solver, bases.flat());
    const walker = new Walker(graph, stage);
    const found: [number, number[]][] = [];
    const setAside: number[] = [];
    for (const { failure, basis } of this.deepestFirst(graph, failures, bases)) {
      const cone = stage.exhausted ? undefined : walker.below(basis);
      if (cone) found.push([failure, this.suspectsAmong(cone)]);
      else setAside.push(failure);
    }
    if (!this.isComplete) {
      this.clear(graph.ranked, new Set(found.flatMap(([, suspects]) => suspects)));
      for (const entry of found) entry[1] = entry[1].filter((suspect) => !holds(this.solver, suspect));
    }
    return { suspicions: withoutSupersets(found, stage), setAside };
  }

  /** What would explain this test's failure. */
  ofTest(test: number): number[] {
    const basis = this.basisOf(test);
    const graph = new NeedGraph(this.encoding, this.solver, basis);
    return this.suspectsAmong(new Walker(graph, this.solver.effort.stage).below(basis.map((one) => graph.of(one)))!);
  }

  /** If all of these hold, the test passes. Those that are known to hold are left out. */
  basisOf(test: number): number[] {
    return (this.bodyOfPass(test) ?? [test]).filter((variable) => !holds(this.solver, variable));
  }

  /**
   * A failure that rests on one variable alone shows that it is broken, and so explains all failures above it. One pass
   * from the bottom leaves those out, before any is traced.
   */
  private deepestFirst(
    graph: NeedGraph,
    failures: readonly number[],
    bases: readonly number[][],
  ): { failure: number; basis: Need[] }[] {
    const all = failures.map((failure, at) => {
      const basis = bases[at].map((variable) => graph.of(variable));
      return { failure, basis, height: basis.reduce((most, { rank }) => Math.max(most, rank), -1) };
    });
    const shownBy = new Int32Array(graph.ranked.length).fill(-1);
    for (const { failure, basis, height } of all) {
      if (basis.length === 1 && shownBy[height] < 0 && this.canBreak(basis[0].variable)) shownBy[height] = failure;
    }
    for (const { needs, rank } of graph.ranked) {
      const broken = needs.find((need) => need.rank < rank && shownBy[need.rank] >= 0);
      if (broken) shownBy[rank] = shownBy[broken.rank];
    }
    return all
      .filter(({ failure, basis }) => basis.every(({ rank }) => shownBy[rank] < 0 || shownBy[rank] === failure))
      .sort((a, b) => a.height - b.height || a.basis.length - b.basis.length);
  }

  private suspectsAmong(cone: readonly Need[]): number[] {
    this.solver.effort.stage.spend(STEPS_PER_SUSPECT * cone.length);
    return cone.map(({ variable }) => variable).filter((variable) => this.canBreak(variable));
  }

  private bodyOfPass(test: number): number[] | undefined {
    const { starts, literals, occurrenceStarts, occurrences } = this.solver.formula;
    if (this.canBreak(test)) return undefined;
    for (let at = occurrenceStarts[2 * test]; at < occurrenceStarts[2 * test + 1]; at++) {
      const clause = occurrences[at];
      this.solver.effort.stage.spend(STEPS_PER_VISIT);
      const kind = this.encoding.linkOf(clause)?.kind;
      if (kind !== 'verifies' && kind !== 'partiallyVerifies') continue;
      const body: number[] = [];
      for (let position = starts[clause]; literals[position] & 1; position++) body.push(literals[position] >> 1);
      return body;
    }
    return undefined;
  }

  private canBreak(variable: number): boolean {
    const { spec, named } = this.encoding;
    if (variable >= spec.tests.length) return variable < named;
    return spec.tests[variable].verifies.length + spec.tests[variable].partiallyVerifies.length === 0;
  }

  /** Fixes the suspects that passes clear only by a case split. A deep one that can break vouches for all above it. */
  private clear(ranked: readonly Need[], suspects: ReadonlySet<number>): void {
    const { solver } = this;
    const canFall = new Set<number>();
    for (const { variable } of ranked) {
      if (!suspects.has(variable) || canFall.has(variable) || solver.fixed[variable] || !solver.model[variable])
        continue;
      const answer = solver.prove(variable);
      if (answer.kind === 'model') for (const flipped of answer.flipped) canFall.add(flipped);
    }
  }
}

/** Fewest suspects first. */
function withoutSupersets(lists: [number, number[]][], budget: Budget): Suspicions {
  const counts = countSuspects(lists);
  const kept = new Map<number, readonly number[]>();
  // A list is filed under its rarest suspect, so that few others have to be compared with it.
  const byRarest = new Map<number, (readonly number[])[]>();
  for (const [failure, suspects] of lists.sort(([a, ofA], [b, ofB]) => ofA.length - ofB.length || a - b)) {
    if (suspects.length === 0) continue;
    let members: Set<number> | undefined;
    const isMember = (suspect: number): boolean => {
      budget.spend(STEPS_PER_VISIT);
      return (members ??= new Set(suspects)).has(suspect);
    };
    const holdsAnother = (suspect: number): boolean => !!byRarest.get(suspect)?.some((list) => list.every(isMember));
    if (!budget.exhausted && suspects.some(holdsAnother)) continue;
    kept.set(failure, suspects);
    const rarest = suspects.reduce((a, b) => (counts.get(b)! < counts.get(a)! ? b : a));
    (byRarest.get(rarest) ?? byRarest.set(rarest, []).get(rarest)!).push(suspects);
  }
  return kept;
}

/** By suspect, how many of the failures it would explain. */
export function countSuspects(lists: Iterable<readonly [number, readonly number[]]>): Map<number, number> {
  const counts = new Map<number, number>();
  for (const [, suspects] of lists) for (const suspect of suspects) counts.set(suspect, (counts.get(suspect) ?? 0) + 1);
  return counts;
}

/** By suspect, the failures that it would explain. */
export function failuresBySuspect(suspicions: Suspicions): Map<number, number[]> {
  const explained = new Map<number, number[]>();
  for (const [failure, suspects] of suspicions) {
    for (const suspect of suspects) (explained.get(suspect) ?? explained.set(suspect, []).get(suspect)!).push(failure);
  }
  return explained;
}
