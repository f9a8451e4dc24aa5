// One story, told with every real runner. Each test body logs a label, so the log shows what really ran.
//
// The spec says that "top" passes only if the followers do. The look-alikes are outside the spec: a filter that is
// too coarse would skip them along with a follower.
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { parseReport } from '../../src/junit/parse.js';
import { folder, root, start, testplan, write } from '../support/product.js';

export interface Suite {
  runner: string;
  command: string[];
  env?: Record<string, string>;
  /** The project's `node_modules`, if it is not ours. */
  modules?: string;
  /** Bodies append their label to $RAN_LOG. The one labelled "top" fails if $SURPRISE is set. */
  files: Record<string, unknown>;
  /** A bash command to run after the files have changed. */
  compile?: string;
  top: object;
  /** The `match` of each follower, by label. */
  followers: Record<string, object>;
  /** Followers that this runner cannot skip, and the reason that the log must give. */
  unskippable?: { labels: string[]; note: RegExp };
  /** Followers that it skips only with fingerprints. */
  needFingerprints?: string[];
  lookAlikes: string[];
  /** Files with new tests, whose names come close to those of followers. */
  grown: { files: Record<string, unknown>; labels: string[] };
  broken: Record<string, unknown>;
  /** The attributes of a case that no longer exists. Its name holds `stale`. */
  stale(name: string): Record<string, string>;
  /** A later step, in which $ARGS stands for the filter, and where it leaves its reports. */
  step: {
    command: string;
    results: string;
    /** This release takes no filter from a later step's arguments, so everything runs. */
    isUnfiltered?: boolean;
  };
  /** What makes the runner write a JUnit report of the user's own, and that report's path. */
  ownReport?: { args?: string[]; env?: Record<string, string>; path: string };
}

export const sorted = (...lists: string[][]) => lists.flat().sort();

/** A project on disk, and builds of it. */
export function project(suite: Suite, files = {}) {
  const cwd = folder({ ...suite.files, ...files });
  symlinkSync(suite.modules ?? join(root, 'node_modules'), join(cwd, 'node_modules'));
  const env = { ...suite.env, RAN_LOG: join(cwd, 'ran.log') };
  const followers = Object.entries(suite.followers);
  const spec = (more = []) => ({
    requirements: [{ id: 'whole', requires: ['part'] }, { id: 'part' }],
    tests: [
      { id: 'top', match: suite.top, verifies: ['whole'] },
      ...followers.map(([id, match]) => ({ id, match, partiallyVerifies: ['part'] })),
      ...more,
    ],
  });
  write(cwd, { 'testplan.json': spec() });

  const bash = (command, more = {}) => start('bash', ['-ec', command], cwd, { ...env, ...more });
  async function logging(action) {
    rmSync(env.RAN_LOG, { force: true });
    const result = await action();
    const ran = existsSync(env.RAN_LOG) ? readFileSync(env.RAN_LOG, 'utf8').split('\n').filter(Boolean).sort() : [];
    return { ...result, ran, log: result.stdout + result.stderr };
  }
  async function change(changed = {}) {
    write(cwd, changed);
    const compiled = suite.compile && (await bash(suite.compile));
    if (compiled) expect(compiled.code, compiled.stdout + compiled.stderr).toBe(0);
  }
  const build = ({ previous = ['green.xml'], command = suite.command, env: more = {}, flags: own = [] } = {}) => {
    const flags = ['--runner', suite.runner, '--json', ...own, ...previous.flatMap((path) => ['--previous', path])];
    return logging(() => testplan(['run', ...flags, '--', ...command], cwd, { ...env, ...more }));
  };
  /** The command alone, without the planner. */
  const plain = (more = {}, [program, ...args] = suite.command) =>
    logging(() => start(program, args, cwd, { ...env, ...more }));
  /** Its history is the `previous` of later builds. */
  async function firstBuild(options = {}) {
    await change();
    const first = await build({ ...options, previous: ['testplan-out/history.xml'] });
    expect(first.code, first.log).toBe(0);
    cpSync(join(cwd, 'testplan-out/history.xml'), join(cwd, 'green.xml'));
    return first;
  }
  async function steps(previous = 'green.xml', more = {}) {
    const planned = await testplan(['plan', '--runner', suite.runner, '--previous', previous, '--json'], cwd, env);
    const { args, env: exported } = planned.json();
    const command = suite.step.command.replace('$ARGS', () => args);
    const tested = await logging(() => bash(command, { ...exported, ...more }));
    const flags = ['--previous', previous, '--results', suite.step.results, '--json'];
    return { tested, reported: await testplan(['report', ...flags], cwd, env) };
  }
  /** Returns the path of a copy of that history as a plain report, under which no test counts as changed. */
  function withoutFingerprints(history) {
    const text = readFileSync(join(cwd, history), 'utf8');
    write(cwd, { 'plain.xml': text.replace(/<property name="testplan\.(history|sources)"[^>]*>/g, '') });
    return 'plain.xml';
  }
  return { withoutFingerprints, cwd, spec, bash, change, build, plain, firstBuild, steps };
}

