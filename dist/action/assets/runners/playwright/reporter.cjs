// Runs in Playwright's main process. It removes the tests that the selection names, and writes down what became of each.
'use strict';
const path = require('node:path');
const library = require('../javascript/library.cjs');
const Progress = require('../javascript/progress.cjs');
const { declaredTests, titlesOf } = require('./cut-tests.cjs');
const { hasWorkerTeardown } = require('./worker-fixtures.cjs');

/** @import { FullConfig, Suite, TestCase, TestResult, TestRun, TestStep } from '@playwright/test/reporter' */
/** @import { Sighting } from '../javascript/start.js' */

const LEFT_OUT = 'left out by the test planner';
const SET_UP = 'other projects depend on their project, and Playwright runs such a project in full.';
const SERIAL = 'a later test of their serial group runs, and builds on them.';
const SHARDED = "leaving them out would move other tests between Playwright's own shards. Use the planner's shards.";

/**
 * @param {FullConfig} config
 * @param {string} reporter
 * @returns {Record<string, any>[]}
 */
const optionsOf = (config, reporter) =>
  config.reporter.filter(([name]) => name === reporter).map(([, options]) => options ?? {});

/** @param {FullConfig} config */
const folderOf = (config) => path.resolve(config.configFile ?? 'none', '..');

/**
 * Cases get the name and file that Playwright's own JUnit reporter gives them, under the user's settings.
 * @param {FullConfig} config
 * @param {Suite} file
 * @param {TestCase} test
 * @param {string} project
 * @returns {Pick<Sighting, 'file' | 'names' | 'fileAttribute' | 'project'>}
 */
function identify(config, file, test, project) {
  const [options = {}] = optionsOf(config, 'junit');
  /** @type {(option: string, variable: string) => boolean} */
  const isOn = (option, variable) => {
    const value = process.env[`PLAYWRIGHT_JUNIT_${variable}`];
    return value ? value !== '0' && value !== 'false' : options[option];
  };
  const prefix = project && isOn('includeProjectInTestName', 'INCLUDE_PROJECT_IN_TEST_NAME') ? `[${project}] ` : '';
  const fileRoot = process.env.PLAYWRIGHT_JUNIT_FILE_ROOT || path.resolve(folderOf(config), options.fileRoot ?? '');
  const hasFile = isOn('addFileAttribute', 'ADD_FILE_ATTRIBUTE');
  const classname = file.title.split(path.sep).join('/');
  return {
    file: classname,
    names: [[classname, prefix + titlesOf(test).join(' \u203a ')]],
    fileAttribute: hasFile ? library.relative(fileRoot, test.location.file) : undefined,
    project,
  };
}

/**
 * @param {{ steps: TestStep[] }} parent
 * @returns {boolean}
 */
const hasSkippedStep = ({ steps }) =>
  steps.some((step) => step.annotations?.some(({ type }) => type === 'skip') || hasSkippedStep(step));

/**
 * @param {TestCase} test
 * @returns {Pick<Sighting, 'outcome' | 'caveat' | 'blocked' | 'message'>}
 */
function resultOf(test) {
  const isMarked = test.expectedStatus === 'failed';
  const outcome = test.outcome();
  if (outcome === 'skipped') return { outcome };
  if (outcome === 'unexpected') {
    // A test that should fail and did not has said nothing against the product.
    return { outcome: 'fail', blocked: isMarked, message: test.results.find(({ error }) => error)?.error?.message };
  }
  if (outcome === 'flaky') return { outcome: 'pass', caveat: 'retried' };
  if (isMarked) return { outcome: 'pass', caveat: 'expectedFailure' };
  return { outcome: 'pass', caveat: test.results.some(hasSkippedStep) ? 'skippedSubtests' : undefined };
}

/**
 * The skipped tests that come before one that runs in their serial group.
 * @param {TestCase[]} tests
 * @param {Set<TestCase>} skipped
 */
function serialStarts(tests, skipped) {
  const needed = new Set();
  return [...tests].reverse().filter((test) => {
    let group;
    for (let suite = /** @type {Suite | undefined} */ (test.parent); suite; suite = suite.parent) {
      if (Object(suite)._parallelMode === 'serial') group = suite;
    }
    if (group && !skipped.has(test)) needed.add(group);
    return skipped.has(test) && needed.has(group);
  });
}

/**
 * Where the reporters and tests leave files that the next start deletes or overwrites.
 * @param {FullConfig} config
 */
