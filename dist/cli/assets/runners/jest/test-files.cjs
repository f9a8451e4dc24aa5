// The test files that Jest's configuration holds, and those that our filter spares it.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { fromJest, outerProjects, usersConfiguration } = require('./installation.cjs');

/** @typedef {import('@jest/types').Config.ProjectConfig} ProjectConfig */

/** Absolute paths, which `file-filter.cjs` adds. @type {Set<string>} */
const spared = new Set();

/**
 * Jest's own index would read every file, and has only the projects and roots that the command has left it.
 * @param {string} folder
 * @param {ProjectConfig['haste']} haste
 * @returns {string[]}
 */
const filesBelow = (folder, haste) =>
  fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === '.git' || (entry.name === 'node_modules' && !haste.retainAllFiles)) return [];
    const file = path.join(folder, entry.name);
    const kind = entry.isSymbolicLink() && haste.enableSymlinks ? fs.statSync(file) : entry;
    if (kind.isFile()) return [file];
    return kind.isDirectory() && isReadable(file) ? filesBelow(file, haste) : [];
  });

/**
 * A container may have left a folder that only root can read. Jest passes it over too.
 * @param {string} folder
 */
function isReadable(folder) {
  try {
    fs.accessSync(folder, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {ProjectConfig} config
 * @param {Map<string, string[]>} searched The files below each root, which projects often share.
 */
function testFilesOf(config, searched) {
  const source = new (fromJest('@jest/core').SearchSource)({ config });
  const ignored = config.modulePathIgnorePatterns.map((pattern) => new RegExp(pattern));
  for (const root of config.roots) if (!searched.has(root)) searched.set(root, filesBelow(root, config.haste));
  return config.roots
    .flatMap((root) => searched.get(root) ?? [])
    .filter((file) => config.moduleFileExtensions.some((extension) => file.endsWith(`.${extension}`)))
    .filter((file) => source.isTestFilePath(file) && !ignored.some((pattern) => pattern.test(file)));
}

/**
 * Each project with its test files, as absolute paths. Undefined if Jest runs with a configuration that we cannot read.
 * @param {ProjectConfig[]} running With the command's flags, of which `--testMatch` may add files.
 * @returns {Promise<{ config: ProjectConfig, files: string[], isOuter: boolean }[] | undefined>}
 */
async function heldFiles(running) {
  try {
    const { configs } = await usersConfiguration();
    if (!running.every(({ id }) => configs.some((config) => config.id === id))) return undefined;
    const outer = await outerProjects();
    const searched = new Map();
    return [...configs, ...running, ...outer].map((config) => ({
      config,
      files: testFilesOf(config, searched),
      isOuter: outer.includes(config),
    }));
  } catch {
    return undefined;
  }
}

module.exports = { heldFiles, spared };
