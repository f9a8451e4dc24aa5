// The project's files, as fingerprints need them. Each folder is listed at most once, and only when it is asked for.
import { createHash } from 'node:crypto';
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { endsOf, folderOf, indexBy, nameOf, remembered, type SourceFiles } from './conventions.js';

/** Tools fill these, and they differ from job to job. Only a path that leads into one on purpose finds a file there. */
const TOOL_FOLDERS = new Set(['node_modules', '.git', '__pycache__', '.pytest_cache']);
/** A folder with one of these files holds installed packages, a build or a cache, and often copies of tests. */
const TOOL_MARKS = ['pyvenv.cfg', 'conda-meta', 'CMakeCache.txt', 'CACHEDIR.TAG', 'maven-status'];
const NO_ENTRIES: ReadonlyMap<string, Dirent> = new Map();
const CHUNK_BYTES = 1 << 20;

/** Stands in the place of the hash of a file that cannot be read. */
export const UNREADABLE = 'unreadable';

export class SourceTree implements SourceFiles {
  private readonly cwd: string;
  private readonly ignored: ReadonlySet<string>;
  private readonly hashes = new Map<string, string>();
  private readonly texts = new Map<string, string>();
  private chunk: Buffer | undefined;

  constructor(cwd: string, ignore: readonly string[]) {
    this.cwd = resolve(cwd);
    this.ignored = new Set(ignore.map((folder) => resolve(cwd, folder)));
  }

