// Follows our arguments through the wrappers between the user's command and the runner: npm, make, tox, scripts and
// containers. Our arguments must arrive, and must not take the place of a selection that the wrapper makes by default.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { firstWords } from '../text/wording.js';
import { majorOf, taskRunnerIn } from './monorepos.js';
import { programName, type Statement, statementsOf } from './statements.js';

export const PLACEHOLDER = '{args}';

/** What is known of the way from the command to the runner. */
export interface Route {
  /** The command's words, with those of a package.json script after its name. */
  words: readonly string[];
  /** What goes before our arguments: a `--`, or the default that they would replace. */
  lead: readonly string[];
  /** Why the command must not start with our arguments, and the remedy. */
  refusal?: string;
  /** Why our arguments may not reach the runner, and the remedy. It explains a round without a report. */
  suspicion?: string;
  /** The runner never sees our arguments, so a probe would run all its tests. */
  dropsArguments?: true;
  /** The runner starts in a container or on another machine, which may have other paths and none of our variables. */
  isElsewhere?: boolean;
}

interface Call {
  /** As typed. */
  program: string;
  args: readonly string[];
  /** Whether our arguments follow `args` at once, as words of their own, and nothing follows them. */
  isPlain: boolean;
  /** Missing if the command changes its folder, so that we cannot tell which files the wrapper reads. */
  cwd: string | undefined;
  depth: number;
}

/** `inner` are words that the wrapper adds for the runner. */
type Passage = Partial<Omit<Route, 'words'>> & { inner?: readonly string[] };

const DEEPEST = 5;
const LONGEST_FILE = 1 << 20;

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));
/** They start the program that follows their own flags. */
const LAUNCHERS = setOf(
  'env cross-env time nice timeout sudo exec call xvfb-run npx corepack uv uvx poetry pipenv pipx python python3 py',
);
/** A script may end in these, after its runner. */
const NO_RUNNERS = setOf(
  'tee cat grep head tail sed awk true false : echo printf exit kill wait rm cp mv ls cd popd fi done esac } ' +
    'eslint prettier tsc tee-object out-file write-host rem',
);
export const MOVERS = setOf('cd pushd set-location');
const CONTAINERS = /(^|[\s/\\])(docker|docker-compose|podman|nerdctl|kubectl)(\.exe)?\s.*\b(run|exec)\b/;
const REMOTE = /(^|[\s/\\])(ssh|wsl|vagrant|adb)(\.exe)?\s/;

const goesElsewhere = (text: string): boolean => CONTAINERS.test(text) || REMOTE.test(text);
export const isAssignment = (word: string): boolean => /^\w+=/.test(word);
const shown = (words: readonly string[]): string => JSON.stringify(firstWords(`${words.join(' ')} `, 120).trimEnd());

/** The place of the program that does the work, after variables and launchers. */
export function programAt(words: readonly string[]): number {
  // This is a call of npm after any launcher, as in `dotenv -e .env -- npm test`.
  const npm = words.findIndex((word, at) => word === 'npm' && /^(test|run|run-script)$/.test(words[at + 1] ?? ''));
  if (npm >= 0) return npm;
  const at = words.findIndex(
    (word, at) =>
      !isAssignment(word) && !LAUNCHERS.has(programName(word)) && !(at > 0 && /^(-|\d+[smh]?$|run$)/.test(word)),
  );
  return Math.max(at, 0);
}

/** These runners take no flag of their own after `--`. */
const ENDS_FLAGS = /^(jest|vitest|playwright|pytest|ctest)(\.[cm]?js|@.+)?$/;
/** The word after one of these is a program, and the words after that are the program's. */
const BEFORE_PROGRAM = setOf('-- exec node bunx yarn pnpm');

/** The place of the `--` that ends the runner's own flags, as in `jest -- a.test.js`, or -1. */
export function endOfFlags(words: readonly string[]): number {
  const start = programAt(words);
  // The first `--` of npm is npm's own, also in `npm exec jest -- --bail`.
  const from = programName(words[start] ?? '') === 'npm' ? words.indexOf('--', start) : start;
  const runner = words.findIndex(
    (word, at) =>
      at >= from &&
      ENDS_FLAGS.test(programName(word)) &&
      (at === start ? !/^(-p|--package|--with|--from)$/.test(words[at - 1] ?? '') : BEFORE_PROGRAM.has(words[at - 1])),
  );
  return runner < 0 ? -1 : words.indexOf('--', runner);
}

