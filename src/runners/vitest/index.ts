// A reporter is the only code that Vitest's command line can add without replacing the configuration file. Ours gives
// each project a test runner that skips, and brings back the configured reporters, which `--reporter` turns off.
import { join } from 'node:path';
import { writeWhole } from '../../files/write-whole.js';
import type { CaseName } from '../../junit/report.js';
import { writeNodeSelection } from '../node-selection.js';
import type { Invocation, Runner } from '../runner.js';

const preamble = (library: string): string => `/* istanbul ignore file -- @preserve */
/* v8 ignore file -- @preserve */
import { createRequire } from 'node:module';
const library = ${JSON.stringify(library)};
const selection = createRequire(library)(library);
`;

const REPORTER = String.raw`
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const { settings } = selection;
const POOLS = ['forks', 'threads', 'vmForks', 'vmThreads'];

async function builtInReporters(vitest) {
  const { ReportersMap } = await vitest.import(join(vitest.distPath, 'node.js'));
  return ReportersMap ?? (await vitest.import(join(vitest.distPath, 'reporters.js'))).ReportersMap;
}

function filter(vitest, project) {
  const { config } = project;
  if (config.runner || config.browser?.enabled || !POOLS.includes(config.pool)) {
    const name = project.name ? 'project ' + JSON.stringify(project.name) : 'this project';
    vitest.logger.log('testplan: every test of ' + name + ' runs, as it has a browser, pool or runner of its own.');
    return;
  }
  config.runner = settings.runner;
  config.env = { ...config.env, TESTPLAN_VITEST_ROOT: vitest.config.root };
  // Leaving files out would move the others between Vitest's own shards.
  if (vitest.config.shard || !settings.wanted.every((file) => existsSync(join(vitest.config.root, file)))) return;
  const idle = settings.idle.map((file) => selection.relative(config.dir || config.root, join(vitest.config.root, file)));
  config.exclude = config.exclude.concat(idle.filter((file) => file && !/[\\()[\]{}*?!+@|]|^\.\./.test(file)));
}

export default class {
  async onInit(vitest) {
    if (settings.runner) for (const project of vitest.projects) filter(vitest, project);

    const builtIn = await builtInReporters(vitest);
    const given = vitest.vite.config.test?.reporters ?? [];
    const configured = (Array.isArray(given) ? given : [given]).map((entry) => (typeof entry === 'string' ? [entry] : entry));
    const entries = [];
    if (vitest.config.reporters.length === 1) {
      const usual = process.env.GITHUB_ACTIONS === 'true' ? [['default'], ['github-actions']] : [['default']];
      entries.push(...(configured.length > 0 ? configured : usual));
    }
    if (settings.report) {
      const theirs = configured.find((entry) => entry[0] === 'junit')?.[1];
      const ours = new builtIn.junit({ ...theirs, outputFile: settings.report, includeConsoleOutput: true });
      // Vitest calls a pass on retry a plain pass. The place of a case's console output serves to say otherwise.
      ours.writeLogs = async ({ result }, stream) => {
        if (stream === 'out' && result?.state === 'pass' && result.retryCount > 0) await ours.logger.log('<flakyFailure/>');
      };
      entries.push(ours);
    }
    for (const entry of entries) {
      let reporter = entry;
      if (Array.isArray(entry)) {
        const [name, options = {}] = entry;
        const Reporter = builtIn[name] ?? (await vitest.import(name === 'html' ? '@vitest/ui/reporter' : name)).default;
        reporter = new Reporter(options);
      }
      vitest.reporters.push(reporter);
      await reporter.onInit?.(vitest);
    }
  }
}
`;

const TEST_RUNNER = String.raw`
import * as vitest from 'vitest';

const olderHome = 'vitest/runners';
const Base = vitest.TestRunner ?? (await import(/* @vite-ignore */ olderHome)).VitestTestRunner;

const testsOf = (suite, outer) =>
  suite.tasks.flatMap((task) => {
    const titles = [...outer, task.name];
    return task.type === 'suite' ? testsOf(task, titles) : [{ task, titles }];
  });

// A suite with nothing left to run is skipped whole, hooks included, as under Vitest's own name filter.
function skip(suite, tasks) {
  let changed = false;
  for (const task of suite.tasks) {
    if (task.type === 'suite') changed = skip(task, tasks) || changed;
    else if (tasks.has(task) && task.mode === 'run' && !task.result) {
      task.mode = 'skip';
      changed = true;
    }
  }
  if (changed && suite.tasks.every((task) => task.mode === 'skip' || task.mode === 'todo')) suite.mode = 'skip';
  return changed;
}

export default class extends Base {
  // Modes reach the reporters only through onCollected, which Vitest replaces after construction. Changed any later,
  // a skipped test would be reported as passed.
  onBeforeCollect(...args) {
    if (!this.selecting) {
      this.selecting = true;
      const announce = this.onCollected;
      this.onCollected = (files) => {
        for (const file of files) {
          const name = selection.relative(this.config.env.TESTPLAN_VITEST_ROOT, file.filepath);
          const tests = testsOf(file, []).map((test) => ({ ...test, names: [[name, test.titles.join(' > ')]] }));
          skip(file, new Set(selection.skippable(name, tests).map((test) => test.task)));
        }
        return announce?.call(this, files);
      };
    }
    return super.onBeforeCollect?.(...args);
  }
}
`;

/** The classname follows the user's template, whereas the suite is named after the file. */
function underItsFile(known: CaseName): CaseName {
  const file = [known.file, known.suite].find((text) => /\.[cm]?[jt]sx?$/.test(text));
  return { ...known, classname: file ?? known.classname };
}

export const runner: Runner = {
  async prepare(selection, { folder, command }): Promise<Invocation> {
    const report = command && join(folder, 'report.xml');
    const testRunner = selection.skip.length > 0 ? join(folder, 'runner.mjs') : undefined;
    if (!report && !testRunner) return { args: [], env: {}, reports: [], notes: [] };

    const [run, skip] = [selection.run, selection.skip].map((cases) => cases.map(underItsFile));
    const settings = { report, runner: testRunner };
    const library = writeNodeSelection(folder, { ...selection, run, skip }, (known) => known.classname, settings);
    const reporter = join(folder, 'reporter.mjs');
    writeWhole(reporter, preamble(library) + REPORTER);
    if (testRunner) writeWhole(testRunner, preamble(library) + TEST_RUNNER);
    return { args: [`--reporter=${reporter}`], env: {}, reports: report ? [report] : [], notes: [] };
  },
};
