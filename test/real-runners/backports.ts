// The newer Go and CMake, which .ci/install-runners unpacks beside the system's.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const root = process.env.TESTPLAN_BACKPORTS ?? join(homedir(), '.cache/testplan/backports');

/** A PATH on which the programs of this folder come first. */
export function backportedPath(folder: string) {
  if (!existsSync(join(root, folder))) throw new Error(`${join(root, folder)} is missing. Run .ci/install-runners.`);
  return join(root, folder) + delimiter + process.env.PATH;
}
