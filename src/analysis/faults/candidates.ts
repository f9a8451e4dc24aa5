import { type Fault, resultIn } from './fault.js';

/** Whenever a fault failed test `then`, it failed test `if` too, so a pass of `if` may imply a pass of `then`. */
export interface Pair {
  if: number;
  then: number;
  /** How many distinct faults failed both. */
  support: number;
  /** What a green build would save with the link. */
  seconds: number;
}

export const LEAST_SUPPORT = 5;
export const MOST_CANDIDATES = 20;

export interface Prospects {
  /** By test: the faults that failed it, those with the fewest failures first. */
  faultsOf: readonly (readonly Fault[])[];
  /** The tests that a new link could let a green build skip, the dearest first. */
  skippable: readonly number[];
  /** What the link would save. Nothing if it is not worth asking about. */
  savingOf(premise: number, conclusion: number): number | undefined;
}

/**
 * The pairs that save most. A test may follow from many others, and one link is enough to skip it. So every test gets
 * its best pair before any gets a second.
 */
export function findCandidates({ faultsOf, skippable, savingOf }: Prospects): Pair[] {
  const distinct = distinctCounter();
  const undecided = new Map<Uint8Array, number[]>();
  const frequent = [...faultsOf.keys()].filter((test) => faultsOf[test].length >= LEAST_SUPPORT);

  /** A short list that holds every test that fails in one of the faults and passes in none. */
  function suspects(faults: readonly Fault[]): number[] {
    const [{ failed, decided }] = faults;
    if (!undecided.has(decided))
      undecided.set(
        decided,
        frequent.filter((test) => !decided[test]),
      );
    const unknown = undecided.get(decided)!;
    const failures = faults.reduce((sum, fault) => sum + fault.failed.length, 0);
    return [...new Set(unknown.length < failures ? [...failed, ...unknown] : faults.flatMap((fault) => fault.failed))];
  }

  function pairsFor(then: number): Pair[] {
    const faults = faultsOf[then];
    if (distinct(faults) < LEAST_SUPPORT) return [];
    const premises = suspects(faults).filter(
      (test) => test !== then && faults.every((fault) => resultIn(fault, test) !== 'pass'),
    );
    const pairs = premises.flatMap((premise) => {
      const support = distinct(faults.filter((fault) => resultIn(fault, premise) === 'fail'));
      const seconds = support < LEAST_SUPPORT ? undefined : savingOf(premise, then);
      return seconds === undefined ? [] : { if: premise, then, support, seconds };
    });
    // Of two premises, the one that fails less often apart from `then` is the closer relative.
    const failures = (pair: Pair): number => faultsOf[pair.if].length;
    return pairs.sort((a, b) => byWorth(a, b) || failures(a) - failures(b) || a.if - b.if);
  }

  const lists: Pair[][] = [];
  for (const then of skippable) {
    const pairs = lists.length < MOST_CANDIDATES ? pairsFor(then) : [];
    if (pairs.length > 0) lists.push(pairs.slice(0, MOST_CANDIDATES));
  }
  const inTurns = Array.from({ length: MOST_CANDIDATES }, (_, turn) => lists.flatMap((pairs) => pairs[turn] ?? []));
  return inTurns.flat().slice(0, MOST_CANDIDATES).sort(byWorth);
}

const byWorth = (a: Pair, b: Pair): number => b.seconds - a.seconds || b.support - a.support;

/** Faults that fail just the same tests are one piece of evidence, as the many mutants of one line often are. */
function distinctCounter(): (faults: readonly Fault[]) => number {
  const kinds = new Map<string, number>();
  const kindOf = new Map<Fault, number>();
  function kind(fault: Fault): number {
    if (!kindOf.has(fault)) {
      const failures = JSON.stringify([fault.failed, fault.failedOutside.toSorted()]);
      if (!kinds.has(failures)) kinds.set(failures, kinds.size);
      kindOf.set(fault, kinds.get(failures)!);
    }
    return kindOf.get(fault)!;
  }
  return (faults) => (faults.length < LEAST_SUPPORT ? faults.length : new Set(faults.map(kind)).size);
}
