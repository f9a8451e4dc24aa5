// This folder decides what a person is told. Each function turns a summary into sections, in the style of a medium.
// The folders markdown/, terminal/ and page/ choose among the sections and lay them out.
import type { SummaryIndex } from '../summary-index.js';
import { list, numeral, onPlatform, type Style, titleText } from '../../text/wording.js';

const MOST_NAMES = 5;

export type Tone = 'pass' | 'fail' | 'doubt' | 'plain';

export interface Item {
  text: string;
  details?: string[];
}

export interface SectionTable {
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
  table?: SectionTable;
  /** Says what there was no room for. */
  leftOut?: string;
  /** For looking things up, not for the first glance. */
  folded?: boolean;
}

/** The one line that comes first. It holds no user's text. */
export interface Headline {
  tone: Tone;
  verdict: string;
  figures: string[];
}

/** All that a medium lays out. `provisos` are the sentences without which the headline would mislead. */
export interface SectionOutline {
  headline: Headline;
  provisos?: readonly string[];
  sections: readonly Section[];
}

/** How many rows a section may have. */
export interface Room {
  /** In the sections that need action. */
  actionItems: number;
  /** In the tables of tests to run and of results given by hand. */
  tests: number;
  skips: number;
  /** In the lists for looking things up. */
  reference: number;
}

/** A summary, as one medium is about to show it. */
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

/** A section with one item for each entry that there is room for, or no section if there are no entries. */
export function listing<Entry>(
  view: View,
  entries: readonly Entry[] | undefined,
  heading: (total: number) => Omit<Section, 'items'> & { what: string; where?: string },
  itemOf: (entry: Entry) => Item,
): Section[] {
  if (!entries?.length) return [];
  const { what, where = wholePlan(view), ...section } = heading(entries.length);
  const items = entries.slice(0, view.room.actionItems).map(itemOf);
  return [{ ...section, items, leftOut: leftOut(entries.length, items.length, what, where) }];
}

/** `T-17 (Closes in rain) failed on hil`, or the same without a verb. */
export function nameTest({ index, style }: View, id: string, verb = ''): string {
  const { title, platform } = index.testOf(id) ?? {};
  const titled = title && title !== id ? ` (${titleText(title, style)})` : '';
  return `${style.quote(id)}${titled}${verb && ` ${verb}`}${onPlatform(platform, style)}`;
}

/** One cause often holds for many tests, such as an edited `conftest.py`. A section then says it once. */
export function bySentence<Entry extends { id: string }>(
  entries: readonly Entry[],
  sentenceOf: (entry: Entry) => string,
): { ids: string[]; sentence: string }[] {
  const groups = new Map<string, string[]>();
  for (const entry of entries) {
    const sentence = sentenceOf(entry);
    if (!groups.get(sentence)?.push(entry.id)) groups.set(sentence, [entry.id]);
  }
  return Array.from(groups, ([sentence, ids]) => ({ ids, sentence }));
}

export function nameTests(view: View, ids: readonly string[]): string {
  return ids.length === 1 ? nameTest(view, ids[0]) : `Each of ${list(ids, MOST_NAMES, view.style.quote)}`;
}

/** Why a test has no result or why its result proves nothing, as an item's details. */
export function gapOf({ index, style }: View, id: string): string[] {
  const gap = index.summary.gaps.get(id)?.message;
  return gap ? [style.prose(gap)] : [];
}

export const wholePlan = ({ index, style }: View): string =>
  `The whole plan is in ${style.quote(index.summary.planFile)}.`;
