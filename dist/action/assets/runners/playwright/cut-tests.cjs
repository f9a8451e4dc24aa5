// Playwright shows a reporter only the tests that the user's filter let through. This file finds the others in the same
// files: those that `--grep`, `.only`, `--project`, `--shard` or a line number left out.
'use strict';
const { createRequire } = require('node:module');
const path = require('node:path');

/** @import { FullConfig, FullProject, Suite, TestCase } from '@playwright/test/reporter' */

const loaded = Object.keys(require.cache).find((file) => /[\\/]playwright[\\/]lib[\\/]util\.js$/.test(file));
const fromPlaywright = createRequire(loaded ?? __filename);

/**
 * The titles of a test within its file.
 * @param {TestCase} test
 */
function titlesOf(test) {
  const titles = [test.title];
  /** @type {Suite | undefined} */
  let suite = test.parent;
  for (; suite?.type === 'describe'; suite = suite.parent) if (suite.title) titles.unshift(suite.title);
  return titles;
}

/**
 * Each test of a loaded file, with the projects that would run it if the command had no filter.
 * @param {FullConfig} config
 * @param {Suite} file
 * @returns {Promise<{ test: TestCase, projects: string[] }[]>}
 */
async function declaredTests(config, file) {
  const { createFileMatcher, createTitleMatcher } = fromPlaywright('./util.js');
  const absolute = path.resolve(config.rootDir, file.title);
  // The loader has kept the file's suite as it was before any filter, so it does not run the file again.
  /** @type {Suite} */
  const whole = await fromPlaywright('./common').testLoader.loadTestFile(Object(file)._requireFile, undefined);
  const holders = config.projects.filter(
    ({ testDir, testMatch, testIgnore }) =>
      !path.relative(testDir, absolute).startsWith('..') &&
      createFileMatcher(testMatch)(absolute) &&
      !createFileMatcher(testIgnore)(absolute),
  );
  return whole.allTests().map((test) => {
    /** @param {FullProject} project */
    const takes = ({ name, grep, grepInvert }) => {
      const title = ['', name, file.title, ...titlesOf(test), ...test.tags].join(' ');
      return createTitleMatcher(grep)(title) && !(grepInvert && createTitleMatcher(grepInvert)(title));
    };
    const takers = holders.filter(takes);
    // A test that no project takes is cut by the `grep` of the configuration.
    return { test, projects: (takers.length > 0 ? takers : holders).map(({ name }) => name) };
  });
}

module.exports = { declaredTests, titlesOf };
