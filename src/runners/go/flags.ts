// The user's own flags for `go test`.
import { basename } from 'node:path';
import { flagValue, mayExpand, variable } from '../command-words.js';
import type { RunnerContext } from '../runner.js';
import type { StartContext } from '../shim/program.js';

export const GOTESTSUM = /^gotestsum(@.*|\.exe)?$/;

/** The command's words, after those of GOFLAGS, which they override. */
export const goWords = (context: RunnerContext): string[] => [
  ...(variable(context, 'GOFLAGS') ?? '').split(/\s+/),
  ...(context.command?.words ?? []),
];

/** False for a later step, for a script that passes the shim by, and for `bin/gotestsum -- $FLAGS`. */
export function showsFlags({ command, isExact }: StartContext): boolean {
  const words = command?.words ?? [];
  return isExact || (words.some((word) => GOTESTSUM.test(basename(word))) && !words.some(mayExpand));
}

const spellings = (name: string): string[] => [`-${name}`, `--${name}`, `-test.${name}`, `--test.${name}`];

export const goFlag = (words: readonly string[], name: string): string | undefined =>
  flagValue(words, ...spellings(name));

/** For a flag that needs no value, such as `-short`. */
export const isSwitchedOn = (words: readonly string[], name: string): boolean =>
  words.some((word) => spellings(name).includes(word.split('=')[0]) && !/=(false|f|0)$/i.test(word));
