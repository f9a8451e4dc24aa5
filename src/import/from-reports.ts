import type { Problem } from '../input/problem.js';
import { createPlatformMatcher } from '../junit/match.js';
import type { Case, Report } from '../junit/report.js';
import { count } from '../text/wording.js';
import { showAll } from '../spec/errors.js';
import type { Match } from '../spec/spec.js';
import type { DraftPlatform, DraftTest } from './draft.js';
import { platformsOfReports, type PlatformOptions } from './platforms.js';
import { linkReader, TAG, type LinkOptions, type ReportLinks } from './report-links.js';

export type Grouping = 'case' | 'class' | 'file';

export interface ReportOptions extends LinkOptions, PlatformOptions {
  by: Grouping;
}

const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** One `<testcase>`, with its text composed as a spec's is. */
interface Copy extends Pick<Case, 'classname' | 'name' | 'file' | 'suite' | 'outcome' | 'seconds'> {
  report: string;
  platform?: string;
  hasTags: boolean;
  full: string[];
  partial: string[];
}

/** The cases that one test will stand for. */
interface Group {
  copies: Copy[];
  label: string;
  match: Match[];
  /** Ids that stand for just these cases, best first. */
  aliases: string[];
  /** Set when `match` may fit other cases too. */
  broad?: boolean;
}

export interface ReportTests {
  tests: DraftTest[];
  /** Every requirement that a property names, with the first report that does. */
  requirements: Map<string, string>;
  platforms: DraftPlatform[];
  /** The tests of single cases, by the last part of the class and the name, with a line break between the two. */
  shortNames: Map<string, DraftTest>;
}

/** One test for each case, class or file. `taken` holds ids that tests must keep clear of. */
export function testsFromReports(
  reports: readonly Report[],
  options: ReportOptions,
  taken: Iterable<string>,
  warnings: Problem[],
): ReportTests {
  const platforms = platformsOfReports(reports, options);
  const platformOf = createPlatformMatcher({
    platformMatches: platforms.map(({ id, match }) => ({ platform: id, match })),
  });
  const linksIn = linkReader(reports, options, warnings);
  const copies = reports.flatMap(({ path, cases }) =>
    cases.map((each) => copyOf(each, path, platformOf(each, path), linksIn(each.properties ?? []))),
  );
  warnOfPlatforms(copies, platforms, warnings);
  const requirements = new Map<string, string>();
  for (const { full, partial, report } of copies) {
    for (const id of full.concat(partial)) if (!requirements.has(id)) requirements.set(id, report);
  }
  const groups = groupsOf(withoutSilentCopies(copies), options.by, warnings).flatMap(byCheck);
  const ids = idsOf(groups, new Set([...taken, ...requirements.keys()]));
  const weakened: string[] = [];
  const absolute: string[] = [];
  const tests = groups.map((group, index): DraftTest => {
    const id = ids[index];
    const match = group.aliases.includes(id) ? [] : group.match;
    const broad = match.length > 0 && (group.broad || match.some((each) => Object.values(each).join().includes('*')));
    const linked = group.copies.filter(isLinked).length;
    const whole = linked === group.copies.length && !broad;
    if (linked > 0 && !whole) weakened.push(id);
    if (match.some(({ file }) => /^(?:[a-z]:)?[\\/]/i.test(file ?? ''))) absolute.push(id);
    const origin = { file: group.copies[0].report };
    const on = onPlatforms(group.copies).map((some) => ({ id: some[0].platform!, measured: timeOf(some) }));
    const { aliases, match: pattern } = group;
    return {
      id,
      ...linksOf(group.copies, whole),
      platforms: on,
      match,
      pattern,
      aliases,
      measured: timeOf(group.copies),
      origin,
    };
  });
  const shortNames = new Map<string, DraftTest>();
  const shared = new Set<string>();
  groups.forEach(({ copies: [{ classname, name }], match }, index) => {
    const key = `${classname.slice(classname.lastIndexOf('.') + 1)}\n${name}`;
    if (shortNames.has(key)) shared.add(key);
    if (match[0].name !== undefined) shortNames.set(key, tests[index]);
  });
  for (const key of shared) shortNames.delete(key);
  if (weakened.length > 0) {
    const message = `These tests stand for cases that name no requirement, or have a "*" in their match that may fit such cases, so they cannot be inferred to pass: ${showAll(weakened)}. What their cases fully verify is written as "requires", and partial links are left out. Link every case, or use --by case.`;
    warnings.push({ message });
  }
  if (absolute.length > 0) {
    const message = `These tests match an absolute path, which may differ on another machine: ${showAll(absolute)}. Have the runner write relative paths, or put "*" for the start of each.`;
    warnings.push({ message });
  }
  return { tests, requirements, platforms, shortNames };
}

