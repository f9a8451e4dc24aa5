import type { Match, Spec, Test } from '../spec/spec.js';
import type { CaseName } from './report.js';

/** The tests of the spec that stand for a case of the report at this path, ascending. */
export type Matcher = (name: CaseName, report: string) => number[];

type Field = keyof Match;
const FIELDS: readonly Field[] = ['name', 'classname', 'file', 'suite', 'report'];

interface Pattern {
  /** The number of the test or platform that has the pattern. */
  owner: number;
  /** Each value, cut at its stars. */
  fields: [Field, string[]][];
}

/** Patterns by the literal text at one end of one field or inside it, or by the whole field. */
interface Shelf {
  field: Field;
  end: 'whole' | 'start' | 'end' | 'inside';
  lengths: Set<number>;
  patterns: Map<string, Pattern[]>;
}

/** Patterns that share their ends with more than so many others are filed by a stretch from their middle. */
const CROWD = 16;
const STRETCH = 8;

const compose = (text: string): string => (/[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text);

const forward = (path: string): string => path.replaceAll('\\', '/');

/** Some runners give a file's path as the classname or the suite, and write it with backslashes on Windows. */
function canonical(field: Field, value: string): string {
  if (field === 'name') return compose(value);
  return compose(field === 'file' || field === 'report' ? forward(value).replace(/^\.\//, '') : forward(value));
}

function fits(pieces: readonly string[], value: string): boolean {
  if (pieces.length === 1) return value === pieces[0];
  if (!value.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    at = value.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  const last = pieces[pieces.length - 1];
  return value.length - last.length >= at && value.endsWith(last);
}

/** Files each pattern under its rarest literal, so that a case meets only the few patterns that may fit it. */
function shelve(patterns: readonly Pattern[]): Shelf[] {
  type Anchor = [Field, Shelf['end'], string];
  const anchorsOf = ({ fields }: Pattern): Anchor[] =>
    fields.flatMap(([field, pieces]): Anchor[] =>
      pieces.length === 1
        ? [[field, 'whole', pieces[0]]]
        : [
            [field, 'start', pieces[0]],
            [field, 'end', pieces[pieces.length - 1]],
          ],
    );
  const stretchesOf = ({ fields }: Pattern): Anchor[] =>
    fields.flatMap(([field, pieces]) =>
      pieces
        .slice(1, -1)
        .flatMap((piece) =>
          Array.from({ length: Math.max(1, piece.length - STRETCH + 1) }, (_, at): Anchor => [
            field,
            'inside',
            piece.slice(at, at + STRETCH),
          ]),
        ),
    );
  const uses = new Map<string, number>();
  const count = (anchor: Anchor): void => void uses.set(anchor.join(), (uses.get(anchor.join()) ?? 0) + 1);
  const entries = patterns.map((pattern) => ({ pattern, anchors: anchorsOf(pattern) }));
  for (const { anchors } of entries) anchors.forEach(count);
  const crowd = (anchor: Anchor): number => (anchor[2] === '' ? Infinity : uses.get(anchor.join())!);
  for (const entry of entries.filter(({ anchors }) => anchors.every((anchor) => crowd(anchor) > CROWD))) {
    const stretches = stretchesOf(entry.pattern);
    stretches.forEach(count);
    entry.anchors = entry.anchors.concat(stretches);
  }
  const shelves = new Map<string, Shelf>();
  for (const { pattern, anchors } of entries) {
    const [field, end, text] = anchors.reduce((a, b) => (crowd(b) < crowd(a) ? b : a));
    const shelf = shelves.get(field + end) ?? { field, end, lengths: new Set(), patterns: new Map() };
    shelves.set(field + end, shelf);
    shelf.lengths.add(text.length);
    (shelf.patterns.get(text) ?? shelf.patterns.set(text, []).get(text)!).push(pattern);
  }
  return [...shelves.values()];
}

function textsAt(end: Shelf['end'], value: string, lengths: ReadonlySet<number>): string[] {
  const texts: string[] = [];
  for (const length of lengths) {
    const last = value.length - length;
    for (let at = end === 'end' ? last : 0; at >= 0 && at <= last; at++) {
      texts.push(value.slice(at, at + length));
      if (end === 'start') break;
    }
  }
  return texts;
}

/** Suite and report are not compared, since a merged case keeps only those of its first copy. */
export const fitsCase = (pattern: Match, found: CaseName): boolean =>
  (['name', 'classname', 'file'] as const).every((field) => {
    const wanted = pattern[field];
    return wanted === undefined || fits(canonical(field, wanted).split('*'), canonical(field, found[field]));
  });

/** Whether a test may come to stand for cases of any number of names. */
export const isOpenEnded = ({ match }: Pick<Test, 'match'>): boolean =>
  match.some(({ name }) => name === undefined || name.includes('*'));

/** Whether some text fits both patterns, as `test_ab` fits `test_a*` and `*b`. */
function overlap(one: readonly string[], other: readonly string[]): boolean {
  if (one.length === 1) return fits(other, one[0]);
  if (other.length === 1) return fits(one, other[0]);
  const startsAgree = one[0].startsWith(other[0]) || other[0].startsWith(one[0]);
  return startsAgree && (one.at(-1)!.endsWith(other.at(-1)!) || other.at(-1)!.endsWith(one.at(-1)!));
}

/** Gives the first of the `parts` that may hold a case which fits a pattern. */
export function createOverlapFinder<Part extends Match>(parts: readonly Part[]): (pattern: Match) => Part | undefined {
  const piecesOf = (pattern: Match): (string[] | undefined)[] =>
    FIELDS.map((field) => (pattern[field] === undefined ? undefined : canonical(field, pattern[field]).split('*')));
  const all = parts.map(piecesOf);
  return (pattern) => {
    const wanted = piecesOf(pattern);
    const mayHold = (part: (string[] | undefined)[]): boolean =>
      part.every((pieces, at) => !pieces || !wanted[at] || overlap(pieces, wanted[at]));
    return parts[all.findIndex(mayHold)];
  };
}

/** Those of the `patterns` that fit at least one of the cases. */
export function fittingAny<Pattern extends Match>(patterns: readonly Pattern[], cases: readonly CaseName[]): Pattern[] {
  const search = searchOf(patterns.map((pattern) => ({ match: [pattern] })));
  const owners: number[] = [];
  for (const found of cases) search(found, '', owners);
  return [...new Set(owners)].map((owner) => patterns[owner]);
}

/** Adds the owner of each pattern that fits a case to `owners`. */
type Search = (found: CaseName, report: string, owners: number[]) => void;

function searchOf(entries: readonly { match: readonly Match[] }[]): Search {
  const shelves = shelve(
    entries.flatMap(({ match }, owner) =>
      match.map((entry): Pattern => {
        const given = FIELDS.filter((field) => entry[field] !== undefined);
        return { owner, fields: given.map((field) => [field, canonical(field, entry[field]!).split('*')]) };
      }),
    ),
  );
  if (shelves.length === 0) return () => {};
  return (found, report, owners) => {
    const valueOf = (field: Field): string => canonical(field, field === 'report' ? report : found[field]);
    for (const { field, end, lengths, patterns } of shelves) {
      const value = valueOf(field);
      for (const text of end === 'whole' ? [value] : textsAt(end, value, lengths)) {
        for (const { owner, fields } of patterns.get(text) ?? []) {
          if (fields.every(([other, pieces]) => fits(pieces, valueOf(other)))) owners.push(owner);
        }
      }
    }
  };
}

/** A case fits all the tests `ID@…` of its check. Which of them it counts for depends on the case's platform. */
export function createMatcher(spec: Spec, testIndex: (id: string) => number | undefined): Matcher {
  const search = searchOf(spec.tests);
  const separators = ['.', '::'].filter((separator) => spec.tests.some(({ id }) => id.includes(separator)));
  const checks = new Map<string, number[]>();
  const backslashed = new Map<string, number[]>();
  const file = (groups: Map<string, number[]>, key: string, test: number): void =>
    void (groups.get(key) ?? groups.set(key, []).get(key)!).push(test);
  spec.tests.forEach(({ id, check }, test) => {
    if (check !== undefined) file(checks, check, test);
    if ((check ?? id).includes('\\')) file(backslashed, forward(check ?? id), test);
  });

  // A list that has grown keeps room for more. So one list collects, and each case gets a copy of the right size.
  const tests: number[] = [];
  const add = (test: number | undefined): void => {
    if (test !== undefined && spec.tests[test].match.length === 0) tests.push(test);
  };
  const byId = (id: string): void => {
    add(testIndex(id));
    checks.get(id)?.forEach(add);
  };
  return (found, report) => {
    const name = compose(found.name);
    byId(name);
    const classname = compose(found.classname);
    for (const separator of classname ? separators : []) {
      byId(classname + separator + name);
      if (classname.includes('\\')) byId(forward(classname) + separator + name);
      if (backslashed.size === 0) continue;
      // Only the classname is a path. In the case's own name, a backslash and a slash differ.
      for (const test of backslashed.get(forward(classname + separator + name)) ?? []) {
        if ((spec.tests[test].check ?? spec.tests[test].id).endsWith(name)) add(test);
      }
    }
    search(found, report, tests);
    if (tests.length === 1) return [tests.pop()!];
    return [...new Set(tests.splice(0))].sort((a, b) => a - b);
  };
}

/** The platform whose `match` fits a case of the report at this path. A case that fits several platforms has none. */
export function createPlatformMatcher({
  platformMatches,
}: Pick<Spec, 'platformMatches'>): (name: CaseName, report: string) => string | undefined {
  if (platformMatches.length === 0) return () => undefined;
  const search = searchOf(platformMatches);
  return (found, report) => {
    const owners: number[] = [];
    search(found, report, owners);
    return owners.every((owner) => owner === owners[0]) ? platformMatches[owners[0]]?.platform : undefined;
  };
}
