import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));
const bundled = join(here, 'assets');

/** The text of a file that runs outside our process, by its path below `src/`. A bundle has these files in `assets/`. */
export function readAsset(path: string): string {
  return readFileSync(join(existsSync(bundled) ? bundled : dirname(here), path), 'utf8');
}

/** The text of a library's file that we load ourselves, by its path below `node_modules/`. */
export function readLibraryFile(path: string): string {
  return readFileSync(join(existsSync(bundled) ? bundled : join(here, '..', '..', 'node_modules'), path), 'utf8');
}
