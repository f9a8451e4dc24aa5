// Why a build is red.
import type { Contradiction, RootCause, Suspect } from '../../plan/plan.js';
import { describeLink, placeOf } from '../sentences/links.js';
import { describeEvidence, type Premises } from '../sentences/reason.js';
import { count, ends, list, listRequirements } from '../../text/wording.js';
import { gapOf, type Item, listing, nameTest, type Section, type View } from './section.js';

const MOST_NAMES = 5;
const MOST_LINKS = 10;
const MOST_SUSPECTS = 8;
/** Nothing but the summary keeps a problem's sentence, so problems get this many times the room of other items. */
const ROOM_FOR_PROBLEMS = 10;

/** Every blocker is shown: by the section for its kind, or else by its own sentence. */
export function blockers(view: View): Section[] {
  const failed = failures(view);
  const byKind: Record<string, Section[]> = {
    contradiction: contradictions(view),
    failed,
    inferredFailure: failed,
    blocked: blocked(view),
    failedOutside: failuresOutside(view),
    undecided: undecided(view),
    postponed: postponed(view),
  };
  return [
    ...byKind.contradiction,
    ...failed,
    ...suspects(view),
    ...byKind.blocked,
    ...byKind.failedOutside,
    ...problems(view, (kind) => Object.hasOwn(byKind, kind) && byKind[kind].length > 0),
    ...byKind.undecided,
    ...byKind.postponed,
  ];
}

