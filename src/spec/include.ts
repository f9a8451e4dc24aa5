import { posix } from 'node:path';
import { MAX_DEPTH } from '../input/limits.js';
import type { Problem } from '../input/problem.js';
import { fieldsIn, listIn, type SpecDocument } from './document.js';
import { show, type SpecErrors } from './errors.js';

/**
 * Gives the bytes of an included file, or undefined if there is no such file. `path` has forward slashes, and starts
 * from the same folder as the name of the spec does: `specs/main.json` that includes `../a.json` asks for `a.json`.
 */
export type ReadIncluded = (path: string) => Promise<Uint8Array | undefined>;

/** One of a spec's files. */
export interface IncludedFile extends SpecDocument {
  file: string;
}

const tidy = (path: string): string => {
  const forward = path.replaceAll('\\', '/');
  // Windows' network paths start with two slashes, which `normalize` would make one.
  return (forward.startsWith('//') ? '/' : '') + posix.normalize(forward);
};

function pathFrom(including: string, typed: string): string {
  if (/^(?:[\\/]|[a-z]:[\\/])/i.test(typed)) return tidy(typed);
  return tidy(`${posix.dirname(tidy(including))}/${typed}`);
}

/**
 * The files of a spec, each once and after all that it includes, so that the later one wins. If a file cannot be had,
 * this throws, because every id of that file would otherwise be reported as unknown.
 */
export async function gatherParts(
  root: IncludedFile,
  read: ReadIncluded,
  parse: (bytes: Uint8Array, file: string) => Promise<SpecDocument>,
  errors: SpecErrors,
  causes: readonly Problem[],
): Promise<IncludedFile[]> {
  const parts = new Map<string, IncludedFile>();
  let isWhole = true;

  async function visit(part: IncludedFile, chain: readonly string[]): Promise<void> {
    const { include } = fieldsIn(part.value);
    if (include !== undefined && !Array.isArray(include)) isWhole = false;
    for (const [at, typed] of listIn(include).entries()) {
      const refuse = (message: string): void => {
        isWhole = false;
        errors.addIn(part, ['include', at], () => message);
      };
      if (typeof typed !== 'string' || typed === '') continue;
      const file = pathFrom(part.file, typed);
      if (parts.has(file)) continue;
      if (chain.includes(file)) {
        const cycle = [...chain.slice(chain.indexOf(file)), file].join(' → ');
        refuse(`"include" makes a cycle: ${cycle}. Remove ${show(typed)} here.`);
      } else if (chain.length >= MAX_DEPTH) {
        refuse(`"include" nests more than ${MAX_DEPTH} files deep, which is the limit. Look for a cycle.`);
      } else {
        const bytes = await read(file);
        if (bytes !== undefined) await visit({ file, ...(await parse(bytes, file)) }, [...chain, file]);
        else
          refuse(
            `"include" names ${show(typed)}, but ${file} does not exist. Give the path from the folder of the including file.`,
          );
      }
    }
    parts.set(chain.at(-1)!, part);
  }

  await visit(root, [tidy(root.file)]);
  if (!isWhole) errors.throwIfAny(causes);
  return [...parts.values()];
}
