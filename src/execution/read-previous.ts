import { HISTORY_VERSION } from '../verdict/stored/read-history.js';
import type { Began } from '../verdict/journal.js';
import { findReports } from '../files/find-reports.js';
import { passedOver, readReportBytes } from '../files/load-report.js';
import { InputError, type Problem } from '../input/problem.js';
import { PROPERTY } from '../junit/known-case.js';
import { parseReport } from '../junit/parse.js';
import { propertyOf } from '../junit/read-cases.js';
import type { Report } from '../junit/report.js';
import type { Settings } from '../settings/settings.js';
import type { RecordFolder } from './record.js';

export interface Previous {
  reports: Report[];
  /** The files that `previous` names. */
  paths: string[];
  /** What a new record must keep, by name. */
  copies: [string, Uint8Array][];
  warnings: Problem[];
}

/**
 * A step that goes on with a record takes the record's copies. A test passes only with all the cases that the first
 * plan knew, and `previous` may name a file that this very build has overwritten since.
 */
export async function readPrevious(
  { previous: patterns, cwd }: Settings,
  record: RecordFolder,
  began: Began | undefined,
): Promise<Previous> {
  const warnings: Problem[] = [];
  const previous: Previous = { reports: [], paths: await findReports(patterns, cwd), copies: [], warnings };
  if (began && (began.previous.length > 0 || began.mode === 'run')) {
    for (const [at, path] of began.previous.entries())
      previous.reports.push((await parseReport(record.copy(`previous-${at}`), path))!);
    return previous;
  }
  for (const path of previous.paths) {
    try {
      const bytes = readReportBytes(path, cwd);
      const report = await parseReport(bytes, path);
      const version = (report && propertyOf(report, PROPERTY.history)) ?? HISTORY_VERSION;
      if (!report) warnings.push((await passedOver(bytes, path)).warning);
      else if (version !== HISTORY_VERSION)
        warnings.push({
          file: path,
          message: `is a history of format ${version}, from a later version. Its tests run.`,
        });
      else previous.copies.push([`previous-${previous.reports.push(report) - 1}`, bytes]);
    } catch (error) {
      // What is wrong with an earlier report costs time and nothing else, so it is a warning.
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems)
        warnings.push({ ...problem, message: `${problem.message} It is passed over, so its tests run.` });
    }
  }
  return previous;
}
