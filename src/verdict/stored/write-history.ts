// Writes the history for the next build. `read-history.ts` says what it is for.
import { type Fingerprint, identityOf, isUnlisted, type KnownCase, PROPERTY, standIn } from '../../junit/known-case.js';
import { byTest } from '../../junit/merge.js';
import { testsNamed } from '../../junit/read-cases.js';
import { writeJunit } from '../../junit/write.js';
import { infer } from '../../plan/inference.js';
import { testsWhere } from '../../plan/plan-input.js';
import type { Contradiction, Result } from '../../plan/plan.js';
import type { Pieces } from '../../text/pieces.js';
import { isForeign } from '../../spec/spec.js';
import { type Assessment, type Build, buildsInferred } from '../build.js';
import { isOutdated } from '../changes.js';
import { ownsUnlisted } from '../job.js';
import { isChanged, type Project } from '../project.js';
import { isAboutTests, type Verdict } from '../verdict.js';
import { hasPassed } from '../wholeness.js';
import { HISTORY_VERSION } from './read-history.js';
import { casesOfBuild, ranUnlisted } from './write-results.js';

/** A case outside the spec that no report has held in so many builds in a row is forgotten. */
const UNLISTED_PATIENCE = 3;

/** By test: the result that this build inferred for it. */
type Inferred = readonly (Result | undefined)[];

/** The cases of the next build's history. */
function nextCases(
  build: Build,
  assessment: Assessment,
  verdict: Verdict | undefined,
  fingerprintsOf: (found: KnownCase) => Fingerprint[],
): KnownCase[] {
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
    evidence.findings[test].kind === 'excused' || (!wasFiltered && !inferred[test]);
  const nextOf = (found: KnownCase, old: KnownCase | undefined): KnownCase => {
    if (!found.blocked && found.outcome !== 'skipped') return found;
    const wasBlocked = found.blocked || old?.wasBlocked || old?.blocked;
    if (!found.blocked && (isUnlisted(found) || found.tests.some(isSkippedForReal)))
      return notedAsInferred({ ...found, wasBlocked });
    // A skip that may be a filter's says nothing new, and neither does a blocked case.
    if (old) return { ...old, file: found.file, missed: undefined, wasBlocked };
    return notedAsInferred({ ...found, outcome: 'skipped', blocked: undefined, caveat: undefined, wasBlocked });
  };
  for (const found of casesOfBuild(evidence)) {
    if (found.standIn && found.tests.length === 0) continue;
    const key = identityOf(found);
    // Reporters differ in whether they give a file, and one case must not stay under both keys.
    const bare = found.file && identityOf({ ...found, file: '' });
    const old = kept.get(key) ?? kept.get(bare);
    kept.delete(bare);
    const next = nextOf(found, old);
    // A case outside the spec may join it later, and is then unchanged only if it has passed as it is.
    const isTested = found.outcome === 'pass' || found.outcome === 'flaky' || !history.isOurs;
    if (isUnlisted(found) && isTested) kept.set(key, withFingerprints(next, fingerprintsOf(found)));
    else kept.set(key, found.tests.length > 0 ? next : withFingerprints(next, old?.fingerprints ?? NONE));
  }

  const cases = [...kept.values()];
  const { of } = byTest(cases, spec.tests.length);
  const unnamed = solved.inference.inferred.filter(({ test }) => !of[test]);
  return cases
    .concat(unnamed.map(({ test, skip }) => notedAsInferred(standIn(skip.id, test, 'skipped'))))
    .map(annotator(build, assessment, verdict, fingerprintsOf));
}

const NONE: readonly never[] = [];

