import { makeSummary } from '../build/make-summary.js';
import { askFor, dropUnansweredRound, type Means, type NextRound, planRound } from '../build/rounds.js';
import { matrixOf } from '../build/shards.js';
import { shellWords } from '../render/shell.js';
import { prepareFilter } from './filter.js';
import type { Host } from './host.js';
import { type Handover, type Outcome, publish } from './outcome.js';
import { readResults } from './read-results.js';
import type { Settings } from '../settings/settings.js';
import { Step } from './step.js';

export const meansOf = ({ runner }: Settings): Means =>
  runner === undefined ? 'lists' : runner === 'each' ? 'each' : 'filter';

/** Reads everything and plans the build's next round, without writing anything. */
export async function planNext(settings: Settings, host: Host): Promise<{ step: Step; next: NextRound }> {
  const step = await Step.open(settings, host, (store) => (settings.results.length > 0 ? store.load() : undefined));
  step.adoptSplit();
  await readResults(step);
  dropUnansweredRound(step.build);
  return { step, next: await planRound(step.build, meansOf(settings), step.agreed) };
}

export async function plan(settings: Settings, host: Host): Promise<Outcome> {
  const { step, next } = await planNext(settings, host);
  const { build } = step;
  const { sharding, rounds } = build.record;
  const handover: Handover = { hasTests: next.hasTests };
  if (
    meansOf(settings) === 'filter' &&
    rounds.length === 0 &&
    !next.hasTests &&
    next.by === 'exclusion' &&
    next.plan.inferred.length > 0
  ) {
    step.warn({
      message:
        'The results decide every test of the spec, so "has-tests" is false. If they are from only a part of your ' +
        'tests, those outside the spec have not run: run them too, or use "run".',
    });
  }
  step.begin();
  rounds.forEach(({ platform }, at) => {
    if (next.hasTests && platform === build.options.platform) step.store.removeFilter(at + 1);
  });
  const makesMatrix = settings.shards !== undefined && settings.shard === undefined;
  const split = makesMatrix && rounds.length === 0 ? sharding : undefined;
  if (makesMatrix) {
    // GitHub refuses an empty matrix, so there is always one entry, and `hasTests` says whether to start it.
    handover.matrix = split ? matrixOf(split) : { include: [{ shard: 1 }] };
  }
  if (!split && meansOf(settings) === 'filter') {
    const filter = next.hasTests ? await prepareFilter(step, next) : undefined;
    handover.args = shellWords(filter?.invocation.args ?? []);
    handover.env = filter?.invocation.env ?? {};
    if (!filter) handover.hasTests = false;
  }
  step.deferred ||= next.plan.deferred.length > 0;
  const review = makeSummary(build, next.snapshot, { mode: 'plan', plan: next.plan, planFile: step.files.plan });
  const outcome = publish(step, review, handover);
  if (next.hasTests || settings.shard !== undefined) askFor(build, next, meansOf(settings), Date.now());
  step.save('open');
  return outcome;
}
