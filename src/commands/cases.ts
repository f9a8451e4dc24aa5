import { findReports } from '../files/find-reports.js';
import { loadReport, passedOver, readReportBytes } from '../files/load-report.js';
import { InputError } from '../input/problem.js';
import type { Report } from '../junit/report.js';
import type { Host } from '../execution/host.js';

export async function readReports(patterns: readonly string[], cwd: string, host: Host): Promise<Report[]> {
  const paths = await findReports(patterns, cwd);
  if (paths.length === 0) {
    const names = patterns.map((pattern) => JSON.stringify(pattern)).join(', ');
    throw new InputError({ message: `No file matches ${names} in ${cwd}. Name JUnit XML files, folders or globs.` });
  }
  const reports: Report[] = [];
  for (const path of paths) {
    const report = await loadReport(path, cwd);
    if (report) reports.push(report);
    else host.warn((await passedOver(readReportBytes(path, cwd), path)).warning);
  }
  return reports;
}
