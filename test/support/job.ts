// Does for the bundle what GitHub's runner does for an action: inputs, defaults, the files of a step, post steps.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { manifest } from './manifest.js';
import { dist, ending, environment, folder, mayCall, node, start } from './product.js';

const entry = (name) => join(dist, relative('dist', manifest.runs[name]));

function readValues(text) {
  return Object.fromEntries([...text.matchAll(/^(.+?)<<(.+)\n([\s\S]*?)\n\2$/gm)].map((match) => [match[1], match[3]]));
}

/** The workflow commands that the runner would obey in a log, in both of their forms. */
export function workflowCommands(log) {
  const unescape = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, (code) => decodeURIComponent(code));
  const commands = [];
  let resume;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, properties = '', message] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([^\s\]]+)(?: ([^\]]*))?\](.*)$/.exec(line) ?? [];
    if (!name) continue;
    if (resume) resume = name === resume ? undefined : resume;
    else if (name === 'stop-commands') resume = message;
    else {
      const pairs = properties.split(',').map((pair) => pair.split(/=(.*)/, 2).map(unescape));
      commands.push({ ...Object.fromEntries(pairs.filter(([key]) => key)), name, message: unescape(message) });
    }
  }
  return commands;
}

let lastCall = Promise.resolve();

/** Calls an entry of the Action in this process, which lends it the environment and stdout. So calls take turns. */
function callEntry(name, cwd, env) {
  const result = lastCall.then(async () => {
    const { [name]: entry } = await (name === 'main'
      ? import('../../src/action/main.js')
      : import('../../src/action/post.js'));
    const { env: ownEnv, stdout, exitCode } = process;
    const { write } = stdout;
    let log = '';
    Object.assign(process, { env: environment(cwd, env), exitCode: 0 });
    stdout.write = (text) => Boolean((log += text));
    try {
      await entry();
      return ending(process.exitCode, log, '', cwd);
    } finally {
      Object.assign(process, { env: ownEnv, exitCode });
      stdout.write = write;
    }
  });
  lastCall = result.catch(() => {});
  return result;
}

/** A step needs a process if it starts one, or may talk to a server. */
const needsProcess = (variables) =>
  !mayCall ||
  variables.INPUT_COMMAND !== '' ||
  variables.INPUT_COMMENT !== 'false' ||
  Object.keys(variables).some((name) => name.startsWith('ACTIONS_'));

/** A job on a workspace. `event` is its payload, and `env` adds to what the runner sets. */
export function job(files = {}, { event = { pull_request: { number: 7 } }, env = {} } = {}) {
  const workspace = folder(files);
  const temporary = folder({ event });
  const posts = [];
  const shared = {
    CI: 'true',
    HOME: temporary,
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_SERVER_URL: 'https://github.com',
    GITHUB_REPOSITORY: 'o/r',
    GITHUB_SHA: 'a'.repeat(40),
    GITHUB_RUN_ID: '1',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_JOB: 'test',
    GITHUB_EVENT_NAME: event.pull_request ? 'pull_request' : 'push',
    GITHUB_EVENT_PATH: join(temporary, 'event'),
    RUNNER_TEMP: temporary,
    ...env,
  };

  function launch(begin, variables) {
    const names = ['OUTPUT', 'STATE', 'ENV', 'STEP_SUMMARY'];
    const own = folder(Object.fromEntries(names.map((name) => [name, ''])));
    const paths = Object.fromEntries(names.map((name) => [`GITHUB_${name}`, join(own, name)]));
    const running = begin({ ...variables, ...paths });
    const finished = running.then((result) => {
      const [outputs, state, exported, summary] = names.map((name) => readFileSync(join(own, name), 'utf8'));
      Object.assign(shared, readValues(exported));
      const commands = [...workflowCommands(result.stdout), ...workflowCommands(result.stderr)];
      const said = (kind) => commands.filter(({ name }) => name === kind).map(({ message }) => message);
      return {
        ...result,
        log: result.stdout + result.stderr,
        outputs: readValues(outputs),
        state: readValues(state),
        summary,
        commands,
        errors: said('error'),
        warnings: said('warning'),
      };
    });
    return Object.assign(finished, { child: running.child });
  }

  return {
    workspace,

    /** A step that uses the Action. */
    action(inputs = {}) {
      const variables = {};
      for (const [name, { default: fallback = '' }] of Object.entries(manifest.inputs)) {
        const value = inputs[name] ?? fallback.replace('${{ github.token }}', 'workflow-token');
        variables[`INPUT_${name.toUpperCase()}`] = String(value);
      }
      const isProcess = needsProcess({ ...shared, ...variables });
      const begin = (name) => (all) =>
        isProcess ? start(node, [entry(name)], workspace, all) : callEntry(name, workspace, all);
      const step = launch(begin('main'), { ...shared, ...variables });
      posts.unshift(async () => {
        const state = Object.entries((await step).state).map(([name, value]) => [`STATE_${name}`, value]);
        return launch(begin('post'), { ...shared, ...variables, ...Object.fromEntries(state) });
      });
      return step;
    },

    /** A `run:` step, which gets no credentials for the cache. */
    shell(script) {
      const variables = Object.entries(shared).filter(([name]) => !name.startsWith('ACTIONS_'));
      return launch(
        (all) => start('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], workspace, all),
        Object.fromEntries(variables),
      );
    },

    /** Runs the post steps, last first. */
    async end() {
      const results = [];
      for (const post of posts.splice(0)) results.push(await post());
      return results;
    },
  };
}
