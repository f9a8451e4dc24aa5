// Bundles `play.ts` with the product, and plays seeds in a process of its own. The stand-ins change that process's
// clock and its file functions, and a bundle runs much faster than modules that a test runner has rewritten.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { copyAssets } from '../../scripts/assets.js';

const MAIN = `import { playSeeds } from './play.ts';
process.stdout.write(JSON.stringify(await playSeeds(...process.argv.slice(2).map(Number))));`;

/** Builds make much garbage that dies young. */
const LESS_COLLECTING = ['--min-semi-space-size=32', '--max-semi-space-size=32', '--single-threaded-gc'];

/** The page has no part in a verdict. */
const withoutPage = {
  name: 'without-page',
  setup: (bundler) =>
    bundler.onLoad({ filter: /render[\\/]page[\\/]page\.ts$/ }, () => ({
      contents: `export const renderPage = () => '';`,
    })),
};

/** Gives the tally of `count` seeds from `first` on. */
export async function play(first, count) {
  const outdir = mkdtempSync(join(tmpdir(), 'testplan-player-'));
  try {
    await build({
      stdin: { contents: MAIN, resolveDir: 'test/whole-builds' },
      outfile: join(outdir, 'player.mjs'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      mainFields: ['module', 'main'],
      external: ['./highs.mjs'],
      plugins: [withoutPage],
      logLevel: 'error',
      banner: {
        js: `import { createRequire as __requireFrom } from 'node:module'; const require = __requireFrom(import.meta.url);`,
      },
    });
    copyAssets(outdir);
    const args = [...LESS_COLLECTING, join(outdir, 'player.mjs'), `${first}`, `${count}`];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity }));
  } finally {
    rmSync(outdir, { recursive: true, force: true });
  }
}

export const describeBreach = ({ property, kind, seed, build, story }) =>
  `${property}: ${kind}, in seed ${seed}${build ? `, build ${build}` : ''}\n` +
  `Play it again with: FIRST_SEED=${seed} SEEDS=1 npm run test:whole-builds\n${story}\n`;
