import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { folder, root, start, write } from '../support/product.js';
import { gitIn } from './git.js';

it('moves v1 to the highest release of version 1, if its tag is the version of the package', async () => {
  const [origin, cwd] = [folder(), folder()];
  const git = gitIn(cwd);
  gitIn(origin)('init', '--bare');
  git('init');
  git('remote', 'add', 'origin', origin);
  async function release(tag, version = tag.slice(1)) {
    write(cwd, { 'package.json': { version } });
    git('add', '.');
    git('commit', '--allow-empty', '-m', tag);
    git('tag', '-a', tag, '-m', tag);
    const { code } = await start('bash', [join(root, '.ci/move-major-tag'), tag], cwd);
    return { code, v1: gitIn(origin)('log', '-1', '--format=%s', 'v1') };
  }
  expect(await release('v1.9.0')).toEqual({ code: 0, v1: 'v1.9.0' });
  expect(await release('v1.10.0')).toEqual({ code: 0, v1: 'v1.10.0' });
  expect(await release('v1.9.1')).toEqual({ code: 0, v1: 'v1.10.0' });
  expect(await release('v2.0.0')).toEqual({ code: 0, v1: 'v1.10.0' });
  expect(await release('v1.11.0', '1.10.0')).toEqual({ code: 1, v1: 'v1.10.0' });
});

const workflow = (name) => parse(readFileSync(join(root, '.github/workflows', name), 'utf8'));

it('tags only after the very job that CI runs, which has Debian 12', () => {
  const { check, tag } = workflow('release.yml').jobs;
  expect([check, tag.needs]).toEqual([workflow('ci.yml').jobs.check, 'check']);
  expect(workflow(basename(check.uses)).jobs.check.container.image).toContain('bookworm');
});

it("names every other project's action by its commit", () => {
  const jobs = readdirSync(join(root, '.github/workflows')).flatMap((name) => Object.values(workflow(name).jobs));
  const used = jobs.flatMap(({ steps = [] }) => steps.flatMap(({ uses }) => uses ?? []));
  expect(used.filter((name) => !/^\.\/$|@[0-9a-f]{40}$/.test(name))).toEqual([]);
});
