// Runs in Jest's main process. It hands each project our test runner, writes down what became of each test, and passes
// every event on to the user's own reporters. Jest ends its reporters even when `bail` stops the run.
'use strict';
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { filteredCopies, unopenedCopies } = require('../javascript/copies.cjs');
const library = require('../javascript/library.cjs');
const Progress = require('../javascript/progress.cjs');
const { junitSuite, namePatterns, namesOf, pathsOf, usualName } = require('./case-names.cjs');
const { fromJest, refusal, usersConfiguration, valuesOf, version } = require('./installation.cjs');
const { heldFiles, spared } = require('./test-files.cjs');

/** @import { Config } from '@jest/types' */
/** @import { AggregatedResult, Reporter, Test, TestContext, TestResult } from '@jest/reporters' */
/** @import { PluginCase, PluginListing, UnlistedPart } from '../javascript/plugin-record.js' */
/** @import { Copy } from '../javascript/copies.cjs' */
/** @import { Handover, LastFailure, Mark } from './test-runner.cjs' */
/** @typedef {[path: string, options?: object]} Entry */

const TEST_RUNNER = path.join(__dirname, 'test-runner.cjs');
const NOT_CIRCUS = 'their project has a runner of its own, or a testRunner other than jest-circus.';
const NOT_LISTED =
  "The planner could not list Jest's test files. Name Jest's configuration with --config in the command.";
const NO_FILE = "the earlier report does not say which file holds them. Set jest-junit's addFileAttribute.";

/**
 * Creates reporters as Jest does.
 * @param {Entry[]} entries
 * @param {Config.GlobalConfig} globalConfig
 * @param {unknown} context
 * @returns {Promise<Reporter[]>}
 */
async function createReporters(entries, globalConfig, context) {
  const builtIn = fromJest('@jest/reporters');
  const usual = globalConfig.verbose ? builtIn.VerboseReporter : builtIn.DefaultReporter;
  const reporters = [];
  for (const [name, options = {}] of entries) {
    if (name === 'default' || name === 'agent') {
      reporters.push(new (name === 'agent' ? builtIn.AgentReporter : usual)(globalConfig));
    } else if (name === 'github-actions') {
      if (process.env.GITHUB_ACTIONS) reporters.push(new builtIn.GitHubActionsReporter(globalConfig, options));
    } else if (name !== 'summary') {
      const Custom = await (fromJest('jest-util').requireOrImportModule ?? require)(name);
      reporters.push(new Custom(globalConfig, options, context));
    }
  }
  const summary = entries.findLast(([name]) => ['default', 'agent', 'summary'].includes(name));
  return summary ? [...reporters, new builtIn.SummaryReporter(globalConfig, summary[1])] : reporters;
}

/**
 * The options of the user's jest-junit, with those from package.json and the environment.
 * @param {Entry[]} entries
 * @returns {(import('./case-names.cjs').Naming & Record<string, any>) | undefined}
 */
function junitOptions(entries) {
  const [main, given] = entries.find(([name]) => /[\\/]jest-junit[\\/]/.test(name)) ?? [];
  const reader = main && path.join(main, '../utils/getOptions.js');
  if (!reader || !fs.existsSync(reader)) return undefined;
  // Workers cannot call a template that is a function. So our own report, whose names must be skippable, does without.
  const usable = library.settings().writesReport ? JSON.parse(JSON.stringify(given ?? {})) : given;
  const options = require(reader).options(usable);
  const isByPath = options.usePathForSuiteName === 'true' && options.suiteNameTemplate === '{title}';
  return isByPath ? { ...options, suiteNameTemplate: '{filepath}' } : options;
}

/**
 * By default jest-junit names no file. Jest 30 can list its tests without running them, which shows the names that only
 * one file has. Returns the path of that list.
 * @param {string} root
 */
function findHomes(root) {
  if (!/[\\/]jest(\.js)?$/.test(process.argv[1] ?? '')) return undefined;
  const list = path.join(library.folder, `homes-${process.pid}.json`);
  const args = process.argv.slice(1).filter((word) => !word.includes(__dirname));
  const flags = ['--collectTests', '--json', `--outputFile=${list}`, '--reporters=default'];
  const { status } = spawnSync(process.execPath, [...process.execArgv, ...args, ...flags], { stdio: 'ignore' });
  if (status !== 0 || !fs.existsSync(list)) return undefined;
  const homes = new Map();
  for (const { name, assertionResults } of JSON.parse(fs.readFileSync(list, 'utf8')).testResults) {
    const file = library.relative(root, name);
    for (const { ancestorTitles, title } of assertionResults) {
      const usual = usualName([...ancestorTitles, title])[0].replace(/\s/g, ' ');
      homes.set(usual, (homes.get(usual) ?? file) === file ? file : '');
    }
  }
  fs.writeFileSync(list, JSON.stringify([...homes]));
  return list;
}

