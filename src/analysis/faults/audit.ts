import { Effort, type EffortOptions } from '../../logic/effort.js';
import type { Encoding } from '../../logic/encode.js';
import type { Link } from '../../logic/link.js';
import { roundSeconds } from '../../plan/costs.js';
import type { PlanInput } from '../../plan/plan-input.js';
import { makePlan } from '../../plan/planner.js';
import { findCandidates } from './candidates.js';
import { type Clash, findClashes, Questions } from './clashes.js';
import { type Blame, blameLinks, type Edit } from './false-links.js';
import { type Fault, type FaultPlace, faultsByTest, type FaultSet, resultIn } from './fault.js';

/** A fault, and those of its results that clash. */
export interface Example {
  fault: FaultPlace;
  passed: string[];
  failed: string[];
}

export interface FalseLink {
  link: Link;
  edit: Edit;
  /** The other links of the example's clash. If there are any, one of them may be the false one instead. */
  alternatives: Link[];
  faults: number;
  example: Example;
}

/** What `audit --faults --json` prints. */
export interface FaultAudit {
  faults: {
    total: number;
    contradicting: number;
    missed: number;
    harmless: number;
    unusable: number;
    /** Those of `total` that a budget left unchecked. */
    unchecked: number;
  };
  refuted: { tests: string[]; links: Link[]; faults: number; example: Example }[];
  /** False if a budget ended the search, so that `refuted` may lack clashes. */
  complete: boolean;
  falseLinks: FalseLink[];
  /** The dearest first. */
  skips: { id: string; because: string[]; seconds: number; caught: number; missed: number }[];
  candidates: { if: string; then: string; support: number; seconds: number }[];
  unmapped: string[];
  /** The tests of the spec that have a result in no fault. */
  withoutResults: string[];
}

/** `green` is what the planner knows at the start of a build that it expects to be green. */
export async function auditFaults(
  encoding: Encoding,
  green: PlanInput,
  { faults, harmless, unusable, unmapped }: FaultSet,
  options: EffortOptions = {},
): Promise<FaultAudit> {
  const { spec, formula } = encoding;
  const idOf = (test: number): string => spec.tests[test].id;
  const secondsOf = (test: number): number => roundSeconds(green.tests[test].seconds);
  const dearestFirst = (a: number, b: number): number => secondsOf(b) - secondsOf(a) || a - b;
  const { choice } = await makePlan(encoding, green, options);
  const reasonOf = new Map(choice.deferred.map(({ test, because }) => [test, because]));
  const faultsOf = faultsByTest(faults, spec.tests.length);
  const effort = new Effort(formula, options);

  const found = findClashes(formula, faults, effort);
  const { contradicting, unchecked, clashes, isComplete } = found;
  const { linksOf, blamed } = blameLinks(encoding, found, effort);
  const shown = new Map<Clash, Fault[]>();
  const showing = (clash: Clash): Fault[] =>
    shown.get(clash) ?? shown.set(clash, faultsThatShow(clash, faultsOf)).get(clash)!;
  const exampleOf = (clash: Clash): Example => ({
    fault: showing(clash)[0].place,
    passed: clash.passed.map(idOf),
    failed: clash.failed.map(idOf),
  });
  const refuted = clashes.map((clash) => ({
    tests: [...clash.passed, ...clash.failed].sort((a, b) => a - b).map(idOf),
    links: linksOf.get(clash) ?? [],
    faults: showing(clash).length,
    example: exampleOf(clash),
  }));
  const falseLink = ({ link, edit, clashes: needing }: Blame): FalseLink => {
    const shortest = needing.reduce((a, b) => (b.links.length < a.links.length ? b : a));
    const all = new Set(needing.flatMap(({ clash }) => showing(clash)));
    const alternatives = shortest.links.filter((other) => JSON.stringify(other) !== JSON.stringify(link));
    return { link, edit, alternatives, faults: all.size, example: exampleOf(shortest.clash) };
  };

  const isHidden = (fault: Fault, test: number): boolean =>
    reasonOf.get(test)?.every((other) => resultIn(fault, other) === 'pass') ?? false;
  const isMissed = (fault: Fault): boolean =>
    fault.failedOutside.length === 0 && [...fault.failed, ...fault.blocked].every((test) => isHidden(fault, test));
  const skips = [...reasonOf.keys()].sort(dearestFirst).map((test) => {
    const because = reasonOf.get(test)!;
    const isCaught = (fault: Fault): boolean => because.some((other) => resultIn(fault, other) === 'fail');
    return {
      id: idOf(test),
      because: because.map(idOf),
      seconds: secondsOf(test),
      caught: faultsOf[test].filter(isCaught).length,
      missed: faultsOf[test].filter((fault) => isHidden(fault, test)).length,
    };
  });

  effort.begin('looking for candidates');
  const questions = new Questions(formula, effort);
  const follows = (premise: number, conclusion: number): boolean =>
    questions.proof({ passed: [premise], failed: [conclusion] }) !== undefined;
  const pairs = findCandidates({
    faultsOf,
    skippable: choice.run.filter((test) => !green.tests[test].mustRun).sort(dearestFirst),
    savingOf(premise, conclusion) {
      if (follows(premise, conclusion)) return undefined;
      if (!reasonOf.get(premise)?.includes(conclusion)) return secondsOf(conclusion);
      // The premise is skipped because of this very test, so the two would only change places.
      const gain = roundSeconds(secondsOf(conclusion) - secondsOf(premise));
      return gain > 0 ? gain : undefined;
    },
  });

  const decided = [...new Set(faults.map((fault) => fault.decided))];
  const hasResults = (test: number): boolean => faultsOf[test].length > 0 || decided.some((tests) => tests[test]);
  return {
    faults: {
      total: faults.length,
      contradicting: contradicting.length,
      missed: faults.filter((fault) => fault.failed.length > 0 && isMissed(fault)).length,
      harmless,
      unusable,
      unchecked,
    },
    refuted: refuted.sort((a, b) => a.links.length - b.links.length || b.faults - a.faults),
    complete: isComplete,
    falseLinks: blamed
      .map(falseLink)
      .sort((a, b) => Math.sign(a.alternatives.length) - Math.sign(b.alternatives.length) || b.faults - a.faults),
    skips,
    candidates: pairs.map((pair) => ({ ...pair, if: idOf(pair.if), then: idOf(pair.then) })),
    unmapped,
    withoutResults: [...spec.tests.keys()].filter((test) => !hasResults(test)).map(idOf),
  };
}

function faultsThatShow({ passed, failed }: Clash, faultsOf: readonly (readonly Fault[])[]): Fault[] {
  return faultsOf[failed[0]].filter(
    (fault) =>
      passed.every((test) => resultIn(fault, test) === 'pass') &&
      failed.every((test) => resultIn(fault, test) === 'fail'),
  );
}
