import { fullName, type KnownCase } from '../../junit/known-case.js';
import { ascending, type Fault, type FaultPlace, type FaultSet } from './fault.js';
import { type GreenRun, isRealPass } from './green-run.js';

/** A test as a mutation tool names it. */
export interface ToolTest {
  name: string;
  /** Its file or class. The tests of a group load together, so a mutant can keep them all from running. */
  group: string;
}

/** A mutant that a test has killed. Numbers are positions in the report's `tests`. */
export interface Mutant {
  place: FaultPlace;
  killedBy: readonly number[];
  /** Killers that are no test of the healthy product: the mutant has renamed a test, or has broken a whole group. */
  strangers: readonly ToolTest[];
  /** Tests that reach the mutated code, and of which the report does not show that they ran. */
  unsure: readonly number[];
  /** Set if every test was due to run, whatever code it reaches: how many did run. */
  completed?: number;
}

export interface MutationReport {
  tests: readonly ToolTest[];
  mutants: readonly Mutant[];
  harmless: number;
  unusable: number;
  /** Gives the function that finds a test's cases among these. */
  locator(cases: readonly KnownCase[]): (test: ToolTest) => readonly KnownCase[];
}

/**
 * The faults that the mutants are. A mutation tool runs only the tests that reach the mutated code. The others execute
 * what they did in the green run, so they keep its pass. That holds only for a test that the tool knows in all its cases.
 */
export function faultsOfMutants(report: MutationReport, green: GreenRun): FaultSet {
  const casesOf = report.tests.map(report.locator(green.cases));
  const touched = casesOf.map((cases) => ascending(cases.flatMap(({ tests }) => tests)));
  // Where a name fits several cases, its failure is a certain one only for a test that has them all.
  const fails = casesOf.map((cases, at) =>
    touched[at].filter((test) => cases.every(({ tests }) => tests.includes(test))),
  );
  const mapped = new Set(casesOf.flat());
  const usual = Uint8Array.from(green.casesOf, (cases) =>
    Number(cases.length > 0 && cases.every((found) => isRealPass(found) && mapped.has(found))),
  );
  const groups = groupsOf(report.tests, casesOf, green);
  const due = [...groups.values()].reduce((sum, { size }) => sum + size, 0);

  function decidedIn({ killedBy, strangers, unsure, completed = due }: Mutant): Uint8Array {
    const doubted = [unsure, killedBy.filter((at) => fails[at].length < touched[at].length)];
    for (const group of new Set(strangers.map(({ group }) => group))) doubted.push(groups.get(group)?.members ?? []);
    if (completed < due) {
      // The report does not say which tests are missing. A group has loaded if it is too large to be, or has a killer.
      const loaded = new Set(killedBy.map((at) => report.tests[at].group));
      for (const [name, { members, size }] of groups)
        if (size <= due - completed && !loaded.has(name)) doubted.push(members);
    }
    let decided = usual;
    for (const test of doubted.flat().flatMap((at) => touched[at])) {
      if (decided[test] && decided === usual) decided = usual.slice();
      decided[test] = 0;
    }
    return decided;
  }

  const outsideNames = casesOf.map((cases, at) => {
    if (cases.length === 0) return [report.tests[at].name];
    return fails[at].length === 0 ? cases.map(fullName) : [];
  });
  const known = report.mutants.filter(({ killedBy }) => killedBy.some((at) => casesOf[at].length > 0));
  const faults = known.map((mutant): Fault => ({
    place: mutant.place,
    failed: ascending(mutant.killedBy.flatMap((at) => fails[at])),
    decided: decidedIn(mutant),
    blocked: [],
    failedOutside: [...mutant.killedBy.flatMap((at) => outsideNames[at]), ...mutant.strangers.map(({ name }) => name)],
  }));
  return {
    faults,
    harmless: report.harmless,
    unusable: report.unusable + report.mutants.length - known.length,
    unmapped: report.tests.flatMap(({ name }, at) => (casesOf[at].length === 0 ? name : [])),
  };
}

/** `size` is how many tests of the group run. The tool lists namesakes once, and the green run has each of them. */
function groupsOf(
  tests: readonly ToolTest[],
  casesOf: readonly (readonly KnownCase[])[],
  green: GreenRun,
): Map<string, { members: number[]; size: number }> {
  const groups = new Map<string, { members: number[]; size: number }>();
  const counted = new Set<KnownCase>();
  tests.forEach(({ group: name }, at) => {
    const group = groups.get(name) ?? groups.set(name, { members: [], size: 0 }).get(name)!;
    group.members.push(at);
    if (casesOf[at].length === 0) group.size++;
    for (const found of casesOf[at]) {
      if (!counted.has(found)) group.size += green.runsOf(found);
      counted.add(found);
    }
  });
  return groups;
}

/** Files each case under all its keys. */
export function casesByKey(
  cases: readonly KnownCase[],
  keysOf: (found: KnownCase) => string[],
): Map<string, KnownCase[]> {
  const byKey = new Map<string, KnownCase[]>();
  for (const found of cases) {
    for (const key of new Set(keysOf(found))) (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(found);
  }
  return byKey;
}
