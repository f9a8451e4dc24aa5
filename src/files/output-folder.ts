import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PROPERTY } from '../junit/known-case.js';

export const RECORD_FOLDER = 'testplan-record';

export interface OutputFiles {
  plan: string;
  run: string;
  skip: string;
  summary: string;
  table: string;
  page: string;
  history: string;
  results: string;
}

/** A name that is safe for a file, and differs between jobs that may share an output folder. */
export function jobName(stem: string, platform: string | undefined, shard: number | undefined): string {
  const safe = platform?.replace(/[^\p{L}\p{N}._-]/gu, (character) => `%${character.codePointAt(0)!.toString(16)}`);
  return [stem, safe, shard && `shard-${shard}`].filter(Boolean).join('-');
}

/** The files of the output folder, as paths that the user could type. */
export function outputFiles(
  options: { cwd: string; out: string; platform?: string; shard?: number },
  previous: readonly string[] = [],
): OutputFiles {
  const { cwd, out, platform, shard } = options;
  const job = jobName('results', platform, shard);
  const results = join(out, `${job}.xml`);
  const history = join(out, 'history.xml');
  const isShared = shard !== undefined && previous.some((path) => resolve(cwd, path) === resolve(cwd, history));
  return {
    plan: join(out, 'plan.json'),
    run: join(out, 'run.txt'),
    skip: join(out, 'skip.txt'),
    summary: join(out, 'summary.md'),
    table: join(out, 'plan.csv'),
    page: join(out, 'report.html'),
    // The other shards in this folder must split the tests by the same history as this one did.
    history: isShared ? join(out, `${jobName('history', platform, shard)}.xml`) : history,
    // A user's runner may write a report of that name here, and it is not ours to overwrite.
    results: isTaken(resolve(cwd, results)) ? join(out, `${job}.testplan.xml`) : results,
  };
}

function isTaken(path: string): boolean {
  if (!existsSync(path)) return false;
  const head = Buffer.alloc(400);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    readSync(descriptor, head);
  } catch {
    return true;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return !head.includes(`name="${PROPERTY.job}"`);
}
