import { InputError, describeProblem } from '../../src/input/problem.js';
import { parseSpec } from '../../src/spec/parse.js';

/** An object is written as indented JSON; text and bytes are taken as they are. */
export function parse(source: unknown, file = 'testplan.json') {
  if (source instanceof Uint8Array) return parseSpec(source, file);
  return parseSpec(Buffer.from(typeof source === 'string' ? source : JSON.stringify(source, null, 2)), file);
}

export async function specOf(source: unknown, file?: string) {
  return (await parse(source, file)).spec;
}

/** A spec without what depends on its file. */
export async function contentOf(source: unknown, file?: string) {
  const { sources, platforms, requirements, tests, rules } = await specOf(source, file);
  return { sources, platforms, requirements, tests: tests.map((test) => ({ ...test, plainId: undefined })), rules };
}

export async function errorsOf(source: unknown, file?: string) {
  try {
    await parse(source, file);
  } catch (error) {
    if (error instanceof InputError) return error.problems.map(describeProblem);
    throw error;
  }
  throw new Error('The spec was accepted.');
}

/** Uses every key of the format. */
export const FULL = {
  $schema: './testplan.schema.json',
  version: 1,
  title: 'Schiebedach',
  sources: ['test/support/**'],
  platforms: ['sil', 'hil'],
  requirements: [
    { id: 'roof', type: 'VF', title: 'Dach – „öffnen“' },
    { id: 'schließen', type: 'SF', parent: 'roof', requires: ['rain'], requiresAny: [['rain', 'roof']] },
    { id: 'rain' },
  ],
  tests: [
    { id: 'prüft', title: 'x', platform: 'sil', verifies: ['rain'], seconds: 1.5, expect: 'fail', alwaysRun: true },
    { id: 'part', platform: 'hil', partiallyVerifies: ['schließen'], requires: ['prüft'], match: { name: 'p[*]' } },
    { id: 'end', requiresAny: [['part', 'prüft']], match: [{ classname: 'C', file: 'f', suite: 's', report: 'r' }] },
  ],
  rules: [{ title: 'y', if: ['end', 'part'], thenAny: ['prüft'] }],
};
