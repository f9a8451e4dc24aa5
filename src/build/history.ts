// `history.xml` is what a build hands to the next: each case's name, outcome and time, each test's fingerprint, and the
// results that clashed with the spec. It chooses what runs, and never proves anything.
import { InputError } from '../input/problem.js';
import { homeOf, identityOf, isUnlisted, type KnownCase, PROPERTY, standIn } from '../junit/known-case.js';
import { byTest, type CasesByTest, mergeCases } from '../junit/merge.js';
import { findNamesakes } from '../junit/namesakes.js';
import { jsonProperty, propertyOf, type TestIndex } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import { writeJunit } from '../junit/write.js';
import { infer } from '../plan/inference.js';
import { testsWhere } from '../plan/plan-input.js';
import type { Contradiction, Result } from '../plan/plan.js';
import type { Pieces } from '../render/text/pieces.js';
import { isForeign } from '../spec/spec.js';
import { type Assessment, type Build, buildsInferred } from './build.js';
import type { Evidence } from './evidence.js';
import { ownsUnlisted } from './job.js';
import { earlierCases } from './origin.js';
import { byId, type Fingerprinter, type Project, testsNamed } from './project.js';
import { casesOfBuild, ranUnlisted } from './results-file.js';
import { isAboutTests, type Verdict } from './verdict.js';

export const HISTORY_VERSION = '1';

/** A case outside the spec that no report has held in so many builds in a row is forgotten. */
const UNLISTED_PATIENCE = 3;

export interface History {
  readonly cases: CasesByTest;
  /** By id: the fingerprints with which the test last passed, one from each history that was given. */
  readonly fingerprints: ReadonlyMap<string, readonly string[]>;
  /** The ids of each set of results that clashed with the spec. */
  readonly clashes: readonly (readonly string[])[];
}

export function readHistory(reports: readonly Report[], index: TestIndex): History {
  const { spec } = index;
  const merged = mergeCases(
    reports.map((report) => ({ cases: earlierCases(report, index) })),
    spec.tests.length,
  );
  // A test that moved to another class can leave both in our own history. It runs, and that clears the history.
  const namesakes = findNamesakes(spec, merged);
  const isOurs = reports.every((report) => propertyOf(report, PROPERTY.history) !== undefined);
  if (namesakes.size > 0 && !isOurs) throw new InputError([...namesakes.values()]);
  const isClear = ({ tests }: KnownCase): boolean => !tests.some((test) => namesakes.has(test));
  const cases = namesakes.size > 0 ? byTest(merged.all.filter(isClear), spec.tests.length) : merged;

  const fingerprints = new Map<string, string[]>();
  for (const report of reports) {
    for (const [id, value] of Object.entries(jsonProperty(report, PROPERTY.fingerprints) ?? {}))
      fingerprints.set(id, [...(fingerprints.get(id) ?? []), `${value}`]);
  }
  const clashes = reports
    .flatMap((report) => jsonProperty(report, PROPERTY.clashes) as string[][])
    .filter(Array.isArray);
  return { cases, fingerprints, clashes };
}

/** By test: the result that this build inferred for it. */
type Inferred = readonly (Result | undefined)[];

