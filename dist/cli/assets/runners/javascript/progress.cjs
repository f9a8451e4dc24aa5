// Writes down finished cases at once, in case the runner is killed before it ends. ../progress.ts has the format.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const library = require('./library.cjs');
const { keyOf } = require('./names.cjs');

/** @import { RunnerRoot, Progressed, PluginCase } from './plugin-record.js' */

/** @param {PluginCase} found */
const nameOf = ({ names, fileAttribute }) => `${keyOf(names[0])}${fileAttribute ?? ''}`;

module.exports = class Progress {
  /** The failures that are on disk. @type {Set<string>} */
  #failed = new Set();
  /** By test file: the cases of each project that has finished it. @type {Map<string, PluginCase[][]>} */
  #copies = new Map();
  #path =
    library.settings().writesReport && path.join(library.folder, 'progress', `${Date.now()}-${process.pid}.jsonl`);
  #place;

  /** @param {RunnerRoot} place */
  constructor({ prefix, qualified }) {
    this.#place = { prefix, qualified };
    this.#append({ args: process.argv.slice(2) });
  }

  /** @param {Omit<Progressed, 'prefix' | 'qualified'>} line */
  #append(line) {
    if (!this.#path) return;
    try {
      const descriptor = fs.openSync(this.#path, 'a');
      try {
        fs.appendFileSync(descriptor, `${JSON.stringify({ ...line, ...this.#place })}\n`);
        fs.fdatasyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    } catch (error) {
      console.error(`testplan cannot write to ${this.#path}, so a kill would lose results: ${error}`);
      // The file could no longer take its passes back.
      fs.rm(this.#path, { force: true }, () => {});
      this.#path = false;
    }
  }

  /** @param {PluginCase[]} cases Of one test file. */
  #write(cases) {
    if (cases.length > 0) this.#append({ xml: library.reportOf(cases), file: cases[0].file });
  }

  /** @param {PluginCase[]} cases Tests of one file that get no further try. Their passes still wait for the file. */
  testsEnded(cases) {
    /** @param {PluginCase} found */
    const copyOf = (found) => JSON.stringify([found.project, found.file, nameOf(found), found.blocked]);
    const failures = cases.filter((found) => found.outcome === 'fail' && !this.#failed.has(copyOf(found)));
    for (const failure of failures) this.#failed.add(copyOf(failure));
    this.#write(failures);
  }

  /**
   * A file has ended, hooks included. Its passes are written once that has happened `times` times.
   * @param {string} file
   * @param {PluginCase[]} cases
   * @param {number} times How many projects hold the file, also those that the user's filter leaves out.
   */
  fileEnded(file, cases, times) {
    this.testsEnded(cases);
    const copies = [...(this.#copies.get(file) ?? []), cases];
    this.#copies.set(file, copies);
    const all = copies.flat();
    // A resumed run tries these again. If a hook was the cause, it must meet the same tests.
    if (copies.length !== times || all.some(({ blocked, caveat }) => blocked || caveat === 'retried')) return;
    const doubted = new Set(all.filter(({ outcome, caveat }) => outcome !== 'pass' || caveat).map(nameOf));
    this.#write(all.filter((found) => !doubted.has(nameOf(found))));
  }

  /** Something has failed outside the tests. */
  spoil() {
    this.#append({ isSpoilt: true });
  }
};
