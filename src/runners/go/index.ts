// `-run` and `-skip` apply to every package, and would take a new namesake in another one. So `-exec` starts each
// package's test program through a launcher, which adds that package's own pattern.
import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { readAsset } from '../../files/assets.js';
import { writeWhole } from '../../files/write-whole.js';
import { InputError } from '../../input/problem.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue, mayExpand, placesOfReport, variable } from '../command-words.js';
import { allButPattern, isTopLevel, outermost, skipPattern } from './patterns.js';
import { longestFit, runAnyway } from '../limits.js';
import type { Invocation, Runner, RunnerContext, Selection } from '../runner.js';
import { toolIsAtLeast } from '../tool-version.js';

function byPackage(cases: readonly CaseName[]): Map<string, CaseName[]> {
  const packages = new Map<string, CaseName[]>();
  for (const known of cases) {
    if (!packages.has(known.classname)) packages.set(known.classname, []);
    packages.get(known.classname)?.push(known);
  }
  return packages;
}

/** Go splits the value of `-exec` at spaces, and knows quotes but no escapes. */
const quoted = (word: string): string => (word.includes('"') ? `'${word}'` : `"${word}"`);

async function filter(selection: Selection, context: RunnerContext): Promise<Pick<Invocation, 'args' | 'notes'>> {
  const words = [...(variable(context, 'GOFLAGS') ?? '').split(/\s+/), ...(context.command?.words ?? [])];
  const given = (name: string): boolean => flagValue(words, `-${name}`, `--${name}`, `-test.${name}`) !== undefined;
  const nothing = (reason: string): Pick<Invocation, 'args' | 'notes'> => ({
    args: [],
    notes: runAnyway(selection.skip, reason),
  });
  if (given('exec')) return nothing('the command has an -exec of its own.');
  if (given('args') && !words.slice(0, words.indexOf('-args')).includes('{args}')) {
    return nothing('whatever follows -args does not reach "go test". Put {args} before it.');
  }
  const old = (await toolIsAtLeast(['go', 'version'], [1, 20], context)) === false;
  if (old && given('run')) return nothing("Go before 1.20 cannot narrow the command's own -run.");

  const wanted = byPackage(selection.run);
  const packages: [string, { skip: string; run: string }][] = [];
  const left: Record<'parents' | 'subtests' | 'excess', (readonly CaseName[])[]> = {
    parents: [],
    subtests: [],
    excess: [],
  };
  for (const [path, cases] of byPackage(selection.skip)) {
    const { roots, parents } = outermost(wanted.get(path) ?? [], cases);
    const skip = longestFit(roots, skipPattern);
    const run = longestFit(roots.filter(isTopLevel), allButPattern);
    if (skip.text !== '') packages.push([path, { skip: skip.text, run: run.text }]);
    left.parents.push(parents);
    left.excess.push(old ? run.leftOut : skip.leftOut);
    if (old) left.subtests.push(roots.filter((root) => !isTopLevel(root)));
  }
  const notes = [
    ...runAnyway(left.parents.flat(), 'a subtest of theirs has to run.'),
    ...runAnyway(left.subtests.flat(), 'Go before 1.20 cannot skip a subtest.'),
    ...runAnyway(left.excess.flat(), "their package's pattern would be too long for one argument."),
  ];
  if (packages.length === 0) return { args: [], notes };

  const data = JSON.stringify(packages);
  const launcher = join(context.folder, 'launcher.cjs');
  writeWhole(join(context.folder, 'packages.json'), data);
  writeWhole(launcher, readAsset('runners/go/launcher.cjs'));
  // Go caches results by this command, and must not replay those of another selection.
  const digest = createHash('sha256').update(data).digest('hex').slice(0, 16);
  return { args: [`-exec=${quoted(process.execPath)} ${quoted(launcher)} ${digest}`], notes };
}

/** The flags of gotestsum whose value may be the next word. */
const TAKES_VALUE =
  /^(-f|--(format|format-icons|hide-summary|jsonfile[\w-]*|junitfile|junitfile-[\w-]*name|max-fails|packages|post-run-command|rerun-fails-(max-failures|report)))$/;

/** gotestsum hands on what follows `--`, and then no longer adds its default packages. */
function handedOn(args: string[], context: RunnerContext): string[] {
  const words = context.command?.words ?? [];
  const start = words.findIndex((word) => /^gotestsum(@.*|\.exe)?$/.test(basename(word)));
  if (args.length === 0 || start < 0) return args;
  const own = words.slice(start + 1).filter((word) => word !== '{args}');
  const separator = own.indexOf('--');
  const positional = own.some((word, at) => !word.startsWith('-') && !TAKES_VALUE.test(own[at - 1] ?? ''));
  if (separator < 0 ? positional : separator < own.length - 1) return args;
  const listed = flagValue(own, '--packages') ?? variable(context, 'TEST_DIRECTORY');
  return [...(separator < 0 ? ['--'] : []), ...args, ...(listed ? [] : ['./...'])];
}

export const runner: Runner = {
  async prepare(selection, context): Promise<Invocation> {
    const { cwd, folder, command } = context;
    if (
      command?.words[0] === 'go' &&
      command.words[1] === 'test' &&
      !command.words.some((word) => word.includes('gotestsum'))
    ) {
      throw new InputError({ message: '"go test" writes no JUnit report. Run it as "gotestsum -- ./..." instead.' });
    }
    const { args, notes } = selection.skip.length > 0 ? await filter(selection, context) : { args: [], notes: [] };
    if (!command) return { args, env: {}, reports: [], notes };

    const theirs = flagValue(command.words, '--junitfile') ?? variable(context, 'GOTESTSUM_JUNITFILE');
    const report = join(folder, 'report.xml');
    if (!theirs)
      return { args: handedOn(args, context), env: { GOTESTSUM_JUNITFILE: report }, reports: [report], notes };
    // The flag goes before the variable and cannot be overridden from here, so the file is sought where it will be.
    const path = mayExpand(theirs)
      ? theirs.replace(/\$\{?(\w+)\}?/g, (_, name: string) => variable(context, name) ?? '')
      : theirs;
    return { args: handedOn(args, context), env: {}, reports: placesOfReport(path, cwd), notes };
  },
};
