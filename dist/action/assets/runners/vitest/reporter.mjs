// Runs in Vitest's main process. It hands the projects our test runner, and writes down what became of each test.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { filteredCopies, unopenedCopies } from '../javascript/copies.cjs';
import library from '../javascript/library.cjs';
import Progress from '../javascript/progress.cjs';
import { caseName, namePattern, namingOf, suiteName, tasksOf } from './case-names.mjs';
import { TestFiles } from './test-files.mjs';
import { configuredReporters, startReporters } from './users-reporters.mjs';

/** @import { PluginCase, PluginListing, UnlistedPart } from '../javascript/plugin-record.js' */
/** @import { Entry, Vitest } from './users-reporters.mjs' */
/** @import { RunnerTask, RunnerTestFile } from 'vitest' */

const POOLS = ['forks', 'threads', 'vmForks', 'vmThreads'];
const NOT_LISTED =
  'Vitest could not list the test files of all its projects. Check that "vitest list --filesOnly" works on this machine.';

/**
 * @param {RunnerTask} task
 * @returns {Pick<PluginCase, 'outcome' | 'caveat' | 'blocked' | 'isHook' | 'message'>}
 */
function resultOf(task) {
  const { state, retryCount = 0, errors, hooks } = task.result ?? {};
  const isMarked = task.type !== 'suite' && task.fails;
  // A test that should fail and did not has said nothing against the product. Nor has a hook of a suite.
  const isHook = task.type === 'suite';
  // A `beforeEach` that has thrown stays in the state "run", and Vitest passes the test's body over.
  const blocked = isMarked || isHook || hooks?.beforeEach === 'run';
  if (state === 'fail') return { outcome: 'fail', blocked, isHook, message: errors?.[0]?.message };
  if (state !== 'pass') return { outcome: 'skipped', caveat: task.mode === 'todo' ? 'todo' : undefined };
  return { outcome: 'pass', caveat: isMarked ? 'expectedFailure' : retryCount > 0 ? 'retried' : undefined };
}

class Recorder {
  /** @type {string[]} */
  notes = [];
  /** Why the tests of a project cannot be skipped, by its name. @type {Map<string, string>} */
  unskippable = new Map();
  /** @type {import('./case-names.mjs').Naming} */
  naming = {};
  /** @type {Entry[]} */
  entries = [];
  /** @type {TestFiles | undefined} */
  files;
  /** The projects that hold each test file, also those that the command leaves out. @type {Map<string, string[]> | undefined} */
  holders;
  /** How often each test file is to run. The type checker may run it once more. @type {Map<string, number>} */
  runs = new Map();
  hasEnded = false;

  /** @param {Vitest} vitest */
  constructor(vitest) {
    this.vitest = vitest;
    this.place = library.placeOf(vitest.config.root);
    const manifest = vitest.distPath
      ? join(vitest.distPath, '../package.json')
      : createRequire(join(vitest.config.root, 'package.json')).resolve('vitest/package.json');
    this.dist = pathToFileURL(join(dirname(manifest), 'dist')).href;
    /** @type {string} */
    this.version = JSON.parse(readFileSync(manifest, 'utf8')).version;
    this.refusal = library.unsupported('Vitest', this.version, 3, 5);
    this.progress = new Progress(this.place);
  }

  async begin() {
    const { vitest, dist } = this;
    const isOurs = (/** @type {Entry} */ entry) =>
      Array.isArray(entry) && resolve(entry[0]) === fileURLToPath(import.meta.url);
    const named = /** @type {Entry[]} */ (vitest.config.reporters).filter((entry) => !isOurs(entry));
    try {
      const configured = await configuredReporters(vitest, dist);
      const isAlone = vitest.config.reporters.length === 1;
      this.entries = isAlone ? configured : named;
      const junit = [...named, ...configured].find((entry) => Array.isArray(entry) && entry[0] === 'junit');
      this.naming = namingOf((Array.isArray(junit) && junit[1]) || {}, parseInt(this.version));
      if (isAlone) await startReporters(vitest, dist, configured);
    } catch (error) {
      // In a version that we know, the error is the user's, and would have stopped the plain command too.
      if (!this.refusal) throw error;
      this.notes.push(
        `The planner could not turn on the reporters of Vitest ${this.version} (${error}). Name them with --reporter in the command.`,
      );
    }
    if (this.refusal) return;
    // Vitest tells reporters of unhandled errors only at the end.
    const catchError = vitest.state.catchError.bind(vitest.state);
    vitest.state.catchError = (...args) => {
      catchError(...args);
      if (vitest.state.getUnhandledErrors().length > 0) this.progress.spoil();
    };
    /** @type {Set<string>} */
    let idle = new Set();
    const { titleTemplate, classnameTemplate } = this.naming;
    if (titleTemplate && [titleTemplate, classnameTemplate].some((template) => typeof template === 'function')) {
      this.refusal =
        "the junit reporter names cases with a function, which Vitest's workers cannot call. Write it as text.";
    } else if (library.settings().skipping.length > 0) {
      process.env.TESTPLAN_VITEST = JSON.stringify({ dist, place: this.place, naming: this.naming });
      for (const project of vitest.projects) this.filter(project);
      // Leaving files out would move the others between Vitest's own shards.
      if (!vitest.config.shard) idle = new Set(library.idleFiles(this.place));
    }
    this.files = new TestFiles(
      vitest,
      dist,
      ({ project, moduleId, pool }) =>
        idle.has(resolve(moduleId)) && pool !== 'typescript' && !this.unskippable.has(project.name),
    );
  }

