// This folder has one file for each command. The command line and the Action are thin shells over these functions.
import { matrixOf } from '../verdict/shards.js';
import { handoverExecutor } from '../execution/executors/filter.js';
import type { Host } from '../execution/host.js';
import { buildOf, playRounds } from '../execution/loop.js';
import { withStep } from '../execution/open-step.js';
import { type CommandResult, type NextStep, publish } from '../execution/publish.js';
import { argumentsFor } from '../command/shells.js';
import type { Settings } from '../settings/settings.js';
import { summarise } from '../summary/summarise.js';

const ONLY_A_PART =
  'The results decide every test of the spec, so "has-tests" is false. If they are from only a part of your tests, ' +
  'those outside the spec have not run: run them too, or use "run".';

export function plan(settings: Settings, host: Host): Promise<CommandResult> {
  return withStep(settings, host, { mode: 'plan' }, async (step) => {
    const { job, journal, files } = step;
    const next = await playRounds(step, handoverExecutor(step));
    const nextStep: NextStep = { hasTests: next.hasTests };
    if (job.selecting === 'filter' && job.role.kind !== 'split') {
      const filter = next.isDue ? buildOf(step).ledger.rounds.at(-1)!.filter : undefined;
      nextStep.hasTests = filter !== undefined;
      nextStep.args = argumentsFor(filter?.args ?? [], settings.shell);
      nextStep.env = filter?.env ?? {};
    }
    if (settings.shards !== undefined && settings.shard === undefined) nextStep.matrix = matrixOf(next.round.split);
    const isFirstAndEmpty = next.build.ledger.rounds.length === 0 && !next.hasTests && next.round.by === 'exclusion';
    if (job.selecting === 'filter' && isFirstAndEmpty && next.plan.inferred.length > 0)
      journal.append({ kind: 'warning', warning: { message: ONLY_A_PART } });
    const summary = await summarise(buildOf(step), next.assessment, { plan: next.plan, planFile: files.plan });
    return publish(step, summary, nextStep);
  });
}
