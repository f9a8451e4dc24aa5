// Keeps the packages of a workspace apart. A runner names each test file from its own root, so `core` and `web` may both
// report `index.test.js::loads`. When a command starts runners in several folders, every case gets a `file` that starts
// at the working directory. Where two packages have a file of one name, that path becomes the classname too.
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { CaseName } from '../../junit/report.js';
import type { Located, SavedSelection } from './prepare.js';
import type { PluginRecord } from './plugin-record.js';

type PackageRoot = Pick<PluginRecord, 'prefix' | 'qualified'>;

export const pathOf = (file: string, { prefix }: PackageRoot): string => posix.normalize(prefix + file);

export class Packages {
  private readonly prefixes: string[];
  private readonly known: Located[];
  /** By a file's path from the working directory. */
  private readonly hasNamesake = new Map<string, boolean>();
  private readonly renamed = new Set<string>();

  constructor(
    private readonly runner: string,
    starts: readonly PackageRoot[],
    selection: SavedSelection,
    private readonly cwd: string,
  ) {
    this.prefixes = [...new Set(starts.map(({ prefix }) => prefix))];
    this.known = [...new Map(selection.run.concat(selection.skip).map((known) => [known.home, known])).values()];
  }

  /** The case under the name that it has in the build. `file` holds the case, and starts at the start's root. */
  name<Named extends CaseName>(found: Named, file: string, start: PackageRoot): Named {
    // A runner on Windows may write the file's name with backslashes.
    const isNamedAfterFile = found.classname.replaceAll('\\', '/') === file;
    const named = isNamedAfterFile ? { ...found, classname: file } : found;
    if (this.prefixes.length < 2 && !start.qualified) return named;
    const path = pathOf(file, start);
    if (!isNamedAfterFile || !this.isShared(file, start)) return { ...named, file: path };
    if (path !== file && !this.known.some(({ classname }) => classname === path)) this.renamed.add(path);
    return { ...named, file: path, classname: path };
  }

  /** A command may start only some of the packages, so a name that earlier builds made longer stays longer. */
  private isShared(file: string, start: PackageRoot): boolean {
    const path = pathOf(file, start);
    const exists = (other: string): boolean => other !== path && existsSync(resolve(this.cwd, other));
    if (!this.hasNamesake.has(path)) {
      const wasShared = (): boolean =>
        this.known.some(({ classname }) => classname === path) &&
        this.known.some(({ home }) => `/${home}`.endsWith(`/${file}`) && exists(home));
      this.hasNamesake.set(path, this.prefixes.some((prefix) => exists(posix.normalize(prefix + file))) || wasShared());
    }
    return this.hasNamesake.get(path)!;
  }

  notes(): string[] {
    if (this.renamed.size === 0) return [];
    const [example] = this.renamed;
    return [
      `The command started ${this.runner} in several folders, and some have test files of the same name. The classname ` +
        `of such a file starts at the working directory, so write its ids like ${JSON.stringify(`${example}::NAME`)}.`,
    ];
  }

  /** The build fails if a skip that was meant for one package may have hit a namesake in another. */
  problems({ cases, ...start }: PluginRecord): string[] {
    if (this.prefixes.length < 2 || start.qualified) return [];
    const mistaken = cases.find(({ filteredByUs, file }) => filteredByUs && this.isUnclear(file, start));
    if (!mistaken) return [];
    return [
      `The command started ${this.runner} in several folders, and the earlier report does not say which folder's ` +
        `${mistaken.file} it means. Tests of ${pathOf(mistaken.file, start)} were skipped under that name. Run one ` +
        'build with defer off to renew the history.',
    ];
  }

  /** The working directory's own start is always qualified, if the earlier report gave its cases a file. */
  private isUnclear(file: string, start: PackageRoot): boolean {
    const isPlaced = start.prefix === '' && this.known.some((known) => known.file === file);
    return !isPlaced && this.isShared(file, start);
  }
}