  /** @param {import('vitest/node').TestProject} project */
  filter({ config, name }) {
    if (config.runner || config.browser?.enabled || !POOLS.includes(config.pool)) {
      const project = name ? `project ${JSON.stringify(name)}` : 'the project';
      this.unskippable.set(name, `${project} has a browser, pool or runner of its own.`);
      return;
    }
    config.runner = join(library.folder, 'node_modules/testplan/vitest/test-runner.mjs').replaceAll('\\', '/');
  }

  /**
   * Vitest does not say why it skipped a test. Under `-t cart`, a skipped test `sum` counts as filtered, even if it is `test.skip`.
   * @param {RunnerTestFile & { containsOnly?: boolean }} file
   * @param {string[]} titles
   */
  isFilteredByUser(file, titles) {
    const pattern = this.vitest.config.testNamePattern;
    const isTaken = !pattern || titles.join(parseInt(this.version) >= 5 ? ' > ' : ' ').match(pattern);
    return !isTaken || file.containsOnly === true;
  }

  /**
   * @param {RunnerTestFile} file
   * @param {RunnerTask} [only]
   * @returns {PluginCase[]}
   */
  casesOf(file, only) {
    const path = library.relative(this.place.root, file.filepath);
    const project = file.projectName ?? '';
    const suite = suiteName(this.naming, file, path);
    const fileAttribute = this.naming.addFileAttribute ? path : undefined;
    return [{ task: /** @type {RunnerTask} */ (file), titles: [file.name] }, ...tasksOf(file)]
      .filter(({ task }) => (only ? task === only : task.type !== 'suite' || task.result?.errors))
      .map(({ task, titles: all }) => {
        const titles = task.type === 'suite' ? [task.name] : all;
        const result = resultOf(task);
        const filteredByUs = 'testplanFiltered' in task;
        if (result.outcome === 'skipped' && !filteredByUs && this.isFilteredByUser(file, titles))
          result.caveat ??= 'userFilter';
        if (result.outcome === 'pass' && parseInt(this.version) > 5) result.caveat ??= 'hiddenRetries';
        return {
          ...result,
          file: path,
          names: [caseName(this.naming, file, path, titles), caseName({}, file, path, titles)],
          fileAttribute,
          suite,
          project,
          seconds: (task.result?.duration ?? 0) / 1000,
          filteredByUs,
          unskippable: file.meta?.typecheck ? 'the type checker runs them.' : this.unskippable.get(project),
        };
      });
  }

  /**
   * The files that did not load, and the files and groups that declare no test, such as `describe.todo('rain')`.
   * @param {RunnerTestFile} file
   * @returns {UnlistedPart[]}
   */
  gapsIn(file) {
    const path = library.relative(this.place.root, file.filepath);
    if (file.result?.errors) return [this.part(path, 'notLoaded')];
    if (file.tasks.length === 0) return [this.part(path, this.vitest.isCancelling ? 'notOpened' : 'emptyFile')];
    return tasksOf(file)
      .filter(({ task }) => task.type === 'suite' && task.tasks.length === 0)
      .map(({ titles }) => this.part(path, 'emptyGroup', titles));
  }

  /**
   * @param {string} file From the root.
   * @param {UnlistedPart['cause']} cause
   * @param {string[]} groups
   * @returns {UnlistedPart}
   */
  part(file, cause, groups = []) {
    const filepath = resolve(this.place.root, file).replaceAll('\\', '/');
    const names = [this.naming, {}].map((naming) => namePattern(naming, filepath, file, groups));
    return { file, cause, names, fileAttribute: this.naming.addFileAttribute ? file : undefined };
  }

