import type { Draft, Origin } from './draft.js';

export interface SpecText {
  text: string;
  /** The origin of the entry on each line. */
  origins: Map<number, Origin>;
}

const REQUIREMENT_KEYS = ['id', 'title', 'type', 'parent', 'requires'] as const;
const TEST_KEYS = ['id', 'title', 'platform', 'verifies', 'partiallyVerifies', 'requires', 'seconds'] as const;

/** Characters that JSON leaves bare but that YAML forbids, or an editor hides. */
const UNSEEN = /[\x7f-\xa0\u200b\u2028\u2029\ufeff\ufffe\uffff]/g;

/** The spec with one entry a line, so that it reads as a table and a change to an entry is a one-line diff. */
export function specText({ platforms, requirements, tests }: Draft, yaml: boolean): SpecText {
  const lines = yaml ? [] : ['{'];
  const origins = new Map<number, Origin>();
  const list = <Entry extends { origin: Origin }>(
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
      origins.set(line, entry.origin);
    });
    if (!yaml) lines.push(`  ]${comma}`);
  };
  if (platforms.length > 0) {
    lines.push(yaml ? `platforms: ${inline(platforms, yaml)}` : `  "platforms": ${inline(platforms, yaml)},`);
  }
  if (requirements.length > 0) list('requirements', requirements, (entry) => pick(entry, REQUIREMENT_KEYS), ',');
  list(
    'tests',
    tests,
    (test) => ({ ...pick(test, TEST_KEYS), match: test.match?.[1] ? test.match : test.match?.[0] }),
    '',
  );
  if (!yaml) lines.push('}');
  return { text: `${lines.join('\n')}\n`, origins };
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
