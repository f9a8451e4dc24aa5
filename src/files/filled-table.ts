import { existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { modifiedAt } from './find-reports.js';
import type { OutputFiles } from './output-folder.js';

/**
 * If a tester has saved plan.csv in place since we wrote it, the file gets another name before we write the next.
 * It stays `inPlace` if a program has it open.
 */
export function keepFilledTable(files: OutputFiles, cwd: string, log: (line: string) => void): 'inPlace' | undefined {
  const at = (path: string): string => resolve(cwd, path);
  const modified = (path: string): number => modifiedAt(path, cwd);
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
    return 'inPlace';
  }
  log(`${files.table} had been filled in, and is kept as ${name()}.`);
}
