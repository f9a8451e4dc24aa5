// Starts the user's test command, whatever the runner and the system. `command-line.ts` builds what is started,
// `relay.ts` carries its output, and `stop.ts` ends it early.
import type { ChildProcess, StdioOptions } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { InputError } from '../input/problem.js';
import type { Invocation, TestCommand } from '../runners/runner.js';
import { type CommandLine, type CommandText, readCommand, replaceIn } from './command-line.js';
import { withoutTaskCaches } from './monorepos.js';
import { type Descriptor, outputStream } from './output.js';
import type { ParsedCommand, Surroundings } from './parse.js';
import { openRelay } from './relay.js';
import type { Environment } from './shells.js';
import { type StopReason, stopTree, TEARDOWN_SECONDS } from './stop.js';

export type { CommandText };

export interface Exit {
  /** Null if a signal ended it. A program that is not installed gives 127 on every system. */
  code: number | null;
  /** On Windows, the status of a crash, such as `0xC0000005`. */
  signal: string | null;
  /** It took longer than `timeoutSeconds`, and we stopped it. It may still have exited with 0. */
  timedOut?: true;
}

export interface CommandContext extends Surroundings {
  /** Where its output goes: 2 keeps our own stdout for JSON. */
  output: Descriptor;
  cancellation: AbortSignal;
}

export interface RunOptions extends Pick<Invocation, 'replacements'> {
  timeoutSeconds?: number;
}

interface StartOptions extends RunOptions {
  stdio: StdioOptions;
  /** Gets the process when it has started. What it returns is awaited when the process has ended. */
  attach(child: ChildProcess): () => Promise<void>;
}

const IS_WINDOWS = process.platform === 'win32';
const TEARDOWN_VARIABLE = 'TESTPLAN_TEARDOWN_SECONDS';
const QUIET_PROBE_MS = 10_000;
const SAME_PATHS =
  'The runner there needs our variables, and the files in our output folder under the same absolute paths. Start the ' +
  'planner in there too. Or mount the project at its own path (-v "$PWD:$PWD" -w "$PWD"), and pass the variables on.';

export class Command implements TestCommand {
  readonly words: readonly string[];
  readonly parsed: ParsedCommand;
  private readonly line: CommandLine;
  private readonly teardownSeconds: number;
  private ignoredProbe = false;

  constructor(
    private readonly text: CommandText,
    private readonly context: CommandContext,
  ) {
    this.line = readCommand(text, context);
    this.parsed = this.line.parsed;
    this.words = this.line.route.words;
    this.teardownSeconds = teardownSecondsOf(context.env);
  }

  /** Why the runner may have heard nothing of us in a run with these arguments, and the remedy. */
  suspicion(args: readonly string[]): string {
    const { suspicion, isElsewhere } = this.line.route;
    if (args.length > 0 && suspicion !== undefined) return suspicion;
    if (isElsewhere) return `The command starts a container, or works on another machine. ${SAME_PATHS}`;
    const remedy =
      args.length > 0
        ? 'A script must pass our arguments on to the runner, with "$@". If they belong elsewhere in the command, write {args} there.'
        : 'A script must leave our variables to the runner.';
    return `See its output. If the tests ran, the runner did not get our settings. ${remedy}`;
  }

  /** Ends when the command does. What the command started in the background goes on, as after a workflow's own step. */
  run(args: readonly string[], env: Record<string, string>, options: RunOptions = {}): Promise<Exit> {
    const { stdio, attach } = openRelay(this.context.output);
    return inScratchFolder(this.context.env, (folder) =>
      this.start(args, env, folder, { ...options, stdio: ['inherit', ...stdio], attach }),
    );
  }

  async probe(
    args: readonly string[],
    env: Record<string, string> = {},
    { expect }: { expect?: RegExp } = {},
  ): Promise<{ code: number; stdout: string }> {
    const unknown = { code: 1, stdout: '' };
    if (this.line.route.dropsArguments || this.ignoredProbe) return unknown;
    const show = (text: string): void => void outputStream(this.context.output).write(text);
    const slow = 'The test command is being asked about its tests, which takes long. Its other steps run now too.\n';
    const notice = setTimeout(show, QUIET_PROBE_MS, slow);
    const { code, printed } = await this.capture(args, env).finally(() => clearTimeout(notice));
    const answer = { code: code ?? 1, stdout: printed[0] };
    if (!expect || expect.test(answer.stdout) || this.context.cancellation.aborted) return answer;
    this.ignoredProbe = code === 0;
    show(`The test command was asked about its tests, and did not answer. It may have run them. It printed:\n`);
    show(printed.join('').replace(/[^\n]$/, '$&\n'));
    return unknown;
  }

  /** Into files, since a pipe would stay open for as long as any server that the command starts. */
  private capture(args: readonly string[], env: Record<string, string>): Promise<Exit & { printed: string[] }> {
    return inScratchFolder(this.context.env, async (folder) => {
      const paths = ['stdout', 'stderr'].map((name) => join(folder(), name));
      const files = paths.map((path) => openSync(path, IS_WINDOWS ? 'w' : 'a'));
      // A probe's server would take the port from the server of the real run.
      const attach = (child: ChildProcess) => () => stopTree(child, 'left running', 0);
      try {
        const exit = await this.start(args, env, folder, { stdio: ['ignore', ...files], attach });
        return { ...exit, printed: paths.map((path) => readFileSync(path, 'utf8')) };
      } finally {
        files.forEach((file) => closeSync(file));
      }
    });
  }

