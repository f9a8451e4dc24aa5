// The project's files, as fingerprints need them. Each folder is listed at most once, and only when it is asked for.
import { createHash } from 'node:crypto';
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { indexBy, nameOf, remembered, type SourceFiles } from './conventions.js';

/** Tools fill these, and they differ from job to job. Only a path that leads into one on purpose finds a file there. */
const TOOL_FOLDERS = new Set(['node_modules', '.git', '__pycache__', '.pytest_cache']);
/** A folder with one of these files holds installed packages, a build or a cache, and often copies of tests. */
const TOOL_MARKS = ['pyvenv.cfg', 'conda-meta', 'CMakeCache.txt', 'CACHEDIR.TAG', 'maven-status'];
const CHUNK_BYTES = 1 << 20;

export class SourceTree implements SourceFiles {
  private readonly cwd: string;
  private readonly ignored: ReadonlySet<string>;
  private readonly hashes = new Map<string, string>();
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
    const fromAbove = this.ancestors().all.map((folder) => join(folder, end));
    return [resolve(this.cwd, path), ...fromAbove.filter((file) => isBelow(file, this.ancestors().root))]
      .filter((file) => this.isFile(file))
      .map((file) => this.shown(file))
      .concat(this.byEnd(nameOf(end)).get(end) ?? []);
  }

  endingIn(ending: string): readonly string[] {
    return this.ownFiles().filter((file) => file.endsWith(ending));
  }

  above(name: string): readonly string[] {
    const files = this.ancestors().all.map((folder) => join(folder, name));
    return files.filter((file) => this.isFile(file)).map((file) => this.shown(file));
  }

  inFolder(folder: string): readonly string[] {
    const absolute = resolve(this.cwd, folder);
    const files = [...this.list(absolute).keys()].map((name) => join(absolute, name));
    return files.filter((file) => this.isFile(file)).map((file) => this.shown(file));
  }

  textOf(file: string): string {
    try {
      const bytes = readFileSync(resolve(this.cwd, file));
      this.hashes.set(file, hashOfChunks([bytes]));
      return bytes.toString();
    } catch {
      return '';
    }
  }

  /** The files that a path, a folder or a glob names. */
  async matching(pattern: string): Promise<string[]> {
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
    const { globSync } = await import('tinyglobby');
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
        this.hashes.set(file, hashOfChunks(this.chunksOf(resolve(this.cwd, file))));
      } catch {
        this.hashes.set(file, 'unreadable');
      }
    }
    return this.hashes.get(file)!;
  }

  /** An absolute path may come from a checkout at another place. The longest end of it that exists here is the file. */
  private movedFrom(path: string): string[] {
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
    return ends.map((end) => this.byEnd(nameOf(end)).get(end)).find(Boolean) ?? [];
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
      return new Map(readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name.normalize('NFC'), entry]));
    } catch {
      return new Map();
    }
  });

  /** All files below the working directory, but those of tools and those in hidden folders. */
  private readonly ownFiles = remembered(() => {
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
    walk(this.cwd, '');
    return files;
  });

  private readonly byName = remembered(() => indexBy(this.ownFiles(), (file) => [nameOf(file).normalize('NFC')]));

  /** The files of one name, by each end of their paths. */
  private readonly byEnd = remembered((name) =>
    indexBy(this.byName().get(name.normalize('NFC')) ?? [], (file) =>
      file.split('/').map((_, at, steps) => steps.slice(at).join('/')),
    ),
  );

  private isLeftOut(folder: string, name: string): boolean {
    return TOOL_FOLDERS.has(name) || this.ignored.has(join(folder, name));
  }

  private isFile(path: string): boolean {
    const entry = this.list(dirname(path)).get(path.slice(path.lastIndexOf(sep) + 1).normalize('NFC'));
    if (!entry?.isSymbolicLink()) return entry?.isFile() ?? false;
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  }

  private shown(path: string): string {
    return relative(this.cwd, path).split(sep).join('/');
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

const isBelow = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** Like git, this takes a file with a zero in its first 8,000 bytes for binary, and leaves its line ends alone. */
function hashOfChunks(chunks: Iterable<Buffer>): string {
  const hash = createHash('sha256');
  let isBinary: boolean | undefined;
  let held = '';
  for (const chunk of chunks) {
    isBinary ??= chunk.subarray(0, 8000).includes(0);
    if (isBinary) {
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
