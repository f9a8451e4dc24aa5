// Results that people noted by hand, in plan.csv or in a table of their own.
import { InputError, type Problem } from '../input/problem.js';
import { RESULT_WORDS } from '../input/words.js';
import { list } from '../text/wording.js';
import { show } from '../spec/errors.js';
import { containerOf } from './readers/formats.js';
import { cleaned, findHeader, type Sheet } from './readers/sheet.js';

export interface ResultRow {
  id: string;
  platform?: string;
  result: 'pass' | 'fail' | 'blocked';
  tester?: string;
  /** As it is typed. A workbook's date is given as `2026-03-31`. */
  date?: string;
  note?: string;
  /** The line of a CSV file, or the row of a sheet. */
  row: number;
}

export interface ResultsOptions {
  /** Whether the spec has this id. It settles whether an apostrophe or a space around an id belongs to the id. */
  isKnown?(id: string): boolean;
  /** Gets a warning if the encoding had to be guessed. */
  warnings?: Problem[];
}

/** Without accents, letter case, spaces and punctuation, but with marks of doubt: `pass?` is no pass. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s._/'’:-]+/gu, '');
const spellings = (...groups: string[]): string[] => groups.join('|').split('|').map(fold);

/** The best heading comes first. */
const HEADINGS = {
  id: spellings('id|test id|test case id|testfall id|identifiant|test|test case|testfall|cas de test|test name|key'),
  result: spellings(
    'result|test result|verdict|outcome|ergebnis|testergebnis|résultat|resultado|risultato|esito|resultaat|wynik|结果|結果|status|statut',
  ),
  platform: spellings('platform|test platform|plattform|plateforme|plataforma|piattaforma'),
  tester: spellings('tester|tested by|executed by|prüfer|testeur'),
  date: spellings('date|datum|fecha|data|executed on'),
  note: spellings('note|notes|comment|comments|remark|remarks|bemerkung|kommentar|notiz|remarque|commentaire|nota'),
};
type Column = keyof typeof HEADINGS;

/** An error is blocked, as in a JUnit report. `none` says that the test has not run. */
const WORDS = {
  pass: spellings(
    `pass|p|✓|✔|✅|${RESULT_WORDS.pass.join('|')}`,
    'bestanden|erfolgreich|i.O.|in Ordnung|réussi|réussie|succès|conforme|aprobado|superado|correcto|superato|aprovado',
    'passou|geslaagd|godkänd|zaliczony|合格|通过',
  ),
  fail: spellings(
    'fail|f|✗|✘|❌|failed|fails|failing|failure|red|nok|not ok|not passed|ko|ng',
    'nicht bestanden|fehlgeschlagen|durchgefallen|fehler|fehlerhaft|n.i.O.|nicht in Ordnung|nicht ok|échec|échoué|échouée|non conforme',
    'fallido|fallo|fallito|reprovado|falhou|mislukt|gefaald|underkänd|niezaliczony|不合格|失败|失敗',
  ),
  blocked: spellings(
    'blocked|b|block|error|inconclusive|aborted|blockiert|abgebrochen|bloqué|bloquée|bloqueado|bloccato|geblokkeerd|阻塞',
  ),
  none: spellings(
    '|–|—|n/a|none|not run|no run|not tested|not executed|untested|skip|skipped|open|pending|todo|tbd|in progress',
    'offen|nicht getestet|nicht ausgeführt|non testé|non exécuté|à faire|pendiente',
  ),
};