const nameOf = ({ words }: Statement): string => programName(words[programAt(words)]);
export const holdsPlaceholder = (words: readonly string[]): boolean => words.some((word) => word.includes(PLACEHOLDER));

/** The statement that gets our arguments: the one with `{args}`, else the last that starts the runner, or that may. */
export const receiverIn = (
  statements: readonly Statement[],
  startsRunner: (statement: Statement) => boolean = () => false,
): Statement | undefined =>
  statements.find(({ words }) => holdsPlaceholder(words)) ??
  statements.findLast(startsRunner) ??
  statements.findLast((statement) => !NO_RUNNERS.has(nameOf(statement))) ??
  statements.at(-1);

/** Follows the arguments that `receiver` gets. */
export function traceRoute(
  statements: readonly Statement[],
  receiver: Statement | undefined,
  cwd: string | undefined,
  depth = 0,
): Route {
  const all = statements.flatMap(({ words }) => words);
  if (!receiver || depth > DEEPEST) return { words: all, lead: [] };
  const { words } = receiver;
  const earlier = statements.slice(0, statements.indexOf(receiver));
  const folder = earlier.some((statement) => MOVERS.has(nameOf(statement))) ? undefined : cwd;
  const start = programAt(words);
  const place = words.findIndex((word) => word.includes(PLACEHOLDER));
  let passage: Passage;
  if (place >= 0 && words[place] !== PLACEHOLDER) {
    // As in `sh -c 'npm test {args}'`.
    const inside = statementsOf(words[place]);
    passage = traceRoute(inside, receiverIn(inside), folder, depth + 1);
  } else {
    const args = words.slice(start + 1, place < 0 ? undefined : place);
    const isPlain = place < 0 || words.slice(place + 1).every((word) => /^\d*[<>&]/.test(word));
    const call = { program: words[start], args, isPlain, cwd: folder, depth };
    passage = (WRAPPERS.get(programName(call.program)) ?? otherProgram)(call);
  }
  const { inner = [], lead = [], suspicion, ...rest } = passage;
  const isElsewhere = passage.isElsewhere || goesElsewhere(words.join(' '));
  const strayed =
    statements.length > 1 && place < 0 && depth === 0
      ? `Our arguments went to ${shown(words)}. If the runner starts elsewhere in the command, write {args} there.`
      : undefined;
  // The script's words go before those that the user gave the wrapper, since a later flag wins.
  const name = earlier.flatMap((statement) => statement.words).length + start + 1;
  return {
    ...rest,
    words: inner.length === 0 ? all : [...all.slice(0, name), ...inner, ...withoutFirstDashes(all.slice(name))],
    lead,
    isElsewhere,
    suspicion: suspicion ?? (isElsewhere ? undefined : strayed),
  };
}

const withoutFirstDashes = (words: readonly string[]): string[] => words.filter((_, at) => at !== words.indexOf('--'));

