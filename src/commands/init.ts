import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { savingsIfAllPass } from '../analysis/savings.js';
import { findReports } from '../files/find-reports.js';
import { readReportBytes } from '../files/load-report.js';
import { writeWhole } from '../files/write-whole.js';
import { claimsOf } from '../import/claims.js';
import type { InitSummary } from '../import/closing-words.js';
import type { TableKind } from '../import/columns.js';
import { combine } from '../import/combine.js';
import { linksOf, type Draft } from '../import/draft.js';
import type { DurationStyle } from '../import/durations.js';
import { testsFromReports, type ReportOptions } from '../import/from-reports.js';
import { eitherScore, inspectReport, inspectSheet, type Inspected } from '../import/inspect.js';
import { containerOf, readSheets, rootOf } from '../import/readers/formats.js';
import type { ReadOptions, Sheet } from '../import/readers/sheet.js';
import { checkReplacing, fingerprintOf, linksIn } from '../import/replacing.js';
import { requirementsFromTable } from '../import/requirements-table.js';
import { headerScore } from '../import/sheet-choice.js';
import { specText, type SpecText } from '../import/spec-text.js';
import { resolveKeys, tableOf, type Table, type TableOptions } from '../import/table.js';
import { testsFromTable } from '../import/tests-table.js';
import { MAX_REPORT_BYTES } from '../input/limits.js';
import { InputError, type Problem } from '../input/problem.js';
import { parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import { show, showAll } from '../spec/errors.js';
import { likelyMistakes } from '../spec/mistakes.js';
import { parseSpec } from '../spec/parse.js';
import type { Spec } from '../spec/spec.js';

interface SourceOptions extends TableOptions, Pick<ReadOptions, 'separator' | 'encoding'> {
  cwd: string;
}

export interface InitOptions extends SourceOptions, ReportOptions, DurationStyle {
  spec: string;
  force: boolean;
  dropLinks?: boolean;
  /** The command line, which the file records. */
  command?: string;
  reports: readonly string[];
  requirements?: string;
  tests?: string;
}

/** Writes a spec from its sources. `warnings` fills as it goes, since a warning may explain the error that follows it. */
export async function init(options: InitOptions, warnings: Problem[]): Promise<InitSummary> {
  const { cwd, spec: file, command } = options;
  const target = resolve(cwd, file);
  const exists = existsSync(target);
  if (exists && !options.force) {
    throw new InputError({
      file,
      message: 'exists already. Name another file with --spec, or replace it with --force.',
    });
  }
  const reports = await findEveryReport(options);
  if ([options.requirements, options.tests, ...reports].some((path) => path && resolve(cwd, path) === target)) {
    throw new InputError({ file, message: 'is one of the files to read. Name another with --spec.' });
  }
  const draft = await draftOf(options, reports, warnings);
  const links = linksIn(draft);
  const written = specText(draft, { command, links: fingerprintOf(links) }, /\.ya?ml$/i.test(file));
  const spec = await validated(written, file);
  if (exists && !options.dropLinks) await checkReplacing(readSource(file, 'spec', cwd), file, links, warnings);

  // The spec has the tests of a check in the order of their platforms, as the draft does.
  const measured = draft.tests.flatMap((test) =>
    (test.platforms.length > 1 ? test.platforms : [test]).map((on) => on.measured),
  );
  const timed = spec.tests.map((test, index) => ({ ...test, seconds: test.seconds ?? measured[index] }));
  const { skippable, seconds, saved } = await savingsIfAllPass({ ...spec, tests: timed });
  writeWhole(target, written.text);
  for (const mistake of likelyMistakes(spec)) warnings.push(mistake);
  return {
    spec: file,
    tests: spec.tests.length,
    requirements: spec.requirements.length,
    linked: draft.tests.reduce(
      (sum, test) => sum + (test.platforms.length > 1 ? test.platforms.length : Number(linksOf(test).length > 0)),
      0,
    ),
    skippable,
    seconds: timed.some((test) => test.seconds !== undefined) ? { total: seconds, saved } : undefined,
    claims: claimsOf(spec),
  };
}

/** What a table or a report holds. */
export async function inspect(file: string, options: SourceOptions, warnings: Problem[]): Promise<Inspected[]> {
  const bytes = readSource(file, 'inspect', options.cwd);
  if (containerOf(bytes, file) === 'xml' && /^(?:testsuites?|robot)$/.test(rootOf(bytes, file) ?? '')) {
    const report = await reportOf(bytes, file);
    if (report) return [inspectReport(report)];
  }
  const sheets = await readSheets(bytes, file, { ...options, score: eitherScore(options.columns), warnings });
  return sheets.map((sheet) => inspectSheet(sheet, options.columns));
}

async function findEveryReport({ reports: patterns, cwd }: InitOptions): Promise<string[]> {
  const missing: string[] = [];
  for (const pattern of patterns) {
    if (!pattern.startsWith('!') && (await findReports([pattern], cwd)).length === 0) missing.push(pattern);
  }
  if (missing.length === 0) return findReports(patterns, cwd);
  const message = `No report was found for ${showAll(missing)}. Run the tests with a JUnit XML reporter, and name the files that it writes.`;
  throw new InputError({ message });
}

async function draftOf(options: InitOptions, paths: readonly string[], warnings: Problem[]): Promise<Draft> {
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

async function loadTables(options: InitOptions, warnings: Problem[]): Promise<Partial<Record<TableKind, Table>>> {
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

async function loadReports(options: InitOptions, paths: readonly string[], warnings: Problem[]): Promise<Report[]> {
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

async function reportOf(bytes: Uint8Array, path: string): Promise<Report | undefined> {
  if (rootOf(bytes, path) !== 'robot') return parseReport(bytes, path);
  return (await import('../import/readers/robot.js')).readRobotOutput(bytes, path);
}

function readSource(file: string, flag: string, cwd: string): Uint8Array {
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

/** Errors are told at the row that they come from, as the spec that has them is never written. */
async function validated({ text, origins }: SpecText, file: string): Promise<Spec> {
  try {
    return (await parseSpec(Buffer.from(text), file)).spec;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map(({ message, line }) => ({ message, file, ...origins.get(line ?? 0) })));
  }
}
