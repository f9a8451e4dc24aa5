// Jest's `--testRunner` wraps jest-circus, and so reaches every project and test environment without replacing one.
// The report comes from a results processor, which leaves the reporters alone and needs nothing installed.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { runAnyway } from '../limits.js';
import { writeNodeSelection } from '../node-selection.js';
import { printedJson } from '../printed-json.js';
import type { Invocation, Runner, RunnerContext, Selection } from '../runner.js';

const TEST_RUNNER = String.raw`'use strict';
const path = require('node:path');
const selection = require('./selection.cjs');

const testsOf = (block, outer) =>
  block.children.flatMap((node) => {
    const titles = [...outer, node.name];
    return node.children ? testsOf(node, titles) : [{ node, titles }];
  });

// Our own name, then jest-junit's by default, then its "{classname}" and "{title}" with the usual separators.
function namesOf(file, titles) {
  const [outer, title] = [titles.slice(0, -1), titles[titles.length - 1]];
  const usual = outer.join(' ') + ' ' + title;
  const split = [' ', ' \u203a ', ' > '].map((separator) => [outer.join(separator), title]);
  return [[file, titles.join(' > ')], [usual, usual], ...split];
}

module.exports = (globalConfig, config, environment, runtime, testPath, ...rest) => {
  const theirs = environment.handleTestEvent;
  environment.handleTestEvent = (event, state) => {
    if (event.name === 'run_start') {
      const file = selection.relative(config.cwd, testPath);
      const tests = testsOf(state.rootDescribeBlock, []).map((test) => ({ ...test, names: namesOf(file, test.titles) }));
      for (const { node } of selection.skippable(file, tests)) if (node.mode !== 'todo') node.mode = 'skip';
    }
    return theirs?.call(environment, event, state);
  };
  const paths = [path.dirname(require.main?.filename ?? testPath), config.rootDir];
  const circus = require(selection.settings.circus ?? require.resolve('jest-circus/runner', { paths }));
  return (circus.default ?? circus)(globalConfig, config, environment, runtime, testPath, ...rest);
};
`;

const PROCESSOR = String.raw`'use strict';
const { pathToFileURL } = require('node:url');
const selection = require('./selection.cjs');
const { settings } = selection;

function elementOf(test) {
  if (test.status === 'failed') return 'failure';
  if (test.status !== 'passed') return 'skipped';
  return test.invocations > 1 ? 'flakyFailure' : undefined;
}

function suiteOf(result) {
  const file = selection.relative(process.cwd(), result.testFilePath);
  const cases = result.testResults.map((test) => {
    const usual = test.ancestorTitles.join(' ') + ' ' + test.title;
    return {
      classname: settings.usualNames ? usual : file,
      name: settings.usualNames ? usual : [...test.ancestorTitles, test.title].join(' > '),
      file,
      time: (test.duration ?? 0) / 1000,
      element: elementOf(test),
      message: test.failureMessages[0],
    };
  });
  if (result.testExecError) {
    cases.push({ classname: file, name: file, file, element: 'failure', message: result.failureMessage ?? '' });
  }
  return { name: file, cases };
}

// jest-junit knows the user's templates best. It would call a todo, and a pass on retry, plain passes.
function writeWithJestJunit([module, options], results) {
  const tests = (result) => result.testResults.map((test) => {
    return test.status === 'failed' || !elementOf(test) ? test : { ...test, status: 'pending' };
  });
  const testResults = results.testResults.map((result) => ({ ...result, testResults: tests(result) }));
  const { env } = process;
  process.env = { ...env, JEST_JUNIT_OUTPUT_FILE: settings.report, JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true' };
  const Reporter = require(module);
  const written = new Reporter({ rootDir: settings.rootDir }, options).onRunComplete(new Set(), { ...results, testResults });
  return Promise.resolve(written).finally(() => (process.env = env));
}

module.exports = async (results) => {
  if (settings.jestJunit) await writeWithJestJunit(settings.jestJunit, results);
  else selection.writeReport(results.testResults.map(suiteOf));
  if (!settings.processor) return results;
  const theirs = (await import(pathToFileURL(settings.processor).href)).default;
  return (theirs.default ?? theirs)(results);
};
`;

const FILE_FILTER = String.raw`'use strict';
const selection = require('./selection.cjs');
const { idle, wanted, major } = selection.settings;

module.exports = (paths) => {
  const files = paths.map((path) => selection.relative(process.cwd(), path));
  const present = new Set(files);
  const dropped = new Set(wanted.every((file) => present.has(file)) ? idle : []);
  const kept = paths.filter((path, at) => !dropped.has(files[at]));
  return { filtered: major >= 30 ? kept : kept.map((test) => ({ test })) };
};
`;

