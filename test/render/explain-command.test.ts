import { expect, it } from 'vitest';
import { testplan } from '../support/product.js';
import { sunroof } from './summaries.js';

const explain = (args, files = {}) => testplan(['explain', ...args], { 'testplan.json': sunroof, ...files });

it('takes a requirement', async () => {
  const run = await explain(['auto-close', '--passed', 'closes in rain', '--json']);
  expect(run.json()).toMatchObject({
    state: 'requirement',
    platforms: [
      { platform: 'sil', status: 'satisfied', basis: 'inferred' },
      { platform: 'hil', status: 'satisfied', basis: 'tested', because: ['closes in rain'] },
    ],
  });
});

it('suggests a requirement for a slip', async () => {
  expect(await explain(['auto-clos'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('mean "auto-close"?'),
  });
});

it('calls a blocked test blocked, and not flaky', async () => {
  const run = await explain(['detects rain', '--results', 'r.csv'], { 'r.csv': 'id,result\ndetects rain,blocked\n' });
  expect(run.stdout).toMatch(/^"detects rain" was blocked/);
});

it('names the included file in which a link stands', async () => {
  const files = {
    'testplan.json': { include: ['parts/roof.json'], platforms: sunroof.platforms, tests: sunroof.tests },
    'parts/roof.json': { requirements: sunroof.requirements },
  };
  const { stdout } = await explain(['rain-sensor', '--passed', 'closes in rain'], files);
  expect(stdout).toMatch(
    /verifies auto-close \(testplan\.json:\d+\)[^]*requires rain-sensor \(parts\/roof\.json:\d+\)/,
  );
});
