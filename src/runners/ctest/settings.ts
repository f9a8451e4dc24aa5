// The user's own settings for CTest, from the command and from the preset that it names.
import { basename } from 'node:path';
import { flagValue, mayExpand } from '../command-words.js';
import type { StartContext } from '../shim/program.js';
import { recall } from '../round-files.js';

export const CTEST = /^ctest3?(\.exe)?$/;

/** The program that the command calls. */
export const ctestOf = ({ command }: StartContext): string =>
  command?.words.findLast((word) => CTEST.test(basename(word))) ?? 'ctest';

interface Preset {
  name?: string;
  inherits?: string | string[];
  configuration?: string;
  output?: { outputJUnitFile?: string; outputLogFile?: string };
}

/** The named preset and those that it inherits from, in the order in which they count. */
function presetsOf(name: string | undefined, cwd: string): Preset[] {
  if (name === undefined) return [];
  const all = ['CMakeUserPresets.json', 'CMakePresets.json'].flatMap(
    (file) => recall<{ testPresets?: Preset[] }>(cwd, file)?.testPresets ?? [],
  );
  const chain = new Set<Preset>();
  const visit = (wanted: string): void => {
    const preset = all.find((one) => one?.name === wanted);
    if (!preset || chain.has(preset)) return;
    chain.add(preset);
    for (const parent of [preset.inherits ?? []].flat()) visit(parent);
  };
  visit(name);
  return [...chain];
}

/** A value that only a shell or CMake can work out counts as not given. */
export function settingsOf({
  command,
  cwd,
  isExact,
}: StartContext): Partial<Record<'report' | 'log' | 'configuration', string>> {
  const words = command?.words ?? [];
  const name = flagValue(words, '--preset');
  const presets = presetsOf(name, cwd);
  const setting = (flags: string[], pick: (preset: Preset) => string | undefined): string | undefined => {
    const flag = flagValue(words, ...flags);
    if (flag !== undefined) return isExact || !mayExpand(flag) ? flag : undefined;
    const value = presets.map(pick).find((one) => typeof one === 'string');
    const expanded = value?.replaceAll('${sourceDir}', () => cwd).replaceAll('${presetName}', () => name ?? '');
    return expanded?.includes('$') ? undefined : expanded;
  };
  return {
    report: setting(['--output-junit'], ({ output }) => output?.outputJUnitFile),
    log: setting(['-O', '--output-log'], ({ output }) => output?.outputLogFile),
    configuration: setting(['-C', '--build-config'], ({ configuration }) => configuration),
  };
}
