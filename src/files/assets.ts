import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));

/** The text of a file that runs outside our process, by its path below `src/`. A bundle has these files in `assets/`. */
export function readAsset(path: string): string {
  const bundled = join(here, 'assets');
  return readFileSync(join(existsSync(bundled) ? bundled : dirname(here), path), 'utf8');
}
