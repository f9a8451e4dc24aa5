// Takes the last build's verdict out of the output folder, so that a command which stops or is killed leaves no green behind.
import { resolve } from 'node:path';
import { keepFilledTable } from '../files/filled-table.js';
import { findReports } from '../files/find-reports.js';
import { outputFiles } from '../files/output-folder.js';
import { remove } from '../files/write-whole.js';
import type { Settings } from '../settings/settings.js';

/** A file that cannot be removed cannot be replaced either, and writing it will say why. */
function tryToRemove(path: string): void {
  try {
    remove(path);
  } catch {
    // The error that the command stops with, or the one of `publish`, is the one to show.
  }
}

/** Without `results`, it is not known whether the command was to read `plan.csv`, and that file stays. */
export function withdrawVerdict(
  settings: Pick<Settings, 'cwd' | 'out'> & Partial<Pick<Settings, 'results'>>,
  log: (line: string) => void,
): void {
  const files = outputFiles(settings);
  const at = (path: string): string => resolve(settings.cwd, path);
  if (settings.results?.every((pattern) => at(pattern) !== at(files.table))) {
    const isKeptInPlace = keepFilledTable(files, settings.cwd, log) === 'inPlace';
    if (!isKeptInPlace) tryToRemove(at(files.table));
  }
  for (const path of [files.plan, files.summary, files.page, files.run, files.skip]) tryToRemove(at(path));
}

/** The job's results file goes too, unless the command was to read it. */
export async function withdrawResults(
  settings: Pick<Settings, 'cwd' | 'out' | 'platform' | 'shard' | 'previous' | 'results'>,
): Promise<void> {
  const { cwd, previous, results } = settings;
  const path = resolve(cwd, outputFiles(settings).results);
  const given = [...(await findReports(previous, cwd)), ...(await findReports(results, cwd))];
  if (given.every((other) => resolve(cwd, other) !== path)) tryToRemove(path);
}
