import { InputError, type Problem } from '../input/problem.js';
import { readWord } from '../input/words.js';
import type { Report } from '../junit/report.js';
import { show, showAll } from '../spec/errors.js';
import type { Match } from '../spec/spec.js';
import type { DraftPlatform, DraftTest, Origin } from './draft.js';

export interface PlatformOptions {
  platforms?: readonly string[];
  /** For tests that have links and no platform. */
  platform?: string;
  platformMatches?: readonly DraftPlatform[];
}

/** The usual test levels, lowest first. */
const LEVELS = {
  mil: ['model in the loop'],
  sil: ['software in the loop'],
  pil: ['processor in the loop'],
  hil: ['hardware in the loop'],
  vehicle: ['car'],
};

/**
 * The spec's platforms, lowest level first; the tests take on their spelling. The order is a link like any other, as
 * what holds on a platform holds on all before it, so it is never taken from the order of rows.
 */
export function orderPlatforms(
  tests: DraftTest[],
  given: readonly string[] | undefined,
  warnings: Problem[],
): string[] {
  const platforms = given ? [...given] : byUsualLevel(tests, warnings);
  const spellings = new Map(platforms.map((name) => [name.toLowerCase(), name]));
  for (const test of tests) {
    for (const platform of test.platforms) {
      const spelling = spellings.get(platform.id.toLowerCase());
      if (spelling === undefined) {
        const message = `The platform ${show(platform.id)} is not in --platforms. Add it there, or correct it.`;
        throw new InputError({ ...test.origin, message });
      }
      platform.id = spelling;
    }
    test.platforms.sort((a, b) => platforms.indexOf(a.id) - platforms.indexOf(b.id));
  }
  return platforms;
}

function byUsualLevel(tests: readonly DraftTest[], warnings: Problem[]): string[] {
  const first = new Map<string, { platform: string; origin: Origin }>();
  for (const { platforms, origin } of tests) {
    for (const { id } of platforms)
      if (!first.has(id.toLowerCase())) first.set(id.toLowerCase(), { platform: id, origin });
  }
  const names = [...first.values()].map(({ platform }) => platform);
  if (names.length <= 1) return names;
  const levelOf = (name: string): number => Object.keys(LEVELS).indexOf(readWord(name, LEVELS) ?? '');
  const seen = new Set([-1]);
  for (const { platform, origin } of first.values()) {
    if (seen.has(levelOf(platform))) {
      const message = `The level of the platform ${show(platform)} is not known. List ${showAll(names, 10)} with --platforms, lowest level first: what holds on one is taken to hold on those before it.`;
      throw new InputError({ ...origin, message });
    }
    seen.add(levelOf(platform));
  }
  names.sort((a, b) => levelOf(a) - levelOf(b));
  const message = `The platforms are put in their usual order, ${showAll(names)}: what holds on one is taken to hold on those before it. --platforms gives another.`;
  warnings.push({ message });
  return names;
}

/** Reads `PLATFORM=KEY:PATTERN`. */
export function readPlatformMatch(flag: string): DraftPlatform {
  const [, id, key, pattern] =
    /^([^=]+)=(report|suite|classname|name|file)[:=](.+)$/is.exec(flag.normalize('NFC')) ?? [];
  if (id !== undefined) return { id: id.trim(), match: [{ [key.toLowerCase()]: pattern }] };
  const message = `--platform-match ${show(flag)} is not understood. Write PLATFORM=KEY:PATTERN, as in "hil=report:rig/*", where KEY is report, suite, classname, name or file.`;
  throw new InputError({ message });
}

/**
 * How to tell the platform of the reports' cases. Unless flags say how, a platform is known by its name: as the name of a
 * suite, which is where Zephyr's Twister puts the board, or else as a word in the path of a report.
 */
export function platformsOfReports(
  reports: readonly Report[],
  { platforms, platformMatches = [] }: PlatformOptions,
): DraftPlatform[] {
  const found = new Map<string, Map<string, Match>>();
  const add = (id: string, ...patterns: Match[]): void => {
    if (!found.has(id)) found.set(id, new Map());
    for (const pattern of patterns) found.get(id)!.set(JSON.stringify(pattern), pattern);
  };
  const result = (): DraftPlatform[] => [...found].map(([id, patterns]) => ({ id, match: [...patterns.values()] }));
  for (const { id, match } of platformMatches) add(id, ...match);
  if (found.size > 0) return result();

  const longestFirst = (platforms ?? []).toSorted((a, b) => b.length - a.length);
  for (const suite of new Set(reports.flatMap(({ cases }) => cases.map((each) => each.suite)))) {
    const board = longestFirst.find((name) => `${suite}/`.toLowerCase().startsWith(`${name}/`.toLowerCase()));
    if (board !== undefined) add(board, { suite });
  }
  if (found.size > 0) return result();

  const words = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
  for (const { path } of reports) {
    const steps = path.split(/[\\/]/);
    // Without --platforms, "vehicle" is as likely the name of a module as of a platform.
    const nameIn = (step: string): string | undefined =>
      (platforms ? longestFirst : ['mil', 'sil', 'pil', 'hil']).find((name) => words(step).includes(words(name)));
    const at = steps.findLastIndex((step) => nameIn(step) !== undefined);
    if (at < 0) continue;
    const pattern = at === steps.length - 1 ? steps[at] : `${steps[at]}/*`;
    add(nameIn(steps[at])!, { report: pattern }, { report: `*/${pattern}` });
  }
  // One folder that happens to bear a platform's name tells no platforms apart.
  return found.size > 1 ? result() : [];
}
