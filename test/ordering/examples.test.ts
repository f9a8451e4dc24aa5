import { describe, expect, it } from 'vitest';
import { dependenciesOf, stepsOf } from './steps.js';

const four = (rules: object[]) => ({ tests: ['t0', 't1', 't2', 't3'].map((id) => ({ id })), rules });

describe('the sunroof', () => {
  const sunroof = {
    requirements: [{ id: 'senses' }, { id: 'closes', requires: ['senses'] }],
    tests: [
      { id: 'sensor', verifies: ['senses'] },
      { id: 'roof', verifies: ['closes'] },
    ],
  };

  it('has one dependency, and runs the roof first when both should pass', async () => {
    expect(await stepsOf(sunroof, 'pp')).toEqual({
      dependencies: ['roof => sensor'],
      constraints: ['roof < sensor'],
      order: 'roof sensor',
      satisfied: 1,
    });
  });

  it('runs the sensor first when both should fail', async () => {
    expect(await stepsOf(sunroof, 'ff')).toMatchObject({ constraints: ['sensor < roof'], order: 'sensor roof' });
  });

  it.each(['pf', 'p-', '-p', '--'])('has no constraint under the expectation %s', async (expected) => {
    expect((await stepsOf(sunroof, expected)).constraints).toEqual([]);
  });
});

describe('step A', () => {
  it('saturates: two clauses that differ in one sign give way to their common part', async () => {
    const rules = [
      { if: ['t2'], thenAny: ['t0', 't1'] },
      { if: ['t2', 't1'], thenAny: ['t0'] },
    ];
    expect((await dependenciesOf(four(rules))).lines).toEqual(['t2 => t0']);
  });

  it('reads a test of two requirements both ways', async () => {
    const tests = ['a', 'b', 'ab'].map((id) => ({ id, verifies: [...id.toUpperCase()] }));
    const { lines } = await dependenciesOf({ requirements: [{ id: 'A' }, { id: 'B' }], tests });
    expect(lines).toEqual(['ab => a', 'ab => b', 'a b => ab']);
  });

  it('goes from a higher platform to a lower one', async () => {
    const platforms = ['sil', 'hil', 'vehicle'];
    const tests = platforms.map((id) => ({ id, platform: id, verifies: ['r'] }));
    const { lines } = await dependenciesOf({ platforms, requirements: [{ id: 'r' }], tests });
    expect(lines).toEqual(['hil => sil', 'vehicle => sil', 'vehicle => hil']);
  });

  it('follows the hierarchy through requirements that have no test', async () => {
    const below = ['EC', 'FC', 'TR1', 'TR2', 'PC'].map((id) => ({ id, type: id.slice(0, 2), parent: 'SF' }));
    const { lines } = await dependenciesOf({
      requirements: [{ id: 'VF', type: 'VF' }, { id: 'SF', type: 'SF', parent: 'VF' }, ...below],
      tests: ['VF', 'TR1', 'TR2', 'PC'].map((id) => ({ id: id.toLowerCase(), verifies: [id] })),
    });
    expect(lines).toEqual(['vf => pc', 'tr1 => pc', 'tr2 => pc', 'vf => tr1 tr2']);
  });
});

describe('steps B and C', () => {
  const spec = four([{ if: ['t2', 't3'], thenAny: ['t0', 't1'] }]);

  it('makes a constraint of a Horn clause', async () => {
    expect(await stepsOf(spec, 'ffpf')).toMatchObject({ constraints: ['t0 t1 t2 < t3'], satisfied: 1 });
  });

  it('makes none of a clause with two conclusions', async () => {
    expect((await stepsOf(spec, 'pppp')).constraints).toEqual([]);
  });

  it('gains one when a result goes against the expectation', async () => {
    expect(await stepsOf(spec, 'p-pp', '-f--')).toMatchObject({ constraints: ['t2 t3 < t0'], order: 't2 t3 t0' });
  });
});

describe('step D', () => {
  it('satisfies one of two constraints that clash', async () => {
    const rules = [
      { if: ['t0', 't1'], thenAny: ['t2'] },
      { if: ['t3'], thenAny: ['t0', 't1'] },
    ];
    expect(await stepsOf(four(rules), 'pffp')).toMatchObject({
      constraints: ['t1 t3 < t0', 't0 t2 < t1'],
      order: 't0 t2 t1 t3',
      satisfied: 1,
    });
  });

  it('prefers more constraints to less time', async () => {
    const spec = {
      requirements: [{ id: 'opens' }, { id: 'closes' }],
      tests: [
        { id: 'open', verifies: ['opens'], seconds: 10 },
        { id: 'close', verifies: ['closes'], seconds: 10 },
        { id: 'cycle', verifies: ['opens', 'closes'], seconds: 300 },
      ],
    };
    expect(await stepsOf(spec, 'ppp')).toMatchObject({
      constraints: ['cycle < open', 'cycle < close', 'open close < cycle'],
      order: 'cycle open close',
      satisfied: 2,
    });
  });
});
