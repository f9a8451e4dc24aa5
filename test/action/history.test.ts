import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { cacheServer } from '../support/cache-server.js';
import { job } from '../support/job.js';
import { junit, lines, onBench, project } from './sunroof.js';

const cached = { ...onBench, expect: 'previous', history: 'cache' };
let cache;
beforeEach(async () => {
  cache = await cacheServer();
});

const machine = (env = {}, protocol = 'twirp') =>
  job(project({ 'old.xml': junit({ rain: 'pass', roof: 'pass' }) }), {
    env: { ...cache.env(undefined, protocol), ...env },
  });
const planned = async (inputs, ...where) =>
  (await machine(...where).action({ ...cached, command: '', ...inputs })).outputs['skip-count'];

it.each(['twirp', 'rest'])('finds the history of its own key only, in a re-run too, over %s', async (protocol) => {
  await machine({}, protocol).action({ ...cached, 'history-key': 'linux-arm' });
  expect(await planned({ 'history-key': 'linux-arm' }, { GITHUB_RUN_ATTEMPT: '2' }, protocol)).toBe('1');
  expect(await planned({ 'history-key': 'linux' }, {}, protocol)).toBe('0');
});

it.each([{ history: 'none' }, { previous: 'old.xml' }])('leaves the cache alone with %j', async (inputs) => {
  let requests = 0;
  cache.intercept = () => void requests++;
  const { code, warnings } = await machine().action({ ...cached, ...inputs });
  expect([code, warnings, requests]).toEqual([0, [], 0]);
});

it("gives a spec none of another's history, and warns that they share a folder", async () => {
  await machine().action(cached);
  const shared = machine({ GITHUB_RUN_ID: '2' });
  cpSync(join(shared.workspace, 'testplan.json'), join(shared.workspace, 'other.json'));
  const first = await shared.action({ ...cached, command: '' });
  const second = await shared.action({ ...cached, command: '', spec: 'other.json' });
  expect([first, second].map(({ outputs }) => outputs['skip-count'])).toEqual(['1', '0']);
  expect(second.warnings.join()).toContain('its own "out"');
});

it('warns and stays green when the cache refuses', async () => {
  cache.intercept = ({ reply }) => reply(403, { msg: 'cache read denied: no rights' });
  const { code, errors, warnings, outputs } = await machine().action(cached);
  expect([code, errors, outputs.verdict]).toEqual([0, [], 'pass']);
  expect(warnings.join()).toMatch(/not restored.*not saved/s);
});

it("keeps a re-run shard to the plan's split, though the cache has changed since", async () => {
  await machine().action(cached);
  const planner = machine({ GITHUB_RUN_ID: '2' });
  await planner.action({ ...cached, command: '', shards: 2 });
  await machine({ GITHUB_RUN_ID: '3', BROKEN: 'rain,roof' }).action(cached);

  const shard = machine({ GITHUB_RUN_ID: '2', GITHUB_RUN_ATTEMPT: '2' });
  cpSync(join(planner.workspace, 'testplan-out'), join(shard.workspace, 'testplan-out'), { recursive: true });
  const { code, log } = await shard.action({ ...cached, shards: 2, shard: 1 });
  expect([code, lines(shard.workspace, 'ran.txt'), cache.entries.length], log).toEqual([0, ['roof'], 2]);
});
