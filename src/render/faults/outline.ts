// This folder words an audit against faults. This file says what a person is told, in the order in which a reviewer of
// the spec needs it, and media.ts lays that out for each medium.
import type { Example, FalseLink, FaultAudit } from '../../analysis/faults/audit.js';
import { LEAST_SUPPORT } from '../../analysis/faults/candidates.js';
import type { Link } from '../../logic/link.js';
import type { Spec } from '../../spec/spec.js';
import { type Headline, type Item, leftOut, type SectionOutline, type Section } from '../sections/section.js';
import { formatDuration } from '../../text/duration.js';
import { describeLink, placeOf } from '../sentences/links.js';
import { count, list, numeral, type Style } from '../../text/wording.js';

export interface AuditedSpec {
  audit: FaultAudit;
  spec: Spec;
  /** Where the whole audit is, as the user would type it. */
  planFile: string;
}

const MOST_NAMES = 4;

const untestedSkips = ({ skips }: FaultAudit): FaultAudit['skips'] =>
  skips.filter(({ caught, missed }) => caught + missed === 0);

/** `rows` is the room in each section. */
export function faultOutline({ audit, spec, planFile }: AuditedSpec, style: Style, rows: number): SectionOutline {
  const where = `All are in ${style.quote(planFile)}.`;
  function section<Entry>(
    entries: readonly Entry[],
    what: string,
    heading: Omit<Section, 'items'>,
    itemOf: (entry: Entry) => Item,
  ): Section[] {
    const items = entries.slice(0, rows).map(itemOf);
    return entries.length === 0
      ? []
      : [{ ...heading, items, leftOut: leftOut(entries.length, items.length, what, where) }];
  }
  const untested = untestedSkips(audit);
  return {
    headline: headline(audit),
    provisos: provisos(audit, style),
    sections: [
      ...section(
        audit.falseLinks,
        'links',
        {
          title: count(audit.falseLinks.length, 'false link'),
          tone: 'fail',
          lead: 'Make each edit, or strengthen the test that passed until it catches the fault. Then audit again.',
        },
        (found) => ({ text: placed(found.link, spec, style), details: falseLinkDetails(found, spec, style) }),
      ),
      ...section(
        untested,
        'skips',
        {
          title: `${count(untested.length, 'skip')} that no fault has put to the test`,
          tone: 'doubt',
          lead: 'To test a skip, break what the skipped test checks, and add that build to the faults.',
        },
        ({ id, seconds, because }) => ({
          text: `${style.quote(id)} (${formatDuration(seconds)}) is skipped if ${names(because, style)} ${because.length === 1 ? 'passes' : 'pass'}`,
        }),
      ),
      ...section(
        audit.candidates,
        'questions',
        {
          title: `${count(audit.candidates.length, 'question')} for someone who knows the tests`,
          tone: 'plain',
          lead: `At least ${LEAST_SUPPORT} distinct faults agree with each of these links, and none refutes it. That proves nothing: add a link only if the code of the tests shows that it is true.`,
        },
        (pair) => ({
          text: `Does a pass of ${style.quote(pair.if)} mean that ${style.quote(pair.then)} passes?`,
          details: [
            `It would save ${formatDuration(pair.seconds)}. ${count(pair.support, 'distinct fault')} failed both.`,
          ],
        }),
      ),
      ...section(
        audit.unmapped,
        'names',
        { title: 'Tests of the mutation report that are not in the green run', tone: 'plain', folded: true },
        (name) => ({ text: style.label(name) }),
      ),
    ],
  };
}

