import type { Problem } from '../input/problem.js';
import { readWord, RESULT_WORDS } from '../input/words.js';
import { show, showAll } from '../spec/errors.js';
import { fold, splitHeading } from './columns.js';
import type { DraftTest, DraftValues } from './draft.js';
import { decimalMarkOf, readDuration, UNIT_WORDS, type DurationStyle } from './durations.js';
import { Entries } from './entries.js';
import { isPlaceholder, oneLine } from './id-lists.js';
import type { Row, Table } from './table.js';

/** `requirements` holds the ids of the table of requirements, if there is one. */
export function testsFromTable(
  table: Table,
  requirements: ReadonlySet<string> | undefined,
  given: DurationStyle,
  warnings: Problem[],
): DraftTest[] {
  const entries = new Entries(table, warnings);
  const all = new Set([...entries.byId.keys(), ...(requirements ?? [])]);
  const valuesOf = valueReader(table, entries, given, warnings);
  const spellings = new Map<string, string>();
  const platformsOf = ({ cells }: Row): string[] => {
    const names = cells.platform?.split(/[,;\n]/).map((name) => name.trim()) ?? [];
    return names
      .filter((name) => !isPlaceholder(name))
      .map((name) => {
        if (!spellings.has(name.toLowerCase())) spellings.set(name.toLowerCase(), name);
        return spellings.get(name.toLowerCase())!;
      });
  };
  const { partiallyVerifies: trace } = table.headings;
  const isChosen = table.used.some((flag) => 'field' in flag && flag.field === 'partiallyVerifies');
  if (trace !== undefined && fold(trace) !== 'partiallyverifies' && !isChosen) {
    const message = `The column ${show(trace)} is read as "partiallyVerifies". If each test passes exactly when its requirements hold, give --column ${show(`verifies=${trace}`)}.`;
    warnings.push({ file: table.file, message });
  }

  /** One check proves the same on every platform. A platform whose rows name nothing takes the links of the others. */
  function refuseUnlikeRows(id: string, byPlatform: ReadonlyMap<string, Row[]>): void {
    for (const field of ['verifies', 'requires'] as const) {
      const linked = [...byPlatform]
        .filter(([, rows]) => rows.some(({ cells }) => cells.verifies ?? cells.partiallyVerifies ?? cells.requires))
        .map(([platform, rows]) => ({
          platform,
          rows,
          ids: entries
            .ids(rows, field, field === 'verifies' ? requirements : all)
            .sort()
            .join('\n'),
        }));
      const other = linked.find(({ ids }) => ids !== linked[0].ids);
      if (!other) continue;
      entries.refuse(
        other.rows[0],
        `${show(id)} has other ids under "${field}" on ${show(other.platform)} than on ${show(linked[0].platform)}, so it is not one check on both. Make the rows agree, or give each platform a test id of its own.`,
      );
    }
  }

  // One type of link may lead from a test both to requirements and to other tests, such as its test method.
  const toTests = new Set<string>();
  const requirementsIn = (rows: readonly Row[], field: 'verifies' | 'partiallyVerifies'): string[] =>
    entries.ids(rows, field, requirements).filter((id) => {
      const isTest = table.exact.has(field) && entries.byId.has(id) && !requirements?.has(id);
      if (isTest) toTests.add(id);
      return !isTest;
    });

  const tests = entries.map((id, rows): DraftTest => {
    const byPlatform = new Map<string, Row[]>();
    for (const row of rows)
      for (const name of platformsOf(row)) if (!byPlatform.get(name)?.push(row)) byPlatform.set(name, [row]);
    const isCheck = byPlatform.size > 1;
    if (isCheck) refuseUnlikeRows(id, byPlatform);
    return {
      id,
      title: entries.one(rows, 'title', oneLine),
      platforms: [...byPlatform].map(([name, own]) => ({ id: name, ...(isCheck ? valuesOf(own) : {}) })),
      verifies: requirementsIn(rows, 'verifies'),
      partiallyVerifies: requirementsIn(rows, 'partiallyVerifies'),
      requires: entries.ids(rows, 'requires', all),
      ...valuesOf(isCheck ? rows.filter((row) => platformsOf(row).length === 0) : rows),
      origin: rows[0].origin,
    };
  });
  if (toTests.size > 0) {
    const message = `Some links lead to other tests, and are dropped: those to ${showAll([...toTests])}. If a test passes only when another does, give it "requires".`;
    warnings.push({ file: table.file, message });
  }
  return tests;
}

function valueReader(
  table: Table,
  entries: Entries,
  given: DurationStyle,
  warnings: Problem[],
): (rows: readonly Row[]) => DraftValues {
  const style = durationStyleOf(table, given);
  const { unit } = splitHeading(table.headings.duration ?? '');
  if (unit && !style.unit && table.rows.some(({ cells }) => /^[\d.,]+$/.test(cells.duration ?? ''))) {
    const message = `${show(unit)} in the heading of the durations is no known unit, so plain numbers are read as seconds. If they are not, give --duration-unit.`;
    warnings.push({ file: table.file, message });
  }
  const readSeconds = (cell: string, row: Row): number | undefined => {
    const reading = isPlaceholder(cell) ? undefined : readDuration(cell, style);
    return typeof reading === 'string' ? entries.refuse(row, reading) : reading;
  };
  const readExpect = (cell: string, row: Row): DraftValues['expect'] => {
    if (isPlaceholder(cell)) return undefined;
    const remedy = 'Write pass, fail or unknown, or leave the column out with --column expect=';
    return (
      readWord(cell, { ...RESULT_WORDS, unknown: [] }) ??
      entries.refuse(row, `The expectation ${show(cell)} is not understood. ${remedy}`)
    );
  };
  return (rows) => ({
    seconds: entries.one(rows, 'duration', readSeconds),
    expect: entries.one(rows, 'expect', readExpect),
    preparation: entries.one(rows, 'preparation', (cell) => (isPlaceholder(cell) ? undefined : oneLine(cell))),
  });
}

function durationStyleOf({ headings, rows, separator = ',' }: Table, given: DurationStyle): DurationStyle {
  const heading = headings.duration ?? '';
  const cells = rows.map((row) => row.cells.duration?.normalize('NFKC') ?? '');
  // Where the comma is the decimal mark, spreadsheets do not separate cells with it. Other formats store numbers with a point.
  const plain = separator === ',' && !cells.some((cell) => cell.includes(','));
  const { name, unit = name } = splitHeading(heading);
  return {
    unit: given.unit ?? readWord(unit.replace(/\.$/, ''), UNIT_WORDS),
    decimal: given.decimal ?? decimalMarkOf(cells) ?? (plain ? '.' : undefined),
  };
}
