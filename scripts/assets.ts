// The files that lie beside a bundle, because the product reads or loads them as they are.
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { globSync } from 'tinyglobby';

/** Code that runs outside our process: in a test runner, or in a browser. `src/files/assets.ts` reads it. */
const OWN = ['runners/**/*.{py,mjs,cjs}', 'render/**/*.css'];

/** The script of report.html. It goes beside the bundle with all that it imports, under the path that it has in `src/`. */
const PAGE_SCRIPT = 'render/page/browser/main.js';

/** From the place beside the bundle to the file in a package. ncc breaks HiGHS, so HiGHS is among them. */
const OF_LIBRARIES: Record<string, string> = {
  'highs.mjs': 'node_modules/highs/build/highs.mjs',
  'highs.wasm': 'node_modules/highs/build/highs.wasm',
  'assets/logic-solver/logic-solver.js': 'node_modules/logic-solver/logic-solver.js',
  'assets/logic-solver/minisat_wrapper.js': 'node_modules/logic-solver/minisat_wrapper.js',
  'assets/logic-solver/minisat.js': 'node_modules/logic-solver/minisat.js',
  'assets/underscore/underscore-umd-min.js': 'node_modules/underscore/underscore-umd-min.js',
};

/** Returns the files that went into the script. */
function bundlePageScript(target: string): string[] {
  // Every report.html is a copy of dagre, so the script carries dagre's notice.
  const notice = readFileSync('node_modules/@dagrejs/dagre/LICENSE', 'utf8').replaceAll('\r\n', '\n').trim();
  const { metafile } = buildSync({
    entryPoints: [join('src', PAGE_SCRIPT)],
    outfile: join(target, 'assets', PAGE_SCRIPT),
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    banner: { js: `/* This script holds dagre and graphlib.\n\n${notice}\n*/` },
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs);
}

/** Returns the libraries' files, whose notices must go with them. */
export function copyAssets(target: string): string[] {
  const own = globSync(OWN, { cwd: 'src' }).map((path) => [join('assets', path), join('src', path)]);
  for (const [place, source] of own.concat(Object.entries(OF_LIBRARIES))) {
    mkdirSync(dirname(join(target, place)), { recursive: true });
    copyFileSync(source, join(target, place));
  }
  return Object.values(OF_LIBRARIES).concat(bundlePageScript(target));
}
