// Draws tests and requirements with the links between them, as SVG. dagre finds the places.
import { type EdgeLabel, graphlib, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Link } from '../../../logic/link.js';
import { addressOf, htmlText } from '../../text/html-text.js';
import { printable } from '../../text/log-text.js';
import { clip, numeral } from '../../text/wording.js';
import { badgeOf, classOf } from './badges.js';
import type { Build } from './build.js';
import type { Links } from './links.js';

export interface Picture {
  ids: ReadonlySet<string>;
  chosen?: string;
  /** The links between these are drawn bold. */
  proof?: readonly Link[];
}

const LONGEST_LABEL = 34;
const LINE = 16;
const PADDING = 10;
/** A wide picture shrinks to fit, but no further than this: beyond it the reader scrolls. */
const SMALLEST_SCALE = 0.72;
const FONTS = { name: '600 13px system-ui, sans-serif', detail: '12px system-ui, sans-serif' };
const ARROW_HEAD =
  '<marker id="head" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 1 10 5 0 9z"/></marker>';

const ruler = document.createElement('canvas').getContext('2d')!;

function widthOf(text: string, font: keyof typeof FONTS): number {
  ruler.font = FONTS[font];
  return ruler.measureText(printable(text)).width;
}

/** A node of the layout. `draw` gives its SVG around the origin. */
type Box = NodeLabel & { draw(): string };
type Arrow = EdgeLabel & { text: string; look: string };

function boxOf(build: Build, id: string, isChosen: boolean, withTitle: boolean): Box {
  const test = build.test(id);
  const { title } = test ?? build.requirement(id)!;
  const badge = badgeOf(build, id);
  const state = badge.text + (test?.platform === undefined ? '' : ` · ${test.platform}`);
  const shortTitle =
    withTitle && title && title !== id
      ? [title.length > LONGEST_LABEL ? `${[...title].slice(0, LONGEST_LABEL - 1).join('')}…` : title]
      : [];
  const lines = [clip(id, LONGEST_LABEL), ...shortTitle, clip(state, LONGEST_LABEL + 10)];
  const fontOf = (at: number): keyof typeof FONTS => (at === 0 ? 'name' : 'detail');
  const height = lines.length * LINE + PADDING;
  const width = Math.max(...lines.map((line, at) => widthOf(line, fontOf(at)))) + PADDING * (test ? 2 : 3);
  const texts = lines.map(
    (line, at) =>
      `<text y="${(at - (lines.length - 1) / 2) * LINE}" style="font: ${FONTS[fontOf(at)]}">${htmlText(line)}</text>`,
  );
  const outline = (margin: number): string =>
    `x="${-width / 2 - margin}" y="${-height / 2 - margin}" width="${width + 2 * margin}" height="${height + 2 * margin}" rx="${test ? 2 : 18 + margin}"`;
  const spoken = htmlText(`${test ? 'Test' : 'Requirement'} ${id}${title ? ` (${title})` : ''}: ${state}`);
  return {
    width,
    height,
    draw: () =>
      `<a href="${addressOf(id)}" class="node ${classOf(badge)}"${isChosen ? ' aria-current="true"' : ''}><title>${spoken}</title>` +
      `<rect class="ring" ${outline(4)}/><rect class="box" ${outline(0)}/>${texts.join('')}</a>`,
  };
}

/** Where several arrows make one statement. */
function junction(text: string): Box {
  const width = widthOf(text, 'detail') + PADDING;
  return { width, height: LINE, draw: () => `<text class="junction" style="font: ${FONTS.detail}">${text}</text>` };
}

/** What an arrow means, unless it is the usual: a test verifies, and a requirement requires. */
function wordsOf(build: Build, { kind, from, sameCheck }: Link): string {
  if (sameCheck) return 'same check';
  if (kind === 'partiallyVerifies') return 'in part';
  return kind.startsWith('requires') && build.test(from[0]) ? 'requires' : '';
}

