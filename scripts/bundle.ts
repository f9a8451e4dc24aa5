// Bundles the command and the Action. Usage: bundle.ts [folder [cli|action]]
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { copyAssets } from './assets.js';
import { noticesOf } from './notices.js';

interface Bundle {
  code: string;
  assets: Record<string, { source: string | Buffer }>;
  stats: { compilation: { fileDependencies: Iterable<string> } };
}

const require = createRequire(import.meta.url);
const ncc = require('@vercel/ncc') as (entry: string, options: object) => Promise<Bundle>;
const [folder = 'dist', only] = process.argv.slice(2);

function write(path: string, content: string | Buffer, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

/** ncc minifies only the entry, and Node must read each chunk that a command loads. */
async function minified(chunk: string | Buffer): Promise<string> {
  return (await transform(chunk, { minify: true, lineLimit: 500, target: 'es2022' })).code;
}

async function bundle(name: string): Promise<void> {
  const target = join(folder, name);
  // ncc takes paths that we build at run time for assets and copies what they might name. We copy our own.
  const filterAssetBase = resolve('no-assets');
  const options = { filterAssetBase, cache: false, quiet: true, minify: true, transpileOnly: true, target: 'es2022' };
  const { code, assets, stats } = await ncc(resolve(`src/${name}/index.ts`), options);
  rmSync(target, { recursive: true, force: true });
  write(join(target, 'index.js'), code, name === 'cli' ? 0o755 : 0o644);
  for (const [path, { source }] of Object.entries(assets))
    write(join(target, path), path.endsWith('.index.js') ? await minified(source) : source);
  const copied = copyAssets(target);
  write(join(target, 'licenses.txt'), noticesOf([...stats.compilation.fileDependencies, ...copied]));
}

try {
  for (const name of only ? [only] : ['cli', 'action']) await bundle(name);
} catch (error) {
  // Left to Node, the report would quote ncc's source, which is one line of megabytes.
  console.error((error as Error).message);
  process.exitCode = 1;
}