/**
 * @param {TestResult['testResults'][number]} test
 * @param {Mark} mark
 * @returns {Pick<PluginCase, 'outcome' | 'caveat' | 'blocked' | 'message'>}
 */
function resultOf({ status, invocations, failureMessages, failing }, { isMarked = failing, neverRan, filteredByUser }) {
  // A test that should fail and did not has said nothing against the product.
  if (status === 'failed') return { outcome: 'fail', blocked: isMarked || neverRan, message: failureMessages[0] };
  if (status === 'todo') return { outcome: 'skipped', caveat: 'todo' };
  if (status !== 'passed') return { outcome: 'skipped', caveat: filteredByUser ? 'userFilter' : undefined };
  if (isMarked) return { outcome: 'pass', caveat: 'expectedFailure' };
  return { outcome: 'pass', caveat: (invocations ?? 1) > 1 ? 'retried' : refusal ? 'hiddenRetries' : undefined };
}

/**
 * How many projects hold a test file. 0 if we cannot tell.
 * @param {string} file
 */
async function holdersOf(file) {
  const { configs = [] } = refusal ? {} : await usersConfiguration().catch(() => ({ configs: [] }));
  // These flags change which files a project holds, and the configuration as we read it lacks them.
  const isOverridden = process.argv.some((word) => /^--(roots|test-?(match|regex|path-?ignore))/i.test(word));
  if (configs.length <= 1 || isOverridden) return configs.length;
  const { SearchSource } = fromJest('@jest/core');
  return configs.filter((config) => new SearchSource({ config }).isTestFilePath(file)).length;
}