function warnOfPlatforms(copies: readonly Copy[], platforms: readonly DraftPlatform[], warnings: Problem[]): void {
  if (platforms.length > 0) {
    const adrift = copies.filter(({ platform }) => platform === undefined);
    if (adrift.length === 0) return;
    const message = `The platform of ${count(adrift.length, 'case')} is not known, such as ${showAll([adrift[0].name])} in the suite ${showAll([adrift[0].suite])}. Say which cases ran on each platform with --platform-match.`;
    warnings.push({ file: adrift[0].report, message });
    return;
  }
  const twins = split(copies, caseKey).find((same) => same.some(({ suite }) => suite !== same[0].suite));
  if (!twins) return;
  const message = `The case ${showAll([twins[0].name])} is in the suites ${showAll([...new Set(twins.map(({ suite }) => suite))])}, and became one test. If these suites are boards or other platforms, list them with --platforms, lowest level first.`;
  warnings.push({ file: twins[0].report, message });
}

function onPlatforms(copies: readonly Copy[]): Copy[][] {
  return split(
    copies.filter(({ platform }) => platform !== undefined),
    ({ platform }) => platform!,
  );
}

/** A test on several platforms is one check only if it has the same cases, with the same proof, on each. */
function byCheck(group: Group): Group[] {
  const parts = onPlatforms(group.copies);
  if (parts.length < 2) return [group];
  const contentOf = (copies: readonly Copy[]): string =>
    [...new Set(copies.map((copy) => `${nameKey(copy)}\0${copy.full.toSorted()}`))].sort().join('\0');
  if (new Set(parts.map(contentOf)).size === 1) return [group];
  return parts.map((copies) => ({ ...group, copies, label: `${group.label} (${copies[0].platform})`, aliases: [] }));
}

function copyOf(found: Case, report: string, platform: string | undefined, links: ReportLinks): Copy {
  const { classname, name, file, suite, outcome, seconds, properties = [] } = found;
  return {
    classname: classname.normalize('NFC'),
    name: name.normalize('NFC'),
    file: file.normalize('NFC'),
    outcome,
    seconds,
    suite,
    report,
    platform,
    hasTags: properties.some((property) => property.name === TAG),
    full: links.verifies,
    partial: links.partiallyVerifies,
  };
}

