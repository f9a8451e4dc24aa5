// Calls the command, or starts the bundles as processes, the way a shell or a GitHub runner does.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
/** Unless TESTPLAN_DIST names bundles, `fresh-bundles.ts` makes them. TESTPLAN_NODE names another Node. */
export const dist = resolve(process.env.TESTPLAN_DIST);
export const node = process.env.TESTPLAN_NODE ?? process.execPath;

/** Whether a call of the source may stand for a process. It may not if the caller named bundles or a Node to test. */
export const mayCall = Boolean(process.env.TESTPLAN_FRESH) && !process.env.TESTPLAN_NODE;

const scratch = process.env.TESTPLAN_SCRATCH;

/** Writes files into a folder. What is neither text nor bytes is written as JSON. */
export function write(cwd, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    const plain = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(cwd, name), plain ? content : JSON.stringify(content, null, 2));
  }
  return cwd;
}

export const folder = (files = {}) => write(mkdtempSync(join(scratch, 'case-')), files);

export const environment = (cwd, env) => ({ PATH: process.env.PATH, HOME: cwd, ...env });

export const ending = (code, stdout, stderr, cwd) => ({
  code,
  stdout,
  stderr,
  cwd,
  read: (name) => readFileSync(resolve(cwd, name), 'utf8'),
  json() {
    if (!stdout.trimStart().startsWith('{')) throw new Error(`exit ${code} and no JSON: ${stderr}${stdout}`);
    return JSON.parse(stdout);
  },
});

export function start(program, args, cwd, env = {}) {
  const child = spawn(program, args, { cwd, env: environment(cwd, env), stdio: ['ignore', 'pipe', 'pipe'] });
  const out = [];
  const err = [];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const finished = new Promise((done, failed) => {
    child.on('error', failed);
    child.on('close', (code) => done(ending(code, Buffer.concat(out).toString(), Buffer.concat(err).toString(), cwd)));
  });
  return Object.assign(finished, { child });
}

async function call(args, cwd, env) {
  const { main } = await import('../../src/cli/main.js');
  const [stdout, stderr] = [1, 2].map(() => ({
    text: '',
    write(text) {
      this.text += text;
    },
  }));
  const code = await main(args, { cwd, env: environment(cwd, env), stdout, stderr });
  return ending(code, stdout.text, stderr.text, cwd);
}

const folderOf = (where) => (typeof where === 'string' ? where : folder(where));

/** The command as a process. `where` is a folder, or the files to put in a new one. */
export const testplanProcess = (args, where = {}, env = {}) =>
  start(node, [join(dist, 'cli/index.js'), ...args], folderOf(where), env);

/**
 * The command, called in this process against the source. `run` gets a process, since it takes signals and shares its
 * streams with the test command.
 */
export const testplan = (args, where = {}, env = {}) =>
  mayCall && args[0] !== 'run' ? call(args, folderOf(where), env) : testplanProcess(args, where, env);

/** For a `run` that gets no signal, and whose test command prints nothing that the test reads. It needs no process either. */
export const quietRun = (args, where = {}, env = {}) =>
  mayCall ? call(args, folderOf(where), env) : testplanProcess(args, where, env);
