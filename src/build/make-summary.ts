import type { Skip } from '../plan/plan.js';
import type { SolvedPlan } from '../plan/planner.js';
import { rootCauses } from '../analysis/root-causes.js';
import type { Build } from './build.js';
import { doubts } from './doubts.js';
import type { Summary } from './summary.js';
import type { Snapshot } from './snapshot.js';
import { findUnmatched } from './unmatched.js';

type Particulars = Pick<Summary, 'mode' | 'planFile' | 'verdict' | 'audit'> & Partial<Pick<Summary, 'plan'>>;

/** `explained` is the planning whose skips are shown, which for an audit is the replay. */
export function makeSummary(
  build: Build,
  snapshot: Snapshot,
  particulars: Particulars,
  explained: SolvedPlan = snapshot.planning,
): Summary {
  const { spec, options, record } = build;
  const { evidence, planning, costs } = snapshot;
  const failureMessages = new Map<string, string>();
  for (const { tests, outcome, message } of evidence.cases.all) {
    if (outcome === 'fail' && message) for (const test of tests) failureMessages.set(spec.tests[test].id, message);
  }
  let skips: (Skip | undefined)[] | undefined;
  return {
    spec,
    plan: planning.plan,
    ...particulars,
    rootCauses: rootCauses(planning),
    failureMessages,
    gaps: new Map(),
    reruns: [],
    ranAnyway: [],
    signatures: new Map(),
    unmatched: findUnmatched(build, snapshot),
    outside: evidence.cases.all.filter(({ tests, outcome }) => tests.length === 0 && outcome !== 'skipped').length,
    warnings: build.warnings.concat(particulars.verdict ? doubts(build, snapshot) : []),
    firstBuild:
      options.expect === 'previous' &&
      build.previous.all.length === 0 &&
      planning.plan.inferred.length + planning.plan.deferred.length === 0,
    platform: options.platform,
    shard:
      options.shard === undefined
        ? undefined
        : { index: options.shard, count: Math.max(options.shard, record.sharding?.shares.length ?? options.shards!) },
    costOf: (id) => costs[build.testIndex(id)!],
    derive(id) {
      if (!skips) {
        skips = new Array<undefined>(spec.tests.length);
        for (const { test, skip } of explained.inference.inferred.concat(explained.choice.deferred))
          skips[test] = skip;
      }
      const skip = skips[build.testIndex(id)!];
      return skip && explained.inference.reasons.derive(skip);
    },
  };
}
