// The promise, on random builds that go through the product's own loop. Only the test runner and the disk are stand-ins.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dice } from '../../bench/workloads.js';
import { selectionOf } from '../../src/build/selection.js';
import { oneByOne } from '../../src/execution/executors/one-by-one.js';
import { playRounds } from '../../src/execution/loop.js';
import { dice, readSpec, specs } from '../plan/arbitraries.js';
import { Oracle } from '../plan/oracle.js';
import { BUILD, close, openStep, reportOf, runJob } from './jobs-in-memory.js';

const caseName = ({ check, id }) => check ?? id;

/**
 * One commit's cases, with what each gives when it runs on its own platform. On a quiet commit all pass and none is new
 * or gone. On another, families gain and lose members, cases skip themselves or are blocked, and an edit breaks a test.
 */
function commitOf(spec, oracle, last, canEdit, luck) {
  const isQuiet = luck.chance(0.35);
  const world = isQuiet || luck.chance(0.4) ? oracle.models.at(-1) : luck.oneOf(oracle.models);
  const members = { ...last?.members };
  for (const entry of spec.tests.filter(({ match }) => match.length > 0)) {
    const name = caseName(entry);
    if (!isQuiet || !members[name]) members[name] = [1, ...luck.upTo(1, [2, 2, 3])].map((at) => `${name}[${at}]`);
  }
  const edited = !isQuiet && luck.chance(0.3) ? spec.tests.filter(({ id }) => canEdit(id) && luck.chance(0.3)) : [];
  const cases = spec.tests.flatMap((entry) => {
    const names = members[caseName(entry)] ?? [caseName(entry)];
    const fails = edited.includes(entry) ? luck.chance(0.5) : oracle.valueIn(world, entry.id) === 'fail';
    const culprit = fails ? luck.oneOf(names) : undefined;
    return names.map((name) => ({ name, test: entry, outcome: name === culprit ? 'fail' : 'pass' }));
  });
  const unlisted = isQuiet && last ? last.unlisted : luck.upTo(2, ['x', 'y', 'z']);
  for (const name of unlisted) cases.push({ name, outcome: !isQuiet && luck.chance(0.1) ? 'fail' : 'pass' });
  // A case that would fail is likelier to hide that, since that is where a build could wrongly turn green.
  const disguised = ({ outcome }) => {
    if (luck.chance(outcome === 'fail' ? 0.35 : 0.05))
      return { outcome: 'skipped', caveat: luck.oneOf([undefined, 'userFilter']) };
    if (luck.chance(outcome === 'fail' ? 0.3 : 0.02)) return { outcome: 'pass', caveat: 'expectedFailure' };
    if (luck.chance(outcome === 'fail' ? 0.2 : 0.02)) return { outcome: 'flaky' };
    return outcome === 'fail' && luck.chance(0.3) ? { blocked: true } : {};
  };
  const fingerprints = Object.fromEntries(
    spec.tests.map((entry) => [
      entry.id,
      edited.includes(entry) ? `${luck.fraction()}` : (last?.fingerprints[entry.id] ?? 'first'),
    ]),
  );
  return {
    isQuiet,
    members,
    unlisted,
    fingerprints,
    edited,
    cases: isQuiet ? cases : cases.map((one) => ({ ...one, ...disguised(one) })),
  };
}

/**
 * A runner with the usual vices: it runs extra cases, and reports filtered ones as skipped. On a platform it also runs
 * the cases of other platforms' tests, which pass there whatever they would give on their own.
 */
function runnerFor({ cases: suite }, luck) {
  const reportsFiltered = luck.chance(0.5);
  const collected = luck.chance(0.4) || undefined;
  return ({ by, run, skip }, platform) => {
    const has = (list, name) => list.some((known) => known.name === name);
    const isOwn = ({ test: entry }) => platform === undefined || (entry?.platform ?? platform) === platform;
    const here = [...new Set(suite.map(({ name }) => name))].map(
      (name) => suite.find((one) => one.name === name && isOwn(one)) ?? { name, outcome: 'pass' },
    );
    const cases = here.flatMap(({ name, outcome, blocked, caveat }) => {
      const runs = (by === 'exclusion' ? !has(skip, name) : has(run, name)) || luck.chance(0.04);
      return runs ? [{ name, outcome, blocked, caveat }] : reportsFiltered ? [{ name, outcome: 'skipped' }] : [];
    });
    return reportOf(cases, { collected });
  };
}