export function expectGreen(build, labels) {
  expect(build.ran, build.log).toEqual(sorted(labels));
  expect(build.code, build.log).toBe(0);
  expect(build.json().verdict).toBe('pass');
}

/** Declares the shared tests. `more` declares a runner's own, which get the project as the first build left it. */
export function scenario(suite: Suite, more?: (get: () => ReturnType<typeof project>, usual: string[]) => void) {
  const followers = Object.keys(suite.followers);
  const unskippable = suite.unskippable?.labels ?? [];
  const usual = ['top', ...suite.lookAlikes, ...unskippable];
  const usualWithoutFingerprints = [...usual, ...(suite.needFingerprints ?? [])];
  let it: ReturnType<typeof project>;
  let first;
  beforeAll(async () => {
    it = project(suite);
    first = await it.firstBuild();
  });

  test('a first build runs everything', () => {
    expectGreen(first, ['top', ...followers, ...suite.lookAlikes]);
  });

  test('the second build skips what follows, and nothing else', async () => {
    const second = await it.build({ previous: ['testplan-out/history.xml'] });
    expectGreen(second, usual);
    const inferred = second.json().inferred.map(({ id }) => id);
    expect(inferred.sort()).toEqual(sorted(followers.filter((label) => !unskippable.includes(label))));
    if (suite.unskippable) expect(second.log).toMatch(suite.unskippable.note);
  });

  test('a surprise brings the deferred tests back', async () => {
    const surprised = await it.build({ env: { SURPRISE: '1' } });
    const once = ['top', ...followers.filter((label) => !unskippable.includes(label))];
    expect(
      surprised.ran.filter((label) => once.includes(label)),
      surprised.log,
    ).toEqual(sorted(once));
    expect(surprised.code).toBe(1);
    const results = Object.fromEntries(surprised.json().executed.map(({ id, result }) => [id, result]));
    expect(results).toEqual({ top: 'fail', ...Object.fromEntries(followers.map((label) => [label, 'pass'])) });
  });

  if (suite.ownReport) {
    test("the user's own report holds the results of both rounds", async () => {
      const { args = [], env, path } = suite.ownReport;
      const surprised = await it.build({ command: [...suite.command, ...args], env: { ...env, SURPRISE: '1' } });
      const { cases } = await parseReport(readFileSync(join(it.cwd, path)), path);
      const count = (outcome) => cases.filter((found) => found.outcome === outcome).length;
      expect(count('fail'), surprised.log).toBeGreaterThan(0);
      expect(count('pass'), surprised.log).toBeGreaterThanOrEqual(followers.length + suite.lookAlikes.length);
    });
  }

  test('the args of a plan filter a later step', async () => {
    const { tested, reported } = await it.steps();
    const all = ['top', ...followers, ...suite.lookAlikes];
    expect(tested.ran, tested.log).toEqual(sorted(suite.step.isUnfiltered ? all : usual));
    expect(tested.code, tested.log).toBe(0);
    expect(reported.json().verdict, reported.stderr).toBe('pass');
  });

  test('5,000 skipped names do not break the command', async () => {
    const cases = Array.from({ length: 5000 }, (_, at) => {
      const name = `stale_${((at + 1) * 2654435761).toString(36)}_with_a_name_of_some_length`;
      const attributes = Object.entries(suite.stale(name)).map(([key, value]) => `${key}="${value}"`);
      return `<testcase ${attributes.join(' ')} time="1"/>`;
    });
    write(it.cwd, {
      'stale.xml': `<testsuite name="stale">${cases.join('\n')}</testsuite>`,
      'testplan.json': it.spec([{ id: 'stale', match: { name: '*stale_*' }, partiallyVerifies: ['part'] }]),
    });
    const large = await it.build({ previous: [it.withoutFingerprints('green.xml'), 'stale.xml'] });
    write(it.cwd, { 'testplan.json': it.spec() });
    expectGreen(large, usualWithoutFingerprints);
  });

  more?.(() => it, usual);

  test('new tests outside the spec run', async () => {
    await it.change(suite.grown.files);
    // Without fingerprints the changed files do not make the followers run, so the filter alone must tell the tests apart.
    expectGreen(await it.build({ previous: [it.withoutFingerprints('green.xml')] }), [
      ...usualWithoutFingerprints,
      ...suite.grown.labels,
    ]);
  });

  test('a file that fails to load is red', async () => {
    await it.change(suite.broken);
    const red = await it.build();
    expect(red.code, red.log).toBe(1);
    expect(red.json().verdict).toBe('fail');
  });
}