function contradictions(view: View): Section[] {
  const { index, style } = view;
  const { spec, plan, audit } = index.summary;
  const name = (id: string): string => (index.witnesses.isTest(id) ? style.quote(id) : style.term(id));
  const evidence = (id: string): Premises => ({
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
        : `${describeLink(link, name)} (${style.label(placeOf(link.file ?? spec.file, link.line))})`,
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

/** What the build, the report and the tester said about a test that did not pass. A gap may quote the other two. */
function testimony(view: View, id: string): string[] {
  const { index, style } = view;
  const gap = index.summary.gaps.get(id)?.message ?? '';
  const message = index.summary.failureMessages.get(id);
  const { tester, date, note } = index.summary.signatures.get(id) ?? {};
  const signed = [tester, date].filter(Boolean).join(', ');
  return [
    ...gapOf(view, id),
    ...(message && message !== note && !gap.includes(message) ? [`Message: ${style.printed(message)}`] : []),
    ...(note && !gap.includes(note) ? [`Note: ${style.prose(note)}`] : []),
    ...(signed ? [`Signed: ${style.prose(signed)}`] : []),
  ];
}

function failures(view: View): Section[] {
  const { index, style } = view;
  const { rootCauses } = index.summary;
  const causes = rootCauses.filter(({ id }) => index.results.get(id) !== 'blocked');
  // The planner finds no cause for a failure that proves nothing. Such a failure fails the build all the same.
  const explained = new Set(rootCauses.flatMap(({ id, tookDown }) => [id, ...tookDown]));
  for (const [id, outcome] of index.results) {
    if (outcome === 'fail' && !explained.has(id)) causes.push({ id, tookDown: [], violated: [] });
  }
  const fallen = causes.reduce((sum, { tookDown }) => sum + tookDown.length, 0);
  const itemOf = ({ id, tookDown, violated }: RootCause): Item => {
    const ran = tookDown.filter((other) => index.results.has(other));
    const inferred = tookDown.filter((other) => !index.results.has(other));
    const tookDownAs = (ids: string[], how: string): string[] =>
      ids.length > 0 ? [`Took down ${count(ids.length, 'test')}${how}: ${list(ids, MOST_NAMES, style.quote)}`] : [];
    return {
      text: `${tookDown.length > 0 ? 'Likely root cause: ' : ''}${nameTest(view, id, 'failed')}`,
      details: [
        ...testimony(view, id),
        ...tookDownAs(ran, ' that ran and failed'),
        ...tookDownAs(inferred, ', inferred to fail without running'),
        ...(violated.length > 0 ? [`Violated: ${listRequirements(violated, MOST_NAMES, style)}`] : []),
      ],
    };
  };
  return listing(
    view,
    causes,
    (total) => ({
      title: `${count(total + fallen, 'failure')}${fallen > 0 ? ` from ${count(total, 'likely root cause')}` : ''}`,
      tone: 'fail',
      what: fallen > 0 ? 'root causes, those that took down the fewest tests' : 'failures',
    }),
    itemOf,
  );
}

function suspects(view: View): Section[] {
  const { index, style, room } = view;
  // A reader looks for the fault in a requirement once, on however many platforms it is under suspicion.
  const byId = new Map<string, Suspect[]>();
  for (const suspect of index.summary.plan.suspects ?? [])
    byId.set(suspect.id, [...(byId.get(suspect.id) ?? []), suspect]);
  return listing(
    { ...view, room: { ...room, actionItems: Math.min(room.actionItems, MOST_SUSPECTS) } },
    [...byId.values()],
    (total) => ({
      title: `Where the fault may lie: ${count(total, 'suspect')}`,
      tone: 'plain',
      lead: 'No pass has cleared these, and a fault in any of them would explain a failure. The likeliest comes first.',
      what: 'suspects',
    }),
    (places) => {
      const failures = [...new Set(places.flatMap(({ explains }) => explains))];
      return {
        text: `${listRequirements(places, 1, style)} would explain the failure of ${list(failures, 3, style.quote)}`,
      };
    },
  );
}

function blocked(view: View): Section[] {
  return listing(
    view,
    view.index.blocked,
    (total) => ({
      title: count(total, 'blocked test'),
      tone: 'fail',
      lead: 'A blocked test could not give a result. It fails the build, but it says nothing about the product.',
      what: 'blocked tests',
    }),
    (id) => ({ text: nameTest(view, id), details: testimony(view, id) }),
  );
}

function failuresOutside(view: View): Section[] {
  const { index, style } = view;
  const cases = index.summary.verdict?.failedOutside ?? [];
  const counted = Object.entries({
    failure: cases.length - index.blockedOutside,
    'blocked test': index.blockedOutside,
  }).flatMap(([noun, amount]) => (amount > 0 ? count(amount, noun) : []));
  return listing(
    view,
    cases,
    () => ({
      title: `${counted.join(' and ')} outside the spec`,
      tone: 'fail',
      what: 'failures',
      where: 'The test reports have them all.',
    }),
    ({ name, message, blocked }) => ({
      text: `${style.quote(name)} ${blocked ? 'was blocked: it could not give a result' : 'failed'}`,
      details: message ? [`Message: ${style.printed(message)}`] : [],
    }),
  );
}

function problems(view: View, isShown: (kind: string) => boolean): Section[] {
  const { index, style, room } = view;
  const { blockers = [], faults = [] } = index.summary.verdict ?? {};
  const messages = [...faults, ...blockers.filter(({ kind }) => !isShown(kind))].map(({ message }) => message);
  return listing(
    { ...view, room: { ...room, actionItems: ROOM_FOR_PROBLEMS * room.actionItems } },
    [...new Set(messages)],
    (total) => ({ title: `${count(total, 'problem')} with the test run`, tone: 'fail', what: 'problems' }),
    (message) => ({ text: style.prose(message) }),
  );
}

function undecided(view: View): Section[] {
  const { index, style } = view;
  const { verdict, plan, gaps } = index.summary;
  const ids = index.undecided;
  const shown = new Set(ids.slice(0, view.room.actionItems));
  const waiting = new Map(verdict && plan.deferred.filter(({ id }) => shown.has(id)).map((skip) => [skip.id, skip]));
  const advice =
    ' Check that the test command runs it and that its report is among the results. ' +
    'Step by step, end with a round that defers nothing.';
  // After a cancelled run hundreds of tests have one reason, which is then said once.
  const reasons = new Set(ids.map((id) => gaps.get(id)?.message));
  const shared = ids.length > 1 && reasons.size === 1 ? gapOf(view, ids[0]) : [];
  const isExplained = !reasons.has(undefined);
  return listing(
    view,
    ids,
    (total) => ({
      title: count(total, 'undecided test'),
      tone: 'fail',
      lead:
        `A test that has no result and follows from none fails the build.${isExplained ? '' : advice}` +
        shared.map((gap) => ` For each of these tests: ${gap}`).join(''),
      what: 'undecided tests',
    }),
    (id) => {
      const missing = waiting.get(id)?.because.filter((other) => !index.resultOf(other)) ?? [];
      const remark = missing.length > 0 ? `, which would follow from ${list(missing, 3, style.quote)}` : '';
      return { text: nameTest(view, id) + remark, details: shared.length > 0 ? [] : gapOf(view, id) };
    },
  );
}

function postponed(view: View): Section[] {
  const { index, style } = view;
  const { plan, verdict } = index.summary;
  const remedy = (): string =>
    verdict
      ? `To go on in the next slot, run again with ${style.quote('--resume')}.`
      : `Plan again in the next slot with the results so far, or go on with ${style.quote('run --resume')}.`;
  return listing(
    view,
    plan.postponed,
    (total) => ({
      title: count(total, 'postponed test'),
      tone: verdict ? 'fail' : 'doubt',
      lead: `The time limit leaves no room for these tests, and the build is not green without them. ${remedy()}`,
      what: 'postponed tests',
    }),
    (id) => ({ text: nameTest(view, id) }),
  );
}
