// The rule of wholeness: a failure always fails the build, and a pass proves something only if the whole test really
// passed. A test that falls short of that has a gap, which says why.
import { fullName, homeOf, keyOf, type KnownCase } from '../junit/known-case.js';
import type { MergedCase } from '../junit/merge.js';
import type { Caveat } from '../junit/report.js';
import type { Ending } from './journal.js';

/** Why a test has no result, or why its result proves nothing. `summary/gaps.ts` says what each kind means. */
export type Gap =
  | { kind: 'blocked'; message?: string }
  | { kind: Caveat | 'skipped' | 'skippedUnasked' | 'caseMissing' | 'caseGone'; case: string }
  | { kind: 'otherPlatform'; report: string; platform?: string }
  | { kind: 'notAsked' | 'notGiven' | 'notReported' | 'leftToClosingJob' | 'excusedElsewhere' }
  | { kind: 'cutShort' | 'mayBeFiltered' | 'changed' | 'doubtedElsewhere' };

/** A result without a gap proves itself. An excused test has no result, and the build does not need one. */
export interface Finding {
  readonly result?: 'pass' | 'fail' | 'flaky';
  readonly gap?: Gap;
  readonly excused?: boolean;
}

/** What the rule must know of a report. */
export interface ReportFacts {
  /** The round that the report answers, or 0. */
  readonly round: number;
  readonly ending?: Ending;
  /** The job was resumed after that round. */
  readonly isSettled?: boolean;
  /** Set if our plugin saw all that the runner collected: the classes and files of which the report has a case. */
  readonly collected?: ReadonlySet<string | undefined>;
}

/** What another job's results file says of a test: see `JobNote`. */
export type Remark = 'excused' | 'lost' | 'whole' | 'inconclusive';

/** The round that asked for a test. */
export interface Asking {
  readonly byInclusion: boolean;
  /** A filter of ours selected the test, and the command then ended without any failure. So nothing was left out by accident. */
  readonly ranCleanly: boolean;
  /** The positions of the reports that answer the round. */
  readonly answers: readonly number[];
}

/** All that a build has seen of one test. */
export interface Observed {
  readonly cases: readonly MergedCase[];
  readonly standIn?: MergedCase;
  /** A case that it stands for by name, and that ran on another platform or an unknown one. */
  readonly elsewhere?: KnownCase;
  /** Its cases in the history. */
  readonly known: readonly KnownCase[];
  /** It stands for one case by its id, for cases of fixed names, or for cases of any number of names. */
  readonly matching: 'id' | 'names' | 'openEnded';
  readonly isChanged?: boolean;
  /** By the positions in `ranIn` and `skippedIn`. */
  readonly reports: readonly ReportFacts[];
  readonly asked?: Asking;
  /** Who may have left out some of its cases: nobody, a filter of ours, or the user's own reading of our lists. */
  readonly cutBy: 'nobody' | 'ourFilter' | 'lists';
  /** Whether the build has a report at all. It may be one whose results are given by hand. */
  readonly hasReports: boolean;
  readonly isShard: boolean;
  readonly remarks: readonly Remark[];
}

const PASS: Finding = { result: 'pass' };
const FAIL: Finding = { result: 'fail' };
const NOT_GIVEN: Finding = { gap: { kind: 'notGiven' } };

/**
 * A resumed exclusion that ended cleanly has run all of the test, and the names that its cases had before are out of date.
 * But if no edit and no new name explains why a case is gone, it is the environment that has dropped the case.
 */
function upToDate(seen: Observed): Observed {
  const { cases, asked, reports } = seen;
  if (!asked?.ranCleanly || asked.byInclusion) return seen;
  if (!cases.some(({ ranIn }) => ranIn.some((at) => asked.answers.includes(at)))) return seen;
  const settledOf = ({ ranIn, skippedIn }: MergedCase): unknown[] =>
    ranIn.concat(skippedIn).map((at) => reports[at].isSettled);
  if (!seen.isChanged && cases.every((one) => settledOf(one).some(Boolean))) return seen;
  return { ...seen, cases: cases.filter((one) => one.outcome === 'fail' || !settledOf(one).every(Boolean)) };
}

