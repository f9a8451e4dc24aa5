import { expect, it } from 'vitest';
import { cacheServer } from '../support/cache-server.js';
import { githubServer } from '../support/github-server.js';
import { playWorkflow } from '../support/workflow-player.js';

const id = (title) => `src/roof.test.js::the roof > ${title}`;

/** The planted link says that the roof's closing in rain shows that a drizzle is ignored. */
const spec = (...implied) => ({
  tests: [
    { id: id('closes in rain'), requires: implied.map(id) },
    { id: id('senses rain') },
    { id: id('ignores a drizzle') },
  ],
});

const project = {
  'package.json': { type: 'module' },
  'stryker.config.json': { concurrency: 1, timeoutMS: 60_000 },
  'src/roof.js': `export function rains(drops) {
      return drops > 10;
    }
    export function closes(drops) {
      return rains(drops);
    }`,
  'src/roof.test.js': `import { describe, expect, test } from 'vitest';
    import { closes, rains } from './roof.js';
    describe('the roof', () => {
      test('closes in rain', () => expect(closes(50)).toBe(true));
      test('senses rain', () => expect(rains(50)).toBe(true));
      test('ignores a drizzle', () => expect(rains(10)).toBe(false));
    });`,
};

it("faults.yml finds a planted false link with the night's real mutants, and passes once it is mended", async () => {
  const [cache, github] = [await cacheServer(), await githubServer()];
  const play = (testplan, pullRequest) =>
    playWorkflow('examples/workflows/faults.yml', {
      files: { ...project, 'testplan.json': testplan },
      pullRequest,
      cache,
      github,
    });

  const early = await play(spec('senses rain'), true);
  expect(early.green, 'without a report there is no audit to pass').toBe(false);

  const night = await play(spec('senses rain'), false);
  expect(night.green, night.log).toBe(true);
  expect(night.last.summary).not.toMatch(/mapped|untested/);

  const planted = spec('senses rain', 'ignores a drizzle');
  const { green, last, log } = await play(planted, true);
  expect(green, log).toBe(false);
  // The mutants are "true" and "drops >= 10".
  expect(last.outputs).toMatchObject({
    verdict: 'fail',
    'faults-missed': '2',
    'refuted-count': '1',
    'skip-count': '2',
  });
  const line =
    JSON.stringify(planted, null, 2)
      .split('\n')
      .findIndex((text) => text.includes('drizzle')) + 1;
  expect(last.commands.filter(({ name, file }) => name === 'error' && file)).toEqual([
    {
      name: 'error',
      file: 'testplan.json',
      line: `${line}`,
      message: expect.stringMatching(/src\/roof\.js:2.*drizzle" failed/),
    },
  ]);
  expect(github.comments[0].body).toContain('would have let 2 through');

  const mended = await play(spec('senses rain'), true);
  expect(mended.green, mended.log).toBe(true);
  expect(mended.last.outputs).toMatchObject({
    verdict: 'pass',
    'faults-total': last.outputs['faults-total'],
    'faults-missed': '0',
  });
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('no link refuted')]);
  expect(cache.entries, 'an audit against faults saves no history').toEqual([]);
}, 400_000);
