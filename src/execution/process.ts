import type { ChildProcess, StdioOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import spawn from 'cross-spawn';
import { InputError } from '../input/problem.js';
import { shellWords } from '../render/shell.js';
import type { TestCommand } from '../runners/runner.js';

/** The user's test command: a program with its arguments, or a script for bash. */
export type CommandText = { words: readonly string[] } | { script: string; shell?: string };

export interface Exit {
  /** Null if a signal ended it. */
  code: number | null;
  signal: string | null;
  /** It took longer than `timeoutSeconds`, and we stopped it. It may still have exited with 0. */
  timedOut?: true;
}

type Ended = Exit & { stdout: string };

export interface CommandContext {
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  /** Where its output goes: 2 keeps our own stdout for JSON. */
  output: 1 | 2;
  cancellation: AbortSignal;
}

const PLACEHOLDER = '{args}';
const HAS_GROUPS = process.platform !== 'win32';
/** GitHub kills a cancelled step after 7.5 s and 2.5 s more. We need some of that to write the results. */
const GRACE_MS = 2000;

export class Command implements TestCommand {
  readonly words: readonly string[];

  constructor(
    private readonly text: CommandText,
    private readonly context: CommandContext,
  ) {
    this.words = 'words' in text ? text.words : splitWords(text.script);
    if (this.words.join(' ').split(PLACEHOLDER).length > 2) {
      const message = `The command has ${PLACEHOLDER} more than once, so one report would overwrite another. Start the runner once, or use a step for each.`;
      throw new InputError({ message });
    }
  }

  async run(
    args: readonly string[],
    env: Record<string, string>,
    options: { timeoutSeconds?: number } = {},
  ): Promise<Exit> {
    const { code, signal, timedOut } = await this.start(
      args,
      env,
      ['inherit', this.context.output, 2],
      options.timeoutSeconds,
    );
    return { code, signal, timedOut };
  }

  async probe(args: readonly string[], env: Record<string, string> = {}): Promise<{ code: number; stdout: string }> {
    const { code, stdout } = await this.start(args, env, ['ignore', 'pipe', 'ignore']);
    return { code: code ?? 1, stdout };
  }

  private async start(
    args: readonly string[],
    env: Record<string, string>,
    stdio: StdioOptions,
    timeoutSeconds?: number,
  ): Promise<Ended> {
    const { text } = this;
    if ('words' in text) return this.spawn(placeInWords(text.words, args), env, stdio, timeoutSeconds);
    // A script file, as in a workflow's own steps, has no limit on its length.
    const folder = mkdtempSync(join(this.context.env.RUNNER_TEMP ?? tmpdir(), 'testplan-'));
    try {
      const script = join(folder, 'command.sh');
      writeFileSync(script, `${placeInScript(text.script, args)}\n`);
      const shell = (...words: string[]): Promise<Ended> =>
        this.spawn([...words, script.replaceAll('\\', '/')], env, stdio, timeoutSeconds);
      return await shell('bash', '--noprofile', '--norc', '-eo', 'pipefail').catch(() => shell('sh', '-e'));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  private async spawn(
    [program, ...args]: readonly string[],
    env: Record<string, string>,
    stdio: StdioOptions,
    timeoutSeconds?: number,
  ): Promise<Ended> {
    const { cwd, cancellation } = this.context;
    if (cancellation.aborted) return { code: null, signal: 'SIGINT', stdout: '' };
    let stopping: Promise<void> | undefined;
    let cancel = (): void => {};
    let timer: NodeJS.Timeout | undefined;
    let timedOut: true | undefined;
    try {
      // In a group of its own, the command can be stopped with all that it started.
      const child = spawn(program, args, { cwd, env: { ...this.context.env, ...env }, stdio, detached: HAS_GROUPS });
      cancel = (): void => void (stopping = stop(child));
      cancellation.addEventListener('abort', cancel);
      if (timeoutSeconds !== undefined)
        timer = setTimeout(() => {
          timedOut = true;
          cancel();
        }, timeoutSeconds * 1000);
      const chunks: Buffer[] = [];
      child.stdout?.on('data', (chunk: Buffer) => chunks.push(chunk));
      return await new Promise<Ended>((resolve, reject) => {
        child.on('error', reject);
        child.on('close', (code, signal) =>
          resolve({ code, signal, timedOut, stdout: Buffer.concat(chunks).toString() }),
        );
      });
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? String(error);
      throw new InputError({
        message: `The command ${JSON.stringify(program)} cannot be started in ${cwd} (${cause}). Check its name and that it is installed.`,
      });
    } finally {
      cancellation.removeEventListener('abort', cancel);
      clearTimeout(timer);
      await stopping;
    }
  }
}

/** An interrupt first, on which most runners still write their report. */
async function stop(child: ChildProcess): Promise<void> {
  if (child.pid === undefined) return;
  if (!HAS_GROUPS) return void spawn.sync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
  try {
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.kill(-child.pid, signal);
      for (let waited = 0; waited < GRACE_MS; waited += 50) {
        await pause(50);
        process.kill(-child.pid, 0);
      }
    }
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group is gone.
  }
}

function placeInWords(words: readonly string[], args: readonly string[]): string[] {
  if (!words.some((word) => word.includes(PLACEHOLDER))) return words.concat(args);
  // Inside a longer word it stands in a script, as in `sh -c 'make && ctest {args}'`.
  return words.flatMap((word) => (word === PLACEHOLDER ? args : word.split(PLACEHOLDER).join(shellWords(args))));
}

function placeInScript(script: string, args: readonly string[]): string {
  const words = shellWords(args);
  return script.includes(PLACEHOLDER) ? script.split(PLACEHOLDER).join(words) : `${script.trimEnd()} ${words}`;
}

/** Good enough to find flags. Nothing is run from these words. */
function splitWords(script: string): string[] {
  const words = script.replaceAll('\\\n', ' ').match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/gs) ?? [];
  return words.map((word) =>
    word.replace(
      /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs,
      (_, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? escaped!,
    ),
  );
}