export function findingOf(observed: Observed): Finding {
  const seen = upToDate(observed);
  const failed = (seen.standIn ? [...seen.cases, seen.standIn] : seen.cases).filter(
    ({ outcome }) => outcome === 'fail',
  );
  if (failed.some(({ blocked }) => !blocked)) return FAIL;
  const lack = seen.standIn?.outcome === 'pass' ? undefined : lackOf(seen);
  // A tester's "blocked" yields to a real result.
  const blocked = failed.find(({ signature }) => lack || !signature);
  if (blocked) return { result: 'fail', gap: { kind: 'blocked', message: blocked.message } };
  if (lack) return seen.remarks.includes('excused') ? { ...lack, excused: true } : lack;

  const flaky = seen.cases.find(({ outcome }) => outcome === 'flaky');
  if (flaky) return { result: 'flaky', gap: about(flaky, 'retried') };
  const doubted = seen.cases.find(({ outcome, caveat }) => outcome === 'pass' && caveat);
  if (doubted) return { result: doubted.caveat === 'retried' ? 'flaky' : 'pass', gap: about(doubted, doubted.caveat!) };
  if (seen.isChanged) return { result: 'pass', gap: { kind: 'changed' } };
  return seen.remarks.includes('inconclusive') ? { result: 'pass', gap: { kind: 'doubtedElsewhere' } } : PASS;
}

const about = (one: KnownCase, kind: Extract<Gap, { case: string }>['kind']): Gap => ({ kind, case: fullName(one) });

/** The ways in which a test may not have run whole. The first that applies gives the finding. */
function lackOf(seen: Observed): Finding | undefined {
  return noCase(seen) ?? skipOfUnknownCause(seen) ?? missingCase(seen) ?? ownSkip(seen) ?? unknownCases(seen);
}

const ranCleanly = ({ asked }: Observed): boolean => asked?.ranCleanly === true;

/** The runner did not collect a case although the test's sources are as they were, so the user's command leaves it out. */
const isOutsideCommand = (seen: Observed): boolean =>
  seen.isChanged === false && ranCleanly(seen) && seen.asked!.answers.some((at) => seen.reports[at].collected);

function noCase(seen: Observed): Finding | undefined {
  const { cases, elsewhere, known, asked } = seen;
  if (cases.length > 0) return undefined;
  if (elsewhere && (asked || seen.cutBy === 'nobody' || elsewhere.platform === undefined))
    return { gap: { kind: 'otherPlatform', report: elsewhere.report, platform: elsewhere.platform } };
  if (seen.remarks.includes('excused')) return { gap: { kind: 'excusedElsewhere' } };
  if (!seen.hasReports && !ranCleanly(seen) && (asked || seen.cutBy === 'nobody')) return NOT_GIVEN;
  if (!asked)
    return { gap: { kind: seen.cutBy === 'nobody' || seen.remarks.includes('lost') ? 'notReported' : 'notAsked' } };
  if (known.length > 0 && isOutsideCommand(seen) && !known.some((one) => isDeleted(one, seen)))
    return { gap: about(known[0], 'userFilter'), excused: true };
  // Under new names, the cases of a family run in the first shard. Only the closing job sees both shards.
  if (seen.isShard && asked.byInclusion && seen.matching === 'openEnded' && ranCleanly(seen))
    return { gap: { kind: 'leftToClosingJob' }, excused: true };
  return { gap: { kind: 'notReported' } };
}

/** Several runners report what a filter left out as skipped. So only the answer to our asking can show a test's own skip. */
function skipOfUnknownCause({ cases, asked }: Observed): Finding | undefined {
  // No filter makes a case a todo or an expected failure.
  const isOwn = ({ caveat, skippedIn }: MergedCase): boolean =>
    caveat === 'todo' || caveat === 'expectedFailure' || skippedIn.some((at) => asked?.answers.includes(at));
  const skip = cases.find((one) => one.outcome === 'skipped' && !isOwn(one));
  return skip && { gap: about(skip, 'skippedUnasked') };
}

