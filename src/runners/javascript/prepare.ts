// Hands a plugin and a selection to Vitest, Jest or Playwright.
import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { nonce } from '../../command/monorepos.js';
import { readAsset } from '../../files/assets.js';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { prepareProgress } from '../progress.js';
import type { RunnerContext, Selection } from '../runner.js';
import type { Lists, PluginSettings } from './plugin-record.js';

/** A known case, with the test file that holds it. */
export interface Located extends CaseName {
  home: string;
}

/** The file `selection.json` in the round's folder, for `read`. */
export type SavedSelection = Record<'run' | 'skip', Located[]>;

export interface Plugin {
  /** Its reporter and its other files, below `src/runners/`. */
  reporter: string;
  files: readonly string[];
  /** The test file of a known case, or the empty text. */
  fileOf(known: CaseName): string;
  settings?: Partial<PluginSettings>;
}

const SHARED_FILES = ['library', 'names', 'progress', 'copies'].map((name) => `javascript/${name}.cjs`);

export const isScript = (text: string): boolean => /\.[cm]?[jt]sx?$/.test(text);

/** Coverage tools, watchers, linters and test collectors all keep out of a folder named `node_modules`. */
export const pluginPath = (folder: string, file: string): string => join(folder, 'node_modules', 'testplan', file);

/** Writes all that the plugin needs into the round's folder. Gives the reporter's path, which no other round has. */
export function preparePlugin(plugin: Plugin, selection: Selection, context: RunnerContext): string {
  const { cwd, folder, command } = context;
  prepareProgress(context);
  for (const file of [...SHARED_FILES, ...plugin.files]) {
    writeWhole(pluginPath(folder, file), readAsset(`runners/${file}`));
  }
  const reporter = pluginPath(folder, plugin.reporter.replace('.', `.${nonce()}.`));
  writeWhole(reporter, readAsset(`runners/${plugin.reporter}`));
  const locate = (known: CaseName): Located => ({ ...known, home: plugin.fileOf(known).replaceAll('\\', '/') });
  const saved: SavedSelection = { run: selection.run.map(locate), skip: selection.skip.map(locate) };
  writeWhole(join(folder, 'selection.json'), JSON.stringify(saved));

  const files = new Map<string, Lists>();
  for (const side of ['skip', 'run'] as const) {
    for (const { home, classname, name } of saved[side]) {
      if (!files.has(home)) files.set(home, { run: [], skip: [] });
      files.get(home)?.[side].push([classname, name]);
    }
  }
  const where = (holds: (lists: Lists) => boolean): string[] =>
    [...files].filter(([, lists]) => holds(lists)).map(([file]) => file);
  const settings: PluginSettings = {
    cwd: realpathSync(cwd),
    writesReport: command !== undefined,
    known: [...files.keys()],
    skipping: where(({ skip }) => skip.length > 0),
    wanted: where(({ run }) => run.length > 0),
    idle: selection.by === 'inclusion' ? where(({ run }) => run.length === 0) : [],
    ...plugin.settings,
  };
  writeWhole(join(folder, 'plugin.json'), JSON.stringify(settings));
  // Each test file gets a list of its own, as a worker reads only that.
  for (const file of settings.skipping) {
    const name = createHash('sha256').update(file).digest('hex');
    writeWhole(join(folder, 'cases', `${name}.json`), JSON.stringify(files.get(file)));
  }
  return reporter;
}
