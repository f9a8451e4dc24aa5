// Draws a project: its spec, the cases that each test stands for, and the files that hold them.
import fc from 'fast-check';
import { specs } from '../plan/arbitraries.js';
import { Oracle } from '../plan/oracle.js';

const FOLDERS = ['tests/a', 'tests/b'];
export const CONFTESTS = ['tests/conftest.py', ...FOLDERS.map((folder) => `${folder}/conftest.py`)];
export const SHARED_SOURCE = 'support/fixture.txt';
export const PRODUCT_FILE = 'product.txt';

/** The names are pytest's, so that the product finds the files by its convention. */
export const classOf = (file) => file.replace(/\.py$/, '').replaceAll('/', '.');

/** Each test proves an earlier one, so that nearly every build skips something. */
function chainSpec(luck) {
  const ids = Array.from({ length: luck.between(2, 5) }, (_, at) => at);
  return {
    requirements: ids.map((at) => ({ id: `r${at}`, ...(at > 0 && { requires: [`r${luck.between(0, at - 1)}`] }) })),
    tests: ids.map((at) => ({ id: `t${at}`, seconds: luck.oneOf([1, 2, 5]), verifies: [`r${at}`] })),
  };
}

/** The cases that a test can have, and the `match` that finds them. */
function layOut(id, oddsOfFamily, luck) {
  const folder = luck.oneOf(FOLDERS);
  const home = luck.chance(0.15) ? `${folder}/test_shared.py` : `${folder}/test_${id}.py`;
  if (!luck.chance(oddsOfFamily)) return { layout: 'one case', cases: [{ name: id, file: home }] };
  const name = `${id}[*]`;
  const beside = `${folder}/test_${id}_more.py`;
  const elsewhere = `${luck.oneOf(FOLDERS)}/test_${id}_more.py`;
  const [layout, match, second] = luck.oneOf([
    ['a family confined to a file', { classname: classOf(home), name }, home],
    ['a family confined to a folder', { classname: `${classOf(folder)}.*`, name }, beside],
    ['a family in one file', { name }, home],
    ['a family over several files', { name }, elsewhere],
    ['a family over several files', { name }, elsewhere],
    ['cases of fixed names', [{ name: `${id}[1]` }, { name: `${id}[2]` }], elsewhere],
  ]);
  const files = Array.isArray(match) ? [home, second] : [home, second, luck.oneOf([home, second])];
  const canComeAndGo = (at) => at > 0 && !Array.isArray(match);
  return {
    layout,
    match,
    cases: files.map((file, at) => ({ name: `${id}[${at + 1}]`, file, canComeAndGo: canComeAndGo(at) })),
  };
}

/** Each set of tests that can fail together if the spec is true. The empty set is left out. */
function failureSetsOf(spec) {
  const oracle = new Oracle(spec);
  const ofTests = spec.tests.reduce((bits, { id }) => bits | oracle.bit.get(id), 0);
  return [...new Set(oracle.models.map((world) => world & ofTests))]
    .map((world) => spec.tests.map(({ id }) => id).filter((id) => oracle.valueIn(world, id) === 'fail'))
    .filter((ids) => ids.length > 0);
}

export function drawProject(seed, luck) {
  const spec = luck.chance(0.5) ? chainSpec(luck) : fc.sample(specs, { seed, numRuns: 1 })[0];
  const usesEach = luck.chance(0.2);
  const oddsOfFamily = luck.oneOf([0.15, 0.5, 0.9, 1]);
  const needed = spec.tests.flatMap(({ requires = [], requiresAny = [] }) => [requires, requiresAny].flat(2));
  const tests = spec.tests.map((entry, at) => {
    // Without a test that nothing needs, the spec claims less, and so stays true.
    const canLeave = at < spec.tests.length - 1 && !needed.includes(entry.id);
    return {
      ...layOut(entry.id, oddsOfFamily, luck),
      id: entry.id,
      entry,
      source: luck.chance(usesEach ? 0.7 : 0.25) ? `data/${entry.id}.txt` : undefined,
      canLeave,
      state: canLeave && luck.chance(0.3) ? luck.oneOf(['outside', 'unwritten']) : 'listed',
    };
  });
  const cases = tests.flatMap((test) =>
    test.cases.map((one) => ({ ...one, test, exists: !one.canComeAndGo || luck.chance(0.75) })),
  );
  for (const name of luck.upTo(luck.between(0, 2), ['x', 'y', 'z']))
    cases.push({ name, file: luck.oneOf([cases[0].file, 'tests/b/test_other.py']), exists: true, canComeAndGo: true });
  return {
    spec,
    tests,
    cases,
    usesEach,
    failureSets: failureSetsOf(spec),
    hasRules: luck.chance(0.8),
    hasSharedSource: luck.chance(0.3),
    hasLabels: luck.chance(0.15),
    isGit: luck.chance(0.05),
  };
}

export const casesNow = ({ cases }) => cases.filter(({ exists, test }) => exists && test?.state !== 'unwritten');

export const isListed = ({ test }) => test?.state === 'listed';

/** The ids of the tests that a planner without any doubt would skip: dear ones, which never fail unless one that runs does. */
export function skippableOf({ tests, failureSets }) {
  const listed = tests.filter(({ state }) => state === 'listed');
  const running = new Set(listed.map(({ id }) => id));
  for (const { id, entry } of listed.toSorted((a, b) => b.entry.seconds - a.entry.seconds)) {
    const showsElsewhere = (ids) => !ids.includes(id) || ids.some((other) => other !== id && running.has(other));
    if (!entry.alwaysRun && failureSets.every(showsElsewhere)) running.delete(id);
  }
  return listed.map(({ id }) => id).filter((id) => !running.has(id));
}

/** The spec as its file has it now. */
export function specNow({ spec, tests, hasRules, hasSharedSource }) {
  const absent = tests.filter(({ state }) => state !== 'listed').map(({ id }) => id);
  const rules = (hasRules ? (spec.rules ?? []) : []).filter(
    (rule) => ![...rule.if, ...rule.thenAny].some((id) => absent.includes(id)),
  );
  return {
    ...spec,
    sources: hasSharedSource ? ['support/**'] : undefined,
    rules: rules.length > 0 ? rules : undefined,
    tests: tests
      .filter(({ state }) => state === 'listed')
      .map(({ entry, match, source }) => ({ ...entry, match, sources: source && [source] })),
  };
}
