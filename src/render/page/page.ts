// This folder makes report.html: one file that makes no request.
//
// Node writes the verdict and its reasons as HTML, so they show without a script. For all else it writes only the spec
// and the state of each test (data.ts). The script in browser/ makes tables, graphs and proofs from those when a reader
// asks for them. So writing the page costs little, and yet every test has its proof, however large the spec is.
import { isPremise } from '../../analysis/requirement-basis.js';
import type { RequirementStatus } from '../../plan/plan.js';
import type { Summary } from '../../summary/summary.js';
import { compactJson } from '../json.js';
import { actionItems, warnings } from '../sections/action-items.js';
import { headline, provisos } from '../sections/headline.js';
import { notes } from '../sections/notes.js';
import type { Room, SectionOutline } from '../sections/section.js';
import { reruns } from '../sections/tests.js';
import { indexOf, type SummaryIndex } from '../summary-index.js';
import { testRowsOf } from '../test-rows.js';
import { HTML, linkingStyle } from '../../text/html-text.js';
import type { Pieces } from '../../text/pieces.js';
import { clipMessage } from '../../text/wording.js';
import { type PageData, REQUIREMENT_KEYS, TEST_KEYS, toCoded, toColumns } from './data.js';
import { documentHtml, outlineHtml, type ReadAsset } from './layout.js';

const ROOM: Room = { actionItems: 200, tests: 0, skips: 0, reference: 0 };
const WITHOUT_SCRIPT =
  'The plan, the graph and the tables need JavaScript. If a server forbids that, as Jenkins does, save this page and ' +
  'open the file. Every test is also listed in plan.csv.';

export function renderPage(summary: Summary, readAsset: ReadAsset): Pieces {
  const index = indexOf(summary);
  let requirements: Set<string> | undefined;
  const isRequirement = (id: string): boolean =>
    (requirements ??= new Set(summary.spec.requirements.map((entry) => entry.id))).has(id);
  const style = linkingStyle((id) => index.witnesses.isTest(id) || isRequirement(id));
  const view = { index, style, room: ROOM };
  const sections = [
    ...actionItems(view),
    ...[reruns, warnings, notes].flatMap((part) => part(view)).map((section) => ({ ...section, folded: true })),
  ];
  // A page that is printed or archived has no job around it to say which build it is of.
  const { spec, commit } = summary;
  const origin = `<span class="aside origin">Spec ${HTML.quote(spec.file)}${commit ? `, commit ${HTML.quote(commit)}` : ''}</span>`;
  const outline = { headline: headline(index), provisos: [...provisos(index, style), origin], sections };
  return documentHtml(outline.headline, bodyOf(outline, index, readAsset), readAsset);
}

function* bodyOf(outline: SectionOutline, index: SummaryIndex, readAsset: ReadAsset): Pieces {
  yield `<main>${outlineHtml(outline)}
<p id="without-script">${WITHOUT_SCRIPT}</p></main>
<script id="data" type="application/json">`;
  // Only "<" can end a script element early.
  for (const piece of compactJson(dataOf(index))) yield piece.replaceAll('<', '\\u003c');
  yield `</script>\n<script>${readAsset('render/page/browser/main.js')}</script>`;
}

function dataOf(index: SummaryIndex): PageData {
  const { spec, plan, audit, signatures, expectations, costs } = index.summary;
  const { order, toRun, states, skips } = testRowsOf(index);

  const levels = Math.max(1, spec.platforms.length);
  const statuses = new Array<RequirementStatus['status'] | undefined>(spec.requirements.length * levels);
  // The plan lists the requirements in the spec's order.
  let at = 0;
  for (const { id, platform, status } of plan.requirements) {
    while (spec.requirements[at].id !== id) at++;
    statuses[at * levels + (platform === undefined ? 0 : spec.platforms.indexOf(platform))] = status;
  }
  return {
    file: spec.file,
    platforms: spec.platforms,
    preparations: spec.preparations,
    rules: spec.rules,
    isAudit: audit !== undefined,
    tests: toColumns(spec.tests, TEST_KEYS),
    requirements: toColumns(spec.requirements, REQUIREMENT_KEYS),
    order,
    toRun,
    states: toCoded(states),
    follows: toCoded(skips.map((skip) => skip?.result)),
    because: skips.map((skip) => skip?.because ?? 0),
    expectations: toCoded(expectations),
    seconds: costs.map(({ seconds }) => seconds),
    estimated: toCoded(costs.map(({ source }) => source === 'estimate')),
    statuses: toCoded(statuses),
    inconclusive: plan.executed.filter((test) => !isPremise(test)),
    remarks: remarksOf(index.summary),
    signatures: [...signatures],
  };
}

/** After a broken run thousands of tests share one sentence, which the page then holds once. */
function remarksOf({ gaps, failureMessages }: Summary): PageData['remarks'] {
  const testsOf = new Map<string, string[]>();
  const add = (text: string, id: string): unknown => testsOf.get(text)?.push(id) ?? testsOf.set(text, [id]);
  gaps.forEach(({ message }, id) => add(message, id));
  failureMessages.forEach(add);
  return Array.from(testsOf, ([text, ids]) => [clipMessage(text), ids]);
}
