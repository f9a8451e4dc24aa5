// Runs in Playwright's main process. It removes the tests that the selection names, and writes down what became of each.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { filteredCopies } = require('../javascript/copies.cjs');
const library = require('../javascript/library.cjs');
const Progress = require('../javascript/progress.cjs');
const { declaredTests, emptyGroupsOf, heldFiles, loadedSuite, titlesOf } = require('./declared-tests.cjs');
const { hasWorkerTeardown } = require('./worker-fixtures.cjs');

/** @import { FullConfig, Suite, TestCase, TestResult, TestRun, TestStep } from '@playwright/test/reporter' */
/** @import { PluginCase, PluginListing, UnlistedPart } from '../javascript/plugin-record.js' */

const LEFT_OUT = 'left out by the test planner';
const HAS_ERRORS = 'Playwright had an error outside the tests, so it may not have loaded them all. Mend that error.';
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
 * Whether an option of Playwright's own JUnit reporter is on.
 * @param {FullConfig} config
 * @param {string} option
 * @param {string} variable
 */
function isOn(config, option, variable) {
  const value = process.env[`PLAYWRIGHT_JUNIT_${variable}`];
  return value ? value !== '0' && value !== 'false' : Boolean(optionsOf(config, 'junit')[0]?.[option]);
}

/** @param {FullConfig} config */
const namesProjects = (config) => isOn(config, 'includeProjectInTestName', 'INCLUDE_PROJECT_IN_TEST_NAME');

/**
 * Cases get the name and file that Playwright's own JUnit reporter gives them, under the user's settings.
 * @param {FullConfig} config
 * @param {Suite} file
 * @param {TestCase} test
 * @param {string} project
 * @returns {Pick<PluginCase, 'file' | 'names' | 'fileAttribute' | 'project'>}
 */
function identify(config, file, test, project) {
  const [options = {}] = optionsOf(config, 'junit');
  const prefix = project && namesProjects(config) ? `[${project}] ` : '';
  const fileRoot = process.env.PLAYWRIGHT_JUNIT_FILE_ROOT || path.resolve(folderOf(config), options.fileRoot ?? '');
  const hasFile = isOn(config, 'addFileAttribute', 'ADD_FILE_ATTRIBUTE');
  const classname = file.title.split(path.sep).join('/');
  return {
    file: classname,
    names: [[classname, prefix + titlesOf(test).join(' \u203a ')]],
    fileAttribute: hasFile ? library.relative(fileRoot, test.location.file) : undefined,
    project,
  };
}

/**
 * What the test files may hold besides the tests that Playwright has loaded from them.
 * @param {FullConfig} config
 * @param {string} absolute
 * @param {Suite | undefined} suite
 * @returns {UnlistedPart[]}
 */
function gapsIn(config, absolute, suite) {
  const file = suite?.title.split(path.sep).join('/') ?? library.relative(config.rootDir, absolute);
  if (!suite) {
    // The cases of a compiled file, such as `dist/cart.spec.js`, are named after its source.
    const isCompiled = fs.readFileSync(absolute, 'utf8').includes('# sourceMappingURL=');
    return [{ file, cause: 'notOpened', names: [isCompiled ? null : [file]] }];
  }
  if (suite.allTests().length === 0) return [{ file, cause: 'emptyFile', names: [[file]] }];
  return emptyGroupsOf(suite).map((groups) => {
    const name = (namesProjects(config) ? '*' : '') + [...groups, '*'].join(' \u203a ');
    return { file, cause: 'emptyGroup', names: [[file, name]] };
  });
}

/**
 * The tests of these files that the user's filter left out.
 * @param {FullConfig} config
 * @param {Suite[]} files As `loadedSuite` gives them.
 * @param {PluginCase[]} cases
 * @returns {PluginCase[]}
 */
function filteredByUser(config, files, cases) {
  /** @param {Pick<PluginCase, 'names' | 'project'>} found */
  const keyOf = ({ names, project }) => JSON.stringify([project, names[0]]);
  const reported = new Set(cases.map(keyOf));
  return files
    .flatMap((file) =>
      declaredTests(config, file).flatMap(({ test, projects }) =>
        projects.map((project) => identify(config, file, test, project)),
      ),
    )
    .filter((copy) => !reported.has(keyOf(copy)))
    .map((copy) => ({ ...copy, outcome: 'skipped', caveat: 'userFilter' }));
}

/**
 * @param {{ steps: TestStep[] }} parent
 * @returns {boolean}
 */
const hasSkippedStep = ({ steps }) =>
  steps.some((step) => step.annotations?.some(({ type }) => type === 'skip') || hasSkippedStep(step));

/**
 * Whether a `beforeAll`, a `beforeEach` or a fixture kept the test's body from running. A failed `expect.soft` in a hook
 * does not, but leaves the same trace.
 * @param {TestResult} result
 */
const hasFailedBeforeBody = ({ status, steps }) =>
  status === 'skipped' ||
  steps.some(({ category, title, error }) => category === 'hook' && title === 'Before Hooks' && error);

/**
 * @param {TestCase} test
 * @returns {Pick<PluginCase, 'outcome' | 'caveat' | 'blocked' | 'message'>}
 */
