import { createReadStream, existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { MAX_SPEC_BYTES } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import { tooLarge } from '../spec/document.js';
import { parseSpec, type ParsedSpec, type ReadIncluded } from '../spec/parse.js';

const ENDINGS = ['.json', '.yml', '.yaml', '.jsonc'];

/** Reads the spec at `path`, which is relative to `cwd` and appears in messages as it was typed. */
export async function loadSpec(path: string, cwd: string): Promise<ParsedSpec> {
  const bytes = await readBounded(resolve(cwd, path)).catch((error: NodeJS.ErrnoException) => {
    throw new InputError({ file: path, message: describeFailure(error, path, cwd) });
  });
  if (bytes === undefined) throw tooLarge(path);
  return parseSpec(bytes, path, includedFrom(cwd));
}

/** Reads included files from the disk. */
export function includedFrom(cwd: string): ReadIncluded {
  return async (path) => {
    let bytes: Buffer | undefined;
    try {
      bytes = await readBounded(resolve(cwd, path));
    } catch (error) {
      if (isMissing(error as NodeJS.ErrnoException)) return undefined;
      throw new InputError({ file: path, message: describeFailure(error as NodeJS.ErrnoException, path, cwd) });
    }
    if (bytes === undefined) throw tooLarge(path);
    return bytes;
  };
}

const isMissing = ({ code }: NodeJS.ErrnoException): boolean => code === 'ENOENT' || code === 'ENOTDIR';

/** Undefined for a file that is too large. */
async function readBounded(path: string): Promise<Buffer | undefined> {
  const stats = await stat(path);
  if (stats.isFile()) return stats.size > MAX_SPEC_BYTES ? undefined : readFile(path);
  // A pipe, as in `--spec <(generate)`, has no size to ask for.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_SPEC_BYTES) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function describeFailure(error: NodeJS.ErrnoException, path: string, cwd: string): string {
  const { code, message } = error;
  if (code === 'EISDIR') return 'is a folder. Name the spec in it, such as testplan.json.';
  if (!isMissing(error)) return `cannot be read (${code ?? message}). Check the path and its permissions.`;
  const stem = path.slice(0, path.length - extname(path).length);
  const other = ENDINGS.map((ending) => stem + ending).find((name) => existsSync(resolve(cwd, name)));
  if (other !== undefined)
    return `does not exist, but ${other} does. Name it with --spec, or the Action's "spec" input.`;
  return `does not exist. Run "testplan init" to write a first spec, or name yours with --spec or the Action's "spec" input.`;
}
