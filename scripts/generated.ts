// The parts of action.yml and docs/ that come from the table of settings. Each stands between two marker comments.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';
import { COMMANDS } from '../src/settings/commands.js';
import { flagsOf, plainText } from '../src/settings/help.js';
import { INIT_FLAGS } from '../src/settings/init.js';
import type { SettingRow } from '../src/settings/row.js';
import { ACTION_ONLY, COMMAND_ONLY, OUTPUTS, SETTINGS } from '../src/settings/table.js';
import { VALIDATOR_FILE, validatorCode } from './validator.js';

const { mode, command, ...lastInputs } = ACTION_ONLY;
const { spec, runner, ...otherSettings } = SETTINGS;
const inputs: SettingRow[] = Object.values({ mode, spec, runner, command, ...otherSettings, ...lastInputs });
const flags = Object.values<SettingRow>({ ...SETTINGS, ...COMMAND_ONLY }).filter((row) => row.commands);

const code = (text?: string): string => (text ? `\`${text}\`` : '');
const inputHelp = ({ help, kind }: SettingRow): string => (kind.isList ? `${help}. One a line` : help);

const flagCells = (row: SettingRow): string[] => [
  flagsOf(row).map(code).join(', '),
  row.kind.placeholder ? code(row.default) : '',
  row.kind.isList ? `${row.help}. Repeatable` : row.help,
];

function table(page: string, headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `|${cells.map((cell) => (cell ? ` ${cell} ` : ' ')).join('|')}|\n`;
  const text = `${line(headings)}|${'---|'.repeat(headings.length)}\n${rows.map(line).join('')}`;
  return `\n${text.replaceAll(`](${page}#`, '](#')}\n`;
}

function commandsOf({ commands = [] }: SettingRow): string {
  const others = Object.keys(COMMANDS).filter((name) => name !== 'init' && !commands.some((own) => own === name));
  if (others.length === 0) return 'all';
  return others.length <= 2 ? `all but ${others.map(code).join(', ')}` : commands.map(code).join(', ');
}

const manifest = {
  inputs: Object.fromEntries(
    inputs.map((row) => [row.name, { description: `${plainText(inputHelp(row))}.`, default: row.default }]),
  ),
  outputs: Object.fromEntries(
    Object.entries(OUTPUTS).map(([name, help]) => [name, { description: `${plainText(help)}.` }]),
  ),
};

const PARTS: Record<string, Record<string, string>> = {
  'action.yml': {
    'inputs and outputs': stringify(manifest, { lineWidth: 0, singleQuote: true }).replace(/^outputs:/m, '\n$&'),
  },
  'docs/action.md': {
    inputs: table(
      'action.md',
      ['Input', 'Default', 'Meaning'],
      inputs.map((row) => [code(row.name), code(row.default), inputHelp(row)]),
    ),
    outputs: table(
      'action.md',
      ['Output', 'Value'],
      Object.entries(OUTPUTS).map(([name, help]) => [code(name), help]),
    ),
  },
  'docs/commands.md': {
    commands: table(
      'commands.md',
      ['Command', 'Does'],
      Object.entries(COMMANDS).map(([name, { operands, help }]) => [code(`${name} ${operands}`.trimEnd()), help]),
    ),
    flags: table(
      'commands.md',
      ['Flag', 'Commands', 'Default', 'Meaning'],
      flags.map((row) => flagCells(row).toSpliced(1, 0, commandsOf(row))),
    ),
  },
  'docs/init.md': {
    flags: table('init.md', ['Flag', 'Default', 'Meaning'], Object.values<SettingRow>(INIT_FLAGS).map(flagCells)),
  },
};

export const GENERATED_FILES = [...Object.keys(PARTS), VALIDATOR_FILE];

/** What a file should hold. `file` starts from the project's root, which is the current folder. */
export async function generated(file: string): Promise<string> {
  if (file === VALIDATOR_FILE) return validatorCode();
  let text = readFileSync(file, 'utf8');
  for (const [name, part] of Object.entries(PARTS[file])) {
    const place = new RegExp(`(generated: ${name}\\b.*\\n)[^]*?(^.*end of generated)`, 'm');
    if (!place.test(text)) throw new Error(`${file} lacks the comments "generated: ${name}" and "end of generated".`);
    text = text.replace(place, (_, before: string, after: string) => before + part + after);
  }
  return file.endsWith('.yml') ? format(text, { ...(await resolveConfig(file)), filepath: file }) : text;
}
