import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cacheServer } from '../support/cache-server.js';
import { githubServer } from '../support/github-server.js';
import { job } from '../support/job.js';
import { folder, root } from '../support/product.js';
import { playWorkflow } from '../support/workflow-player.js';
import { bench, lines, spec } from '../action/sunroof.js';

const ALL = ['lights', 'outside', 'rain', 'roof'];
const suite = {
  'testplan.json': { ...spec(), tests: [...spec().tests, { id: 'lights', seconds: 30 }] },
  'package.json': { type: 'module' },
  'sunroof.test.js': `
    import { appendFileSync } from 'node:fs';
    import { test } from 'vitest';
    for (const name of ${JSON.stringify(ALL)}) {
      test(name, () => {
        appendFileSync(process.env.RAN, name + '\\n');
        if (process.env.BROKEN.split(',').includes(name)) throw new Error('broken');
      });
    }`,
};

let cache;
let github;
beforeEach(async () => {
  [cache, github] = [await cacheServer(), await githubServer()];
});

async function play(name, { broken = '', files = suite, ...options } = {}) {
  const env = { RAN: join(folder(), 'ran'), BROKEN: broken };
  const build = await playWorkflow(`examples/workflows/${name}.yml`, { files, cache, github, env, ...options });
  return { ...build, ran: lines(env.RAN).sort() };
}
const pull = (name, options) => play(name, { ...options, pullRequest: true });

function expectBuild(build, verdict, ran) {
  const outcome = { green: build.green, verdict: build.last.outputs.verdict, ran: build.ran };
  expect(outcome, build.log).toEqual({ green: verdict === 'pass', verdict, ran });
}

describe.each(['one-step', 'step-by-step', 'matrix'])('%s.yml', (name) => {
  it('runs everything on main, skips on a pull request, and follows up a surprise and its repair', async () => {
    expectBuild(await play(name), 'pass', ALL);
    expect(cache.entries).toHaveLength(1);

    const second = await pull(name);
    expectBuild(second, 'pass', ['lights', 'outside', 'roof']);
    expect(second.last.outputs['skip-count']).toBe('1');
    expect(second.steps.flatMap(({ warnings }) => warnings)).toEqual([]);

    expectBuild(await pull(name, { broken: 'rain,roof' }), 'fail', ALL);
    // The red build's history expects "rain" to fail and to take "roof" with it. Both pass, so both run.
    expect(cache.entries).toHaveLength(3);
    expectBuild(await pull(name), 'pass', ALL);

    expectBuild(await play(name, { broken: 'outside' }), 'fail', ALL);
  });
});

it('runs everything, with a warning, when the cache is damaged, and mends it', async () => {
  await play('one-step');
  cache.entries[0].archive = Buffer.from('not an archive');
  const damaged = await pull('one-step');
  expectBuild(damaged, 'pass', ALL);
  expect([damaged.last.errors, damaged.last.warnings.join()]).toEqual([[], expect.stringContaining('cache')]);
  expectBuild(await pull('one-step'), 'pass', ['lights', 'outside', 'roof']);
  expect(github.comments).toHaveLength(1);
});

it.each([1, 2])('matrix.yml is red when shard %i is lost', async (lost) => {
  const build = await pull('matrix', { loses: (_, { shard }) => shard === lost });
  expect([build.jobs.verdict.result, build.last.outputs.verdict], build.log).toEqual(['failure', 'fail']);
  expect(build.last.summary).toMatch(new RegExp(`shard\\D*${lost}`, 'i'));
});

it.each(['plan', 'test'])('matrix.yml is red when every %s job is lost', async (lost) => {
  const build = await pull('matrix', { loses: (name) => name === lost });
  expect(build.jobs.verdict.result, build.log).toBe('failure');
});

it('audit.yml leaves a history to plan with, and names a false link', async () => {
  const first = await play('audit');
  expect([first.green, first.ran], first.log).toEqual([true, ALL]);
  const refuted = await pull('audit', { broken: 'rain' });
  expect([refuted.last.code, refuted.last.outputs['seconds-saved']], refuted.log).toEqual([1, '60']);
  expect(refuted.last.summary).toContain('closing');
});

it('platforms.yml spares the rig what failed in simulation', async () => {
  const tests = ['sil', 'hil'].map((platform) => ({ id: `rain ${platform}`, platform, verifies: ['sensor'] }));
  const testplan = { platforms: ['sil', 'hil'], requirements: [{ id: 'sensor' }], tests };
  const files = { 'testplan.json': testplan, 'bench.mjs': bench };
  expectBuild(await play('platforms', { files }), 'pass', ['rain hil', 'rain sil']);
  expectBuild(await pull('platforms', { files, broken: 'rain sil,rain hil' }), 'fail', ['rain sil']);
});

it("the project's own workflow passes on the sunroof example, and has a history in its second build", async () => {
  const { steps } = parse(readFileSync(join(root, '.github/workflows/ci.yml'), 'utf8')).jobs.sunroof;
  const inputs = { ...steps.find(({ uses }) => uses === './').with, comment: false, defer: true };
  const build = () => {
    const machine = job({}, { env: cache.env() });
    cpSync(join(root, 'examples/sunroof'), join(machine.workspace, 'examples/sunroof'), { recursive: true });
    return machine.action(inputs);
  };
  const [first, second] = [await build(), await build()];
  expect([first.code, second.code], first.log + second.log).toEqual([0, 0]);
  expect(second.warnings).toEqual([]);
  expect(Number(second.outputs['skip-count'])).toBeGreaterThan(0);
});
