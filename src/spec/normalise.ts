import { BOOLEAN_WORDS, readWord, RESULT_WORDS, TYPE_WORDS, type Vocabulary } from '../input/words.js';
import { isFields, TYPED_ID } from './document.js';

/** Gives a value its canonical form. What it does not understand it leaves as it is, for the schema to refuse. */
type Normaliser = (value: unknown) => unknown;

/** Text before the combining accents, which start at U+0300, is composed already. */
const MAY_COMPOSE = /[\u0300-\uffff]/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** `1,5` is one and a half everywhere, but `1,500` is not. */
const DECIMAL_COMMA = /^(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))$/;

const MOST_MISFITS = 1000;

const text: Normaliser = (value) => {
  if (typeof value === 'string') return MAY_COMPOSE.test(value) ? value.normalize('NFC') : value;
  return typeof value === 'number' ? String(value) : value;
};

const number: Normaliser = (value) => {
  if (typeof value !== 'string') return value;
  const typed = value.trim();
  if (DECIMAL_COMMA.test(typed)) return Number(typed.replace(',', '.'));
  return DECIMAL.test(typed) ? Number(typed) : value;
};

function word(vocabulary: Vocabulary<string>): Normaliser {
  return (value) =>
    typeof value !== 'string' || Object.hasOwn(vocabulary, value) ? value : (readWord(value, vocabulary) ?? value);
}

const truth: Normaliser = (value) => {
  const found = typeof value === 'string' || typeof value === 'number' ? readWord(String(value), BOOLEAN_WORDS) : null;
  return found ? found === 'true' : value;
};

/** Ajv keeps a record of every error, so a list that is wrong throughout is cut once it has shown enough of them. */
function listOf(item: Normaliser, fits: (value: unknown) => boolean): Normaliser {
  return (value) => {
    if (!Array.isArray(value)) return value;
    for (let index = 0, misfits = 0; index < value.length; index++) {
      value[index] = item(value[index]);
      if (!fits(value[index]) && ++misfits === MOST_MISFITS) value.length = index + 1;
    }
    return value;
  };
}

function having(key: string): (value: unknown) => boolean {
  return (value) => isFields(value) && key in value;
}

/** A key without a value, as exports and YAML write it, counts as absent. */
function optional(given: Normaliser): Normaliser {
  return (value) => (value === null ? undefined : given(value));
}

function fieldsOf(normalisers: Record<string, Normaliser>): Normaliser {
  const byKey = new Map(Object.entries(normalisers));
  return (value) => {
    if (!isFields(value)) return value;
    for (const key in value) {
      const typed = value[key];
      const normal = byKey.has(key) ? byKey.get(key)!(typed) : typed;
      if (normal !== typed) value[key] = normal;
    }
    return value;
  };
}

const ids = listOf(text, (id) => typeof id === 'string' && id !== '');
const choices = listOf(ids, (list) => Array.isArray(list) && list.length > 0);
const entry = { id: text, title: optional(text), requires: optional(ids), requiresAny: optional(choices) };
const match = fieldsOf({ name: text, classname: text, file: text, suite: text, report: text });
const matches = listOf(match, (pattern) => isFields(pattern) && Object.keys(pattern).length > 0);

const patterns = optional((value) => (Array.isArray(value) ? matches(value) : match(value)));
const expect = optional(word({ ...RESULT_WORDS, unknown: ['none'] }));

/** A file's name keeps its accents as they are typed, since the file system may tell the two forms apart. */
const paths = listOf(
  (value) => (typeof value === 'number' ? String(value) : value),
  (path) => typeof path === 'string' && path !== '',
);

/** A list whose items are ids, or objects with an id and these further keys. */
function idsOrEntries(keys: Record<string, Normaliser>): Normaliser {
  const fields = fieldsOf({ id: text, ...keys });
  return listOf(
    (value) => (isFields(value) ? fields(value) : text(value)),
    (value) => (typeof value === 'string' && value !== '') || having('id')(value),
  );
}

const onPlatform = { expect, seconds: optional(number), preparation: optional(text) };

const requirement = fieldsOf({ ...entry, type: optional(word(TYPE_WORDS)), parent: optional(text) });

const testFields = fieldsOf({
  ...entry,
  verifies: optional(ids),
  partiallyVerifies: optional(ids),
  platform: optional(text),
  platforms: optional(idsOrEntries(onPlatform)),
  ...onPlatform,
  sources: optional(paths),
  alwaysRun: truth,
  setUp: truth,
  match: patterns,
});

const test: Normaliser = (value) => {
  if (isFields(value) && typeof value.id === 'string' && text(value.id) !== value.id) value[TYPED_ID] = value.id;
  return testFields(value);
};

const spec = fieldsOf({
  version: optional(number),
  title: optional(text),
  include: optional(paths),
  sources: optional(paths),
  platforms: optional(idsOrEntries({ match: patterns })),
  preparations: optional(listOf(fieldsOf({ id: text, seconds: optional(number) }), having('id'))),
  requirements: optional(listOf(requirement, having('id'))),
  tests: listOf(test, having('id')),
  rules: optional(listOf(fieldsOf({ title: optional(text), if: ids, thenAny: ids }), having('if'))),
});

/** Rewrites a document, in place, from the forms that people type to the one that the schema describes. */
export function normalise(document: unknown): void {
  spec(document);
}
