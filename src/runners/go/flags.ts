// The user's own flags for `go test`.
import { flagValue, variable } from '../command-words.js';
import type { RunnerContext } from '../runner.js';

export const GOTESTSUM = /^gotestsum(@.*|\.exe)?$/;

/** The command's words, after those of GOFLAGS, which they override. */
export const goWords = (context: RunnerContext): string[] => [
  ...(variable(context, 'GOFLAGS') ?? '').split(/\s+/),
  ...(context.command?.words ?? []),
];

const spellings = (name: string): string[] => [`-${name}`, `--${name}`, `-test.${name}`, `--test.${name}`];

export const goFlag = (words: readonly string[], name: string): string | undefined =>
  flagValue(words, ...spellings(name));

/** For a flag that needs no value, such as `-short`. */
export const isSwitchedOn = (words: readonly string[], name: string): boolean =>
  words.some((word) => spellings(name).includes(word.split('=')[0]) && !/=(false|f|0)$/i.test(word));
