// A reporter's `preprocess` removes single tests. `--test-list-invert` cannot: each of its lines also takes whatever
// nests under that title, and misses titles with outer spaces or line breaks.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeWhole } from '../../files/write-whole.js';
import { flagValue, variable } from '../command-words.js';
import { runAnyway } from '../limits.js';
import { writeNodeSelection } from '../node-selection.js';
import type { Invocation, Runner } from '../runner.js';

const REPORTER = String.raw`'use strict';
const path = require('node:path');
const selection = require('./selection.cjs');

const ELEMENTS = { unexpected: 'failure', flaky: 'flakyFailure', skipped: 'skipped' };

// Cases get the name and file that Playwright's own JUnit reporter gives them, under the user's settings.
const junitOptions = (config) => config.reporter.find(([name]) => name === 'junit')?.[1] ?? {};

function isOn(config, option, name) {
  const variable = process.env['PLAYWRIGHT_JUNIT_' + name];
  return variable ? variable !== '0' && variable !== 'false' : junitOptions(config)[option];
}

function nameOf(test, config) {
  const [, project, , ...titles] = test.titlePath();
  const prefixed = project && isOn(config, 'includeProjectInTestName', 'INCLUDE_PROJECT_IN_TEST_NAME');
  return (prefixed ? '[' + project + '] ' : '') + titles.join(' \u203a ');
}

function fileOf(test, config) {
  if (!isOn(config, 'addFileAttribute', 'ADD_FILE_ATTRIBUTE')) return undefined;
  const configured = path.resolve(config.configFile ?? 'none', '..', junitOptions(config).fileRoot ?? '');
  return selection.relative(process.env.PLAYWRIGHT_JUNIT_FILE_ROOT || configured, test.location.file);
}

// In a serial group each test builds on those before it, so they stay if it runs.
function keepSerialStarts(tests, skipped, testRun) {
  const needed = new Set();
  for (const test of [...tests].reverse()) {
    let group;
    for (let suite = test.parent; suite; suite = suite.parent) {
      if ((testRun.mode ? testRun.mode(suite) : suite._parallelMode) === 'serial') group = suite;
    }
    if (needed.has(group)) skipped.delete(test);
    else if (group && !skipped.has(test)) needed.add(group);
  }
}

module.exports = class {
  printsToStdio() {
    return false;
  }

  preprocess({ config, suite, testRun }) {
    let needed = 0;
    for (const file of suite.suites.flatMap((project) => project.suites)) {
      const all = file.allTests();
      const tests = all.map((test) => ({ test, titles: test.titlePath(), names: [[file.title, nameOf(test, config)]] }));
      const skipped = new Set(selection.skippable(file.title, tests).map(({ test }) => test));
      needed += skipped.size;
      keepSerialStarts(all, skipped, testRun);
      for (const test of skipped) {
        try {
          testRun.exclude(test);
          needed -= 1;
        } catch {
          // Playwright refuses for the set-up and teardown projects that others depend on.
        }
      }
    }
    if (needed > 0) console.log('testplan: ' + needed + ' skippable case(s) run as set-up for other tests.');
  }

  onBegin(config, suite) {
    Object.assign(this, { config, suite });
  }

  onEnd() {
    if (!selection.settings.report) return;
    const files = (this.suite?.suites ?? []).flatMap((project) => project.suites);
    const caseOf = (file, test) => ({
      classname: file.title,
      name: nameOf(test, this.config),
      file: fileOf(test, this.config),
      time: test.results.reduce((sum, result) => sum + result.duration, 0) / 1000,
      element: ELEMENTS[test.outcome()],
      message: test.results.find((result) => result.error)?.error.message,
    });
    selection.writeReport(files.map((file) => ({ name: file.title, cases: file.allTests().map((test) => caseOf(file, test)) })));
  }
};
`;

/** Whether the installed Playwright has a file that mentions `feature`. One that is not installed yet is taken as new. */
function has(cwd: string, file: string, feature: string): boolean {
  for (let folder = cwd; ; folder = dirname(folder)) {
    const test = join(folder, 'node_modules/@playwright/test');
    // pnpm keeps a package's dependencies beside its real folder.
    const home = existsSync(test)
      ? join(realpathSync(test), '../../playwright')
      : join(folder, 'node_modules/playwright');
    if (existsSync(join(home, file))) return readFileSync(join(home, file), 'utf8').includes(feature);
    if (folder === dirname(folder)) return true;
  }
}

export const runner: Runner = {
  async prepare(selection, context): Promise<Invocation> {
    const { cwd, folder, command } = context;
    const able =
      has(cwd, 'types/testReporter.d.ts', 'preprocess?(') &&
      (!!command || has(cwd, 'lib/program.js', '--add-reporter'));
    const notes = able
      ? []
      : runAnyway(
          selection.skip,
          'this Playwright cannot leave out single tests. That takes 1.62, and step by step --add-reporter.',
        );
    const skips = able && selection.skip.length > 0;
    if (!command && !skips) return { args: [], env: {}, reports: [], notes };

    const report = command && join(folder, 'report.xml');
    writeNodeSelection(folder, selection, ({ classname }) => classname, { report });
    const reporter = join(folder, 'reporter.cjs');
    writeWhole(reporter, REPORTER);
    const args = skips && selection.run.length === 0 ? ['--pass-with-no-tests'] : [];
    const reports = report ? [report] : [];
    // Every version reads the variable, but it would reach later steps too.
    if (command && !variable(context, 'PW_TEST_REPORTER')) {
      return { args, env: { PW_TEST_REPORTER: reporter }, reports, notes };
    }
    const theirs = flagValue(command?.words ?? [], '--add-reporter');
    return { args: [...args, `--add-reporter=${theirs ? `${theirs},` : ''}${reporter}`], env: {}, reports, notes };
  },
};
