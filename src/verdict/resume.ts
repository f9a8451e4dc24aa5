// The rule of resuming. A sitting is one process that works on a run. A later sitting keeps the passes of the earlier ones
// only on evidence that it tests the same product, and only for tests that nobody has edited since.
//
// `compareSittings` asks for that evidence. `carryOver` then turns the earlier sittings into plain results, in which a pass
// that no longer counts is a skip. So the other rules need not know why a test is open again.
import { keyOf, type KnownCase } from '../junit/known-case.js';
import type { MergedCase } from '../junit/merge.js';
import { readCases, testsNamed } from '../junit/read-cases.js';
import type { Case } from '../junit/report.js';
import { describeSource, hashesOf, isSameHash, patternsIn, sourceIn } from './changes.js';
import type { Checkout, Ledger, ReportOfRound, Resumed, Round, Subject } from './journal.js';
import type { Project } from './project.js';

/** Why the passes of the earlier sittings do not count. */
export type OtherProduct = { kind: 'command' | 'checkout' | 'unreadable' } | { kind: 'edits'; files: string[] };

/** What a resumed run takes on trust, because its user has nothing better. */
export type Assumption =
  /** An older release wrote the record, and named no command. */
  'oldRecord' | 'noCheckout';

export type Comparison =
  | { isSame: false; difference: OtherProduct }
  | { isSame: true; assumption?: Assumption; resumed: Pick<Resumed, 'editedTests' | 'editedCases' | 'subject'> };

/** `now` is what this sitting tests. Commit, label and spec are already known to be those of the record. */
export function compareSittings(stored: Ledger, now: Subject, project: Project): Comparison {
  const { subject: before, build } = stored.began;
  if (!before) {
    const resumed = { editedTests: editedSinceOldRecord(stored, project), editedCases: [], subject: now };
    return { isSame: true, assumption: 'oldRecord', resumed };
  }
  if (before.command !== now.command) return { isSame: false, difference: { kind: 'command' } };
  const { editedTests, editedCases, ownFiles, ownerless } = editsOfTests(stored, project);
  const same = (subject: Subject, assumption?: Assumption): Comparison => ({
    isSame: true,
    assumption,
    resumed: { editedTests, editedCases, subject },
  });
  if (ownerless.length > 0)
    return { isSame: false, difference: { kind: 'edits', files: ownerless.map(describeSource) } };
  if (build.product !== undefined) return same(now);

  const [then, here] = [before.checkout, now.checkout];
  if (then === 'unreadable' || here === 'unreadable') return { isSame: false, difference: { kind: 'unreadable' } };
  if (!then && !here) return same(now, 'noCheckout');
  if (!then || !here || then.commit !== here.commit) return { isSame: false, difference: { kind: 'checkout' } };

  const outputs = new Set([...then.outputs, ...(stored.left?.written ?? [])]);
  const files = [
    ...differing(then.edits, here.edits),
    ...differing(then.untracked, here.untracked).filter((file) => !outputs.has(file)),
  ].filter((file) => !ownFiles.has(file));
  if (files.length > 0) return { isSame: false, difference: { kind: 'edits', files } };
  return same({ ...now, checkout: { ...here, outputs: [...outputs] } });
}

/** The files that only one of the two has, or that differ. */
export function differing(before: Checkout['edits'], now: Checkout['edits']): string[] {
  return Object.keys({ ...before, ...now }).filter((file) => before[file] !== now[file]);
}

interface EditsOfTests extends Pick<Resumed, 'editedTests' | 'editedCases'> {
  /** The files of the edited tests and cases, as far as they are no part of the product. */
  ownFiles: ReadonlySet<string>;
  /** Edited sources of which nobody knows any longer whose they were, such as a `conftest.py` that was deleted. */
  ownerless: string[];
}

/** A file with tests may hold the product too, as a module with a doctest does. So its name must tell, or the spec. */
const isTestCode = (source: string): boolean =>
  patternsIn(source) !== undefined || /test|spec|e2e|\.feature$|IT\.\w+$/i.test(source);