const isLinked = ({ full, partial }: Copy): boolean => full.length + partial.length > 0;
const nameKey = ({ classname, name }: Copy): string => `${classname}\0${name}`;
const fileKey = ({ file }: Copy): string => file.replaceAll('\\', '/').replace(/^\.\//, '');
const caseKey = (copy: Copy): string => `${nameKey(copy)}\0${fileKey(copy)}`;

/**
 * A case that did not run has recorded no properties, so its copy that did run speaks for it. Robot Framework's xunit
 * report has no tags, so the copy in its output.xml does.
 */
function withoutSilentCopies(all: Copy[]): Copy[] {
  const placeKey = (copy: Copy): string => `${nameKey(copy)}\0${copy.platform}`;
  const tagged = new Set(all.filter(({ hasTags }) => hasTags).map(placeKey));
  const copies = all.filter((copy) => copy.hasTags || isLinked(copy) || !tagged.has(placeKey(copy)));
  const ran = new Set(copies.filter(({ outcome }) => outcome !== 'skipped').map(caseKey));
  return copies.filter((copy) => copy.outcome !== 'skipped' || isLinked(copy) || !ran.has(caseKey(copy)));
}

function split(copies: readonly Copy[], keyOf: (copy: Copy) => string): Copy[][] {
  const groups = new Map<string, Copy[]>();
  for (const copy of copies) {
    const key = keyOf(copy);
    if (!groups.get(key)?.push(copy)) groups.set(key, [copy]);
  }
  return [...groups.values()];
}

/** A case without a file goes with its class, and one without a class stands alone. */
function groupsOf(copies: readonly Copy[], by: Grouping, warnings: Problem[]): Group[] {
  const levelOf = ({ file, classname }: Copy): Grouping =>
    by === 'file' && file ? 'file' : by !== 'case' && classname ? 'class' : 'case';
  const at = (level: Grouping): Copy[] => copies.filter((copy) => levelOf(copy) === level);
  const [ofFiles, ofClasses, alone] = [at('file'), at('class'), at('case')];
  if (by === 'file' && ofClasses.length > 0) {
    warnings.push({ message: `No file is given for ${count(ofClasses.length, 'case')}, so the class is used.` });
  }
  if (by !== 'case' && alone.length > 0) {
    warnings.push({ message: `No class is given for ${count(alone.length, 'case')}, so each is a test of its own.` });
  }
  const classesInFiles = new Set(ofFiles.map(({ classname }) => classname));
  const files = split(ofFiles, fileKey).map((group): Group => ({
    copies: group,
    label: fileKey(group[0]),
    match: inFiles(group, {}),
    aliases: [],
  }));
  const classes = split(ofClasses, ({ classname }) => classname).map((group): Group => {
    const { classname } = group[0];
    return {
      copies: group,
      label: classname,
      match: [{ classname }],
      aliases: [],
      broad: classesInFiles.has(classname),
    };
  });
  return files.concat(classes, caseGroups(alone, copies));
}

function inFiles(copies: readonly Copy[], match: Match): Match[] {
  return [...new Set(copies.map(({ file }) => file))].map((file) => ({ ...match, file }));
}

/** The ids that stand for a case by default, best first. The bare name stops doing so once it has a namesake. */
function defaultIds({ classname, name }: Copy): string[] {
  if (classname === '') return [name];
  const qualified = [`${classname}.${name}`, `${classname}::${name}`];
  if (/[\s/\\]|::|\.[cm]?[jt]sx?$/.test(classname) || /\s/.test(name)) qualified.reverse();
  return classname === name ? [name, ...qualified] : [...qualified, name];
}

function caseGroups(alone: readonly Copy[], all: readonly Copy[]): Group[] {
  const fits = new Map<string, number>();
  for (const copy of all) for (const id of defaultIds(copy)) fits.set(id, (fits.get(id) ?? 0) + 1);
  return split(alone, nameKey).flatMap((namesakes) => {
    const { classname, name } = namesakes[0];
    const ids = defaultIds(namesakes[0]);
    const files = namesakes.length > 1 && namesakes.every(({ file }) => file) ? split(namesakes, fileKey) : [];
    if (files.length > 1) {
      return files.map((copies): Group => {
        const label = `${fileKey(copies[0])}::${ids[0]}`;
        return { copies, label, match: inFiles(copies, { classname, name }), aliases: [] };
      });
    }
    const aliases = ids.filter((id) => fits.get(id) === namesakes.length && isPlainId(id));
    const broad = classname === '' && (fits.get(name) ?? 0) > namesakes.length && all.length > alone.length;
    return [{ copies: namesakes, label: ids[0], match: [{ classname, name }], aliases, broad }];
  });
}

const isPlainId = (id: string): boolean => id !== '' && id === id.trim() && !LINE_BREAK.test(id);

function idsOf(groups: readonly Group[], taken: Set<string>): string[] {
  // Ids that need no `match` are given out first, so that no made-up id takes one away.
  const natural = groups.map(({ aliases }) => aliases.find((id) => !taken.has(id)));
  for (const id of natural) if (id !== undefined) taken.add(id);
  const repeats = new Map<string, number>();
  return groups.map(({ label }, index) => {
    const found = natural[index];
    if (found !== undefined) return found;
    const stem = label.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'unnamed';
    let id = stem;
    while (taken.has(id)) {
      repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
      id = `${stem} (${repeats.get(stem)})`;
    }
    taken.add(id);
    return id;
  });
}

/**
 * A test passes when all its cases do. So its pass shows whatever any of them fully verifies, but the requirements
 * promise its pass only if they promise that of every case: if it is `whole`.
 */
function linksOf(copies: readonly Copy[], whole: boolean): Partial<DraftTest> {
  const full = new Set(copies.flatMap((copy) => copy.full));
  if (!whole) return { requires: [...full] };
  const partial = new Set(copies.flatMap((copy) => copy.partial).filter((id) => !full.has(id)));
  return { verifies: [...full], partiallyVerifies: [...partial] };
}

/** The same case in several reports counts once, with its longest time. */
function timeOf(copies: readonly Copy[]): number | undefined {
  const times = new Map<string, number>();
  for (const copy of copies) {
    if (copy.seconds === undefined || copy.outcome === 'skipped') continue;
    times.set(caseKey(copy), Math.max(copy.seconds, times.get(caseKey(copy)) ?? 0));
  }
  return times.size === 0 ? undefined : [...times.values()].reduce((sum, seconds) => sum + seconds);
}
