// Revising: after a failure that was not expected, the planner guesses where the fault lies, and expects of the open
// tests what that guess would give. The guess only chooses tests. Nothing here can make a result follow.
import type { Encoding } from '../../logic/encode.js';
import type { Solver } from '../../logic/solver.js';
import type { TestState } from '../plan-input.js';
import type { ClosesIn, Suspect } from '../plan.js';
import { Breakage } from './breakage.js';
import { STEPS_PER_VISIT } from './needs.js';
import {
  countSuspects,
  failuresBySuspect,
  STEPS_PER_SUSPECT,
  SuspectFinder,
  type Suspicions,
  type Traced,
} from './suspects.js';

/** The bits of an integer, so that `Breakage` follows all guesses at once. */
export const GUESSES = 32;
/** One fault is likelier than two, so a suspect weighs this many times more for each further failure that it explains. */
const WEIGHT_PER_FAILURE = 8;
/** The share of the faults in a requirement that a partial test is taken to notice. */
const NOTICED_IN_PART = 0.5;

export interface Revision extends Traced {
  /** Not traced, since their part of the spec lacks a surprise or an open test. So they cannot change a choice. */
  idle: readonly number[];
  /** The open tests whose results would bear on the guesses, each with how much its result would tell. */
  doubts: ReadonlyMap<number, number>;
  /** The tests whose expectation is revised, each with the share of the guesses in which it fails. */
  chances: ReadonlyMap<number, number>;
}

export class Reviser {
  private readonly finder: SuspectFinder;
  private breakage?: Breakage;
  private openParts?: Set<number>;

  /** `isComplete` says that the solver has fixed all that follows, as it has in a fresh plan. */
  constructor(
    private readonly encoding: Encoding,
    private readonly solver: Solver,
    private readonly tests: readonly TestState[],
    isComplete = true,
  ) {
    this.finder = new SuspectFinder(encoding, solver, isComplete);
  }

  /** The solver has been given the results, and `failures` are among them. */
  revise(failures: readonly number[]): Revision {
    const { parts } = this.solver.formula;
    const isSurprise = (failure: number): boolean => this.tests[failure].expectation !== 'fail';
    const surprised = new Set(failures.filter(isSurprise).map((failure) => parts[failure]));
    const matters = (failure: number): boolean => surprised.has(parts[failure]) && this.hasOpenTest(parts[failure]);
    const traced = this.finder.ofFailures(failures.filter(matters));
    const unexpected = new Map([...traced.suspicions].filter(([failure]) => isSurprise(failure)));
    const idle = failures.filter((failure) => !matters(failure));
    return { ...traced, idle, ...this.weighTests(guess(unexpected)) };
  }

  /** Whether the test's failure would say nothing new, because something that it needs is known to be broken. */
  isExplained(test: number): boolean {
    return this.finder.basisOf(test).some((variable) => this.solver.fixed[variable]);
  }

  /** Likeliest first. A failed test is not named as its own suspect. */
  suspects(revision: Revision): Suspect[] {
    const suspicions = new Map([...revision.suspicions, ...this.finder.ofFailures(revision.idle).suspicions]);
    const explained = failuresBySuspect(suspicions);
    return likeliestFirst(suspicions)
      .filter((suspect) => !suspicions.has(suspect))
      .map((suspect) => ({ ...this.nameOf(suspect), explains: this.idsOf(explained.get(suspect)!) }));
  }

  /** What a test in doubt would tell. */
  closesIn(test: number, { suspicions }: Revision): ClosesIn | undefined {
    const own = new Set(this.finder.ofTest(test));
    for (const suspects of suspicions.values()) this.solver.effort.stage.spend(STEPS_PER_SUSPECT * suspects.length);
    const related = new Map([...suspicions].filter(([, suspects]) => suspects.some((suspect) => own.has(suspect))));
    if (related.size === 0) return undefined;
    const suspects = likeliestFirst(related).filter((suspect) => own.has(suspect));
    return {
      kind: 'closesIn',
      suspects: suspects.map((suspect) => this.nameOf(suspect)),
      failures: this.idsOf([...related.keys()]),
      expected: this.solver.model[test] ? 'pass' : 'fail',
    };
  }

  private hasOpenTest(part: number): boolean {
    const { fixed, formula } = this.solver;
    if (!this.openParts) {
      const openParts = (this.openParts = new Set());
      this.tests.forEach(({ result, unavailable }, test) => {
        if (!result && !unavailable && !fixed[test]) openParts.add(formula.parts[test]);
      });
    }
    return this.openParts.has(part);
  }

