// Several projects may hold one test file, and a case stands for its copies in all of them. This file compares the copies
// that the configuration has with those that a start opened.
'use strict';

/** @import { PluginCase } from './plugin-record.js' */
/** @typedef {[project: string, file: string]} Copy The file is named from the start's root. */

/**
 * @param {Copy[]} held
 * @param {Copy[]} opened
 * @returns {Map<string, string[]>} For each file, the projects that hold it and did not open it.
 */
function unopenedCopies(held, opened) {
  const counted = new Set(opened.map((copy) => copy.join('\0')));
  /** @type {Map<string, string[]>} */
  const unopened = new Map();
  for (const [project, file] of held) {
    if (counted.has(`${project}\0${file}`)) continue;
    counted.add(`${project}\0${file}`);
    unopened.set(file, [...(unopened.get(file) ?? []), project]);
  }
  return unopened;
}

/**
 * The copies of passed tests that did not run. Under `--project=chromium`, those are the copies in `firefox`.
 * @param {PluginCase[]} cases
 * @param {(passed: PluginCase) => string[] | undefined} absentProjects
 * @returns {PluginCase[]}
 */
const filteredCopies = (cases, absentProjects) =>
  cases
    .filter(({ outcome }) => outcome === 'pass')
    .flatMap((passed) => {
      const { file, names, fileAttribute, suite } = passed;
      const copy = { file, names, fileAttribute, suite };
      return (absentProjects(passed) ?? []).map(
        (project) => /** @type {PluginCase} */ ({ ...copy, project, outcome: 'skipped', caveat: 'userFilter' }),
      );
    });

module.exports = { filteredCopies, unopenedCopies };
