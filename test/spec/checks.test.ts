import { describe, expect, it } from 'vitest';
import { planIfAll } from '../../src/analysis/savings.js';
import { createMatcher, createPlatformMatcher } from '../../src/junit/match.js';
import { encode } from '../../src/logic/encode.js';
import { errorsOf, specOf } from './reading.js';

const platforms = ['sil', 'pil', 'hil'];
const both = ['HIL', 'sil'];
const named = (name, classname = '', suite = '') => ({ name, classname, file: '', suite });

describe('a test on several platforms', () => {
  it('becomes one test on each, and keeps its id as typed', async () => {
    const typed = 'tür'.normalize('NFD');
    const spec = await specOf({
      platforms,
      preparations: [{ id: 'rig', seconds: '60' }],
      tests: [
        { id: typed, seconds: 1, platforms: [{ id: 'hil', seconds: 9, preparation: 'rig' }, 'sil'] },
        { id: 'last' },
      ],
    });
    expect(spec.tests).toMatchObject([
      { id: 'tür@sil', plainId: typed, check: 'tür', platform: 'sil', seconds: 1 },
      { id: 'tür@hil', plainId: typed, check: 'tür', platform: 'hil', seconds: 9, preparation: 'rig' },
      { id: 'last', plainId: 'last' },
    ]);
    expect(spec.preparations).toEqual([{ id: 'rig', seconds: 60 }]);
    expect(spec.placeOf(['tests', 1])).toEqual(spec.placeOf(['tests', 0]));
    expect(spec.placeOf(['tests', 2]).line).toBeGreaterThan(spec.placeOf(['tests', 1]).line);
  });

  it('carries a pass down and a failure up', async () => {
    const encoding = encode(
      await specOf({
        platforms,
        tests: [
          { id: 'a', platforms },
          { id: 'b', platforms: both },
        ],
      }),
    );
    expect((await planIfAll(encoding, 'pass')).plan.run.toSorted()).toEqual(['a@hil', 'b@hil']);
    expect((await planIfAll(encoding, 'fail')).plan.run.toSorted()).toEqual(['a@sil', 'b@sil']);
    expect(encoding.linkOf(0)).toMatchObject({ kind: 'requires', from: ['a@pil'], to: ['a@sil'], sameCheck: true });
  });

  it("is named in a link by its plain id, which means the link's own platform", async () => {
    const { tests, rules } = await specOf({
      platforms,
      tests: [
        { id: 'a', platforms },
        { id: 'b', platforms: both, requires: ['a'] },
        { id: 'c', platform: 'pil', requiresAny: [['a', 'b@sil']] },
      ],
      rules: [
        { if: ['a'], thenAny: ['b'] },
        { if: ['a'], thenAny: ['c'] },
      ],
    });
    expect(tests.slice(3).map(({ requires, requiresAny }) => [...requires, ...requiresAny])).toEqual([
      ['a@sil'],
      ['a@hil'],
      [['a@pil', 'b@sil']],
    ]);
    expect(rules.map((rule) => `${rule.if} ${rule.thenAny}`)).toEqual(['a@sil b@sil', 'a@hil b@hil', 'a@pil c']);
  });

  it.each([
    [[{ id: 'b', requires: ['a'] }], /"b" names the test "a".*"a@sil" and "a@hil"/],
    [[{ id: 'b', platform: 'pil', requires: ['a'] }], /does not run on "pil"/],
    [[{ id: 'b', platforms: both, requires: ['c'] }], /names "c", but no/],
    [[{ id: 'b', platforms: both, platform: 'sil' }], /both "platform" and "platforms"/],
    [[{ id: 'b', platforms: ['sil', 'SIL'] }], /a platform twice/],
    [[{ id: 'b', platforms: ['hill'] }], /"hill".*Did you mean "hil"/],
    [[{ id: 'b', platforms: [] }], /empty list/],
    [[{ id: 'a@sil' }], /"a@sil" is given twice/],
    [[{ id: 'a' }], /"a" is given twice/],
    [[{ id: 'b', preparation: 'rig' }], /"rig", which is not in "preparations"/],
  ])('beside %j is refused once', async (others, message) => {
    expect(await errorsOf({ platforms, tests: [{ id: 'a', platforms: both }, ...others] })).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

describe('a case', () => {
  it('fits all tests of its check, and a path as its classname fits with either slash', async () => {
    const tests = [
      { id: 'sub/a.js::x', platforms: both },
      { id: 'sub\\b.js::y\\z' },
      { id: 'm', match: { classname: 'sub/*' } },
    ];
    const { spec, testIndex } = encode(await specOf({ platforms, tests }));
    const match = createMatcher(spec, testIndex);
    expect(match(named('x', 'sub\\a.js'), 'r.xml')).toEqual([0, 1, 3]);
    expect(match(named('y\\z', 'sub/b.js'), 'r.xml')).toEqual([2, 3]);
    expect(match(named('y/z', 'sub/b.js'), 'r.xml')).toEqual([3]);
  });

  it('has the one platform whose match it fits', async () => {
    const matched = [{ id: 'sil', match: { report: 'sil/*' } }, 'pil', { id: 'hil', match: [{ suite: 'nrf*' }] }];
    const platformOf = createPlatformMatcher(await specOf({ platforms: matched, tests: [] }));
    expect(platformOf(named('a'), '.\\sil\\r.xml')).toBe('sil');
    expect(platformOf(named('a', '', 'nrf52'), 'r.xml')).toBe('hil');
    expect(platformOf(named('a'), 'r.xml')).toBeUndefined();
    expect(platformOf(named('a', '', 'nrf52'), 'sil/r.xml')).toBeUndefined();
  });
});
