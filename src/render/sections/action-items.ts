import type { Problem } from '../../input/problem.js';
import { placeOf } from '../sentences/links.js';
import { count, list, type Style } from '../../text/wording.js';
import { blockers } from './blockers.js';
import { bySentence, nameTests, gapOf, type Item, listing, nameTest, type Section, type View } from './section.js';

/** Whatever needs a person's action: first what fails the build, then what weakens it. */
export function actionItems(view: View): Section[] {
  return [blockers, unmatched, flaky, provingNothing, excused, unchecked, ranAnyway].flatMap((part) => part(view));
}

const withGap = (view: View, id: string): Item => ({ text: nameTest(view, id), details: gapOf(view, id) });

function unmatched(view: View): Section[] {
  const { index, style } = view;
  return listing(
    view,
    index.summary.unmatched,
    (total) => ({
      title: `${count(total, 'name')} in the spec matched no test case`,
      tone: 'doubt',
      lead: `If a test was renamed, change its id or its ${style.quote('match')} in ${style.quote(index.summary.spec.file)}.`,
      what: 'names',
      where: `${style.quote('testplan cases REPORT')} lists the names in a report.`,
    }),
    ({ id, nearest }) => ({
      text: style.quote(id) + (nearest.length > 0 ? `: did you mean ${list(nearest, 3, style.quote, 'or')}?` : ''),
    }),
  );
}

function flaky(view: View): Section[] {
  return listing(
    view,
    view.index.summary.plan.executed.filter(({ result }) => result === 'flaky'),
    (total) => ({
      title: count(total, 'flaky test'),
      tone: 'doubt',
      lead: 'A test that both failed and passed proves nothing, so no skip rests on it.',
      what: 'flaky tests',
    }),
    ({ id }) => withGap(view, id),
  );
}

function provingNothing(view: View): Section[] {
  const { plan, gaps, reruns } = view.index.summary;
  // The section on reruns says the same of a changed test.
  const changed = new Set(reruns.filter(({ why }) => why === 'changed').map(({ id }) => id));
  const passes = plan.executed.filter(
    ({ id, result, proves }) => result === 'pass' && proves === false && !changed.has(id),
  );
  return listing(
    view,
    bySentence(passes, ({ id }) => gaps.get(id)?.message ?? ''),
    () => ({
      title: count(passes.length, 'pass that proves nothing', 'passes that prove nothing'),
      tone: 'doubt',
      lead: 'Such a pass does not fail the build, but no skip rests on it.',
      what: 'reasons',
    }),
    ({ ids }) => ({ text: nameTests(view, ids), details: gapOf(view, ids[0]) }),
  );
}

function excused(view: View): Section[] {
  return listing(
    view,
    view.index.summary.verdict?.excused,
    (total) => ({
      title: count(total, 'excused test'),
      tone: 'doubt',
      lead: 'An excused test was asked for and gave no whole result. It proves nothing, and it does not fail the build.',
      what: 'excused tests',
    }),
    (id) => withGap(view, id),
  );
}

function unchecked(view: View): Section[] {
  return listing(
    view,
    view.index.summary.audit?.unchecked,
    (total) => ({
      title: count(total, 'unchecked test'),
      tone: 'doubt',
      lead: 'The audit cannot check the links of a test that neither passed nor failed in this run.',
      what: 'unchecked tests',
    }),
    (id) => withGap(view, id),
  );
}

function ranAnyway(view: View): Section[] {
  return listing(
    view,
    view.index.summary.ranAnyway,
    (total) => ({
      title: `${count(total, 'deferred test')} ran anyway`,
      tone: 'doubt',
      lead: 'The plan meant to skip these tests. Their real results count, and they saved no time.',
      what: 'tests',
    }),
    ({ id, why }) => ({ text: nameTest(view, id), details: [view.style.prose(why)] }),
  );
}

export function warnings(view: View): Section[] {
  return listing(
    view,
    view.index.summary.warnings,
    (total) => ({
      title: count(total, 'warning'),
      tone: 'doubt',
      folded: true,
      what: 'warnings',
      where: 'See the log.',
    }),
    (problem) => problemItem(problem, view.style),
  );
}

export function problemItem({ message, file, line }: Problem, style: Style): Item {
  return { text: `${file === undefined ? '' : `${style.label(placeOf(file, line))}: `}${style.prose(message)}` };
}
