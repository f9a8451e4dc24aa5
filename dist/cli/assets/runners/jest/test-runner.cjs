// Wraps jest-circus in Jest's workers, and so reaches every test environment without replacing one. It skips the tests
// that the selection names, and adds to a file's result what Jest does not tell its reporters.
'use strict';
const fs = require('node:fs');
const library = require('../javascript/library.cjs');
const { namesOf } = require('./case-names.cjs');

/** @import { Circus, Config } from '@jest/types' */
/**
 * What the reporter adds to a project's configuration.
 * @typedef {object} Handover
 * @property {string} circus
 * @property {import('../javascript/plugin-record.js').RunnerRoot} place
 * @property {import('./case-names.cjs').Naming} [naming]
 * @property {string} [homes] A file that lists the only test file with each of jest-junit's default names.
 */
/** @typedef {Partial<Record<'isMarked' | 'neverRan' | 'filteredByUser' | 'filteredByUs', boolean>>} Mark */
/** @typedef {Mark & { firstSuite?: string }} LastFailure What the reporter needs to name a failure before its file ends. */

/**
 * @param {Circus.DescribeBlock} block
 * @param {string[]} outer
 * @returns {{ test: Circus.TestEntry, titles: string[] }[]}
 */
const testsOf = (block, outer) =>
  block.children.flatMap((node) => {
    const titles = [...outer, node.name];
    return node.type === 'test' ? [{ test: node, titles }] : testsOf(node, titles);
  });

/**
 * What a test's mark is kept under.
 * @param {Circus.TestEntry} test
 */
function markKey(test) {
  const titles = [test.name];
  for (let block = test.parent; block.parent; block = block.parent) titles.unshift(block.name);
  return JSON.stringify(titles);
}

/**
 * The titles of each `describe` that declares no test, such as `describe.skip('rain', () => {})`.
 * @param {Circus.DescribeBlock} block
 * @param {string[]} outer
 * @returns {string[][]}
 */
const emptyGroupsOf = (block, outer) =>
  block.children.flatMap((node) => {
    if (node.type === 'test') return [];
    const titles = [...outer, node.name];
    return node.children.length === 0 ? [titles] : emptyGroupsOf(node, titles);
  });

/** @type {Map<string, Map<string, string>>} */
const homesByList = new Map();

/**
 * The known cases of a file. A case that names no file is among them if no other file has a test of that name.
 * @param {Handover} handover
 * @param {string} file
 */
function listsFor({ place, homes }, file) {
  const lists = library.listsOf(library.knownAs(place, file));
  if (!homes) return lists;
  const homeOf = homesByList.get(homes) ?? new Map(JSON.parse(fs.readFileSync(homes, 'utf8')));
  homesByList.set(homes, homeOf);
  const { run, skip } = library.listsOf('');
  const here = skip.filter(([, name]) => homeOf.get(name.replace(/\s/g, ' ')) === file);
  return { run: lists.run.concat(run), skip: lists.skip.concat(here) };
}

/**
 * Skips tests, and returns the marks of each title and the full names of the skipped tests.
 * @param {Circus.State} state
 * @param {Config.ProjectConfig & { testplan: Handover }} config
 * @param {string} testPath
 */
function select(state, { testplan, displayName }, testPath) {
  const { place, naming } = testplan;
  const file = library.relative(place.root, testPath);
  const all = testsOf(state.rootDescribeBlock, []);
  const home = { file, project: displayName?.name, firstSuite: all[0]?.titles.slice(0, -1)[0] };
  const tests = all.map(({ test, titles }) => {
    const names = namesOf(naming, home, titles);
    return { test, titles, names: names.concat([[place.prefix + file, titles.join(' > ')]]) };
  });
  const chosen = new Set(library.skippable(listsFor(testplan, file), tests));
  /** @type {Map<string, Mark>} */
  const marks = new Map();
  const skipped = [];
  for (const entry of tests) {
    const { test, titles } = entry;
    const isOn = test.mode !== 'skip' && test.mode !== 'todo';
    const isUnfocused = state.hasFocusedTests && test.mode !== 'only';
    const filteredByUser = isOn && (isUnfocused || state.testNamePattern?.test(titles.join(' ')) === false);
    const filteredByUs = isOn && !filteredByUser && chosen.has(entry);
    if (filteredByUs) {
      test.mode = 'skip';
      skipped.push(titles.join(' '));
    }
    const key = markKey(test);
    marks.set(key, { isMarked: test.failing || marks.get(key)?.isMarked, filteredByUser, filteredByUs });
  }
  return { marks, skipped };
}

