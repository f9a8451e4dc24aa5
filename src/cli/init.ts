import { parseArgs } from 'node:util';
import type { InitOptions } from '../commands/init.js';
import { closingWords } from '../init/closing-words.js';
import { readColumnChoice } from '../init/columns.js';
import { UNIT_WORDS } from '../init/durations.js';
import { nearest } from '../input/nearest.js';
import { describeProblem, InputError, type Problem } from '../input/problem.js';
import { readWord, type Vocabulary } from '../input/words.js';
import { logText } from '../render/text/log-text.js';
import { show } from '../spec/faults.js';

export const INIT_HELP = `Usage: testplan init [REPORT...] [--requirements CSV] [--tests CSV] [flags]

Writes a first spec from JUnit reports, from tables, or from both.

  --spec FILE             the file to write (testplan.json); .yml or .yaml gives YAML
  --force                 replace that file if it exists
  --json                  print the summary as JSON

Reports: files, folders or globs, also as --results or --previous
  --by case|class|file    what one test stands for (case)

Tables
  --requirements CSV      columns id, type, parent, title, requires
  --tests CSV             columns id, verifies, partiallyVerifies, requires, platform, duration, title
  --column FIELD=HEADING  read a field from another column, as in tests.id=Key; repeatable
  --separator CHAR        between cells, or "tab" (detected)
  --encoding NAME         a code page, such as windows-1250 (Unicode is detected)
  --decimal point|comma   the decimal mark of durations (detected)
  --duration-unit UNIT    ms, s, min, h or d, for durations without one (the heading's, else s)
  --platforms A,B,C       the platforms, lowest level first
  --platform NAME         the platform of linked tests that have none

Examples
  testplan init 'reports/**/*.xml' --by class
  testplan init --requirements requirements.csv --tests tests.csv
`;

const text = { type: 'string' } as const;
const list = { type: 'string', multiple: true } as const;
const FLAGS = {
  spec: text,
  force: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  results: list,
  previous: list,
  by: text,
  requirements: text,
  tests: text,
  column: list,
  separator: text,
  encoding: text,
  decimal: text,
  'duration-unit': text,
  platforms: text,
  platform: text,
} as const;

const GROUPINGS = { case: ['cases', 'test', 'testcase'], class: ['classes', 'classname'], file: ['files'] };
const DECIMALS = { point: ['.', 'dot'], comma: [','] };
const SEPARATOR_NAMES = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
);

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;

export async function initCommand(args: string[]): Promise<number> {
  const flags = readFlags(args);
  if (flags.values.help) {
    process.stdout.write(INIT_HELP);
    return 0;
  }
  const options = optionsOf(flags);
  const { init } = await import('../commands/init.js');
  const warnings: Problem[] = [];
  const summary = await init(options, warnings).finally(() => {
    for (const warning of warnings) process.stderr.write(`warning: ${logText(describeProblem(warning))}\n`);
  });
  const json = `${JSON.stringify({ ...summary, warnings }, null, 2)}\n`;
  process.stdout.write(flags.values.json ? json : closingWords(summary, options.reports));
  return 0;
}

function readFlags(args: string[]): Flags {
  const seen = new Set<string>();
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const [near] = nearest(name, Object.keys(FLAGS));
      throw misuse(`init has no flag ${show(rawName)}.${near ? ` Did you mean --${near}?` : ''}`);
    }
    const flag = FLAGS[name as keyof typeof FLAGS];
    if (flag.type === 'boolean') {
      if (value !== undefined) throw misuse(`${rawName} takes no value.`);
    } else if (!value || (!token.inlineValue && /^-./.test(value))) throw misuse(`${rawName} needs a value.`);
    else if (seen.has(name) && flag !== list) throw misuse(`${rawName} is given twice. Keep one.`);
    seen.add(name);
  }
  return parseArgs({ args, options: FLAGS, allowPositionals: true });
}

function optionsOf({ values, positionals }: Flags): InitOptions {
  const { requirements, tests, encoding } = values;
  const reports = positionals.concat(values.results ?? [], values.previous ?? []);
  if (reports.length === 0 && requirements === undefined && tests === undefined) {
    throw misuse('init needs JUnit reports, as in "testplan init junit.xml", or tables: --requirements and --tests.');
  }
  const separator = SEPARATOR_NAMES.get(values.separator?.toLowerCase() ?? '') ?? values.separator;
  if (separator !== undefined && /["\r\n]/.test(separator)) {
    throw misuse(`--separator ${show(separator)} cannot part cells. Give a character such as ";".`);
  }
  const decimal = wordOf('decimal', values.decimal, DECIMALS);
  return {
    cwd: process.cwd(),
    spec: values.spec ?? 'testplan.json',
    force: values.force ?? false,
    reports,
    by: wordOf('by', values.by, GROUPINGS) ?? 'case',
    requirements,
    tests,
    columns: (values.column ?? []).map(readColumnChoice),
    separator,
    encoding,
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    unit: wordOf('duration-unit', values['duration-unit'], UNIT_WORDS),
    platforms: values.platforms
      ?.split(/[,;\n]/)
      .map((name) => name.trim().normalize('NFC'))
      .filter(Boolean),
    platform: values.platform?.normalize('NFC'),
  };
}

function wordOf<Word extends string>(
  flag: string,
  value: string | undefined,
  words: Vocabulary<Word>,
): Word | undefined {
  const word = value === undefined ? undefined : readWord(value, words);
  if (value === undefined || word !== undefined) return word;
  throw misuse(`--${flag} cannot be ${show(value)}. Choose from ${Object.keys(words).join(', ')}.`);
}

const misuse = (message: string): InputError => new InputError({ message: `${message} See "testplan init --help".` });
