import { existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { OutputFiles } from './output-folder.js';

/** If a tester has saved plan.csv in place since we wrote it, the file gets another name before we write the next. */
export function keepFilledTable(files: OutputFiles, cwd: string, log: (line: string) => void): void {
  const at = (path: string): string => resolve(cwd, path);
  const modified = (path: string): number => statSync(at(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (modified(files.table) <= modified(files.plan) || !statSync(at(files.table)).isFile()) return;
  const [, ...rows] = readFileSync(at(files.table), 'utf8').trimEnd().split(/\r?\n/);
  if (rows.every((row) => /(,(""|)){4}$/.test(row))) return;
  let copy = 1;
  const name = (): string => files.table.replace(/\.csv$/, `-filled-${copy}.csv`);
  while (existsSync(at(name()))) copy++;
  try {
    renameSync(at(files.table), at(name()));
  } catch {
    // A program has it open. Then it cannot be replaced either, and `publish` says so.
    return;
  }
  log(`${files.table} had been filled in, and is kept as ${name()}.`);
}
