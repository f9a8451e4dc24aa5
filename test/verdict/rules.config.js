// The tests that StrykerJS runs for each mutant: see stryker.config.js.
export default { test: { include: ['test/verdict/{origin,wholeness,accounting}.test.ts'], isolate: false } };
