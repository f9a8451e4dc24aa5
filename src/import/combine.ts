import { MAX_TESTS } from '../input/limits.js';
import { InputError, type Problem } from '../input/problem.js';
import { count } from '../render/text/wording.js';
import { show, showAll } from '../spec/errors.js';
import { linksOf, type Draft, type DraftRequirement, type DraftTest } from './draft.js';
import type { ReportTests } from './from-reports.js';
import { orderPlatforms } from './platforms.js';

export interface Sources {
  /** Missing without a table of requirements: links then bring their requirements into being. */
  requirements?: DraftRequirement[];
  tests: DraftTest[];
  reported: ReportTests;
}

export interface PlatformOptions {
  platforms?: readonly string[];
  /** For tests that have links and no platform. */
  platform?: string;
}

/** Makes one draft of what the tables and the reports say. */
export function combine(sources: Sources, options: PlatformOptions, warnings: Problem[]): Draft {
  const requirements = requirementsOf(sources, warnings);
  const tests = testsOf(sources, warnings);
  if (tests.length > MAX_TESTS) {
    const message = `That makes ${count(tests.length, 'test')}, and a spec holds at most ${count(MAX_TESTS, 'test')}. Use --by class or --by file, or write several specs.`;
    throw new InputError({ message });
  }
  const namesRequirement = (test: DraftTest): boolean => linksOf(test).some((id) => requirements.has(id));
  for (const test of tests) {
    const clash = requirements.get(test.id)?.origin;
    if (clash) {
      const place = clash.line === undefined ? clash.file : `${clash.file}, line ${clash.line}`;
      const message = `${show(test.id)} is the id of a test and of a requirement (${place}). Rename one, or put a test that another depends on under "requires".`;
      throw new InputError({ ...test.origin, message });
    }
    if (namesRequirement(test)) test.platform ??= options.platform;
  }
  const platforms = orderPlatforms(tests, options.platforms, warnings);
  const adrift = platforms.length > 0 && tests.find((test) => test.platform === undefined && namesRequirement(test));
  if (adrift) {
    const message = `The test ${show(adrift.id)} names a requirement but has no platform. Fill it in, or give one for all such tests with --platform.`;
    throw new InputError({ ...adrift.origin, message });
  }
  return { platforms, requirements: [...requirements.values()], tests };
}

function requirementsOf(sources: Sources, warnings: Problem[]): Map<string, DraftRequirement> {
  const all = new Map(sources.requirements?.map((requirement) => [requirement.id, requirement]));
  if (!sources.requirements) {
    for (const { verifies = [], partiallyVerifies = [], origin } of sources.tests) {
      for (const id of verifies.concat(partiallyVerifies)) if (!all.has(id)) all.set(id, { id, origin });
    }
  }
  const added: string[] = [];
  for (const [id, file] of sources.reported.requirements) {
    if (all.has(id)) continue;
    all.set(id, { id, origin: { file } });
    added.push(id);
  }
  if (sources.requirements && added.length > 0) {
    const message = `The reports name requirements that the table lacks, which were added: ${showAll(added)}. Check their spelling.`;
    warnings.push({ message });
  }
  return all;
}

/** A row whose id stands for a test of the reports takes that test's place, and its links if the row has none. */
function testsOf({ tests, reported }: Sources, warnings: Problem[]): DraftTest[] {
  if (tests.length === 0 || reported.tests.length === 0) return tests.concat(reported.tests);
  const byId = new Map<string, DraftTest>();
  for (const test of reported.tests) for (const id of test.aliases ?? []) byId.set(id, test);
  for (const test of reported.tests) byId.set(test.id, test);
  const rest = new Set(reported.tests);
  const unreported: string[] = [];
  const overruled: string[] = [];
  const merged = tests.map((row) => {
    const twin = byId.get(row.id);
    if (!twin) {
      unreported.push(row.id);
      return row;
    }
    rest.delete(twin);
    const { verifies, partiallyVerifies, requires } = linksOf(row).length > 0 ? row : twin;
    const own = new Set(linksOf(row));
    if (own.size > 0 && linksOf(twin).some((id) => !own.has(id))) overruled.push(row.id);
    const match = twin.aliases?.includes(row.id) ? [] : twin.match;
    return { ...row, verifies, partiallyVerifies, requires, match, measured: twin.measured };
  });
  if (unreported.length > 0) {
    const message = `These tests of the table fit no single test of the reports: ${showAll(unreported)}. Give each a "match" in the spec.`;
    warnings.push({ message });
  }
  if (overruled.length > 0) {
    const message = `The reports link these tests to requirements that the table does not, and the table's links were kept: ${showAll(overruled)}.`;
    warnings.push({ message });
  }
  return merged.concat([...rest]);
}
