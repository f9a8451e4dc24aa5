// The flags of `init`. They stand apart because some, such as --spec and --platform, mean something else there.
import { readColumnChoice } from '../import/columns.js';
import { UNIT_WORDS } from '../import/durations.js';
import { id, list, single, type Table, text, toggle, word } from './row.js';
import { DEFAULT_SPEC } from './table.js';

const SEPARATOR_NAMES = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
);

const MANY = { commands: ['init'], flagOnly: true } as const;
const ONE = { ...MANY, once: true } as const;

export const INIT_FLAGS = {
  spec: {
    name: 'spec',
    kind: text('FILE'),
    default: DEFAULT_SPEC,
    help: 'The file to write. The ending `.yml` or `.yaml` gives YAML',
    ...ONE,
  },
  force: { name: 'force', kind: toggle(), default: 'false', help: 'Replaces that file if it exists', ...MANY },
  json: { name: 'json', kind: toggle(), default: 'false', help: 'Prints the summary as JSON', ...MANY },
  results: { name: 'results', kind: list(text('GLOB')), help: 'The same as REPORT: a file, folder or glob', ...MANY },
  previous: { name: 'previous', kind: list(text('GLOB')), help: 'The same as REPORT', ...MANY },
  by: {
    name: 'by',
    kind: word({ case: ['cases', 'test', 'testcase'], class: ['classes', 'classname'], file: ['files'] }),
    default: 'case',
    help: 'What of a report one test stands for: a `case`, a `class` or a `file`',
    ...ONE,
  },
  requirements: {
    name: 'requirements',
    kind: text('CSV'),
    help: 'A table with the columns id, type, parent, title, requires',
    ...ONE,
  },
  tests: {
    name: 'tests',
    kind: text('CSV'),
    help: 'A table with the columns id, verifies, partiallyVerifies, requires, platform, duration, title',
    ...ONE,
  },
  columns: {
    name: 'column',
    kind: list(single('FIELD=HEADING', readColumnChoice)),
    help: 'Reads a field from another column, as in `tests.id=Key`',
    ...MANY,
  },
  separator: {
    name: 'separator',
    kind: single('CHAR', (given, refuse) => {
      const separator = SEPARATOR_NAMES.get(given.toLowerCase()) ?? given;
      if (!/["\r\n]/.test(separator)) return separator;
      return refuse(`${JSON.stringify(separator)} cannot part cells. Give a character such as ";".`);
    }),
    help: 'The character between cells, or `tab`. Unless set, it is detected',
    ...ONE,
  },
  encoding: {
    name: 'encoding',
    kind: text('NAME'),
    help: 'A code page, such as windows-1250. Unicode is detected',
    ...ONE,
  },
  decimal: {
    name: 'decimal',
    kind: word({ point: ['.', 'dot'], comma: [','] }),
    help: 'The decimal mark of durations, `point` or `comma`. Unless set, it is detected',
    ...ONE,
  },
  unit: {
    name: 'duration-unit',
    kind: word(UNIT_WORDS, 'UNIT'),
    help: "ms, s, min, h or d, for durations without a unit. Unless set, it is the heading's unit, else s",
    ...ONE,
  },
  platforms: {
    name: 'platforms',
    kind: single('A,B,C', (given) =>
      given
        .split(/[,;\n]/)
        .map((name) => name.trim().normalize('NFC'))
        .filter(Boolean),
    ),
    help: 'The platforms, lowest level first',
    ...ONE,
  },
  platform: { name: 'platform', kind: id('NAME'), help: 'The platform of linked tests that have none', ...ONE },
} as const satisfies Table;

export const INIT_EXAMPLES = `Examples
  testplan init 'reports/**/*.xml' --by class
  testplan init --requirements requirements.csv --tests tests.csv`;
