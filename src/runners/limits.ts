// What a filter cannot do, and how the log says so.
import type { CaseName } from '../junit/report.js';

/**
 * The bytes that a filter may take on the command line or in a variable. A longer filter must travel as a file, or
 * leave fewer cases out.
 *
 * On Linux one argument holds 128 KiB, and shells and launchers put the whole command into one. On Windows any
 * wrapper may be a `.cmd` file, which takes 8,191 characters with all its escapes. Both figures leave room for the rest.
 */
export const LONGEST_ARGUMENT = process.platform === 'win32' ? 4000 : 90_000;

/** Builds an argument from as long a start of `items` as fits. A longer start must never give a shorter text. */
export function longestFit<Item>(
  items: readonly Item[],
  build: (items: readonly Item[]) => string,
  bytes = LONGEST_ARGUMENT,
): { text: string; leftOut: readonly Item[] } {
  const fits = (count: number): boolean => Buffer.byteLength(build(items.slice(0, count))) <= bytes;
  let low = fits(items.length) ? items.length : 0;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return { text: build(items.slice(0, low)), leftOut: items.slice(low) };
}

/** The note for cases that run although the plan skips them; none if there are none. */
export function notSkipped(cases: readonly CaseName[], reason: string): string[] {
  if (cases.length === 0) return [];
  const shown = cases.slice(0, 3).map(({ name }) => JSON.stringify(name.slice(0, 80)));
  const names = `${shown.join(', ')}${cases.length > shown.length ? ', …' : ''}`;
  const subject = cases.length === 1 ? '1 case runs although it' : `${cases.length} cases run although they`;
  return [`${subject} could be skipped (${names}): ${reason}`];
}

/** Escapes what is special in the regular expressions of Go, Java and CMake alike. */
export const literal = (text: string): string => text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');
