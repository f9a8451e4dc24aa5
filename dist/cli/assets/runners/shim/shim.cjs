// @ts-check
// Takes the place of a runner on PATH. It asks the planner what to add to this start, and then starts the real runner.
'use strict';
const { spawn } = require('node:child_process');
const { connect } = require('node:net');
const { constants } = require('node:os');
const { delimiter } = require('node:path');
const { createInterface } = require('node:readline');

const [, , address, home, program, ...args] = process.argv;
// A runner that a test starts is not part of the round, so the shim leaves PATH.
const PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => folder !== home)
  .join(delimiter);
const asCalled = { program, args, env: { ...process.env, PATH } };

/**
 * @param {{ program: string, args: string[], env: NodeJS.ProcessEnv }} start
 * @returns {Promise<number>} The exit code, as a shell would give it.
 */
function run({ program, args, env }) {
  const child = spawn(program, args, { env, stdio: 'inherit' });
  // An interrupt goes to the whole group, so the runner has had it already.
  process.on('SIGINT', () => {});
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  return new Promise((done) => {
    child.on('error', (error) => {
      console.error(`${program}: ${error.message}`);
      done(127);
    });
    child.on('exit', (code, signal) => done(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  });
}

async function main() {
  const planner = connect(address);
  /** @type {Promise<void>} */
  const closed = new Promise((done) => planner.on('close', () => done()));
  const lines = createInterface({ input: planner });
  // If the planner is out of reach, the runner starts as it was called.
  for (const source of [planner, lines]) source.on('error', () => {});
  /** @type {Promise<string>} */
  const answered = new Promise((done) => lines.once('line', done));
  planner.write(`${JSON.stringify({ ...asCalled, cwd: process.cwd() })}\n`);
  const answer = await Promise.race([answered, closed]);
  process.exitCode = await run(answer ? JSON.parse(answer) : asCalled);
  // The planner reads this start's report before the next start can overwrite it.
  if (answer) planner.write('ended\n');
  await closed;
}

void main();
