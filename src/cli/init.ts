import { init, inspect } from '../commands/init.js';
import { closingWords } from '../import/closing-words.js';
import { describeInspected } from '../import/inspect.js';
import { InputError, type Problem } from '../input/problem.js';
import { shellWords } from '../text/shell.js';
import { readCommandLine } from '../settings/flags.js';
import { INIT_FLAGS } from '../settings/init.js';
import { Reader } from '../settings/row.js';
import { hostOf, type Terminal } from './terminal.js';

export async function initCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const line = readCommandLine('init', INIT_FLAGS, args);
  const reader = new Reader(line);
  const { json, results, previous, decimal, inspect: source, ...flags } = reader.read(INIT_FLAGS);
  reader.finish();
  const warnings: Problem[] = [];
  const warn = (): void => warnings.forEach(hostOf(terminal).warn);
  const print = (document: object, text: () => string): number => {
    terminal.stdout.write(json ? `${JSON.stringify({ ...document, warnings }, null, 2)}\n` : text());
    return 0;
  };
  if (source !== undefined) {
    const sheets = await inspect(source, { ...flags, cwd: terminal.cwd }, warnings).finally(warn);
    return print({ sheets }, () => describeInspected(sheets));
  }
  const reports = [...line.operands, ...results, ...previous];
  if (reports.length === 0 && flags.requirements === undefined && flags.tests === undefined) {
    throw new InputError({
      message:
        'init needs JUnit reports, as in "testplan init junit.xml", or tables: --requirements and --tests. See "testplan init --help".',
    });
  }
  // These switches do not change what is written, so the file is the same with and without them.
  const command = shellWords([
    'testplan',
    'init',
    ...args.filter((word) => !/^--(?:force|drop-links|json)$/.test(word)),
  ]);
  const summary = await init(
    { ...flags, cwd: terminal.cwd, reports, command, decimal: decimal && (decimal === 'point' ? '.' : ',') },
    warnings,
  ).finally(warn);
  return print({ ...summary, claims: undefined }, () => closingWords(summary, reports));
}
