// A world as a user would write it down: the files of the checkout, and the command.
import { readFileSync } from 'node:fs';
import { type Adapter, dataOf } from './adapter.js';
import { casesOf, type Test, type World } from './world.js';

const PROBE = readFileSync(new URL('probe.sh', import.meta.url), 'utf8');
const IGNORED = ['testplan-out', 'node_modules', 'build', 'target', 'test-results', 'reports', '.pytest_cache'];

export const quoted = (words: string[]) =>
  words.map((word) => (/^[\w./=,:{}-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');

function matchOf(adapter: Adapter, world: World, { id, match }: Test) {
  const cases = casesOf(world, id).filter(({ isUnlisted }) => !isUnlisted);
  if (match === 'listed') {
    const names = cases.flatMap((one) => (one.isRow ? adapter.namesOfRow(one) : [adapter.prefix + one.name]));
    return [...new Set(names)].map((name) => ({ name }));
  }
  const classname = match === 'confined' ? adapter.classname(cases[0].file) : undefined;
  return { classname, name: `${adapter.prefix}${id}_*` };
}

export function specOf(adapter: Adapter, world: World) {
  const tests = world.tests.filter(({ isInSpec }) => isInSpec);
  function sourcesOf(id: string) {
    const cases = casesOf(world, id);
    const data = cases.filter(({ home }) => home === 'sources').map(({ name }) => dataOf(name));
    const sources = new Set([...data, ...cases.flatMap(({ file }) => adapter.sourceOf?.(file) ?? [])]);
    return sources.size > 0 ? [...sources] : undefined;
  }
  return {
    requirements: tests.map(({ id }) => ({
      id: `r_${id}`,
      requires: tests.filter(({ parent }) => parent === id).map((child) => `r_${child.id}`),
    })),
    tests: tests.map((test) => ({
      id: test.id,
      verifies: [`r_${test.id}`],
      match: adapter.isOneByOne ? undefined : matchOf(adapter, world, test),
      sources: sourcesOf(test.id),
      // Measured times would make the plan differ from one replay to the next.
      seconds: test.parent ? 100 : 1,
    })),
  };
}

export function scriptOf(adapter: Adapter, world: World) {
  const { starts, launcher } = world.command;
  if (!launcher.endsWith('script')) return undefined;
  const lines = starts.map(
    (start) =>
      `${start.mode && `VARIANT=${start.mode} `}${quoted(adapter.start(start, world))}${adapter.isPackage ? ' "$@"' : ''}`,
  );
  if (launcher === 'strict script') return ['set -e', ...lines].join('; ');
  return ['s=0', ...lines.map((line) => `${line} || s=$?`), 'exit $s'].join('; ');
}

export function commandOf(adapter: Adapter, world: World) {
  const { starts, launcher, device } = world.command;
  const first = adapter.start(starts[0], world);
  const script = ['sh', 'test.sh', ...(adapter.isPackage ? ['{args}'] : [])];
  const launched = {
    none: first,
    timeout: ['timeout', '600', ...first],
    env: ['env', 'TZ=UTC', ...first],
    npm: ['npm', 'test'],
    script,
    'strict script': script,
  }[launcher];
  return device ? ['env', `DEVICE=${device}`, ...launched] : launched;
}

export function filesOf(adapter: Adapter, world: World): Record<string, unknown> {
  const script = scriptOf(adapter, world);
  const data = world.cases.filter(({ home }) => home === 'sources');
  return {
    '.gitignore': IGNORED.join('\n'),
    'probe.sh': PROBE,
    'testplan.json': specOf(adapter, world),
    ...(script && { 'test.sh': script }),
    ...Object.fromEntries(data.map(({ name, edit }) => [dataOf(name), `${edit}\n`])),
    ...Object.fromEntries(Object.entries(world.product).map(([key, how]) => [`product/${key}`, `${how}\n`])),
    ...adapter.files(world),
  };
}
