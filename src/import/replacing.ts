// `init --force` writes a file again. Links that came from the sources may come and go with them. Links that a person
// added must not be lost, so the file keeps a fingerprint of its imported links, by which an edit is known.
import { createHash } from 'node:crypto';
import { decodeText } from '../input/decode.js';
import { InputError, type Problem } from '../input/problem.js';
import { count, list } from '../text/wording.js';
import { fieldsIn, listIn } from '../spec/document.js';
import { show, SpecErrors } from '../spec/errors.js';
import { normalise } from '../spec/normalise.js';
import { readDocument } from '../spec/parse.js';

/** The keys of an entry that decide what may be skipped. */
const KEYS = ['requires', 'requiresAny', 'verifies', 'partiallyVerifies', 'parent', 'alwaysRun', 'setUp', 'sources'];

/** The links of one file's content, each in words. */
export function linksIn(document: unknown): Set<string> {
  const top = fieldsIn(document);
  const links = new Set<string>();
  for (const entry of listIn(top.requirements).concat(listIn(top.tests)).map(fieldsIn)) {
    for (const key of KEYS) {
      const value = entry[key] ?? [];
      for (const item of Array.isArray(value) ? value : [value])
        links.add(`${JSON.stringify(entry.id)} ${key} ${JSON.stringify(item)}`);
    }
  }
  for (const rule of listIn(top.rules).map(fieldsIn))
    links.add(`the rule if ${JSON.stringify(rule.if)} thenAny ${JSON.stringify(rule.thenAny)}`);
  for (const file of [top.include ?? []].flat()) links.add(`include ${show(file)}`);
  return links;
}

export function fingerprintOf(links: ReadonlySet<string>): string {
  return createHash('sha256')
    .update([...links].sort().join('\n'))
    .digest('hex')
    .slice(0, 16);
}

/** Throws if to replace the file `old` by one with the links `fresh` may lose a person's work. */
export async function checkReplacing(
  old: Uint8Array,
  file: string,
  fresh: ReadonlySet<string>,
  warnings: Problem[],
): Promise<void> {
  const { text } = decodeText(old, file);
  const override = 'To replace the file all the same, add --drop-links.';
  let document: unknown;
  try {
    document = (await readDocument(text, file, new SpecErrors(file))).value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!/requires|verifies|thenAny|include/i.test(text)) return;
    const message = `seems to hold links, but cannot be read, so it is not known whether the sources give them all. Mend it first. ${override}`;
    throw new InputError([...error.problems, { file, message }]);
  }
  normalise(document);
  const links = linksIn(document);
  const lost = [...links].filter((link) => !fresh.has(link));
  if (lost.length === 0) return;
  const named = list(lost, 5, (link) => link);
  if (fieldsIn(fieldsIn(document).imported).links === fingerprintOf(links)) {
    warnings.push({
      file,
      message: `The sources no longer give ${count(lost.length, 'link')} of the last import, now removed: ${named}.`,
    });
    return;
  }
  const message = `has ${count(lost.length, 'link')} that the sources do not give, and that a person may have added: ${named}. Keep such links in a spec of your own that names the imported file under "include", and import with --spec into that imported file. ${override}`;
  throw new InputError({ file, message });
}
