import { fullName, PROPERTY } from '../../junit/known-case.js';
import { createMatcher, createPlatformMatcher } from '../../junit/match.js';
import type { Case, CaseName, Report } from '../../junit/report.js';
import type { Encoding } from '../../logic/encode.js';
import { ascending, type FaultSet } from './fault.js';

/** From the weakest word on a case to the strongest. Where the copies of a case differ, the strongest counts. */
const STATES = ['skipped', 'pass', 'doubtful', 'blocked', 'fail'] as const;
type State = (typeof STATES)[number];

/** A case of one run, with all its copies. */
export interface SeenCase extends CaseName {
  /** The tests of the spec that it counts for. */
  tests: readonly number[];
  state: State;
  seconds?: number;
  /** How many of its copies ran. */
  runs: number;
}

function stateOf({ outcome, blocked, caveat }: Case): State {
  if (outcome === 'fail') return blocked ? 'blocked' : caveat ? 'doubtful' : 'fail';
  return outcome === 'flaky' || (outcome === 'pass' && caveat) ? 'doubtful' : outcome;
}

/** In one suite, a pass beside a failure may be a retry, and a pass beside a skip is part of a test. */
function merged(a: State, b: State, inOneSuite: boolean): State {
  if (inOneSuite && a !== b && (a === 'pass' || b === 'pass')) return 'doubtful';
  return STATES.indexOf(a) > STATES.indexOf(b) ? a : b;
}

/** The file is left out, since an old report may not have it. */
const nameKey = ({ classname, name }: CaseName): string => `${classname}\0${name}`;

/** Whether a case ran in two of the reports, as it does when they are of different builds. */
export function repeatsCases(reports: readonly Report[]): boolean {
  const reportOf = new Map<string, Report>();
  const isRepeat = (found: Case, report: Report): boolean => {
    const key = `${nameKey(found)}\0${found.file}\0${found.suite}`;
    return (reportOf.get(key) ?? reportOf.set(key, report).get(key)) !== report;
  };
  return (
    reports.length > 1 &&
    reports.some((report) => report.cases.some((found) => found.outcome !== 'skipped' && isRepeat(found, report)))
  );
}

/** A full run of the product without a fault. It says which cases exist, what tests they make up, and their times. */
export class GreenRun {
  readonly cases: readonly SeenCase[];
  /** By test. */
  readonly casesOf: readonly (readonly SeenCase[])[];
  private readonly names: Set<string>;
  private readonly testsOf: (found: Case, report: string) => number[];

  constructor(encoding: Encoding, reports: readonly Report[], jobPlatform?: string) {
    this.testsOf = testFinder(encoding, jobPlatform);
    this.cases = this.read(reports);
    this.names = new Set(this.cases.map(nameKey));
    const casesOf = encoding.spec.tests.map((): SeenCase[] => []);
    for (const found of this.cases) for (const test of found.tests) casesOf[test].push(found);
    this.casesOf = casesOf;
  }

  secondsOf(test: number): number | undefined {
    const times = this.casesOf[test].flatMap(({ seconds }) => seconds ?? []);
    return times.length > 0 ? times.reduce((sum, seconds) => sum + seconds) : undefined;
  }

  /** The fault that these reports of one build show. A test has passed only if every case that it has here passed. */
  faultOf(file: string, reports: readonly Report[]): FaultSet {
    const cases = this.read(reports);
    const having = (...states: State[]): SeenCase[] => cases.filter(({ state }) => states.includes(state));
    const testsIn = (found: readonly SeenCase[]): number[] => ascending(found.flatMap(({ tests }) => tests));
    const suiteErrors = reports.flatMap((report) => report.suiteErrors.map(({ suite }) => suite));
    if (!having('fail').some((found) => found.tests.length > 0 || this.names.has(nameKey(found)))) {
      const isHarmless = cases.length > 0 && suiteErrors.length + having('blocked').length === 0;
      return { faults: [], harmless: Number(isHarmless), unusable: Number(!isHarmless), unmapped: [] };
    }

    const passes = having('pass');
    const passed = new Set(passes.flatMap((found) => found.tests.map((test) => `${test}\0${nameKey(found)}`)));
    const decided = new Uint8Array(this.casesOf.length);
    for (const test of testsIn(passes)) {
      decided[test] = Number(this.casesOf[test].every((due) => passed.has(`${test}\0${nameKey(due)}`)));
    }
    for (const test of testsIn(having('skipped', 'doubtful', 'blocked'))) decided[test] = 0;
    const outside = having('fail', 'blocked').filter(({ tests }) => tests.length === 0);
    const fault = {
      place: { file },
      failed: testsIn(having('fail')),
      decided,
      blocked: testsIn(having('blocked')),
      failedOutside: [...outside.map(fullName), ...suiteErrors],
    };
    return { faults: [fault], harmless: 0, unusable: 0, unmapped: [] };
  }

  private read(reports: readonly Report[]): SeenCase[] {
    const seen = new Map<string, { found: SeenCase; report: Report; element: number }>();
    for (const report of reports) {
      for (const copy of report.cases) {
        const { classname, name, file, suite, seconds, element } = copy;
        const tests = this.testsOf(copy, report.path);
        const state = stateOf(copy);
        const runs = Number(state !== 'skipped');
        const key = `${nameKey(copy)}\0${file}\0${tests.join()}`;
        const first = seen.get(key);
        if (!first) {
          seen.set(key, { found: { classname, name, file, suite, tests, state, seconds, runs }, report, element });
          continue;
        }
        const { found } = first;
        found.state = merged(found.state, state, first.report === report && first.element === element);
        found.runs += runs;
        if (seconds !== undefined && runs > 0) found.seconds = (found.seconds ?? 0) + seconds;
      }
    }
    return [...seen.values()].map(({ found }) => found);
  }
}

/** A case counts for no test of another platform, and for no test `ID@platform` while its own platform is unknown. */
function testFinder({ spec, testIndex }: Encoding, jobPlatform?: string): (found: Case, report: string) => number[] {
  const match = createMatcher(spec, testIndex);
  const platformOf = createPlatformMatcher(spec);
  return (found, report) => {
    const named = found.properties?.filter(({ name }) => name === PROPERTY.test) ?? [];
    if (named.length > 0) return named.flatMap(({ value }) => testIndex(value) ?? []);
    const platform = platformOf(found, report) ?? jobPlatform;
    return match(found, report).filter((test) => {
      const { id, check, platform: own } = spec.tests[test];
      if (own === undefined || id === found.name) return true;
      return platform === undefined ? check === undefined : platform === own;
    });
  };
}
