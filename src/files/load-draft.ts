// Reads the tables and reports from which `init` writes a spec.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TableKind } from '../import/columns.js';
import { combine } from '../import/combine.js';
import type { Draft } from '../import/draft.js';
import type { DurationStyle } from '../import/durations.js';
import { type ReportOptions, testsFromReports } from '../import/from-reports.js';
import { readSheets, rootOf } from '../import/readers/formats.js';
import type { ReadOptions, Sheet } from '../import/readers/sheet.js';
import { requirementsFromTable } from '../import/requirements-table.js';
import { headerScore } from '../import/sheet-choice.js';
import { resolveKeys, type Table, tableOf, type TableOptions } from '../import/table.js';
import { testsFromTable } from '../import/tests-table.js';
import { MAX_REPORT_BYTES } from '../input/limits.js';
import { InputError, type Problem } from '../input/problem.js';
import { parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import { show, showAll } from '../spec/errors.js';
import { findReports, unmatchedPatterns } from './find-reports.js';
import { readReportBytes } from './load-report.js';

export interface SourceOptions extends TableOptions, Pick<ReadOptions, 'separator' | 'encoding'> {
  cwd: string;
}

export interface SpecSources extends SourceOptions, ReportOptions, DurationStyle {
  reports: readonly string[];
  requirements?: string;
  tests?: string;
}

export async function findEveryReport({ reports: patterns, cwd }: SpecSources): Promise<string[]> {
  const missing = await unmatchedPatterns(patterns, cwd);
  if (missing.length === 0) return findReports(patterns, cwd);
  const message = `No report was found for ${showAll(missing)}. Run the tests with a JUnit XML reporter, and name the files that it writes.`;
  throw new InputError({ message });
}

export async function draftOf(options: SpecSources, paths: readonly string[], warnings: Problem[]): Promise<Draft> {
  const tables = await loadTables(options, warnings);
  const reports = await loadReports(options, paths, warnings);
  const testIds = new Set(tables.tests?.rows.flatMap(({ cells }) => cells.id ?? []));
  const { requirements, listings = [] } = tables.requirements
    ? requirementsFromTable(tables.requirements, testIds, warnings)
    : {};
  const ids = requirements && new Set(requirements.map(({ id }) => id));
  const tests = tables.tests ? testsFromTable(tables.tests, ids, options, warnings) : [];
  const reported = testsFromReports(reports, options, ids ?? [], warnings);
  return combine({ requirements, listings, tests, reported }, options, warnings);
}

async function loadTables(options: SpecSources, warnings: Problem[]): Promise<Partial<Record<TableKind, Table>>> {
  const tables: Partial<Record<TableKind, Table>> = {};
  const read = new Map<string, Sheet[]>();
  // The tests come first: of a file of objects that holds both, the requirements are what the tests leave.
  for (const kind of ['tests', 'requirements'] as const) {
    const file = options[kind];
    if (file === undefined) continue;
    const path = resolve(options.cwd, file);
    const score = headerScore(kind, options.columns);
    const sheets =
      read.get(path) ?? (await readSheets(readSource(file, kind, options.cwd), file, { ...options, score, warnings }));
    read.set(path, sheets);
    const { tests } = tables;
    const taken =
      tests?.hasObjects && tests.leftOut.length > 0 ? new Set(tests.rows.map(({ source }) => source)) : undefined;
    tables[kind] = tableOf(sheets, file, kind, { ...options, taken }, warnings);
  }
  const all = Object.values(tables);
  const unused = [...options.columns, ...(options.where ?? [])].find(
    (flag) => !all.some(({ used }) => used.includes(flag)),
  );
  if (unused) {
    const names = [...new Set(all.flatMap((table) => table.names.filter(Boolean)))];
    const present = names.length > 0 ? ` The columns are ${showAll(names, 20)}.` : '';
    const message =
      'field' in unused
        ? `No table has the column ${show(unused.heading)} to read as ${show(unused.field)}. Check --column against the header, and that the field belongs to this kind of table.${present}`
        : `No table has the column ${show(unused.heading)} that --where names.${present}`;
    throw new InputError({ message });
  }
  if (options.sheets?.length && ![...read.values()].some(([first]) => first?.name !== undefined)) {
    throw new InputError({ message: '--sheet names a sheet, but no table is a workbook. Leave the flag out.' });
  }
  resolveKeys(all);
  return tables;
}

async function loadReports(options: SpecSources, paths: readonly string[], warnings: Problem[]): Promise<Report[]> {
  const reports: Report[] = [];
  for (const path of paths) {
    const bytes = readReportBytes(path, options.cwd);
    if (/\.(?:[ct]sv|xls[xm]?|reqifz?)$|needs\.json$/i.test(path) || rootOf(bytes, path) === 'REQ-IF') {
      throw new InputError({ file: path, message: 'is a table. Give it with --requirements or --tests.' });
    }
    const report = await reportOf(bytes, path);
    if (report) reports.push(report);
    else warnings.push({ file: path, message: 'is not a JUnit report, and was passed over.' });
  }
  if (options.reports.length > 0 && reports.every(({ cases }) => cases.length === 0)) {
    const message = `There is no test case in ${showAll(options.reports)}. Name the JUnit reports of a full run.`;
    throw new InputError({ message });
  }
  return reports;
}

export async function reportOf(bytes: Uint8Array, path: string): Promise<Report | undefined> {
  if (rootOf(bytes, path) !== 'robot') return parseReport(bytes, path);
  return (await import('../import/readers/robot.js')).readRobotOutput(bytes, path);
}

export function readSource(file: string, flag: string, cwd: string): Uint8Array {
  const path = resolve(cwd, file);
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= MAX_REPORT_BYTES) return readFileSync(path);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new InputError({ file, message: `cannot be read (${cause}). Check the path after --${flag}.` });
  }
  const message = `is not a file of at most ${MAX_REPORT_BYTES / 2 ** 20} MB, which is the limit. Name a file after --${flag}, exported with only the rows and columns that are needed.`;
  throw new InputError({ file, message });
}
