// Alpine and other small images have BusyBox's tar, which refuses the options of GitHub's cache library.
import { execSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { onBench, project } from '../action/sunroof.js';
import { cacheServer } from '../support/cache-server.js';
import { job } from '../support/job.js';
import { folder } from '../support/product.js';

it('names GNU tar when it can neither restore nor save the history, and stays green', async () => {
  const [cache, tools] = [await cacheServer(), folder()];
  symlinkSync(execSync('command -v busybox').toString().trim(), join(tools, 'tar'));
  const build = (env) => job(project(), { env: { ...cache.env(), ...env } }).action({ ...onBench, history: 'cache' });
  await build();
  const { code, warnings } = await build({ PATH: `${tools}:${process.env.PATH}` });
  expect([code, cache.entries.length]).toEqual([0, 1]);
  expect(warnings.join('\n')).toMatch(/not restored.*GNU tar[^]*not saved.*GNU tar/);
});
