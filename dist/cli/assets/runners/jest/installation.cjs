// The Jest that has loaded us: its packages, its version, and the configuration as it would be without our arguments.
'use strict';
const { createRequire } = require('node:module');
const library = require('../javascript/library.cjs');

const core = Object.keys(require.cache).find((path) => /[\\/]@jest[\\/]core[\\/]build[\\/]/.test(path));

/** Loads a package that Jest itself depends on. */
const fromJest = createRequire(core ?? require.main?.filename ?? __filename);

/** @type {string} */
const version = fromJest('jest-config/package.json').version;
const refusal = library.unsupported('Jest', version, 29, 30);

/**
 * The values of a flag on Jest's command line, up to the next flag.
 * @param {string[]} spellings
 */
function valuesOf(...spellings) {
  const words = process.argv.slice(2).flatMap((word) => /^(--?[\w-]+)=(.*)$/s.exec(word)?.slice(1) ?? [word]);
  const at = words.findLastIndex((word) => spellings.includes(word));
  if (at < 0) return undefined;
  const end = words.findIndex((word, place) => place > at && word.startsWith('-'));
  return words.slice(at + 1, end < 0 ? undefined : end);
}

/** @type {ReturnType<typeof import('jest-config').readConfigs> | undefined} */
let reading;

/**
 * @param {{ config?: string, rootDir?: string, preset?: string }} given
 * @param {string[]} projects
 */
function readConfiguration(given, projects = [process.cwd()]) {
  const argv = { _: [], $0: 'jest', ...Object.fromEntries(Object.entries(given).filter(([, value]) => value)) };
  /** @type {typeof import('jest-config')} */
  const { readConfigs } = fromJest('jest-config');
  return readConfigs(argv, projects);
}

function usersConfiguration() {
  const given = {
    config: valuesOf('--config', '-c')?.[0],
    rootDir: valuesOf('--rootDir', '--root-dir')?.[0],
    preset: valuesOf('--preset')?.[0],
  };
  return (reading ??= readConfiguration(given, valuesOf('--projects')));
}

/** The projects that Jest would have if the command did not point it to a part of them, as `--projects web` does. */
async function outerProjects() {
  if (!valuesOf('--projects', '--rootDir', '--root-dir')) return [];
  // Such a command works where the working directory has no configuration.
  const outer = await readConfiguration({ config: valuesOf('--config', '-c')?.[0] }).catch(() => undefined);
  return outer?.configs ?? [];
}

module.exports = { fromJest, outerProjects, refusal, usersConfiguration, valuesOf, version };
