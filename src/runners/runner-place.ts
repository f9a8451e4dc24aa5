// Where a runner stands in the user's command, and so whether our arguments reach it.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { RunnerContext } from './runner.js';

const LONGEST_SCRIPT = 100_000;
const ALL_ARGUMENTS = /^\$([@*]|\{[@*]\})$/;

/** A word with which a shell goes on to another command. */
const OPERATOR = /[;&|]$|^[;&|]|^(done|fi|esac|\}|\))$/;

export interface Place {
  /** The position of the last word that names the runner, else -1. */
  at: number;
  /** Arguments that we add go to the runner, or to where the user has put `{args}`. */
  getsArguments: boolean;
  /** The command is one start of the runner and nothing else, and its words are the runner's arguments. */
  isAlone: boolean;
  /** The command is a script of several commands. */
  hasOthers: boolean;
}

const programName = (word: string): string => word.replace(/^.*[\\/]/, '').replace(/\.(exe|cmd|bat)$/i, '');

export function placeOfRunner(words: readonly string[], runner: RegExp | ((word: string) => boolean)): Place {
  const isRunner = runner instanceof RegExp ? (word: string): boolean => runner.test(programName(word)) : runner;
  const at = words.findLastIndex(isRunner);
  const isLast = at >= 0 && !words.slice(at + 1).some((word) => OPERATOR.test(word));
  return {
    at,
    getsArguments: isLast || words.some((word) => word.includes('{args}')),
    isAlone: isLast && at === 0,
    hasOthers: words.some((word) => OPERATOR.test(word)),
  };
}

/** The words of each line of a shell script, without quotes. None for a file of another kind. */
export function scriptLines(path: string): string[][] {
  try {
    const stats = statSync(path);
    const text = stats.isFile() && stats.size < LONGEST_SCRIPT ? readFileSync(path, 'utf8') : '';
    const lines = text.includes('\0') ? [] : text.replace(/\\\r?\n|^\s*#.*/gm, ' ').split('\n');
    const words = lines.map((line) => line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []);
    return words.filter((line) => line.length > 0).map((line) => line.map((word) => word.replace(/["']/g, '')));
  } catch {
    return [];
  }
}

/**
 * If the command is a script that starts the runner once, with `"$@"`, this gives that line of the script. The command's
 * own arguments and `{args}` stand in the place of `"$@"`.
 */
export function lineInScript({ command, cwd }: RunnerContext, runner: RegExp): string[] | undefined {
  const words = command?.words ?? [];
  const [script = '', ...args] = /^(ba|da|z)?sh$/.test(programName(words[0] ?? '')) ? words.slice(1) : words;
  const { at, hasOthers } = placeOfRunner(words, runner);
  if (at >= 0 || hasOthers) return undefined;
  const lines = scriptLines(resolve(cwd, script)).filter((line) => placeOfRunner(line, runner).at >= 0);
  if (
    lines.length !== 1 ||
    !lines[0].slice(placeOfRunner(lines[0], runner).at).some((word) => ALL_ARGUMENTS.test(word))
  ) {
    return undefined;
  }
  const handedOn = args.includes('{args}') ? args : [...args, '{args}'];
  return lines[0].filter((word) => word !== 'exec').flatMap((word) => (ALL_ARGUMENTS.test(word) ? handedOn : word));
}
