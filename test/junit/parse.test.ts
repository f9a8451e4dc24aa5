import { describe, expect, test } from 'vitest';
import { MAX_DEPTH, MAX_REPORT_BYTES } from '../../src/input/limits.js';
import { InputError } from '../../src/input/problem.js';
import { parseReport } from '../../src/junit/parse.js';

const read = (xml) => parseReport(typeof xml === 'string' ? Buffer.from(xml) : xml, 'r.xml');
const suite = (inner) => `<testsuite name="s">${inner}</testsuite>`;
const cases = async (xml) => (await read(xml)).cases;
const only = async (inner) => {
  const all = await cases(suite(inner));
  expect(all).toHaveLength(1);
  return all[0];
};
const outcomes = async (xml) => (await cases(xml)).map(({ name, outcome }) => `${name} ${outcome}`);
const refusal = async (xml) => {
  const error = await read(xml).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
};

describe('outcomes', () => {
  test.each([
    ['<testcase/>', 'pass'],
    ['<testcase status="run" result="completed"/>', 'pass'],
    ['<testcase failure="0" error="" skipped="false"/>', 'pass'],
    ['<testcase><failure/></testcase>', 'fail'],
    ['<testcase><error></error></testcase>', 'fail'],
    ['<testcase><skipped/><failure/></testcase>', 'fail'],
    ['<testcase status="disabled"><failure/></testcase>', 'fail'],
    ['<testcase failure="0"><failure/></testcase>', 'fail'],
    ['<testcase><x:failure xmlns:x="urn:x"/></testcase>', 'fail'],
    ['<testcase><Failure/></testcase>', 'fail'],
    ['<testcase><steps><failure/></steps></testcase>', 'fail'],
    ['<testcase><status>FAILED</status></testcase>', 'fail'],
    ['<testcase status="Failed"/>', 'fail'],
    ['<testcase Status="NOK"/>', 'fail'],
    ['<testcase outcome="Failed"/>', 'fail'],
    ['<testcase failures="1"/>', 'fail'],
    ['<testcase failures="0" errors="0"/>', 'pass'],
    ['<testcase><failed/></testcase>', 'fail'],
    ['<testcase><skip/></testcase>', 'skipped'],
    ['<testcase status="Not Started"/>', 'skipped'],
    ['<testcase status="f&#97;il"/>', 'fail'],
    ['<testcase result="timed-out"/>', 'fail'],
    ['<testcase status="aborted"/>', 'fail'],
    ['<testcase error="true"/>', 'fail'],
    ['<testcase><failure/><rerunFailure/></testcase>', 'fail'],
    ['<testcase status="aborted"><skipped/></testcase>', 'skipped'],
    ['<testcase skipped="0"><skipped/></testcase>', 'skipped'],
    ['<testcase status="Not Run"/>', 'skipped'],
    ['<testcase status="run" result="suppressed"/>', 'skipped'],
    ['<testcase ignored="true"/>', 'skipped'],
    ['<testcase><flakyFailure/><skipped/></testcase>', 'skipped'],
    ['<testcase><flakyError><stackTrace>at x</stackTrace></flakyError></testcase>', 'flaky'],
    ['<testcase><rerunFailure/></testcase>', 'flaky'],
  ])('%s is %s', async (xml, outcome) => expect((await only(xml)).outcome).toBe(outcome));

  test.each([
    '<!-- </testcase><testcase> -->',
    '<![CDATA[</testcase><testcase>]]>',
    '<?note </testcase><testcase> ?>',
    '<system-out><![CDATA[</system-out></testcase><testcase><system-out>]]></system-out>',
    '<system-out><!-- </system-out><failure/> --></system-out>',
    '<system-out><testcase><failure/></testcase></system-out>',
    '<system-out/>',
    '<system-err note="/>">x</system-err>',
    '<property name="a" value="<!--"/>',
    `<property name='">' value="<![CDATA["/>`,
  ])('%s neither hides a failure nor makes one', async (noise) => {
    expect((await only(`<testcase>${noise}</testcase>`)).outcome).toBe('pass');
    expect((await only(`<testcase>${noise}<failure/>${noise}</testcase>`)).outcome).toBe('fail');
  });

  test.each([
    ['<error/>', true],
    ['<error/><rerunError/>', true],
    ['<error/><status>failed</status>', true],
    ['<status>broken</status>', true],
    ['<status>aborted</status>', true],
    ['<failure message="Parent suite setup failed:&#10;No licence"/>', true],
    ['<failure message="Setup failed:&#10;No rig"/>', true],
    ['<failure message="Failure occurred and exit-on-failure mode is in use."/>', true],
    ['<failure message="Critical failure occurred and exit-on-failure mode is in use."/>', true],
    ['<failure>\nTest execution stopped due to a fatal error.</failure>', true],
    ['<failure message="OneTimeSetUp: no database"/>', true],
    ['<failure type="cancelledByParent"/>', true],
    ['<failure/>', undefined],
    ['<failed/>', undefined],
    ['<failure/><error message="in teardown"/>', undefined],
    ['<error/><failure/>', undefined],
    ['<failure message="expected Parent suite setup failed: to be logged"/>', undefined],
    ['<verdict result="fail"/>', undefined],
  ])('%s fails, with blocked %s', async (inner, blocked) => {
    const found = await only(`<testcase>${inner}</testcase>`);
    expect({ outcome: found.outcome, blocked: found.blocked }).toEqual({ outcome: 'fail', blocked });
  });

  test.each([
    ['<testcase failure="later"><skipped type="todo"/><failure message="later"/></testcase>', 'skipped', 'todo'],
    ['<testcase><skipped type="todo"/></testcase>', 'skipped', 'todo'],
    ['<testcase><skipped type="pytest.xfail"/></testcase>', 'skipped', 'expectedFailure'],
    ['<testcase><skipped type="XFAIL"/></testcase>', 'skipped', 'expectedFailure'],
    ['<testcase><properties><property name="fail" value=""/></properties></testcase>', 'pass', 'expectedFailure'],
    ['<testcase><flakyFailure/></testcase>', 'flaky', 'retried'],
    ['<testcase><skipped type="pytest.xfail"/><error/></testcase>', 'fail', undefined],
    ['<testcase><skipped message="todo"/><failure/></testcase>', 'fail', undefined],
    ['<testcase><skipped type="pytest.skip"/></testcase>', 'skipped', undefined],
  ])('%s is %s, with the caveat %s', async (xml, outcome, caveat) => {
    const found = await only(xml);
    expect({ outcome: found.outcome, caveat: found.caveat }).toEqual({ outcome, caveat });
  });

  test('repeats stay apart and share the number of their element', async () => {
    const [first, retry, other] = await cases(
      suite('<testcase name="a"><failure/></testcase><testcase name="a"/>') + suite('<testcase name="a"/>'),
    );
    expect([first.outcome, retry.outcome]).toEqual(['fail', 'pass']);
    expect(retry.element).toBe(first.element);
    expect(other.element).not.toBe(first.element);
  });

  test('a case inside another keeps its own class, and so does the next', async () => {
    const all = await cases(
      suite(
        '<testcase classname="A"><testcase classname="B"/><failure/></testcase><testcase classname="B"/><testcase/>',
      ),
    );
    expect(all.map(({ classname, outcome }) => `${classname} ${outcome}`)).toEqual([
      'B pass',
      'A fail',
      'B pass',
      ' pass',
    ]);
  });

  test('a failed case fails the case around it', async () => {
    const xml = suite('<testcase name="outer"><testcase name="inner"><error/></testcase></testcase>');
    expect(await outcomes(xml)).toEqual(['inner fail', 'outer fail']);
  });

  test('errors directly under suites are kept, and header counts are not', async () => {
    const report = await read(
      '<testsuites errors="7"><testsuite name="db" error="1"><error message="no server"/><failure>late</failure></testsuite></testsuites>',
    );
    expect(report.suiteErrors).toEqual([
      { suite: 'db', message: 'no server' },
      { suite: 'db', message: 'late' },
    ]);
  });
});

