// The promise, tried with a real runner: under a true spec, our verdict is the plain command's.
//
// Each trial draws a tree of requirements with one test each, and may break one leaf, which breaks all above it. The
// tests above that leaf often hide their failure behind a skip, a retry or a mark. A build that took such a pass for a
// proof would skip the leaf's test and be green. The sources never change, since a changed test runs in any case.
import { expect, test } from 'vitest';
import { write } from '../support/product.js';
import { project, type Suite } from './scenario.js';

/** `retry` fails on its first try and passes on the next. `xfail` fails, and is marked as expected to. */
export type Disguise = 'skip' | 'retry' | 'xfail';

export interface Adapter extends Pick<Suite, 'runner' | 'command' | 'env' | 'compile' | 'modules'> {
  /** Those that the runner has. Its command must allow one retry if `retry` is among them. */
  disguises: Disguise[];
  /** One test for each name. The variable BEHAVIOUR_name tells it what to do: `pass`, `fail` or a disguise. */
  files(names: string[]): Record<string, unknown>;
  /** The `match` of the test with that name. */
  match(name: string): object;
  /** Runs before each start of the command, for example to delete the files in which tests count their tries. */
  reset?: string;
}

const NAMES = ['t0', 't1', 't2', 't3', 't4', 't5'];
const SEED = Number(process.env.TESTPLAN_SEED ?? 1);

function draw(seed: number, disguises: Disguise[], forced: Disguise | 'sound' | undefined) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (items) => items[below(items.length)];
  const parents = NAMES.map((_, at) => (at === 0 ? -1 : below(at)));
  const behaviours = NAMES.map((_, at) =>
    below(4) > 0 || (forced === 'sound' && at === 0)
      ? 'pass'
      : pick([...disguises.filter((one) => one !== 'xfail'), 'pass']),
  );
  if (forced !== 'sound') {
    const leaf = pick(NAMES.map((_, at) => at).filter((at) => !parents.includes(at)));
    behaviours[leaf] = forced || below(2) ? 'fail' : pick([...disguises, 'fail']);
    for (let at = parents[leaf]; at >= 0; at = parents[at]) behaviours[at] = forced ?? pick([...disguises, 'fail']);
  }
  return { parents, behaviours };
}

const environmentOf = (behaviours) =>
  Object.fromEntries(NAMES.map((name, at) => [`BEHAVIOUR_${name}`, behaviours[at]]));

export function randomSuites(adapter: Adapter, freeTrials = 2) {
  test(`random suites get the plain command's verdict (seed ${SEED})`, { timeout: 600_000 }, async () => {
    const specOf = (parents) => ({
      requirements: NAMES.map((name, at) => ({
        id: `r_${name}`,
        requires: NAMES.filter((_, child) => parents[child] === at).map((child) => `r_${child}`),
      })),
      tests: NAMES.map((name) => ({ id: name, match: adapter.match(name), verifies: [`r_${name}`] })),
    });
    const it = project({ ...adapter, files: adapter.files(NAMES), top: {}, followers: {} });
    write(it.cwd, { 'testplan.json': specOf([]) });
    await it.firstBuild({ env: environmentOf(NAMES.map(() => 'pass')) });

    const trials = ['sound', ...adapter.disguises, ...Array(freeTrials).fill(undefined)];
    const seen = { inferred: 0, red: 0 };
    for (const [at, forced] of trials.entries()) {
      const { parents, behaviours } = draw(SEED * 7919 + at * 104729 + 1_000_003, adapter.disguises, forced);
      const env = environmentOf(behaviours);
      write(it.cwd, { 'testplan.json': specOf(parents) });
      if (adapter.reset) await it.bash(adapter.reset);
      const plain = await it.plain(env);
      if (adapter.reset) await it.bash(adapter.reset);
      const ours = await it.build({ env });
      const story = `parents ${parents}, behaviours ${behaviours}\n${ours.log}`;
      expect(plain.code !== 0, `${story}\n${plain.log}`).toBe(behaviours.includes('fail'));
      expect(ours.code, story).toBe(plain.code === 0 ? 0 : 1);
      // The verdict must be red for the right reason.
      const failed = [...ours.json().executed, ...ours.json().inferred].some(({ result }) => result === 'fail');
      expect(failed, story).toBe(plain.code !== 0);
      seen.inferred += ours.json().inferred.length;
      seen.red += ours.code;
    }
    expect(seen.inferred, 'no trial skipped a test').toBeGreaterThan(0);
    expect(seen.red, 'no trial was red').toBeGreaterThan(0);
  });
}
