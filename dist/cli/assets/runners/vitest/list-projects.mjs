// Sends its parent the test files that the configuration gives each project. Under `--project`, `--dir` or `--exclude`,
// the running Vitest does not know them. This is a process of its own, since a project that the command leaves out may
// fail to load on this machine. It runs no test.
const [dist, root, config, mode] = process.argv.slice(2);
/** @type {typeof import('vitest/node')} */
const { createVitest } = await import(`${dist}/node.js`);
const vitest = await createVitest('test', { root, config: config || undefined, mode, watch: false, reporters: [{}] });
const files = (await vitest.globTestSpecifications()).map(({ project, moduleId }) => [project.name, moduleId]);
process.send?.(files, () => process.exit(0));
