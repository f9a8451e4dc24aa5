// Asks a test program for all its cases, whatever the user's filter.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { loadReport } from '../../files/load-report.js';
import type { CaseName } from '../../junit/report.js';
import { mayExpand } from '../command-words.js';
import { askProgram } from '../programs.js';
import type { RunnerContext } from '../runner.js';
import type { ProgramCall } from './calls.js';

/** For probes. A program that ignores our flags and our variables prints this banner, and runs its tests. */
export const ONLY_LISTS = { expect: /^(?![^]*\[==========\])/ };
/** No variable asks for a list. If `main()` does not hand on its arguments, this one keeps a probe from running any test. */
export const RUNS_NOTHING = { GTEST_REPEAT: '0' };

/** A list leaves out the cases of other shards. */
const ONE_SHARD = { GTEST_TOTAL_SHARDS: '1', GTEST_SHARD_INDEX: '0' };

type Ask = (flags: string[], env: Record<string, string>) => Promise<{ code: number; stdout: string }>;

async function list(ask: Ask, { folder, cwd }: RunnerContext): Promise<CaseName[] | undefined> {
  const path = join(folder, 'all.list');
  rmSync(path, { force: true });
  const flags = ['--gtest_filter=*', '--gtest_list_tests', `--gtest_output=xml:${path}`];
  // The variable keeps a program that ignores its arguments from overwriting the user's report.
  const { code, stdout } = await ask(flags, { ...ONE_SHARD, ...RUNS_NOTHING, GTEST_OUTPUT: `xml:${path}` });
  if (code !== 0 || !ONLY_LISTS.expect.test(stdout) || !existsSync(path)) return undefined;
  const report = await loadReport(path, cwd).catch(() => undefined);
  return report?.cases.map(({ suite, name, file }) => ({ classname: suite, name, file, suite }));
}

/** For a command that is one test program. */
export async function listByCommand(context: RunnerContext): Promise<CaseName[] | undefined> {
  const { command } = context;
  if (!command || command.words.some((word) => /^(--)?gtest_(total_shards|shard_index)/i.test(word))) return undefined;
  // A flag that follows ours wins, and the list would then be filtered, or overwrite the user's report.
  const place = command.words.indexOf('{args}');
  if (place >= 0 && command.words.slice(place).some((word) => word.startsWith('--gtest_'))) return undefined;
  return list((flags, env) => command.probe(flags, env, ONLY_LISTS), context);
}

/** Starts the program without its launcher or script: valgrind would overwrite its log, and a script would run the tests. */
export async function listByCall(call: ProgramCall, context: RunnerContext): Promise<CaseName[] | undefined> {
  const own = call.args.filter((word) => !word.startsWith('--gtest_'));
  // A shell would expand these.
  if (own.some((word) => /[*?(]/.test(word)) || [...own, ...Object.values(call.env)].some(mayExpand)) return undefined;
  const ask: Ask = (flags, env) =>
    askProgram([call.program, ...own, ...flags], { cwd: context.cwd, env: { ...context.env, ...call.env, ...env } });
  return list(ask, context);
}
