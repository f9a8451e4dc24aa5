// Gives the rows of a results table to the spec's tests.
import type { Event, GivenResult } from '../verdict/journal.js';
import { nearest } from '../input/nearest.js';
import { InputError, type Problem } from '../input/problem.js';
import { readWord } from '../input/words.js';
import type { TestIndex } from '../junit/read-cases.js';
import { quoted } from '../text/wording.js';
import { readResultsTable } from './results-table.js';

/**
 * The table's results and the warnings about them, or undefined for a file that is no table. `earlier` are the results
 * that the build has so far. A row's failure counts even if its id is mistyped.
 */
export async function resultsByHand(
  bytes: Uint8Array,
  file: string,
  { spec, testIndex }: TestIndex,
  earlier: readonly GivenResult[],
): Promise<Event[] | undefined> {
  const checks = new Set(spec.tests.map(({ check }) => check));
  const warnings: Problem[] = [];
  const isKnown = (id: string): boolean => testIndex(id) !== undefined || checks.has(id);
  const rows = await readResultsTable(bytes, file, { isKnown, warnings });
  if (!rows && /\.(csv|tsv|xlsx)$/i.test(file)) {
    const message = 'has no row of headings with "id" and "result". Fill in a copy of plan.csv, or add those headings.';
    throw new InputError({ file, message });
  }
  const failedBefore = new Set(
    earlier.filter(({ table, result }) => table === file && result === 'fail').map(({ id }) => id),
  );
  const platforms = Object.fromEntries(spec.platforms.map((platform) => [platform, []]));
  const ids = spec.tests.map(({ id }) => id);
  const events = rows?.map(({ id: typed, platform = '', result, tester, date, note, row: line }): Event => {
    const warn = (message: string): unknown => warnings.push({ file, line, message });
    const plain = typed.normalize('NFC');
    const id = checks.has(plain) ? `${plain}@${readWord(platform, platforms) ?? platform}` : plain;
    const own = spec.tests[testIndex(id) ?? -1]?.platform;
    if (own !== undefined && platform !== '' && !readWord(platform, { [own]: [] })) {
      const message = `gives ${quoted(id)} a result on ${platform}, but the spec runs that test on ${own}. Correct the row's platform.`;
      throw new InputError({ file, line, message });
    }
    if (failedBefore.has(id) && result !== 'fail')
      warn(`corrects ${quoted(id)} from fail to ${result}. The failure no longer counts.`);
    if (testIndex(id) === undefined) {
      const guess = nearest(id, ids).map((other) => ` Did you mean ${quoted(other)}?`);
      warn(
        `${spec.file} has no test ${quoted(id)}, so only a failure in this row counts. That failure stays until a plan without results starts a new build.${guess.join('')}`,
      );
    }
    return { kind: 'result', id, result, round: 0, message: note, signature: { tester, date, note }, table: file };
  });
  return events?.concat(warnings.map((warning) => ({ kind: 'warning', warning })));
}
