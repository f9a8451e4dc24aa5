import { InputError, type Problem } from '../input/problem.js';
import { readWord } from '../input/words.js';
import { show, showAll } from '../spec/errors.js';
import type { DraftTest } from './draft.js';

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
    if (test.platform === undefined) continue;
    const spelling = spellings.get(test.platform.toLowerCase());
    if (spelling === undefined) {
      const message = `The platform ${show(test.platform)} is not in --platforms. Add it there, or correct it.`;
      throw new InputError({ ...test.origin, message });
    }
    test.platform = spelling;
  }
  return platforms;
}

function byUsualLevel(tests: readonly DraftTest[], warnings: Problem[]): string[] {
  const first = new Map<string, DraftTest & { platform: string }>();
  for (const test of tests) {
    const { platform } = test;
    if (platform && !first.has(platform.toLowerCase())) first.set(platform.toLowerCase(), { ...test, platform });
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
