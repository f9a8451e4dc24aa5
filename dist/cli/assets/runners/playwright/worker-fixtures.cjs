// Playwright tears a worker's fixtures down when the worker stops, which may be long after a test's file has ended.
'use strict';

const BUILT_IN = /[\\/]playwright[\\/]lib[\\/]index\.js$/;

/**
 * Whether the project has given this test a worker fixture whose teardown may fail the run. True if we cannot tell.
 * @param {import('@playwright/test/reporter').TestCase} test
 */
function hasWorkerTeardown(test) {
  /** @type {{ fixtures: object, location: { file: string } }[] | undefined} */
  let lists = Object(test)._testType?.fixtures;
  if (!lists) return true;
  for (let suite = Object(test.parent); suite; suite = suite.parent) lists = lists.concat(suite._use ?? []);
  const onlyCleanUp = (process.env.TESTPLAN_CLEANUP_FIXTURES ?? '').split(/[\s,]+/);
  const declared = lists.flatMap(({ fixtures, location }) =>
    Object.entries(fixtures).map(([name, value]) => {
      const [body, options] = Array.isArray(value) ? value : [value];
      return { name, scope: options?.scope, isOwnCode: typeof body === 'function' && !BUILT_IN.test(location.file) };
    }),
  );
  // An override need not repeat the scope.
  const ofWorker = new Set(declared.filter(({ scope }) => scope === 'worker').map(({ name }) => name));
  return declared.some(({ name, isOwnCode }) => isOwnCode && ofWorker.has(name) && !onlyCleanUp.includes(name));
}

module.exports = { hasWorkerTeardown };
