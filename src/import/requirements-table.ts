import type { Problem } from '../input/problem.js';
import { readWord, TYPE_WORDS } from '../input/words.js';
import { count } from '../text/wording.js';
import { show, showAll } from '../spec/errors.js';
import type { RequirementType } from '../spec/spec.js';
import { splitHeading } from './columns.js';
import type { DraftRequirement, Origin } from './draft.js';
import { Entries } from './entries.js';
import { isPlaceholder, oneLine } from './id-lists.js';
import type { Row, Table } from './table.js';

/** A requirement's row names one of its tests. */
export interface RequirementListing {
  test: string;
  requirement: string;
  field: 'verifies' | 'partiallyVerifies';
  origin: Origin;
  /** The row was not picked, so it makes no test. A test that exists anyway keeps the link. */
  isLeftOut: boolean;
}

export interface TableRequirements {
  requirements: DraftRequirement[];
  listings: RequirementListing[];
}

/** Takes `Vehicle Function (VF)` too. */
const typeOf = (cell: string): RequirementType | undefined => readWord(splitHeading(cell).name, TYPE_WORDS);

/** `tests` holds the ids that the other sources give to tests. */
export function requirementsFromTable(
  table: Table,
  tests: ReadonlySet<string>,
  warnings: Problem[],
): TableRequirements {
  const { file, headings } = table;
  const entries = new Entries(table, warnings);
  const listings = listingsOf(table, entries, tests);
  // Where tests and requirements are objects of one file, what is listed as a test is no requirement.
  if (table.hasObjects) for (const { test } of listings) entries.byId.delete(test);
  const known = new Set(entries.byId.keys());
  const typesIn = (rows: readonly Row[]): string[] => [...new Set(rows.flatMap(({ cells }) => cells.type ?? []))];
  const types = new Map(typesIn(table.rows).map((cell) => [cell, typeOf(cell)]));
  const hasHierarchy = [...types.values()].some(Boolean);
  const typed = table.rows.find(({ cells }) => cells.type !== undefined);
  if (!hasHierarchy && table.hasObjects) {
    const message = `Objects of the types ${showAll([...types.keys()], 10)} are all read as requirements. To read only some, give --where ${show(`${headings.type}=…`)}.`;
    if (types.size > 1) warnings.push({ file, message });
  } else if (typed && !hasHierarchy) {
    const message = `Types such as ${show(typed.cells.type)} are not VF, SF, EC, FC, TR or PC, so they are left out, and "parent" only groups.`;
    warnings.push({ ...typed.origin, message });
  }
  if (hasHierarchy && typesIn(table.leftOut).some(typeOf)) {
    const message = `--where leaves out rows of the hierarchy. A requirement that needs any one of its siblings then depends on the remaining ones alone. Check that this is true.`;
    warnings.push({ file, message });
  }
  const readType = (cell: string, row: Row): RequirementType | undefined => {
    // Passing over a misspelt EC would leave its SF depending on the other ECs alone.
    const type = types.get(cell);
    if (type || !hasHierarchy || isPlaceholder(cell)) return type;
    const remedy =
      'Correct it, empty the cell, leave the row out with --where, or leave all types out with --column type=';
    return entries.refuse(row, `The type ${show(cell)} is not VF, SF, EC, FC, TR or PC. ${remedy}`);
  };
  const strays = { parent: new Set<string>(), satisfies: new Set<string>(), requires: new Set<string>() };
  const readParent = (cell: string, row: Row): string | undefined => {
    // DOORS Next gives the path of a folder here.
    const ids = cell.startsWith('/') ? [cell] : entries.ids([row], 'parent', known);
    if (ids.length > 1) {
      return entries.refuse(
        row,
        `${show(cell)} names several parents. Keep one. If each parent holds only when the row does, give --column ${show(`satisfies=${headings.parent}`)}.`,
      );
    }
    if (ids.length === 0 || known.has(ids[0]) || hasHierarchy) return ids[0];
    strays.parent.add(ids[0]);
    return undefined;
  };
  // A tool's links may lead into other modules. In a table that was typed, an unknown id is more likely a slip.
  const leftOut = new Set(table.leftOut.map(({ cells }) => cells.id));
  const isElsewhere = (id: string): boolean =>
    !known.has(id) && (table.exact.has('requires') || leftOut.has(id)) && !!strays.requires.add(id);
  const byId = new Map(
    entries.map((id, rows): [string, DraftRequirement] => [
      id,
      {
        id,
        title: entries.one(rows, 'title', oneLine),
        type: entries.one(rows, 'type', readType),
        parent: entries.one(rows, 'parent', readParent),
        requires: entries.ids(rows, 'requires', known).filter((part) => !isElsewhere(part)),
        origin: rows[0].origin,
      },
    ]),
  );

  // A trace link points up, and `requires` points down.
  for (const [id, rows] of entries.byId) {
    for (const parent of entries.ids(rows, 'satisfies', known)) {
      if (!byId.get(parent)?.requires!.push(id)) strays.satisfies.add(parent);
    }
  }
  const requirements = [...byId.values()];
  if (headings.requires !== undefined) for (const each of requirements) each.requires = [...new Set(each.requires)];
  for (const [field, ids] of Object.entries(strays).filter(([, some]) => some.size > 0)) {
    const message = `The column ${show(headings[field as keyof typeof strays])} names ${count(ids.size, 'id')} that ${ids.size === 1 ? 'is' : 'are'} not among the requirements read: ${showAll([...ids], 3)}. The links to ${ids.size === 1 ? 'it' : 'them'} are dropped.`;
    warnings.push({ file, message });
  }
  if (!hasHierarchy && headings.satisfies === undefined && requirements.some(({ parent }) => parent !== undefined)) {
    const message = `The column ${show(headings.parent)} only groups the requirements. If a parent holds only when all its children do, give --column ${show(`satisfies=${headings.parent}`)}.`;
    warnings.push({ file, message });
  }
  return { requirements, listings };
}

function listingsOf({ leftOut }: Table, entries: Entries, tests: ReadonlySet<string>): RequirementListing[] {
  const known = tests.size > 0 ? tests : undefined;
  const of = (row: Row, isLeftOut: boolean): RequirementListing[] => {
    const { cells, origin } = row;
    if (cells.id === undefined || (cells.verifiedBy ?? cells.fullyVerifiedBy) === undefined) return [];
    const under = (
      column: 'verifiedBy' | 'fullyVerifiedBy',
      field: RequirementListing['field'],
    ): RequirementListing[] =>
      entries.ids([row], column, known).map((test) => ({ test, requirement: cells.id!, field, origin, isLeftOut }));
    return [...under('fullyVerifiedBy', 'verifies'), ...under('verifiedBy', 'partiallyVerifies')];
  };
  return [...entries.byId.values()]
    .flat()
    .flatMap((row) => of(row, false))
    .concat(leftOut.flatMap((row) => of(row, true)));
}
