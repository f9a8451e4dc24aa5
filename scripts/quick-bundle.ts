// Bundles the command and the Action in about a second, for tests and for trying a change. Usage: quick-bundle.ts FOLDER
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { copyAssets } from './assets.js';
import { noticesOf } from './notices.js';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder for the bundles.');

for (const name of ['cli', 'action']) {
  const outdir = join(folder, name);
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    metafile: true,
    entryPoints: [`src/${name}/index.ts`],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['./highs.mjs'],
    logLevel: 'error',
    // The CommonJS libraries ask for this.
    banner: {
      js: `import { createRequire as __requireFrom } from 'node:module'; const require = __requireFrom(import.meta.url);`,
    },
  });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
  const files = [...Object.keys(metafile.inputs), ...copyAssets(outdir)];
  writeFileSync(join(outdir, 'licenses.txt'), noticesOf(files));
}
