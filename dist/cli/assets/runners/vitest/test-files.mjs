// The test files that Vitest's configuration holds, and those that our filter spares it.
import { fork } from 'node:child_process';
import { join } from 'node:path';
import library from '../javascript/library.cjs';

/** @import { Copy } from '../javascript/copies.cjs' */
/** @import { Vitest } from './users-reporters.mjs' */
/** @import { TestSpecification } from 'vitest/node' */

const LISTING_MS = 60_000;

/**
 * Whether the command has changed the configuration itself. A file argument, `--changed` or `--shard` only picks from it.
 * @param {Vitest} vitest
 */
const isOverridden = ({ config }) =>
  [config.project ?? [], config.cliExclude ?? []].flat().length > 0 ||
  process.argv.some((word) => /^--(no-)?(dir|include|typecheck|browser)\b/.test(word));

/**
 * @param {Vitest} vitest
 * @param {string} dist
 * @returns {Promise<Copy[] | undefined>}
 */
function listConfigured({ config, vite }, dist) {
  const script = join(library.folder, 'node_modules/testplan/vitest/list-projects.mjs');
  const args = [dist, config.root, vite.config.configFile ?? '', vite.config.mode];
  return new Promise((answer) => {
    const child = fork(script, args, { stdio: 'ignore', timeout: LISTING_MS, killSignal: 'SIGKILL' });
    child.on('message', (files) => answer(/** @type {Copy[]} */ (files)));
    child.on('error', () => answer(undefined));
    child.on('close', () => answer(undefined));
  });
}

/**
 * Vitest has searched for these before it applied the user's filter, and answers from memory.
 * @param {Vitest} vitest
 */
async function listRunning({ projects }) {
  /** @type {Copy[]} */
  const copies = [];
  for (const project of projects) {
    const { testFiles, typecheckTestFiles } = await project.globTestFiles();
    for (const file of [...testFiles, ...typecheckTestFiles]) copies.push([project.name, file]);
  }
  return copies;
}

export class TestFiles {
  /** Each project's files. Missing if they cannot be learnt, or until `listed` is settled. @type {Copy[] | undefined} */
  held;
  /** @type {Promise<void> | undefined} */
  listed;
  /** Those that the user's filter took, and ours did not. @type {Copy[]} */
  spared = [];

  /**
   * @param {Vitest} vitest
   * @param {string} dist
   * @param {(specification: TestSpecification) => boolean} isIdle
   */
  constructor(vitest, dist, isIdle) {
    /** @type {(copy: Copy) => Copy} */
    const fromRoot = ([project, file]) => [project, library.relative(vitest.config.root, file)];
    const configured = isOverridden(vitest) ? listConfigured(vitest, dist) : Promise.resolve([]);
    const { specifications } = Object(vitest);
    const choose = specifications.getRelevantTestSpecifications.bind(specifications);
    specifications.getRelevantTestSpecifications = async (/** @type {unknown[]} */ ...filters) => {
      /** @type {TestSpecification[]} */
      const chosen = await choose(...filters);
      const running = await listRunning(vitest);
      this.listed = configured.then((more) => {
        this.held = more && running.concat(more).map(fromRoot);
      });
      this.spared = chosen.filter(isIdle).map(({ project, moduleId }) => fromRoot([project.name, moduleId]));
      if (this.spared.length > 0) vitest.config.passWithNoTests = true;
      return chosen.filter((specification) => !isIdle(specification));
    };
  }
}
