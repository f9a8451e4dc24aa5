// The files that lie beside a bundle, because the product reads or loads them as they are.
import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';

/** Code that runs outside our process: in a test runner, or in a browser. `src/files/assets.ts` reads it. */
const OWN = ['runners/**/*.{py,mjs,cjs}', 'render/**/*.{js,css}'];

/** From the place beside the bundle to the file in a package. ncc breaks HiGHS, so HiGHS is among them. */
const OF_LIBRARIES: Record<string, string> = {
  'highs.mjs': 'node_modules/highs/build/highs.mjs',
  'highs.wasm': 'node_modules/highs/build/highs.wasm',
};

/** Returns the libraries' files, whose notices must go with them. */
export function copyAssets(target: string): string[] {
  const own = globSync(OWN, { cwd: 'src' }).map((path) => [join('assets', path), join('src', path)]);
  for (const [place, source] of own.concat(Object.entries(OF_LIBRARIES))) {
    mkdirSync(dirname(join(target, place)), { recursive: true });
    copyFileSync(source, join(target, place));
  }
  return Object.values(OF_LIBRARIES);
}
