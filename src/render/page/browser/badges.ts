// The few words that say where a test or a requirement stands. A mark and the words say all that the colour says.
import type { State } from '../../test-rows.js';
import type { Tone } from '../../sections/section.js';
import { formatDuration } from '../../../text/duration.js';
import { HTML } from '../../../text/html-text.js';
import type { ShownBuild, Cell, TestEntry } from './build.js';

export interface Badge {
  text: string;
  tone: Tone | 'run';
  /** Drawn with a broken outline: no test has shown this directly. */
  indirect?: boolean;
}

const { marks } = HTML;

const OF_STATES: Record<Exclude<State, 'inferred'>, Badge> = {
  pass: { text: `${marks.pass} passed`, tone: 'pass' },
  fail: { text: `${marks.fail} failed`, tone: 'fail' },
  blocked: { text: '⊘ blocked', tone: 'fail' },
  flaky: { text: `${marks.doubt} flaky`, tone: 'doubt' },
  undecided: { text: '? undecided', tone: 'fail' },
  excused: { text: `${marks.doubt} excused`, tone: 'doubt' },
  postponed: { text: '… postponed', tone: 'doubt' },
  run: { text: '▸ to run', tone: 'run' },
  deferred: { text: 'deferred', tone: 'plain', indirect: true },
  open: { text: 'no result here', tone: 'plain' },
};

export function badgeOfTest({ state, skip }: TestEntry): Badge {
  if (state !== 'inferred') return OF_STATES[state];
  return { text: `${marks[skip!.result]} inferred to ${skip!.result}`, tone: skip!.result, indirect: true };
}

export function badgeOfCell(cell: Cell): Badge {
  if (!cell.status) return cell.planned ? { text: '▸ to be tested', tone: 'run' } : { text: 'unknown', tone: 'plain' };
  const tone = cell.status === 'satisfied' ? 'pass' : 'fail';
  return { text: `${marks[tone]} ${cell.status}, ${cell.basis}`, tone, indirect: cell.basis === 'inferred' };
}

/** A requirement in one line: the lowest platform where it is violated, or else the highest where it is satisfied. */
export function badgeOfRequirement(build: ShownBuild, id: string): Badge {
  const cells = build.cellsOf(id);
  const violated = cells.findIndex(({ status }) => status === 'violated');
  const level = violated >= 0 ? violated : cells.findLastIndex(({ status }) => status === 'satisfied');
  if (level < 0) return { text: 'requirement', tone: 'plain' };
  const [badge, platform] = [badgeOfCell(cells[level]), build.levels[level]];
  return platform === undefined ? badge : { ...badge, text: badge.text.replace(',', () => ` on ${platform},`) };
}

export function badgeOf(build: ShownBuild, id: string): Badge {
  const test = build.test(id);
  return test ? badgeOfTest(test) : badgeOfRequirement(build, id);
}

export const classOf = ({ tone, indirect }: Badge): string => `${tone}${indirect ? ' indirect' : ''}`;

export const badgeHtml = (badge: Badge): string =>
  `<span class="badge ${classOf(badge)}">${HTML.prose(badge.text)}</span>`;

export const timeText = ({ cost, estimated }: TestEntry): string =>
  `${formatDuration(cost)}${estimated ? ' (est.)' : ''}`;
