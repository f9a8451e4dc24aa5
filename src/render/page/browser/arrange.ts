// Places boxes with dagre, and leads the arrows between them.
import { type EdgeLabel, graphlib, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import { type Box, placed } from './boxes.js';

/** `tail` and `head` are places in the list of boxes. */
export interface Arrow {
  tail: number;
  head: number;
  look: string;
  label?: Box;
}

export type Direction = 'LR' | 'TB';

/** A point, as how far it lies along the direction of the arrows, and how far across. */
type Point = readonly [along: number, across: number];

const SPACING: Record<Direction, GraphLabel> = {
  LR: { nodesep: 14, edgesep: 10, ranksep: 90 },
  TB: { nodesep: 14, edgesep: 12, ranksep: 60 },
};
const MARGIN = 14;

/** While the pointer or the focus is on a box, its arrows stand out from those that they cross. */
export function lightArrows(picture: Element): void {
  const light = ({ target }: Event): void => {
    const place = (target as Element).closest('[data-place]')?.getAttribute('data-place');
    for (const arrow of picture.querySelectorAll('.arrow'))
      arrow.classList.toggle('lit', arrow.classList.contains(`at-${place}`));
  };
  for (const type of ['pointerover', 'pointerleave', 'focusin']) picture.addEventListener(type, light);
}

export function arrange(boxes: readonly Box[], arrows: readonly Arrow[], rankdir: Direction): Box {
  const graph = new graphlib.Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir, ...SPACING[rankdir], marginx: MARGIN, marginy: MARGIN });
  boxes.forEach(({ width, height }, at) => graph.setNode(`n${at}`, { width, height }));
  const edges = arrows.map(({ tail, head, label }, at) => {
    const edge: EdgeLabel = label ? { width: label.width, height: label.height, labelpos: 'c' } : {};
    graph.setEdge(`n${tail}`, `n${head}`, edge, `e${at}`);
    return edge;
  });
  layout(graph);

  const turned = (x: number, y: number): Point => (rankdir === 'LR' ? [x, y] : [y, x]);
  const text = (along: number, across: number): string =>
    turned(along, across)
      .map((part) => part.toFixed(1))
      .join(' ');
  const nodes = boxes.map((box, at) => {
    const { x = 0, y = 0 } = graph.node(`n${at}`);
    return {
      svg: `<g data-place="${at}">${box.svg}</g>`,
      x,
      y,
      centre: turned(x, y),
      reach: turned(box.width, box.height)[0] / 2,
    };
  });
  // A rank is a row of boxes, and reaches as far as its largest. An arrow crosses a rank straight, in the lane that
  // dagre kept free for it, and bends only between ranks. So no arrow passes behind a box.
  const reaches = new Map<number, number>();
  for (const { centre, reach } of nodes)
    reaches.set(Math.round(centre[0]), Math.max(reach, reaches.get(Math.round(centre[0])) ?? 0));
  const reachAt = ([along]: Point): number => reaches.get(Math.round(along)) ?? 0;

  const lines = arrows.map(({ tail, head, look, label }, at) => {
    const { points = [], x = 0, y = 0 } = edges[at];
    const [from, to] = [nodes[tail], nodes[head]];
    const sign = Math.sign(to.centre[0] - from.centre[0]);
    const lanes = points
      .slice(1, -1)
      .filter((point) => reachAt(turned(point.x, point.y)) > 0 || (label && point.x === x && point.y === y));
    const stops = [from.centre, ...lanes.map((point) => turned(point.x, point.y)), to.centre];
    const bends = stops.slice(1).map((stop, before) => {
      const last = stops[before];
      const [start, end] = [
        last[0] + sign * reachAt(last),
        stop[0] - sign * (reachAt(stop) + (stop === to.centre ? 10 : 0)),
      ];
      const middle = (start + end) / 2;
      return `L${text(start, last[1])}C${text(middle, last[1])} ${text(middle, stop[1])} ${text(end, stop[1])}`;
    });
    const path = `M${text(from.centre[0] + sign * from.reach, from.centre[1])}${bends.join('')}L${text(to.centre[0] - sign * (to.reach + 1), to.centre[1])}`;
    return `<path class="arrow ${look} at-${tail} at-${head}" d="${path}" marker-end="url(#head)"/>${label ? placed(x, y, label.svg) : ''}`;
  });
  // Tab then moves through the boxes as one reads them.
  nodes.sort((a, b) => a.centre[0] - b.centre[0] || a.centre[1] - b.centre[1]);
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, svg: lines.join('') + nodes.map(({ x, y, svg }) => placed(x, y, svg)).join('') };
}
