import { inPieces, type Pieces } from '../text/pieces.js';
import type { Match, Spec } from '../spec/spec.js';
import { type Fingerprint, type KnownCase, PROPERTY } from './known-case.js';
import type { Property } from './report.js';

export interface Contents {
  /** The first says what kind of file it is. */
  marks: readonly Property[];
  cases: readonly KnownCase[];
  errors: readonly string[];
  /** Fingerprints to list beside those of the cases. */
  fingerprints?: readonly Fingerprint[];
  /** Whether to name each case's tests, for a reader that could not tell them from the case alone. */
  bind: boolean;
  /** Leaves out what tests printed and testers wrote. A message such as `401 for …?key=…` must not reach a cache. */
  withoutMessages?: true;
}

// eslint-disable-next-line no-control-regex
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

// eslint-disable-next-line no-control-regex
const NEEDS_CARE = /[\0-\x1f&<>"\ufffe\uffff]/;

function quote(text: string): string {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  return `"${text.replace(NOT_IN_XML, '\ufffd').replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

const property = (name: string, value: string | number): string =>
  `<property name="${name}" value=${quote(`${value}`)}/>`;

const decimal = (seconds: number): string => `${Math.round(seconds * 1e6) / 1e6}`;

/** Ordinary JUnit that reads back as the same cases. */
export function* writeJunit(contents: Contents, spec: Spec): Pieces {
  const { cases, errors, bind, withoutMessages } = contents;
  const listed = new Set(contents.fingerprints);
  for (const { fingerprints } of cases) fingerprints?.forEach((fingerprint) => listed.add(fingerprint));
  const positions = new Map(Array.from(listed, (fingerprint, at) => [fingerprint, at]));
  const sources = listed.size > 0 ? [{ name: PROPERTY.sources, value: JSON.stringify([...listed]) }] : [];
  const marks = contents.marks.concat(sources);
  const namesReport = ({ match }: { match: readonly Match[] }): boolean =>
    match.some(({ report }) => report !== undefined);
  const needsReport = spec.tests.some(namesReport) || spec.platformMatches.some(namesReport);
  const caseXml = (found: KnownCase): string => {
    const { inferred, seconds, outcome } = found;
    const { message, signature }: Partial<KnownCase> = withoutMessages ? {} : found;
    let properties = found.standIn ? property(PROPERTY.standIn, 'true') : '';
    if (found.standIn || bind)
      for (const test of found.tests) properties += property(PROPERTY.test, spec.tests[test].id);
    // An empty id binds a case to no test, where its name would fit a test of another platform.
    if (bind && found.otherTests && found.tests.length === 0) properties += property(PROPERTY.test, '');
    if (signature) properties += property(PROPERTY.signature, JSON.stringify(signature));
    if (found.otherTests && found.platform !== undefined) properties += property(PROPERTY.platform, found.platform);
    if (found.caveat) properties += property(PROPERTY.caveat, found.caveat);
    if (found.missed) properties += property(PROPERTY.missed, found.missed);
    if (found.wasBlocked) properties += property(PROPERTY.blocked, 'true');
    if (found.starts) properties += property(PROPERTY.starts, found.starts);
    if (found.fingerprints?.length)
      properties += property(PROPERTY.sources, found.fingerprints.map((one) => positions.get(one)).join(' '));
    if (needsReport && !found.standIn) properties += property(PROPERTY.report, found.report);
    const names = [found.classname, found.name, found.file];
    if (names.some((name) => name.search(NOT_IN_XML) >= 0))
      properties += property(PROPERTY.exact, JSON.stringify(names));
    if (inferred) {
      properties += property(PROPERTY.inferred, inferred.result) + property(PROPERTY.builds, inferred.builds);
      if (seconds !== undefined) properties += property(PROPERTY.seconds, decimal(seconds));
    }
    let body = properties && `<properties>${properties}</properties>`;
    if (outcome === 'fail')
      body += `<${found.blocked ? 'error' : 'failure'}${message ? ` message=${quote(message)}` : ''}/>`;
    if (outcome === 'flaky') body += '<flakyFailure/>';
    if (outcome === 'skipped') body += inferred ? `<skipped message="inferred to ${inferred.result}"/>` : '<skipped/>';
    const file = found.file && ` file=${quote(found.file)}`;
    const time = seconds === undefined || inferred ? '' : ` time="${decimal(seconds)}"`;
    const start = `<testcase classname=${quote(found.classname)} name=${quote(found.name)}${file}${time}`;
    return body ? `${start}>${body}</testcase>` : `${start}/>`;
  };

  // A case that stands twice, for different tests, goes into two elements, or it would read as a retry.
  const suites = new Map<string, KnownCase[]>();
  for (const found of cases) {
    const { suite, report, platform = '' } = found;
    const key = needsReport || platform ? `${suite}\0${needsReport ? report : ''}\0${platform}` : suite;
    (suites.get(key) ?? suites.set(key, []).get(key)!).push(found);
  }
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites name="testplan">',
    `<testsuite name="testplan" tests="0" errors="${errors.length}">`,
    `<properties>${marks.map(({ name, value }) => property(name, value)).join('')}</properties>`,
  ];
  for (const message of errors) lines.push(withoutMessages ? '<error/>' : `<error message=${quote(message)}/>`);
  yield `${lines.join('\n')}\n</testsuite>\n`;
  for (const members of suites.values()) {
    const count = { pass: 0, flaky: 0, fail: 0, blocked: 0, skipped: 0 };
    for (const { blocked, outcome } of members) count[blocked ? 'blocked' : outcome]++;
    const counts = `tests="${members.length}" failures="${count.fail}" errors="${count.blocked}" skipped="${count.skipped}"`;
    yield `<testsuite name=${quote(members[0].suite)} ${counts}>\n`;
    yield* inPieces(members, (some) => `${some.map(caseXml).join('\n')}\n`);
    yield '</testsuite>\n';
  }
  yield '</testsuites>\n';
}
