import { HISTORY_VERSION } from '../build/history.js';
import { findReports } from '../files/find-reports.js';
import { readReportBytes } from '../files/load-report.js';
import type { RecordStore, StoredRecord } from '../files/record-store.js';
import { InputError, type Problem } from '../input/problem.js';
import { PROPERTY } from '../junit/known-case.js';
import { propertyOf } from '../junit/merge.js';
import { parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import type { Settings } from '../settings/settings.js';

export interface Earlier {
  reports: Report[];
  /** The files that `previous` names. */
  paths: string[];
}

export const notAReport = (file: string): Problem => ({
  file,
  message: 'is XML but no JUnit report, and is passed over.',
});

/**
 * Reads `previous`. A step that goes on with a record and has none takes the plan's, since a test passes only with all
 * the cases that the plan knew.
 */
export async function readEarlier(
  { previous, cwd }: Settings,
  store: RecordStore,
  record: StoredRecord | undefined,
  warnings: Problem[],
): Promise<Earlier> {
  const earlier: Earlier = { reports: [], paths: await findReports(previous, cwd) };
  for (const path of earlier.paths) {
    try {
      const report = await usable(readReportBytes(path, cwd), path, warnings);
      if (report) earlier.reports.push(report);
    } catch (error) {
      // What is wrong with an earlier report costs time and nothing else, so it is a warning.
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems)
        warnings.push({ ...problem, message: `${problem.message} It is passed over, so its tests run.` });
    }
  }
  if (earlier.reports.length > 0 || record?.spec !== store.spec) return earlier;
  for (const copy of record.previous) earlier.reports.push((await parseReport(store.copyOf(copy), copy.path))!);
  return earlier;
}

async function usable(bytes: Uint8Array, path: string, warnings: Problem[]): Promise<Report | undefined> {
  const report = await parseReport(bytes, path);
  const version = report && propertyOf(report, PROPERTY.history);
  if (report && (version ?? HISTORY_VERSION) === HISTORY_VERSION) return report;
  warnings.push(
    report
      ? { file: path, message: `is a history of format ${version}, from a later version. Its tests run.` }
      : notAReport(path),
  );
  return undefined;
}
