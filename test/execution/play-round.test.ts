// Rounds with a shell script for a runner. The real runners are in real-runners.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { playRound } from '../../src/execution/play-round.js';
import { Command } from '../../src/command/process.js';
import { parseReport } from '../../src/junit/parse.js';
import { junit } from '../support/inputs.js';
import { folder } from '../support/product.js';

const FIRST = junit({ roof: 'fail', rain: 'skipped' });
const SECOND = junit({ roof: 'skipped', rain: 'pass' });

const startOf = (report) => ({ reports: [report], retries: 'shown', filteredByUser: [], listing: 'unknown', why: 'w' });

function build(files = {}) {
  const cwd = folder({ first: FIRST, second: SECOND, ...files });
  const controller = new AbortController();
  let round = 0;
  return {
    cwd,
    cancel: () => controller.abort(),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    async outcomes(name) {
      const { cases } = await parseReport(readFileSync(join(cwd, name)), name);
      return Object.fromEntries(cases.map(({ name, outcome }) => [name, outcome]));
    },
    play(script, { invocation, runner, ...rest } = {}) {
      const context = { cwd, env: process.env, folder: join(cwd, 'record', `round-${++round}`) };
      mkdirSync(context.folder, { recursive: true });
      const cancellation = controller.signal;
      return playRound({
        runner: { read: async (reports) => ({ starts: reports.map(startOf), notes: [], problems: [] }), ...runner },
        invocation: { args: [], env: {}, reports: ['**/junit.xml'], notes: [], ...invocation },
        context,
        command: new Command({ script }, { ...context, output: 2, cancellation }),
        round,
        wantsNothing: false,
        protectedPaths: [],
        cancellation,
        ...rest,
      });
    },
  };
}

const withArguments = { invocation: { args: ['--report'] } };

test.each([
  ['exit 0', { wantsNothing: true }, 'clean', undefined],
  ['cp second junit.xml; exit 1', { skips: true }, 'cut short', /no test failed.*coverage threshold.*--no-defer/],
  ['cp first junit.xml; exit 1', {}, 'failures', undefined],
  ['cp second junit.xml; exit 3', {}, 'cut short', /exited with 3.*no test failed/],
  ['cp second junit.xml; kill -9 $$', {}, 'cut short', /killed by SIGKILL/],
  ['head -c 50 first > junit.xml', {}, 'cut short', /cannot be read/],
  ['exit 127', {}, 'cut short', /wrote no report.*not found/],
  ['sh -c true', withArguments, 'cut short', /wrote no report.*inside the quotes/],
  ['docker() { :; }; docker run tests', withArguments, 'cut short', /wrote no report.*container.*same absolute paths/],
  ['exit 1', { runner: { read: () => ({ starts: [], notes: [], problems: ['Why'] }) } }, 'cut short', /^Why$/],
])('judges the ending of %j', async (script, options, ending, problem) => {
  const problems = problem ? [expect.stringMatching(problem)] : [];
  expect(await build({ 'old/junit.xml': SECOND }).play(script, options)).toMatchObject({ ending, problems });
});

test.each([
  ['kill -9 $$', ['recovered'], /killed by SIGKILL/],
  ['exit 139', ['recovered'], /exited with 139.*wrote no report/],
  ['cp second junit.xml; kill -9 $$', ['junit.xml'], /killed by SIGKILL/],
])('after %j, takes what the runner recovers only in place of a report', async (script, paths, problem) => {
  const runner = { recover: async () => [await parseReport(Buffer.from(FIRST), 'recovered')] };
  const { reports, problems } = await build().play(script, { runner });
  expect(reports.map(({ path }) => path)).toEqual(paths);
  expect(problems).toEqual([expect.stringMatching(problem)]);
});

test.each([
  [
    'the passes that the runner recovers',
    { recover: async () => [await parseReport(Buffer.from(SECOND), 'recovered')] },
  ],
  ['no pass if the runner recovers none', {}],
])("a cancel keeps the report's failures, and %s", async (_, runner) => {
  const { play, read, cancel } = build();
  const playing = play('cp first junit.xml; touch started; exec sleep 60', { runner });
  await vi.waitFor(() => read('started'), { timeout: 60_000 });
  cancel();
  const [own, ...recovered] = (await playing).reports;
  expect(own.cases.map(({ outcome }) => outcome)).toEqual(['fail']);
  expect(recovered).toEqual((await runner.recover?.()) ?? []);
});