function resultOf(test) {
  const isMarked = test.expectedStatus === 'failed';
  const outcome = test.outcome();
  if (outcome === 'skipped') return { outcome };
  if (outcome === 'unexpected') {
    // A test that should fail and did not has said nothing against the product.
    const blocked = isMarked || test.results.every(hasFailedBeforeBody);
    return { outcome: 'fail', blocked, message: test.results.find(({ error }) => error)?.error?.message };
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
  const lastRun = /\0--last-failed-file[=\0]([^\0]+)/.exec(process.argv.join('\0'))?.[1];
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
      ...[lastRun ?? env.PLAYWRIGHT_LAST_RUN_OUTPUT_FILE].flatMap((file) => (file ? path.resolve(file) : [])),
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
  filteredByUs = new Set();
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
    if (process.env.PW_TEST_REPORTER?.endsWith(path.basename(__filename))) {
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
    if (config.shard) return void (this.filteredByUs = new Set(doomed));
    // A project keeps one test, as skipped. Playwright drops the set-up and teardown projects of an empty project, and
    // fails if all projects are empty.
    const isDoomed = new Set(doomed);
    const projects = suite.suites.map((project) => project.allTests());
    const kept = new Set(projects.filter((tests) => tests.every((test) => isDoomed.has(test))).map(([first]) => first));
    for (const test of doomed) {
      try {
        if (kept.has(test)) testRun.skip(test, LEFT_OUT);
        else testRun.exclude(test);
        this.filteredByUs.add(test);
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
    for (const test of this.filteredByUs) {
      const isSetUp = setUp.has(test.titlePath()[1]);
      if (!this.homes.has(test)) {
        // It belongs to another shard, so it would not have run here.
        this.filteredByUs.delete(test);
      } else if (!isSetUp && '_applyPlanAnnotation' in test) {
        Object(test)._applyPlanAnnotation({ type: 'skip', description: LEFT_OUT });
      } else {
        this.filteredByUs.delete(test);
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
   * @returns {PluginCase}
   */
  caseOf(config, { file, project }, test) {
    return {
      ...identify(config, file, test, project),
      ...resultOf(test),
      seconds: test.results.reduce((sum, { duration }) => sum + duration, 0) / 1000,
      filteredByUs: this.filteredByUs.has(test),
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
    this.progress.testsEnded([this.caseOf(config, home, test)]);
    if (open.size > 0 || all.some(hasWorkerTeardown)) return;
    const cases = all.map((one) => this.caseOf(config, this.homes.get(one) ?? home, one));
    const filtered = await this.compare(config, cases, file);
    if ('unlisted' in filtered.listing) this.progress.fileEnded(file.title, cases.concat(filtered.copies), 1);
  }

  async onEnd() {
    if (!this.run || runsNoTests()) return;
    const { config, suite } = this.run;
    const running = filesOf(suite).map((entry) => ({ ...entry, tests: entry.file.allTests() }));
    const isRunning = new Set(running.flatMap(({ tests }) => tests));
    const removed = this.chosen.map((entry) => ({
      ...entry,
      tests: entry.tests.filter((test) => this.filteredByUs.has(test) && !isRunning.has(test)),
    }));
    const cases = running.concat(removed).flatMap((home) => home.tests.map((test) => this.caseOf(config, home, test)));
    const { listing, copies } = await this.compare(config, cases);
    const tooOld = `the planner leaves out tests of Playwright 1 from 1.62 on, and this is Playwright ${config.version}.`;
    library.record(library.placeOf(config.rootDir), {
      cases: cases.concat(copies),
      listing: this.hasErrors ? { unknown: HAS_ERRORS } : listing,
      unskippable: this.hasPreprocessed ? undefined : tooOld,
      notes: [],
      artefacts: artefactsOf(config),
    });
  }

  /**
   * @param {FullConfig} config
   * @param {PluginCase[]} cases
   * @param {Suite} [only] A file. Without it, all files of the configuration are compared with the cases.
   * @returns {Promise<{ listing: PluginListing, copies: PluginCase[] }>}
   */
  async compare(config, cases, only) {
    try {
      const running = only ? [only] : filesOf(this.run?.suite).map(({ file }) => file);
      const opened = new Set(running.map((file) => Object(file)._requireFile));
      const suites = [];
      const unlisted = [];
      for (const absolute of only ? opened : new Set([...opened, ...(await heldFiles(config))])) {
        const suite = await loadedSuite(absolute);
        if (suite) suites.push(suite);
        else if (opened.has(absolute)) throw new Error(`The loader has not kept ${absolute}.`);
        unlisted.push(...gapsIn(config, absolute, suite));
      }
      return { listing: { unlisted, spared: [] }, copies: filteredByUser(config, suites, cases) };
    } catch {
      const unknown = `The planner cannot list the tests of Playwright ${config.version}. Update Playwright or the planner.`;
      // A project that ran no test may have been left out, and may hold a copy of any test.
      const absent = config.projects
        .map(({ name }) => name)
        .filter((name) => !cases.some(({ project }) => project === name));
      return { listing: { unknown }, copies: filteredCopies(cases, () => absent) };
    }
  }
};
