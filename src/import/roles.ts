// What the name of a link says about its direction. The name is a column's heading, or a role inside a cell, as in
// Polarion's `verifies: SR-1, has parent: TC-0`.
import { InputError, type Problem } from '../input/problem.js';
import { show, showAll } from '../spec/errors.js';
import { fold, type LinkField, type TableKind } from './columns.js';
import type { Origin } from './draft.js';

type Meaning = 'up' | 'down' | 'verifies' | 'verifiedBy' | 'parent' | 'requires' | 'other';

/** The first that fits a folded name counts. `up` leads from a requirement to the broader one that it serves. */
const MEANINGS: readonly (readonly [Meaning, RegExp])[] = [
  ['verifiedBy', /(?:verified|validated|tested|covered)by|(?:verifies|validates|tests)back$/],
  [
    'down',
    /(?:satisfied|refined|reali[sz]ed|implemented|fulfill?ed|derived|elaborated)by|parentof|child|downstream|decompos|(?:satisfies|refines|reali[sz]es|implements|fulfill?s|derive[ds]from|links)back$/,
  ],
  ['parent', /^(?:has)?parents?(?:ids?|requirements?)?$/],
  [
    'up',
    /satisf|refine|reali[sz]|implement(?:s|$)|fulfil|derive|elaborat|upstream|uplink|traces?(?:to|up)|^(?:has)?parent|erfüllt|abgeleitet|verfeinert/,
  ],
  ['verifies', /verifies|validates|^tests$|covers/],
  ['requires', /^(?:requires|dependson)$/],
  [
    'other',
    /^(?:is)?(?:relate[sd]|duplicate|follow|trigger|impact|affect|block|mitigat|assess|branched|clone|dependent)/,
  ],
];

const ROLES_OF: Readonly<Record<LinkField, readonly Meaning[]>> = {
  parent: ['parent'],
  requires: ['requires'],
  satisfies: ['up'],
  verifies: ['verifies'],
  partiallyVerifies: ['verifies'],
  verifiedBy: ['verifiedBy'],
  fullyVerifiedBy: ['verifiedBy'],
};

const OPPOSITES: Partial<Record<Meaning, Meaning>> = {
  up: 'down',
  down: 'up',
  verifies: 'verifiedBy',
  verifiedBy: 'verifies',
};

/** Jira has two columns for a type of link, and `Inward issue link (Tests)` is the one that means "is tested by". */
function meaningOf(name: string): Meaning | undefined {
  const [, side, type = name] = /^(in|out)ward issue link \((.*)\)$/i.exec(name) ?? [];
  const folded = fold(type.slice(0, 200));
  const meaning = MEANINGS.find(([, pattern]) => pattern.test(folded))?.[0];
  return meaning && side?.toLowerCase() === 'in' ? OPPOSITES[meaning] : meaning;
}

/** The field that a column of this name would feed in a table of requirements, if it holds links. */
export function likelyField(name: string): LinkField | undefined {
  if (/^(?:linked)?test(?:s|cases?|names?|(?:case)?ids?)?$/.test(fold(name))) return 'verifiedBy';
  const meaning = meaningOf(name);
  return meaning === 'up'
    ? 'satisfies'
    : meaning === 'down'
      ? 'requires'
      : meaning === 'verifiedBy'
        ? meaning
        : undefined;
}

/** A link that is read the wrong way round makes the planner skip the very tests that should run. */
export function reversalWarning(kind: TableKind, field: LinkField, name: string, heading: string): string | undefined {
  const meaning = meaningOf(name);
  const start = `The column ${show(heading)} is read as "${field}", but its name says that its links point`;
  if (kind === 'tests') {
    if (field !== 'requires' || (meaning !== 'up' && meaning !== 'verifies')) return undefined;
    return `${start} up, to requirements that the test only traces to. Under "requires", a pass proves each of them. Unless it does, give --column ${show(`partiallyVerifies=${heading}`)} instead.`;
  }
  if (field === 'requires' && (meaning === 'up' || meaning === 'parent')) {
    return `${start} up, to a broader requirement. "requires" points down, so every link may be reversed. Give --column ${show(`satisfies=${heading}`)} instead.`;
  }
  if (field === 'satisfies' && (meaning === 'down' || meaning === 'requires')) {
    return `${start} down, to the parts of a requirement. "satisfies" points up, so every link may be reversed. Give --column ${show(`requires=${heading}`)} instead.`;
  }
  return undefined;
}

interface RoleLink {
  role: string;
  id: string;
}

/** An id without a role has the role of the link before it. Polarion may add ` - Title` to an id. */
function linksIn(cell: string): RoleLink[] {
  const links: RoleLink[] = [];
  let role = '';
  let isInTitle = false;
  for (const item of cell.split(/[,;\n]/).map((piece) => piece.trim())) {
    const [, named, rest = item] = /^(\p{L}[\p{L} _-]{0,40}):(?![:/])\s*(.+)$/u.exec(item) ?? [];
    const [, id = rest, title] = /^(\S*\d)( - .*)?$/.exec(rest) ?? [];
    if (item === '' || (isInTitle && !/^\S*\d$/.test(id))) continue;
    role = named?.trim() ?? role;
    isInTitle = title !== undefined;
    links.push({ role, id });
  }
  return links;
}

/** The roles in a column's cells, with the number of links of each. None, unless one is a usual name for a link. */
export function rolesIn(cells: readonly string[]): Map<string, number> {
  const roles = new Map<string, number>();
  if (!cells.some((cell) => cell.includes(':'))) return roles;
  for (const { role } of cells.flatMap(linksIn)) roles.set(role, (roles.get(role) ?? 0) + 1);
  return [...roles.keys()].some((role) => meaningOf(role)) ? roles : new Map();
}

/** For a column whose cells have roles: what leaves in a cell just the ids that `field` should read. */
export function roleFilter(
  cells: readonly string[],
  { field, heading, role: chosen, origin }: { field: LinkField; heading: string; role?: string; origin: Origin },
  warnings: Problem[],
): ((cell: string) => string) | undefined {
  const present = chosen === undefined ? rolesIn(cells).keys() : cells.flatMap(linksIn).map(({ role }) => role);
  const roles = [...new Set(present)];
  if (roles.length === 0) return undefined;
  const fits = (role: string): boolean =>
    chosen === undefined
      ? role === '' || ROLES_OF[field].includes(meaningOf(role) ?? 'other')
      : fold(role) === fold(chosen);
  const kept = new Set(roles.filter(fits));
  const others = roles.filter((role) => role !== '' && !kept.has(role));
  const flag = `--column ${show(`${field}=${heading}:ROLE`)}`;
  if (kept.size === 0) {
    const wanted = chosen === undefined ? `a role that means "${field}"` : `the role ${show(chosen)}`;
    const message = `No link in the column ${show(heading)} has ${wanted}. Its roles are ${showAll(others, 10) || 'none'}. Name the role to read with ${flag}.`;
    throw new InputError({ ...origin, message });
  }
  if (chosen === undefined && others.length > 0) {
    const message = `Of the column ${show(heading)}, the links with the role ${showAll([...kept])} are read as "${field}", and those with ${showAll(others, 10)} are left out. To choose, give ${flag} for each role.`;
    warnings.push({ ...origin, message });
  }
  return (cell) =>
    linksIn(cell)
      .flatMap(({ role, id }) => (kept.has(role) ? [id] : []))
      .join('\n');
}
