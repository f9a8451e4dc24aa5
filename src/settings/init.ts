// The flags of `init`. They stand apart because some, such as --spec and --platform, mean something else there.
import { readColumnChoice } from '../import/columns.js';
import { UNIT_WORDS } from '../import/durations.js';
import { readPlatformMatch } from '../import/platforms.js';
import { readLinkChoice } from '../import/report-links.js';
import { readCondition } from '../import/where.js';
import { id, list, single, type SettingTable, text, toggle, word } from './row.js';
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
  force: {
    name: 'force',
    kind: toggle(),
    default: 'false',
    help: 'Replaces that file if it exists, unless that would drop links that a person may have added',
    ...MANY,
  },
  dropLinks: {
    name: 'drop-links',
    kind: toggle(),
    default: 'false',
    help: 'With `--force`, replaces the file even then',
    ...MANY,
  },
  inspect: {
    name: 'inspect',
    kind: text('FILE'),
    help: 'Lists the columns of a table, or the properties of a report, with counts and samples. Writes nothing',
    ...ONE,
  },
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
    kind: text('FILE'),
    help: 'CSV, xlsx, ReqIF or needs.json, with the fields id, title, type, parent, requires, satisfies, verifiedBy, fullyVerifiedBy',
    ...ONE,
  },
  tests: {
    name: 'tests',
    kind: text('FILE'),
    help: 'The same formats, with the fields id, title, verifies, partiallyVerifies, requires, platform, duration, expect, preparation',
    ...ONE,
  },
  columns: {
    name: 'column',
    kind: list(single('FIELD=HEADING', readColumnChoice)),
    help: 'Reads a field from another column, as in `tests.id=Key`. `type=` leaves a field out',
    ...MANY,
  },
  where: {
    name: 'where',
    kind: list(single('NAME=VALUE', readCondition)),
    help: 'Reads only the rows with this value, as in `Type=Requirement` or `tests.Status!=Draft*`',
    ...MANY,
  },
  sheets: {
    name: 'sheet',
    kind: list(text('NAME')),
    help: 'Reads this sheet of a workbook, as in `tests.Cases`. Unless set, the sheets are chosen by their names and columns',
    ...MANY,
  },
  properties: {
    name: 'property',
    kind: list(single('NAME', readLinkChoice)),
    help: "Reads partial links from this property of a report's cases. `verifies=NAME` reads full links",
    ...MANY,
  },
  tags: {
    name: 'tags',
    kind: list(single('PATTERN', readLinkChoice)),
    help: "Reads partial links from the tags in Robot Framework's output.xml that fit, such as `REQ-*`. `verifies=PATTERN` reads full links",
    ...MANY,
  },
  separator: {
    name: 'separator',
    kind: single('CHAR', (given, refuse) => {
      const separator = SEPARATOR_NAMES.get(given.toLowerCase()) ?? given;
      if (!/["\r\n]/.test(separator)) return separator;
      return refuse(`${JSON.stringify(separator)} cannot part cells. Give a character such as ";".`);
    }),
    help: 'The text between cells, or `tab`, `comma`, `semicolon`, `pipe` or `space`. Unless set, it is detected',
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
  platformMatches: {
    name: 'platform-match',
    kind: list(single('NAME=KEY:PATTERN', readPlatformMatch)),
    help: 'Which cases ran on a platform, as in `hil=report:rig/*`. Unless set, platforms are found by their names in suites and paths',
    ...MANY,
  },
} as const satisfies SettingTable;

export const INIT_EXAMPLES = `Examples
  testplan init 'reports/**/*.xml' --by class
  testplan init --requirements requirements.csv --tests tests.csv
  testplan init --inspect module.reqif
  testplan init --requirements module.reqif --column satisfies=refines --spec imported.json`;