  private async start(
    args: readonly string[],
    added: Record<string, string>,
    folder: () => string,
    { stdio, timeoutSeconds, replacements, attach }: StartOptions,
  ): Promise<Exit> {
    const { cwd, cancellation } = this.context;
    const { lead, refusal } = this.line.route;
    if (args.length > 0 && refusal !== undefined) throw new InputError({ message: refusal });
    if (cancellation.aborted) return { code: null, signal: 'SIGINT' };
    const line = replacements ? readCommand(replaceIn(this.text, replacements), this.context) : this.line;
    const launch = line.launch(args.length > 0 ? [...lead, ...args] : [], (extension, text) => {
      const path = join(folder(), `command${extension}`);
      writeFileSync(path, text);
      return path;
    });
    const [program, ...words] = launch.words;
    const env = withVariables(this.context.env, {
      PWD: IS_WINDOWS ? undefined : cwd,
      ...withoutTaskCaches(args),
      ...added,
      ...launch.env,
    });

    let stopping: Promise<void> | undefined;
    let stop: (reason: StopReason) => void = () => {};
    let timedOut = false;
    const cancel = (): void => stop('cancelled');
    const expire = (): void => ((timedOut = stopping === undefined), stop('timed out'));
    const timer = timeoutSeconds === undefined ? undefined : setTimeout(expire, timeoutSeconds * 1000);
    cancellation.addEventListener('abort', cancel);
    try {
      // In a group of its own, the command can be stopped with all that it started.
      const child = spawn(program, words, { cwd, env, stdio, detached: !IS_WINDOWS });
      stop = (reason): void => void (stopping ??= stopTree(child, reason, this.teardownSeconds));
      const finish = attach(child);
      const exit = await new Promise<Exit>((resolve, reject) => {
        child.on('error', reject).on('exit', (code, signal) => resolve(asOnPosix({ code, signal })));
      });
      clearTimeout(timer);
      await stopping;
      await finish();
      return timedOut ? { ...exit, timedOut } : exit;
    } catch (error) {
      throw cannotStart(program, cwd, error);
    } finally {
      clearTimeout(timer);
      cancellation.removeEventListener('abort', cancel);
      await stopping;
    }
  }
}

function teardownSecondsOf(env: Environment): number {
  const given = env[TEARDOWN_VARIABLE]?.trim();
  if (!given) return TEARDOWN_SECONDS;
  if (/^\d+(\.\d+)?$/.test(given)) return Number(given);
  throw new InputError({ message: `${TEARDOWN_VARIABLE} is ${JSON.stringify(given)}. Give seconds, such as 60.` });
}

/** `work` gets a function that makes the folder, since most commands need none. */
async function inScratchFolder<Result>(
  env: Environment,
  work: (folder: () => string) => Promise<Result>,
): Promise<Result> {
  const parent = env.RUNNER_TEMP || tmpdir();
  let folder: string | undefined;
  const make = (): string => {
    try {
      return (folder ??= mkdtempSync(join(parent, 'testplan-')));
    } catch (error) {
      const message = `cannot hold a temporary folder (${(error as NodeJS.ErrnoException).code}). Make it writable.`;
      throw new InputError({ file: parent, message });
    }
  };
  try {
    return await work(make);
  } finally {
    try {
      if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
    } catch {
      // On Windows a process in the background may hold a file open. That must not cost the test's result.
    }
  }
}

/** Windows takes `Path` and `PATH` for one variable, and would keep either. */
function withVariables(env: Environment, added: Environment): NodeJS.ProcessEnv {
  const replaced = new Set(IS_WINDOWS ? Object.keys(added).map((name) => name.toUpperCase()) : []);
  return { ...Object.fromEntries(Object.entries(env).filter(([name]) => !replaced.has(name.toUpperCase()))), ...added };
}

/** cmd's code for a missing program, and Windows' status for a missing DLL. */
const NOT_INSTALLED = [9009, 0xc0000135];
const CTRL_C = 0xc000013a;

/** Windows has no signals. A crash or an interrupt ends a process with a status from 0xC0000000 on. */
function asOnPosix(exit: Exit): Exit {
  const { code } = exit;
  if (!IS_WINDOWS || code === null) return exit;
  if (NOT_INSTALLED.includes(code)) return { code: 127, signal: null };
  if (code >>> 28 !== 0xc) return exit;
  return { code: null, signal: code === CTRL_C ? 'SIGINT' : `0x${(code >>> 0).toString(16).toUpperCase()}` };
}

function cannotStart(program: string, cwd: string, error: unknown): InputError {
  const cause = (error as NodeJS.ErrnoException).code ?? String(error);
  const remedies: Record<string, string> = {
    E2BIG: 'Its arguments and variables are too long for this system.',
    ENAMETOOLONG: 'Its arguments are too long for this system.',
    EACCES: 'Check that it is a program, and allow it to run with "chmod +x".',
  };
  const remedy = remedies[cause] ?? 'Check its name and that it is installed.';
  return new InputError({
    message: `The command ${JSON.stringify(program)} cannot be started in ${cwd} (${cause}). ${remedy}`,
  });
}
