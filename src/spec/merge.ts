import { entryIn, fieldsIn, isFields, listIn, type Fields, type SpecDocument } from './document.js';
import { showAll, type SpecErrors } from './errors.js';
import type { IncludedFile } from './include.js';
import type { Place, SpecPath } from './spec.js';

const LISTS = ['sources', 'platforms', 'preparations', 'requirements', 'tests', 'rules'] as const;

/** An entry as one file has it. */
interface Written {
  part: IncludedFile;
  index: number;
  value: unknown;
}

/** Makes one document of a spec's files. Entries with one id merge: lists are united, and otherwise the later part wins. */
export function mergeParts(parts: readonly IncludedFile[], errors: SpecErrors): SpecDocument {
  const root = parts.at(-1)!;
  if (parts.length === 1) return root;
  const groups = new Map<unknown, Written[][]>(LISTS.map((list) => [list, groupById(parts, list)]));
  groups.set('platforms', byLevel(groups.get('platforms')!, parts, errors));
  const value = Object.fromEntries(
    LISTS.map((list) => [list, groups.get(list)!.map((group) => group.map((one) => one.value).reduce(mergeEntries))]),
  );

  function placeOf(path: SpecPath): Place {
    const [list, index, key, at, ...inner] = path;
    const group = typeof index === 'number' ? groups.get(list)?.[index] : undefined;
    if (!group) return (parts.findLast((part) => listIn(fieldsIn(part.value)[list]).length > 0) ?? root).placeOf(path);
    const under = (entry: unknown): unknown => fieldsIn(entry)[key];
    const item = typeof at === 'number' ? listIn(under(value[list][index as number]))[at] : undefined;
    for (const one of item === undefined ? [] : group.toReversed()) {
      const position = listIn(under(one.value)).indexOf(item);
      if (position >= 0) return one.part.placeOf([list, one.index, key, position, ...inner]);
    }
    const winner = group.findLast((one) => under(one.value) !== undefined) ?? group.at(-1)!;
    return winner.part.placeOf([list, winner.index, ...path.slice(2)]);
  }
  return { value, placeOf };
}

/** An id that one file gives twice stays twice, for `checkReferences` to refuse. */
function groupById(parts: readonly IncludedFile[], list: string): Written[][] {
  const groups: Written[][] = [];
  const byId = new Map<unknown, Written[]>();
  for (const part of parts) {
    listIn(fieldsIn(part.value)[list]).forEach((value, index) => {
      const { id } = entryIn(value);
      const group = typeof id === 'string' ? byId.get(id) : undefined;
      if (group && group.at(-1)!.part !== part) group.push({ part, index, value });
      else byId.set(id, groups[groups.push([{ part, index, value }]) - 1]);
    });
  }
  return groups;
}

function mergeEntries(earlier: unknown, later: unknown): unknown {
  if (!isFields(earlier) || !isFields(later)) return isFields(earlier) ? earlier : later;
  const merged: Fields = { ...earlier, ...later };
  for (const [key, old] of Object.entries(earlier)) {
    const given = later[key];
    if (given === undefined) merged[key] = old;
    else if (Array.isArray(old) && Array.isArray(given)) merged[key] = unite(old, given);
  }
  // These two keys answer one question, so the later file's answer replaces the earlier.
  if (later.platform !== undefined) merged.platforms = later.platforms;
  if (later.platforms !== undefined) merged.platform = later.platform;
  return merged;
}

function unite(earlier: readonly unknown[], later: readonly unknown[]): unknown[] {
  const items = new Map<unknown, unknown>();
  for (const item of earlier.concat(later)) {
    const key = entryIn(item).id;
    const name = typeof key === 'string' ? key : `\n${JSON.stringify(item)}`;
    items.set(name, items.has(name) && typeof key === 'string' ? mergeEntries(items.get(name), item) : item);
  }
  return [...items.values()];
}

/**
 * The order of platforms is a claim: what holds on one holds on all before it. So it is never guessed. Either a file
 * lists all the platforms, or the files' lists fit together in only one way.
 */
function byLevel(groups: Written[][], parts: readonly IncludedFile[], errors: SpecErrors): Written[][] {
  const lists = parts.map((part) => {
    const list: Written[][] = [];
    for (const group of groups) for (const one of group) if (one.part === part) list[one.index] = group;
    return list;
  });
  const lastWhole = lists.findLastIndex((list) => list.length === groups.length);
  let open = lists.slice(Math.max(0, lastWhole)).filter((list) => list.length > 0);
  const ordered: Written[][] = [];
  while (open.length > 0) {
    const lowest = [...new Set(open.map(([first]) => first))].filter((group) =>
      open.every((list) => list.indexOf(group) <= 0),
    );
    if (lowest.length !== 1) {
      const ids = showAll([...new Set(open.map(([first]) => String(entryIn(first[0].value).id)))]);
      errors.addIn(
        parts.at(-1)!,
        ['platforms'],
        () =>
          `The spec's files do not settle the order of the platforms ${ids}. List all platforms under "platforms" in this file, lowest level first.`,
      );
      return groups;
    }
    ordered.push(lowest[0]);
    open = open.map((list) => (list[0] === lowest[0] ? list.slice(1) : list)).filter((list) => list.length > 0);
  }
  return ordered;
}
