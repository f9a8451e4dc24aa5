// This folder tests a spec against faulty versions of the product. A fault can refute a link, and never justifies one.
//
// green-run.ts, stryker.ts and pit.ts turn reports into `Fault`s, the last two by way of mutants.ts. audit.ts holds
// the faults against the spec: clashes.ts finds the results that the spec calls impossible, false-links.ts the links to
// blame and the edits that mend them, and candidates.ts the pairs of tests that a person may want to link.
import type { Result } from '../../plan/plan.js';

/** Where a fault is: a line of the product for a mutant, and the report or the folder for a faulty build. */
export interface FaultPlace {
  file: string;
  line?: number;
  description?: string;
}

/** One faulty version of the product, with what the tests said of it. Tests are numbered as in the spec. */
export interface Fault {
  place: FaultPlace;
  /** The tests that really failed, ascending. */
  failed: readonly number[];
  /**
   * 1 for each test that really passed as a whole, unless it is in `failed`. Faults share this array wherever they can,
   * so that a fault costs only as much as its failures.
   */
  decided: Uint8Array;
  /** The tests that could not give a result. They fail a build that runs them, and prove nothing. */
  blocked: readonly number[];
  /** The names of whatever else failed. No plan skips those, so they make the build red. */
  failedOutside: readonly string[];
}

/** The faults of one report, or of several. Each has failed a test that the spec or the green run knows. */
export interface FaultSet {
  faults: Fault[];
  /** How many versions failed no known test, though they ran to their end. */
  harmless: number;
  /** How many versions have no usable results, as after a time-out or a crash. */
  unusable: number;
  /** The names in a mutation report that fit no case of the green run. */
  unmapped: string[];
}

function hasFailed({ failed }: Fault, test: number): boolean {
  let [low, high] = [0, failed.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (failed[middle] < test) low = middle + 1;
    else high = middle;
  }
  return failed[low] === test;
}

export const resultIn = (fault: Fault, test: number): Result | undefined =>
  hasFailed(fault, test) ? 'fail' : fault.decided[test] ? 'pass' : undefined;

export const ascending = (tests: Iterable<number>): number[] => [...new Set(tests)].sort((a, b) => a - b);

/** For each test, the faults that failed it. Those with the fewest failures come first, as they say the most. */
export function faultsByTest(faults: readonly Fault[], tests: number): Fault[][] {
  const byTest = Array.from({ length: tests }, (): Fault[] => []);
  const sizeOf = ({ failed, failedOutside }: Fault): number => failed.length + failedOutside.length;
  for (const fault of faults.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    for (const test of fault.failed) byTest[test].push(fault);
  }
  return byTest;
}
