// Finds and asks the programs that lie beside the user's command, such as `go` or `ctest`.
import { execFile } from 'node:child_process';
import { findPrograms } from '../command/shells.js';
import type { RunnerContext } from './runner.js';

/** The program of this name that can be started without a shell. */
export const findProgram = (word: string, { cwd, env }: Pick<RunnerContext, 'cwd' | 'env'>): string | undefined =>
  findPrograms(word, env, cwd).find((path) => !/\.(ps1|bat|cmd)$/i.test(path));

/** Starts a program for its output alone. A program that cannot be started, or takes too long, gives code 1. */
export function askProgram(
  [program, ...args]: readonly string[],
  { cwd, env }: Pick<RunnerContext, 'cwd' | 'env'>,
): Promise<{ code: number; stdout: string }> {
  return new Promise((answer) => {
    const options = { cwd, env, timeout: 300_000, maxBuffer: 2 ** 28 };
    execFile(program, args, options, (error, stdout) => answer({ code: error ? 1 : 0, stdout })).stdin?.end();
  });
}

/** Whether a tool is at least this version; undefined if it cannot be asked. */
export async function toolIsAtLeast(
  question: readonly string[],
  [major, minor]: readonly [number, number],
  context: Pick<RunnerContext, 'cwd' | 'env'>,
): Promise<boolean | undefined> {
  const { code, stdout } = await askProgram(question, context);
  const found = code === 0 ? /(\d+)\.(\d+)/.exec(stdout) : null;
  return found ? (Number(found[1]) - major || Number(found[2]) - minor) >= 0 : undefined;
}
