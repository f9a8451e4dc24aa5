// Sends its parent the test files of every project. Under `--project`, Vitest knows nothing of the projects that it left
// out. This runs in a process of its own, since such a project may fail to load on this machine. It runs no test.
const [dist, root, config] = process.argv.slice(2);
/** @type {typeof import('vitest/node')} */
const { createVitest } = await import(`${dist}/node.js`);
const vitest = await createVitest('test', { root, config: config || undefined, watch: false, reporters: [{}] });
const files = (await vitest.globTestSpecifications()).map(({ project, moduleId }) => [project.name, moduleId]);
process.send?.(files, () => process.exit(0));