function headline(audit: FaultAudit): Headline {
  const { total, missed, contradicting, unchecked } = audit.faults;
  if (total === 0)
    return { tone: 'doubt', verdict: 'No fault failed a known test', figures: ['no link was put to the test'] };
  const untested = untestedSkips(audit).length;
  const figures = [contradicting > 0 ? count(audit.falseLinks.length, 'false link') : 'no link refuted'];
  if (untested > 0) figures.push(`${numeral(untested)} of ${count(audit.skips.length, 'skip')} untested`);
  else if (contradicting === 0) figures.push(`${count(audit.skips.length, 'skip')} put to the test`);
  return {
    tone: contradicting > 0 ? 'fail' : unchecked > 0 ? 'doubt' : 'pass',
    verdict: `Of ${count(total, 'fault')}, this spec would have let ${numeral(missed)} through`,
    figures,
  };
}

function provisos({ faults, complete, unmapped, withoutResults }: FaultAudit, style: Style): string[] {
  const { contradicting, missed, unusable, unchecked } = faults;
  const sentences = [
    contradicting > missed &&
      `${count(contradicting, 'fault')} gave results that the spec calls impossible. In ${missed === 0 ? 'each case' : `${numeral(contradicting - missed)} of these cases`} the build would not have ended green, but the next fault may fail the skipped test alone.`,
    unusable > 0 &&
      `Not counted: ${count(unusable, 'faulty version')} without usable results, as after a time-out or a crash.`,
    unmapped.length > 0 &&
      `${count(unmapped.length, 'test')} of the mutation report could not be mapped to the green run. Make both from the same commit.`,
    faults.total > 0 &&
      withoutResults.length > 0 &&
      `No fault has a result for ${count(withoutResults.length, 'test')} of the spec: ${names(withoutResults, style)}.`,
    unchecked > 0 && `The spec was too hard to check ${count(unchecked, 'fault')} within the budget.`,
    !complete && contradicting > 0 && 'The search for clashes ended at its budget, so more links may be false.',
  ];
  return sentences.filter((sentence) => sentence !== false);
}

const names = (ids: readonly string[], style: Style): string => list(ids, MOST_NAMES, (id) => style.quote(id));

const placed = (link: Link, spec: Spec, style: Style): string =>
  `${describeLink(link, style.term)} (${style.quote(placeOf(link.file ?? spec.file, link.line))})`;

/** The fault that shows the link to be false, the edit, and the other links that may be to blame. */
export function falseLinkDetails(found: FalseLink, spec: Spec, style: Style): string[] {
  const others = list(found.alternatives, MOST_NAMES, (link) => placed(link, spec, style), 'or');
  const more = found.faults > 1 ? ` ${count(found.faults, 'fault')} show this.` : '';
  return [
    describeExample(found.example, style) + more,
    `Smallest edit: ${describeEdit(found, style)}`,
    ...(others ? [`If this link is true, then another is false: ${others}.`] : []),
  ];
}

function describeExample({ fault, passed, failed }: Example, style: Style): string {
  const what = fault.description ? ` (${style.label(fault.description)})` : '';
  const place = `${fault.line === undefined ? 'in' : 'at'} ${style.quote(placeOf(fault.file, fault.line))}`;
  return `With the fault ${place}${what}, ${names(failed, style)} failed while ${names(passed, style)} passed.`;
}

export function describeEdit({ link, edit }: FalseLink, style: Style): string {
  const [owner, targets] = [style.quote(link.from[0]), names(link.to, style)];
  const entry = link.kind === 'requires' ? targets : `the list with ${targets}`;
  const removal = `remove ${entry} from the "${link.kind}" of ${owner}`;
  switch (edit) {
    case 'remove':
      return link.kind === 'rule' ? 'remove this rule.' : `${removal}.`;
    case 'replace':
      return `${removal}, and add a new requirement to its "partiallyVerifies" for what the test needs instead.`;
    case 'makePartial':
      return `move ${targets} from the "verifies" of ${owner} to its "partiallyVerifies".`;
    case 'addRequirement':
      return `add a new requirement to the "partiallyVerifies" of ${owner}, since the test checks more than the spec says.`;
    case 'restructure':
      if (link.hierarchy) return `remove the "type" of ${owner}, and write the links that do hold with "requires".`;
      return 'list this test once for each platform, with ids and requirements of its own, in place of "platforms".';
  }
}
