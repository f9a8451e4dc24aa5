// The executors that work through a runner's filter: one runs the command, and one hands the filter to a later step.
import type { Event, Ledger } from '../../verdict/journal.js';
import { hasKnownCases, type NextRound } from '../../verdict/next-round.js';
import { runsUnlisted, selectionOf } from '../../verdict/selection.js';
import { remove } from '../../files/write-whole.js';
import { hasFailure, type Report } from '../../junit/report.js';
import { formatDuration } from '../../text/duration.js';
import { count, named } from '../../text/wording.js';
import { type FilterRunnerName, loadRunner } from '../../runners/registry.js';
import type { Selection } from '../../runners/runner.js';
import type { Executor } from '../loop.js';
import type { Step } from '../step.js';
import type { RoundToPlay } from '../play-round.js';
import type { Command } from '../../command/process.js';

type Filter = Pick<RoundToPlay, 'runner' | 'invocation' | 'context'> & { selection: Selection; notes: Event[] };

const failuresFirst = (reports: readonly Report[]): Report[] =>
  reports.toSorted((a, b) => Number(hasFailure(b)) - Number(hasFailure(a)));

/** Writes the filter's files. None if the filter would select nothing, which most runners take for everything. */
async function prepareFilter(
  { settings, host, record }: Step,
  next: NextRound,
  number: number,
  command?: Command,
): Promise<Filter | undefined> {
  const { build, plan, assessment } = next;
  const selection = selectionOf(next);
  if (selection.by === 'inclusion' && selection.run.length === 0) return undefined;
  const runner = await loadRunner(settings.runner as FilterRunnerName);
  const context = { cwd: settings.cwd, folder: record.emptyRoundFolder(number), env: host.env, command };
  const invocation = await runner.prepare(selection, context);
  const unknown = plan.deferred
    .concat(plan.inferred)
    .map(({ id }) => id)
    .filter((id) => !hasKnownCases(build, assessment.evidence, build.project.testIndex(id)!));
  if (selection.by === 'exclusion' && unknown.length > 0)
    host.log(`No report has named the cases of ${named(unknown)} yet, so no filter can leave them out and they run.`);
  return { runner, selection, invocation, context, notes: invocation.notes.map((note) => ({ kind: 'note', note })) };
}

export function filterExecutor(step: Step, command: Command, cancellation: AbortSignal): Executor {
  return async function* (next, round) {
    const { playRound } = await import('../play-round.js');
    const filter = await prepareFilter(step, next, round, command);
    if (!filter) return yield { kind: 'ended', ending: 'clean' };
    yield* filter.notes;
    step.host.log(describeRound(round, next));
    const { run, skip } = filter.selection;
    const wantsNothing = next.plan.run.length === 0 && run.length === 0 && skip.length > 0;
    const protectedPaths = next.build.ledger.reports
      .filter((entry) => entry.round === 0)
      .map(({ report }) => report.path);
    const { reports, problems, notes, ending, seconds, hasLostCache } = await playRound({
      ...filter,
      command,
      round,
      wantsNothing,
      skips: skip.length > 0,
      protectedPaths,
      cancellation,
    });
    // The bad news comes first, so that a kill between two events cannot leave the passes without it.
    for (const message of problems) yield { kind: 'problem', round, problem: { kind: 'runner', message } };
    for (const report of failuresFirst(reports)) yield { kind: 'report', report, round };
    for (const note of notes) yield { kind: 'note', note };
    if (hasLostCache) yield { kind: 'lostCache' };
    yield {
      kind: 'ended',
      ending,
      seconds,
      isLast: cancellation.aborted || (reports.length === 0 && ending !== 'clean'),
    };
  };
}

/** If `run` was killed in a round, the runner may still know the cases that had finished. */
export async function recovered(
  { settings, host, record }: Pick<Step, 'settings' | 'host' | 'record'>,
  { began, rounds, reports }: Ledger,
): Promise<Event[]> {
  const round = rounds.length;
  const { selecting, runner, ending } = rounds.at(-1) ?? {};
  if (began.mode !== 'run' || selecting !== 'filter' || ending || reports.some((one) => one.round === round)) return [];
  const context = { cwd: settings.cwd, folder: record.roundFolder(round), env: host.env };
  const found = (await (await loadRunner(runner as FilterRunnerName)).recover?.(context)) ?? [];
  return failuresFirst(found).map((report) => ({ kind: 'report', report, round }));
}

function describeRound(number: number, next: NextRound): string {
  const { run, deferred, inferred, seconds } = next.plan;
  const tests = `${count(run.length, 'test')} of the spec (about ${formatDuration(seconds.run)})`;
  const unlisted = runsUnlisted(next) ? ' and all tests outside it' : '';
  return `Round ${number}: running ${tests}${unlisted}; ${deferred.length} deferred, ${inferred.length} inferred`;
}

/** It never ends its round, so the loop stops, and a later step reads the answer. */
export function handoverExecutor(step: Step): Executor {
  return async function* (next, number) {
    const { job, ledger } = next.build;
    // The arguments of an earlier round must stop the runner, and not skip what this round asks for.
    ledger.rounds.forEach(({ platform }, at) => platform === job.platform && remove(step.record.roundFolder(at + 1)));
    const wantsFilter = next.hasTests && job.selecting === 'filter' && job.role.kind !== 'split';
    const filter = wantsFilter ? await prepareFilter(step, next, number) : undefined;
    yield* filter?.notes ?? [];
    yield { kind: 'handedOver', filter: filter && { args: filter.invocation.args, env: filter.invocation.env } };
  };
}
