// Test reports in other XML formats. We read no results from them, so they are never a pass.
// But whoever gives us one that shows a failure must not get a green build.
import { InputError } from '../input/problem.js';
import { localName, Markup, xmlText } from './parse-markup.js';

export interface ForeignReport {
  /** Such as "NUnit 3". */
  format: string;
  failed: boolean;
  /** A sentence that says how to get JUnit XML from the same tool. */
  remedy: string;
}

interface Element {
  name: string;
  parent: string | undefined;
  /** In lower case, and empty if it is missing. */
  attribute(name: string): string;
}

interface Format {
  format: string;
  remedy: string;
  roots: readonly string[];
  /** For a root that other kinds of file have too: whether this element shows that the file is a test report. */
  isSign?(element: Element): boolean;
  isFailure(element: Element): boolean;
}

/** A test for elements whose name fits `names` and, if given, whose attribute fits `values`. */
const element =
  (names: RegExp, key?: string, values = /./) =>
  ({ name, attribute }: Element): boolean =>
    names.test(name) && (key === undefined || values.test(attribute(key)));

const either =
  (...tests: ((element: Element) => boolean)[]) =>
  (found: Element): boolean =>
    tests.some((test) => test(found));

const DOTNET = 'Add the package JunitXml.TestLogger, and run "dotnet test --logger junit".';
const CONVERT = 'Have the tool write JUnit XML, or convert the report.';

const FORMATS: readonly Format[] = [
  {
    format: 'CppUnit',
    remedy: CONVERT,
    roots: ['TestRun'],
    isSign: element(/^(FailedTests|SuccessfulTests)$/),
    isFailure: element(/^FailedTest$/),
  },
  {
    format: 'TRX',
    remedy: DOTNET,
    roots: ['TestRun'],
    isFailure: element(/Result(Summary|Aggregation)?$/, 'outcome', /^(failed|error|timeout|aborted)$/),
  },
  {
    format: 'NUnit 2',
    remedy: `${DOTNET} For Pester, set TestResult.OutputFormat to JUnitXml.`,
    roots: ['test-results'],
    isFailure: either(
      element(/^test-(case|suite)$/, 'result', /^(failure|error|cancelled|notrunnable)$/),
      element(/^failure$/),
    ),
  },
  {
    format: 'Allure',
    remedy: CONVERT,
    roots: ['test-suite'],
    isSign: element(/^test-cases$/),
    isFailure: element(/^test-case$/, 'status', /^(failed|broken)$/),
  },
  {
    format: 'NUnit 3',
    remedy: DOTNET,
    roots: ['test-run', 'test-suite'],
    isFailure: element(/^test-(run|suite|case)$/, 'result', /^failed/),
  },
  {
    format: 'xUnit.net',
    remedy: DOTNET,
    roots: ['assemblies', 'assembly'],
    isSign: element(/^assembly$/, 'total'),
    isFailure: either(element(/^test$/, 'result', /^fail$/), element(/^error$/)),
  },
  {
    format: 'TestNG',
    remedy: 'Give the files TEST-*.xml that Surefire, Gradle or TestNG write beside it.',
    roots: ['testng-results'],
    isFailure: element(/^test-method$/, 'status', /^fail$/),
  },
  {
    format: 'Robot Framework',
    remedy: 'Run "robot --xunit junit.xml", or convert it with "rebot --xunit junit.xml output.xml".',
    roots: ['robot'],
    isSign: element(/^suite$/),
    // A keyword may fail in a test that passes. After a failed suite teardown, only the suite says FAIL.
    isFailure: (found) =>
      /^(test|suite)$/.test(found.parent ?? '') &&
      element(/^status$/, 'status', /^fail$/)(found) &&
      found.attribute('critical') !== 'no',
  },
  {
    format: 'CANoe',
    remedy: 'Export it with "ReportViewerCli -r FILE -xu".',
    roots: ['testmodule', 'testunit', 'testconfiguration'],
    isSign: either(element(/^verdict$/), element(/^test/, 'starttime')),
    isFailure: element(/^(verdict|teststep)$/, 'result', /^(fail|error)/),
  },
  {
    format: 'Catch2',
    remedy: 'Run the tests with "--reporter junit --out junit.xml".',
    roots: ['Catch', 'Catch2TestRun'],
    isFailure: element(/^OverallResult$/, 'success', /^false$/),
  },
  {
    format: 'doctest',
    remedy: 'Run the tests with "--reporters=junit --out=junit.xml".',
    roots: ['doctest'],
    isFailure: element(/^OverallResultsTestCases$/, 'failures', /^[1-9]/),
  },
  {
    format: 'Boost.Test',
    remedy: 'Run the tests with "--logger=JUNIT,all,junit.xml".',
    roots: ['TestLog', 'TestResult'],
    isSign: element(/^Test(Suite|Case)$|^(Error|FatalError|Exception)$/),
    isFailure: either(
      element(/^(Error|FatalError|Exception)$/),
      element(/^Test(Suite|Case)$/, 'result', /^(failed|aborted|timed-out)$/),
    ),
  },
  {
    format: 'Qt Test',
    remedy: 'Run the tests with "-o junit.xml,junitxml".',
    roots: ['TestCase'],
    isSign: element(/^TestFunction$/),
    isFailure: element(/^Incident$/, 'type', /^(fail|xpass)$/),
  },
  {
    format: 'CTest dashboard',
    remedy: 'Run "ctest --output-junit junit.xml".',
    roots: ['Site'],
    isSign: element(/^Testing$/),
    isFailure: element(/^Test$/, 'Status', /^failed$/),
  },
  {
    format: 'CUnit',
    remedy: CONVERT,
    roots: ['CUNIT_TEST_RUN_REPORT'],
    isFailure: element(/^CUNIT_RUN_(TEST|SUITE)_FAILURE$/),
  },
  {
    format: 'Open Test Reporting',
    remedy: 'Give the files TEST-*.xml that Surefire or Gradle write.',
    roots: ['events', 'execution'],
    isSign: (found) => /^(finished|root|child)$/.test(found.parent ?? '') && element(/^result$/, 'status')(found),
    isFailure: element(/^result$/, 'status', /^(failed|errored|timed_out)$/),
  },
  {
    format: "SonarQube's test execution",
    remedy: CONVERT,
    roots: ['testExecutions', 'unitTest'],
    isFailure: element(/^(failure|error)$/),
  },
];

