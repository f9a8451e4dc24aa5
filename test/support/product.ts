// Starts the bundles as processes, the way a shell or a GitHub runner does.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
/** Unless TESTPLAN_DIST names bundles, `fresh-bundles.ts` makes them. TESTPLAN_NODE names another Node. */
export const dist = resolve(process.env.TESTPLAN_DIST);
export const node = process.env.TESTPLAN_NODE ?? process.execPath;

const scratch = mkdtempSync(join(tmpdir(), 'testplan-test-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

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

export function start(program, args, cwd, env = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const out = [];
  const err = [];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const finished = new Promise((done, failed) => {
    child.on('error', failed);
    child.on('close', (code) => {
      const stdout = Buffer.concat(out).toString();
      const stderr = Buffer.concat(err).toString();
      done({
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
    });
  });
  return Object.assign(finished, { child });
}

/** `where` is a folder, or the files to put in a new one. */
export const testplan = (args, where = {}, env = {}) =>
  start(node, [join(dist, 'cli/index.js'), ...args], typeof where === 'string' ? where : folder(where), env);