/** The cases of the next build's history. */
function nextCases(build: Build, assessment: Assessment, verdict: Verdict | undefined): KnownCase[] {
  const { project, ledger } = build;
  const { spec, history } = project;
  const { evidence, solved } = assessment;
  const inferred = new Array<Result | undefined>(spec.tests.length).fill(undefined);
  for (const { test, skip } of solved.inference.inferred) inferred[test] = skip.result;
  const notedAsInferred = (found: KnownCase): KnownCase => {
    const tests = found.tests.filter((test) => inferred[test]);
    if (tests.length === 0) return found;
    const result = tests.some((test) => inferred[test] === 'pass') ? 'pass' : 'fail';
    const builds = 1 + tests.reduce((most, test) => Math.max(most, buildsInferred(history.cases.of[test])), 0);
    const seconds = found.outcome !== 'skipped' || found.inferred ? found.seconds : undefined;
    return { ...found, outcome: 'skipped', blocked: undefined, seconds, inferred: { result, builds } };
  };
  const carry = carrier(build, assessment, verdict, inferred);
  const kept = new Map<string, KnownCase>();
  for (const old of history.cases.all) {
    const carried = carry(old);
    if (carried) kept.set(identityOf(old), notedAsInferred(carried));
  }

  const wasFiltered = ledger.rounds.length > 0 || ledger.reports.some(({ note }) => note);
  const isSkippedForReal = (test: number): boolean =>
    evidence.findings[test].excused || (!wasFiltered && !inferred[test]);
  const nextOf = (found: KnownCase, old: KnownCase | undefined): KnownCase => {
    if (!found.blocked && found.outcome !== 'skipped') return found;
    if (!found.blocked && (isUnlisted(found) || found.tests.some(isSkippedForReal))) return notedAsInferred(found);
    // A skip that may be a filter's says nothing new, and neither does a blocked case.
    if (old) return { ...old, file: found.file, missed: undefined };
    return notedAsInferred({ ...found, outcome: 'skipped', blocked: undefined, caveat: undefined });
  };
  for (const found of casesOfBuild(evidence)) {
    if (found.standIn && found.tests.length === 0) continue;
    const key = identityOf(found);
    // Reporters differ in whether they give a file, and one case must not stay under both keys.
    const bare = found.file && identityOf({ ...found, file: '' });
    const next = nextOf(found, kept.get(key) ?? kept.get(bare));
    kept.delete(bare);
    kept.set(key, next.signature ? { ...next, signature: undefined } : next);
  }

  const cases = [...kept.values()];
  const { of } = byTest(cases, spec.tests.length);
  const unnamed = solved.inference.inferred.filter(({ test }) => !of[test]);
  return cases.concat(unnamed.map(({ test, skip }) => notedAsInferred(standIn(skip.id, test, 'skipped'))));
}

/**
 * Says what becomes of an earlier case if this build has no copy of it. A case that was due and did not come may have
 * been deleted, or the user's command may leave it out. While it is remembered its test proves nothing, so it is
 * forgotten only if the test's sources have changed, or after `refresh` builds.
 */
function carrier(
  build: Build,
  { evidence }: Assessment,
  verdict: Verdict | undefined,
  inferred: Inferred,
): (old: KnownCase) => KnownCase | undefined {
  const { project, job } = build;
  const { findings, cases } = evidence;
  const wentWell = verdict?.blockers.every(isAboutTests) ?? true;
  const isUneventful = !verdict || (wentWell && !evidence.hasFailure);
  const sawAllUnlisted = isUneventful && job.platform === undefined && (ranUnlisted(build) || !verdict);
  const missedAgain = (old: KnownCase, patience: number): KnownCase | undefined =>
    (old.missed ?? 0) + 1 >= patience ? undefined : { ...old, missed: (old.missed ?? 0) + 1 };
  const hasPassed = (test: number): boolean => findings[test].result === 'pass' || findings[test].result === 'flaky';
  const hasRun = (test: number): boolean =>
    cases.of[test]?.some(({ outcome, blocked }) => outcome !== 'skipped' && !blocked) ?? false;
  const isMissed = (test: number): boolean => {
    const kind = findings[test].gap?.kind;
    const wasDue = evidence.askedIn[test] > 0 || build.ledger.rounds.length === 0;
    const isOwn = !inferred[test] && !isForeign(project.spec.tests[test], job.platform);
    return (
      kind === 'caseGone' || (isUneventful && wasDue && isOwn && (kind === 'caseMissing' || kind === 'notReported'))
    );
  };
  return (old) => {
    if (old.standIn)
      return old.tests.length === 0 || old.tests.some((test) => hasRun(test) || findings[test].excused)
        ? undefined
        : old;
    if (isUnlisted(old)) {
      if (sawAllUnlisted) return undefined;
      return wentWell && ownsUnlisted(job) ? missedAgain(old, Math.min(job.refresh, UNLISTED_PATIENCE)) : old;
    }
    if (old.tests.some(hasPassed)) return undefined;
    if (!old.tests.some(isMissed)) return old;
    return old.tests.some((test) => project.isChanged(test) && hasRun(test))
      ? undefined
      : missedAgain(old, job.refresh);
  };
}

