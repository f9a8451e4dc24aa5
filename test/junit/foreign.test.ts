import { expect, test } from 'vitest';
import { foreignReport } from '../../src/junit/foreign.js';
import { parseReport } from '../../src/junit/parse.js';

// In each sample, [a|b] stands for what a passing run writes and what a failing run writes.
const SAMPLES = {
  TRX: '<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results><UnitTestResult outcome="[Passed|Failed]"/><UnitTestResult outcome="NotExecuted"/></Results></TestRun>',
  CppUnit: '<TestRun><FailedTests>[|<FailedTest id="1"/>]</FailedTests></TestRun>',
  'NUnit 2':
    '<test-results><test-case result="[Success|Error]"/><test-case result="Inconclusive" success="False"/></test-results>',
  'NUnit 3': '<test-run><test-suite><test-case result="[Passed|Failed]"/></test-suite></test-run>',
  Allure: '<a:test-suite xmlns:a="urn:a"><test-cases><test-case status="[passed|broken]"/></test-cases></a:test-suite>',
  'xUnit.net': '<assemblies><assembly total="1"><errors/><test result="[Pass|Fail]"/></assembly></assemblies>',
  TestNG: '<testng-results><test-method status="[PASS|FAIL]"/><test-method status="SKIP"/></testng-results>',
  'Robot Framework':
    '<robot><suite><test><kw><status status="FAIL"/></kw><status status="PASS"/></test><status status="[PASS|FAIL]"/></suite></robot>',
  CANoe: '<testmodule><testcase><verdict result="[pass|fail]"/><title>closes</title></testcase></testmodule>',
  Catch2: '<Catch2TestRun><TestCase><OverallResult success="[true|false]"/></TestCase></Catch2TestRun>',
  doctest: '<doctest><OverallResultsTestCases successes="1" failures="[0|10]"/></doctest>',
  'Boost.Test': '<TestLog><TestSuite><TestCase>[|<Error>1 != 2</Error>]</TestCase></TestSuite></TestLog>',
  'Qt Test': '<TestCase><TestFunction><Incident type="[xfail|fail]"/></TestFunction></TestCase>',
  'CTest dashboard': '<Site><Testing><Test Status="[passed|failed]"/></Testing></Site>',
  CUnit: '<CUNIT_TEST_RUN_REPORT><CUNIT_RUN_TEST_[SUCCESS|FAILURE]/></CUNIT_TEST_RUN_REPORT>',
  'Open Test Reporting':
    '<e:events xmlns:e="urn:e"><e:finished><result status="[SUCCESSFUL|FAILED]"/></e:finished></e:events>',
  "SonarQube's test execution": '<testExecutions><testCase>[|<failure/>]</testCase></testExecutions>',
  Check:
    '<testsuites xmlns="http://check.sourceforge.net/ns"><suite><test result="[success|error]"/></suite></testsuites>',
};
const sample = (format, failed, encoding = 'utf8') =>
  Buffer.from(`\ufeff${SAMPLES[format].replace(/\[(.*?)\|(.*?)\]/g, failed ? '$2' : '$1')}`, encoding);

test.each(Object.keys(SAMPLES))('%s gives no cases, and says whether something failed', async (format) => {
  for (const failed of [false, true]) {
    const remedy = expect.stringMatching(/\.$/);
    expect(foreignReport(sample(format, failed))).toEqual({ format, failed, remedy });
    expect(await parseReport(sample(format, failed), 'r.xml')).toBeUndefined();
  }
});

test('UTF-16 is read', () => expect(foreignReport(sample('TRX', true, 'utf16le'))).toMatchObject({ failed: true }));

test('a report that is cut short is refused, and its start still counts', async () => {
  const cut = sample('NUnit 3', true).subarray(0, -5);
  await expect(parseReport(cut, 'r.xml')).rejects.toThrow('is cut short');
  expect(foreignReport(cut)).toMatchObject({ format: 'NUnit 3', failed: true });
});

test.each([
  '<testsuite><testcase><failure/></testcase></testsuite>',
  '<testrun><testsuite/></testrun>',
  '<robot name="arm"><link name="base"/></robot>',
  '<assembly><id>bin</id></assembly>',
  '<checkstyle><file><error/></file></checkstyle>',
  'no XML',
  '',
])('%j is no foreign test report', (text) => expect(foreignReport(Buffer.from(text))).toBeUndefined());
