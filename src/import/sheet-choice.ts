// Which sheets of a source hold a table, and where each has its header.
import { InputError, type Problem } from '../input/problem.js';
import { show, showAll } from '../spec/errors.js';
import { columnsIn, fold, splitTable, type ColumnChoice, type TableKind } from './columns.js';
import { findHeader, type Header, type HeaderScore, type Sheet } from './readers/sheet.js';
import { fitsPattern } from './where.js';

export interface SheetOptions {
  columns: readonly ColumnChoice[];
  /** Names of a workbook's sheets. */
  sheets?: readonly string[];
}

const SHEET_NAMES = { requirements: /req|anforderung|exigence/i, tests: /test|prüf|essai/i };

/** The header is the row that shows the most known headings. One must be the id's. */
export const headerScore =
  (kind: TableKind, choices: readonly ColumnChoice[]): HeaderScore =>
  (names) => {
    const { fields, used } = columnsIn(names, kind, choices);
    return fields.has('id') ? fields.size + used.filter(({ heading }) => heading !== '').length : 0;
  };

/** Unless `--sheet` names them, sheets are read together only if they have the same columns. */
export function pickSheets(
  sheets: readonly Sheet[],
  file: string,
  kind: TableKind,
  options: SheetOptions,
  warnings: Problem[],
): { sheet: Sheet; header: Header }[] {
  const score = headerScore(kind, options.columns);
  const all = sheets.map((sheet) => ({ sheet, header: findHeader(sheet, score) }));
  const namesOf = (some: typeof all): string =>
    showAll(
      some.map(({ sheet }) => sheet.name ?? ''),
      10,
    );
  const asked = (options.sheets ?? []).map(splitTable).filter(({ table = kind }) => table === kind);
  const named = new Set(
    (sheets[0]?.name === undefined ? [] : asked).flatMap(({ rest }) => {
      const found = all.filter(({ sheet }) => fitsPattern(rest.normalize('NFC'), sheet.name!.normalize('NFC').trim()));
      if (found.length > 0) return found;
      throw new InputError({
        file,
        message: `has no sheet ${show(rest)}. Its sheets are ${namesOf(all)}. For one of two workbooks, write --sheet tests.NAME or --sheet requirements.NAME.`,
      });
    }),
  );
  let picked =
    named.size > 0
      ? [...named]
      : all.filter(({ sheet, header }) => header.score > 0 || sheet.objects?.identifierColumn !== undefined);
  const headless =
    picked.length === 0
      ? (all.find(({ header }) => header.names.length > 0) ?? all[0])
      : picked.find(({ sheet, header }) => header.score === 0 && !sheet.objects);
  if (!headless && picked.length === 0) throw new InputError({ file, message: 'has no sheet. Export it again.' });
  if (headless) {
    const { sheet, header } = headless;
    const more =
      sheet.separator !== undefined
        ? ', or the separator with --separator'
        : all.length > 1
          ? `. The sheets are ${namesOf(all)}`
          : '';
    const message = `No header with an id column was found; this row has ${showAll(header.names.filter(Boolean), 10) || 'no cells'}. Name the column with --column ${kind}.id=HEADING${more}.`;
    throw new InputError({ file: sheet.file, line: header.line, message });
  }
  if (named.size > 0) return picked;

  const prefer = (fits: (one: (typeof all)[number]) => boolean): void => {
    if (picked.some(fits)) picked = picked.filter(fits);
  };
  const says = (sheet: Sheet, what: TableKind): boolean => SHEET_NAMES[what].test(sheet.name ?? '');
  const chosenIn = ({ header }: (typeof all)[number]): number =>
    columnsIn(header.names, kind, options.columns).used.length;
  const mostChosen = Math.max(...picked.map(chosenIn));
  prefer((one) => chosenIn(one) === mostChosen);
  prefer(({ sheet }) => says(sheet, kind) || !says(sheet, kind === 'tests' ? 'requirements' : 'tests'));
  const layoutOf = ({ header }: (typeof all)[number]): string =>
    header.names.filter(Boolean).map(fold).sort().join('\n');
  const layouts = new Set(picked.filter(({ sheet }) => says(sheet, kind)).map(layoutOf));
  prefer((one) => layouts.has(layoutOf(one)));
  if (new Set(picked.map(layoutOf)).size > 1) {
    throw new InputError({
      file,
      message: `The sheets ${namesOf(picked)} have different columns, and each could hold the ${kind}. Name the sheets to read with --sheet.`,
    });
  }
  const passedOver = all.filter((one) => !picked.includes(one) && one.sheet.rows.length > 0);
  if (picked.length + passedOver.length > 1) {
    const rest = passedOver.length > 0 ? `, and not from ${namesOf(passedOver)}` : '';
    warnings.push({
      file,
      message: `The ${kind} are read from ${namesOf(picked)}${rest}. To choose the sheets, give --sheet.`,
    });
  }
  return picked;
}
