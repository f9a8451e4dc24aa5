// The nodes of the graph, as SVG.
import { addressOf, htmlText } from '../../../text/html-text.js';
import { printable } from '../../../text/log-text.js';
import { clip } from '../../../text/wording.js';
import { badgeOf, classOf } from './badges.js';
import type { ShownBuild } from './build.js';

/** `svg` is drawn around the origin. */
export interface Box {
  width: number;
  height: number;
  svg: string;
}

const LONGEST_LABEL = 38;
const LINE = 16;
const PADDING = 10;
const GAP = 4;
const FONTS = { name: '600 13px system-ui, sans-serif', detail: '12px system-ui, sans-serif' };
type Font = keyof typeof FONTS;

const ruler = document.createElement('canvas').getContext('2d')!;

function widthOf(text: string, font: Font): number {
  ruler.font = FONTS[font];
  return ruler.measureText(printable(text)).width;
}

const rect = (look: string, width: number, height: number, radius: number): string =>
  `<rect class="${look}" x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="${radius}"/>`;

export const placed = (x: number, y: number, svg: string): string => `<g transform="translate(${x} ${y})">${svg}</g>`;

/** A few words on an arrow, or where arrows meet. */
export function wordsBox(text: string): Box {
  const svg = `<text class="words" style="font: ${FONTS.detail}">${htmlText(text)}</text>`;
  return { width: widthOf(text, 'detail') + PADDING, height: LINE, svg };
}

interface Look {
  isChosen?: boolean;
  withTitle?: boolean;
  /** Goes after the state. */
  remark?: string;
  leastWidth?: number;
}

/** A test or a requirement with its state. It is a link to its details. */
export function entryBox(build: ShownBuild, id: string, { isChosen, withTitle, remark, leastWidth = 0 }: Look): Box {
  const test = build.test(id);
  const { title } = test ?? build.requirement(id)!;
  const badge = badgeOf(build, id);
  const state = [badge.text, test?.platform, remark].filter((part) => part !== undefined).join(' · ');
  const letters = withTitle && title && title !== id ? [...title] : [];
  const shortTitle = letters.length > LONGEST_LABEL ? [...letters.slice(0, LONGEST_LABEL - 1), '…'] : letters;
  const lines = [clip(id, LONGEST_LABEL), shortTitle.join(''), clip(state, LONGEST_LABEL + 10)].filter(Boolean);
  const fontOf = (at: number): Font => (at === 0 ? 'name' : 'detail');
  const height = lines.length * LINE + PADDING / 2 + 2;
  const width = Math.max(
    leastWidth,
    ...lines.map((line, at) => widthOf(line, fontOf(at)) + PADDING * (test ? 1.5 : 2.5)),
  );
  const texts = lines.map(
    (line, at) =>
      `<text y="${(at - (lines.length - 1) / 2) * LINE}" style="font: ${FONTS[fontOf(at)]}">${htmlText(line)}</text>`,
  );
  const radius = test ? 1 : 18;
  const spoken = htmlText(`${test ? 'Test' : 'Requirement'} ${id}${title ? ` (${title})` : ''}: ${state}`);
  const shapes = rect('ring', width + 2 * GAP, height + 2 * GAP, radius + GAP) + rect('box', width, height, radius);
  const link = `href="${addressOf(id)}" class="node ${classOf(badge)}"${isChosen ? ' aria-current="true"' : ''}`;
  return { width, height, svg: `<a ${link}><title>${spoken}</title>${shapes}${texts.join('')}</a>` };
}

/** A requirement with tests stacked under it, which spares the picture their arrows. */
export function stackBox(build: ShownBuild, id: string, tests: readonly string[]): Box {
  const boxesOf = (leastWidth?: number): Box[] =>
    [id, ...tests].map((entry) => {
      const remark = build.test(entry)?.partiallyVerifies.length ? 'in part' : undefined;
      return entryBox(build, entry, { remark, leastWidth });
    });
  const inner = Math.max(...boxesOf().map(({ width }) => width));
  const boxes = boxesOf(inner);
  const [width, height] = [inner + PADDING, boxes.reduce((sum, box) => sum + box.height + GAP, PADDING - GAP)];
  let top = (PADDING - height) / 2;
  const rows = boxes.map((box) => {
    top += box.height + GAP;
    return placed(0, top - GAP - box.height / 2, box.svg);
  });
  return { width, height, svg: rect('stack', width, height, 8) + rows.join('') };
}
