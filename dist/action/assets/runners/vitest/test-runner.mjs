// Runs in Vitest's workers, and skips the tests that the selection names.
import library from '../javascript/library.cjs';
import { caseName, tasksOf } from './case-names.mjs';

/** @type {{ dist: string, place: import('../javascript/plugin-record.js').RunnerRoot, naming: import('./case-names.mjs').Naming }} */
const { dist, place, naming } = JSON.parse(process.env.TESTPLAN_VITEST ?? '');

// In a workspace, the name "vitest" may lead from the round's folder to another copy of Vitest, or to none.
/** @type {typeof import('vitest').TestRunner} */
const Base = (await import(`${dist}/index.js`)).TestRunner ?? (await import(`${dist}/runners.js`)).VitestTestRunner;

/**
 * A suite with nothing left to run is skipped whole, hooks included, as under Vitest's own name filter.
 * @param {import('vitest').RunnerTestSuite} suite
 * @param {Set<import('vitest').RunnerTask>} tasks
 * @returns {boolean} Whether it has skipped any.
 */
function skip(suite, tasks) {
  let changed = false;
  for (const task of suite.tasks) {
    if (task.type === 'suite') changed = skip(task, tasks) || changed;
    else if (tasks.has(task) && task.mode === 'run' && !task.result) {
      Object.assign(task, { mode: 'skip', testplanFiltered: true });
      changed = true;
    }
  }
  if (changed && suite.tasks.every(({ mode }) => mode === 'skip' || mode === 'todo')) suite.mode = 'skip';
  return changed;
}

/** @param {import('vitest').RunnerTestFile} file */
function select(file) {
  const path = library.relative(place.root, file.filepath);
  const tests = tasksOf(file)
    .filter(({ task }) => task.type !== 'suite')
    .map(({ task, titles }) => {
      const [classname, name] = caseName(naming, file, path, titles);
      // Unless a template shortens it, the name alone tells the tests of a file apart.
      const classnames = !naming.titleTemplate ? [null] : [classname, place.prefix + classname];
      return { task, names: classnames.map((one) => /** @type {[string | null, string]} */ ([one, name])) };
    });
  const chosen = library.skippable(library.listsOf(library.knownAs(place, path)), tests);
  skip(file, new Set(chosen.map(({ task }) => task)));
}

export default class extends Base {
  #isSelecting = false;

  // Modes reach the reporters only through onCollected, which Vitest replaces after construction. If the mode changed any
  // later, a skipped test would be reported as passed.
  /** @param {string[]} paths */
  onBeforeCollect(paths) {
    if (!this.#isSelecting) {
      this.#isSelecting = true;
      /** @type {import('vitest').VitestTestRunner} */
      const hooks = Object(this);
      const announce = hooks.onCollected;
      hooks.onCollected = (files) => {
        files.forEach(select);
        return announce?.call(this, files);
      };
    }
    return /** @type {import('vitest').VitestTestRunner} */ (Base.prototype).onBeforeCollect?.call(this, paths);
  }
}