function editsOfTests({ began, left, reports }: Ledger, project: Project): EditsOfTests {
  const { spec, history, sources } = project;
  const before = hashesOf((left?.sources ?? []).concat(began.sources ?? []));
  const edited = new Map<string, boolean>();
  function isEdited(source: string): boolean {
    if (!edited.has(source)) {
      // In a first build that was killed, nobody has hashed the files that only the reports name.
      const hash = before.get(source);
      edited.set(
        source,
        hash ? !isSameHash(hash, sources.hashOf(source)) : sources.isWrittenSince(source, began.at ?? 0),
      );
    }
    return edited.get(source)!;
  }
  // Each source must be asked about, so that `edited` holds all that have an owner.
  const hasEdit = (some: readonly string[]): boolean => some.filter(isEdited).length > 0;

  const isAllEdited = hasEdit(sources.shared);
  const tests = new Set([...spec.tests.keys()].filter((test) => hasEdit(sources.ofTest(test)) || isAllEdited));
  const isAnyEdited = tests.size > 0;
  const cases = new Set<string>();
  const known: KnownCase[] = [...history.cases.all, ...reports.flatMap(({ report }) => readCases(report, project))];
  for (const found of known) {
    const own = [...(found.standIn ? [] : sources.ofCase(found)), ...(found.fingerprints ?? []).map(sourceIn)];
    // Nobody knows where such a case is defined, so it may share the edited file of another test.
    const isHomeless = own.length === 0 && found.tests.length === 0;
    if (!hasEdit(own) && !isAllEdited && !(isHomeless && isAnyEdited)) continue;
    cases.add(keyOf(found));
    for (const test of found.tests) tests.add(test);
  }
  const ownerless = [...before.keys()].filter((source) => !edited.has(source)).filter(isEdited);
  const editedSources = [...edited.keys()].filter(isEdited);
  return {
    editedTests: [...tests].map((test) => spec.tests[test].id),
    editedCases: [...cases],
    ownFiles: new Set(editedSources.filter(isTestCode).flatMap((source) => [source, ...sources.filesIn(source)])),
    ownerless,
  };
}

function editedSinceOldRecord({ began }: Ledger, { spec, history, sources }: Project): string[] {
  const now = spec.tests.flatMap(({ id }, test) => {
    const { hash } = sources.hashByTest(test, history.cases.of[test] ?? []);
    return hash === undefined ? [] : [[id, hash]];
  });
  return differing(began.fingerprints ?? {}, Object.fromEntries(now));
}

/**
 * The ledger with which a later sitting begins. Failures stay. So do passes, but for those of a test that was edited since,
 * and those of a round that went wrong outside its tests: that round's problem is forgotten only because its tests run
 * again. Blocked tests run again too.
 */
