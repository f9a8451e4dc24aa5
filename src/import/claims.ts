import { hierarchyOf } from '../spec/hierarchy.js';
import { list, TERMINAL } from '../text/wording.js';
import type { Spec, Test } from '../spec/spec.js';

const OF_A_KIND = 2;

/** The first and the last, since a source's sections may differ. */
const sample = <Item>(items: readonly Item[], most = OF_A_KIND): Item[] =>
  items.length > 1 && most > 1 ? [items[0], items.at(-1)!] : items.slice(0, 1);

/** A few of a spec's implications in plain words, so that a person who knows the product sees a reversed link at once. */
export function claimsOf(spec: Spec): string[] {
  const { quote } = TERMINAL;
  const { requirements, tests } = spec;
  const all = (ids: readonly string[], word?: string): string => list(ids, 3, quote, word);
  const titles = new Map(requirements.map(({ id, title }) => [id, title]));
  const needs = (id: string, parts: readonly string[], any = false): string => {
    const sentence = any
      ? `if ${quote(id)} holds, so does ${all(parts, 'or')}`
      : `if ${quote(id)} holds, so does ${quote(parts[0])}`;
    const [from, to] = [titles.get(id), titles.get(parts[0])].map(
      (title) => title && (title.length > 50 ? `${title.slice(0, 49)}…` : title),
    );
    return from && to && !any ? `${sentence} ("${from}" needs "${to}")` : sentence;
  };
  const on = ({ platform }: Test): string => (platform === undefined ? '' : ` on ${quote(platform)}`);
  const hold = (ids: readonly string[]): string => `${all(ids)} ${ids.length > 1 ? 'hold' : 'holds'}`;
  const partial = tests.filter((test) => test.partiallyVerifies.length > 0 && test.requires.length === 0);
  const higher = tests.flatMap((test, at) =>
    test.check !== undefined && test.check === tests[at - 1]?.check ? [at] : [],
  );
  return [
    ...sample(requirements.filter(({ requires }) => requires.length > 0)).map(({ id, requires }) =>
      needs(id, requires),
    ),
    ...sample([...hierarchyOf(spec)], 1).map(([at, { any, to }]) => needs(requirements[at].id, to, any)),
    ...sample(
      tests.filter(({ verifies }) => verifies.length > 0),
      1,
    ).map((test) => `if the test ${quote(test.id)} passes, ${hold(test.verifies)}${on(test)}`),
    ...sample(partial, 1).map(
      (test) =>
        `if ${hold(test.verifies.concat(test.partiallyVerifies))}${on(test)}, the test ${quote(test.id)} passes`,
    ),
    ...sample(
      tests.filter(({ requires }) => requires.length > 0),
      1,
    ).map(
      ({ id, requires: [first] }) =>
        `if the test ${quote(id)} passes, ${titles.has(first) ? hold([first]) : `so does ${quote(first)}`}`,
    ),
    ...sample(higher, 1).map((at) => `if the test ${quote(tests[at].id)} passes, so does ${quote(tests[at - 1].id)}`),
  ];
}
