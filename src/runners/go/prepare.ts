// `-run` and `-skip` apply to every package, and would take a new namesake in another one. So `-exec` starts each
// package's test program through a launcher, which adds that package's own pattern.
import { basename, join, resolve } from 'node:path';
import { readAsset } from '../../files/assets.js';
import { writeWhole } from '../../files/write-whole.js';
import { InputError } from '../../input/problem.js';
import type { CaseName } from '../../junit/report.js';
import { flagValue, placesOfReport, variable } from '../command-words.js';
import { LONGEST_ARGUMENT, longestFit, notSkipped } from '../limits.js';
import { findProgram, toolIsAtLeast } from '../programs.js';
import type { Invocation, RunnerContext, Selection } from '../runner.js';
import type { StartContext } from '../shim/program.js';
import { keep } from '../round-files.js';
import { goFlag, GOTESTSUM, goWords, showsFlags } from './flags.js';
import { allButPattern, byPackage, isTopLevel, outermost, skipPattern } from './patterns.js';

/** The launcher starts a test program without a shell, and so has nearly all of the 32,767 characters of Windows. */
const LONGEST_PATTERN = Math.max(LONGEST_ARGUMENT, 28_000);

/** Go splits the value of `-exec` at spaces, and knows quotes but no escapes. */
const quoted = (word: string): string => (word.includes('"') ? `'${word}'` : `"${word}"`);

async function filter(selection: Selection, context: StartContext): Promise<Pick<Invocation, 'args' | 'notes'>> {
  const words = goWords(context);
  const given = (name: string): boolean => goFlag(words, name) !== undefined;
  const nothing = (reason: string): Pick<Invocation, 'args' | 'notes'> => ({
    args: [],
    notes: notSkipped(selection.skip, reason),
  });
  if (given('exec')) return nothing('the command has an -exec of its own.');
  const emulator = `go_${variable(context, 'GOOS')}_${variable(context, 'GOARCH')}_exec`;
  if (findProgram(emulator, context)) return nothing(`Go starts the tests through ${emulator}.`);
  if (words.includes('--raw-command') && !words.includes('test')) return nothing('--raw-command hides "go test".');
  if (given('args') && !words.slice(0, words.indexOf('-args')).includes('{args}')) {
    return nothing('whatever follows -args does not reach "go test". Put {args} before it.');
  }
  const old = (await toolIsAtLeast(['go', 'version'], [1, 20], context)) === false;
  if (old && given('run')) return nothing("Go before 1.20 cannot narrow the command's own -run.");

  const wanted = byPackage(selection.run);
  const packages: [string, { skip: string; run: string }][] = [];
  const left: Record<'parents' | 'open' | 'parts' | 'subtests' | 'excess', (readonly CaseName[])[]> = {
    parents: [],
    open: [],
    parts: [],
    subtests: [],
    excess: [],
  };
  for (const [path, cases] of byPackage(selection.skip)) {
    const { roots, parents, open, parts } = outermost({ ...selection, run: wanted.get(path) ?? [], skip: cases });
    const skip = longestFit(roots, skipPattern, LONGEST_PATTERN);
    const run = longestFit(roots.filter(isTopLevel), allButPattern, LONGEST_PATTERN);
    if (skip.text !== '') packages.push([path, { skip: skip.text, run: run.text }]);
    left.parents.push(parents);
    left.open.push(open);
    left.parts.push(parts);
    left.excess.push(old ? run.leftOut : skip.leftOut);
    if (old) left.subtests.push(roots.filter((root) => !isTopLevel(root)));
  }
  const notes = [
    ...notSkipped(left.parents.flat(), 'a subtest of theirs has to run.'),
    ...notSkipped(
      left.open.flat(),
      'they may have new subtests. Those are skipped only if the spec matches them, as with "TestAdd/*", and the test is inferred and known to be unchanged.',
    ),
    ...notSkipped(left.parts.flat(), 'they are subtests of a test that has to run.'),
    ...notSkipped(left.subtests.flat(), 'Go before 1.20 cannot skip a subtest.'),
    ...notSkipped(left.excess.flat(), "their package's pattern would be too long for one argument."),
  ];
  // With nothing to skip, the launcher still shows a -run that would thin out subtests.
  if (packages.length === 0 && showsFlags(context)) return { args: [], notes };

  const launcher = join(context.folder, 'launcher.cjs');
  keep(context.folder, 'packages.json', packages);
  writeWhole(launcher, readAsset('runners/go/launcher.cjs'), { durable: false });
  // Go neither stores nor replays a cached result under -exec, so no other selection's result can come back.
  return { args: [`-exec=${quoted(process.execPath)} ${quoted(launcher)}`], notes };
}

