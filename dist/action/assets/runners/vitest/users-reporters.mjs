// `--reporter` turns off the reporters of the user's configuration. This file finds them and turns them on again.
import { join } from 'node:path';

/** @typedef {[name: string, options?: object] | import('vitest/node').Reporter} Entry */
/**
 * Vitest, with what its versions have besides the documented interface.
 * @typedef {import('vitest/node').Vitest & Record<string, any>} Vitest
 */

/**
 * @param {Vitest} vitest
 * @param {string} id
 * @returns {Promise<any>}
 */
const load = (vitest, id) => (vitest.import ? vitest.import(id) : vitest.runner.executeId(id));

/**
 * The reporters that the configuration asks for, or Vitest's usual ones.
 * @param {Vitest} vitest
 * @param {string} dist The URL of Vitest's code.
 * @returns {Promise<Entry[]>}
 */
export async function configuredReporters(vitest, dist) {
  let { test } = Object((vitest.vite ?? vitest.server).config);
  if (test === vitest.config) {
    // From Vitest 5 on, nothing keeps the list that our argument replaced. So the configuration is read once more.
    const { resolveConfig } = await import(`${dist}/node.js`);
    const options = { ...test.cliOptions, reporter: undefined, project: undefined };
    /** @param {{ test?: { projects?: unknown } }} config */
    const config = (config) => void delete config.test?.projects;
    ({ test } = await resolveConfig(options, { plugins: [{ name: 'testplan', config }] }));
  }
  const given = [test?.reporters ?? []].flat();
  if (given.length > 0) return given.map((entry) => (typeof entry === 'string' ? [entry] : entry));
  return process.env.GITHUB_ACTIONS === 'true' ? [['default'], ['github-actions']] : [['default']];
}

/**
 * @param {Vitest} vitest
 * @param {string} dist
 * @param {Entry[]} entries
 */
export async function startReporters(vitest, dist, entries) {
  const builtIn = (await import(`${dist}/node.js`)).ReportersMap ?? (await import(`${dist}/reporters.js`)).ReportersMap;
  /** @param {Entry} entry */
  async function create(entry) {
    if (!Array.isArray(entry)) return entry;
    const [name, options = {}] = entry;
    const id = name === 'html' ? '@vitest/ui/reporter' : /^\.\.?\//.test(name) ? join(vitest.config.root, name) : name;
    return new (builtIn[name] ?? (await load(vitest, id)).default)(options);
  }
  for (const entry of entries) {
    const reporter = await create(entry);
    vitest.reporters.push(reporter);
    await reporter.onInit?.(vitest);
  }
}