function artefactsOf(config) {
  const { env } = process;
  /** @type {(name: string, usual?: string) => string[]} */
  const placesOf = (name, usual) =>
    optionsOf(config, name).flatMap((options) => {
      const variable = `PLAYWRIGHT_${name.toUpperCase()}_OUTPUT`;
      const inConfig = (/** @type {string | undefined} */ given) => given && path.resolve(folderOf(config), given);
      const file = env[`${variable}_FILE`] || inConfig(options.outputFile);
      if (file) return path.resolve(file);
      const folder = env[`${variable}_DIR`] || inConfig(options.outputDir ?? options.outputFolder);
      if (usual) return folder ? path.resolve(folder) : [...new Set([path.resolve(usual), inConfig(usual) ?? ''])];
      const base = env[`${variable}_NAME`];
      return base ? path.resolve(folder || folderOf(config), base) : [];
    });
  return {
    reports: placesOf('junit'),
    attachments: [
      ...config.projects.map(({ outputDir }) => outputDir),
      ...placesOf('html', env.PLAYWRIGHT_HTML_REPORT || 'playwright-report'),
      ...placesOf('blob', 'blob-report'),
      ...placesOf('json'),
    ],
  };
}

/** @param {FullConfig} config */
const setUpProjects = ({ projects }) =>
  new Set(projects.flatMap(({ dependencies, teardown }) => [...dependencies, teardown]));

/** @param {Suite | undefined} root */
const filesOf = (root) =>
  (root?.suites ?? []).flatMap((project) => project.suites.map((file) => ({ file, project: project.title })));

const runsNoTests = () => process.argv.includes('--list') || process.argv.includes('merge-reports');

