// Keeps the packages of a workspace apart. A runner names each test file from its own root, so `core` and `web` may both
// report `index.test.js::loads`. When a command starts runners in several folders, every case gets a `file` that starts
// at the working directory. Where two packages have a file of one name, that path becomes the classname too.
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Case } from '../../junit/report.js';
import type { Located, SavedSelection } from './prepare.js';
import type { Start } from './start.js';

const pathOf = (file: string, { prefix }: Start): string => posix.normalize(prefix + file);
const folderOf = ({ prefix }: Start): string => JSON.stringify(prefix.slice(0, -1) || '.');

export class Packages {
  private readonly prefixes: string[];
  private readonly known: Located[];
  /** By a file's path from the working directory. */
  private readonly hasNamesake = new Map<string, boolean>();
  private readonly renamed = new Set<string>();

  constructor(
    private readonly runner: string,
    private readonly starts: readonly Start[],
    selection: SavedSelection,
    private readonly cwd: string,
  ) {
    this.prefixes = [...new Set(starts.map(({ prefix }) => prefix))];
    this.known = [...new Map(selection.run.concat(selection.skip).map((known) => [known.home, known])).values()];
  }

  /** The case under the name that it has in the build. `file` holds the case, and starts at the start's root. */
  name(found: Case, file: string, start: Start): Case {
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
  private isShared(file: string, start: Start): boolean {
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

  /** `writers` has the start that wrote each report, where that is known. */
  problems(writers: readonly (Start | undefined)[]): string[] {
    if (this.prefixes.length < 2) return [];
    const opening = `The command started ${this.runner} in several folders`;
    return this.starts.flatMap((start) => {
      const { prefix, qualified, sightings } = start;
      const mistaken = !qualified && sightings.find(({ leftOut, file }) => leftOut && this.isUnclear(file, start));
      if (mistaken) {
        return (
          `${opening}, and the earlier report does not say which folder's ${mistaken.file} it means. Tests of ` +
          `${pathOf(mistaken.file, start)} were skipped under that name. Run one build with defer off to renew the history.`
        );
      }
      const isReported = writers.some((writer) => writer === undefined || writer.prefix === prefix);
      if (isReported || writers.length === 0 || !sightings.some(({ outcome }) => outcome === 'fail')) return [];
      return (
        `${opening}, and no report holds the failures in ${folderOf(start)}. Let each start write a report of its ` +
        'own, and give all of them as results.'
      );
    });
  }

  /** The working directory's own start is always qualified, if the earlier report gave its cases a file. */
  private isUnclear(file: string, start: Start): boolean {
    const isPlaced = start.prefix === '' && this.known.some((known) => known.file === file);
    return !isPlaced && this.isShared(file, start);
  }
}
