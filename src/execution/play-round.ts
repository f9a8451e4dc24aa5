// One round with a test runner: starts the command with the filter, reads what it wrote, and judges how it ended.
import { resolve } from 'node:path';
import { findReports } from '../files/find-reports.js';
import { loadReport } from '../files/load-report.js';
import { InputError } from '../input/problem.js';
import type { CaseName, Outcome, Report } from '../junit/report.js';
import { count, list } from '../text/wording.js';
import { readRound } from '../runners/join-starts.js';
import type { Invocation, Runner, RunnerContext } from '../runners/runner.js';
import { COVERAGE } from '../summary/blockers.js';
import { ArtefactKeeper, stampOf } from './artefacts.js';
import { keptResults } from '../runners/kept-results.js';
import { hiddenVariables, notesOnTaskCaches } from '../command/monorepos.js';
import type { Command, Exit } from '../command/process.js';

export interface RoundToPlay {
  runner: Runner;
  invocation: Invocation;
  context: RunnerContext;
  command: Command;
  /** Counted from 1. */
  round: number;
  /** The filter leaves out every known case, so a command that ends well need not write a report. */
  wantsNothing: boolean;
  /** The filter leaves out at least one case. */
  skips: boolean;
  /** Reports that were given as `results` at the start. A round that would overwrite one is refused. */
  protectedPaths: readonly string[];
  cancellation: AbortSignal;
}

export interface PlayedRound {
  /** What the command wrote, as the runner has read it. Paths are relative to `cwd`. */
  reports: Report[];
  ending: 'clean' | 'failures' | 'cut short';
  /** Sentences that fail the build. */
  problems: string[];
  /** Sentences for the log and the summary. */
  notes: string[];
  seconds: number;
  hasLostCache?: boolean;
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

async function stamps(patterns: readonly string[], cwd: string): Promise<Map<string, string | undefined>> {
  return new Map((await findReports(patterns, cwd)).map((path) => [path, stampOf(resolve(cwd, path))]));
}

/** Starts the command once with the runner's filter, and reads what it wrote. */
export async function playRound(input: RoundToPlay): Promise<PlayedRound> {
  const { runner, invocation, context, command, round, cancellation } = input;
  const before = await stamps(invocation.reports, context.cwd);
  refuseOverwritten(input.protectedPaths, [...before.keys()], context.cwd);
  const keeper = new ArtefactKeeper(context, round);
  keeper.secure();
  const startedAt = performance.now();
  const exit = await command.run(invocation.args, invocation.env, { replacements: invocation.replacements });
  const seconds = (performance.now() - startedAt) / 1000;

  const written: Report[] = [];
  const problems: string[] = [];
  for (const [path, stamp] of await stamps(invocation.reports, context.cwd)) {
    if (stamp === undefined || stamp === before.get(path)) continue;
    const report = await unlessUnreadable(() => loadReport(path, context.cwd), round, problems);
    if (report) written.push(report);
  }
  const ended = { ...context, hasSucceeded: exit.code === 0 };
  const reading = await unlessUnreadable(async () => readRound(runner, written, ended), round, problems);
  const own = reading?.reports ?? written;
  const isCancelled = cancellation.aborted;
  const { reports, mayHaveStartsLeft } = await keptResults(
    runner,
    ended,
    { reports: own, startsOnce: reading?.startsOnce },
    isCancelled,
  );
  problems.push(...(reading?.problems ?? []));
  const notes = [...(reading?.notes ?? [])];
  notes.push(...repeated(own, round), ...notesOnTaskCaches(command.words));

  const artefacts = [{ reports: invocation.reports }, invocation.artefacts ?? {}, reading?.artefacts ?? {}];
  notes.push(...(await keeper.restore(artefacts, exit.code !== 0 || hasCase(reports, 'fail', 'flaky'))));
  if (mayHaveStartsLeft) notes.push(startsLeft(round));
  if (isCancelled) return { reports, ending: 'cut short', problems, notes, seconds };

  // A runner that has named the cause needs no guess of ours beside it.
  const problem = problems.length > 0 && !exit.signal ? undefined : badEnding(input, exit, own);
  if (problem !== undefined) problems.push(problem);
  const ending = problems.length > 0 ? 'cut short' : exit.code === 0 ? 'clean' : 'failures';
  return { reports, ending, problems, notes, seconds, hasLostCache: reading?.hasLostCache };
}

async function unlessUnreadable<Read>(
  read: () => Promise<Read>,
  round: number,
  problems: string[],
): Promise<Read | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(`Round ${round} left a report that cannot be read. ${error.message}`);
    return undefined;
  }
}

const hasCase = (reports: readonly Report[], ...outcomes: Outcome[]): boolean =>
  reports.some(({ cases }) => cases.some(({ outcome }) => outcomes.includes(outcome)));

const startsLeft = (round: number): string =>
  `The command of round ${round} may have ended before a further start of the runner. A test that passed could fail in ` +
  'that start, so --resume runs it again. If the command starts the runner only once, set TESTPLAN_ONE_START=1 in future runs.';

const CANNOT_START: Readonly<Record<number, string>> = {
  126: 'That code means that a program may not be run. Check its permissions.',
  127: 'That code means that a program was not found. Install it in an earlier step.',
};

function badEnding(input: RoundToPlay, { code, signal }: Exit, reports: readonly Report[]): string | undefined {
  const { round, command, invocation } = input;
  if (code === null) return `The test command was killed by ${signal} in round ${round}. See its output.`;
  const exited = `The test command exited with ${code} in round ${round}`;
  if (reports.length === 0 && !(code === 0 && input.wantsNothing)) {
    const hidden = hiddenVariables(command.words, Object.keys(invocation.env));
    return `${exited} and wrote no report. ${CANNOT_START[code] ?? hidden ?? command.suspicion(invocation.args)}`;
  }
  if (code === 0 || hasCase(reports, 'fail')) return undefined;
  return `${exited} although no test failed in its report. See its output.${input.skips ? ` ${COVERAGE}` : ''}`;
}

const nameOf = ({ classname, name }: CaseName): string => `${classname}\n${name}`;

/** The runner counts every `<testcase>`, and we count names. */
function repeated(reports: readonly Report[], round: number): string[] {
  const ran = reports.flatMap(({ cases }) => cases.filter(({ outcome }) => outcome !== 'skipped'));
  const seen = new Set<string>();
  const again = new Set<string>();
  for (const one of ran) {
    const key = `${one.file}\n${nameOf(one)}`;
    if (seen.has(key)) again.add(one.name);
    seen.add(key);
  }
  if (again.size === 0) return [];
  const names = list([...again], 3, (name) => JSON.stringify(name.slice(0, 80)));
  return [
    `In round ${round} the runner reported ${count(ran.length, 'result')} under ${count(seen.size, 'name')}, so its ` +
      `count is higher than ours. We count a name once, also when it stands for several projects, tries or tests: ${names}.`,
  ];
}