module.exports = class {
  /** The files after the user's filter and before ours. @type {{ file: Suite, project: string, tests: TestCase[] }[]} */
  chosen = [];
  /** @type {Set<TestCase>} */
  leftOut = new Set();
  /** @type {Map<TestCase, string>} */
  unskippable = new Map();
  /** @type {{ config: FullConfig, suite: Suite } | undefined} */
  run;
  /** @type {Progress | undefined} */
  progress;
  /**
   * For each test: its file and project, and the tests of that file in all projects, with those that have not ended.
   * @type {Map<TestCase, { file: Suite, project: string, all: TestCase[], open: Set<TestCase> }>}
   */
  homes = new Map();
  hasPreprocessed = false;
  hasErrors = false;

  constructor() {
    // A test or a web server may start another Playwright, whose tests are not the build's.
    if (process.env.PW_TEST_REPORTER?.endsWith(path.join('testplan', 'playwright', 'reporter.cjs'))) {
      delete process.env.PW_TEST_REPORTER;
    }
  }

  printsToStdio() {
    return false;
  }

  /** @param {{ config: FullConfig, suite: Suite, testRun: TestRun }} run */
  preprocess({ config, suite, testRun }) {
    if (parseInt(config.version) !== 1) return;
    this.hasPreprocessed = true;
    const place = library.placeOf(config.rootDir);
    this.chosen = filesOf(suite).map((entry) => ({ ...entry, tests: entry.file.allTests() }));
    const doomed = this.chosen.flatMap(({ file, project, tests }) => {
      const lists = library.listsOf(library.knownAs(place, file.title.split(path.sep).join('/')));
      /** @type {{ test: TestCase, names: [null, string][] }[]} */
      const named = tests.map((test) => ({ test, names: [[null, identify(config, file, test, project).names[0][1]]] }));
      const skipped = new Set(library.skippable(lists, named).map(({ test }) => test));
      for (const test of serialStarts(tests, skipped)) this.unskippable.set(test, SERIAL);
      return [...skipped].filter((test) => !this.unskippable.has(test));
    });
    // Playwright forms its shards after this, from the tests that are left. So under --shard, `onBegin` skips them.
    if (config.shard) return void (this.leftOut = new Set(doomed));
    // A project keeps one test, as skipped. Playwright drops the set-up and teardown projects of an empty project, and
    // fails if all projects are empty.
    const isDoomed = new Set(doomed);
    const projects = suite.suites.map((project) => project.allTests());
    const kept = new Set(projects.filter((tests) => tests.every((test) => isDoomed.has(test))).map(([first]) => first));
    for (const test of doomed) {
      try {
        if (kept.has(test)) testRun.skip(test, LEFT_OUT);
        else testRun.exclude(test);
        this.leftOut.add(test);
      } catch {
        this.unskippable.set(test, SET_UP);
      }
    }
  }

  /**
   * @param {FullConfig} config
   * @param {Suite} suite
   */
  onBegin(config, suite) {
    this.run = { config, suite };
    if (!runsNoTests()) this.progress = new Progress(library.placeOf(config.rootDir));
    if (this.hasErrors) this.progress?.spoil();
    const byTitle = new Map();
    for (const { file, project } of filesOf(suite)) {
      if (!byTitle.has(file.title)) byTitle.set(file.title, { all: [], open: new Set() });
      const { all, open } = byTitle.get(file.title);
      for (const test of file.allTests()) {
        all.push(test);
        open.add(test);
        this.homes.set(test, { file, project, all, open });
      }
    }
    if (!config.shard) return;
    const setUp = setUpProjects(config);
    for (const test of this.leftOut) {
      const isSetUp = setUp.has(test.titlePath()[1]);
      if (!isSetUp && '_applyPlanAnnotation' in test) {
        Object(test)._applyPlanAnnotation({ type: 'skip', description: LEFT_OUT });
      } else {
        this.leftOut.delete(test);
        this.unskippable.set(test, isSetUp ? SET_UP : SHARDED);
      }
    }
  }

  onError() {
    this.hasErrors = true;
    this.progress?.spoil();
  }

  /**
   * @param {FullConfig} config
   * @param {{ file: Suite, project: string }} home
   * @param {TestCase} test
   * @returns {Sighting}
   */
  sightingOf(config, { file, project }, test) {
    return {
      ...identify(config, file, test, project),
      ...resultOf(test),
      seconds: test.results.reduce((sum, { duration }) => sum + duration, 0) / 1000,
      leftOut: this.leftOut.has(test),
      unskippable: this.unskippable.get(test),
    };
  }

  /**
   * A file's `afterAll` hooks run as part of its last test.
   * @param {TestCase} test
   * @param {TestResult} result
   */
  async onTestEnd(test, { status, retry }) {
    const home = this.homes.get(test);
    if (!home || !this.run || !this.progress) return;
    const { config } = this.run;
    const { file, all, open } = home;
    // A serial group is tried again as a whole, so a test that had ended may be open again.
    if (status === 'interrupted' || (status !== test.expectedStatus && retry < test.retries))
      return void open.add(test);
    open.delete(test);
    this.progress.testsEnded([this.sightingOf(config, home, test)]);
    if (open.size > 0 || all.some(hasWorkerTeardown)) return;
    const sightings = all.map((one) => this.sightingOf(config, this.homes.get(one) ?? home, one));
    const cut = await this.cutTests(config, [{ file }], sightings);
    if (cut) this.progress.fileEnded(file.title, sightings.concat(cut), 1);
  }

  async onEnd() {
    if (!this.run || runsNoTests()) return;
    const { config, suite } = this.run;
    const running = filesOf(suite).map((entry) => ({ ...entry, tests: entry.file.allTests() }));
    const isRunning = new Set(running.flatMap(({ tests }) => tests));
    const removed = this.chosen.map((entry) => ({
      ...entry,
      tests: entry.tests.filter((test) => this.leftOut.has(test) && !isRunning.has(test)),
    }));
    const sightings = running
      .concat(removed)
      .flatMap((home) => home.tests.map((test) => this.sightingOf(config, home, test)));
    const cut = await this.cutTests(config, [...running, ...this.chosen], sightings);
    const tooOld = `the planner leaves out tests of Playwright 1 from 1.62 on, and this is Playwright ${config.version}.`;
    library.record(library.placeOf(config.rootDir), {
      sightings: sightings.concat(cut ?? []),
      collected: cut !== undefined && !this.hasErrors,
      unskippable: this.hasPreprocessed ? undefined : tooOld,
      notes: [],
      artefacts: artefactsOf(config),
    });
  }

  /**
   * Undefined if this Playwright does not let us see them.
   * @param {FullConfig} config
   * @param {{ file: Suite }[]} files
   * @param {Sighting[]} sightings
   */
  async cutTests(config, files, sightings) {
    /** @param {Pick<Sighting, 'names' | 'project'>} sighting */
    const keyOf = ({ names, project }) => JSON.stringify([project, names[0]]);
    const seen = new Set(sightings.map(keyOf));
    /** @type {Sighting[]} */
    const cut = [];
    try {
      for (const file of new Map(files.map(({ file }) => [file.title, file])).values()) {
        for (const { test, projects } of await declaredTests(config, file)) {
          for (const copy of projects.map((project) => identify(config, file, test, project))) {
            if (!seen.has(keyOf(copy))) cut.push({ ...copy, outcome: 'skipped', caveat: 'userFilter' });
          }
        }
      }
      return cut;
    } catch {
      return undefined;
    }
  }
};
