import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { findReports } from '../files/find-reports.js';
import { loadReport } from '../files/load-report.js';
import { InputError } from '../input/problem.js';
import type { Report } from '../junit/report.js';
import type { Invocation, Runner, RunnerContext, Selection } from '../runners/runner.js';
import type { Command } from './process.js';

export interface RoundToPlay {
  runner: Runner;
  selection: Selection;
  invocation: Invocation;
  context: RunnerContext;
  command: Command;
  /** Counted from 1. */
  round: number;
  /** The filter leaves out every known case, so a command that ends well need not write a report. */
  wantsNothing: boolean;
  /** Reports that were given as `results` at the start. A round that would overwrite one is refused. */
  protectedPaths: readonly string[];
  cancellation: AbortSignal;
}

export interface PlayedRound {
  /** What the command wrote, as the runner has observed it. Paths are relative to `cwd`. */
  reports: Report[];
  ending: 'clean' | 'failures' | 'cut short';
  /** Sentences that fail the build. */
  problems: string[];
  /** Sentences for the log and the summary. */
  notes: string[];
  seconds: number;
}

async function stamps(patterns: readonly string[], cwd: string): Promise<Map<string, string>> {
  const paths = await findReports(patterns, cwd);
  return new Map(
    paths.flatMap((path) => {
      const stats = statSync(resolve(cwd, path), { bigint: true, throwIfNoEntry: false });
      return stats?.isFile() ? [[path, `${stats.mtimeNs} ${stats.ctimeNs} ${stats.size}`] as const] : [];
    }),
  );
}

/** A file that is given as `results` and that this run will write is most likely what the last run left there. */
export function refuseOverwritten(given: readonly string[], written: readonly string[], cwd: string): void {
  const targets = new Set(written.map((path) => resolve(cwd, path)));
  const stale = given.find((path) => targets.has(resolve(cwd, path)));
  if (stale === undefined) return;
  throw new InputError({
    file: stale,
    message:
      'is given as results, but this run writes it, so it may be from an earlier build. If it is, give it as previous: ' +
      'the reports of the command are found without being named. If it is from this build, move it first.',
  });
}

/** Starts the command once with the runner's filter, and reads what it wrote. */
export async function playRound(input: RoundToPlay): Promise<PlayedRound> {
  const { runner, invocation, context, command, round, cancellation } = input;
  const before = await stamps(invocation.reports, context.cwd);
  refuseOverwritten(input.protectedPaths, [...before.keys()], context.cwd);
  const startedAt = performance.now();
  const exit = await command.run(invocation.args, invocation.env);
  const seconds = (performance.now() - startedAt) / 1000;

  const written: Report[] = [];
  const problems: string[] = [];
  for (const [path, stamp] of await stamps(invocation.reports, context.cwd)) {
    try {
      const report = before.get(path) === stamp ? undefined : await loadReport(path, context.cwd);
      if (report) written.push(report);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(`Round ${round} left a report that cannot be read. ${error.message}`);
    }
  }
  const observed = await runner.observe?.(written, context);
  const reports = observed?.reports ?? written;
  problems.push(...(observed?.problems ?? []));
  const notes = observed?.notes ?? [];
  if (cancellation.aborted) return { reports, ending: 'cut short', problems, notes, seconds };

  const has = (outcomes: readonly string[]): boolean =>
    reports.some(({ cases }) => cases.some(({ outcome }) => outcomes.includes(outcome)));
  const selectedNothing =
    exit.code !== null && runner.emptySelectionCodes?.includes(exit.code) && !has(['pass', 'fail', 'flaky']);
  const endedWell = exit.code === 0 || selectedNothing;
  if (exit.signal) problems.push(`The test command was killed by ${exit.signal} in round ${round}. See its output.`);
  else if (reports.length === 0 && !(endedWell && input.wantsNothing) && !selectedNothing) {
    problems.push(
      `The test command exited with ${exit.code} in round ${round} and wrote no report. See its output. If it did not ` +
        'get our arguments, write {args} where they belong.',
    );
  } else if (!endedWell && !has(['fail'])) {
    problems.push(
      `The test command exited with ${exit.code} in round ${round} although no test failed in its report. See its output.`,
    );
  }
  const ending = problems.length > 0 ? 'cut short' : endedWell ? 'clean' : 'failures';
  return { reports, ending, problems, notes, seconds };
}
