import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Round } from '../build/record.js';
import { askFor, type NextRound, planRound, runsRest } from '../build/rounds.js';
import type { Snapshot } from '../build/snapshot.js';
import { findReports } from '../files/find-reports.js';
import { InputError } from '../input/problem.js';
import type { Report } from '../junit/report.js';
import { formatDuration } from '../render/text/duration.js';
import { refuseOverwritten } from './stale-results.js';
import { type Filter, prepareFilter } from './filter.js';
import type { Step } from './step.js';
import type { Command } from '../execution/process.js';

/** Plans, runs and reads until nothing is left to ask for. Returns the last plan if it is still current. */
export async function runRounds(
  step: Step,
  command: Command,
  cancellation: AbortSignal,
): Promise<Snapshot | undefined> {
  const { build, host, settings } = step;
  while (!cancellation.aborted) {
    const next = await planRound(build, 'filter', step.agreed);
    const number = build.record.rounds.length + 1;
    const isShardStart = number === 1 && settings.shard !== undefined;
    // With results given at the start, only a results file of ours can say that the rest has run.
    if (!next.hasTests && next.by === 'inclusion' && !isShardStart) return next.snapshot;
    if (number > settings.maxRounds!) return next.snapshot;
    step.begin();
    const filter = await prepareFilter(step, next, command);
    const round = askFor(build, next, 'filter', Date.now());
    if (!filter) continue;
    host.log(describeRound(number, next, runsRest(build, next.by)));
    step.deferred ||= next.plan.deferred.length > 0;
    step.save('open');
    const wroteReport = await runRound(step, command, filter, round, cancellation);
    step.save('open');
    if (!wroteReport) break;
  }
  return undefined;
}

function describeRound(number: number, { plan }: NextRound, withRest: boolean): string {
  const tests = `${plan.run.length} test${plan.run.length === 1 ? '' : 's'} of the spec (about ${formatDuration(plan.seconds.run)})`;
  const rest = withRest ? ' and all tests outside it' : '';
  return `Round ${number}: running ${tests}${rest}; ${plan.deferred.length} deferred, ${plan.inferred.length} inferred`;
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

/** Returns whether the runner wrote a report. */
async function runRound(
  step: Step,
  command: Command,
  filter: Filter,
  round: Round,
  cancellation: AbortSignal,
): Promise<boolean> {
  const { record } = step.build;
  const { invocation, runner, selection } = filter;
  const number = record.rounds.length;
  const fault = (message: string): void => void record.faults.push({ kind: 'runner', message });
  const before = await stamps(invocation.reports, step.settings.cwd);
  refuseOverwritten(step, [...before.keys()]);
  const exit = await command.run(invocation.args, invocation.env);

  const reports: Report[] = [];
  const faultsBefore = record.faults.length;
  for (const [path, stamp] of await stamps(invocation.reports, step.settings.cwd)) {
    try {
      const report = before.get(path) === stamp ? undefined : await step.readResult(path, number, 'fresh');
      if (report) reports.push(report);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault(`Round ${number} left a report that cannot be read. ${error.message}`);
    }
  }

  const has = (outcomes: readonly string[]): boolean =>
    reports.some(({ cases }) => cases.some(({ outcome }) => outcomes.includes(outcome)));
  const selectedNothing =
    exit.code !== null && runner.emptySelectionCodes?.includes(exit.code) && !has(['pass', 'fail', 'flaky']);
  const wantedNothing = round.asked.length === 0 && selection.run.length === 0 && selection.skip.length > 0;
  const endedWell = exit.code === 0 || selectedNothing;
  if (cancellation.aborted) round.ending = 'cut short';
  else if (exit.signal) fault(`The test command was killed by ${exit.signal} in round ${number}. See its output.`);
  else if (reports.length === 0 && !(endedWell && wantedNothing) && !selectedNothing) {
    fault(
      `The test command exited with ${exit.code} in round ${number} and wrote no report. See its output. If it did not ` +
        'get our arguments, write {args} where they belong.',
    );
  } else if (!endedWell && !has(['fail'])) {
    fault(
      `The test command exited with ${exit.code} in round ${number} although no test failed in its report. See its output.`,
    );
  }
  round.ending ??= record.faults.length > faultsBefore ? 'cut short' : endedWell ? 'clean' : 'failures';
  return reports.length > 0;
}
