// Small specs and reports for the tests.

/** The paper's example: the roof closes in rain only if the sensor detects it. */
export const sunroof = (rain = {}, roof = {}) => ({
  requirements: [{ id: 'sensor' }, { id: 'closing', requires: ['sensor'] }],
  tests: [
    { id: 'rain', verifies: ['sensor'], ...rain },
    { id: 'roof', verifies: ['closing'], ...roof },
  ],
});

const BODIES = {
  pass: '',
  fail: '<failure message="no"/>',
  skipped: '<skipped/>',
  flaky: '<flakyFailure/>',
  blocked: '<error/>',
};

/** Outcomes by `name` or `class::name`. A list of pairs may repeat a case. */
export function junit(outcomes, suite = 'suite') {
  const cases = (Array.isArray(outcomes) ? outcomes : Object.entries(outcomes)).map(([id, outcome, time = 1]) => {
    const [classname, name] = id.includes('::') ? id.split('::') : ['Car', id];
    return `<testcase classname="${classname}" name="${name}" time="${time}">${BODIES[outcome]}</testcase>`;
  });
  return `<testsuite name="${suite}">${cases.join('\n')}</testsuite>`;
}

export const ids = (list) => list.map(({ id }) => id);
export const byId = (list) => Object.fromEntries(list.map(({ id, result }) => [id, result]));