/**
 * Jest 29 takes a skipped test's snapshot for obsolete if it has a hint, as with `toMatchSnapshot('sum')`, and then fails.
 * @param {{ unchecked: number, uncheckedKeys: string[] }} snapshot
 * @param {string[]} skipped
 */
function excuseSnapshots(snapshot, skipped) {
  const obsolete = snapshot.uncheckedKeys.filter((key) => !skipped.some((name) => key.startsWith(`${name}: `)));
  snapshot.unchecked -= snapshot.uncheckedKeys.length - obsolete.length;
  snapshot.uncheckedKeys = obsolete;
}

/**
 * Whether a test that has failed may get another try.
 * @param {Circus.TestEntry} test
 * @param {Circus.State & { describeRetryOptions?: WeakMap<object, unknown> }} state
 * @param {Record<symbol, string>} global
 */
function mayRetry(test, state, global) {
  /** @type {Circus.DescribeBlock | undefined} */
  let block = test.parent;
  for (; block; block = block.parent) if (state.describeRetryOptions?.has(block)) return true;
  return test.invocations <= (parseInt(global[Symbol.for('RETRY_TIMES')]) || 0);
}

/**
 * @param {Config.GlobalConfig} globalConfig
 * @param {Config.ProjectConfig & { testplan: Handover }} config
 * @param {{ global: Record<symbol, string>, handleTestEvent?: (event: Circus.Event, state: Circus.State) => unknown }} environment
 * @param {unknown} runtime
 * @param {string} testPath
 * @param {((event: string, args: object[]) => void) | undefined} send
 * @param {unknown[]} rest
 */
module.exports = async (globalConfig, config, environment, runtime, testPath, send, ...rest) => {
  /** @type {Map<string, Mark>} */
  let marks = new Map();
  /** @type {string[]} */
  let skipped = [];
  /** @type {string[][]} */
  let emptyGroups = [];
  /** @type {LastFailure | undefined} */
  let testplanFailure;
  const theirs = environment.handleTestEvent;
  environment.handleTestEvent = (event, state) => {
    if (event.name === 'run_start') {
      ({ marks, skipped } = select(state, config, testPath));
      emptyGroups = emptyGroupsOf(state.rootDescribeBlock, []);
    }
    if (event.name === 'test_fn_start') {
      // If a `beforeAll` or a `beforeEach` has failed, Jest passes the test's body over and calls the test failed.
      const key = markKey(event.test);
      marks.set(key, { ...marks.get(key), neverRan: event.test.errors.length > 0 });
    }
    if (
      event.name === 'test_done' &&
      event.test.errors.length > 0 &&
      !mayRetry(event.test, state, environment.global)
    ) {
      const firstSuite = testsOf(state.rootDescribeBlock, [])[0].titles.slice(0, -1)[0];
      testplanFailure = {
        isMarked: event.test.failing,
        neverRan: marks.get(markKey(event.test))?.neverRan,
        firstSuite,
      };
    }
    return theirs?.call(environment, event, state);
  };
  /** @type {typeof send} */
  const sendMarked = (event, args) => {
    if (event !== 'test-case-result' || !testplanFailure) return send?.(event, args);
    send?.(event, [args[0], { ...args[1], testplanFailure }]);
    testplanFailure = undefined;
  };
  const circus = require(config.testplan.circus);
  const result = await (circus.default ?? circus)(
    globalConfig,
    config,
    environment,
    runtime,
    testPath,
    send && sendMarked,
    ...rest,
  );
  excuseSnapshots(result.snapshot, skipped);
  const testplanMarks = [...marks].filter(([, mark]) => Object.values(mark).some(Boolean));
  return Object.assign(result, { testplanMarks, testplanEmptyGroups: emptyGroups });
};
