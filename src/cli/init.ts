import { init } from '../commands/init.js';
import { closingWords } from '../import/closing-words.js';
import { InputError, type Problem } from '../input/problem.js';
import { readCommandLine } from '../settings/flags.js';
import { INIT_FLAGS } from '../settings/init.js';
import { Reader } from '../settings/row.js';
import { hostOf, type Terminal } from './terminal.js';

export async function initCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const line = readCommandLine('init', INIT_FLAGS, args);
  const reader = new Reader(line);
  const { json, results, previous, decimal, ...flags } = reader.read(INIT_FLAGS);
  reader.finish();
  const reports = [...line.operands, ...results, ...previous];
  if (reports.length === 0 && flags.requirements === undefined && flags.tests === undefined) {
    throw new InputError({
      message:
        'init needs JUnit reports, as in "testplan init junit.xml", or tables: --requirements and --tests. See "testplan init --help".',
    });
  }
  const warnings: Problem[] = [];
  const summary = await init(
    { ...flags, cwd: terminal.cwd, reports, decimal: decimal && (decimal === 'point' ? '.' : ',') },
    warnings,
  ).finally(() => warnings.forEach(hostOf(terminal).warn));
  terminal.stdout.write(
    json ? `${JSON.stringify({ ...summary, warnings }, null, 2)}\n` : closingWords(summary, reports),
  );
  return 0;
}
