// The rule of wholeness: a failure always fails the build, and a pass proves something only on evidence that the whole,
// unchanged test really passed. `passOf` is the one place that makes a proof. A test that falls short has a gap, which
// says why.
import { fullName, homeOf, keyOf, type KnownCase } from '../junit/known-case.js';
import { fitsCase, isOpenEnded } from '../junit/match.js';
import type { MergedCase } from '../junit/merge.js';
import type { Caveat, Unlisted } from '../junit/report.js';
import type { Match } from '../spec/spec.js';
import type { Ending } from './journal.js';

/** Why a test has no result, or why its result proves nothing. `summary/gaps.ts` says what each kind means. */
export type Gap =
  | { kind: 'blocked'; message?: string }
  | { kind: Caveat | 'skipped' | 'skippedUnasked' | 'caseMissing' | 'caseGone'; case: string }
  | { kind: 'otherPlatform'; report: string; platform?: string }
  | { kind: 'unlisted'; why: string }
  | { kind: 'notAsked' | 'notGiven' | 'notReported' | 'leftToClosingJob' | 'excusedElsewhere' }
  | { kind: 'cutShort' | 'mayBeFiltered' | 'changed' | 'doubtedElsewhere' };

/** What a build has found of one test. Only the first two kinds are premises for a skip. */
export type Finding =
  | { readonly kind: 'proven' | 'failed'; readonly gap?: undefined }
  /** It passed, which counts for the verdict and proves nothing. */
  | { readonly kind: 'doubted'; readonly gap: Gap }
  /** It could not give a result, and fails the build. */
  | { readonly kind: 'blocked'; readonly gap: Gap }
  /** It has no result, and the build needs none. */
  | { readonly kind: 'excused'; readonly gap: Gap }
  /** It has no result yet. */
  | { readonly kind: 'open'; readonly gap: Gap };

export const hasPassed = ({ kind }: Finding): boolean => kind === 'proven' || kind === 'doubted';

/** The result that the JSON shows for a test. */
export function resultOf(finding: Finding): 'pass' | 'fail' | 'flaky' | undefined {
  if (hasPassed(finding)) return finding.gap?.kind === 'retried' ? 'flaky' : 'pass';
  return finding.kind === 'failed' || finding.kind === 'blocked' ? 'fail' : undefined;
}