/** The parts of `jest --showConfig` that matter here. */
interface Configuration {
  version: string;
  configs: { testRunner: string; cwd: string; filter?: string }[];
  globalConfig: {
    rootDir: string;
    reporters?: [string, object][];
    testResultsProcessor?: string;
    filter?: string;
    shard?: object;
  };
}

interface Collected {
  testResults: { name: string; assertionResults: { ancestorTitles: string[]; title: string }[] }[];
}

/** Without a command to ask, the configuration files are searched for the option. */
function mentionsTestRunner(cwd: string): boolean {
  return readdirSync(cwd)
    .filter((name) => name === 'package.json' || /^jest\..*config.*\.(json|[cm]?[jt]s)$/.test(name))
    .some((name) =>
      /\btestRunner\b(?!.*circus)/.test(readFileSync(join(cwd, name), 'utf8').replace(/^\s*\/\/.*/gm, '')),
    );
}

const fileOf = (known: CaseName): string =>
  (known.file || ([known.classname, known.suite].find((text) => /^\S+\.[cm]?[jt]sx?$/.test(text)) ?? '')).replaceAll(
    sep,
    '/',
  );

/** By default jest-junit names no file. Such a case gets one if Jest can list its tests and only one file has it. */
async function locate(selection: Selection, { command, folder }: RunnerContext, cwd: string): Promise<Selection> {
  if (!command || selection.skip.every(fileOf)) return selection;
  const list = join(folder, 'collected.json');
  const { code } = await command.probe(['--collectTests', '--json', `--outputFile=${list}`, '--reporters=default']);
  if (code !== 0 || !existsSync(list)) return selection;
  const homes = new Map<string, string>();
  for (const { name, assertionResults } of (JSON.parse(readFileSync(list, 'utf8')) as Collected).testResults) {
    const file = relative(realpathSync(cwd), name);
    for (const { ancestorTitles, title } of assertionResults) {
      const usual = `${ancestorTitles.join(' ')} ${title}`.replace(/\s/g, ' ');
      homes.set(usual, (homes.get(usual) ?? file) === file ? file : '');
    }
  }
  const placed = (known: CaseName): CaseName =>
    fileOf(known) ? known : { ...known, file: homes.get(known.name.replace(/\s/g, ' ')) ?? '' };
  return { by: selection.by, run: selection.run.map(placed), skip: selection.skip.map(placed) };
}

export const runner: Runner = {
  async prepare(given, context): Promise<Invocation> {
    const { cwd, folder, command } = context;
    const shown = command && printedJson<Configuration>((await command.probe(['--showConfig'])).stdout);
    const { configs = [], globalConfig, version = '' } = shown ?? {};
    const testRunners = configs.map(({ testRunner }) => testRunner);
    const foreign = globalConfig ? testRunners.some((path) => !path.includes('jest-circus')) : mentionsTestRunner(cwd);
    const selection = foreign ? given : await locate(given, context, configs[0]?.cwd ?? cwd);

    const known = given.run.concat(given.skip);
    const jestJunit = globalConfig?.reporters?.find(([path]) => /[\\/]jest-junit[\\/]/.test(path));
    // Ids written for jest-junit's names would match nothing under ours.
    const usualNames = known.length > 0 && known.every(({ classname, name }) => classname === name);
    const report = join(folder, 'report.xml');
    writeNodeSelection(folder, selection, fileOf, {
      report,
      jestJunit,
      usualNames,
      circus: testRunners[0],
      processor: globalConfig?.testResultsProcessor,
      rootDir: globalConfig?.rootDir,
      major: parseInt(version),
    });

    const args: string[] = [];
    const load = (flag: string, source: string): void => {
      writeWhole(join(folder, `${flag}.cjs`), source);
      args.push(`--${flag}=${join(folder, `${flag}.cjs`)}`);
    };
    if (command) load('testResultsProcessor', PROCESSOR);
    if (!foreign && selection.skip.some(fileOf)) load('testRunner', TEST_RUNNER);
    const ownFilter =
      !globalConfig || globalConfig.filter || globalConfig.shard || configs.some(({ filter }) => filter);
    if (selection.by === 'inclusion' && !ownFilter) load('filter', FILE_FILTER);

    const notes = foreign
      ? runAnyway(selection.skip, 'Jest is set to a testRunner other than jest-circus.')
      : runAnyway(
          selection.skip.filter((skipped) => !fileOf(skipped)),
          "the earlier report does not say which file holds them. Set jest-junit's addFileAttribute.",
        );
    if (command && usualNames && !jestJunit) {
      notes.push("Cases are named as in the earlier report. List jest-junit in Jest's reporters to keep those names.");
    }
    return { args, env: {}, reports: command ? [report] : [], notes };
  },
};