module.exports = class {
  /** @type {Reporter[]} */
  theirs = [];
  /** @type {PluginCase[]} */
  cases = [];
  /** @type {string[]} */
  notes = [];
  /** The test runner of the projects that ran, by their names. @type {Map<string, string>} */
  projects = new Map();
  /** The files that have ended, by the id of their project. @type {Copy[]} */
  opened = [];
  /** What those files may hold besides their cases. @type {UnlistedPart[]} */
  gaps = [];
  /** @type {ReturnType<typeof junitOptions>} */
  junit;
  /** @type {string | undefined} */
  homes;
  place = library.placeOf(process.cwd());
  progress = new Progress(this.place);
  hasEnded = false;

  /**
   * @param {Config.GlobalConfig} globalConfig
   * @param {unknown} _options
   * @param {unknown} context
   */
  constructor(globalConfig, _options, context) {
    this.globalConfig = globalConfig;
    this.context = context;
  }

  /**
   * @param {string[]} hooks One event's names, the newest first.
   * @param {unknown[]} args
   */
  async passOn(hooks, ...args) {
    for (const reporter of /** @type {Record<string, any>[]} */ (this.theirs)) {
      await reporter[hooks.find((hook) => reporter[hook]) ?? '']?.(...args);
    }
  }

  /** @param {unknown[]} args */
  async onRunStart(...args) {
    /** @param {(string | Entry)[] | undefined} list */
    const entriesOf = (list) =>
      list?.map((entry) => /** @type {Entry} */ (typeof entry === 'string' ? [entry] : entry));
    let entries = entriesOf(this.globalConfig.reporters) ?? [];
    if (entries.length === 1) {
      try {
        entries = entriesOf((await usersConfiguration()).globalConfig.reporters) ?? [['default']];
      } catch (error) {
        entries = [['default']];
        const cause = `${error}`.split('\n')[0];
        this.notes.push(`The planner could not read Jest's reporters (${cause}). Name them with --reporters.`);
      }
      this.theirs = await createReporters(entries, this.globalConfig, this.context);
    }
    this.junit = junitOptions(entries);
    const { skipping, usualNames, writesReport } = library.settings();
    if (usualNames && writesReport && !this.junit) {
      this.notes.push(
        "Cases are named as in the earlier report. List jest-junit in Jest's reporters to keep those names.",
      );
    }
    if (skipping.includes('') && parseInt(version) === 30) this.homes = findHomes(this.place.root);
    await this.passOn(['onRunStart'], ...args);
  }

  /** Jest reads a project's configuration from the context after this event. @param {Test} test */
  onTestFileStart(test) {
    const { config } = test.context;
    if (!refusal && /[\\/]jest-circus[\\/]/.test(config.testRunner)) {
      const { classNameTemplate, titleTemplate, ancestorSeparator = ' ', filePathPrefix } = this.junit ?? {};
      const isText = typeof classNameTemplate === 'string' && typeof titleTemplate === 'string';
      const naming = { classNameTemplate, titleTemplate, suiteNameTemplate: '', ancestorSeparator, filePathPrefix };
      /** @type {Handover} */
      const testplan = {
        circus: config.testRunner,
        place: this.place,
        naming: isText ? { ...naming, classNameTemplate, titleTemplate } : undefined,
        homes: this.homes,
      };
      test.context.config = Object.freeze({ ...config, testRunner: TEST_RUNNER, testplan });
    }
    return this.passOn(['onTestFileStart', 'onTestStart'], test);
  }

  /** @param {unknown[]} args */
  onTestCaseStart(...args) {
    return this.passOn(['onTestCaseStart'], ...args);
  }

  /**
   * @param {Test} test
   * @param {TestResult['testResults'][number] & { testplanFailure?: LastFailure }} result
   */
  onTestCaseResult(test, result) {
    const { testplanFailure: failure, ...plain } = result;
    if (failure) {
      /** @type {[string, Mark][]} */
      const testplanMarks = [[JSON.stringify([...result.ancestorTitles, result.title]), failure]];
      const soFar = { testFilePath: test.path, testResults: [plain], testplanMarks };
      this.progress.testsEnded(this.casesOf(soFar, test.context.config, failure.firstSuite));
    }
    return this.passOn(['onTestCaseResult'], test, plain);
  }

  /**
   * @param {Test} test
   * @param {TestResult & { testplanMarks?: [string, Mark][], testplanEmptyGroups?: string[][] }} result
   * @param {AggregatedResult} all
   */
  async onTestFileResult(test, result, all) {
    const { config } = test.context;
    this.projects.set(config.displayName?.name ?? '', config.runner);
    const cases = this.casesOf(result, config, result.testResults[0]?.ancestorTitles[0]);
    for (const found of cases) this.cases.push(found);
    const file = library.relative(this.place.root, test.path);
    this.opened.push([config.id, file]);
    if (result.testExecError) this.gaps.push(this.part(file, 'notLoaded'));
    for (const groups of result.testplanEmptyGroups ?? []) this.gaps.push(this.part(file, 'emptyGroup', groups));
    delete result.testplanMarks;
    delete result.testplanEmptyGroups;
    // Jest sets the exit code if a file logs or imports after its end.
    if (process.exitCode) this.progress.spoil();
    this.progress.fileEnded(test.path, cases, await holdersOf(test.path));
    return this.passOn(['onTestFileResult', 'onTestResult'], test, result, all);
  }

  /**
   * @param {Pick<TestResult, 'testFilePath' | 'testResults' | 'testExecError' | 'failureMessage'> & { testplanMarks?: [string, Mark][] }} result
   * @param {Config.ProjectConfig} config
   * @param {string | undefined} firstSuite
   * @returns {PluginCase[]}
   */
  casesOf({ testFilePath, testResults, testExecError, failureMessage, testplanMarks }, config, firstSuite) {
    const { junit } = this;
    const { usualNames, skipping } = library.settings();
    const file = library.relative(this.place.root, testFilePath);
    const project = config.displayName?.name;
    const home = { file, project, firstSuite };
    const common = {
      file,
      project,
      fileAttribute: this.fileAttributeOf(file),
      suite: junit && junitSuite(junit, home),
      unskippable: !testplanMarks ? NOT_CIRCUS : skipping.includes('') ? NO_FILE : undefined,
    };
    const marks = new Map(testplanMarks);
    /** @type {PluginCase[]} */
    const cases = testResults.map((test) => {
      const titles = [...test.ancestorTitles, test.title];
      const mark = marks.get(JSON.stringify(titles)) ?? {};
      const names = namesOf(junit, home, titles);
      if (usualNames && !junit) names.unshift(usualName(titles));
      return {
        ...common,
        ...resultOf(test, mark),
        names,
        seconds: (test.duration ?? 0) / 1000,
        filteredByUs: mark.filteredByUs,
      };
    });
    if (!testExecError) return cases;
    const message = failureMessage ?? '';
    return [...cases, { ...common, names: [[file, file]], outcome: 'fail', blocked: true, isHook: true, message }];
  }

  /** @param {string} file */
  fileAttributeOf(file) {
    const { junit } = this;
    if (!junit) return file;
    const hasFile = library.settings().writesReport || junit.addFileAttribute === 'true';
    return hasFile ? pathsOf(junit, { file }).filepath : undefined;
  }

  /**
   * @param {string} file From the root.
   * @param {UnlistedPart['cause']} cause
   * @param {string[]} groups
   * @returns {UnlistedPart}
   */
  part(file, cause, groups = []) {
    const names = namePatterns(this.junit, file, groups);
    // As in `casesOf`, jest-junit's default name comes first then.
    if (library.settings().usualNames && !this.junit) names.unshift(names[1]);
    return { file, cause, names, fileAttribute: this.fileAttributeOf(file) };
  }

  /**
   * @param {Set<TestContext>} contexts
   * @returns {Promise<{ listing: PluginListing, copies: PluginCase[] }>}
   */
  async compare(contexts) {
    if (refusal) return { listing: { unknown: `The planner cannot list the tests: ${refusal}` }, copies: [] };
    const projects = await heldFiles([...contexts].map(({ config }) => config));
    if (!projects) {
      // A project that the command left out may hold a copy of any test.
      const isPicked = valuesOf('--selectProjects', '--select-projects', '--ignoreProjects', '--ignore-projects');
      return { listing: { unknown: NOT_LISTED }, copies: filteredCopies(this.cases, () => isPicked && ['?']) };
    }
    const fromRoot = (/** @type {string} */ file) => library.relative(this.place.root, file);
    const openedFiles = new Set(this.opened.map(([, file]) => file));
    const sparedFiles = new Set([...spared].map(fromRoot).filter((file) => !openedFiles.has(file)));
    /** @type {Copy[]} */
    const held = projects.flatMap(({ config, files, isOuter }) =>
      files
        .map(fromRoot)
        // A project has another id when the command names it, so only the files of the outer projects can be compared.
        .filter((file) => !sparedFiles.has(file) && !(isOuter && openedFiles.has(file)))
        .map((file) => /** @type {Copy} */ ([config.id, file])),
    );
    const unopened = unopenedCopies(held, this.opened);
    const runners = new Map(projects.map(({ config }) => [config.id, config.runner]));
    const unlisted = [...unopened.keys()].map((file) => this.part(file, 'notOpened')).concat(this.gaps);
    // A project with another runner, such as a linter, has other tests in the same file.
    const copies = filteredCopies(this.cases, ({ file, project = '' }) =>
      unopened.get(file)?.filter((id) => runners.get(id) === this.projects.get(project)),
    );
    return { listing: { unlisted, spared: [...sparedFiles] }, copies };
  }

  artefacts() {
    const { junit } = this;
    const { rootDir, outputFile, collectCoverage, coverageDirectory } = this.globalConfig;
    // A report with a unique name is never overwritten.
    const isKept = !junit || (junit.uniqueOutputName === 'true' && !junit.outputFile);
    const report = isKept ? [] : [junit.outputFile || path.join(junit.outputDirectory, junit.outputName)];
    return {
      reports: report.map((name) => path.resolve(name.replace(/^<rootDir>/, () => rootDir))),
      attachments: [outputFile, collectCoverage && coverageDirectory].flatMap((name) =>
        name ? path.resolve(name) : [],
      ),
    };
  }

  /**
   * @param {Set<TestContext>} contexts
   * @param {AggregatedResult} all
   */
  async onRunComplete(contexts, all) {
    // Under `bail`, each worker that fails ends the run again.
    if (!this.hasEnded) {
      this.hasEnded = true;
      const { listing, copies } = await this.compare(contexts);
      library.record(this.place, {
        cases: this.cases.concat(copies),
        listing,
        hasBailed: all.wasInterrupted || all.testResults.length < all.numTotalTestSuites,
        hasThreshold: this.globalConfig.collectCoverage && this.globalConfig.coverageThreshold !== undefined,
        unskippable: refusal,
        notes: this.notes,
        artefacts: this.artefacts(),
      });
    }
    await this.passOn(['onRunComplete'], contexts, all);
  }

  getLastError() {
    return this.theirs.map((reporter) => reporter.getLastError?.()).find(Boolean);
  }
};
