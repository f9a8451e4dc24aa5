// pytest finds our plugin as an installed package, in an archive on PYTHONPATH. So the command needs no argument, which
// a wrapper could drop or take for the user's selection, and if the archive is out of reach pytest simply runs everything.
// The archive also keeps our files away from doctest collection, linters and watchers.
import { readFileSync } from 'node:fs';
import { basename, delimiter, join, relative } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { readAsset } from '../../files/assets.js';
import { writeWhole } from '../../files/write-whole.js';
import { flagValue, mayExpand, placesOfReport, variable } from '../command-words.js';
import { findProgram } from '../programs.js';
import { prepareProgress } from '../progress.js';
import type { Invocation, RunnerContext, Selection } from '../runner.js';
import { keep, keepSelection } from '../round-files.js';

/** Launchers that hand on arguments, and not the environment. */
const HIDES_ENVIRONMENT = /^(docker(-compose)?|podman|nerdctl|kubectl|ssh|sudo|-i|-I|-E|--ignore-environment)$/;
const PLAIN_PATH = /^[\w/.@+-]+$/;
/**
 * When autoloading is off, only `-p NAME` loads a plugin, and pytest fails if a script has put our archive out of reach.
 * So our entry point also goes by the name of a standard module that does nothing, which pytest then imports instead.
 */
const HARMLESS_NAME = 'tabnanny';

function archive(loadsByName: boolean): Uint8Array {
  const alias = loadsByName ? `${HARMLESS_NAME} = testplan_alias\n` : '';
  const asset = (name: string): Uint8Array => strToU8(readAsset(`runners/pytest/${name}`));
  return zipSync({
    'testplan_pytest.py': asset('testplan_pytest.py'),
    'testplan_alias.py': strToU8('pytest_plugins = ["testplan_pytest"]  # pragma: no cover\n'),
    'testplan_tox.py': asset('testplan_tox.py'),
    'testplan/plugin.py': asset('plugin.py'),
    'testplan/testplan_listing.py': asset('testplan_listing.py'),
    'testplan/testplan_progress.py': asset('testplan_progress.py'),
    'testplan_plugin-1.dist-info/METADATA': strToU8('Metadata-Version: 2.1\nName: testplan-plugin\nVersion: 1\n'),
    'testplan_plugin-1.dist-info/entry_points.txt': strToU8(
      `[pytest11]\ntestplan_pytest = testplan_pytest\n${alias}\n[tox]\ntestplan_tox = testplan_tox\n`,
    ),
  });
}

/** The parametrised functions, as classname and name, whose cases the round skips whatever their parameters are called. */
function skippedFamilies({ skip, wouldSkip }: Selection): [string, string][] {
  const families = new Map<string, [string, string]>();
  for (const known of skip.filter(({ name }) => name.includes('['))) {
    const [name] = known.name.split('[');
    const key = `${known.classname}\0${name}`;
    // Two ids with nothing in common stand for all: only a pattern such as `test_p[*]` fits both.
    if (!families.has(key) && ['[0]', '[any id]'].every((id) => wouldSkip?.({ ...known, name: name + id }))) {
      families.set(key, [known.classname, name]);
    }
  }
  return [...families.values()];
}

/** pipx can install tox with a Python that ignores PYTHONPATH. Only arguments then get through tox. */
function isIsolatedTox(context: RunnerContext): boolean {
  const word = context.command?.words.find((one) => basename(one) === 'tox');
  const path = word && findProgram(word, context);
  return !!path && /^#!.* -\w*[EI]/.test(readFileSync(path, 'latin1'));
}

export async function prepare(selection: Selection, context: RunnerContext): Promise<Invocation> {
  const { cwd, folder, command } = context;
  const path = join(folder, 'plugin.zip');
  const loadsByName = !!variable(context, 'PYTEST_DISABLE_PLUGIN_AUTOLOAD');
  writeWhole(path, archive(loadsByName), { durable: false });
  keepSelection(folder, selection);
  prepareProgress(context);
  const PYTHONPATH = [path, context.env.PYTHONPATH].filter(Boolean).join(delimiter);
  const settings = { cwd: relative(folder, cwd), isLaterStep: !command, skippedFamilies: skippedFamilies(selection) };
  const byName = loadsByName ? ['-p', HARMLESS_NAME] : [];
  if (!command) {
    keep(folder, 'settings.json', settings);
    return { args: [...byName, '-o', `testplan_round=${folder}`], env: { PYTHONPATH }, reports: [], notes: [] };
  }

  // This request for a report takes effect only where the plugin does not load. pytest splits the variable like a shell.
  const throughTox = isIsolatedTox(context);
  const fallback = `--junitxml=${join(folder, 'unwatched', throughTox ? '$TOX_ENV_NAME.xml' : 'report.xml')}`;
  const quotedFallback = `'${fallback.replaceAll("'", `'"'"'`)}'`;
  keep(folder, 'settings.json', { ...settings, fallback, quotedFallback });
  const PYTEST_ADDOPTS = [quotedFallback, ...byName, context.env.PYTEST_ADDOPTS].filter(Boolean).join(' ');
  const call = command.parsed.calls.find(({ getsArguments }) => getsArguments);
  const words = call?.isInScript ? call.words : command.words;
  const options = [...(variable(context, 'PYTEST_ADDOPTS') ?? '').split(/\s+/), ...words];
  const theirs = flagValue(options, '--junitxml', '--junit-xml');
  const theirPlaces = theirs && !mayExpand(theirs) ? placesOfReport(theirs, cwd) : [];

  const isHidden = call?.lead.some((word) => HIDES_ENVIRONMENT.test(word));
  const args = isHidden ? (theirPlaces.length > 0 ? [] : [fallback]) : byName;
  const setsPath = command.words.some((word) => /(^|\s)PYTHONPATH=/.test(word)) && PLAIN_PATH.test(path);
  return {
    args: throughTox ? [fallback] : call ? args : [],
    env: { PYTHONPATH, PYTEST_ADDOPTS },
    ...(setsPath && { replacements: [['PYTHONPATH=', `PYTHONPATH=${path}${delimiter}`]] }),
    reports: [join(folder, 'starts', '*.xml'), join(folder, 'unwatched', '*.xml'), ...theirPlaces],
    notes: [],
  };
}