/** A line through the points, with its corners rounded. */
function pathOf(points: readonly { x: number; y: number }[]): string {
  const bends = points.slice(1, -1).map(({ x, y }, at) => {
    const next = points[at + 2];
    return at === points.length - 3
      ? `Q${x} ${y} ${next.x} ${next.y}`
      : `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return `M${points[0].x} ${points[0].y}${bends.join('')}L${points.at(-1)!.x} ${points.at(-1)!.y}`;
}

export function graphSvg(build: Build, links: Links, { ids, chosen, proof = [] }: Picture): string {
  const graph = new graphlib.Graph<GraphLabel, Box, Arrow>();
  graph.setGraph({ rankdir: 'LR', nodesep: 10, edgesep: 8, ranksep: 34, marginx: 12, marginy: 12 });
  // The library keeps its nodes in plain objects, where an id such as "constructor" would not be safe.
  const keys = new Map([...ids].map((id, at) => [id, `n${at}`]));
  for (const [id, key] of keys) graph.setNode(key, boxOf(build, id, id === chosen, chosen !== undefined));

  const isProof = (from: readonly string[], to: readonly string[]): boolean =>
    proof.some((link) => link.from.some((id) => from.includes(id)) && link.to.some((id) => to.includes(id)));
  const connect = (tail: string, head: string, text: string, look: string): void => {
    const size = text ? { width: widthOf(text, 'detail'), height: LINE, labelpos: 'c' as const } : {};
    graph.setEdge(tail, head, { text, look, ...size });
  };
  for (const link of new Set([...ids].flatMap((id) => links.of(id)))) {
    const [from, to] = [link.from, link.to].map((end) => end.filter((id) => ids.has(id)));
    if (from.length === 0 || to.length === 0) continue;
    const lookOf = (tails: string[], heads: string[]): string =>
      `${isProof(tails, heads) ? 'proof' : ''} ${link.kind === 'partiallyVerifies' ? 'partial' : ''}`;
    const isChoice = link.kind !== 'requires' && link.to.length > 1;
    const isJoint = link.kind === 'rule' && link.from.length > 1;
    if (!isChoice && !isJoint && Math.min(from.length, to.length) === 1) {
      const words = link.kind === 'rule' ? 'implies' : wordsOf(build, link);
      for (const tail of from)
        for (const head of to) connect(keys.get(tail)!, keys.get(head)!, words, lookOf([tail], [head]));
      continue;
    }
    const key = `j${graph.nodeCount()}`;
    const words = [isJoint && `if all ${numeral(link.from.length)}`, isChoice && `one of ${numeral(link.to.length)}`];
    graph.setNode(key, junction(words.filter(Boolean).join(', ') || 'all of'));
    for (const tail of from) connect(keys.get(tail)!, key, '', lookOf([tail], to));
    for (const head of to) connect(key, keys.get(head)!, '', lookOf(from, [head]));
  }

  layout(graph);
  const arrows = graph.edges().map((edge) => {
    const { points = [], text, look, x, y } = graph.edge(edge);
    const words = text && `<text x="${x}" y="${y}" class="junction" style="font: ${FONTS.detail}">${text}</text>`;
    return `<path class="arrow ${look}" d="${pathOf(points)}" marker-end="url(#head)"/>${words}`;
  });
  const boxes = graph.nodes().map((key) => graph.node(key));
  // Tab then moves through the nodes as one reads them.
  boxes.sort((a, b) => a.x! - b.x! || a.y! - b.y!);
  const nodes = boxes.map(({ x, y, draw }) => `<g transform="translate(${x} ${y})">${draw()}</g>`);
  const { width = 0, height = 0 } = graph.graph();
  const size = `max-width: ${width}px; min-width: ${width * SMALLEST_SCALE}px`;
  return `<svg viewBox="0 0 ${width} ${height}" style="${size}" role="group" aria-label="Graph">${ARROW_HEAD}${arrows.join('')}${nodes.join('')}</svg>`;
}
