// A reporter's `preprocess` removes single tests. `--test-list-invert` cannot: each of its lines also takes whatever
// nests under that title, and misses titles with outer spaces or line breaks.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { CaseName } from '../../junit/report.js';
import { flagValue, variable } from '../command-words.js';
import { preparePlugin } from '../javascript/prepare.js';
import { notSkipped } from '../limits.js';
import type { Invocation, RunnerContext, Selection } from '../runner.js';

const REPORTER = 'playwright/reporter.cjs';
const files = ['playwright/declared-tests.cjs', 'playwright/worker-fixtures.cjs'];

/** Whether the installed Playwright has `--add-reporter`. One that is not installed yet is taken as new. */
function canAddReporter(cwd: string): boolean {
  for (let folder = cwd; ; folder = dirname(folder)) {
    const test = join(folder, 'node_modules/@playwright/test');
    // pnpm keeps a package's dependencies beside its real folder.
    const home = existsSync(test)
      ? join(realpathSync(test), '../../playwright')
      : join(folder, 'node_modules/playwright');
    const program = join(home, 'lib/program.js');
    if (existsSync(program)) return readFileSync(program, 'utf8').includes('--add-reporter');
    if (folder === dirname(folder)) return true;
  }
}

/** The classname is the file from `testDir`. A `file` attribute tells packages apart, unless it names a helper module. */
function fileOf({ classname, file }: CaseName, cwd: string): string {
  const isSame = `/${file}`.endsWith(`/${classname.replaceAll('\\', '/')}`);
  return isSame && existsSync(resolve(cwd, file)) ? file : classname;
}

export async function prepare(selection: Selection, context: RunnerContext): Promise<Invocation> {
  const { cwd, command } = context;
  const reporter = preparePlugin(
    { reporter: REPORTER, files, fileOf: (known) => fileOf(known, cwd) },
    selection,
    context,
  );
  // Every version reads the variable, but step by step it would reach all later steps.
  if (command && !variable(context, 'PW_TEST_REPORTER')) {
    return { args: [], env: { PW_TEST_REPORTER: reporter }, reports: [], notes: [] };
  }
  if (!canAddReporter(cwd)) {
    const reason = 'this Playwright has no --add-reporter, through which the planner reaches it. Update Playwright.';
    if (!command) return { args: [], env: {}, reports: [], notes: notSkipped(selection.skip, reason) };
    // Our reporter takes the variable's place, and passes nothing on.
    const note =
      'The reporter in PW_TEST_REPORTER is off, as this Playwright has no --add-reporter. Update Playwright.';
    return { args: [], env: { PW_TEST_REPORTER: reporter }, reports: [], notes: [note] };
  }
  const theirs = flagValue(command?.words ?? [], '--add-reporter');
  return { args: [`--add-reporter=${theirs ? `${theirs},` : ''}${reporter}`], env: {}, reports: [], notes: [] };
}