function ownSkip({ cases }: Observed): Finding | undefined {
  const skip = cases.find(({ outcome }) => outcome === 'skipped');
  return skip && { gap: about(skip, skip.caveat ?? 'skipped'), excused: true };
}

/** The runner collected the case's class or file, and the case was not in it. */
const isDeleted = (known: KnownCase, { asked, reports }: Observed): boolean =>
  homeOf(known) !== undefined &&
  asked !== undefined &&
  asked.answers.some((at) => reports[at].collected?.has(homeOf(known)));

function missingCase(seen: Observed): Finding | undefined {
  const { cases, known, asked, cutBy, remarks } = seen;
  // The one case that an id names has moved to another class, unless a filter left it out and this is a namesake.
  if (seen.matching === 'id' && known.length === 1 && cutBy === 'nobody') return undefined;
  const absent = remarks.includes('whole') ? [] : missingFrom(cases, known);
  const uncollected = absent.filter((one) => !isDeleted(one, seen));
  if (uncollected.length > 0 && isOutsideCommand(seen))
    return { gap: about(uncollected[0], 'userFilter'), excused: true };
  // If the sources are as they were and no new case took a case's place, it is the environment that has dropped it.
  const isDropped = seen.isChanged === false && cases.length < known.length;
  const missing = isDropped ? absent : uncollected;
  if (missing.length === 0) return undefined;
  const wasDue = asked !== undefined || cutBy === 'nobody';
  const isGone =
    ranCleanly(seen) ||
    uncollected.length === 0 ||
    remarks.includes('lost') ||
    // The last build was red for these cases already. They are waited for, but no longer fail the build.
    (wasDue && missing.every(({ missed }) => missed));
  return isGone ? { gap: about(missing[0], 'caseGone'), excused: true } : { gap: about(missing[0], 'caseMissing') };
}

/** A family may have cases of which no report has told us yet. */
function unknownCases({ cases, known, matching, reports, asked, cutBy }: Observed): Finding | undefined {
  if (matching !== 'openEnded') return undefined;
  if (cases.some(({ ranIn }) => ranIn.every((at) => reports[at].ending === 'cut short')))
    return { gap: { kind: 'cutShort' } };
  const isByChance = cutBy === 'lists' && !asked && known.length === 0;
  if (isByChance && cases.some(({ ranIn }) => ranIn.every((at) => reports[at].round > 0)))
    return { gap: { kind: 'mayBeFiltered' } };
  return undefined;
}

/** Reporters differ in whether they give a class and a file, so one that is empty on either side is no difference. */
export function missingFrom(found: readonly KnownCase[], known: readonly KnownCase[]): KnownCase[] {
  const agree = (a: string, b: string): boolean => a === b || a === '' || b === '';
  const isTwin = (a: KnownCase, b: KnownCase): boolean =>
    a.name === b.name && agree(a.classname, b.classname) && agree(a.file, b.file);
  // Stryker disable next-line ConditionalExpression,EqualityOperator: this is only a quicker way to the same answer.
  if (known.length <= 1) return known.filter((wanted) => !found.some((one) => isTwin(one, wanted)));
  const spare = new Map(found.map((one) => [keyOf(one), one]));
  const distinct = [...new Map(known.map((one) => [keyOf(one), one])).values()];
  const unmatched = distinct.filter((one) => !spare.delete(keyOf(one)));
  const byName = new Map<string, Set<KnownCase>>();
  for (const one of spare.values()) byName.set(one.name, (byName.get(one.name) ?? new Set<KnownCase>()).add(one));
  // Each case that was found stands for one known case at most.
  return unmatched.filter((wanted) => {
    const candidates = byName.get(wanted.name);
    return !candidates?.delete([...candidates].find((one) => isTwin(one, wanted))!);
  });
}
