// The rule of origin: a result counts only for the build, spec and platform where it ran.
//
// A failure is held to this rule less strictly than a pass. If a failure may be of this build, it counts.
import { InputError } from '../input/problem.js';
import { PROPERTY } from '../junit/known-case.js';
import { isOurs, propertyOf, type ReadCase, readCases, type TestIndex } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import { isForeign } from '../spec/spec.js';
import type { Event, Ledger, ReportOfRound, Span } from './journal.js';
import { isOfThisSitting } from './resume.js';
import { type JobNote, readJobNote } from './stored/read-results.js';

/** File times come from a coarser clock than ours. */
const CLOCK_SLACK_MS = 15;
/** A file server's clock may be behind ours by this much. */
const CLOCK_SKEW_MS = 10_000;

export interface BuildId {
  commit?: string;
  /** The label that `--product` gave. Where two builds have one, it stands in the place of their commits. */
  product?: string;
  run?: string;
  attempt?: string;
  /** The spec's path from the working directory, and a hash of what the spec claims. */
  spec: string;
  claims: string;
}

/** What a record must share with this build for each use of it. */
const SHARED = {
  /** A later step goes on with it. */
  step: ['product', 'commit', 'run', 'attempt', 'spec', 'claims'],
  /** A later step takes over its failures alone. */
  failures: ['product', 'commit', 'run', 'attempt', 'spec'],
  /** A shard takes over its split. GitHub does not run the planning job again for a new attempt. */
  split: ['product', 'commit', 'run', 'spec', 'claims'],
  /** The Action plans with the history that lies beside it. */
  history: ['commit', 'run', 'spec'],
  resume: ['product', 'commit', 'spec', 'claims'],
} as const;

export type RecordUse = keyof typeof SHARED;

/** The first thing that keeps a record from this use. None if the record may be used. */
export function differenceOf(record: BuildId, here: BuildId, use: RecordUse): keyof BuildId | undefined {
  return SHARED[use].find((key) => {
    if (key === 'commit' && haveOneLabel(record, here)) return false;
    // A later step need not repeat the label of its plan.
    return key === 'product' && use !== 'resume' ? differs(record.product, here.product) : record[key] !== here[key];
  });
}

const differs = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && a !== b;

const haveOneLabel = (a: Pick<BuildId, 'product'>, b: Pick<BuildId, 'product'>): boolean =>
  a.product !== undefined && a.product === b.product;

/** What still counts of a record after the spec was edited in the middle of its build. */
export const failuresOf = ({ reports, results, problems }: Ledger): Event[] => [
  ...reports.map((entry): Event => ({ ...entry, kind: 'report', round: 0, failuresOnly: 'otherSpec' })),
  ...results.filter(({ result }) => result !== 'pass').map((entry): Event => ({ ...entry, kind: 'result', round: 0 })),
  ...problems.map(({ problem }): Event => ({ kind: 'problem', problem, round: 0 })),
];

/** A file that was given as `results`. `modified` is in milliseconds since 1970. */
export interface GivenReport {
  report: Report;
  hash: string;
  modified: number;
  /** It is also given as `previous`. */
  isPrevious: boolean;
}

/** A plain report that appeared while runner `each` was at work is the answer of one test in that run, and in no other. */
export const isLeftByTest = ({ report, modified }: GivenReport, runs: readonly Span[]): boolean =>
  !isOurs(report) && runs.some(([start, end]) => modified + CLOCK_SLACK_MS >= start && modified <= end);