  meantBy(named: string): readonly string[] {
    const path = posix.normalize(named.replaceAll('\\', '/').replace(/^file:\/\//, ''));
    if (/^(\/|[a-z]:\/)/i.test(path)) return this.movedFrom(path);
    // The runner may have started in a folder below, as in a workspace, or above, as with pytest's rootdir.
    const end = path.replace(/^(\.\.\/)+/, '');
    const { all, root } = this.ancestors();
    const fromAbove = all.map((folder) => join(folder, end)).filter((file) => isBelow(file, root));
    return [resolve(this.cwd, path), ...fromAbove]
      .filter((file) => this.isFile(file))
      .map((file) => this.shown(file))
      .concat(this.endingWith(end));
  }

  endingIn(ending: string): readonly string[] {
    return this.below('').filter((file) => file.endsWith(ending));
  }

  above(name: string): readonly string[] {
    const paths = this.ancestors().all.map((_, at) => '../'.repeat(at + 1) + name);
    return paths.filter((path) => this.has(path));
  }

  inFolder(folder: string): readonly string[] {
    const absolute = resolve(this.cwd, folder);
    const shown = this.shown(absolute);
    return [...this.list(absolute)]
      .filter(([name, entry]) => entry.isFile() || this.isFile(join(absolute, name)))
      .map(([name]) => (shown ? `${shown}/${name}` : name));
  }

  /** All files but those of tools and those in hidden folders. */
  readonly below = remembered((start): readonly string[] => {
    const files: string[] = [];
    const walk = (folder: string, prefix: string): void => {
      const entries = this.list(folder);
      if (prefix && TOOL_MARKS.some((mark) => entries.has(mark)) && !entries.has('CMakeLists.txt')) return;
      for (const entry of entries.values()) {
        const { name } = entry;
        if (!entry.isDirectory()) {
          if (entry.isFile() || this.isFile(join(folder, name))) files.push(prefix + name);
        } else if (!name.startsWith('.') && !this.isLeftOut(folder, name))
          walk(join(folder, name), `${prefix}${name}/`);
      }
    };
    walk(resolve(this.cwd, start), start && `${start}/`);
    return files;
  });

  has(path: string): boolean {
    const isFolder = path.endsWith('/');
    const bare = isFolder ? path.slice(0, -1) : path;
    const entry = this.entriesOf(folderOf(bare)).get(composed(nameOf(bare)));
    if (entry === undefined) return false;
    if (isFolder) return entry.isDirectory() || (entry.isSymbolicLink() && this.entriesOf(bare).size > 0);
    return entry.isSymbolicLink() ? this.isFile(resolve(this.cwd, path)) : entry.isFile();
  }

  /** The file is read once, also for its hash. */
  textOf(file: string): string {
    try {
      if (!this.texts.has(file)) this.texts.set(file, readFileSync(resolve(this.cwd, file), 'utf8'));
      return this.texts.get(file)!;
    } catch {
      return '';
    }
  }

  /** The files that a path, a folder or a glob names. */
  matching(pattern: string): string[] {
    const steps = pattern
      .replaceAll('\\', '/')
      .replace(/(?<=.)\/+$/, '')
      .split('/');
    const literal = resolve(this.cwd, steps.join('/'));
    if (this.isFile(literal)) return [this.shown(literal)];
    // The folders that exist are taken as typed, so that a name such as `[id]` is no pattern.
    let base = this.cwd;
    while (steps.length > 0 && this.list(resolve(base, `${steps[0]}/`)).size > 0)
      base = resolve(base, `${steps.shift()}/`);
    const glob = steps.join('/');
    if (glob && !/[*?[\]{}()]/.test(glob)) return [];
    const list = (folder: string): Dirent[] =>
      [...this.list(resolve(folder)).values()].filter(
        ({ name }) => steps.includes(name) || !this.isLeftOut(folder, name),
      );
    const fs = { readdirSync: list as unknown as typeof readdirSync };
    return globSync(glob ? [glob, `${glob}/**`] : ['**'], {
      cwd: base,
      absolute: true,
      dot: true,
      expandDirectories: false,
      fs,
    }).map((file) => this.shown(file));
  }

  /** Of the content, with CRLF read as LF. */
  hashOf(file: string): string {
    if (!this.hashes.has(file)) {
      try {
        const text = this.texts.get(file);
        // Bytes that are not UTF-8 were read as U+FFFD, and a zero marks a binary file.
        const isText = text !== undefined && !text.includes('\uFFFD') && !text.includes('\0');
        this.hashes.set(file, isText ? hashOfText(text) : hashOfChunks(this.chunksOf(resolve(this.cwd, file))));
      } catch {
        this.hashes.set(file, UNREADABLE);
      }
    }
    return this.hashes.get(file)!;
  }

  /** An absolute path may come from a checkout at another place. The longest end of it that exists here is the file. */
  private movedFrom(path: string): readonly string[] {
    const { all, root } = this.ancestors();
    if (isBelow(resolve(path), root) && this.isFile(resolve(path))) return [this.shown(resolve(path))];
    const steps = path.split('/');
    const ends = steps.slice(1).map((_, at) => steps.slice(at + 1).join('/'));
    const inCheckout = [this.cwd, ...all.filter((folder) => isBelow(folder, root))];
    const file = [
      ...ends.flatMap((end) => inCheckout.map((folder) => join(folder, end))),
      ...all.flatMap((folder) => ends.map((end) => join(folder, end))),
    ].find((candidate) => this.isFile(candidate));
    if (file) return [this.shown(file)];
    // A container may have held only a subfolder of the checkout.
    return ends.map((end) => this.endingWith(end)).find((files) => files.length > 0) ?? [];
  }

  /** The folders above the working directory, up to the checkout's root. Without a checkout, `root` is the working directory. */
  private readonly ancestors = remembered(() => {
    const all: string[] = [];
    for (let folder = this.cwd; ; all.push((folder = dirname(folder)))) {
      if (this.list(folder).has('.git')) return { all, root: folder };
      if (folder === dirname(folder)) return { all, root: this.cwd };
    }
  });

  private readonly list = remembered((folder): ReadonlyMap<string, Dirent> => {
    try {
      return new Map(readdirSync(folder, { withFileTypes: true }).map((entry) => [composed(entry.name), entry]));
    } catch {
      return NO_ENTRIES;
    }
  });

  /** Like `list`, for a path from the working directory. The parent is asked first, since a failing call is slow. */
  private readonly entriesOf = remembered((folder): ReadonlyMap<string, Dirent> => {
    const name = composed(nameOf(folder));
    const mayExist = name === '' || name === '..' || this.entriesOf(folderOf(folder)).has(name);
    return mayExist ? this.list(resolve(this.cwd, folder)) : NO_ENTRIES;
  });

  private readonly byName = remembered(() => indexBy(this.below(''), (file) => [composed(nameOf(file))]));

  /** The files of one name, by each end of their paths. */
  private readonly byEnd = remembered((name) => indexBy(this.byName().get(composed(name)) ?? [], endsOf));

  /** The files whose paths end with these whole steps. Most names occur once, and need no index. */
  private endingWith(end: string): readonly string[] {
    const files = this.byName().get(composed(nameOf(end))) ?? [];
    if (files.length > 1) return this.byEnd(nameOf(end)).get(end) ?? [];
    return files.filter((file) => file === end || file.endsWith(`/${end}`));
  }

  private isLeftOut(folder: string, name: string): boolean {
    return TOOL_FOLDERS.has(name) || this.ignored.has(join(folder, name));
  }

  private isFile(path: string): boolean {
    const entry = this.list(dirname(path)).get(composed(path.slice(path.lastIndexOf(sep) + 1)));
    if (!entry?.isSymbolicLink()) return entry?.isFile() ?? false;
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  }

  private shown(path: string): string {
    const fromHere = path.startsWith(this.cwd + sep) ? path.slice(this.cwd.length + 1) : relative(this.cwd, path);
    return fromHere.replaceAll(sep, '/');
  }

  /** A source may be a recording of several gigabytes. */
  private *chunksOf(path: string): Generator<Buffer> {
    const chunk = (this.chunk ??= Buffer.allocUnsafe(CHUNK_BYTES));
    const descriptor = openSync(path, 'r');
    try {
      for (let length; (length = readSync(descriptor, chunk)) > 0;) yield chunk.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }
}

/** macOS may store an accent apart from its letter. Most names have none, and `normalize` is slow. */
const composed = (name: string): string => (/[\u0300-\uffff]/.test(name) ? name.normalize('NFC') : name);

const isBelow = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

const hashOfText = (text: string): string =>
  createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('base64');

/** Like git, this takes a file with a zero in its first 8,000 bytes for binary, and leaves its line ends alone. */
function hashOfChunks(chunks: Iterable<Buffer>): string {
  const hash = createHash('sha256');
  let isBinary: boolean | undefined;
  let held = '';
  for (const chunk of chunks) {
    isBinary ??= chunk.subarray(0, 8000).includes(0);
    if (isBinary || (!held && !chunk.includes('\r'))) {
      hash.update(chunk);
      continue;
    }
    // A chunk may end between CR and LF.
    const text = (held + chunk.toString('latin1')).replaceAll('\r\n', '\n');
    held = text.endsWith('\r') ? '\r' : '';
    hash.update(held ? text.slice(0, -1) : text, 'latin1');
  }
  return hash.update(held).digest('base64');
}