  /** The spec's `expect` stands, and so does an expected failure. Nothing may rest on a test that has changed. */
  private mayRevise(test: number): boolean {
    const { expectation, mustRun } = this.tests[test];
    return (
      this.encoding.spec.tests[test].expect === undefined &&
      expectation !== 'fail' &&
      mustRun !== 'changed' &&
      mustRun !== 'new'
    );
  }

  private weighTests(faults: ReadonlyMap<number, number>): Pick<Revision, 'doubts' | 'chances'> {
    const { fixed, formula } = this.solver;
    const { starts, literals, occurrenceStarts, occurrences } = formula;
    const breakage = (this.breakage ??= new Breakage(this.solver));
    breakage.spread(faults);
    this.solver.effort.stage.spend(STEPS_PER_VISIT * breakage.fallen.length);
    const doubts = new Map<number, number>();
    const chances = new Map<number, number>();
    for (const variable of breakage.fallen) {
      const chance = countBits(breakage.falls[variable]) / GUESSES;
      if (variable < formula.tests) {
        doubts.set(variable, doubtOf(chance));
        if (this.mayRevise(variable)) chances.set(variable, chance);
      } else if (chance < 1 || faults.has(variable)) {
        // A partial test does not fall with its requirement, but it may be the cheapest way to show that it is broken.
        for (let at = occurrenceStarts[2 * variable + 1]; at < occurrenceStarts[2 * variable + 2]; at++) {
          const head = literals[starts[occurrences[at] + 1] - 1] >> 1;
          if (head < formula.tests && !fixed[head] && breakage.falls[head] === 0)
            doubts.set(head, doubtOf(NOTICED_IN_PART * chance));
        }
      }
    }
    return { doubts, chances };
  }

  private nameOf(variable: number): { id: string; platform?: string } {
    const { kind, id, platform } = this.encoding.factOf(2 * variable);
    return kind === 'test' || platform === undefined ? { id } : { id, platform };
  }

  private idsOf(tests: readonly number[]): string[] {
    return tests.toSorted((a, b) => a - b).map((test) => this.encoding.spec.tests[test].id);
  }
}

/** How much a result would tell: most if it could go either way. One that fails in every guess still confirms them. */
const doubtOf = (chance: number): number => chance * Math.max(1 - chance, 1e-3);

/** The share of each of a failure's suspects in their weight. */
function sharesOf(suspects: readonly number[], explained: ReadonlyMap<number, number>): number[] {
  const counts = suspects.map((suspect) => explained.get(suspect)!);
  const most = counts.reduce((a, b) => Math.max(a, b));
  const weights = counts.map((count) => WEIGHT_PER_FAILURE ** (count - most));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

function likeliestFirst(suspicions: Suspicions): number[] {
  const explained = countSuspects(suspicions);
  const shares = new Map<number, number>();
  for (const suspects of suspicions.values()) {
    sharesOf(suspects, explained).forEach((share, at) => {
      shares.set(suspects[at], Math.max(share, shares.get(suspects[at]) ?? 0));
    });
  }
  return Array.from(shares, ([suspect, share]) => ({ suspect, share, count: explained.get(suspect)! }))
    .sort((a, b) => b.share - a.share || b.count - a.count)
    .map(({ suspect }) => suspect);
}

/**
 * Makes guesses that each explain every failure. The guesses in which a failure is still unexplained are dealt out to
 * its suspects by weight. Returns, by suspect, the guesses in which it is broken.
 */
function guess(suspicions: Suspicions): Map<number, number> {
  const explained = countSuspects(suspicions);
  const faults = new Map<number, number>();
  for (const [failure, suspects] of suspicions) {
    const covered = suspects.reduce((bits, suspect) => bits | (faults.get(suspect) ?? 0), 0);
    if (covered === ~0) continue;
    const open: number[] = [];
    // Each failure deals in an order of its own, so that unrelated faults do not always meet in the same guesses.
    for (let turn = 0; turn < GUESSES; turn++) {
      const bit = 1 << ((turn * (2 * failure + 1) + (failure >> 4)) % GUESSES);
      if ((covered & bit) === 0) open.push(bit);
    }
    let dealt = 0;
    let due = 0;
    sharesOf(suspects, explained).forEach((share, at) => {
      for (due += share * open.length; dealt + 0.5 < due; dealt++)
        faults.set(suspects[at], (faults.get(suspects[at]) ?? 0) | open[dealt]);
    });
  }
  return faults;
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}