describe('text', () => {
  test.each([
    ['007', '007'],
    ['1e3', '1e3'],
    ['', ''],
    ['  padded ', '  padded '],
    ['e\u0301', 'e\u0301'],
    ['a&#10;b&#x9;c', 'a\nb\tc'],
    ['a\r\nb\tc', 'a b c'],
    ['&lt;&amp;amp;&#34;&#38;lt;', '<&amp;"&lt;'],
    ['R&D List<int>', 'R&D List<int>'],
    ['&#27;[1m\x07', '\x1b[1m\x07'],
    ['&#55357;&#56832;&#x1F600;', '😀😀'],
    ['&#0;1&#99999999;', '\ufffd1\ufffd'],
    ['C:\\tests\\a.cs', 'C:\\tests\\a.cs'],
  ])('the name %j reads as %j', async (written, name) => {
    expect(await only(`<testcase name="${written}" classname="${written}"/>`)).toMatchObject({ name, classname: name });
  });

  test.each([
    ['0.5', 0.5],
    ['2,500.75', 2500.75],
    ['2.500,75', 2500.75],
    ['1\u00a0200,5', 1200.5],
    ['0,25', 0.25],
    ['1.5E1', 15],
    ['3s', 3],
    ['', undefined],
    ['-4', undefined],
    ['NaN', undefined],
    ['1e999', undefined],
  ])('the time %j is %j', async (time, seconds) => {
    expect((await only(`<testcase time="${time}"/>`)).seconds).toBe(seconds);
  });

  test('a time may be an element', async () => {
    expect((await only('<testcase><time> 0.5 </time></testcase>')).seconds).toBe(0.5);
  });

  test('a message is one short line without colour', async () => {
    const message = async (failure) => (await only(`<testcase>${failure}</testcase>`)).message;
    expect(await message('<failure message="&#27;[31mred\x1b[0m&#10;more">body</failure>')).toBe('red');
    expect(await message('<failure>\n <![CDATA[a &amp; <b>\nc]]></failure>')).toBe('a &amp; <b>');
    expect(await message('<failure type="Timeout"/>')).toBe('Timeout');
    expect(await message(`<failure>${'longer '.repeat(2000)}</failure>`)).toBe(`${'longer '.repeat(42)}…`);
  });

  const german = suite('<testcase name="schließt"/>');
  const declared = (label) => `<?xml version="1.0" encoding="${label}"?>${german}`;
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${german}`)],
    ['UTF-16', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${german}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(declared('UTF-16'), 'utf16le')],
    ['UTF-8 that calls itself UTF-16', Buffer.from(declared('utf-16'))],
    ['Latin-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
  ])('%s', async (_, bytes) => expect(await outcomes(bytes)).toEqual(['schließt pass']));

  test('a declared code page is used', async () => {
    const xml = `<?xml version='1.0' encoding='windows-1251'?>${suite('<testcase name="\xe4\xe0"/>')}`;
    expect(await outcomes(Buffer.from(xml, 'latin1'))).toEqual(['да pass']);
  });
});

describe('structure', () => {
  test('nested suites give their name and file, in document order', async () => {
    const all = await cases(
      '<testsuite name="out" file="o.php"><testcase name="a" classname="A"/><testsuite name="in"><testcase name="b" file="b.php"/><testcase name="c"/></testsuite><testcase name="d"/></testsuite>',
    );
    expect(all.map((c) => [c.suite, c.file, c.classname, c.name])).toEqual([
      ['out', 'o.php', 'A', 'a'],
      ['in', 'b.php', '', 'b'],
      ['in', 'o.php', '', 'c'],
      ['out', 'o.php', '', 'd'],
    ]);
  });

  test.each([
    '<testrun><testsuite><testcase name="a"/></testsuite></testrun>',
    '<testsuites><testcase name="a"/></testsuites>',
    '<report><testsuite><testcase name="a"/></testsuite></report>',
    '<j:testsuite xmlns:j="urn:j"><j:testcase name="a"/></j:testsuite>',
    '<testcase name="a"/>',
    '<!DOCTYPE testsuite SYSTEM "absent.dtd"><testsuite><testcase name="a"/></testsuite><!-- end -->',
  ])('%s is a report', async (xml) => expect(await outcomes(xml)).toEqual(['a pass']));

  test('files joined into one are all read', async () => {
    const file = (inner) => `\ufeff<?xml version="1.0"?>\n${suite(inner)}\n`;
    const xml = file('<testcase name="a"/>') + file('<testcase name="b"><failure/></testcase>');
    expect(await outcomes(xml)).toEqual(['a pass', 'b fail']);
  });

  test.each([
    '<project><name>&custom;</name></project>',
    '<checkstyle><file><error message="x"/></file></checkstyle>',
    '<phpunit><testsuites><testsuite name="unit"><directory>t</directory></testsuite></testsuites></phpunit>',
    '<Catch2TestRun><TestCase name="a"><OverallResult success="false"/></TestCase></Catch2TestRun>',
  ])('%s is no report', async (xml) => expect(await read(xml)).toBeUndefined());

  test('a report may have no cases', async () => expect(await cases('<testsuites/>')).toEqual([]));

  test('properties come from every block, exactly', async () => {
    const { properties } = await only(
      '<testcase><properties><property name="a" value=" 007&#10;"/></properties><properties><property name="a" value=""/><property name="b">x &amp;\n<![CDATA["&y"]]></property></properties></testcase>',
    );
    expect(properties).toEqual([
      { name: 'a', value: ' 007\n' },
      { name: 'a', value: '' },
      { name: 'b', value: 'x &\n"&y"' },
    ]);
  });

  test('of the properties of suites only ours are kept, however long', async () => {
    const value = JSON.stringify(Array.from({ length: 20_000 }, (_, index) => `😀&${index}`));
    const escaped = value.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    const report = await read(
      suite(
        `<properties><property name="os" value="x"/><property name="testplan.ids" value="${escaped}"/></properties>`,
      ),
    );
    expect(report.properties).toEqual([{ name: 'testplan.ids', value }]);
  });

  test('a long report keeps every case with its own suite, class and outcome', async () => {
    const wanted = Array.from({ length: 6000 }, (_, n) => ({
      suite: `s${Math.floor(n / 2000)}`,
      classname: `c${Math.floor(n / 1500)}`,
      name: `n${n}`,
      outcome: n % 7 ? 'pass' : 'fail',
    }));
    const xml = wanted.map(
      (c, n) =>
        `${n % 2000 ? '' : `<testsuite name="${c.suite}">`}<testcase classname="${c.classname}" name="${c.name}">${n % 7 ? '' : '<error/>'}</testcase>${(n + 1) % 2000 ? '' : '</testsuite>'}`,
    );
    expect(await cases(xml.join(''))).toMatchObject(wanted);
  });
});

describe('refusals', () => {
  test.each([
    ['', /^r\.xml: is empty/],
    [' \n', /^r\.xml: is empty/],
    ['<testsuite>\n<testcase name="a">', /^r\.xml:2: is cut short: <testcase> is never closed/],
    [`${suite('')}\n\n<testsui`, /^r\.xml:3: is cut short/],
    [`${suite('')}<?xml version="1.0"?>`, /cut short/],
    [`<testsuite><testcase name="a">${suite('<testcase/>')}`, /cut short/],
    ['<testsuite>\r\n<testcase>\r\n</testsuite>', /^r\.xml:3: .*<\/testcase> is due/],
    [`${suite('')}lure/></testcase></testsuite>`, /outside any element/],
    ['{"tests": 3}', /not well-formed XML/],
    [suite('<testcase status="failed" status="run"/>'), /"status" twice/],
    [suite('<testcase name="a><failure/></testcase><testcase name=b"/>'), /quote may be missing/],
    [suite('<testcase>\0\0\0\0</testcase>'), /zero bytes/],
    [`<!DOCTYPE t [<!ENTITY f "<failure/>">]>${suite('<testcase>&f;</testcase>')}`, /"&f;".*never expanded/],
    [`<!DOCTYPE t [<!ENTITY n SYSTEM "name.txt">]>${suite('<testcase name="&n;"/>')}`, /"&n;".*never expanded/],
    [`<!DOCTYPE t [<!ATTLIST testcase status CDATA "failed">]>${suite('<testcase/>')}`, /ATTLIST/],
  ])('%j', async (xml, message) => expect(await refusal(xml)).toMatch(message));

  test('an entity in a message stays as typed', async () => {
    const xml = `<!DOCTYPE t [<!-- it's ] --><!ENTITY a "]>">]>${suite('<testcase><failure>&a;</failure></testcase>')}`;
    expect((await cases(xml))[0].message).toBe('&a;');
  });

  test('nesting is read up to the limit', async () => {
    const nested = (depth) => `${'<testsuite>'.repeat(depth - 1)}<testcase/>${'</testsuite>'.repeat(depth - 1)}`;
    expect(await cases(nested(MAX_DEPTH))).toHaveLength(1);
    expect(await refusal(nested(MAX_DEPTH + 1))).toMatch(`more than ${MAX_DEPTH} elements deep`);
  });

  test('a report over the limit', async () => {
    expect(await refusal(new Uint8Array(MAX_REPORT_BYTES + 1))).toMatch('larger than 100 MB');
  });
});