/** The events for a report that we did not see being written: none if the record has it, and a warning if it is refused. */
export function admit({ report, hash, modified, isPrevious }: GivenReport, ledger: Ledger): Event[] {
  const warn = (message: string): Event => ({ kind: 'warning', warning: { file: report.path, message } });
  if (propertyOf(report, PROPERTY.history) !== undefined)
    return [warn('is a history, which is never read as results. Give it as previous.')];
  const note = readJobNote(report);
  const refusal = note && refusalOf(note, ledger.began.build);
  if (refusal) return [warn(`${refusal}, and is passed over.`)];
  if (isPrevious) {
    const message =
      'is both in previous and in results. It is from an earlier build or from this one: narrow one of the two.';
    throw new InputError({ file: report.path, message });
  }

  // A copy of a report that the record has is as old as that report, whatever its file's time says.
  const twins = ledger.reports.filter((entry) => entry.hash === hash && entry.failuresOnly !== 'otherSpec');
  if (twins.some((entry) => entry.report.path === report.path)) return [];
  if (twins.length > 0) return [{ ...twins[0], kind: 'report', report }];

  const written = modified + CLOCK_SLACK_MS;
  // What a resumed run is given at its start answers none of its earlier rounds.
  const rounds = isOfThisSitting(ledger, ledger.rounds.length) ? ledger.rounds : [];
  const round = rounds.findLastIndex(({ at }) => at <= written) + 1;
  const entry: Event = { kind: 'report', report, hash, round, note };
  const { run, claims } = ledger.began.build;
  if (note) {
    if (differs(note.claims, claims)) {
      const message =
        'was written for another spec, so only its failures count. Give every job of a build the same spec.';
      return [{ ...entry, failuresOnly: 'otherSpec' }, warn(message)];
    }
    const isOtherRun = note.run !== undefined && note.run !== run;
    return isOtherRun ? [entry, warn(`holds results of run ${note.run}, which is not this run. They count.`)] : [entry];
  }
  if (round > 0 || rounds.length === 0) return [entry];
  const remedy =
    'If an earlier build left it, delete it before the tests run. If it is of this build, start again with a plan ' +
    'without results, and then give it to the first plan of the build as results.';
  return written < rounds[0].at - CLOCK_SKEW_MS
    ? [{ ...entry, failuresOnly: 'old' }, warn(`is older than the plan, so only its failures count. ${remedy}`)]
    : [entry, warn(`is older than the plan. ${remedy}`)];
}

/** A shard's file must be of this very run, since only its presence says that the shard ran. Attempts may differ. */
function refusalOf(note: JobNote, build: BuildId): string | undefined {
  const { product, commit, run } = build;
  if (differs(note.product, product))
    return `holds results for the product ${JSON.stringify(note.product)}, not for ${JSON.stringify(product)}`;
  // Jenkins, for one, merges a pull request anew on each agent, so the jobs of one build have different commits.
  if (differs(note.commit, commit) && !haveOneLabel(note, build))
    return `holds results for commit ${note.commit}, not for ${commit} (if both are the same code, give all jobs of the build one TESTPLAN_COMMIT)`;
  if (note.shard && differs(note.run, run))
    return `holds a shard's results for run ${note.run}, not for ${run} (if they are of one build, give all its jobs one TESTPLAN_RUN)`;
  return undefined;
}

/** The cases of a report of this build that count, each for the tests of the platform where it ran. */
export function countedCases(entry: ReportOfRound, { rounds }: Ledger, index: TestIndex): ReadCase[] {
  const { report, round, note, failuresOnly, editedSince } = entry;
  const edited = new Set(editedSince?.map(index.testIndex));
  const cases = readCases(report, index).filter(({ outcome }) => !failuresOnly || outcome === 'fail');
  for (const found of cases)
    if (found.outcome !== 'fail' && found.tests.some((test) => edited.has(test))) found.outcome = 'skipped';

  const { tests } = index.spec;
  const here = note ? undefined : rounds[round - 1]?.runsOn;
  // If a step of the user's ran the tests, a report with other platforms' tests alone may come from another job.
  const ranHere =
    entry.hash === undefined || cases.some((found) => found.tests.some((test) => !isForeign(tests[test], here)));
  for (const found of cases) {
    if (found.isBound) continue;
    const stated = index.platformOf(found, found.report);
    const isDisputed = entry.hash === undefined && differs(stated, here);
    const platform = stated ?? (ranHere ? here : undefined);
    keepTests(found, isDisputed ? undefined : platform, (test) => {
      if (isDisputed) return tests[test].platform === undefined;
      return platform === undefined ? tests[test].check === undefined : !isForeign(tests[test], platform);
    });
  }
  return cases;
}

/** The cases of an earlier build. They prove nothing, so a case of unknown platform may speak for every platform. */
export function earlierCases(report: Report, index: TestIndex): ReadCase[] {
  const cases = readCases(report, index);
  for (const found of cases) {
    if (found.isBound) continue;
    const platform = found.platform ?? index.platformOf(found, found.report);
    keepTests(found, platform, (test) => !isForeign(index.spec.tests[test], platform));
  }
  return cases;
}

function keepTests(found: ReadCase, platform: string | undefined, counts: (test: number) => boolean): void {
  if (found.tests.every(counts)) return;
  found.otherTests = found.tests.filter((test) => !counts(test));
  found.tests = found.tests.filter(counts);
  found.platform = platform;
}
