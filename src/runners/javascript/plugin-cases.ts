// Turns what a plugin wrote down into cases and unlisted parts, under the names that they have in the build.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { firstLine } from '../../junit/parse.js';
import type { Case, CaseName, Unlisted } from '../../junit/report.js';
import type { Start } from '../runner.js';
import { asReported, headlineOf } from './names.cjs';
import { type Packages, pathOf } from './packages.js';
import type { PluginCase, PluginRecord, UnlistedPart } from './plugin-record.js';
import type { Located, SavedSelection } from './prepare.js';

/** What all starts of a round share. */
export interface PluginRound {
  /** The runner's name for people. */
  runner: string;
  cwd: string;
  records: readonly PluginRecord[];
  selection: SavedSelection;
  packages: Packages;
}

/** How the reports of a start name their cases. */
export interface Naming {
  /** Which of a case's `names` they use. */
  at: number;
  /** Each case has the `file` that the plugin expects. */
  hasFile: boolean;
}

export const isFilteredByUser = ({ outcome, caveat }: PluginCase): boolean =>
  outcome === 'skipped' && caveat === 'userFilter';

function nameOf(found: PluginCase, record: PluginRecord, naming: Naming, { packages }: PluginRound): CaseName {
  const { names, file, fileAttribute = '', suite = file } = found;
  // The failure of a whole file has one name under every naming.
  const [classname, name] = (names[naming.at] ?? names[0]).map(asReported);
  const written = { classname, name, file: naming.hasFile ? fileAttribute : '', suite: asReported(suite) };
  return packages.name(written, file, record);
}

export function caseOf(
  found: PluginCase,
  record: PluginRecord,
  naming: Naming,
  round: PluginRound,
): Omit<Case, 'element'> {
  const { outcome, caveat, blocked, seconds } = found;
  const message = outcome === 'fail' && firstLine(headlineOf(found.message ?? '') ?? '');
  return {
    ...nameOf(found, record, naming, round),
    outcome: caveat === 'retried' ? 'flaky' : outcome,
    ...(seconds !== undefined && { seconds: Number(seconds.toFixed(6)) }),
    ...(caveat && { caveat }),
    ...(blocked && { blocked: true }),
    ...(message && { message }),
  };
}

const WHY: Record<UnlistedPart['cause'], (runner: string, file: string) => string> = {
  notOpened: (runner, file) => `The command kept ${runner} from opening ${file}. Let it run that file too.`,
  notLoaded: (_, file) => `${file} failed outside its tests, so it may not have declared them all. Mend that failure.`,
  emptyFile: (_, file) => `${file} declares no test here. Declare its tests also where they are skipped, or remove it.`,
  emptyGroup: (_, file) =>
    `A describe in ${file} declares no test here. Declare its tests also where they are skipped, or remove it.`,
};

function unlistedOf(part: UnlistedPart, record: PluginRecord, naming: Naming, round: PluginRound): Unlisted {
  const path = pathOf(part.file, record);
  const why =
    part.cause === 'notOpened' && record.hasBailed
      ? `${round.runner} stopped at a failure before it opened ${path}. Mend that failure.`
      : WHY[part.cause](round.runner, path);
  const [classname = '*', name = '*'] = (part.names[naming.at] ?? []).map((text) => asReported(text ?? '*'));
  const written = { classname, name, file: naming.hasFile ? (part.fileAttribute ?? '') : '', suite: '' };
  const named = round.packages.name(written, part.file, record);
  // jest-junit's default gives "* *", which says nothing of the file.
  const isNarrow = (pattern: string): boolean => /[^* ]/.test(pattern);
  const fields = (['classname', 'name', 'file'] as const).filter((field) => isNarrow(named[field]));
  return { ...Object.fromEntries(fields.map((field) => [field, named[field]])), why };
}

const withoutHome = ({ classname, name, file, suite }: Located): CaseName => ({ classname, name, file, suite });

/**
 * The wanted cases in files that the user's filter kept the runner from opening. Playwright calls `e2e/cart.spec.js` just
 * `cart.spec.js`. The planner would look for that in its working directory, and take its cases as gone.
 */
function knownInUnopened(record: PluginRecord, { records, selection, cwd }: PluginRound): CaseName[] {
  const here = records.filter(({ prefix }) => prefix === record.prefix);
  if (record.prefix === '' || record.hasBailed || record !== here.at(-1)) return [];
  const opened = new Set(here.flatMap(({ cases }) => cases.map(({ file }) => file)));
  const homes = [...new Set(selection.run.map(({ home }) => home))];
  const unopened = new Set(
    homes.filter((home) => home && !opened.has(home) && existsSync(resolve(cwd, record.prefix + home))),
  );
  return selection.run.filter(({ home }) => unopened.has(home)).map(withoutHome);
}

/** The start that wrote these reports. */
export function startOf(reports: Start['reports'], record: PluginRecord, naming: Naming, round: PluginRound): Start {
  const { cases, listing } = record;
  const namesOf = (some: PluginCase[]): CaseName[] => some.map((found) => nameOf(found, record, naming, round));
  const common = {
    reports,
    retries: 'shown' as const,
    filteredByUser: namesOf(cases.filter(isFilteredByUser)).concat(knownInUnopened(record, round)),
    configuration: record.prefix,
    sourceOf: ({ file }: CaseName): string | undefined => file || undefined,
  };
  if ('unknown' in listing) return { ...common, listing: 'unknown', why: listing.unknown };
  const spared = new Set(listing.spared.map((file) => (record.qualified ? pathOf(file, record) : file)));
  const inSpared = round.selection.skip.filter(({ home }) => spared.has(home)).map(withoutHome);
  return {
    ...common,
    listing: 'complete',
    filteredByUs: namesOf(cases.filter(({ filteredByUs }) => filteredByUs)).concat(inSpared),
    unlisted: listing.unlisted.map((part) => unlistedOf(part, record, naming, round)),
  };
}
