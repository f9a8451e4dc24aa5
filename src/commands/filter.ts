import { hasKnownCases, type NextRound, selectionOf } from '../build/rounds.js';
import { type FilterRunnerName, loadRunner } from '../runners/registry.js';
import type { Invocation, Runner, Selection, TestCommand } from '../runners/runner.js';
import type { Step } from './step.js';

const MOST_NAMED = 5;

export interface Filter {
  runner: Runner;
  selection: Selection;
  invocation: Invocation;
  folder: string;
}

/** The runner's filter for a round, with its files written. None if it would select nothing, which most runners take for everything. */
export async function prepareFilter(step: Step, next: NextRound, command?: TestCommand): Promise<Filter | undefined> {
  const { build, settings, host } = step;
  const selection = selectionOf(build, next);
  if (selection.by === 'inclusion' && selection.run.length === 0) return undefined;
  const runner = await loadRunner(settings.runner as FilterRunnerName);
  const folder = step.store.roundFolder(build.record.rounds.length + 1);
  const invocation = await runner.prepare(selection, { cwd: settings.cwd, folder, env: host.env, command });
  for (const note of invocation.notes) host.log(note);

  const unknown = next.plan.deferred
    .concat(next.plan.inferred)
    .filter(({ id }) => !hasKnownCases(build, next.snapshot, build.testIndex(id)!));
  if (selection.by === 'exclusion' && unknown.length > 0) {
    const named = unknown.slice(0, MOST_NAMED).map(({ id }) => JSON.stringify(id));
    const more = unknown.length > named.length ? ` and ${unknown.length - named.length} more` : '';
    host.log(
      `No report has named the cases of ${named.join(', ')}${more} yet, so no filter can leave them out and they run.`,
    );
  }
  return { runner, selection, invocation, folder };
}
