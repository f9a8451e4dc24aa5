import type { Host } from '../execution/host.js';
import { describeProblem } from '../input/problem.js';
import { logText } from '../text/log-text.js';

interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** What the command takes from its process. A test lends its own, and so needs no process. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Only runner `manual` asks for it. */
  readonly stdin?: () => NodeJS.ReadableStream;
  readonly stdout: Output;
  readonly stderr: Output;
}

export const hostOf = ({ env, stdin, stderr }: Terminal): Host => ({
  env,
  input: stdin,
  log: (line) => void stderr.write(`${logText(line)}\n`),
  warn: (problem) => void stderr.write(`warning: ${logText(describeProblem(problem))}\n`),
});
