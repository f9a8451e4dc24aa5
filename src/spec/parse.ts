import { decodeText } from '../input/decode.js';
import { MAX_PAIRS, MAX_SPEC_BYTES, MAX_TESTS } from '../input/limits.js';
import { InputError, type Problem } from '../input/problem.js';
import { assemble } from './assemble.js';
import { isFields, tooLarge, tooManyTests, type SpecDocument } from './document.js';
import { SpecErrors, show } from './errors.js';
import { gatherParts, type ReadIncluded } from './include.js';
import { readJson } from './json.js';
import { lineCounter } from './lines.js';
import { mergeParts } from './merge.js';
import { normalise } from './normalise.js';
import { checkReferences } from './references.js';
import { checkShape } from './shape.js';
import type { Spec } from './spec.js';

export type { ReadIncluded };

export interface ParsedSpec {
  spec: Spec;
  /** Doubts about the reading of the file. For doubts about its meaning, see `likelyMistakes`. */
  warnings: Problem[];
}

/**
 * Reads a spec and the files that it includes, each as JSON or, by the ending of its name, as YAML. Throws an
 * InputError that holds every error. Without `readIncluded`, no included file exists.
 */
export async function parseSpec(
  bytes: Uint8Array,
  file: string,
  readIncluded: ReadIncluded = () => Promise.resolve(undefined),
): Promise<ParsedSpec> {
  const errors = new SpecErrors(file);
  const warnings: Problem[] = [];
  let size = 0;
  const parse = (content: Uint8Array, name: string): Promise<SpecDocument> => {
    if ((size += content.length) > MAX_SPEC_BYTES) throw tooLarge(file, name !== file);
    return parseFile(content, name, name !== file, errors, warnings);
  };
  const parts = await gatherParts({ file, ...(await parse(bytes, file)) }, readIncluded, parse, errors, warnings);
  const files = [file, ...parts.slice(0, -1).map((part) => part.file)];
  const spec = assemble(mergeParts(parts, errors), files, errors);
  if (spec.tests.length > MAX_TESTS) throw tooManyTests(file);
  checkReferences(spec, errors);
  if (spec.requirements.length * spec.platforms.length > MAX_PAIRS) {
    const [requirements, platforms, most] = [spec.requirements.length, spec.platforms.length, MAX_PAIRS].map((count) =>
      count.toLocaleString('en-US'),
    );
    errors.addIn(
      spec,
      ['platforms'],
      () =>
        `${requirements} requirements on ${platforms} platforms are more than ${most} pairs, the limit. Merge platforms, or split the spec.`,
    );
  }
  errors.throwIfAny(warnings);
  return { spec, warnings };
}

async function parseFile(
  bytes: Uint8Array,
  file: string,
  isIncluded: boolean,
  errors: SpecErrors,
  warnings: Problem[],
): Promise<SpecDocument> {
  const { text, guessed, guessedAt = 0 } = decodeText(bytes, file);
  if (text.trim() === '') {
    throw new InputError({ file, message: 'is empty. Run "testplan init" to write a first spec.' });
  }
  if (text.slice(0, 1024).includes('\0')) {
    const message = 'is not a text file. A spec is JSON or YAML; "testplan init" writes one from reports or tables.';
    throw new InputError({ file, message });
  }
  if (guessed !== undefined) warnings.push(guessedEncoding(text, guessedAt, guessed, file));

  const document = await readDocument(text, file, errors);
  const { value } = document;
  if (isFields(value) && Array.isArray(value.tests) && value.tests.length > MAX_TESTS) throw tooManyTests(file);
  // Of several files, any one may hold the tests.
  if (isFields(value) && (isIncluded || value.include)) value.tests ??= [];
  normalise(value);
  checkShape(document, errors);
  return document;
}

/** One file as plain values. */
export async function readDocument(text: string, file: string, errors: SpecErrors): Promise<SpecDocument> {
  const read = /\.ya?ml$/i.test(file) ? (await import('./yaml.js')).readYaml : readJson;
  return read(text, file, errors);
}

/** Shows the first doubtful word, so that the reader can tell whether the guess was right. */
function guessedEncoding(text: string, at: number, guessed: string, file: string): Problem {
  const before = /[^\s"]*$/.exec(text.slice(Math.max(0, at - 30), at))![0];
  const after = /^[^\s"]*/.exec(text.slice(at, at + 30))![0];
  const message = `The file is not valid UTF-8 and was read as ${guessed}, which gives ${show(before + after)} here. Save it as UTF-8.`;
  return { file, line: lineCounter(text)(at), message };
}