const hasFailure = ({ cases }) => cases.some(({ outcome }) => outcome === 'fail');

const throughFilter = (runner) => () =>
  async function* (next, round) {
    const report = runner(selectionOf(next), next.round.runsOn);
    yield { kind: 'report', report, round };
    yield { kind: 'ended', ending: hasFailure(report) ? 'failures' : 'clean' };
  };

/** A script has an exit code alone. So what would prove nothing is blocked. */
const throughEach =
  (spec, { cases }) =>
  () =>
    oneByOne({
      async answer({ test: at }) {
        const own = cases.filter((one) => one.test === spec.tests[at]);
        if (own.some(({ outcome, blocked }) => outcome === 'fail' && !blocked)) return { result: 'fail' };
        return { result: own.every(({ outcome, caveat }) => outcome === 'pass' && !caveat) ? 'pass' : 'blocked' };
      },
    });

/** `plan`, the user's test step, `plan` again, another test step and `report`. `leftOver` is from an earlier build. */
async function stepByStep(spec, options, runner, leftOver) {
  const given = [];
  let stored = [];
  let clock = 100_000;
  for (const defer of [true, false]) {
    const step = await openStep(spec, 'plan', { ...options, settings: { ...options.settings, defer }, stored, given });
    const handOver = async function* () {
      yield { kind: 'handedOver' };
    };
    const next = await playRounds(step, handOver, () => (clock += 1000));
    if (defer) given.push(...leftOver.map((report) => ({ report, modified: 0 })));
    if (next.hasTests)
      given.push({ report: { ...runner(selectionOf(next)), path: `${defer}.xml` }, modified: clock + 100 });
    stored = step.journal.events;
  }
  const testOutcomes = given
    .filter(({ modified }) => modified > 0)
    .map(({ report }) => (hasFailure(report) ? 'failure' : 'success'));
  const last = await openStep(spec, 'report', {
    ...options,
    settings: { ...options.settings, testOutcomes },
    stored,
    given,
  });
  return close(last, { isGiven: true, unmatched: [] });
}

/** Plays one build in one of its shapes. It is green if all the jobs in `required` are. */
async function playBuild(spec, commit, histories, leftOver, build, luck) {
  const hasChecks = spec.tests.some(({ check }) => check);
  const shape = luck.oneOf(
    spec.platforms.length > 0 ? ['whole', 'platforms', 'platforms', 'shards'] : ['whole', 'shards', 'steps'],
  );
  // Only a job with a platform can tell on which platform a case of a check ran.
  const isEach = shape !== 'steps' && (luck.chance(0.3) || (hasChecks && shape !== 'platforms'));
  const runner = runnerFor(commit, luck);
  const executor = isEach ? throughEach(spec, commit) : throughFilter(runner);
  const settings = {
    runner: isEach ? 'each' : 'gtest',
    expect: luck.oneOf(['previous', 'previous', 'pass', 'fail']),
    objective: luck.oneOf(['time', 'time', 'constraints']),
    infer: luck.chance(0.1) ? 'failures' : 'all',
    refresh: luck.oneOf([2, 20]),
    maxRounds: luck.oneOf([1, 2, 3, 3, 9]),
  };
  const optionsFor = (more, given = []) => ({
    settings: { ...settings, ...more },
    build,
    history: histories.get(more.platform) ?? [],
    fingerprints: commit.fingerprints,
    given: given.map((report) => ({ report })),
    crashAt: luck.chance(0.4) ? luck.between(0, 5) : undefined,
  });
  const played = { shape, isEach, required: new Map(), jobs: [], isComplete: true };
  const job = async (more, given) =>
    played.jobs[played.jobs.push(await runJob(spec, optionsFor(more, given), executor)) - 1];

  if (shape === 'whole') played.required.set(undefined, await job({}, leftOver.resultsFiles));
  if (shape === 'steps')
    played.required.set(
      undefined,
      await stepByStep(spec, { ...optionsFor({}), crashAt: undefined }, runner, leftOver.reports),
    );
  if (shape === 'platforms') {
    const handedOn = [...leftOver.resultsFiles];
    for (const platform of luck.chance(0.5) ? spec.platforms : spec.platforms.toReversed()) {
      played.required.set(platform, await job({ platform }, handedOn));
      handedOn.push(await played.required.get(platform).results());
    }
  }
  if (shape === 'shards') {
    const shards = luck.oneOf([2, 3]);
    const files = [];
    for (let shard = 1; shard <= shards; shard++) files.push(await (await job({ shards, shard })).results());
    const count = JSON.parse(files[0].properties[0].value).shard.count;
    played.hasLostShard = luck.chance(0.15);
    // In place of a lost shard's file lies that of another run, in which everything passed.
    if (played.hasLostShard) {
      const other = { ...optionsFor({ shards, shard: 1 }), build: { ...build, run: 'another' } };
      const allPass = { cases: commit.cases.map(({ name, test: entry }) => ({ name, test: entry, outcome: 'pass' })) };
      files[0] = await (
        await runJob(spec, other, isEach ? throughEach(spec, allPass) : throughFilter(runnerFor(allPass, luck)))
      ).results();
    }
    const closesByReport = luck.chance(0.4);
    const given = [...files, ...leftOver.resultsFiles];
    played.isComplete = !played.hasLostShard && !(closesByReport && spec.platforms.length > 0) && count <= shards;
    played.required.set(
      undefined,
      closesByReport
        ? await close(await openStep(spec, 'report', optionsFor({ shards }, given)))
        : await job({ shards }, given),
    );
  }
  return played;
}

