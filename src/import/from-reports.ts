import type { Problem } from '../input/problem.js';
import { readWord } from '../input/words.js';
import type { Case, Report } from '../junit/report.js';
import { count } from '../render/text/wording.js';
import { showAll } from '../spec/errors.js';
import type { Match } from '../spec/spec.js';
import type { DraftTest } from './draft.js';
import { idsInProperty } from './id-lists.js';

export type Grouping = 'case' | 'class' | 'file';

const LINK_PROPERTIES = { FullyVerifies: [], PartiallyVerifies: ['requirements'] };
const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** One `<testcase>`, with its text composed as a spec's is. */
interface Copy extends Pick<Case, 'classname' | 'name' | 'file' | 'outcome' | 'seconds'> {
  report: string;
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
}

/** One test for each case, class or file. `taken` holds ids that tests must keep clear of. */
export function testsFromReports(
  reports: readonly Report[],
  by: Grouping,
  taken: Iterable<string>,
  warnings: Problem[],
): ReportTests {
  const copies = reports.flatMap(({ path, cases }) => cases.map((each) => copyOf(each, path)));
  const requirements = new Map<string, string>();
  for (const { full, partial, report } of copies) {
    for (const id of full.concat(partial)) if (!requirements.has(id)) requirements.set(id, report);
  }
  const groups = groupsOf(withoutSkippedCopies(copies), by, warnings);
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
    return { id, ...linksOf(group.copies, whole), match, aliases: group.aliases, measured: timeOf(group), origin };
  });
  if (weakened.length > 0) {
    const message = `These tests stand for cases that name no requirement, or have a "*" in their match that may fit such cases, so they cannot be inferred to pass: ${showAll(weakened)}. What their cases fully verify is written as "requires", and partial links are left out. Link every case, or use --by case.`;
    warnings.push({ message });
  }
  if (absolute.length > 0) {
    const message = `These tests match an absolute path, which may differ on another machine: ${showAll(absolute)}. Have the runner write relative paths, or put "*" for the start of each.`;
    warnings.push({ message });
  }
  return { tests, requirements };
}

function copyOf({ classname, name, file, outcome, seconds, properties = [] }: Case, report: string): Copy {
  const under = (key: keyof typeof LINK_PROPERTIES): string[] =>
    properties.flatMap((each) => (readWord(each.name, LINK_PROPERTIES) === key ? idsInProperty(each.value) : []));
  return {
    classname: classname.normalize('NFC'),
    name: name.normalize('NFC'),
    file: file.normalize('NFC'),
    outcome,
    seconds,
    report,
    full: under('FullyVerifies'),
    partial: under('PartiallyVerifies'),
  };
}

const isLinked = ({ full, partial }: Copy): boolean => full.length + partial.length > 0;
const nameKey = ({ classname, name }: Copy): string => `${classname}\0${name}`;
const fileKey = ({ file }: Copy): string => file.replaceAll('\\', '/').replace(/^\.\//, '');
const caseKey = (copy: Copy): string => `${nameKey(copy)}\0${fileKey(copy)}`;

/** A case that did not run has recorded no properties, so its copy that did run speaks for it. */
function withoutSkippedCopies(copies: Copy[]): Copy[] {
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
function timeOf({ copies }: Group): number | undefined {
  const times = new Map<string, number>();
  for (const copy of copies) {
    if (copy.seconds === undefined || copy.outcome === 'skipped') continue;
    times.set(caseKey(copy), Math.max(copy.seconds, times.get(caseKey(copy)) ?? 0));
  }
  return times.size === 0 ? undefined : [...times.values()].reduce((sum, seconds) => sum + seconds);
}
