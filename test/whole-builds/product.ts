// Calls the product's commands as a front end does. The stand-ins take the place of one runner, of the starting of a
// process, and of the clock that times the tests, so that a seed always plays the same builds.
import { resolve } from 'node:path';
import { plan } from '../../src/commands/plan.js';
import { report } from '../../src/commands/report.js';
import { run } from '../../src/commands/run.js';
import { Command } from '../../src/command/process.js';
import { InputError } from '../../src/input/problem.js';
import { loadRunner } from '../../src/runners/registry.js';
import { readCommandLine } from '../../src/settings/flags.js';
import { Reader } from '../../src/settings/row.js';
import { readSettings } from '../../src/settings/settings.js';
import { SETTINGS } from '../../src/settings/table.js';
import { kill, unlessKilled } from './kills.js';
import { ROUND_VARIABLE, runner } from './runner.js';
import { runOneTest, runSuite } from './suite.js';

const COMMANDS = { plan, report, run };
const DEFAULTS = readSettings(new Reader(readCommandLine('run', SETTINGS, [])), '.');

/** The job that is running. */
let current;
let milliseconds = 0;

performance.now = () => milliseconds;

Object.assign(await loadRunner('pytest'), runner);

Command.prototype.run = async (args, env) => {
  const { bench, stop } = current;
  const isStopped = ++current.calls === stop?.atCall;
  const test = bench.project.tests.find(({ id }) => id === env.TESTPLAN_TEST);
  milliseconds += 1000 * (test?.entry.seconds ?? 1);
  const code = test
    ? runOneTest(bench, test.id)
    : runSuite(bench, env[ROUND_VARIABLE], { share: isStopped ? stop.share : 1 });
  if (!isStopped) return { code, signal: null };
  if (stop.kind === 'a kill in a round') kill();
  if (stop.kind === 'a cancel') process.emit('SIGHUP');
  return { code: null, signal: 'SIGKILL' };
};

/**
 * Gives the command's JSON and the paths of its files, or nothing if `stop` has killed it. A `bench` is what the tests
 * run on: the project, the user's command, the world, the platform, and the `results` of all that has run.
 */
export async function call(name, settings, env, bench, stop) {
  current = { bench, stop, calls: 0 };
  const host = { env, log() {}, warn() {} };
  const work = () => COMMANDS[name]({ ...DEFAULTS, ...settings }, host, { words: bench.command.words }, 2);
  try {
    const result = await unlessKilled(work, stop?.atWrite);
    if (!result) return undefined;
    const path = (file) => resolve(settings.cwd, result.files[file]);
    return { ...JSON.parse(result.json.join('')), historyFile: path('history'), resultsFile: path('results') };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { verdict: 'fail', blockers: [{ kind: 'refusal', message: error.message }] };
  }
}
