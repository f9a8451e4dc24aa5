// Playwright shows a reporter only the tests that the user's filter let through. This file finds the others: those
// that `--grep`, `.only`, `--project`, `--shard` or a line number left out, and the files that were not even loaded.
'use strict';
const { createRequire } = require('node:module');
const path = require('node:path');

/** @import { FullConfig, FullProject, Suite, TestCase } from '@playwright/test/reporter' */

const loaded = Object.keys(require.cache).find((file) => /[\\/]playwright[\\/]lib[\\/]util\.js$/.test(file));
const fromPlaywright = createRequire(loaded ?? __filename);

/**
 * The titles of a test or a `describe` within its file.
 * @param {TestCase | Suite} test
 */
function titlesOf(test) {
  const titles = [test.title];
  /** @type {Suite | undefined} */
  let suite = test.parent;
  for (; suite?.type === 'describe'; suite = suite.parent) if (suite.title) titles.unshift(suite.title);
  return titles;
}

/**
 * The test files of all projects, as absolute paths.
 * @param {FullConfig} config
 * @returns {Promise<Set<string>>}
 */
async function heldFiles(config) {
  const { collectFilesForProject } = fromPlaywright('./runner').projectUtils;
  const key = Object.getOwnPropertySymbols(config).find(({ description }) => description === 'configInternalSymbol');
  const searched = new Map();
  const files = new Set();
  for (const project of Object(config)[key ?? ''].projects)
    for (const file of await collectFilesForProject(project, searched)) files.add(file);
  return files;
}

/**
 * A file's suite as it was before any filter, which the loader has kept. Undefined if Playwright did not load the file:
 * without a configuration, the loader then throws before it runs any of it.
 * @param {string} absolute
 * @returns {Promise<Suite | undefined>}
 */
const loadedSuite = (absolute) =>
  fromPlaywright('./common')
    .testLoader.loadTestFile(absolute, undefined)
    .catch(() => undefined);

/**
 * The titles of each `describe` that declares no test, such as `test.describe.skip('rain', () => {})`.
 * @param {Suite} suite
 * @returns {string[][]}
 */
const emptyGroupsOf = ({ suites }) =>
  suites.flatMap((group) => (group.allTests().length > 0 ? emptyGroupsOf(group) : [titlesOf(group).filter(Boolean)]));

/**
 * Each test of a loaded file, with the projects that would run it if the command had no filter.
 * @param {FullConfig} config
 * @param {Suite} file As `loadedSuite` gives it.
 * @returns {{ test: TestCase, projects: string[] }[]}
 */
function declaredTests(config, file) {
  const { createFileMatcher, createTitleMatcher } = fromPlaywright('./util.js');
  const absolute = Object(file)._requireFile;
  const holders = config.projects.filter(
    ({ testDir, testMatch, testIgnore }) =>
      !path.relative(testDir, absolute).startsWith('..') &&
      createFileMatcher(testMatch)(absolute) &&
      !createFileMatcher(testIgnore)(absolute),
  );
  return file.allTests().map((test) => {
    /** @param {FullProject} project */
    const takes = ({ name, grep, grepInvert }) => {
      const title = ['', name, file.title, ...titlesOf(test), ...test.tags].join(' ');
      return createTitleMatcher(grep)(title) && !(grepInvert && createTitleMatcher(grepInvert)(title));
    };
    const takers = holders.filter(takes);
    // A test that no project takes is left out by the `grep` of the configuration.
    return { test, projects: (takers.length > 0 ? takers : holders).map(({ name }) => name) };
  });
}

module.exports = { declaredTests, emptyGroupsOf, heldFiles, loadedSuite, titlesOf };
