import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { saveCache } from '@actions/cache';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { restoreHistory, saveHistory } from '../../src/github/history-cache.js';
import { cacheServer } from '../support/cache-server.js';
import { folder, write } from '../support/product.js';
import { onRunner } from './runner-environment.js';

const MAIN = 'refs/heads/main';
let cache;
let warnings;
const warn = (message) => warnings.push(message);

// On GitHub, the toolkit's warnings would become annotations of this project's own build.
vi.spyOn(process.stdout, 'write').mockReturnValue(true);

beforeEach(async () => {
  cache = await cacheServer();
  warnings = [];
  onRunner(cache.env());
});

const save = (text, key = 'key', options = {}) => saveHistory({ key, content: Buffer.from(text), warn, ...options });
async function restore(key = 'key', options = {}) {
  const content = await restoreHistory({ key, warn, ...options });
  return content && Buffer.from(content).toString();
}

describe.each(['twirp', 'rest'])('over %s', (protocol) => {
  const inJob = (...refs) => onRunner({ ...cache.env(refs, protocol), GITHUB_WORKSPACE: folder(), GITHUB_RUN_ID: '1' });

  it('gives another machine the newest history, also within one run, and leaves the workspace alone', async () => {
    const cwd = process.cwd();
    inJob(MAIN);
    await save('first');
    await save('second');
    inJob(MAIN);
    const workspace = process.env.GITHUB_WORKSPACE;
    expect([await restore(), warnings]).toEqual(['second', []]);
    expect([process.cwd(), process.env.GITHUB_WORKSPACE, readdirSync(workspace)]).toEqual([cwd, workspace, []]);
  });

  it("starts a pull request from its base's history, and keeps its own from others", async () => {
    inJob(MAIN);
    await save('main');
    inJob('refs/pull/7/merge', MAIN);
    expect(await restore()).toBe('main');
    await save('seven');
    expect(await restore()).toBe('seven');
    inJob('refs/pull/8/merge', MAIN);
    expect(await restore()).toBe('main');
  });

  it('warns of a missing and of a damaged entry', async () => {
    inJob(MAIN);
    expect(await restore()).toBeUndefined();
    await save('whole');
    cache.entries[0].archive = cache.entries[0].archive.subarray(0, 30);
    expect(await restore()).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('no history'), expect.stringContaining('not restored')]);
  });
});

describe('between machines with and without zstd', () => {
  const { PATH } = process.env;
  const pathOf = (program) => execSync(`command -v ${program}`, { env: { PATH } }).toString().trim();
  function onMachine(hasZstd) {
    const tools = folder();
    for (const program of ['tar', 'gzip']) symlinkSync(pathOf(program), join(tools, program));
    if (hasZstd) expect(pathOf('zstd')).not.toBe('');
    vi.stubEnv('PATH', hasZstd ? PATH : tools);
  }
  afterEach(() => vi.stubEnv('PATH', PATH));

  it.each([true, false])('shares the history (saved with zstd at hand: %s)', async (hasZstd) => {
    onMachine(hasZstd);
    await save('shared');
    onMachine(!hasZstd);
    const path = process.env.PATH;
    expect(await restore()).toBe('shared');
    expect(process.env.PATH).toBe(path);
  });

  it('finds a history that an earlier version saved with zstd, until there is a newer one', async () => {
    onMachine(true);
    await save('only for its key');
    const [{ key }] = cache.entries.splice(0);
    const [cwd, staging] = [process.cwd(), folder({ '.testplan-history': 'earlier' })];
    vi.stubEnv('GITHUB_WORKSPACE', staging);
    process.chdir(staging);
    await saveCache(['.testplan-history'], key, {}, true).finally(() => process.chdir(cwd));
    expect(await restore()).toBe('earlier');
    await save('newer');
    expect(await restore()).toBe('newer');
  });
});

it('keeps keys apart, whatever their text', async () => {
  const keys = ['linux-arm', 'linux', 'LINUX', '', 'a,b\nc', 'é'.repeat(2000)];
  for (const [i, key] of keys.entries()) await save(`history ${i}`, key);
  for (const [i, key] of keys.entries()) expect(await restore(key)).toBe(`history ${i}`);
});

it.each([
  ['has no cache', () => onRunner({}), 'no cache'],
  ['is refused', () => (cache.intercept = ({ reply }) => reply(403, { msg: 'denied' })), 'Actions cache'],
  ['gets no answer', () => (cache.intercept = () => true), 'no answer within'],
])('warns when a job %s', async (_, arrange, warning) => {
  arrange();
  // Abandoned calls are refused at the end, or the toolkit would go on repeating them.
  const { intercept } = cache;
  const waiting = [];
  if (intercept) cache.intercept = (request) => waiting.push(request) && intercept(request);
  expect(await restore('key', { seconds: 1 })).toBeUndefined();
  await save('text', 'key', { seconds: 1 });
  for (const { response, reply } of waiting) if (!response.headersSent) reply(403, {});
  expect(warnings).toEqual([expect.stringContaining(warning), expect.stringContaining(warning)]);
});

it('saves nothing, and does not warn, where the cache is read-only by design', async () => {
  onRunner({ ...cache.env(), ACTIONS_CACHE_MODE: 'read' });
  await save('text');
  expect([cache.entries, warnings]).toEqual([[], []]);
});

it.each([
  ['may not read', { ACTIONS_CACHE_MODE: 'none' }, 'cache-mode: none'],
  ['may only write', { ACTIONS_CACHE_MODE: 'write-only' }, 'cache-mode: write-only'],
  ['meets a failing service', {}, 'not restored'],
])("does not blame the workflow's triggers when a job %s", async (_, env, cause) => {
  onRunner({ ...cache.env(), ...env });
  cache.intercept = ({ reply }) => reply(400, { msg: 'out of order' });
  await restore();
  expect(warnings).toEqual([expect.stringContaining(cause)]);
  expect(warnings[0]).not.toContain('default branch');
});

it('lets an entry write outside its folder, as SECURITY.md warns', async () => {
  await save('text');
  const checkout = folder({ 'testplan.json': 'from the cache' });
  const spec = join(checkout, 'testplan.json');
  const staging = folder({ '.testplan-history': 'text' });
  cache.entries[0].archive = execSync(`tar -czPf - .testplan-history "${spec}"`, { cwd: staging });
  write(checkout, { 'testplan.json': 'from the commit' });
  expect([await restore(), readFileSync(spec, 'utf8')]).toEqual(['text', 'from the cache']);
});