/** The flags of gotestsum whose value may be the next word. */
const TAKES_VALUE =
  /^(-f|--(format|format-icons|hide-summary|jsonfile[\w-]*|junitfile|junitfile-[\w-]*name|max-fails|packages|post-run-command|rerun-fails-(max-failures|report)))$/;

/** gotestsum hands on what follows `--`, and then no longer adds its default packages. */
function handedOn(args: string[], context: RunnerContext): string[] {
  const words = context.command?.words ?? [];
  const start = words.findLastIndex((word) => GOTESTSUM.test(basename(word)));
  if (args.length === 0 || start < 0) return args;
  const own = words.slice(start + 1).filter((word) => word !== '{args}');
  const separator = own.indexOf('--');
  const positional = own.some((word, at) => !word.startsWith('-') && !TAKES_VALUE.test(own[at - 1] ?? ''));
  if (separator < 0 ? positional : separator < own.length - 1) return args;
  const listed = flagValue(own, '--packages') ?? variable(context, 'TEST_DIRECTORY');
  // With --rerun-fails, gotestsum refuses packages after `--`.
  if (separator < 0) return [...(listed ? [] : ['--packages=./...']), '--', ...args];
  return listed ? args : own.some((word) => word.startsWith('--rerun-fails')) ? [] : [...args, './...'];
}

/** What a shell will make of a path. The command's own PWD is where it runs, whatever ours is. */
function expanded(path: string, context: StartContext): string {
  if (context.isExact) return path;
  const valueOf = (name: string): string => (name === 'PWD' ? context.cwd : (variable(context, name) ?? ''));
  return path
    .replace(/^~(?=\/)/, '$$HOME')
    .replace(/\$\(pwd\)|`pwd`/g, '$${PWD}')
    .replace(/\$\{?(\w+)\}?/g, (_, name: string) => valueOf(name));
}

export async function prepare(selection: Selection, context: StartContext): Promise<Invocation> {
  const { cwd, folder, command } = context;
  const words = command?.words ?? [];
  if (words[0] === 'go' && words[1] === 'test' && !words.some((word) => word.includes('gotestsum'))) {
    throw new InputError({ message: '"go test" writes no JUnit report. Run it as "gotestsum -- ./..." instead.' });
  }
  const needsLauncher = selection.skip.length > 0 || !showsFlags(context);
  const { args, notes } = needsLauncher ? await filter(selection, context) : { args: [], notes: [] };
  if (!command) return { args, env: {}, reports: [], notes };

  const written = [
    flagValue(words, '--jsonfile') ?? variable(context, 'GOTESTSUM_JSONFILE'),
    flagValue(words, '--rerun-fails-report'),
    goFlag(goWords(context), 'coverprofile'),
  ];
  const attachments = written.flatMap((path) => (path ? resolve(cwd, expanded(path, context)) : []));
  const invocation = { args: handedOn(args, context), env: {}, notes, artefacts: { attachments } };
  // The flag goes before the variable and cannot be overridden from here, so the file is sought where it will be.
  const theirs = flagValue(words, '--junitfile') ?? variable(context, 'GOTESTSUM_JUNITFILE');
  if (theirs) {
    const path = expanded(theirs, context);
    return { ...invocation, reports: context.isExact ? [resolve(cwd, path)] : placesOfReport(path, cwd) };
  }
  const report = join(folder, 'report.xml');
  return { ...invocation, env: { GOTESTSUM_JUNITFILE: report }, reports: [report] };
}
