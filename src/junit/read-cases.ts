// Gives each case of a report its tests, and reads back what `write.ts` noted on the cases of our own files.
import type { Spec } from '../spec/spec.js';
import { type Fingerprint, type KnownCase, PROPERTY, type Signature } from './known-case.js';
import type { Matcher } from './match.js';
import type { Case, CaseName, Caveat, Report } from './report.js';

/** The spec, with the ways from a case or an id to its tests. */
export interface TestIndex {
  readonly spec: Spec;
  readonly match: Matcher;
  /** The platform that the spec gives a case. */
  platformOf(name: CaseName, report: string): string | undefined;
  testIndex(id: string): number | undefined;
}

/** The tests that these ids name. A stored file may hold ids that have left the spec since. */
export const testsNamed = ({ testIndex }: TestIndex, ids: readonly string[]): number[] =>
  ids.map(testIndex).filter((test) => test !== undefined);

export interface ReadCase extends KnownCase {
  /** Numbers the element that holds the case, within its report. */
  element: number;
  /** The file names its tests, because the job that wrote the file knew where the case ran. */
  isBound?: boolean;
}

export const propertyOf = ({ properties }: Pick<Case, 'properties'>, name: string): string | undefined =>
  properties?.find((property) => property.name === name)?.value;

/** Undefined for a property that is missing or is no JSON. */
export function jsonProperty(holder: Pick<Case, 'properties'>, name: string): unknown {
  const text = propertyOf(holder, name);
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether we wrote the report, as a history or a results file. */
export const isOurs = (report: Report): boolean =>
  [PROPERTY.history, PROPERTY.job].some((name) => propertyOf(report, name) !== undefined);

/** Those that the job which wrote a file of ours took. */
export function fingerprintsOfFile(report: Report): Fingerprint[] {
  const listed = jsonProperty(report, PROPERTY.sources);
  return Array.isArray(listed) ? listed.map(String) : [];
}

export function readCases(report: Report, index: TestIndex): ReadCase[] {
  const hasNotes = isOurs(report);
  const fingerprints = fingerprintsOfFile(report);
  const cases = report.cases.map((raw) =>
    hasNotes && raw.properties ? readNoted(raw, report.path, index, fingerprints) : readPlain(raw, report.path, index),
  );
  // A stand-in whose test has left the spec means nothing, unless it failed.
  return hasNotes
    ? cases.filter(({ standIn, tests, outcome }) => !standIn || tests.length > 0 || outcome === 'fail')
    : cases;
}

function readPlain(raw: Case, report: string, { match }: TestIndex): ReadCase {
  const { classname, name, file, suite, outcome, blocked, caveat, seconds, message, element } = raw;
  const tests = match(raw, report);
  return { classname, name, file, suite, report, outcome, blocked, caveat, seconds, message, element, tests };
}

function readNoted(raw: Case, path: string, index: TestIndex, fingerprints: readonly Fingerprint[]): ReadCase {
  const noted = (name: string): string | undefined => propertyOf(raw, name);
  // Under the name that XML could hold, a case would be unknown and would run.
  const exact = jsonProperty(raw, PROPERTY.exact);
  const named = Array.isArray(exact)
    ? { ...raw, classname: `${exact[0]}`, name: `${exact[1]}`, file: `${exact[2]}` }
    : raw;
  const found = readPlain(named, noted(PROPERTY.report) || path, index);
  found.standIn = noted(PROPERTY.standIn) !== undefined;
  found.platform = noted(PROPERTY.platform);
  found.caveat = (noted(PROPERTY.caveat) as Caveat | undefined) ?? found.caveat;
  found.missed = Number(noted(PROPERTY.missed)) || undefined;
  found.wasBlocked = noted(PROPERTY.blocked) !== undefined;
  found.starts = noted(PROPERTY.starts);
  // A position that a damaged list lacks must not read as "no such source".
  found.fingerprints = noted(PROPERTY.sources)
    ?.split(' ')
    .map((at) => fingerprints[Number(at)] ?? `unknown ${path}`);
  found.signature = readSignature(jsonProperty(raw, PROPERTY.signature));

  const bound = raw.properties!.filter(({ name }) => name === PROPERTY.test);
  if (bound.length > 0) {
    const tests = bound.flatMap(({ value }) => index.testIndex(value) ?? []);
    const others = found.standIn ? [] : found.tests.filter((test) => !tests.includes(test));
    Object.assign(found, { tests, isBound: true }, others.length > 0 && { otherTests: others });
  }
  const result = noted(PROPERTY.inferred);
  if (found.outcome === 'skipped' && (result === 'pass' || result === 'fail')) {
    const measured = Number(noted(PROPERTY.seconds));
    found.seconds = measured >= 0 && measured < Infinity ? measured : undefined;
    found.inferred = { result, builds: Number(noted(PROPERTY.builds)) || 1 };
  }
  return found;
}

function readSignature(value: unknown): Signature | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.fromEntries(Object.entries(value).filter(([, text]) => typeof text === 'string'));
}
