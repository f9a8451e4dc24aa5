import type { Derivation } from '../../logic/link.js';
import type { Result } from '../../plan/plan.js';
import type { SummaryIndex, SkipKind } from '../summary-index.js';
import { printable } from '../../text/log-text.js';
import { type Premises, evidenceOf } from '../sentences/reason.js';
import { clip, count } from '../../text/wording.js';

export interface Diagram {
  source: string;
  legend: string;
  /** How many skips it draws. */
  shown: number;
}

// Far below Mermaid's own limits: a larger picture is scaled down until nobody can read it.
const MOST_SKIPS = 6;
const MOST_FALLEN = 3;
const MOST_EVIDENCE = 3;
const MOST_SOURCES = 7;
const LONGEST_LABEL = 40;
/** Every skip is this many columns from its evidence, so the skips line up. */
const RANKS = 3;
const LAYOUT = '%%{init: {"flowchart": {"nodeSpacing": 14, "rankSpacing": 36, "padding": 8, "wrappingWidth": 260}}}%%';

// Translucent fills and no text colour, so that the reader's theme keeps the contrast.
const CLASSES = {
  pass: 'fill:#2da44e22,stroke:#2da44e,stroke-width:2px',
  fail: 'fill:#e5534b22,stroke:#e5534b,stroke-width:2px',
  planned: 'fill:#8b949e22,stroke:#8b949e,stroke-width:2px',
  requirement: 'fill:#8b949e11,stroke:#8b949e',
  deferred: 'fill:#8b949e11,stroke:#8b949e,stroke-width:2px,stroke-dasharray:5 4',
};
type NodeClass = keyof typeof CLASSES;
const MARKS: Record<Result, string> = { pass: '✓', fail: '✗' };

/** `$$`, `\n`, `fa:fa-` and Mermaid's own stand-ins for entities act even when encoded, unless parted invisibly. */
const READ_AFTER_DECODING = /\$(?=\$)|\\(?=[n\\])|:(?=fa-)|ﬂ(?=°)|¶(?=ß)/g;

/**
 * Text for a quoted label. Mermaid reads Markdown, HTML, formulas, icons and directives there, so all punctuation
 * becomes entity codes, except inside a word. It also takes any line with `direction TB` in it for a statement.
 */
export function mermaidText(text: string): string {
  const parted = printable(clip(text, LONGEST_LABEL)).replace(READ_AFTER_DECODING, '$&\u2060');
  return parted.replace(
    /(?<![a-z\d])[-_]|[-_](?![a-z\d])|(?<=^|direction| ) | $|[^\p{L}\p{N} _-]/giu,
    (char) => `#${char.codePointAt(0)};`,
  );
}

