// The shapes of a build. Each gives the answers of the jobs that must be green, by their platform.
import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  benchOf,
  describeResults,
  reportOnKilledJob,
  resumeAfterEdit,
  resumeOnAnotherProduct,
  runJob,
  step,
} from './jobs.js';
import { ROUND_VARIABLE } from './runner.js';
import { allPassing, runSuite } from './suite.js';

const only = (answer) => new Map([[undefined, answer]]);

/** The results file of the last build, which a kept workspace may still hold. */
function leftOver(build, luck) {
  if (!build.past.resultsFile || luck.chance(0.6)) return [];
  build.traits.add('a left-over results file');
  return [build.past.resultsFile];
}

async function whole(build, luck) {
  const { project, past } = build;
  if (luck.chance(project.isGit ? 0.6 : project.hasLabels ? 0.35 : 0.15))
    return only(await resumeOnAnotherProduct(build, luck));
  if (luck.chance(past.builds === 0 ? 0.3 : 0.1)) return only(await resumeAfterEdit(build, luck));
  if (luck.chance(0.05)) return only(await reportOnKilledJob(build, luck));
  return only(await runJob(build, { results: leftOver(build, luck) }, luck));
}

async function platforms(build, luck) {
  const { platforms } = build.project.spec;
  const answers = new Map();
  let results = leftOver(build, luck);
  for (const platform of luck.chance(0.5) ? platforms : platforms.toReversed()) {
    const answer = await runJob(build, { platform, results, out: join(build.folder, platform) }, luck);
    answers.set(platform, answer);
    results = results.concat(answer.resultsFile ?? []);
  }
  return answers;
}

async function shards(build, luck) {
  const shards = luck.oneOf([2, 3]);
  const hasMatrix = luck.chance(0.4);
  const outOf = (job) => join(build.folder, hasMatrix ? 'matrix' : job);
  const entries = hasMatrix
    ? (await step(build, 'plan', { shards, out: outOf('plan') })).matrix.include
    : [1, 2, 3].slice(0, shards).map((shard) => ({ shard }));
  const files = [];
  for (const { shard, platform } of entries) {
    const answer = await runJob(build, { shards, shard, machine: platform, out: outOf(`shard-${shard}`) }, luck);
    files.push(answer.resultsFile);
  }
  if (entries.length > 1 && luck.chance(0.15)) {
    build.tell('the file of shard 1 is lost, and in its place lies that of another run:');
    const another = { shards, shard: 1, out: join(build.folder, 'another'), env: { TESTPLAN_RUN: 'another' } };
    files[0] = (await step({ ...build, world: [], results: [] }, 'run', another)).resultsFile;
    build.traits.add('a lost shard');
    build.hasLostShard = build.mayBeRed = true;
  }
  const closing = { shards, out: outOf('close'), results: [...files.filter(Boolean), ...leftOver(build, luck)] };
  if (luck.chance(0.6)) return only(await runJob(build, closing, luck));
  // A shard runs no deferred test of another platform, and `report` runs none at all.
  build.mayBeRed ||= build.project.spec.platforms !== undefined;
  return only(await step(build, 'report', closing));
}

/** `plan`, the user's test step, `plan` again, another test step and `report`. */
async function steps(build, luck) {
  const reports = join(build.folder, 'reports');
  rmSync(reports, { recursive: true, force: true });
  mkdirSync(reports);
  if (luck.chance(0.4)) {
    const path = join(reports, 'left-over.xml');
    writeFileSync(path, allPassing(build.project));
    utimesSync(path, 1000, 1000);
    build.traits.add('a left-over report');
  }
  const testOutcomes = [];
  for (const [round, chosen] of [{}, { results: [reports], defer: false }].entries()) {
    const { hasTests, env } = await step(build, 'plan', chosen);
    if (!hasTests) continue;
    const before = build.results.length;
    const code = runSuite(benchOf(build), env[ROUND_VARIABLE], { reportFolder: join(reports, `round-${round + 1}`) });
    testOutcomes.push(code === 0 ? 'success' : 'failure');
    build.tell(`the test step ${describeResults(build.results.slice(before))}exit code ${code}`);
  }
  // A workflow need not repeat the settings of its plan.
  const unsaid = luck.chance(0.5) ? { runner: undefined, infer: 'all' } : {};
  return only(await step(build, 'report', { results: [reports], testOutcomes, ...unsaid }));
}

export const SHAPES = { whole, platforms, shards, steps };