/** The C library Check writes a root `<testsuites>` too, but fills it with elements of its own. */
const CHECK: Format = {
  format: 'Check',
  remedy: CONVERT,
  roots: [],
  isFailure: element(/^test$/, 'result', /^(failure|error)$/),
};

/** What a file is, if it is a test report that we do not read. Of a damaged file, the readable start counts. */
export function foreignReport(bytes: Uint8Array): ForeignReport | undefined {
  try {
    return foreignText(xmlText(bytes, ''));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** For a JUnit report, this reads the first tag and no more. */
export function foreignText(text: string): ForeignReport | undefined {
  let formats: readonly Format[] | undefined;
  const signed = new Set<Format>();
  const failed = new Set<Format>();
  for (const found of elementsOf(text)) {
    formats ??= found.attribute('xmlns').includes('check.sourceforge.net')
      ? [CHECK]
      : FORMATS.filter(({ roots }) => roots.includes(found.name));
    if (formats.length === 0) return undefined;
    for (const format of formats) {
      if (format.isSign?.(found) ?? true) signed.add(format);
      if (format.isFailure(found)) failed.add(format);
    }
  }
  const format = formats?.find((each) => signed.has(each));
  return format && { format: format.format, failed: failed.has(format), remedy: format.remedy };
}

function* elementsOf(text: string): Generator<Element> {
  const markup = new Markup(text, '');
  const open: string[] = [];
  try {
    for (let token = markup.next(); token; token = markup.next()) {
      if (token.kind === 'close') open.pop();
      if (token.kind !== 'open') continue;
      const { attributes } = token;
      const name = localName(token.name);
      yield { name, parent: open.at(-1), attribute: (key) => attributes.get(key)?.toLowerCase() ?? '' };
      open.push(name);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
