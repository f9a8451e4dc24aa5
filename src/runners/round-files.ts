// The files in a round's folder, through which `prepare`, a plugin and `read` tell each other what they know.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../files/write-whole.js';
import type { Selection } from './runner.js';

/** Leaves data in a round's folder, for a plugin or for the process that calls `read`. */
export const keep = (folder: string, name: string, data: unknown): void =>
  writeWhole(join(folder, name), JSON.stringify(data), { durable: false });

/** Nothing, if the file is missing or its writer was killed half-way. */
export function recall<Data>(folder: string, name: string): Data | undefined {
  const path = join(folder, name);
  try {
    return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Data) : undefined;
  } catch {
    return undefined;
  }
}

export const keepSelection = (folder: string, selection: Selection): void => keep(folder, 'selection.json', selection);

export const recallSelection = (folder: string): Selection =>
  recall<Selection>(folder, 'selection.json') ?? { by: 'exclusion', run: [], skip: [] };
