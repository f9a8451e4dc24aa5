import type { ErrorObject } from 'ajv';
import validate from '../../schema/validator.cjs';
import { nearest } from '../input/nearest.js';
import { isFields, type Fields, type SpecDocument } from './document.js';
import { show, showAll, type SpecErrors } from './errors.js';
import type { SpecPath } from './spec.js';

const ENTRY_NAMES: Readonly<Record<string, string>> = {
  tests: 'test',
  requirements: 'requirement',
  rules: 'rule',
  preparations: 'preparation',
};

const KIND_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number such as 90 or 1.5',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

/** Keys of other tools that look nothing like ours. */
const SYNONYMS = new Map([
  ['name', 'id'],
  ['description', 'title'],
  ['duration', 'seconds'],
  ['time', 'seconds'],
  ['depends', 'requires'],
  ['dependson', 'requires'],
  ['needs', 'requires'],
  ['extends', 'include'],
  ['import', 'include'],
]);

/** So many first letters make `verify` a form of `verifies`. */
const STEM = 4;

/** Holds a normalised document against the published schema, with the validator that Ajv compiled from it. */
export function checkShape(source: SpecDocument, errors: SpecErrors): void {
  const document = source.value;
  if (validate(document)) return;
  for (const error of validate.errors ?? []) {
    if (error.keyword === 'if') continue;
    const path = pathOf(error);
    const place = error.keyword === 'additionalProperties' ? [...path, error.params.additionalProperty] : path;
    errors.addIn(source, place, () => describe(error, path, nameOf(document, path)));
  }
  validate.errors = null;
}

/** The schema descends only into its own keys, so no step needs unescaping and digits are always an index. */
function pathOf({ instancePath }: ErrorObject): SpecPath {
  const steps = instancePath.split('/').slice(1);
  return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

/** A place in words: `item 2 of "verifies" of test "rain"`. */
export function nameOf(document: unknown, path: SpecPath): string {
  if (path.length === 0) return 'the spec';
  const words = path.map((step) => (typeof step === 'number' ? `item ${step + 1}` : `"${step}"`));
  const [list, index] = path;
  if (typeof index === 'number' && list in ENTRY_NAMES) {
    const entry = ((document as Fields)[list] as unknown[])[index];
    const name = isFields(entry) && typeof entry.id === 'string' && entry.id ? show(entry.id) : `number ${index + 1}`;
    words.splice(0, 2, `${ENTRY_NAMES[list]} ${name}`);
  }
  return words.reverse().join(' of ');
}

function describe(error: ErrorObject, path: SpecPath, name: string): string {
  const { keyword, params, data } = error;
  const subject = name[0].toUpperCase() + name.slice(1);
  const keys = Object.keys(error.parentSchema?.properties ?? {});
  switch (keyword) {
    case 'additionalProperties': {
      const key: string = params.additionalProperty;
      return `${subject} has the unknown key ${show(key)}. ${remedyForKey(key, keys)}`;
    }
    case 'required':
      return `${subject} has no "${params.missingProperty}". Add it${path.length === 0 ? ', as in {"tests": [{"id": "my test"}]}' : ''}.`;
    case 'type': {
      const kind = [params.type as string | string[]].flat()[0];
      return `${subject} is ${show(data)}, but must be ${KIND_NAMES[kind]}.${exampleOf(kind, data, path)}`;
    }
    case 'enum':
      return `${subject} is ${show(data)}. Use one of ${(params.allowedValues as string[]).join(', ')}.`;
    case 'const':
      return `${subject} is ${show(data)}, but this release reads only version 1. Upgrade the planner, or write 1.`;
    case 'minItems':
      return `${subject} is an empty list. Name at least one id in it, or remove ${path[0] === 'rules' ? 'the rule' : 'it'}.`;
    case 'minProperties':
      return `${subject} is empty, so it would fit every case. Give at least one of ${keys.join(', ')}.`;
    case 'minLength':
      return `${subject} is empty text. Give it a name.`;
    case 'pattern':
      return `${subject} has a line break: ${show(data)}. Write it on one line.`;
    case 'minimum':
    case 'maximum':
      return `${subject} is ${show(data)}. Give a number that is ${keyword === 'minimum' ? 'at least' : 'at most'} ${params.limit}.`;
    default:
      return `${subject} does not meet "${keyword}" in testplan.schema.json. Correct it.`;
  }
}

function remedyForKey(key: string, known: string[]): string {
  const plain = key.toLowerCase().replace(/[^a-z]/g, '');
  const among = (fits: (name: string) => boolean): string | undefined => known.find((name) => fits(name.toLowerCase()));
  const meant =
    among((name) => name === plain) ??
    among((name) => name === SYNONYMS.get(plain)) ??
    nearest(key, known)[0] ??
    among((name) => plain.length >= STEM && name.startsWith(plain.slice(0, STEM)));
  return meant ? `Did you mean "${meant}"?` : `Remove it; the known keys are ${showAll(known, known.length)}.`;
}

function exampleOf(kind: string, data: unknown, path: SpecPath): string {
  if (path.includes('requiresAny') && kind === 'array') return ' For "a or b", write "requiresAny": [["a", "b"]].';
  if (path.includes('match') && kind === 'object')
    return ` Write {"name": ${show(typeof data === 'string' ? data : '…')}}.`;
  if (path.at(-1) === 'platform' && Array.isArray(data)) return ' To run a test on several, write "platforms".';
  if (path.length === 0) return ' Write {"tests": [{"id": "my test"}]}.';
  if (path[0] in ENTRY_NAMES && path.length <= 2) {
    const id = show(typeof data === 'string' ? data : '…');
    const entry = path[0] === 'rules' ? '{"if": ["a"], "thenAny": ["b"]}' : `{"id": ${id}}`;
    return ` Write ${kind === 'array' ? `[${entry}]` : entry}.`;
  }
  if (kind === 'array' && typeof data === 'string')
    return ` Write [${data
      .slice(0, 200)
      .split(/\s*,\s*/)
      .map(show)
      .join(', ')}].`;
  if (kind === 'array' && typeof data === 'number') return ` Write [${data}].`;
  return kind === 'string' && typeof data === 'boolean' ? ' Put it in double quotes.' : '';
}
