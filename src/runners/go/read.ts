// What gotestsum's report does not say: which passes stand for less than the whole test.
import { join } from 'node:path';
import { type Case, type CaseName, type Caveat, hasFailure, type Report } from '../../junit/report.js';
import { flagValue } from '../command-words.js';
import type { Selection } from '../runner.js';
import type { CallReading, StartContext } from '../shim/program.js';
import { nameKey, recall, type Start, stoppedBy, withCaveats } from '../starts.js';
import { goFlag, goWords, isSwitchedOn } from './flags.js';
import { byPackage, choosesSubtestsOf, parentsOf } from './patterns.js';
import { type DeclaredTests, testReader } from './sources.js';

/**
 * gotestsum lists every try of a test. Under --rerun-fails a failure beside a pass was retried. Otherwise the tries come
 * from -count, and the failure stands.
 */
function withOneOutcome(report: Report, { command, isExact }: StartContext): Report {
  const keysOf = (outcome: Case['outcome']): Set<string> =>
    new Set(report.cases.filter((found) => found.outcome === outcome).map(nameKey));
  const [passed, failed] = [keysOf('pass'), keysOf('fail')];
  const reruns = command?.words.some((word) => /^--rerun-fails(=(?!0$).*)?$/.test(word));
  const cases = report.cases.flatMap((found): Case[] => {
    if (!passed.has(nameKey(found)) || !failed.has(nameKey(found))) return [found];
    if (found.outcome === 'fail') return reruns ? [] : [found];
    if (reruns) return [{ ...found, outcome: 'flaky', caveat: 'retried' }];
    return isExact ? [] : [{ ...found, caveat: 'retried' }];
  });
  return { ...report, cases };
}

interface PackageSeen {
  caveatOf(found: Case): Caveat | undefined;
  cut: CaseName[];
  isWhole: boolean;
}

/**
 * `flags` are the user's own, if they are known. `skip` is what our filter was to leave out of this package.
 * `isStopped` tells that gotestsum may have ended every package, because of a failure in one.
 */
function lookAtPackage(
  cases: readonly Case[],
  skip: readonly CaseName[],
  declared: DeclaredTests | undefined,
  flags: readonly string[] | undefined,
  isStopped: boolean,
): PackageSeen {
  const reported = new Set(cases.map(({ name }) => name));
  const missed = [
    ...cases.filter(({ outcome }) => outcome === 'skipped'),
    ...skip.filter(({ name }) => !reported.has(name)),
  ];
  const incomplete = new Set(missed.flatMap(({ name }) => parentsOf(name)));

  const patterns = ['run', 'skip'].flatMap((name) => goFlag(flags ?? [], name) || []);
  const choosers = patterns.map(choosesSubtestsOf);
  const isShort = isSwitchedOn(flags ?? [], 'short');
  const isThinned = (test: string): boolean =>
    choosers.some((chooses) => chooses(test)) || (isShort && /\bShort\(\)/.test(declared?.get(test) ?? ''));

  // After a panic, or a failure under -failfast, tests are missing that no filter has cut.
  const endedEarly = isStopped || cases.some(({ outcome }) => outcome === 'fail');
  const ours = new Set(skip.map(({ name }) => name));
  const absent = [...(declared?.keys() ?? [])].filter((name) => !reported.has(name) && !ours.has(name));
  const { classname, suite } = cases[0];
  return {
    caveatOf: ({ name, outcome }) => {
      if (outcome === 'skipped') return undefined;
      return incomplete.has(name) ? 'skippedSubtests' : isThinned(name.split('/')[0]) ? 'userFilter' : undefined;
    },
    cut: endedEarly ? [] : absent.map((name) => ({ classname, name, file: '', suite })),
    isWhole: !!declared && !!flags && patterns.length === 0 && !isShort,
  };
}

export async function read(
  reports: readonly Report[],
  { skip }: Selection,
  context: StartContext,
): Promise<CallReading> {
  if (reports.length === 0) return { starts: [] };
  const testsOf = await testReader(context.cwd);
  const skipped = byPackage(skip);
  const flagsOf = (path: string): string[] | undefined =>
    recall<string[]>(join(context.folder, 'launched'), `${encodeURIComponent(path)}.json`) ??
    (context.isExact ? goWords(context) : undefined);

  const starts = reports.map((written): Start => {
    const report = withOneOutcome(written, context);
    const isStopped = hasFailure(report) && flagValue(goWords(context), '--max-fails') !== undefined;
    const packages = new Map<string, PackageSeen>();
    for (const [path, cases] of byPackage(report.cases)) {
      packages.set(path, lookAtPackage(cases, skipped.get(path) ?? [], testsOf(path), flagsOf(path), isStopped));
    }
    return {
      report: withCaveats(report, (found) => packages.get(found.classname)?.caveatOf(found)),
      cut: [...packages.values()].flatMap(({ cut }) => cut),
      isWhole: !hasFailure(report) && [...packages.values()].every(({ isWhole }) => isWhole),
    };
  });
  const hasStopped = isSwitchedOn(goWords(context), 'failfast') && reports.some(hasFailure);
  return { starts, notes: hasStopped ? [stoppedBy('-failfast')] : [] };
}
