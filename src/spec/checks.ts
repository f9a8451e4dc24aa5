// A check is a test with `platforms`. It becomes one test for each of them, named `ID@platform`.
import { MAX_TESTS } from '../input/limits.js';
import { tooManyTests } from './document.js';
import { show, showAll, type SpecErrors } from './errors.js';
import type { Rule, Spec, SpecPath, Test } from './spec.js';

/** A platform of a check, with the values that differ there. */
export type Variant = { platform: string } & Pick<Test, 'seconds' | 'expect' | 'preparation'>;

const idOn = (check: string, platform: string): string => `${check}@${platform}`;

/**
 * `variants` has the checks by their index in `written.tests`. Where a link names a check by its plain id, it means the
 * test on the link's own platform.
 */
export function expandChecks(written: Spec, variants: ReadonlyMap<number, Variant[]>, errors: SpecErrors): Spec {
  let count = written.tests.length;
  for (const listed of variants.values()) count += listed.length - 1;
  if (count > MAX_TESTS) throw tooManyTests(written.file);

  const levels = new Map(written.platforms.map((platform, level) => [platform, level]));
  const platformsOf = new Map<string, string[]>();
  const sorted = new Map<number, Variant[]>();
  for (const [index, listed] of variants) {
    const { id, platform } = written.tests[index];
    const refuse = (message: string): void =>
      errors.addIn(written, ['tests', index, 'platforms'], () => `Test ${show(id)} ${message}`);
    const distinct = [...new Map(listed.map((variant) => [variant.platform, variant])).values()];
    if (platform !== undefined) refuse('has both "platform" and "platforms". Remove one of the two.');
    if (distinct.length < listed.length) refuse('lists a platform twice in "platforms". Remove one.');
    distinct.sort((a, b) => (levels.get(a.platform) ?? 0) - (levels.get(b.platform) ?? 0));
    sorted.set(index, distinct);
    platformsOf.set(
      id,
      distinct.map((variant) => variant.platform),
    );
  }

  function resolve(
    ids: readonly string[],
    platform: string | undefined,
    subject: string,
    path: SpecPath,
  ): readonly string[] {
    if (!ids.some((id) => platformsOf.has(id))) return ids;
    return ids.map((id, at) => {
      const offered = platformsOf.get(id);
      if (!offered) return id;
      if (platform !== undefined && offered.includes(platform)) return idOn(id, platform);
      errors.addIn(written, [...path, at], () => {
        const choices = showAll(offered.map((other) => idOn(id, other)));
        const why = platform === undefined ? 'has "platforms"' : `does not run on ${show(platform)}`;
        return `${subject} names the test ${show(id)}, which ${why}. Name the one that is meant, of ${choices}.`;
      });
      return idOn(id, offered[0]);
    });
  }

  const origins: Record<string, number[] | undefined> = { tests: [], rules: [] };
  const tests = written.tests.flatMap((entry, index) => {
    const made = sorted
      .get(index)
      ?.map((variant) => ({ ...entry, ...variant, id: idOn(entry.id, variant.platform), check: entry.id }));
    return (made ?? [entry]).map((test): Test => {
      origins.tests!.push(index);
      if (test.requires.length + test.requiresAny.length === 0) return test;
      const here = (ids: readonly string[], ...path: SpecPath): readonly string[] =>
        resolve(ids, test.platform, `Test ${show(test.id)}`, ['tests', index, ...path]);
      return {
        ...test,
        requires: here(test.requires, 'requires'),
        requiresAny: test.requiresAny.map((ids, at) => here(ids, 'requiresAny', at)),
      };
    });
  });

  // A rule that names checks holds on each platform that all its tests share.
  const platformOfTest = new Map(written.rules.length > 0 ? tests.map(({ id, platform }) => [id, platform]) : []);
  const rules = written.rules.flatMap((rule, index) => {
    const ids = rule.if.concat(rule.thenAny);
    const runsOn = (id: string, platform: string): boolean =>
      platformsOf.get(id)?.includes(platform) ?? (platformOfTest.get(id) ?? platform) === platform;
    const check = ids.find((id) => platformsOf.has(id));
    const shared = platformsOf.get(check!)?.filter((platform) => ids.every((id) => runsOn(id, platform))) ?? [];
    return (shared.length > 0 ? shared : [undefined]).map((platform): Rule => {
      origins.rules!.push(index);
      const here = (key: 'if' | 'thenAny'): readonly string[] =>
        resolve(rule[key], platform, `Rule number ${index + 1}`, ['rules', index, key]);
      return { ...rule, if: here('if'), thenAny: here('thenAny') };
    });
  });

  const placeOf: Spec['placeOf'] = (path) => {
    const origin = origins[path[0]]?.[path[1] as number];
    return written.placeOf(origin === undefined ? path : path.with(1, origin));
  };
  return { ...written, tests, rules, placeOf };
}
