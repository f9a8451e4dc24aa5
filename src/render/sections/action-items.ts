import type { Problem } from '../../input/problem.js';
import type { Contradiction, RootCause } from '../../plan/plan.js';
import { describeLink, placeOf } from '../text/links.js';
import { describeEvidence, type Evidence } from '../text/reason.js';
import { type Item, leftOut, type View, type Section, wholePlan } from './section.js';
import { count, ends, list, listRequirements, onPlatform, type Style } from '../text/wording.js';

const MOST_NAMES = 5;
const MOST_LINKS = 10;

/** Whatever needs a person's action, the most pressing first. */
export function actionItems(view: View): Section[] {
  const parts = [contradictions, failures, failuresOutside, faults, undecided, unmatched, flaky, excused, unchecked];
  return parts.flatMap((part) => part(view) ?? []);
}

/** A section with one item for each entry that there is room for, or none without entries. */
function listing<Entry>(
  view: View,
  entries: readonly Entry[] | undefined,
  heading: (total: number) => Omit<Section, 'items'> & { what: string; where?: string },
  itemOf: (entry: Entry) => Item,
): Section | undefined {
  if (!entries?.length) return undefined;
  const { what, where = wholePlan(view), ...section } = heading(entries.length);
  const items = entries.slice(0, view.room.actionItems).map(itemOf);
  return { ...section, items, leftOut: leftOut(entries.length, items.length, what, where) };
}

const testOn = ({ index, style }: View, id: string): string =>
  style.quote(id) + onPlatform(index.witnesses.platformOf(id), style);

function contradictions(view: View): Section | undefined {
  const { index, style } = view;
  const { spec, plan, audit } = index.summary;
  const name = (id: string): string => (index.witnesses.isTest(id) ? style.quote(id) : style.term(id));
  const evidence = (id: string): Evidence => ({
    id,
    result: index.resultOf(id),
    tense: 'known',
    platform: index.witnesses.platformOf(id),
  });
  const itemOf = ({ tests, links }: Contradiction): Item => ({
    text: `${describeEvidence(tests.map(evidence), style, MOST_NAMES).join(', but ')}. The spec rules that out:`,
    details: ends(links, MOST_LINKS).map((link) =>
      typeof link === 'number'
        ? `… ${count(link, 'more link')} …`
        : `${describeLink(link, name)} (${style.label(placeOf(spec.file, link.line))})`,
    ),
  });
  const effect = audit ? 'Skips that rest on it are not safe.' : 'Nothing is inferred in that part of the spec.';
  return listing(
    view,
    plan.contradictions,
    (total) => ({
      title:
        total === 1 ? 'The results contradict the spec' : `The results contradict the spec in ${count(total, 'place')}`,
      tone: 'fail',
      lead: `Either a link below is wrong and needs correcting, or one of the tests is unreliable. ${effect}`,
      what: 'contradictions',
    }),
    itemOf,
  );
}

function failures(view: View): Section | undefined {
  const { index, style } = view;
  const { rootCauses, failureMessages } = index.summary;
  const fallen = rootCauses.reduce((sum, { tookDown }) => sum + tookDown.length, 0);
  const itemOf = ({ id, tookDown, violated }: RootCause): Item => {
    const message = failureMessages.get(id);
    const ran = tookDown.filter((other) => index.results.has(other));
    const inferred = tookDown.filter((other) => !index.results.has(other));
    const tookDownAs = (ids: string[], how: string): string[] =>
      ids.length > 0 ? [`Took down ${count(ids.length, 'test')}${how}: ${list(ids, MOST_NAMES, style.quote)}`] : [];
    const failed = `${style.quote(id)} failed${onPlatform(index.witnesses.platformOf(id), style)}`;
    return {
      text: `${tookDown.length > 0 ? 'Likely root cause: ' : ''}${failed}`,
      details: [
        ...(message ? [`Message: ${style.label(message)}`] : []),
        ...tookDownAs(ran, ' that ran and failed'),
        ...tookDownAs(inferred, ', inferred to fail without running'),
        ...(violated.length > 0 ? [`Violated: ${listRequirements(violated, MOST_NAMES, style)}`] : []),
      ],
    };
  };
  return listing(
    view,
    rootCauses,
    (total) => ({
      title: `${count(total + fallen, 'failure')}${fallen > 0 ? ` from ${count(total, 'likely root cause')}` : ''}`,
      tone: 'fail',
      what: fallen > 0 ? 'root causes, those that took down the fewest tests' : 'failures',
    }),
    itemOf,
  );
}

