// What can be told of a command that starts GoogleTest programs, without starting it.
import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { findProgram } from '../programs.js';
import { placeOfRunner, scriptLines } from '../runner-place.js';
import type { RunnerContext } from '../runner.js';

/** A program has one of these, whether GoogleTest is linked into it or loaded by it. */
const MARKS = ['gtest_list_tests', 'MakeAndRegisterTestInfo', 'libgtest', 'gtest.dll'];

export function isTestProgram(path: string): boolean {
  const chunk = Buffer.alloc(2 ** 20);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    // The chunks overlap, so that none cuts a mark in two.
    for (let at = 0; ; at += chunk.length - 64) {
      const bytes = chunk.subarray(0, readSync(file, chunk, 0, chunk.length, at));
      if (at === 0 && !bytes.subarray(0, 64).includes(0)) return false;
      if (MARKS.some((mark) => bytes.includes(mark))) return true;
      if (bytes.length < chunk.length) return false;
    }
  } catch {
    return false;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** For probes. A program that ignores our flags prints this banner, and runs its tests. */
export const ONLY_LISTS = { expect: /^(?![^]*\[==========\])/ };

export interface Shape {
  /**
   * - `alone`: the command is one test program, so a probe only lists its tests.
   * - `launched`: the command starts one test program through a launcher, such as valgrind, which hands on arguments.
   * - `script`: anything else. Only variables reach every program, and they never override a script's own flags.
   */
  kind: 'alone' | 'launched' | 'script';
  /** The command's words, and those of the scripts that it names. */
  words: string[];
}

export function shapeOf(context: RunnerContext): Shape {
  const words = context.command?.words ?? [];
  const programs = words.filter((word, at) => {
    const path = at === 0 || /[\\/]/.test(word) ? findProgram(word, context) : undefined;
    return path !== undefined && isTestProgram(path);
  });
  const { at, hasOthers } = placeOfRunner(words, (word) => programs.includes(word));
  const inScripts = words
    .flatMap((word) => scriptLines(resolve(context.cwd, word)).flat())
    .map((word) => word.replace(/;$/, ''));
  const isAlone = words.slice(0, at).every((word) => word === 'env' || /^\w+=/.test(word));
  const isScript = programs.length !== 1 || hasOthers || (!isAlone && inScripts.length > 1);
  return { kind: isScript ? 'script' : isAlone ? 'alone' : 'launched', words: [...inScripts, ...words] };
}
