import type { SummaryIndex } from '../summary-index.js';
import { numeral, type Style } from '../text/wording.js';

export type Tone = 'pass' | 'fail' | 'doubt' | 'plain';

export interface Item {
  text: string;
  details?: string[];
}

export interface Table {
  /** A `tight` column holds a few words of ours, which stay on one line. One that `wraps` holds sentences. */
  columns: { title: string; right?: true; tight?: true; wraps?: true }[];
  rows: string[][];
}

/** One part of what a person is told, in a medium's style but not yet laid out. Titles hold no user's text. */
export interface Section {
  title: string;
  tone: Tone;
  lead?: string;
  items?: Item[];
  table?: Table;
  /** Says what there was no room for. */
  leftOut?: string;
  /** For looking things up, not for the first glance. */
  folded?: boolean;
}

/** How many rows a section may have. */
export interface Room {
  /** In the sections that need action. */
  actionItems: number;
  skips: number;
  /** In the lists for looking things up. */
  reference: number;
}

export interface View {
  index: SummaryIndex;
  style: Style;
  room: Room;
}

/** `what` goes on after the number, as in `more tests`. `where` is a sentence on where to find them. */
export function leftOut(total: number, shown: number, what: string, where = ''): string | undefined {
  if (total <= shown) return undefined;
  return `Left out: ${numeral(total - shown)} of ${numeral(total)} ${what}. ${where}`.trimEnd();
}

export const wholePlan = ({ index, style }: View): string =>
  `The whole plan is in ${style.quote(index.summary.planFile)}.`;
