// What Turborepo, Nx and the package managers of a workspace need of us. A task from their cache writes no report, and a
// task in which we left out tests must never enter that cache as if it had run them all.
import { randomBytes } from 'node:crypto';
import spawn from 'cross-spawn';
import { programName } from './statements.js';

const TURBO = /^turbo(@.+)?$/;
const CACHING = /^(turbo|nx|lerna)(@.+)?$/;
const NONCE = /\bonce-[\da-f]{16}\b/;

const starts = (words: readonly string[], tool: RegExp): boolean => words.some((word) => tool.test(programName(word)));

/** For the name of a file in our arguments. A task's arguments are part of its key in every cache. */
export const nonce = (): string => `once-${randomBytes(8).toString('hex')}`;

/**
 * The variables that turn the caches off, unless the arguments keep clear of them. Every command gets them, since any
 * script may start these tools. Turborepo's other variables would override ours, or be refused beside it.
 */
export const withoutTaskCaches = (args: readonly string[]): Record<string, string | undefined> =>
  args.some((word) => NONCE.test(word))
    ? {}
    : {
        NX_SKIP_NX_CACHE: 'true',
        TURBO_CACHE: 'local:,remote:',
        TURBO_FORCE: undefined,
        TURBO_REMOTE_ONLY: undefined,
        TURBO_REMOTE_CACHE_READ_ONLY: undefined,
      };

export const notesOnTaskCaches = (words: readonly string[]): string[] =>
  starts(words, CACHING)
    ? [
        'No test task came from the cache of Turborepo or Nx, since a cached task writes no report. The tasks that it ' +
          'depends on may have run again too. The time saved does not count that cost, so the plain command may be faster.',
      ]
    : [];

/** Explains a round without a report, if Turborepo may have kept these variables from the runner. */
export const hiddenVariables = (words: readonly string[], names: readonly string[]): string | undefined =>
  starts(words, TURBO) && names.length > 0
    ? `Turborepo hides each variable that turbo.json does not name. Add ${names.join(', ')} to "env" of the test task.`
    : undefined;

/** The words after Turborepo or Lerna, which keep all flags before `--`, as in `pnpm exec turbo run test`. */
export function taskRunnerIn(words: readonly string[]): { program: string; args: readonly string[] } | undefined {
  const at = words.findIndex((word) => /^(turbo|lerna)(@.+)?$/.test(programName(word)));
  return at < 0 || at === words.length - 1 ? undefined : { program: words[at], args: words.slice(at + 1) };
}

/** The major version of the package manager that answers in this folder, or NaN. */
export function majorOf(manager: 'pnpm' | 'yarn', cwd: string | undefined): number {
  return parseInt(spawn.sync(manager, ['--version'], { cwd, encoding: 'utf8', timeout: 30_000 }).stdout);
}