/** A changed test's pass proves nothing in this build, but will in the next. So if it clashes with a failure, the next must know. */
function clashesOf({ encoding, effort }: Project, { evidence, solved }: Assessment): Contradiction[] {
  const hasChanged = (test: number): boolean => evidence.findings[test].gap?.kind === 'changed';
  const { tests } = solved.input;
  if (!tests.some(({ result }) => result === 'fail') || !tests.some((_, test) => hasChanged(test)))
    return solved.plan.contradictions;
  return infer(
    encoding,
    tests.map((state, test) => (hasChanged(test) ? { ...state, result: 'pass' } : state)),
    effort,
  ).contradictions;
}

/** The parts of the spec in which a test still lacks its result. A platform's job speaks for that platform alone. */
function unfinishedParts({ project, job }: Build, { evidence, solved }: Assessment, verdict?: Verdict): Set<number> {
  const { findings } = evidence;
  const excused = new Set(verdict?.excused ?? testsWhere(findings, (finding) => finding.excused));
  const open = solved.inference.open.filter(
    (test) => !isForeign(project.spec.tests[test], job.platform) && !excused.has(test),
  );
  const blocked = testsWhere(findings, ({ gap }) => gap?.kind === 'blocked');
  return new Set(open.concat(blocked).map((test) => project.encoding.formula.parts[test]));
}

/**
 * By test. A changed test keeps its old fingerprint until it has passed in a build that finished its part of the spec,
 * since only the results of the other tests there can show that the edit has weakened it.
 *
 * What a test passed with is what was there at the start, whatever has been edited since. Only a test that had no
 * fingerprint then, or whose cases now name other files, needs a new one.
 */
async function nextFingerprints(
  { project, job }: Build,
  { findings }: Evidence,
  unfinished: ReadonlySet<number>,
  cases: readonly KnownCase[],
  fingerprint: Fingerprinter,
): Promise<(string | undefined)[]> {
  const { spec, history, fingerprints } = project;
  const homesOf = (list: readonly KnownCase[] = []): string => [...new Set(list.map(homeOf))].sort().join('\n');
  const unseen = byTest(cases, spec.tests.length).of.map((own, test) =>
    fingerprints[test] && homesOf(own) === homesOf(history.cases.of[test]) ? undefined : own,
  );
  const fresh = await fingerprint(unseen);
  return spec.tests.map((entry, test) => {
    const { result, gap } = findings[test];
    const hasPassed = result === 'pass' || result === 'flaky' || gap?.kind === 'caseGone';
    const old = history.fingerprints.get(entry.id)?.[0];
    const isNew = old === undefined && !isForeign(entry, job.platform);
    const isSettled = hasPassed && !(project.isChanged(test) && unfinished.has(project.encoding.formula.parts[test]));
    return isSettled || isNew || project.isChanged(test) === false ? (unseen[test] ? fresh : fingerprints)[test] : old;
  });
}

/** An audit has no verdict. */
export async function writeHistory(
  build: Build,
  assessment: Assessment,
  fingerprint: Fingerprinter,
  verdict?: Verdict,
): Promise<Pieces> {
  const { project } = build;
  const { spec, history } = project;
  const { evidence } = assessment;
  const cases = nextCases(build, assessment, verdict);
  const unfinished = unfinishedParts(build, assessment, verdict);
  const kept = JSON.stringify(byId(spec, await nextFingerprints(build, evidence, unfinished, cases, fingerprint)));
  // A clash is over once all its tests have results that prove something, and those no longer clash.
  const isUnsettled = (test: number): boolean =>
    !evidence.findings[test].result || evidence.findings[test].gap !== undefined;
  const lasting = history.clashes.filter((ids) => testsNamed(project, ids).some(isUnsettled));
  const clashes = new Set(
    [...clashesOf(project, assessment).map(({ tests }) => tests), ...lasting].map((ids) => JSON.stringify(ids)),
  );

  const marks: { name: string; value: string }[] = [{ name: PROPERTY.history, value: HISTORY_VERSION }];
  if (kept !== '{}') marks.push({ name: PROPERTY.fingerprints, value: kept });
  if (clashes.size > 0) marks.push({ name: PROPERTY.clashes, value: `[${[...clashes].join()}]` });
  return writeJunit({ marks, cases, errors: [], bind: false, withoutMessages: true }, spec);
}
