// Runs in Vitest's main process. It hands the projects our test runner, and writes down what became of each test.
import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import library from '../javascript/library.cjs';
import Progress from '../javascript/progress.cjs';
import { caseName, namingOf, suiteName, tasksOf } from './case-names.mjs';
import { configuredReporters, startReporters } from './users-reporters.mjs';

/** @import { Place, Sighting } from '../javascript/start.js' */
/** @import { Entry, Vitest } from './users-reporters.mjs' */
/** @import { RunnerTask, RunnerTestFile } from 'vitest' */

const POOLS = ['forks', 'threads', 'vmForks', 'vmThreads'];
const LISTING_MS = 60_000;

/** @param {string} file */
const beside = (file) => join(library.folder, 'node_modules/testplan/vitest', file);

/**
 * Each project's name with each of its test files. Undefined if that cannot be learnt.
 * @param {Vitest} vitest
 * @param {string} dist
 * @returns {Promise<[project: string, file: string][] | undefined>}
 */
function listProjects(vitest, dist) {
  const args = [dist, vitest.config.root, vitest.vite.config.configFile ?? ''];
  return new Promise((answer) => {
    const child = fork(beside('list-projects.mjs'), args, {
      stdio: 'ignore',
      timeout: LISTING_MS,
      killSignal: 'SIGKILL',
    });
    child.on('message', (files) => answer(/** @type {[string, string][]} */ (files)));
    child.on('error', () => answer(undefined));
    child.on('close', () => answer(undefined));
  });
}

/**
 * @param {RunnerTask} task
 * @returns {Pick<Sighting, 'outcome' | 'caveat' | 'blocked' | 'isHook' | 'message'>}
 */
function resultOf(task) {
  const { state, retryCount = 0, errors } = task.result ?? {};
  const isMarked = task.type !== 'suite' && task.fails;
  // A test that should fail and did not has said nothing against the product. Nor has a hook of a suite.
  const isHook = task.type === 'suite';
  if (state === 'fail') return { outcome: 'fail', blocked: isMarked || isHook, isHook, message: errors?.[0]?.message };
  if (state !== 'pass') return { outcome: 'skipped', caveat: task.mode === 'todo' ? 'todo' : undefined };
  return { outcome: 'pass', caveat: isMarked ? 'expectedFailure' : retryCount > 0 ? 'retried' : undefined };
}

