// The stand-in for a runner's adapter. It knows only what `suite.ts` has left in the round's folder, as a plugin would.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keepSelection } from '../../src/runners/round-files.js';

export const ROUND_VARIABLE = 'STAND_IN_ROUND';
export const REPORT_NAMES = ['start-1.xml', 'start-2.xml', 'start-3.xml'];
export const PLUGIN_FILE = 'plugin.json';

function pluginData({ folder }) {
  const path = join(folder, PLUGIN_FILE);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { starts: [], finished: [] };
}

export const runner = {
  async prepare(selection, { folder }) {
    keepSelection(folder, selection);
    const reports = REPORT_NAMES.map((name) => join(folder, name));
    return { args: [], env: { [ROUND_VARIABLE]: folder }, reports, notes: [] };
  },

  async read(reports, context) {
    const { starts, startsOnce } = pluginData(context);
    const read = starts.flatMap(({ remarks, ...start }, at) => {
      const report = reports.find(({ path }) => path.endsWith(REPORT_NAMES[at]));
      const cases = report?.cases.map((found) => ({ ...found, ...remarks[found.name] }));
      return report ? { ...start, reports: [{ ...report, cases }] } : [];
    });
    return { starts: read, startsOnce, notes: [], problems: [] };
  },

  async recover(context) {
    const { finished } = pluginData(context);
    return finished.length > 0 ? [{ path: PLUGIN_FILE, cases: finished, suiteErrors: [], properties: [] }] : [];
  },
};