/** The most valuable skips and the tests that they follow from. Shape, line and words all say what colour says. */
export function diagram(index: SummaryIndex): Diagram | undefined {
  const nodes: { shape: string; style: NodeClass }[] = [];
  const edges: string[] = [];
  const add = (shape: string, style: NodeClass): string => `n${nodes.push({ shape, style }) - 1}`;
  const label = (id: string, state: string): string => {
    const platform = index.witnesses.platformOf(id);
    return `"<b>${mermaidText(id)}</b><br>${state}${platform === undefined ? '' : ` on ${mermaidText(platform)}`}"`;
  };
  const sources = new Map<string, string>();
  const source = ({ id, result, tense }: Premises): string => {
    const known = tense === 'known' && result;
    const planned = tense === 'supposed' ? 'would run' : result ? `expected to ${result}` : 'to run';
    const state = known ? `${MARKS[known]} ${known}ed` : planned;
    if (!sources.has(id)) sources.set(id, add(`[${label(id, state)}]`, known || 'planned'));
    return sources.get(id)!;
  };
  // A requirement is drawn once for each way to it, so that every path in the picture is a true chain.
  const waypoints = new Map<string, string>();

  // A failure that followed from another although it ran is no skip, but it is what a red build's reader looks for.
  let fallen = 0;
  for (const cause of index.summary.rootCauses.slice(0, MOST_FALLEN)) {
    for (const id of cause.tookDown.filter((other) => index.results.has(other)).slice(0, MOST_FALLEN - fallen)) {
      const root = source({ id: cause.id, result: 'fail', tense: 'known' });
      edges.push(`${root} ${'-'.repeat(RANKS + 1)}> ${add(`[${label(id, `${MARKS.fail} failed too`)}]`, 'fail')}`);
      fallen++;
    }
  }

  let shown = 0;
  for (const group of index.groups) {
    const inferred = group.kind === 'inferred';
    const arrow = (ranks: number): string => (inferred ? `-${'-'.repeat(ranks)}>` : `-${'.'.repeat(ranks)}->`);
    for (const [rank, skip] of group.ranked.slice(0, (MOST_SKIPS - fallen) / index.groups.length).entries()) {
      const drawn = skip.because.length > MOST_EVIDENCE ? MOST_EVIDENCE - 1 : MOST_EVIDENCE;
      if (sources.size + skip.because.slice(0, drawn).filter((id) => !sources.has(id)).length > MOST_SOURCES) break;
      const derivation = index.derivationOf(group, rank);
      const from = evidenceOf(skip, derivation, index.witnesses).slice(0, drawn).map(source);
      const hidden = skip.because.length - from.length;
      if (hidden > 0) from.push(add(`["${count(hidden, 'more test')}"]`, 'planned'));

      let [tail, ranks] = [from[0], RANKS];
      if (from.length > 1) {
        [tail, ranks] = [add('(("and"))', 'planned'), ranks - 1];
        for (const node of from) edges.push(`${node} ${arrow(1)} ${tail}`);
      }
      for (const id of requirementsOnTheWay(derivation)) {
        const key = `${tail} ${group.kind} ${id}`;
        if (!waypoints.has(key)) {
          waypoints.set(key, add(`{{"${mermaidText(id)}"}}`, 'requirement'));
          edges.push(`${tail} ${arrow(1)} ${waypoints.get(key)}`);
        }
        [tail, ranks] = [waypoints.get(key)!, ranks - 1];
      }
      const text = label(skip.id, stateOf(group.kind, skip.result));
      edges.push(
        `${tail} ${arrow(ranks)} ${inferred ? add(`([${text}])`, skip.result) : add(`(${text})`, 'deferred')}`,
      );
      shown++;
    }
  }
  if (shown + fallen === 0) return undefined;
  const classes = Object.entries(CLASSES).flatMap(([name, look]) => {
    const members = nodes.flatMap(({ style }, at) => (style === name ? `n${at}` : []));
    return members.length > 0 ? [`classDef ${name} ${look}`, `class ${members.join(',')} ${name}`] : [];
  });
  const lines = ['flowchart LR', LAYOUT, ...nodes.map(({ shape }, at) => `n${at}${shape}`), ...edges, ...classes];
  const legend = [
    `Left: tests that run. ${waypoints.size > 0 ? 'Middle: requirements. ' : ''}Right: results that follow.`,
    ...index.groups.map(({ kind }) =>
      kind === 'inferred' ? "Solid arrows rest on this build's results." : 'Dotted arrows are only planned.',
    ),
  ];
  return { source: lines.join('\n  '), legend: legend.join(' '), shown };
}

function stateOf(kind: SkipKind, result: Result): string {
  if (kind === 'inferred') return `${MARKS[result]} inferred to ${result}`;
  return kind === 'deferred' ? 'deferred' : 'would be skipped';
}

/** The first and the last requirement of a chain that has neither branches nor cases. */
function requirementsOnTheWay(derivation: Derivation | undefined): Set<string> {
  if (derivation?.evidence.length !== 1) return new Set();
  const ids: string[] = [];
  for (const step of derivation.steps) {
    if (step.kind === 'split' || step.premises.length !== 1 || !step.conclusion) return new Set();
    if (step.conclusion.kind === 'requirement') ids.push(step.conclusion.id);
  }
  return new Set(ids.length > 0 ? [ids[0], ids.at(-1)!] : []);
}
