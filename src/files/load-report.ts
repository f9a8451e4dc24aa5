import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, type Problem } from '../input/problem.js';
import { checkReportSize, parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import { findReports } from './find-reports.js';

export function readReportBytes(path: string, cwd: string): Uint8Array {
  const absolute = resolve(cwd, path);
  try {
    const stats = statSync(absolute);
    if (stats.isDirectory()) {
      const message = `is a folder that cannot be listed, and may hold reports. Make it readable, or leave it out with the pattern ${JSON.stringify(`!${path}`)}.`;
      throw new InputError({ file: path, message });
    }
    // A pipe or a device has no size to check, and reading it may never end.
    if (!stats.isFile()) throw new InputError({ file: path, message: 'is not a file. Name a JUnit XML file.' });
    checkReportSize(stats.size, path);
    return readFileSync(absolute);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new InputError({ file: path, message: `cannot be read (${cause}). Check its path and its permissions.` });
  }
}

/** Nothing, if the file is XML of another kind. */
export async function loadReport(path: string, cwd: string): Promise<Report | undefined> {
  return parseReport(readReportBytes(path, cwd), path);
}

/** What to say of XML that is no JUnit report. `failure` is set if it is a test report of another format that shows one. */
export async function passedOver(bytes: Uint8Array, file: string): Promise<{ warning: Problem; failure?: string }> {
  const foreign = (await import('../junit/foreign.js')).foreignReport(bytes);
  if (!foreign) return { warning: { file, message: 'is XML but no JUnit report, and is passed over.' } };
  const { format, failed, remedy } = foreign;
  return {
    warning: { file, message: `is a ${format} report and no JUnit report, and is passed over. ${remedy}` },
    failure: failed ? `${file} is a ${format} report that shows a failure. ${remedy}` : undefined,
  };
}

/** The JUnit reports that paths, folders and globs name. `warn` hears of the other files. */
export async function readReports(
  patterns: readonly string[],
  cwd: string,
  warn: (warning: Problem) => void,
): Promise<Report[]> {
  const paths = await findReports(patterns, cwd);
  if (paths.length === 0) {
    const names = patterns.map((pattern) => JSON.stringify(pattern)).join(', ');
    throw new InputError({ message: `No file matches ${names} in ${cwd}. Name JUnit XML files, folders or globs.` });
  }
  const reports: Report[] = [];
  for (const path of paths) {
    const report = await loadReport(path, cwd);
    if (report) reports.push(report);
    else warn((await passedOver(readReportBytes(path, cwd), path)).warning);
  }
  return reports;
}