function failuresOutside(view: View): Section | undefined {
  const { index, style } = view;
  return listing(
    view,
    index.summary.verdict?.failedOutside,
    (total) => ({
      title: `${count(total, 'failure')} outside the spec`,
      tone: 'fail',
      what: 'failures',
      where: 'The test reports have them all.',
    }),
    ({ name, message }) => ({
      text: `${style.quote(name)} failed`,
      details: message ? [`Message: ${style.label(message)}`] : [],
    }),
  );
}

function faults(view: View): Section | undefined {
  return listing(
    view,
    view.index.summary.verdict?.faults,
    (total) => ({ title: `${count(total, 'problem')} with the test run`, tone: 'fail', what: 'problems', where: '' }),
    ({ message }) => ({ text: view.style.prose(message) }),
  );
}

function undecided(view: View): Section | undefined {
  const { index, style } = view;
  const { verdict, plan } = index.summary;
  const shown = new Set(verdict?.undecided.slice(0, view.room.actionItems));
  const waiting = new Map(verdict && plan.deferred.filter(({ id }) => shown.has(id)).map((skip) => [skip.id, skip]));
  return listing(
    view,
    verdict?.undecided,
    (total) => ({
      title: count(total, 'undecided test'),
      tone: 'fail',
      lead:
        'A test that has no result and follows from none fails the build. ' +
        'Check that the test command runs it and that its report is among the results. ' +
        'Step by step, end with a round that defers nothing.',
      what: 'undecided tests',
    }),
    (id) => {
      const missing = waiting.get(id)?.because.filter((other) => !index.results.has(other)) ?? [];
      const remark = missing.length > 0 ? `, which would follow from ${list(missing, 3, style.quote)}` : '';
      return { text: testOn(view, id) + remark };
    },
  );
}

function unmatched(view: View): Section | undefined {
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

function flaky(view: View): Section | undefined {
  return listing(
    view,
    view.index.summary.plan.executed.filter(({ result }) => result === 'flaky'),
    (total) => ({
      title: count(total, 'flaky test'),
      tone: 'doubt',
      lead: 'A test that both failed and passed proves nothing, so no skip rests on it.',
      what: 'flaky tests',
    }),
    ({ id }) => ({ text: testOn(view, id) }),
  );
}

function excused(view: View): Section | undefined {
  return listing(
    view,
    view.index.summary.verdict?.excused,
    (total) => ({
      title: count(total, 'excused test'),
      tone: 'doubt',
      lead: 'Asked for, but the runner skipped it or no longer has all its cases. That proves nothing and does not fail the build.',
      what: 'excused tests',
    }),
    (id) => ({ text: testOn(view, id) }),
  );
}

function unchecked(view: View): Section | undefined {
  return listing(
    view,
    view.index.summary.audit?.unchecked,
    (total) => ({
      title: count(total, 'unchecked test'),
      tone: 'doubt',
      lead: 'The audit cannot check the links of a test that neither passed nor failed in this run.',
      what: 'unchecked tests',
    }),
    (id) => ({ text: testOn(view, id) }),
  );
}

export function warnings(view: View): Section[] {
  const section = listing(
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
  return section ? [section] : [];
}

export function problemItem({ message, file, line }: Problem, style: Style): Item {
  return { text: `${file === undefined ? '' : `${style.label(placeOf(file, line))}: `}${style.prose(message)}` };
}
