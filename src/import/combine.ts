import { MAX_TESTS } from '../input/limits.js';
import { nearest } from '../input/nearest.js';
import { InputError, type Problem } from '../input/problem.js';
import { count } from '../text/wording.js';
import { show, showAll } from '../spec/errors.js';
import { linksOf, type Draft, type DraftRequirement, type DraftTest, type Origin } from './draft.js';
import type { ReportTests } from './from-reports.js';
import { orderPlatforms, type PlatformOptions } from './platforms.js';
import type { RequirementListing } from './requirements-table.js';

export interface DraftSources {
  /** Missing without a table of requirements: links then bring their requirements into being. */
  requirements?: DraftRequirement[];
  listings: RequirementListing[];
  tests: DraftTest[];
  reported: ReportTests;
}

/** Eclipse S-CORE names a test `testcase__CLASS__NAME_HASH`, with only the last part of the class. */
const SCORE_TEST = /^testcase__(.+?)__(.+)_[a-z]{5}$/;

/** Makes one draft of what the tables and the reports say. */
export function combine(sources: DraftSources, options: PlatformOptions, warnings: Problem[]): Draft {
  const ofTests: Problem[] = [];
  const tests = testsOf(sources, ofTests);
  const requirements = requirementsOf(sources, tests, warnings);
  warnings.push(...ofTests);
  if (tests.length > MAX_TESTS) {
    const message = `That makes ${count(tests.length, 'test')}, and a spec holds at most ${count(MAX_TESTS, 'test')}. Use --by class or --by file, or write several specs.`;
    throw new InputError({ message });
  }
  const namesRequirement = (test: DraftTest): boolean => linksOf(test).some((id) => requirements.has(id));
  const declared = new Set(sources.requirements);
  for (const test of tests) {
    const clash = requirements.get(test.id);
    if (clash) {
      const { file, line } = clash.origin;
      const remedy = declared.has(clash)
        ? 'Rename one, or pick the rows of each table with --where.'
        : 'Rename one, or put a test that another depends on under "requires".';
      const message = `${show(test.id)} is the id of a test and of a requirement (${line === undefined ? file : `${file}, line ${line}`}). ${remedy}`;
      throw new InputError({ ...test.origin, message });
    }
    if (options.platform !== undefined && test.platforms.length === 0 && namesRequirement(test))
      test.platforms = [{ id: options.platform }];
  }
  const platforms = orderPlatforms(tests, options.platforms, warnings).map((id) => ({
    id,
    match: sources.reported.platforms.flatMap((found) =>
      found.id.toLowerCase() === id.toLowerCase() ? found.match : [],
    ),
  }));
  const adrift = platforms.length > 0 && tests.find((test) => test.platforms.length === 0 && namesRequirement(test));
  if (adrift) {
    const message = `The test ${show(adrift.id)} names a requirement but has no platform. Fill it in, or give one for all such tests with --platform.`;
    throw new InputError({ ...adrift.origin, message });
  }
  return { platforms, requirements: [...requirements.values()], tests };
}

/** A test passes whenever all its requirements hold. To drop one of them would claim more, so an unknown one is added. */
function requirementsOf(
  sources: DraftSources,
  tests: readonly DraftTest[],
  warnings: Problem[],
): Map<string, DraftRequirement> {
  const all = new Map(sources.requirements?.map((requirement) => [requirement.id, requirement]));
  const added: DraftRequirement[] = [];
  const add = (id: string, origin: Origin): void => {
    if (!all.has(id)) all.set(id, added[added.push({ id, origin }) - 1]);
  };
  for (const { verifies = [], partiallyVerifies = [], origin } of tests) {
    for (const id of verifies.concat(partiallyVerifies)) add(id, origin);
  }
  for (const [id, file] of sources.reported.requirements) add(id, { file });
  if (sources.requirements && added.length > 0) {
    const [{ id, origin }] = added;
    const [near] = nearest(
      id,
      sources.requirements.map((requirement) => requirement.id),
    );
    const remedy =
      near === undefined
        ? 'Check their spelling.'
        : `Check their spelling: the nearest to ${show(id)} is ${show(near)}.`;
    const message = `Tests name requirements that the table lacks, which were added: ${showAll(added.map((each) => each.id))}. ${remedy}`;
    warnings.push({ ...origin, message });
  }
  return all;
}

