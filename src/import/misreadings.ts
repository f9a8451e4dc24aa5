// Signs that a table is read otherwise than its author meant it.
import { InputError, type Problem } from '../input/problem.js';
import { show, showAll } from '../spec/errors.js';
import { fold, TEST_NAMES, type Columns, type TableKind } from './columns.js';
import type { Origin } from './draft.js';
import { cleaned, type Header, type Sheet, type SheetRow } from './readers/sheet.js';
import { likelyField } from './roles.js';

/** In a text file, a separator without quotes around it shifts every cell after it. */
export function checkWidth(
  { file, separator }: Sheet,
  { names }: Header,
  body: readonly SheetRow[],
  warnings: Problem[],
): void {
  const width = names.findLastIndex(Boolean) + 1;
  const extraOf = ({ cells }: SheetRow): string | undefined => cells.slice(width).map(cleaned).find(Boolean);
  const row = body.find(extraOf);
  if (!row) return;
  const start = `The cell ${show(extraOf(row))} lies beyond the last heading`;
  if (separator !== undefined) {
    throw new InputError({
      file,
      line: row.line,
      message: `${start}. Put a cell that holds ${show(separator)} in double quotes, or give the column a heading.`,
    });
  }
  warnings.push({ file, line: row.line, message: `${start}, and is not read. To use it, give the column a heading.` });
}

/** A traceability matrix has a row for each requirement. Read as tests, its "ID" would turn requirements into tests. */
export function refuseMatrix(
  origin: Origin,
  names: readonly string[],
  { fields }: Columns,
  body: readonly SheetRow[],
): void {
  const [id] = fields.get('id')!;
  const tests = names.find(
    (name, index) =>
      index !== id.index && (likelyField(name) === 'verifiedBy' || TEST_NAMES.map(fold).includes(fold(name))),
  );
  if (id.isChosen || tests === undefined || /test/i.test(names[id.index])) return;
  const mostly = (index: number | undefined, pattern: RegExp): boolean => {
    const cells = body.map((row) => cleaned(row.cells[index ?? -1] ?? '')).filter(Boolean);
    return cells.filter((cell) => pattern.test(cell)).length > cells.length / 2;
  };
  const isRequirementId =
    mostly(id.index, /^(?:\w+[-_])?(?:req|n?fr|srs?|s[wy]s?r|[hl]lr)[-_ .\d]/i) && !mostly(id.index, /test|\btc/i);
  if (!isRequirementId && !mostly(fields.get('partiallyVerifies')?.[0].index, /^(?:[^\s\d]+ ){4}/)) return;
  const heading = names[id.index];
  const message = `This looks like a matrix with a row for each requirement: ${show(heading)} holds ids such as ${show(cleaned(body[0].cells[id.index] ?? ''))}, and ${show(tests)} names tests. Give it with --requirements and --column ${show(`verifiedBy=${tests}`)}. If the rows are tests, give --column ${show(`tests.id=${heading}`)}.`;
  throw new InputError({ ...origin, message });
}

export function warnOfUnread(
  { file, objects }: Sheet,
  { names, line }: Header,
  kind: TableKind,
  consulted: ReadonlySet<number | undefined>,
  body: readonly SheetRow[],
  warnings: Problem[],
): void {
  const isFilled = (index: number): boolean => body.some(({ cells }) => cells[index]);
  const unread = [...names.keys()].filter(
    (index) => names[index] !== '' && !consulted.has(index) && (!objects || isFilled(index)),
  );
  const namesOf = (indexes: readonly number[]): string[] => [...new Set(indexes.map((index) => names[index]))];
  // A column `x_back` only mirrors `x`.
  const isLink = (index: number): boolean =>
    !/_back$|^Outline Parent$/.test(names[index]) &&
    (objects?.linkColumns.has(index) ||
      /link/i.test(objects ? '' : names[index]) ||
      (kind === 'requirements' && !objects && likelyField(names[index]) !== undefined)) &&
    body.some(({ cells }) => !/^(?:true|false|yes|no)?$/i.test(cells[index] ?? ''));
  const links = namesOf(unread.filter(isLink));
  const others = namesOf(unread).filter((name) => !links.includes(name));
  if (others.length > 0) {
    warnings.push({
      file,
      line,
      message: `These columns are not read: ${showAll(others, 10)}. To use one, give --column FIELD=HEADING.`,
    });
  }
  if (others.includes('Prefixed ID')) {
    const message =
      'The ids are the numbers of the objects, without the prefix of their module. If tests name them with the prefix, give --column "id=Prefixed ID".';
    warnings.push({ file, message });
  }
  if (links.length === 0) return;
  const example =
    links.find(kind === 'tests' ? (name) => /verif|valid|test|cover/i.test(name) : likelyField) ?? links[0];
  const field = kind === 'tests' ? 'partiallyVerifies' : (likelyField(example) ?? 'satisfies');
  const meaning = {
    partiallyVerifies: 'the requirements that the test checks',
    verifiedBy: 'the tests of the requirement',
    requires: 'the parts that the requirement needs',
    satisfies: 'broader requirements, each of which holds only if the row does',
  }[field as string];
  const message = `These columns seem to hold links, and are not read: ${showAll(links, 10)}. If ${show(example)} names ${meaning}, give --column ${show(`${field}=${example}`)}.`;
  warnings.push({ file, line, message });
}
