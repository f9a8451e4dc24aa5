import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { gitIn } from '../github/git.js';
import { cacheServer } from '../support/cache-server.js';
import { job, workflowCommands } from '../support/job.js';
import { folder, write } from '../support/product.js';
import { bench, junit, lines, onBench, project, spec } from './sunroof.js';

it('gives the command what a run step gets, and neither inputs nor credentials', async () => {
  const credentials = (await cacheServer()).env();
  const script = `import fs from 'node:fs'; fs.writeFileSync('env.json', JSON.stringify(process.env));`;
  const machine = job(project({ 'bench.mjs': script }), { env: { ...credentials, DATABASE: 'from the job' } });
  const step = await machine.action({ ...onBench, history: 'cache', token: 'very-secret' });
  expect(step.code, step.log).toBe(0);
  const env = JSON.parse(step.read('env.json'));
  expect(env).toMatchObject({ DATABASE: 'from the job', GITHUB_WORKSPACE: machine.workspace, TESTPLAN_TEST: 'roof' });
  expect(Object.keys(env).filter((name) => /^(INPUT|STATE)_/.test(name))).toEqual([]);
  for (const secret of ['very-secret', credentials.ACTIONS_RUNTIME_TOKEN, credentials.ACTIONS_RESULTS_URL]) {
    expect(JSON.stringify(env)).not.toContain(secret);
  }
});

it('hands on the token for OpenID Connect, as a run step has it and as SECURITY.md warns', async () => {
  const machine = job(project(), { env: { ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'made-up' } });
  const { log } = await machine.action({ ...onBench, command: 'echo "has $ACTIONS_ID_TOKEN_REQUEST_TOKEN"' });
  expect(log).toContain('has made-up');
});

it("leaves room among a step's ten errors for the marks on the spec, and loses none of the command's", async () => {
  const command = 'for n in 1 2 3; do echo "::error file=a.js::größe"; echo "::error::größe" >&2; done; false';
  const { commands } = await job(project()).action({ ...onBench, command });
  const theirs = commands.filter(({ message }) => message === 'größe').map(({ name }) => name);
  expect(theirs.sort()).toEqual([...Array(5).fill('error'), ...Array(7).fill('notice')]);
  expect(commands).toContainEqual(expect.objectContaining({ name: 'error', file: 'testplan.json' }));
});

it('resumes after the next checkout has cleaned the workspace, if "out" lies outside it', async () => {
  const machine = job({ 'testplan.json': { tests: [{ id: 'a' }, { id: 'b' }] } });
  const git = gitIn(machine.workspace);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Spec');
  const rig = folder();
  const command = `echo $TESTPLAN_TEST >> ${rig}/ran; [ $TESTPLAN_TEST = a ] || [ -e ${rig}/ready ] || exit 127`;
  const inputs = { ...onBench, command, resume: true, out: join(rig, 'out') };
  expect((await machine.action(inputs)).code).toBe(1);
  git('clean', '-ffdx');
  write(rig, { ready: '' });
  const { code, log } = await machine.action(inputs);
  expect([code, lines(rig, 'ran')], log).toEqual([0, ['a', 'b', 'b']]);
});

it('runs the command in a shell in working-directory, and shows its output', async () => {
  const machine = job({ 'app/testplan.json': spec(), 'app/bench.mjs': bench });
  const command = 'echo "testing $TESTPLAN_TEST" && node bench.mjs';
  const { log } = await machine.action({ ...onBench, command, 'working-directory': 'app' });
  expect(lines(machine.workspace, 'app/ran.txt'), log).toEqual(['roof']);
  expect(log).toContain('testing roof');
});

it.each(['false\ntrue', 'false | cat', 'no-such-program'])('is red when the command is %j', async (command) => {
  const { code, outputs, log } = await job(project()).action({ ...onBench, command });
  expect([code, outputs['run-count']], log).toEqual([1, '2']);
});

it.each(['SIGINT', 'SIGTERM'])('on %s stops the command, keeps the results so far and is red', async (signal) => {
  const hangsOnSecondTest = `${bench}
    import fs from 'node:fs';
    if (fs.readFileSync(RAN, 'utf8').trim().includes('\\n')) {
      setInterval(() => {}, 1000);
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (fs.writeFileSync('stopped', 'yes'), process.exit(0)));
      setTimeout(() => process.exit(0), 120000);
      fs.writeFileSync('waiting', 'yes');
    }`;
  const machine = job({
    'testplan.json': { tests: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] },
    'bench.mjs': hangsOnSecondTest,
  });
  const running = machine.action(onBench);
  await vi.waitFor(() => expect(lines(machine.workspace, 'waiting')).toEqual(['yes']), { timeout: 60_000 });
  running.child.kill(signal);
  const { code, outputs, read, log } = await running;
  const ran = lines(machine.workspace, 'ran.txt');
  expect([code, outputs.verdict, ran.length, lines(machine.workspace, 'stopped')], log).toEqual([
    1,
    'fail',
    2,
    ['yes'],
  ]);
  const passed = JSON.parse(read(outputs['plan-file'])).executed.filter(({ result }) => result === 'pass');
  expect(passed).toEqual([{ id: ran[0], result: 'pass' }]);
});

const [FIRST, SECOND] = ['a ##[add-mask]b', '::add-mask::c'];
const forged = ({ commands }) =>
  commands.filter(({ name }) => !['error', 'warning', 'notice', 'debug', 'group', 'endgroup'].includes(name));

it('would notice a name that became a workflow command', () => {
  const commands = workflowCommands(
    `run ${FIRST}\n  ${SECOND}\n::stop-commands::x\n${SECOND}\n::x::\n::error::${FIRST}`,
  );
  expect(commands.map(({ name }) => name)).toEqual(['add-mask', 'add-mask', 'error']);
});

it.each([
  ['plan', { mode: 'plan' }, 0],
  ['a green run', onBench, 0],
  ['a red run', { ...onBench, command: 'false' }, 1],
  ['report', { mode: 'report', results: 'new.xml' }, 1],
  ['audit', { mode: 'audit', results: 'new.xml' }, 1],
  ['bad input', { passed: `x ${FIRST}` }, 1],
])('keeps names from being workflow commands in %s', async (_, inputs, code) => {
  const report = junit({ [FIRST]: 'fail', [SECOND]: 'pass', 'x&#10;::add-mask::d&#13;::add-mask::e': 'fail' });
  const machine = job(project({ 'testplan.json': spec({ id: FIRST }, { id: SECOND }), 'new.xml': report }));
  const step = await machine.action({ expect: 'pass', history: 'none', ...inputs });
  expect([step.code, step.summary], step.log).toEqual([code, expect.stringContaining('mask')]);
  expect([step, ...(await machine.end())].flatMap(forged)).toEqual([]);
});