class Watcher {
  /** @type {string[]} */
  notes = [];
  /** Why the tests of a project cannot be skipped, by its name. @type {Map<string, string>} */
  unskippable = new Map();
  /** @type {import('./case-names.mjs').Naming} */
  naming = {};
  /** @type {Entry[]} */
  entries = [];
  /** @type {ReturnType<typeof listProjects> | undefined} */
  listing;
  /** How many projects run each test file. @type {Map<string, number>} */
  holders = new Map();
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
    if ([vitest.config.project ?? []].flat().length > 0) this.listing = listProjects(vitest, dist);
    const { titleTemplate, classnameTemplate } = this.naming;
    if (titleTemplate && [titleTemplate, classnameTemplate].some((template) => typeof template === 'function')) {
      this.refusal =
        "the junit reporter names cases with a function, which Vitest's workers cannot call. Write it as text.";
    } else if (library.settings().skipping.length > 0) {
      process.env.TESTPLAN_VITEST = JSON.stringify({ dist, place: this.place, naming: this.naming });
      // Leaving files out would move the others between Vitest's own shards.
      const idle = vitest.config.shard ? [] : library.idleFiles(this.place);
      for (const project of vitest.projects) this.filter(project, idle);
      if (idle.length > 0) vitest.config.passWithNoTests = true;
    }
  }

  /**
   * @param {import('vitest/node').TestProject} project
   * @param {string[]} idle
   */
  filter({ config, name }, idle) {
    if (config.runner || config.browser?.enabled || !POOLS.includes(config.pool)) {
      const project = name ? `project ${JSON.stringify(name)}` : 'the project';
      this.unskippable.set(name, `${project} has a browser, pool or runner of its own.`);
      return;
    }
    config.runner = beside('test-runner.mjs').replaceAll('\\', '/');
    const paths = idle.map((file) => library.relative(config.dir || config.root, file));
    config.exclude = config.exclude.concat(paths.filter((path) => path && !/[\\()[\]{}*?!+@|]|^\.\./.test(path)));
  }

  /**
   * Vitest does not say why it skipped a test. A test that the name filter does not take counts as cut by that filter.
   * @param {RunnerTestFile & { containsOnly?: boolean }} file
   * @param {string[]} titles
   */
  isCut(file, titles) {
    const pattern = this.vitest.config.testNamePattern;
    const isTaken = !pattern || titles.join(parseInt(this.version) >= 5 ? ' > ' : ' ').match(pattern);
    return !isTaken || file.containsOnly === true;
  }

  /**
   * @param {RunnerTestFile} file
   * @param {RunnerTask} [only]
   * @returns {Sighting[]}
   */
  sightingsOf(file, only) {
    const path = library.relative(this.place.root, file.filepath);
    const project = file.projectName ?? '';
    const suite = suiteName(this.naming, file, path);
    const fileAttribute = this.naming.addFileAttribute ? path : undefined;
    return [{ task: /** @type {RunnerTask} */ (file), titles: [file.name] }, ...tasksOf(file)]
      .filter(({ task }) => (only ? task === only : task.type !== 'suite' || task.result?.errors))
      .map(({ task, titles: all }) => {
        const titles = task.type === 'suite' ? [task.name] : all;
        const result = resultOf(task);
        const leftOut = 'testplanLeftOut' in task;
        if (result.outcome === 'skipped' && !leftOut && this.isCut(file, titles)) result.caveat ??= 'userFilter';
        if (result.outcome === 'pass' && parseInt(this.version) > 5) result.caveat ??= 'hiddenRetries';
        return {
          ...result,
          file: path,
          names: [caseName(this.naming, file, path, titles), caseName({}, file, path, titles)],
          fileAttribute,
          suite,
          project,
          seconds: (task.result?.duration ?? 0) / 1000,
          leftOut,
          unskippable: file.meta?.typecheck ? 'the type checker runs them.' : this.unskippable.get(project),
        };
      });
  }

  /**
   * A case stands for its copies in all projects. These are the copies in the projects that `--project` left out.
   * @param {Sighting[]} sightings
   * @param {[project: string, file: string][] | undefined} listed
   */
  cutCopies(sightings, listed) {
    const ran = sightings.filter(({ outcome }) => outcome === 'pass');
    if (!listed) {
      this.notes.push(
        'Vitest could not list the projects that --project leaves out. They may hold the same tests, so no pass proves another test.',
      );
      return ran.map((sighting) => library.cutCopy(sighting, '?'));
    }
    const chosen = new Set(this.vitest.projects.map(({ name }) => name));
    /** @type {Map<string, string[]>} */
    const holders = new Map();
    for (const [project, file] of listed.filter(([project]) => !chosen.has(project))) {
      const path = library.relative(this.place.root, file);
      holders.set(path, [...(holders.get(path) ?? []), project]);
    }
    return ran.flatMap((sighting) =>
      (holders.get(sighting.file) ?? []).map((project) => library.cutCopy(sighting, project)),
    );
  }

  /** @param {string} id */
  testEnded(id) {
    const task = this.vitest.state.idMap.get(id);
    if (task?.result?.state === 'fail') this.progress.testsEnded(this.sightingsOf(task.file, task));
  }

  /** @param {import('vitest/node').TestModule} module */
  async fileEnded({ id, moduleId, project }) {
    const file = this.vitest.state.idMap.get(id)?.file;
    if (!file) return;
    const sightings = this.sightingsOf(file);
    this.progress.testsEnded(sightings);
    const { isolate, pool, poolOptions } = Object(project.config);
    // Without isolation, what a file has left running may throw at any later time.
    const isIsolated = isolate !== false && poolOptions?.[pool]?.isolate !== false;
    // Under a template, a file that is still to come may have a case of the same name.
    const isNamedByFile = !this.naming.classnameTemplate || this.naming.addFileAttribute;
    if (this.refusal || !isIsolated || !isNamedByFile || this.vitest.isCancelling) return;
    const listed = await this.listing;
    if (this.listing && !listed) return;
    const cut = listed ? this.cutCopies(sightings, listed) : [];
    this.progress.fileEnded(moduleId, sightings.concat(cut), this.holders.get(moduleId) ?? 0);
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
      ...['json', 'html', 'blob'].map((name) => `.vitest/${name}`),
      ...(typeof outputFile === 'string' ? [outputFile] : Object.values(outputFile ?? {})),
      ...this.entries.map((entry) => (Array.isArray(entry) ? Object(entry[1]).outputFile : undefined)),
    ];
    const paths = places.flatMap((path) => (typeof path === 'string' ? [resolve(config.root, path)] : []));
    return { reports, attachments: paths.filter((path) => !reports.includes(path)) };
  }

  /** @param {{ listed?: [string, string][], isWhole: boolean }} ending */
  end({ listed, isWhole }) {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const files = this.vitest.state.getFiles();
    const sightings = files.flatMap((file) => this.sightingsOf(file));
    const isLoaded = (/** @type {RunnerTestFile} */ { tasks, result }) =>
      tasks.length > 0 ? !result?.errors : result !== undefined && result.state !== 'fail';
    library.record(this.place, {
      sightings: sightings.concat(this.listing && files.length > 0 ? this.cutCopies(sightings, listed) : []),
      collected: (isWhole || files.length === 0) && files.every(isLoaded) && !this.vitest.isCancelling,
      hasBailed: this.vitest.isCancelling,
      unskippable: this.refusal,
      notes: this.notes,
      artefacts: this.artefacts(),
    });
  }
}

export default class {
  /** @type {Watcher | undefined} */
  #watcher;

  /** @param {Vitest} vitest */
  async onInit(vitest) {
    // In a terminal, Vitest would wait for changes, and the round would never end.
    if (library.settings().writesReport) vitest.config.watch = false;
    const watcher = (this.#watcher = new Watcher(vitest));
    await watcher.begin();
    // If Vitest finds no test file, some versions tell no reporter that the run has ended.
    process.once('exit', (code) => {
      if (code === 0) watcher.end({ isWhole: false });
    });
  }

  /** @param {readonly import('vitest/node').TestSpecification[]} specifications */
  onTestRunStart(specifications) {
    const holders = this.#watcher?.holders;
    for (const { moduleId } of specifications) holders?.set(moduleId, (holders.get(moduleId) ?? 0) + 1);
  }

  /** @param {import('vitest/node').TestCase} test */
  onTestCaseResult({ id }) {
    this.#watcher?.testEnded(id);
  }

  /** @param {import('vitest/node').TestModule} module */
  onTestModuleEnd(module) {
    return this.#watcher?.fileEnded(module);
  }

  async onTestRunEnd() {
    const listed = await this.#watcher?.listing;
    this.#watcher?.end({ listed, isWhole: true });
  }

  /** What Vitest 1 and 2 call instead. */
  onFinished() {
    return this.onTestRunEnd();
  }
}