/** A row whose id stands for a test of the reports takes that test's place, and its links if the row has none. */
function testsOf({ tests, listings, reported }: DraftSources, warnings: Problem[]): DraftTest[] {
  if (tests.length + listings.length === 0) return reported.tests;
  const byId = new Map<string, DraftTest>();
  for (const test of reported.tests) {
    for (const id of test.aliases ?? []) byId.set(id, test);
  }
  for (const test of reported.tests) byId.set(test.id, test);
  const twinOf = (id: string): DraftTest | undefined =>
    byId.get(id) ?? byId.get(SCORE_TEST.exec(id)?.slice(1).join('\n') ?? '');
  for (const [name, test] of reported.shortNames) byId.set(name, test);

  const rest = new Set(reported.tests);
  const successors = new Map<DraftTest, DraftTest>();
  const unreported: string[] = [];
  const overruled: string[] = [];
  const withoutTwin = (test: DraftTest): DraftTest => {
    const [, classname, name] = SCORE_TEST.exec(test.id) ?? [];
    unreported.push(test.id);
    return name === undefined
      ? test
      : {
          ...test,
          match: [
            { classname, name },
            { classname: `*.${classname}`, name },
          ],
        };
  };
  const merged = new Map(
    tests.map((row): [string, DraftTest] => {
      const twin = twinOf(row.id);
      if (!twin) return [row.id, withoutTwin(row)];
      rest.delete(twin);
      const { verifies, partiallyVerifies, requires } = linksOf(row).length > 0 ? row : twin;
      const own = new Set(linksOf(row));
      if (own.size > 0 && linksOf(twin).some((id) => !own.has(id))) overruled.push(row.id);
      const match = twin.aliases?.includes(row.id) ? [] : twin.pattern;
      const measuredOn = (name: string): number | undefined =>
        twin.platforms.find(({ id }) => id.toLowerCase() === name.toLowerCase())?.measured;
      const platforms =
        row.platforms.length > 0 ? row.platforms.map((on) => ({ ...on, measured: measuredOn(on.id) })) : twin.platforms;
      successors.set(twin, {
        ...row,
        verifies,
        partiallyVerifies,
        requires,
        match,
        platforms,
        measured: twin.measured,
      });
      return [row.id, successors.get(twin)!];
    }),
  );

  const listed = new Set<DraftTest>();
  for (const { test: id, requirement, field, origin, isLeftOut } of listings) {
    const twin = twinOf(id);
    if (!merged.has(id) && !twin && !isLeftOut) merged.set(id, withoutTwin({ id, platforms: [], origin }));
    const test = merged.get(id) ?? successors.get(twin!) ?? twin;
    if (!test) continue;
    (test[field] ??= []).push(requirement);
    listed.add(test);
  }
  for (const test of listed) {
    const whole = new Set(test.verifies);
    test.verifies = [...whole];
    test.partiallyVerifies = [...new Set(test.partiallyVerifies)].filter((id) => !whole.has(id));
  }

  if (unreported.length > 0 && reported.tests.length > 0) {
    const message = `These tests of the table fit no single test of the reports: ${showAll(unreported)}. Give each a "match" in the spec.`;
    warnings.push({ message });
  }
  if (overruled.length > 0) {
    const message = `The reports link these tests to requirements that the table does not, and the table's links were kept: ${showAll(overruled)}.`;
    warnings.push({ message });
  }
  return [...merged.values()].concat([...rest]);
}
