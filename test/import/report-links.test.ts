import { describe, expect, test } from 'vitest';
import { firstSpec, refusal, report } from './first-spec.js';

describe('properties', () => {
  const files = { 'r.xml': report({ name: 'a', properties: { req_ids: "['R1', 'R2']", proves: 'R3', browser: 'x' } }) };

  test('a flag names them, and lists may be as pytest prints them', async () => {
    const { tests } = await firstSpec(files, { properties: ['req_ids', 'verifies=proves'] });
    expect(tests).toEqual([{ id: 'a', verifies: ['R3'], partiallyVerifies: ['R1', 'R2'] }]);
  });

  test('likely ones that are not read are named, and so is a flag that fits none', async () => {
    expect((await firstSpec(files)).warnings).toMatch(
      'are not read: "req_ids". To read one as partial links, give --property "req_ids"',
    );
    expect(await refusal(files, { properties: ['reqs'] })).toMatch(/"reqs".*"req_ids", "proves" and "browser"/);
  });
});

describe("Robot Framework's tags", () => {
  const output = `<robot><suite name="Car"><suite name="Roof">
    <test name="Closes"><kw><tag>REQ-9</tag><status status="FAIL"/></kw><tag>REQ-1</tag><tag>smoke</tag><status status="PASS" elapsed="2.5"/></test>
    <test name="Opens"><tags><tag>proves:R2</tag></tags><status status="PASS" starttime="20260101 23:59:59.000" endtime="20260102 00:00:01.000"/></test>
    </suite></suite><statistics><tag>REQ-8</tag></statistics></robot>`;

  test('are read by a pattern, also beside the xunit report', async () => {
    const files = { 'output.xml': output, 'xunit.xml': report({ classname: 'Car.Roof', name: 'Closes' }) };
    const { tests, summary } = await firstSpec(files, { tags: ['req-*', 'verifies=proves:*'] });
    expect(tests).toEqual([
      { id: 'Car.Roof.Closes', partiallyVerifies: ['REQ-1'] },
      { id: 'Car.Roof.Opens', verifies: ['R2'] },
    ]);
    expect(summary.seconds.total).toBe(4.5);
  });

  test('are pointed out if no pattern is given', async () => {
    expect((await firstSpec({ 'output.xml': output })).warnings).toMatch("--tags 'REQ-*'");
    expect(await refusal({ 'output.xml': output }, { tags: ['SYS-*'] })).toMatch(/"SYS-\*".*"REQ-1"/);
  });
});

describe('reports of several platforms', () => {
  const [opens, closes] = ['opens', 'closes'].map((name) => ({ classname: 'Roof', name }));
  const tests = [
    { id: 'Roof.opens', platforms: ['sil', 'hil'] },
    { id: 'Roof.closes', platform: 'sil' },
  ];

  test('are told apart by their paths, or by a flag', async () => {
    const byName = await firstSpec({ 'out/hil/r.xml': report(opens), 'out/junit-sil.xml': report(opens, closes) });
    expect(byName.tests).toEqual(tests);
    expect(byName.platforms[1]).toEqual({ id: 'hil', match: [{ report: 'hil/*' }, { report: '*/hil/*' }] });
    const platformMatches = ['hil=report:rig*', 'sil=report:desk*'];
    expect(
      (await firstSpec({ 'desk.xml': report(opens, closes), 'rig.xml': report(opens) }, { platformMatches })).tests,
    ).toEqual(tests);
  });

  test("are told apart by a board in the suite's name", async () => {
    const on = (board) => report(opens).replace('"s"', `"${board}"`);
    const files = { 'r.xml': `<testsuites>${on('nrf52840dk/nrf52840')}${on('native_sim/native/64')}</testsuites>` };
    expect((await firstSpec(files)).warnings).toMatch('list them with --platforms');
    const spec = await firstSpec(files, { platforms: ['native_sim', 'nrf52840dk'] });
    expect(spec.platforms[0]).toEqual({ id: 'native_sim', match: { suite: 'native_sim/native/64' } });
    expect(spec.tests).toEqual([{ id: 'Roof.opens', platforms: ['native_sim', 'nrf52840dk'] }]);
  });

  test('make no check of a class whose cases differ between them', async () => {
    const spec = await firstSpec({ 'hil/r.xml': report(opens), 'sil/r.xml': report(opens, closes) }, { by: 'class' });
    expect(spec.tests).toEqual(
      ['hil', 'sil'].map((platform) => ({ id: `Roof (${platform})`, platform, match: { classname: 'Roof' } })),
    );
  });
});
