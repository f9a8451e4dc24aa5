// The tests of a build tree with their properties, as CTest lists them.
import { join } from 'node:path';
import { writeWhole } from '../../files/write-whole.js';
import { printedJson } from '../printed-json.js';
import { askProgram, findProgram } from '../programs.js';
import type { StartContext } from '../shim/program.js';
import { ctestOf, settingsOf } from './settings.js';

export interface TestList {
  backtraceGraph: { files?: string[]; nodes?: { file: number; parent?: number }[] };
  tests: { name: string; command?: string[]; backtrace?: number; properties?: { name: string; value: unknown }[] }[];
}

export const LISTING_FOLDER = 'testplan-listing';

/** CTest is asked from a folder of ours, since in the build tree it would overwrite the last run's log. */
export async function listTests(tree: string, context: StartContext): Promise<Partial<TestList> | undefined> {
  const cwd = join(context.folder, LISTING_FOLDER);
  writeWhole(join(cwd, 'CTestTestfile.cmake'), `subdirs([====[${tree}]====])\n`, { durable: false });
  const ctest = findProgram(ctestOf(context), context) ?? 'ctest';
  const list = async (configuration?: string): Promise<Partial<TestList> | undefined> => {
    const args = [...(configuration ? ['-C', configuration] : []), '--show-only=json-v1'];
    return printedJson<TestList>((await askProgram([ctest, ...args], { cwd, env: context.env })).stdout);
  };
  // A tree with several configurations gives a test's properties only for one of them.
  for (const configuration of new Set([settingsOf(context).configuration, 'Release', 'Debug'])) {
    const listing = await list(configuration);
    if (listing?.tests?.some(({ command }) => command)) return listing;
  }
  return undefined;
}