test('after a cancel, a failure without a time is blocked', async () => {
  const { play, read, cancel } = build({
    first: junit([
      ['roof', 'fail', '-0.000000'],
      ['rain', 'fail'],
    ]),
  });
  const playing = play('cp first junit.xml; touch started; exec sleep 60');
  await vi.waitFor(() => read('started'), { timeout: 60_000 });
  cancel();
  expect((await playing).reports[0].cases.map(({ blocked }) => blocked)).toEqual([true, undefined]);
});

test.each([
  ['a blocked test', 'blocked', false, true],
  ['a blocked test in the only start', 'blocked', true, undefined],
  ['a failure', 'fail', false, undefined],
])('a round that ends at %s', async (_, roof, startsOnce, isSpoilt) => {
  const runner = { read: (reports) => ({ starts: reports.map(startOf), notes: [], problems: [], startsOnce }) };
  const { play } = build({ first: junit({ roof, rain: 'pass' }) });
  const { reports, notes } = await play('cp first junit.xml; exit 1', { runner });
  expect(reports[0].isSpoilt).toBe(isSpoilt);
  expect(notes).toEqual(isSpoilt ? [expect.stringContaining('TESTPLAN_ONE_START')] : []);
});

test('refuses to overwrite a report that was given as results', async () => {
  const { play, read } = build({ 'junit.xml': SECOND });
  await expect(play('cp first junit.xml', { protectedPaths: ['junit.xml'] })).rejects.toThrow(/this run writes it/);
  expect(read('junit.xml')).toBe(SECOND);
});

test("says why the runner's count differs from ours", async () => {
  const twice = `<testsuites>${SECOND}${SECOND}</testsuites>`;
  expect((await build({ twice }).play('cp twice junit.xml')).notes).toEqual([
    expect.stringMatching(/2 results under 1 name.*"rain"/),
  ]);
});

const artefacts = { attachments: ['out'] };
const observing = {
  runner: { read: (reports) => ({ starts: reports.map(startOf), notes: [], problems: [], artefacts }) },
};
const ROUND_1 = 'cp first junit.xml; mkdir -p out/roof; echo trace > out/roof/trace.zip; echo one > out/index.html';

test("every round's results and attachments are there after the last", async () => {
  const { play, read, outcomes, cwd } = build({ third: junit({ wiper: 'pass' }) });
  await play(`${ROUND_1}; echo 1 > out/log; exit 1`, observing);
  const second = await play(
    'rm -r out/roof; cp second junit.xml; echo two > out/index.html; echo 2 >> out/log',
    observing,
  );
  expect(second.reports.map(({ cases }) => cases.map(({ outcome }) => outcome))).toEqual([['skipped', 'pass']]);
  expect(second.notes).toEqual([expect.stringContaining('"out/index.round-2.html"')]);
  await play('rm -r out; cp third junit.xml', observing);

  expect(await outcomes('junit.xml')).toEqual({ roof: 'fail', rain: 'pass', wiper: 'pass' });
  const kept = ['roof/trace.zip', 'index.html', 'index.round-2.html', 'log'].map((name) => read(`out/${name}`));
  expect(kept).toEqual(['trace\n', 'one\n', 'two\n', '1\n2\n']);
  expect(readdirSync(join(cwd, 'out'))).toHaveLength(4);
});

test('files from before the build are not brought back', async () => {
  const { play, cwd } = build({ 'out/old.png': '' });
  await new Promise((later) => setTimeout(later, 20));
  await play(ROUND_1, observing);
  await play('rm -r out; cp second junit.xml', observing);
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['index.html', 'roof']);
});

test("a cancel in the second round leaves the first round's evidence", async () => {
  const { play, read, cancel } = build();
  await play(`${ROUND_1}; exit 1`, { invocation: { artefacts } });
  const playing = play('rm -r out; head -c 50 second > junit.xml; touch started; exec sleep 60');
  await vi.waitFor(() => read('started'), { timeout: 60_000 });
  cancel();
  expect((await playing).ending).toBe('cut short');
  expect([read('junit.xml'), read('junit.xml.round-2'), read('out/roof/trace.zip')]).toEqual([
    FIRST,
    SECOND.slice(0, 50),
    'trace\n',
  ]);
});
