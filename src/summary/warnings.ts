// What a person should look at although it does not fail the build: changes that are usually meant, but could hide a test.
import { vanishedCases } from '../verdict/accounting.js';
import type { Assessment, Build } from '../verdict/build.js';
import { resultOf } from '../verdict/wholeness.js';
import type { Problem } from '../input/problem.js';
import { fullName, isUnlisted, keyOf, type KnownCase } from '../junit/known-case.js';
import { fitsCase } from '../junit/match.js';
import { named, quoted } from '../text/wording.js';
import type { Summary } from './summary.js';

const MOST_OF_A_KIND = 10;

export function warningsAtVerdict(build: Build, { evidence, solved }: Assessment): Problem[] {
  const { spec, history } = build.project;
  const { findings, cases } = evidence;
  const messages: string[] = [];
  const warn = (names: readonly string[], rest: string): unknown =>
    names.length > 0 && messages.push(`${named(names)} ${rest}`);

  warn(
    spec.tests.filter((_, test) => findings[test].gap?.kind === 'caseGone').map(({ id }) => id),
    'lost cases since an earlier build, and proves nothing. Check that its links still hold without those cases.',
  );
  const fitsSomeCase = (test: number): boolean =>
    spec.tests[test].match.every((pattern) =>
      cases.of[test]!.some((found) => found.standIn || fitsCase(pattern, found)),
    );
  warn(
    spec.tests
      .filter(({ match }, test) => match.length > 1 && resultOf(findings[test]) === 'pass' && !fitsSomeCase(test))
      .map(({ id }) => id),
    'passed, but one of its "match" patterns fits no case. If that case should have run, the pass proves too much. Otherwise remove the pattern.',
  );

  // A parameter that has a new value in each run is not worth a warning.
  const stemOf = ({ classname, name }: KnownCase): string => `${classname}\0${name.replace(/[[(].*/s, '[')}`;
  const vanished = vanishedCases(build, evidence);
  const earlier = history.cases.all.filter(isUnlisted);
  const known = new Set(vanished.length > 0 ? earlier.map(keyOf) : []);
  const newStems = new Set(
    vanished.length > 0 ? cases.all.filter((found) => !known.has(keyOf(found))).map(stemOf) : [],
  );
  warn(
    vanished.filter((one) => !newStems.has(stemOf(one))).map(fullName),
    'ran last time outside the spec and is in no report now. ' +
      (evidence.hasFailure
        ? 'The runner may have stopped at the first failure.'
        : 'If the test still exists, check that the command runs it and that its report is read.'),
  );
  const ranBefore = new Set(
    solved.plan.inferred.length > 0 ? earlier.filter(({ outcome }) => outcome !== 'skipped').map(keyOf) : [],
  );
  const isNewlySkipped = (found: KnownCase): boolean =>
    found.outcome === 'skipped' && isUnlisted(found) && !found.caveat && ranBefore.has(keyOf(found));
  warn(
    build.job.role.kind === 'shard' ? [] : cases.all.filter(isNewlySkipped).map(fullName),
    'ran last time and was skipped now. If it needs a test that was inferred, mark that test "alwaysRun".',
  );
  return messages.map((message) => ({ message }));
}

/** Messages about tests, placed on their lines in the spec. */
export function placed({ spec }: Summary, entries: readonly { id: string; message: string }[]): Problem[] {
  return entries.slice(0, MOST_OF_A_KIND).map(({ id, message }) => ({
    ...spec.placeOf(['tests', spec.tests.findIndex((test) => test.id === id)]),
    message: `test ${quoted(id)} ${message}`,
  }));
}

/** The summary has sections of its own for these. The log gets them as warnings. */
export function warningsOnTests(summary: Summary): Problem[] {
  const excused = (summary.verdict?.excused ?? []).map((id) => ({
    id,
    message: `is excused and proves nothing. ${summary.gaps.get(id)?.message}`,
  }));
  const unmatched = summary.unmatched.map(({ id, nearest }) => ({
    id,
    message: `matched no case. ${nearest.length > 0 ? `The nearest names are ${nearest.map(quoted).join(', ')}.` : 'If it is not new, check its id or "match".'}`,
  }));
  return [...placed(summary, excused), ...placed(summary, unmatched)];
}