/** Most cases of a large build have none, and are not copied. */
const withFingerprints = (found: KnownCase, fingerprints: readonly Fingerprint[]): KnownCase =>
  fingerprints.length > 0 || found.fingerprints?.length ? { ...found, fingerprints } : found;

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
      return old.tests.length === 0 || old.tests.some((test) => hasRun(test) || findings[test].kind === 'excused')
        ? undefined
        : old;
    if (isUnlisted(old)) {
      if (sawAllUnlisted) return undefined;
      return wentWell && ownsUnlisted(job) ? missedAgain(old, Math.min(job.refresh, UNLISTED_PATIENCE)) : old;
    }
    if (old.tests.some((test) => hasPassed(findings[test]))) return undefined;
    if (!old.tests.some(isMissed)) return old;
    return old.tests.some((test) => isChanged(project, test) && hasRun(test))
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
  const excused = new Set(verdict?.excused ?? testsWhere(findings, ({ kind }) => kind === 'excused'));
  const open = solved.inference.open.filter(
    (test) => !isForeign(project.spec.tests[test], job.platform) && !excused.has(test),
  );
  const blocked = testsWhere(findings, ({ kind }) => kind === 'blocked');
  return new Set(open.concat(blocked).map((test) => project.encoding.formula.parts[test]));
}

/**
 * Gives a case of the spec its fingerprints and its starts. A changed test keeps its old fingerprints until it has passed
 * in a build that finished its part of the spec, since only the results of the other tests there can show that the edit has
 * weakened it.
 */
function annotator(
  build: Build,
  assessment: Assessment,
  verdict: Verdict | undefined,
  fingerprintsOf: (found: KnownCase) => Fingerprint[],
): (found: KnownCase) => KnownCase {
  const { project } = build;
  const { evidence, solved } = assessment;
  const unfinished = unfinishedParts(build, assessment, verdict);
  function staysChanged(test: number): boolean {
    if (!isChanged(project, test)) return false;
    const finding = evidence.findings[test];
    const isTested = hasPassed(finding) || finding.gap?.kind === 'caseGone';
    return !isTested || unfinished.has(project.encoding.formula.parts[test]);
  }
  function oldFingerprints(test: number): Fingerprint[] {
    const all = [...new Set(project.history.cases.of[test]?.flatMap(({ fingerprints = NONE }) => fingerprints))];
    // If another job was to run the test, an outdated fingerprint here would outvote that job's history for ever. Without
    // it, this history alone still says that the test has changed.
    const isElsewhere = solved.input.tests[test].unavailable === 'elsewhere' && !hasPassed(evidence.findings[test]);
    return isElsewhere ? all.filter((fingerprint) => !isOutdated(fingerprint, project.hashes)) : all;
  }
  const oldOf = new Map(
    [...evidence.findings.keys()].filter(staysChanged).map((test) => [test, oldFingerprints(test)]),
  );
  return (found) => {
    if (found.tests.length === 0) return found;
    const starts =
      evidence.starts.get(found.tests[0]) ?? (evidence.cases.of[found.tests[0]] ? undefined : found.starts);
    const changed = found.tests.filter((test) => oldOf.has(test));
    const fingerprints = changed.length > 0 ? changed.flatMap((test) => oldOf.get(test)!) : fingerprintsOf(found);
    return withFingerprints(starts === found.starts ? found : { ...found, starts }, fingerprints);
  };
}

/** An audit has no verdict. `fingerprintsOf` gives those of a case as this build has tested it. */
export function writeHistory(
  build: Build,
  assessment: Assessment,
  fingerprintsOf: (found: KnownCase) => Fingerprint[],
  verdict?: Verdict,
): Pieces {
  const { project } = build;
  const { spec, history } = project;
  const { evidence } = assessment;
  const cases = nextCases(build, assessment, verdict, fingerprintsOf);
  // A clash is over once all its tests have results that prove something, and those no longer clash.
  const isUnsettled = (test: number): boolean => evidence.findings[test].gap !== undefined;
  const lasting = history.clashes.filter((ids) => testsNamed(project, ids).some(isUnsettled));
  const clashes = new Set(
    [...clashesOf(project, assessment).map(({ tests }) => tests), ...lasting].map((ids) => JSON.stringify(ids)),
  );

  const marks: { name: string; value: string }[] = [{ name: PROPERTY.history, value: HISTORY_VERSION }];
  if (clashes.size > 0) marks.push({ name: PROPERTY.clashes, value: `[${[...clashes].join()}]` });
  const { platform } = build.job;
  const hasNewsOfOthers = spec.tests.some((one, test) => isForeign(one, platform) && evidence.cases.of[test]);
  if (platform !== undefined && !hasNewsOfOthers) marks.push({ name: PROPERTY.onlyOf, value: platform });
  return writeJunit({ marks, cases, errors: [], bind: false, withoutMessages: true }, spec);
}
