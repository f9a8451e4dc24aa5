// What the finders for all languages share: paths, and following imports as far as they lead to test code.
import { NONE, remembered } from '../conventions.js';

export type Related = (file: string) => readonly string[];

export const TEST_FOLDER = /(^|\/)(tests?|__tests__|e2e)\//;
/** src/test-utils/cart.ts may be test code, but self_test.h may as well be the product's. Such a file only leads on. */
export const TEST_PATH = /(^|[/._-])(tests?|specs?|e2e|testing)[/._-]/;

/** Where a relative path leads from a folder. The working directory is the empty text. */
export function pathFrom(folder: string, path: string): string {
  const steps = folder ? folder.split('/') : [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

export const inside = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** `flatMap`, which is several times slower than this loop. */
export function gathered<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}

/** The starts, and all that `next` leads to from them. */
export function reachedFrom(starts: Iterable<string>, next: Related): string[] {
  const reached = new Set(starts);
  for (const item of reached) for (const further of next(item)) reached.add(further);
  return [...reached];
}

/** A file that `leads` does not count itself, but may import one that does, as an index file may. */
export type ImportRole = 'counts' | 'leads' | 'product';

/** For an imported file, the files that count: itself, and those that it imports in turn. */
export function followImports(importsOf: Related, roleOf: (file: string) => ImportRole): Related {
  const role = remembered(roleOf);
  const next = remembered((file) => importsOf(file).filter((imported) => role(imported) !== 'product'));
  return remembered((file) =>
    role(file) === 'product' ? NONE : reachedFrom([file], next).filter((reached) => role(reached) === 'counts'),
  );
}