export function textOf(cwd: string | undefined, name: string): string {
  try {
    const path = resolve(cwd!, name);
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LONGEST_FILE ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

/** `hasHooks` says that a `pre` or `post` script runs with it. */
export function packageScript({
  cwd,
  args,
}: Pick<Call, 'cwd' | 'args'>): { name: string; text: string; hasHooks: boolean } | undefined {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const ofAnotherPackage = /^(-[wCFr]|-ws|--(workspaces?|prefix|dir|cwd|filter|recursive)(=.*)?|workspaces?)$/;
  if (own.some((word) => ofAnotherPackage.test(word))) return undefined;
  const [first, second] = own.filter((word) => !word.startsWith('-'));
  const name = /^run(-script)?$/.test(first) ? second : /^(t|tst)$/.test(first) ? 'test' : first;
  try {
    const { scripts } = JSON.parse(textOf(cwd, 'package.json').replace(/^\uFEFF/, ''));
    const text: unknown = scripts[name];
    const hasHooks = `pre${name}` in scripts || `post${name}` in scripts;
    return typeof text === 'string' ? { name, text, hasHooks } : undefined;
  } catch {
    return undefined;
  }
}

/** npm, pnpm and yarn put arguments at the very end of a script. */
function throughPackage(call: Call): Passage {
  const script = packageScript(call);
  const statements = statementsOf(script?.text ?? '');
  const last = statements.at(-1);
  if (!script || !last) return throughTaskRunner(call, programName(call.program) !== 'pnpm') ?? {};
  const cwd = statements.some((statement) => MOVERS.has(nameOf(statement))) ? undefined : call.cwd;
  const given = call.args.includes('--') ? call.args.slice(call.args.indexOf('--') + 1) : [];
  const called = { ...last, words: [...last.words, ...given] };
  const { words, ...route } = traceRoute([called], called, cwd, call.depth + 1);
  const stray =
    `${programName(call.program)} gives our arguments to the last command of the script ${JSON.stringify(script.name)} ` +
    `in package.json, which is ${shown(last.words)}. Make the runner the last command, or start the runner directly.`;
  if (NO_RUNNERS.has(nameOf(last))) return { suspicion: stray, dropsArguments: true };
  const late =
    `The script ${JSON.stringify(script.name)} in package.json gives the runner a "--", after which the runner takes ` +
    'our flags for names of files. Leave that "--" out, or start the runner directly.';
  const suspicion =
    route.suspicion ?? (endOfFlags(called.words) >= 0 ? late : statements.length > 1 ? stray : undefined);
  return { ...route, suspicion, inner: words.slice(0, words.length - given.length) };
}

/** For a wrapper that keeps for itself all flags before `--`. */
function afterDashes({ program, args, isPlain }: Call, passage: Passage): Passage {
  if (args.includes('--')) return passage;
  if (isPlain) return { ...passage, lead: ['--', ...(passage.lead ?? [])] };
  const name = programName(program);
  return { refusal: `${name} keeps the flags that come before "--" for itself. End the command in: -- {args}` };
}

/** `dropsDashes` says that the program before the task runner takes the first `--` for itself. */
function throughTaskRunner(call: Call, dropsDashes = false): Passage | undefined {
  const inner = taskRunnerIn([call.program, ...(dropsDashes ? withoutFirstDashes(call.args) : call.args)]);
  return inner && afterDashes({ ...call, ...inner }, {});
}

const otherProgram = (call: Call): Passage => throughTaskRunner(call) ?? scriptFile(call);

const npm = (call: Call): Passage => afterDashes(call, throughPackage(call));

function pnpm(call: Call): Passage {
  const suspicion =
    'pnpm passes "--" on to the runner, which then takes our flags for names of files. Leave the "--" out.';
  const passage = throughPackage(call);
  // Up to pnpm 9, `pnpm test` keeps flags such as `--reporter` for itself, unlike `pnpm run test`.
  const isTest = /^(test|t|tst)$/.test(call.args.find((word) => /^(test|t|tst|run|run-script|exec)$/.test(word)) ?? '');
  if (isTest && !taskRunnerIn(call.args) && majorOf('pnpm', call.cwd) < 10) return afterDashes(call, passage);
  if (!call.args.includes('--') || call.args.includes('exec') || taskRunnerIn(call.args)) return passage;
  return passage.lead?.[0] === '--' ? { ...passage, lead: passage.lead.slice(1) } : { ...passage, suspicion };
}

/** Yarn 1 drops the first `--`, also one that the script needs. */
function yarn(call: Call): Passage {
  const passage = throughPackage(call);
  if (passage.lead?.[0] !== '--') return passage;
  if (majorOf('yarn', call.cwd) === 1) return afterDashes(call, passage);
  return call.args.includes('--') ? { ...passage, lead: passage.lead.slice(1) } : passage;
}

const make = ({ program }: Call): Passage => ({
  refusal:
    `${programName(program)} takes arguments for its own, so ours cannot reach the runner. Put $(ARGS) after the ` +
    `runner in the Makefile, and add ARGS="{args}" to the command.`,
});

const replacesDefault = (file: string, text: string): Passage => ({
  refusal: `Our arguments would replace the default ${JSON.stringify(text)} in ${file}, so other tests would run than without them. Give that value in the command, before {args}.`,
});

/** The default of tox's `{posargs}`, which any argument replaces. */
export function defaultOfTox(cwd: string | undefined): { file: string; text: string } | undefined {
  for (const file of ['tox.ini', 'tox.toml', 'setup.cfg', 'pyproject.toml']) {
    const found = /\{posargs:([^}]+)\}|replace\s*=\s*"posargs".*default\s*=\s*(\[.*?\]|.*)/.exec(textOf(cwd, file));
    if (found) return { file, text: found[1] ?? found[2] };
  }
  return undefined;
}

/** pytest needs no arguments, so this concerns only another runner under tox. */
function tox(call: Call): Passage {
  const hasOwnArguments = call.args.includes('--') && call.args.at(-1) !== '--';
  const found = hasOwnArguments ? undefined : defaultOfTox(call.cwd);
  return found ? replacesDefault(found.file, found.text) : afterDashes(call, {});
}

/** For each kind of script: every way in which it could read its arguments, or let another file read them. */
const READS_ARGUMENTS = {
  sh: { pattern: /\$\{?[@*#!1-9]|\bgetopts\b|\bfor\s+\w+\s*(;|\n|do\b)|(^|[\s;])(source|\.)\s|BASH_ARG/, all: '"$@"' },
  cmd: { pattern: /%(~\w*)?[*1-9]|cmdcmdline/i, all: '%*' },
  ps1: { pattern: /[$@]args\b|\bparam\s*\(|\$MyInvocation/i, all: '@args' },
};

function scriptFile({ program, args, cwd }: Call, kind?: 'sh'): Passage {
  const text = kind !== undefined || /[\\/.]/.test(program) ? textOf(cwd, program) : '';
  const ending = /\.(cmd|bat|ps1)$/i.exec(program)?.[1].toLowerCase();
  const isPosix = kind === 'sh' || /^#!.*\b(ba|da|z|k)?sh\b/.test(text) || program.endsWith('.sh');
  if (text === '' || (!isPosix && !ending)) return {};
  const { pattern, all } = READS_ARGUMENTS[isPosix ? 'sh' : ending === 'ps1' ? 'ps1' : 'cmd'];
  const code = text.replace(/^\s*#.*$/gm, '');
  if (!pattern.test(code)) {
    const suspicion = `${program} does not pass its arguments on. In that script, put ${all} after the runner.`;
    return { suspicion, dropsArguments: true, isElsewhere: goesElsewhere(code) };
  }
  // On an indented line, or after `name()`, `${1:-…}` is most likely a function's own argument.
  const numbered = /^(?![\s}]|function\b|\w+\s*\(\)).*?\$\{([1-9]):?-([^}]+)\}/m.exec(code);
  if (numbered && Number(numbered[1]) > args.length) return replacesDefault(program, numbered[2]);
  // `${@:-e2e}` drops its default as soon as it gets an argument, so we say the default again, where it is plain.
  const defaults = args.length > 0 ? [] : [...code.matchAll(/\$\{[@*]:?-([^}]+)\}/g)].map(([, text]) => text);
  const [only = '', ...others] = new Set(defaults);
  if (others.length > 0 || /[{$*?`]/.test(only)) return replacesDefault(program, only);
  return { lead: statementsOf(only).flatMap(({ words }) => words), isElsewhere: goesElsewhere(code) };
}

/** For `sh test.sh` and `sh -c SCRIPT`: the place of the script among the words. */
export function shellScript(words: readonly string[]): { at: number; isInline: boolean } | undefined {
  const shell = programAt(words);
  if (WRAPPERS.get(programName(words[shell] ?? '')) !== posixShell) return undefined;
  const at = words.findIndex((word, at) => at > shell && !/^[-+]/.test(word) && !/^[-+]\w*o$/.test(words[at - 1]));
  return at < 0 ? undefined : { at, isInline: words.slice(shell, at).some((word) => /^-\w*c/.test(word)) };
}

/** The first argument after `sh -c SCRIPT` becomes `$0`. */
function posixShell(call: Call): Passage {
  const words = [call.program, ...call.args];
  const script = shellScript(words);
  if (!script) return {};
  const { at, isInline } = script;
  const args = words.slice(at + 1);
  if (!isInline) return scriptFile({ ...call, program: words[at], args }, 'sh');
  if (READS_ARGUMENTS.sh.pattern.test(words[at])) return {};
  const suspicion = `${programName(call.program)} -c does not pass our arguments on. Write {args} after the runner, inside the quotes.`;
  return { suspicion, dropsArguments: true };
}

const WRAPPERS = new Map<string, (call: Call) => Passage>(
  Object.entries({
    npm,
    pnpm,
    yarn,
    make,
    gmake: make,
    nmake: make,
    tox,
    sh: posixShell,
    bash: posixShell,
    dash: posixShell,
    zsh: posixShell,
  }),
);
