import { missingFrom } from '../../verdict/wholeness.js';
import { InputError } from '../../input/problem.js';
import { fullName, keyOf, type KnownCase } from '../../junit/known-case.js';
import { createMatcher, createPlatformMatcher } from '../../junit/match.js';
import { type KnownCases, mergeCases } from '../../junit/merge.js';
import { findNamesakes } from '../../junit/namesakes.js';
import { type ReadCase, readCases, type TestIndex } from '../../junit/read-cases.js';
import type { CaseName, Report } from '../../junit/report.js';
import type { Encoding } from '../../logic/encode.js';
import { costsOf } from '../../plan/costs.js';
import type { PlanInput, TestState } from '../../plan/plan-input.js';
import type { Settings } from '../../settings/settings.js';
import { isForeign } from '../../spec/spec.js';
import { ascending, type FaultSet } from './fault.js';

export const isRealPass = ({ outcome, caveat }: KnownCase): boolean => outcome === 'pass' && !caveat;

/** The file is left out, since an old report may not have it. */
const nameKey = ({ classname, name }: CaseName): string => `${classname}\0${name}`;

/** Whether a case ran in two of the reports, as it does when they are of different builds. */
export function repeatsCases(reports: readonly Report[]): boolean {
  const reportOf = new Map<string, Report>();
  const isRepeat = (found: CaseName, report: Report): boolean => {
    const key = `${keyOf(found)}\0${found.suite}`;
    return (reportOf.get(key) ?? reportOf.set(key, report).get(key)) !== report;
  };
  return (
    reports.length > 1 &&
    reports.some((report) => report.cases.some((found) => found.outcome !== 'skipped' && isRepeat(found, report)))
  );
}

/** A full run of the product without a fault. It says which cases exist, what tests they make up, and their times. */
export class GreenRun {
  readonly cases: readonly KnownCase[];
  /** By test. */
  readonly casesOf: readonly (readonly KnownCase[])[];
  private readonly index: TestIndex;
  private readonly names: Set<string>;
  private readonly runs = new Map<string, number>();

  /** `platform` is where the cases ran of which the spec does not say it. */
  constructor(
    { spec, testIndex }: Encoding,
    reports: readonly Report[],
    private readonly platform?: string,
  ) {
    this.index = { spec, testIndex, match: createMatcher(spec, testIndex), platformOf: createPlatformMatcher(spec) };
    const known = this.read(reports);
    const namesakes = findNamesakes(spec, known);
    if (namesakes.size > 0) throw new InputError([...namesakes.values()]);
    this.cases = known.all;
    this.casesOf = spec.tests.map((_, test) => known.of[test] ?? []);
    this.names = new Set(known.all.map(nameKey));
    for (const found of reports.flatMap(({ cases }) => cases)) {
      if (found.outcome !== 'skipped') this.runs.set(keyOf(found), this.runsOf(found) + 1);
    }
  }

  /** How many cases of this name ran. */
  runsOf(found: CaseName): number {
    return this.runs.get(keyOf(found)) ?? 0;
  }

  secondsOf(test: number): number | undefined {
    const times = this.casesOf[test].flatMap(({ seconds }) => seconds ?? []);
    return times.length > 0 ? times.reduce((sum, seconds) => sum + seconds) : undefined;
  }

  /** The fault that the reports of one build show. A test has passed only if it has every case of the green run. */
  faultOf(file: string, reports: readonly Report[]): FaultSet {
    const { all, of } = this.read(reports);
    const testsIn = (cases: readonly KnownCase[]): number[] => ascending(cases.flatMap(({ tests }) => tests));
    const red = all.filter(({ outcome }) => outcome === 'fail');
    const failures = red.filter(({ blocked, caveat }) => !blocked && !caveat);
    const blocked = red.filter((found) => found.blocked);
    const suiteErrors = reports.flatMap((report) => report.suiteErrors.map(({ suite }) => suite));
    if (!failures.some((found) => found.tests.length > 0 || this.names.has(nameKey(found)))) {
      const isHarmless = all.length > 0 && suiteErrors.length + blocked.length === 0;
      return { faults: [], harmless: Number(isHarmless), unusable: Number(!isHarmless), unmapped: [] };
    }

    const decided = new Uint8Array(this.casesOf.length);
    for (const test of testsIn(all)) {
      const cases = of[test]!;
      const due = cases.some(({ standIn }) => standIn) ? [] : this.casesOf[test].filter(({ standIn }) => !standIn);
      decided[test] = Number(cases.every(isRealPass) && missingFrom(cases, due).length === 0);
    }
    const fault = {
      place: { file },
      failed: testsIn(failures),
      decided,
      blocked: testsIn(blocked),
      failedOutside: [...red.filter(({ tests }) => tests.length === 0).map(fullName), ...suiteErrors],
    };
    return { faults: [fault], harmless: 0, unusable: 0, unmapped: [] };
  }

  private read(reports: readonly Report[]): KnownCases {
    const sources = reports.map((report) => ({
      cases: readCases(report, this.index).map((found) => this.onItsPlatform(found)),
    }));
    return mergeCases(sources, this.index.spec.tests.length);
  }

  /** A case counts for no test of another platform, and for no test `ID@platform` while its own platform is unknown. */
  private onItsPlatform(found: ReadCase): ReadCase {
    if (found.isBound) return found;
    const { spec, platformOf } = this.index;
    const platform = found.platform ?? platformOf(found, found.report) ?? this.platform;
    found.tests = found.tests.filter((test) =>
      platform === undefined ? spec.tests[test].check === undefined : !isForeign(spec.tests[test], platform),
    );
    return found;
  }
}

/** A test with an `expect` of its own that is not `pass` runs in a green build, and nothing is deferred because of it. */
export function greenBuild(
  { spec }: Encoding,
  green: GreenRun,
  { objective, infer, platform }: Pick<Settings, 'objective' | 'infer' | 'platform'>,
): PlanInput {
  const costs = costsOf(spec, (test) => green.secondsOf(test));
  const tests = spec.tests.map((test, at): TestState => ({
    seconds: costs[at].seconds,
    expectation: (test.expect ?? 'pass') === 'pass' ? 'pass' : undefined,
    mustRun: test.alwaysRun ? 'alwaysRun' : undefined,
    unavailable: isForeign(test, platform) ? 'elsewhere' : undefined,
  }));
  return { tests, objective, defer: infer === 'all' };
}