  /**
   * @param {RunnerTestFile[]} files
   * @param {PluginCase[]} cases
   * @returns {{ listing: PluginListing, copies: PluginCase[] }}
   */
  compare(files, cases) {
    const { held, spared = [] } = this.files ?? {};
    if (!held) {
      // A project that the command left out may hold a copy of any test.
      const absent = [this.vitest.config.project ?? []].flat().length > 0 ? ['?'] : [];
      const unknown = this.files ? NOT_LISTED : `The planner cannot list the tests: ${this.refusal}`;
      if (absent.length > 0) this.notes.push(`${unknown} Until then, no pass under --project proves another test.`);
      return { listing: { unknown }, copies: filteredCopies(cases, () => absent) };
    }
    /** @type {import('../javascript/copies.cjs').Copy[]} */
    const opened = files.map((file) => [file.projectName ?? '', library.relative(this.place.root, file.filepath)]);
    const unopened = unopenedCopies(held, opened.concat(spared));
    const unlisted = [...unopened.keys()]
      .map((file) => this.part(file, 'notOpened'))
      .concat(files.flatMap((file) => this.gapsIn(file)));
    return {
      listing: { unlisted, spared: spared.map(([, file]) => file) },
      copies: filteredCopies(cases, ({ file }) => unopened.get(file)),
    };
  }

  /** @param {string} id */
  testEnded(id) {
    const task = this.vitest.state.idMap.get(id);
    if (task?.result?.state === 'fail') this.progress.testsEnded(this.casesOf(task.file, task));
  }

  /** @param {import('vitest/node').TestModule} module */
  async fileEnded({ id, moduleId, project }) {
    const file = this.vitest.state.idMap.get(id)?.file;
    if (!file) return;
    const cases = this.casesOf(file);
    this.progress.testsEnded(cases);
    const { isolate, pool, poolOptions } = Object(project.config);
    // Without isolation, what a file has left running may throw at any later time.
    const isIsolated = isolate !== false && poolOptions?.[pool]?.isolate !== false;
    // Under a template, a file that is still to come may have a case of the same name.
    const isNamedByFile = !this.naming.classnameTemplate || this.naming.addFileAttribute;
    if (this.refusal || !isIsolated || !isNamedByFile || this.vitest.isCancelling) return;
    await this.files?.listed;
    if (!this.files?.held) return;
    this.holders ??= unopenedCopies(this.files.held, []);
    const holders = this.holders.get(library.relative(this.place.root, moduleId));
    this.progress.fileEnded(moduleId, cases, Math.max(holders?.length ?? 0, this.runs.get(moduleId) ?? 0));
  }

  artefacts() {
    const { config, reporters } = this.vitest;
    const { outputFile, attachmentsDir, coverage } = config;
    /** @type {string[]} */
    const reports = reporters.flatMap((/** @type {{ reportFile?: string }} */ { reportFile }) =>
      reportFile ? [resolve(reportFile)] : [],
    );
    const places = [
      attachmentsDir,
      coverage?.enabled ? coverage.reportsDirectory : undefined,
      '.vitest-reports',
      ...['json', 'html', 'blob'].map((name) => `.vitest/${name}`),
      ...(typeof outputFile === 'string' ? [outputFile] : Object.values(outputFile ?? {})),
      ...this.entries.map((entry) => (Array.isArray(entry) ? Object(entry[1]).outputFile : undefined)),
    ];
    const paths = places.flatMap((path) => (typeof path === 'string' ? [resolve(config.root, path)] : []));
    return { reports, attachments: paths.filter((path) => !reports.includes(path)) };
  }

  end() {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const { coverage } = Object(this.vitest.config);
    const files = this.vitest.state.getFiles();
    const cases = files.flatMap((file) => this.casesOf(file));
    const { listing, copies } = this.compare(files, cases);
    library.record(this.place, {
      cases: cases.concat(copies),
      listing,
      hasBailed: this.vitest.isCancelling,
      hasThreshold: coverage?.enabled && Object.keys(coverage.thresholds ?? {}).length > 0,
      unskippable: this.refusal,
      notes: this.notes,
      artefacts: this.artefacts(),
    });
  }
}

export default class {
  /** @type {Recorder | undefined} */
  #recorder;

  /** @param {Vitest} vitest */
  async onInit(vitest) {
    // In a terminal, Vitest would wait for changes, and the round would never end.
    if (library.settings().writesReport) vitest.config.watch = false;
    const recorder = (this.#recorder = new Recorder(vitest));
    await recorder.begin();
    // If Vitest finds no test file, some versions tell no reporter that the run has ended.
    process.once('exit', (code) => {
      if (code === 0) recorder.end();
    });
  }

  /** @param {readonly import('vitest/node').TestSpecification[]} specifications */
  onTestRunStart(specifications) {
    const runs = this.#recorder?.runs;
    for (const { moduleId } of specifications) runs?.set(moduleId, (runs.get(moduleId) ?? 0) + 1);
  }

  /** @param {import('vitest/node').TestCase} test */
  onTestCaseResult({ id }) {
    this.#recorder?.testEnded(id);
  }

  /** @param {import('vitest/node').TestModule} module */
  onTestModuleEnd(module) {
    return this.#recorder?.fileEnded(module);
  }

  async onTestRunEnd() {
    await this.#recorder?.files?.listed;
    this.#recorder?.end();
  }

  /** What Vitest 1 and 2 call instead. */
  onFinished() {
    return this.onTestRunEnd();
  }
}
