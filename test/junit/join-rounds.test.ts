import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinRounds } from '../../src/junit/join-rounds.js';
import { parseReport } from '../../src/junit/parse.js';

const join = (earlier, later) => joinRounds(Buffer.from(earlier), Buffer.from(later));
const BODIES = { pass: '', fail: '<failure message="no"/>', skipped: '<skipped/>' };

test("keeps the runner's own text, pairs suites and cases, and counts again", () => {
  const failure = '<testcase name="a>b"><failure message="x&#10;y"><![CDATA[<at> \u001b[31m😀]]></failure></testcase>';
  const earlier = `<?xml version="1.0"?><testsuites tests="3" failures="1" errors="0" time="1.5">
    <testsuite name="a &amp; &quot;b&quot;" hostname="firefox" tests="2" failures="1" errors="0" skipped="1">
      <properties><property name="seed" value="1"/></properties>${failure}<testcase name="b"><skipped/></testcase>
      <system-out>one</system-out></testsuite>
    <testsuite name="a &amp; &quot;b&quot;" hostname="webkit" tests="1"><testcase name="b"/></testsuite></testsuites>`;
  const later = `<testsuites tests="3" failures="0" errors="1" time="0.25">
    <testsuite name="a &amp; &quot;b&quot;" hostname="firefox" tests="3" failures="0" errors="1" skipped="1">
      <properties><property name="seed" value="2"/></properties><testcase name="a>b"><skipped/></testcase>
      <testcase name="b" time="2"/><testcase name="c"><error/></testcase><system-out>two</system-out></testsuite></testsuites>`;
  expect(join(earlier, later)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="4" failures="1" errors="1" time="1.75">
  <testsuite name="a &#38; &#34;b&#34;" hostname="firefox" tests="3" failures="1" errors="1" skipped="0">
    <properties><property name="seed" value="1"/></properties>
    ${failure}
    <testcase name="b" time="2"/>
    <testcase name="c"><error/></testcase>
    <system-out>one
two</system-out>
  </testsuite>
  <testsuite name="a &#38; &#34;b&#34;" hostname="webkit" tests="1">
    <testcase name="b"/>
  </testsuite>
</testsuites>
`);
});

test("reads a report's declared encoding, and a skip that only an attribute tells", () => {
  const head = '<?xml version="1.0" encoding="ISO-8859-1"?><testsuite disabled="1">';
  const earlier = Buffer.from(`${head}<testcase name="tür" status="disabled"/></testsuite>`, 'latin1');
  const joined = join(earlier, '<testsuite disabled="0"><testcase name="tür" status="run"/></testsuite>');
  expect(joined).toContain('<testsuite disabled="0">\n  <testcase name="tür" status="run"/>\n</testsuite>');
});

test.each(['', '<testsuite><testcase name="a">', '<testsuite><a></testsuite>', '<html></html>', '{}', 'PK\0\x03'])(
  'does not join %j',
  (text) => {
    expect([join('<testsuite/>', text), join(text, '<testsuite/>')]).toEqual([undefined, undefined]);
  },
);

test('no failure is lost, and no skip hides a result', async () => {
  const round = fc.record({
    cases: fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.constantFrom('pass', 'fail', 'skipped'))),
    isWrapped: fc.boolean(),
  });
  const write = ({ cases, isWrapped }) => {
    const body = cases.map(([name, outcome]) => `<testcase name="${name}">${BODIES[outcome]}</testcase>`).join('');
    const suite = `<testsuite name="s" tests="0" failures="0">${body}</testsuite>`;
    return isWrapped ? `<testsuites>${suite}</testsuites>` : suite;
  };
  await fc.assert(
    fc.asyncProperty(round, round, async (earlier, later) => {
      const joined = join(write(earlier), write(later));
      const { cases } = await parseReport(Buffer.from(joined), '');
      const given = [...earlier.cases, ...later.cases];
      const failures = given.filter(([, outcome]) => outcome === 'fail').length;
      expect(cases.filter(({ outcome }) => outcome === 'fail')).toHaveLength(failures);
      expect(joined).toContain(`tests="${cases.length}" failures="${failures}"`);
      const ran = new Set(given.filter(([, outcome]) => outcome !== 'skipped').map(([name]) => name));
      expect(new Set(cases.filter(({ outcome }) => outcome !== 'skipped').map(({ name }) => name))).toEqual(ran);
    }),
    { seed: 1, numRuns: 100 },
  );
});
