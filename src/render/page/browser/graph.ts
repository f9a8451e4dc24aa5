// Turns tests, requirements and the links between them into boxes and arrows.
import type { Link } from '../../../logic/link.js';
import { numeral } from '../../../text/wording.js';
import { arrange, type Arrow } from './arrange.js';
import { type Box, entryBox, stackBox, wordsBox } from './boxes.js';
import type { ShownBuild } from './build.js';
import type { Links } from './links.js';

export interface Picture {
  ids: ReadonlySet<string>;
  /** Without one, the picture is of the whole spec. */
  chosen?: string;
  /** These links are drawn bold. */
  proof?: readonly Link[];
}

/** A wide picture shrinks to fit, but no further than this: beyond it the reader scrolls. */
const SMALLEST_SCALE = 0.75;
/** With more links than this, a neighbourhood shows only those of the chosen one and of its proof. */
const MOST_LINKS = 25;
const ARROW_HEAD =
  '<marker id="head" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="10" markerHeight="10" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 1 10 5 0 9z"/></marker>';

/** What an arrow means, unless it is the usual: from a test to a requirement it verifies, and else it requires. */
function wordsOf(build: ShownBuild, { kind, from, to, sameCheck }: Link): string | undefined {
  if (sameCheck) return 'same check';
  if (kind === 'rule') return 'implies';
  if (kind === 'partiallyVerifies') return 'in part';
  return kind !== 'verifies' && build.test(from[0]) && !build.test(to[0]) ? 'requires' : undefined;
}

/** By requirement: the tests that verify it and have no other link. */
function stacksOf(links: Links, ids: ReadonlySet<string>): Map<string, string[]> {
  const stacks = new Map<string, string[]>();
  for (const id of ids) {
    const [link, ...others] = links.of(id);
    if (others.length > 0 || link?.from[0] !== id || !['verifies', 'partiallyVerifies'].includes(link.kind)) continue;
    stacks.set(link.to[0], [...(stacks.get(link.to[0]) ?? []), id]);
  }
  return stacks;
}

function boxesAndArrows(build: ShownBuild, links: Links, { ids, chosen, proof = [] }: Picture): [Box[], Arrow[]] {
  const stacks = chosen === undefined ? stacksOf(links, ids) : new Map<string, string[]>();
  const stacked = new Set([...stacks.values()].flat());
  const places = new Map([...ids].filter((id) => !stacked.has(id)).map((id, at) => [id, at]));
  const boxes = [...places.keys()].map((id) =>
    stacks.has(id)
      ? stackBox(build, id, stacks.get(id)!)
      : entryBox(build, id, { isChosen: id === chosen, withTitle: chosen !== undefined }),
  );
  const arrows: Arrow[] = [];
  const isProof = (from: string[], to: string[]): boolean =>
    proof.some((link) => link.from.some((id) => from.includes(id)) && link.to.some((id) => to.includes(id)));
  const connect = (tail: number, head: number, from: string[], to: string[], words?: string): void => {
    if (tail !== head)
      arrows.push({ tail, head, look: isProof(from, to) ? 'proof' : '', label: words ? wordsBox(words) : undefined });
  };
  const among = [...new Set([...places.keys()].flatMap((id) => links.of(id)))]
    .map((link) => ({
      link,
      from: link.from.filter((id) => places.has(id)),
      to: link.to.filter((id) => places.has(id)),
    }))
    .filter(({ from, to }) => from.length > 0 && to.length > 0);
  const isCrowded = chosen !== undefined && among.length > MOST_LINKS;
  for (const { link, from, to } of among) {
    if (isCrowded && !from.includes(chosen) && !to.includes(chosen) && !isProof(from, to)) continue;
    const isChoice = link.kind !== 'requires' && link.to.length > 1;
    const isJoint = link.kind === 'rule' && link.from.length > 1;
    if (!isChoice && !isJoint && Math.min(from.length, to.length) === 1) {
      for (const tail of from) {
        for (const head of to) connect(places.get(tail)!, places.get(head)!, [tail], [head], wordsOf(build, link));
      }
      continue;
    }
    // Where several arrows make one statement, they meet in its words.
    const words = [isJoint && `if all ${numeral(link.from.length)}`, isChoice && `one of ${numeral(link.to.length)}`];
    const junction = boxes.push(wordsBox(words.filter(Boolean).join(', ') || 'all of')) - 1;
    for (const tail of from) connect(places.get(tail)!, junction, [tail], to);
    for (const head of to) connect(junction, places.get(head)!, from, [head]);
  }
  // Bold arrows are drawn last, and so lie on top.
  return [boxes, arrows.sort((a, b) => a.look.length - b.look.length)];
}

/** The arrows run to the right or downwards, whichever fills `room` better. */
export function graphSvg(
  build: ShownBuild,
  links: Links,
  picture: Picture,
  room: { width: number; height: number },
): string {
  const [boxes, arrows] = boxesAndArrows(build, links, picture);
  // To scroll down is less of a burden than to scroll sideways.
  const fit = ({ width, height }: Box): number => Math.min(1, room.width / width, (1.4 * room.height) / height);
  const across = arrange(boxes, arrows, 'LR');
  const down = fit(across) < 1 ? arrange(boxes, arrows, 'TB') : across;
  const { width, height, svg } = fit(down) > fit(across) ? down : across;
  const size = `max-width: ${width}px; min-width: ${width * SMALLEST_SCALE}px`;
  return `<svg viewBox="0 0 ${width} ${height}" style="${size}" role="group" aria-label="Graph">${ARROW_HEAD}${svg}</svg>`;
}
