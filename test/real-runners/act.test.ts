// Plays our workflows under nektos/act, a runner that we did not write, with its own cache server.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { lines, spec } from '../action/sunroof.js';
import { gitIn } from '../github/git.js';
import { dist, folder, root, start, write } from '../support/product.js';
import { release } from './releases.js';

const releases = process.env.TESTPLAN_RELEASES ?? join(homedir(), '.cache/logical-test-planner/releases');
const act = join(releases, 'workflow-tools/bin/act');
const vitest = release('vitest', 'newest');
const read = (path) => readFileSync(join(root, path), 'utf8');

const suite = `
  import { appendFileSync } from 'node:fs';
  import { expect, test } from 'vitest';
  import broken from './broken.json';
  for (const name of ['rain', 'roof']) {
    test(name, () => {
      appendFileSync(process.env.RAN, name + '\\n');
      expect(broken).not.toContain(name);
    });
  }`;

/** There is no network, so Node 24 comes from the PATH, and a link stands for `npm ci`. */
function offline(workflow) {
  const { test } = workflow.jobs;
  const steps = test.steps
    .filter(({ uses }) => !uses?.startsWith('actions/setup-node@'))
    .map((step) => (step.run === 'npm ci' ? { run: `ln -s "${vitest.modules}" node_modules` } : step));
  return stringify({ ...workflow, jobs: { test: { ...test, steps } } });
}

/** A repository with this workflow. Each call of the result commits a product in which some tests fail, and builds it. */
function repository(workflow) {
  if (!existsSync(act)) throw new Error(`${act} is missing. Run .ci/install-workflow-tools.`);
  const [action, machine] = [folder({ 'action.yml': read('action.yml') }), folder()];
  cpSync(dist, join(action, 'dist'), { recursive: true });
  const cwd = folder({
    '.github/workflows/tests.yml': offline(workflow),
    'package.json': { type: 'module' },
    'sunroof.test.js': suite,
    'testplan.json': spec(),
  });
  const git = gitIn(cwd);
  git('init', '-b', 'main');
  let run = 0;
  return async (event, broken = []) => {
    write(cwd, { 'broken.json': broken });
    git('add', '.');
    git('commit', '--allow-empty', '-m', `Build ${++run}`);
    const ran = join(machine, `ran-${run}`);
    // At its start, act opens a socket to a public address, and asks `gh` for a token unless it has one. So never start
    // it but like this: in a network namespace with loopback alone, and with a made-up token.
    const { code, stdout, stderr } = await start(
      'unshare',
      [
        ...['-rn', 'sh', '-c', 'ip link set lo up; exec "$@"', 'sh'],
        ...[act, event, '-P', 'ubuntu-latest=-self-hosted', '-s', 'GITHUB_TOKEN=made-up'],
        ...['--container-daemon-socket', '-', '--action-offline-mode', '--action-cache-path', join(machine, 'work')],
        ...['--cache-server-addr', '127.0.0.1', '--cache-server-path', join(machine, 'cache')],
        ...['--artifact-server-addr', '127.0.0.1', '--env', 'GITHUB_API_URL=http://127.0.0.1:9'],
        ...['--env', `GITHUB_RUN_ID=${run}`, '--env', 'GITHUB_REPOSITORY=o/r', '--env', `RAN=${ran}`],
        ...['--local-repository', `your-org/logical-test-planner@v1=${action}`],
      ],
      cwd,
      {
        ...vitest.env,
        HOME: machine,
        ACT_DISABLE_VERSION_CHECK: '1',
        DOCKER_HOST: `unix://${machine}/none.sock`,
        npm_config_offline: 'true',
        npm_config_update_notifier: 'false',
      },
    );
    return { code, ran: lines(ran).sort(), log: stdout + stderr };
  };
}

function aroundReadmeStep() {
  const steps = parse(/^```yaml\n(- uses: .*?)^```/ms.exec(read('README.md'))[1]);
  const before = [{ uses: 'actions/checkout@v7' }, { run: 'npm ci' }];
  return { on: ['push', 'pull_request'], jobs: { test: { 'runs-on': 'ubuntu-latest', steps: [...before, ...steps] } } };
}

it.each([
  ["the README's step", aroundReadmeStep()],
  ['step-by-step.yml', parse(read('examples/workflows/step-by-step.yml'))],
])('%s runs everything on a push, skips by the cached history, and follows up a failure', async (_, workflow) => {
  const build = repository(workflow);
  const expectBuild = ({ code, ran, log }, headline, expected) => {
    expect({ code, ran }, log).toEqual(expected);
    expect(log).toContain(headline);
  };
  expectBuild(await build('push'), 'Passed: 2 tests ran, none skipped', { code: 0, ran: ['rain', 'roof'] });
  expectBuild(await build('pull_request'), 'Passed: 1 test ran, 1 skipped', { code: 0, ran: ['roof'] });
  expectBuild(await build('pull_request', ['roof']), 'Failed: 2 tests ran (1 failed)', {
    code: 1,
    ran: ['rain', 'roof'],
  });
});