test('green means that every test would have passed, and a build in which all pass and nothing is missing is green', async () => {
  const seen = {};
  const saw = (what, is = true) => (seen[what] = (seen[what] ?? 0) + Number(Boolean(is)));
  const property = fc.asyncProperty(specs, dice(1), async (plain, [seed]) => {
    const luck = new Dice(seed);
    const oracle = new Oracle(plain);
    const spec = await readSpec({
      ...plain,
      tests: plain.tests.map((t) => (luck.chance(0.25) ? { ...t, match: { name: `${t.id}[*]` } } : t)),
    });
    const histories = new Map();
    let leftOver = { reports: [], resultsFiles: [] };
    let commit;
    for (let number = 0; number < 5; number++) {
      // An edit is noticed only by a job whose history has the test's fingerprint.
      const canEdit = (id) =>
        [undefined, ...spec.platforms].every((platform) =>
          histories.get(platform)?.[0].properties.some(({ value }) => value.includes(`"${id}":`)),
        );
      commit = commitOf(spec, oracle, commit, canEdit, luck);
      const played = await playBuild(
        spec,
        commit,
        histories,
        leftOver,
        { ...BUILD, commit: `c${number}`, run: `${number}` },
        luck,
      );
      const required = [...played.required.values()];
      const isGreen = required.every(({ verdict }) => verdict === 'pass');
      const blockers = required.flatMap((last) => last.blockers);

      const failing = commit.cases.filter(
        ({ outcome, test: entry }) => outcome === 'fail' && (entry || !played.isEach),
      );
      if (isGreen) expect(failing, played.shape).toEqual([]);
      if (commit.isQuiet && played.isComplete) expect(blockers, played.shape).toEqual([]);
      if (played.hasLostShard) expect(blockers.map(({ kind }) => kind)).toContain('shard');

      const hasSkips = isGreen && required.some(({ inferred }) => inferred.length > 0);
      saw(`green with skips: ${played.shape}`, hasSkips);
      saw('green with skips: each', hasSkips && played.isEach);
      saw('green with skips after a crash', hasSkips && played.jobs.some(({ hasCrashed }) => hasCrashed));
      saw('green with excuses', isGreen && required.some(({ excused }) => excused.length > 0));
      saw('green with an edited test', isGreen && commit.edited.length > 0);
      saw(
        'blocked',
        blockers.some(({ kind }) => kind === 'blocked'),
      );
      saw('lost shard', played.hasLostShard);
      for (const [platform, last] of played.required) histories.set(platform, [await last.history()]);
      const allPass = commit.cases.map(({ name }) => ({ name, outcome: 'pass' }));
      leftOver = luck.chance(0.5)
        ? {
            reports: [reportOf(allPass, { path: 'left.xml' })],
            resultsFiles: [{ ...(await required[0].results()), path: 'left.xml' }],
          }
        : { reports: [], resultsFiles: [] };
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 20261221),
    numRuns: Number(process.env.RUNS ?? 150),
    endOnFailure: true,
  });
  expect(Object.entries(seen).filter(([, count]) => count < 10)).toEqual([]);
});