export function carryOver(ledger: Ledger, event: Resumed | { fingerprints: Record<string, string> }): Ledger {
  const { editedTests, editedCases, ...sitting } =
    'editedTests' in event
      ? event
      : { ...event, editedTests: differing(ledger.began.fingerprints ?? {}, event.fingerprints), editedCases: [] };
  const spoilt = new Set([
    ...ledger.problems.filter(({ problem }) => problem.kind !== 'cancelled').map(({ round }) => round),
    ...ledger.reports
      .filter(({ report }) => report.isSpoilt || report.suiteErrors.length > 0)
      .map(({ round }) => round),
  ]);
  const ofRounds = ledger.reports.filter(({ round }) => round > 0);
  const blocked = ofRounds.map(({ report }) => ({ ...report, cases: report.cases.filter((one) => one.blocked) }));
  // All copies of a case go together: a retry plugin may write a pass for the first try of a test that was blocked.
  const retaken = new Set([...editedCases, ...blocked.flatMap(({ cases }) => cases.map(keyOf))]);
  // Under a label nobody compares the checkouts, so there may be new test files.
  const hasEdits = editedTests.length + editedCases.length > 0 || ledger.began.build.product !== undefined;
  const unfinished = new Set([
    ...spoilt,
    ...ofRounds.filter((_, at) => hasEdits || blocked[at].cases.length > 0).map(({ round }) => round),
  ]);

  function carried(entry: ReportOfRound): ReportOfRound {
    const marked = { ...entry, editedSince: editedTests.concat(entry.editedSince ?? []), isFromEarlierSitting: true };
    if (entry.round === 0) return marked;
    const runsAgain = (one: Case): boolean =>
      one.outcome === 'fail' ? one.blocked === true : spoilt.has(entry.round) || retaken.has(keyOf(one));
    // A case that is to run again stays as a skip, so that the rest of its test cannot pass for the whole.
    const cases = entry.report.cases.map((one): Case =>
      runsAgain(one) ? { ...one, outcome: 'skipped', blocked: undefined, message: undefined } : one,
    );
    return { ...marked, report: { ...entry.report, cases, suiteErrors: [] } };
  }
  const withoutResult = ledger.results.filter(({ result }) => result === 'blocked' || result === 'skipped');
  const retakenIds = new Set(editedTests.concat(withoutResult.map(({ id }) => id)));
  return {
    ...ledger,
    began: { ...ledger.began, ...sitting },
    left: undefined,
    rounds: ledger.rounds.map((round, at) => ({
      ...round,
      isFromEarlierSitting: true,
      ending: unfinished.has(at + 1) ? 'cut short' : (round.ending ?? 'cut short'),
    })),
    reports: ledger.reports.map(carried),
    results: ledger.results.filter(({ id, result }) => result === 'fail' || !retakenIds.has(id)),
    retakenIds: ledger.retakenIds.concat([...retakenIds]),
    retakenCases: ledger.retakenCases.concat(blocked),
    problems: ledger.problems.filter(({ round }) => round === 0),
    warnings: [],
    notes: [],
  };
}

// What the other rules may ask about the earlier sittings.

/** Whether this sitting played the round with this number, counted from 1. Round 0 holds what was there at the start. */
export const isOfThisSitting = ({ rounds }: Ledger, round: number): boolean => !rounds[round - 1]?.isFromEarlierSitting;

/** The rounds that count towards a job's limit: those for its platform, in this sitting. */
export const roundsOfSitting = ({ rounds }: Ledger, platform: string | undefined): Round[] =>
  rounds.filter((round) => round.platform === platform && !round.isFromEarlierSitting);

/** How far the earlier sittings got with the cases that no report had named, and with those outside the spec. */
export function restOfEarlierSittings({ rounds }: Ledger): 'notAsked' | 'unfinished' | 'done' {
  const asked = rounds.filter(({ by, isFromEarlierSitting }) => isFromEarlierSitting && by === 'exclusion');
  if (asked.length === 0) return 'notAsked';
  return asked.some(({ ending }) => ending === 'clean') ? 'done' : 'unfinished';
}

/** Whether a test must run because resuming took its result back. A run that defers nothing still owes every test. */
export function createRetakenCheck(ledger: Ledger, project: Project, defers: boolean): (test: number) => boolean {
  if (!defers && !isOfThisSitting(ledger, 1)) return () => true;
  const retaken = new Set([
    ...testsNamed(project, ledger.retakenIds),
    ...ledger.retakenCases.flatMap(({ path, cases }) => cases.flatMap((one) => project.match(one, path))),
  ]);
  return (test) => retaken.has(test);
}

/**
 * The cases of a test that this sitting has run whole, without the names that only earlier sittings had, such as
 * `test_port[41233]` for a random port. But if no edit and no new name explains why a case is gone, it is the environment
 * that has dropped the case, and its old name stays. `isEarlier` tells of a position in `ranIn` and `skippedIn`.
 */
export function withoutOutdatedNames(
  cases: readonly MergedCase[],
  isChanged: boolean | undefined,
  isEarlier: (source: number) => boolean,
): readonly MergedCase[] {
  const sourcesOf = ({ ranIn, skippedIn }: MergedCase): number[] => ranIn.concat(skippedIn);
  if (!isChanged && cases.every((one) => sourcesOf(one).some(isEarlier))) return cases;
  return cases.filter((one) => one.outcome === 'fail' || !sourcesOf(one).every(isEarlier));
}