/** What the rule must know of a report. */
export interface ReportFacts {
  /** The round that the report answers, or 0. */
  readonly round: number;
  readonly ending?: Ending;
  /** Set if the runner's listing is complete: the classes and files of which the report has a case. */
  readonly collected?: ReadonlySet<string | undefined>;
  /**
   * For a report of a runner: gives the unlisted part of the suite that may hold a case of a pattern, if there is one.
   * A report that no runner of ours has seen is `believed`, since its user has nothing better.
   */
  readonly listing: 'believed' | ((pattern: Match) => Unlisted | undefined);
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
  /** Its `match`. Without any, it stands for one case by its id. */
  readonly patterns: readonly Match[];
  /** Undefined if the planner plans without fingerprints for this test. */
  readonly isChanged: boolean | undefined;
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

const PROVEN: Finding = { kind: 'proven' };
const FAILED: Finding = { kind: 'failed' };
const open = (gap: Gap): Finding => ({ kind: 'open', gap });
const excused = (gap: Gap): Finding => ({ kind: 'excused', gap });
const NOT_GIVEN = open({ kind: 'notGiven' });

export function findingOf(seen: Observed): Finding {
  const failed = (seen.standIn ? [...seen.cases, seen.standIn] : seen.cases).filter(
    ({ outcome }) => outcome === 'fail',
  );
  if (failed.some(({ blocked }) => !blocked)) return FAILED;
  const hasPassedAsOne = seen.standIn?.outcome === 'pass';
  const lack = hasPassedAsOne ? undefined : lackOf(seen);
  // A tester's "blocked" yields to a real result.
  const blocked = failed.find(({ signature }) => lack || !signature);
  if (blocked) return { kind: 'blocked', gap: { kind: 'blocked', message: blocked.message } };
  if (lack) return seen.remarks.includes('excused') ? excused(lack.gap!) : lack;
  return passOf({
    passedPlainly: passedPlainly(seen),
    isUnchanged: seen.isChanged ? { kind: 'changed' } : 'shown',
    ranWhole: hasPassedAsOne ? 'shown' : ranWhole(seen),
    isTrustedByItsJob: seen.remarks.includes('inconclusive') ? { kind: 'doubtedElsewhere' } : 'shown',
  });
}

/** The evidence for a claim, or what is missing. */
type Support = 'shown' | Gap;

/** A pass is a proof only if each of these claims is shown. To add a reason for doubt, add a claim. */
interface Claims {
  passedPlainly: Support;
  isUnchanged: Support;
  ranWhole: Support;
  isTrustedByItsJob: Support;
}

function passOf(claims: Claims): Finding {
  const gap = (Object.values(claims) as Support[]).find((support) => support !== 'shown');
  return gap === undefined ? PROVEN : { kind: 'doubted', gap };
}

const about = (one: KnownCase, kind: Extract<Gap, { case: string }>['kind']): Gap => ({ kind, case: fullName(one) });

function passedPlainly({ cases, standIn }: Observed): Support {
  const all = standIn ? [...cases, standIn] : cases;
  const flaky = all.find(({ outcome }) => outcome === 'flaky');
  if (flaky) return about(flaky, 'retried');
  const doubted = all.find(({ outcome, caveat }) => outcome === 'pass' && caveat);
  return doubted ? about(doubted, doubted.caveat!) : 'shown';
}

/**
 * A pattern that names one case needs only that case's run. Any other pattern may have cases where the runner did not
 * look: under `pytest --ignore=test_slow.py`, that file may hold more of `test_roof_*`.
 */
function ranWhole({ cases, patterns, reports }: Observed): Support {
  const namesOneCase = (pattern: Match): boolean =>
    !isOpenEnded({ match: [pattern] }) && cases.filter((found) => fitsCase(pattern, found)).length === 1;
  const families = patterns.filter((pattern) => !namesOneCase(pattern));
  if (families.length === 0) return 'shown';
  const unlistedIn = new Map<number, Unlisted | undefined>();
  for (const source of new Set(cases.flatMap(({ ranIn }) => ranIn))) {
    const { listing } = reports[source];
    unlistedIn.set(source, listing === 'believed' ? undefined : families.map(listing).find(Boolean));
  }
  const doubted = cases.find(({ ranIn }) => ranIn.every((source) => unlistedIn.get(source)));
  return doubted ? { kind: 'unlisted', why: unlistedIn.get(doubted.ranIn[0])!.why } : 'shown';
}

/** The ways in which a test may lack a result. The first that applies gives the finding. */
function lackOf(seen: Observed): Finding | undefined {
  return (
    skippedAsOne(seen) ??
    noCase(seen) ??
    skipOfUnknownCause(seen) ??
    missingCase(seen) ??
    ownSkip(seen) ??
    unknownCases(seen)
  );
}

/** Under runner `each`, the test's own report said that it skipped itself. */
function skippedAsOne({ standIn, cases, reports }: Observed): Finding | undefined {
  const wasAsked = cases.length === 0 && standIn?.skippedIn.some((source) => reports[source].round > 0);
  return wasAsked ? excused(about(standIn!, 'skipped')) : undefined;
}

const ranCleanly = ({ asked }: Observed): boolean => asked?.ranCleanly === true;

/** The runner did not collect a case although the test's sources are as they were, so the user's command leaves it out. */
const isOutsideCommand = (seen: Observed): boolean =>
  seen.isChanged === false && ranCleanly(seen) && seen.asked!.answers.some((at) => seen.reports[at].collected);

function noCase(seen: Observed): Finding | undefined {
  const { cases, elsewhere, known, asked } = seen;
  if (cases.length > 0) return undefined;
  if (elsewhere && (asked || seen.cutBy === 'nobody' || elsewhere.platform === undefined))
    return open({ kind: 'otherPlatform', report: elsewhere.report, platform: elsewhere.platform });
  if (seen.remarks.includes('excused')) return excused({ kind: 'excusedElsewhere' });
  if (!seen.hasReports && !ranCleanly(seen) && (asked || seen.cutBy === 'nobody')) return NOT_GIVEN;
  if (!asked)
    return open({ kind: seen.cutBy === 'nobody' || seen.remarks.includes('lost') ? 'notReported' : 'notAsked' });
  if (known.length > 0 && isOutsideCommand(seen) && !known.some((one) => isDeleted(one, seen)))
    return excused(about(known[0], 'userFilter'));
  // Under new names, the cases of a family run in the first shard. Only the closing job sees both shards.
  if (seen.isShard && asked.byInclusion && isOpenEnded({ match: seen.patterns }) && ranCleanly(seen))
    return excused({ kind: 'leftToClosingJob' });
  return open({ kind: 'notReported' });
}

/** Several runners report what a filter left out as skipped. So only the answer to our asking can show a test's own skip. */
function skipOfUnknownCause({ cases, asked }: Observed): Finding | undefined {
  // No filter makes a case a todo or an expected failure.
  const isOwn = ({ caveat, skippedIn }: MergedCase): boolean =>
    caveat === 'todo' || caveat === 'expectedFailure' || skippedIn.some((at) => asked?.answers.includes(at));
  const skip = cases.find((one) => one.outcome === 'skipped' && !isOwn(one));
  return skip && open(about(skip, 'skippedUnasked'));
}

function ownSkip({ cases }: Observed): Finding | undefined {
  const skip = cases.find(({ outcome }) => outcome === 'skipped');
  return skip && excused(about(skip, skip.caveat ?? 'skipped'));
}

/** The runner listed the case's class or file, and the case was not in it. */
function isDeleted(known: KnownCase, { asked, reports }: Observed): boolean {
  const { classname, name } = known;
  const hasListed = ({ collected, listing }: ReportFacts): boolean =>
    collected?.has(homeOf(known)) === true && (listing === 'believed' || !listing({ classname, name }));
  return homeOf(known) !== undefined && asked !== undefined && asked.answers.some((at) => hasListed(reports[at]));
}

function missingCase(seen: Observed): Finding | undefined {
  const { cases, known, asked, cutBy, remarks } = seen;
  // The one case that an id names has moved to another class, unless a filter left it out and this is a namesake.
  if (seen.patterns.length === 0 && known.length === 1 && cutBy === 'nobody') return undefined;
  const absent = remarks.includes('whole') ? [] : missingFrom(cases, known);
  const uncollected = absent.filter((one) => !isDeleted(one, seen));
  if (uncollected.length > 0 && isOutsideCommand(seen)) return excused(about(uncollected[0], 'userFilter'));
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
  return isGone ? excused(about(missing[0], 'caseGone')) : open(about(missing[0], 'caseMissing'));
}

/** A family may have cases of which no report has told us yet. */
function unknownCases({ cases, known, elsewhere, patterns, reports, asked, cutBy }: Observed): Finding | undefined {
  if (!isOpenEnded({ match: patterns })) return undefined;
  if (cases.some(({ ranIn }) => ranIn.every((at) => reports[at].ending === 'cut short')))
    return open({ kind: 'cutShort' });
  // Our filter may also leave out cases that only the report of another platform has named.
  const mayBeCut = cutBy === 'lists' ? known.length === 0 : cutBy === 'ourFilter' && elsewhere !== undefined;
  const isByChance = mayBeCut && !asked;
  if (isByChance && cases.some(({ ranIn }) => ranIn.every((at) => reports[at].round > 0)))
    return open({ kind: 'mayBeFiltered' });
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
