// Starts the bundles on Node for Windows: directly on Windows, and under Wine elsewhere (`bash .ci/install-wine`).
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve, win32 } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { dist, folder, root } from '../support/product.js';

export const isWine = process.platform !== 'win32';
export const windowsPath = (path) => (isWine ? `Z:${path.replaceAll('/', '\\')}` : path);

const home = join(process.env.TESTPLAN_RELEASES ?? join(homedir(), '.cache/logical-test-planner/releases'), 'windows');
const node = isWine ? join(home, 'node/node.exe') : process.execPath;
export const jest = windowsPath(join(isWine ? home : root, 'node_modules/jest/bin/jest.js'));
const WINE = { WINEPREFIX: join(home, 'prefix'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };

/** A bench with Node and cmd, and no other shell that works. */
export const BARE_PATH = [
  win32.dirname(windowsPath(node)),
  'C:\\Windows\\System32',
  ...(isWine ? ['C:\\Windows\\System32\\WindowsPowerShell\\v1.0'] : []),
].join(';');

// Wine takes seconds to start, so it stays up between the tests.
if (isWine) {
  const server = (flag) => void spawnSync('wineserver', [flag], { env: { ...process.env, ...WINE }, stdio: 'ignore' });
  beforeAll(() => server('-p60'));
  afterAll(() => server('-k'));
}

// Node cannot use a pipe of Linux for its output, so the product is started from a script inside Wine.
const LAUNCHER = `const { spawn } = require('child_process'), fs = require('fs');
const { args, cwd, env } = require('./request.json');
const { SystemRoot, ComSpec, PATHEXT, TEMP } = process.env;
process.on('SIGINT', () => {});
fs.writeFileSync('started', '');
const child = spawn(process.execPath, args, { cwd, env: { SystemRoot, ComSpec, PATHEXT, TEMP, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
let log = '';
for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
child.on('close', (code) => fs.writeFileSync('answer.json', JSON.stringify({ code, log })));`;

function start(entry, args, cwd, env) {
  const request = {
    args: [windowsPath(resolve(dist, entry)), ...args],
    cwd: windowsPath(cwd),
    env: { Path: BARE_PATH, ...env },
  };
  const own = folder({ 'launcher.cjs': LAUNCHER, 'request.json': request });
  const [program, ...words] = [...(isWine ? ['wine'] : []), node, 'launcher.cjs'];
  const launcherEnv = isWine ? { PATH: process.env.PATH, HOME: homedir(), LANG: 'C.UTF-8', ...WINE } : process.env;
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  let child;
  async function finish() {
    // Wine can end before it has started Node. The product has not run then, so another try hides nothing.
    for (let tries = 0; tries < 3 && !existsSync(join(own, 'started')); tries++) {
      child = spawn(program, words, { cwd: own, env: launcherEnv, stdio: 'ignore', detached: isWine });
      await once(child, 'exit');
    }
    return {
      ...JSON.parse(readFileSync(join(own, 'answer.json'), 'utf8')),
      read,
      plan: () => JSON.parse(read('testplan-out/plan.json')),
    };
  }
  return Object.assign(finish(), { interrupt: () => process.kill(-child.pid, 'SIGINT') });
}

export const testplan = (args, cwd, env) => start('cli/index.js', args, cwd, env);

export function action(inputs, cwd, env) {
  const temporary = folder({ output: '', state: '', summary: '' });
  const file = (name) => windowsPath(join(temporary, name));
  const given = Object.entries({ history: 'none', comment: 'false', ...inputs });
  return start('action/index.js', [], cwd, {
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_WORKSPACE: windowsPath(cwd),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STATE: file('state'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: windowsPath(temporary),
    ...env,
  });
}

export const script = start;
