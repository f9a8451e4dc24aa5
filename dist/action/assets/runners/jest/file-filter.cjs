// Jest's `--filter`. It spares an inclusion the files in which no test is wanted, and keeps a `filter` of the user's.
'use strict';
const library = require('../javascript/library.cjs');
const { refusal, usersConfiguration, valuesOf, version } = require('./installation.cjs');
const { spared } = require('./test-files.cjs');

/** @typedef {{ filtered: (string | { test: string })[] }} Filtered */
/** @type {((paths: string[]) => Filtered | Promise<Filtered>) & { setup?: () => unknown } | undefined} */
let theirs;
let hasKeptAny = false;

// Leaving files out would move the others between Jest's own shards.
const idle = new Set(refusal || valuesOf('--shard') ? [] : library.idleFiles(library.placeOf(process.cwd())));

/**
 * @param {string[]} given
 * @returns {Promise<Filtered>}
 */
async function filter(given) {
  const { filtered } = theirs ? await theirs(given) : { filtered: given };
  const paths = filtered.map((entry) => (typeof entry === 'string' ? entry : entry.test));
  let kept = paths.filter((path) => !idle.has(path));
  // Jest fails if no file is left, as may happen in one package of a workspace.
  if (kept.length === 0 && !hasKeptAny) kept = paths.slice(0, 1);
  for (const path of paths) if (idle.has(path)) spared.add(path);
  hasKeptAny ||= kept.length > 0;
  return { filtered: parseInt(version) >= 30 ? kept : kept.map((test) => ({ test })) };
}

filter.setup = async () => {
  const path = (await usersConfiguration()).globalConfig.filter;
  theirs = path ? require(path) : undefined;
  await theirs?.setup?.();
};

module.exports = filter;
