import { join } from 'node:path';
import { expect, it } from 'vitest';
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
