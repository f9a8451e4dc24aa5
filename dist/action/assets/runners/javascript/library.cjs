// What the plugins of Vitest, Jest and Playwright share. It runs inside the runner, from a copy in the round's folder.
'use strict';
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { asReported, headlineOf, keyOf } = require('./names.cjs');

/** @import { Lists, Name, PluginCase, PluginRecord, PluginSettings, RunnerRoot, StartFacts } from './plugin-record.js' */

const folder = path.resolve(__dirname, '../../..');

/** @type {PluginSettings | undefined} */
let cached;
/** @returns {PluginSettings} */
const settings = () => (cached ??= JSON.parse(fs.readFileSync(path.join(folder, 'plugin.json'), 'utf8')));

/**
 * With forward slashes on every system.
 * @param {string} root
 * @param {string} file
 */
const relative = (root, file) => path.relative(root, file).split(path.sep).join('/');

/**
 * @param {string} root
 * @returns {RunnerRoot}
 */
function placeOf(root) {
  const { cwd, known } = settings();
  const way = relative(cwd, fs.existsSync(root) ? fs.realpathSync(root) : root);
  const prefix = way && `${way}/`;
  const qualified = prefix !== '' && known.some((file) => file.startsWith(prefix) && exists(cwd, file));
  return { cwd, root, prefix, qualified };
}

/**
 * @param {string} root
 * @param {string} file
 */
const exists = (root, file) => fs.existsSync(path.resolve(root, file));

/**
 * The name under which known cases have this test file. None if that name belongs to a file of the working directory.
 * @param {RunnerRoot} place
 * @param {string} file From the root.
 */
function knownAs({ cwd, prefix, qualified }, file) {
  if (qualified || prefix === '') return path.posix.normalize(prefix + file);
  return exists(cwd, file) ? undefined : file;
}

/**
 * @param {string | undefined} file
 * @returns {Lists}
 */
function listsOf(file) {
  const list = path.join(folder, 'cases', `${createHash('sha256').update(`${file}`).digest('hex')}.json`);
  return file !== undefined && fs.existsSync(list) ? JSON.parse(fs.readFileSync(list, 'utf8')) : { run: [], skip: [] };
}

/**
 * Picks the tests of one file to skip. Tests that share a name all run, since one of them may be new.
 * @template {{ names: Name[] }} Test
 * @param {Lists} lists
 * @param {Test[]} tests
 * @returns {Test[]}
 */
function skippable(lists, tests) {
  if (lists.skip.length === 0) return [];
  /** @param {Name[]} names */
  const keysOf = (names) => new Set(names.flatMap((name) => [keyOf(name), keyOf([null, name[1]])]));
  const skip = keysOf(lists.skip);
  const run = keysOf(lists.run);
  const owners = new Map();
  for (const test of tests) {
    for (const key of test.names.map(keyOf)) {
      if (skip.has(key) && owners.has(key) && owners.get(key) !== test) run.add(key);
      owners.set(key, test);
    }
  }
  return tests.filter((test) => {
    const keys = test.names.map(keyOf);
    return keys.some((key) => skip.has(key)) && !keys.some((key) => run.has(key));
  });
}

/**
 * The files of this start that need not be loaded, as absolute paths. If a wanted file is gone, its tests may have moved
 * into any other file, so all are loaded.
 * @param {RunnerRoot} place
 */
function idleFiles(place) {
  const { idle, wanted } = settings();
  const { cwd, root, prefix, qualified } = place;
  if (!wanted.every((file) => file && (exists(cwd, file) || exists(root, file)))) return [];
  return idle.flatMap((known) => {
    const file = qualified ? path.posix.relative(prefix, known) : known;
    return known && knownAs(place, file) === known ? [path.resolve(root, file)] : [];
  });
}

/** @param {Record<string, string | number | undefined>} values */
const attributes = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${asReported(`${value}`).replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`)}"`)
    .join('');

/** @param {PluginCase} found */
function elementOf({ outcome, caveat, blocked, message = '' }) {
  if (outcome === 'pass') return caveat === 'retried' ? '<flakyFailure/>' : '';
  if (outcome === 'skipped') return '<skipped/>';
  return `<${blocked ? 'error' : 'failure'}${attributes({ message: headlineOf(message) })}/>`;
}

/** @param {PluginCase[]} cases */
function reportOf(cases) {
  /** @type {Map<string, string[]>} */
  const suites = new Map();
  for (const found of cases) {
    const { file, project, suite = file, names, fileAttribute, seconds } = found;
    const key = JSON.stringify([project, file]);
    const lines = suites.get(key) ?? [`<testsuite${attributes({ name: suite })}>`];
    const [classname, name] = names[0];
    const values = { classname, name, file: fileAttribute, time: seconds?.toFixed(6) };
    lines.push(`<testcase${attributes(values)}>${elementOf(found)}</testcase>`);
    suites.set(key, lines);
  }
  const body = [...suites.values()].flatMap((lines) => [...lines, '</testsuite>']);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<testsuites>', ...body, '</testsuites>', ''].join('\n');
}

/**
 * Writes down one start. A command may start the runner several times, even at once, so each takes the next free number.
 * @param {RunnerRoot} place
 * @param {StartFacts} facts
 */
function record({ cwd, prefix, qualified }, facts) {
  for (let number = 1; ; number++) {
    const report = settings().writesReport ? `report${number > 1 ? `-${number}` : ''}.xml` : undefined;
    /** @type {PluginRecord} */
    const start = { ...facts, prefix, qualified, report, directory: relative(cwd, process.cwd()) };
    try {
      fs.writeFileSync(path.join(folder, `start-${number}.json`), JSON.stringify(start), { flag: 'wx' });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EEXIST') continue;
      throw error;
    }
    if (report) fs.writeFileSync(path.join(folder, report), reportOf(facts.cases));
    return;
  }
}

/**
 * Says why a release is not driven, unless it is.
 * @param {string} runner
 * @param {string} version
 * @param {number} oldest
 * @param {number} newest
 */
function unsupported(runner, version, oldest, newest) {
  const major = parseInt(version);
  if (major >= oldest && major <= newest) return undefined;
  const remedy = major < oldest ? runner : 'the planner';
  return `the planner leaves out tests of ${runner} ${oldest} to ${newest}, and this is ${runner} ${version}. Update ${remedy}.`;
}

module.exports = {
  folder,
  idleFiles,
  knownAs,
  listsOf,
  placeOf,
  record,
  relative,
  reportOf,
  settings,
  skippable,
  unsupported,
};