const TOTAL = /^(?:#|(?:(?:sub|grand )?totals?|sum|summe|gesamt)\b)/i;
const MOST_TOLD = 20;

/** A row with the sheet that it stands on. */
type Placed = ResultRow & { file: string };

/**
 * The results in a CSV file or a workbook, one for each id and platform. Undefined if the file is something else, or has
 * no header with `id` and `result`.
 */
export async function readResultsTable(
  bytes: Uint8Array,
  path: string,
  { isKnown = () => false, warnings = [] }: ResultsOptions = {},
): Promise<ResultRow[] | undefined> {
  const problems: Problem[] = [];
  const sheets = (await sheetsOf(bytes, path, warnings)).map((sheet) => rowsOf(sheet, isKnown, problems));
  if (sheets.every((rows) => rows === undefined)) return undefined;
  const results = settle(
    sheets.flatMap((rows) => rows ?? []),
    problems,
  );
  if (problems.length === 0) return results;
  const more = problems.length - MOST_TOLD;
  const rest = more > 0 ? [{ file: path, message: `has more errors (${more}). Mend those above to see them.` }] : [];
  throw new InputError([...problems.slice(0, MOST_TOLD), ...rest]);
}

async function sheetsOf(bytes: Uint8Array, path: string, warnings: Problem[]): Promise<Sheet[]> {
  const container = containerOf(bytes, path);
  if (container === 'text') {
    const { hasHeader, readCsv } = await import('./readers/csv.js');
    return hasHeader(bytes, path, score) ? [readCsv(bytes, path, { score, warnings })] : [];
  }
  if (container === 'zip' && (await import('./readers/zip.js')).namesInZip(bytes, path).includes('xl/workbook.xml')) {
    return (await import('./readers/xlsx.js')).readXlsx(bytes, path);
  }
  // Passing over such a file could hide a failure that a tester noted in it.
  if (container === 'office' || (container === 'zip' && /\.(?:ods|xlsb|numbers)$/i.test(path))) {
    const message =
      'is a workbook of a kind that is not read, or has a password. Save it as .xlsx or CSV, without a password.';
    throw new InputError({ file: path, message });
  }
  return [];
}

/** For each field, the columns that have its best heading. */
function columnsOf(names: readonly string[]): Record<Column, number[]> {
  const folded = names.map(fold);
  const find = (headings: readonly string[]): number[] => {
    const best = headings.find((heading) => folded.includes(heading));
    return folded.flatMap((name, index) => (name === best ? [index] : []));
  };
  return Object.fromEntries(Object.entries(HEADINGS).map(([field, headings]) => [field, find(headings)])) as Record<
    Column,
    number[]
  >;
}

function score(names: readonly string[]): number {
  const columns = columnsOf(names);
  return columns.id.length > 0 && columns.result.length > 0
    ? Object.values(columns).filter((found) => found.length > 0).length
    : 0;
}

/** plan.csv puts an apostrophe wherever a spreadsheet could start a formula, or would rewrite an id such as 007. */
const unguarded = (cell: string): string => cell.replace(/(^|[;\t\r\n])'/g, '$1');

function rowsOf(sheet: Sheet, isKnown: (id: string) => boolean, problems: Problem[]): Placed[] | undefined {
  const { file, separator } = sheet;
  const header = findHeader(sheet, score);
  if (header.score === 0) return undefined;
  const columns = columnsOf(header.names);
  for (const [first, second] of [columns.id, columns.result].filter((found) => found.length > 1)) {
    const message = `Columns ${first + 1} and ${second + 1} are both named ${show(header.names[first])}. Rename the one that does not count.`;
    throw new InputError({ file, line: header.line, message });
  }
  const width = header.names.findLastIndex(Boolean) + 1;
  const rows: Placed[] = [];
  for (const { cells, line: row = 0 } of sheet.rows.slice(header.at + 1)) {
    const refuse = (message: string): void => void problems.push({ file, line: row, message });
    const raw = (column: Column): string => cells[columns[column][0]] ?? '';
    const text = (column: Column): string | undefined => unguarded(cleaned(raw(column))) || undefined;
    const typed = cleaned(raw('result'));
    const result = (Object.keys(WORDS) as (keyof typeof WORDS)[]).find((word) => WORDS[word].includes(fold(typed)));
    const forms = [unguarded(raw('id')), text('id') ?? '', cleaned(raw('id')), raw('id')].map((form) =>
      form.normalize('NFC'),
    );
    const id = forms.find((form) => isKnown(form)) ?? forms[1];
    // A separator without quotes around it shifts the cells after it. That does no harm in a note at the row's end.
    const extra = separator === undefined ? [] : cells.slice(width).filter((cell) => cleaned(cell));
    if (extra.length > 0 && columns.note[0] !== width - 1) {
      refuse(
        `The cell ${show(extra[0])} lies beyond the last heading. Put a cell that holds ${show(separator)} in double quotes, or give the column a heading.`,
      );
    } else if (result === undefined) {
      const isRemark = id === '' || (TOTAL.test(id) && !isKnown(id)) || typed === header.names[columns.result[0]];
      if (!isRemark)
        refuse(
          `The result ${show(typed)} of ${show(id)} is not understood. Write pass, fail or blocked, or leave the cell empty.`,
        );
    } else if (result !== 'none' && id === '') {
      refuse(`This row has the result ${show(typed)} but no id. Fill in the id.`);
    } else if (result !== 'none') {
      const note = [text('note') ?? '', ...extra].join(`${separator} `) || undefined;
      rows.push({
        id,
        platform: text('platform'),
        result,
        tester: text('tester'),
        date: dateOf(text('date')),
        note,
        row,
        file,
      });
    }
  }
  return rows;
}

/** A spreadsheet that has lost a date's format shows the days since the end of 1899. */
function dateOf(cell: string | undefined): string | undefined {
  const days = /^([3-6]\d{4})(?:[.,]\d+)?$/.exec(cell ?? '')?.[1];
  return days === undefined ? cell : new Date(Date.UTC(1899, 11, 30 + Number(days))).toISOString().slice(0, 10);
}

/** Of the rows for one test, the last with a real result counts. */
function settle(rows: readonly Placed[], problems: Problem[]): ResultRow[] {
  const groups = new Map<string, Placed[]>();
  for (const row of rows) {
    const suffix = row.platform === undefined ? '' : `@${row.platform.toLowerCase()}`;
    const key = (suffix && row.id.toLowerCase().endsWith(suffix) ? row.id.slice(0, -suffix.length) : row.id) + suffix;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()].map((group) => {
    const { file, ...counted } = group.findLast(({ result }) => result !== 'blocked') ?? group.at(-1)!;
    const [passes, failures] = ['pass', 'fail'].map((word) => group.filter(({ result }) => result === word));
    if (passes.length > 0 && failures.length > 0) {
      const places = (some: Placed[]): string =>
        `${some.length > 1 ? 'rows' : 'row'} ${list(some, 10, (one) => (one.file === file ? `${one.row}` : `${one.row} of ${one.file}`))}`;
      const message = `${show(counted.id)} passed in ${places(passes)} and failed in ${places(failures)}. Keep the result that counts, and empty the other.`;
      problems.push({ file, line: counted.row, message });
    }
    return counted;
  });
}
