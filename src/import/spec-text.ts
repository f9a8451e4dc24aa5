import type { Draft, DraftTest, Origin } from './draft.js';

export interface SpecText {
  text: string;
  /** The origin of the entry on each line. */
  origins: Map<number, Origin>;
}

/** How a file came to be: see `imported` in the schema. */
export interface Imported {
  command?: string;
  links: string;
}

const REQUIREMENT_KEYS = ['id', 'title', 'type', 'parent', 'requires'] as const;
const LINK_KEYS = ['verifies', 'partiallyVerifies', 'requires'] as const;
const VALUE_KEYS = ['expect', 'seconds', 'preparation'] as const;

/** Characters that JSON leaves bare but that YAML forbids, or an editor hides. */
const UNSEEN = /[\x7f-\xa0\u200b\u2028\u2029\ufeff\ufffe\uffff]/g;

/** The spec with one entry a line, so that it reads as a table and a change to an entry is a one-line diff. */
export function specText({ platforms, requirements, tests }: Draft, imported: Imported, yaml: boolean): SpecText {
  const lines = yaml ? [] : ['{'];
  const origins = new Map<number, Origin>();
  const list = <Entry extends { id: string; origin?: Origin }>(
    key: string,
    entries: readonly Entry[],
    fieldsOf: (entry: Entry) => object,
    comma: string,
  ): void => {
    if (yaml) lines.push(entries.length > 0 ? `${key}:` : `${key}: []`);
    else lines.push(`  "${key}": [`);
    entries.forEach((entry, index) => {
      const text = inline(fieldsOf(entry), yaml);
      const line = lines.push(yaml ? `  - ${text}` : `    ${text}${index + 1 < entries.length ? ',' : ''}`);
      if (entry.origin) origins.set(line, entry.origin);
    });
    if (!yaml) lines.push(`  ]${comma}`);
  };
  const single = (key: string, value: unknown): void =>
    void lines.push(yaml ? `${key}: ${inline(value, yaml)}` : `  "${key}": ${inline(value, yaml)},`);
  single('imported', imported);
  if (platforms.length > 0)
    single(
      'platforms',
      platforms.map(({ id, match }) => (match.length > 0 ? { id, match: oneOrList(match) } : id)),
    );
  const preparations = new Set(
    tests.flatMap((test) => [test, ...test.platforms].flatMap(({ preparation }) => preparation ?? [])),
  );
  if (preparations.size > 0)
    list(
      'preparations',
      [...preparations].map((id) => ({ id })),
      (entry) => entry,
      ',',
    );
  if (requirements.length > 0) list('requirements', requirements, (entry) => pick(entry, REQUIREMENT_KEYS), ',');
  list('tests', tests, fieldsOfTest, '');
  if (!yaml) lines.push('}');
  return { text: `${lines.join('\n')}\n`, origins };
}

const oneOrList = <Item>(items: readonly Item[] = []): Item | readonly Item[] =>
  items.length === 1 ? items[0] : items;

/** A value that all platforms share is written once. */
function fieldsOfTest(test: DraftTest): object {
  const { id, title, platforms } = test;
  const valuesOf = (key: (typeof VALUE_KEYS)[number]): unknown[] => platforms.map((on) => on[key] ?? test[key]);
  const differing = VALUE_KEYS.filter((key) => new Set(valuesOf(key)).size > 1);
  const shared = VALUE_KEYS.map((key) => [key, differing.includes(key) ? test[key] : (valuesOf(key)[0] ?? test[key])]);
  const items = platforms.map((on) =>
    differing.some((key) => on[key] !== undefined) ? pick(on, ['id', ...differing]) : on.id,
  );
  const where = items.length === 1 ? { platform: items[0] } : { platforms: items };
  return { id, title, ...where, ...pick(test, LINK_KEYS), ...Object.fromEntries(shared), match: oneOrList(test.match) };
}

function pick<Entry>(entry: Entry, keys: readonly (keyof Entry)[]): object {
  return Object.fromEntries(keys.map((key) => [key, entry[key]]));
}

/** A JSON string is a YAML string too, and its quotes keep `007` and `no` text for every reader. */
function inline(value: unknown, yaml: boolean): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, yaml)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) {
    return JSON.stringify(value).replace(UNSEEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined && !(Array.isArray(field) && field.length === 0))
    .map(([key, field]) => `${yaml ? key : `"${key}"`}: ${inline(field, yaml)}`);
  return `{ ${fields.join(', ')} }`;
}
