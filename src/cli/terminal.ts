import type { Host } from '../commands/host.js';
import { describeProblem } from '../input/problem.js';
import { logText } from '../render/text/log-text.js';

interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** What the command takes from its process. A test lends its own, and so needs no process. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
}

export const hostOf = ({ env, stderr }: Terminal): Host => ({
  env,
  log: (line) => void stderr.write(`${logText(line)}\n`),
  warn: (problem) => void stderr.write(`warning: ${logText(describeProblem(problem))}\n`),
});
