// What must hold alike for Vitest, Jest and Playwright.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '../support/product.js';
import { expectGreen, project, type Suite } from './scenario.js';

/** How a runner spells things. Test bodies are JavaScript, with `fs` in scope. */
export interface Dialect {
  suite: Suite;
  file(...lines: string[]): string;
  extension: string;
  /** The files that every package needs. */
  base: Record<string, unknown>;
  /** The same, with two projects `one` and `two` that both hold all test files. */
  twoProjects: Record<string, unknown>;
  /** The function that declares a test that is expected to fail. */
  failing: string;
  beforeEach: string;
  retry: { args?: string[]; line?: string; isFirstTry: string };
  flags: { name(pattern: string): string[]; project(name: string): string[]; bail: string[] };
  /** Further arguments that keep the runner from opening `slow/`, and leave it `fast/`. */
  narrowings: string[][];
  /** Further arguments with which a second start runs what has failed. */
  failedOnly: string[];
  /** Playwright needs the same titles in every process. */
  hasChangingTitles?: boolean;
}

const log = (label) => `fs.appendFileSync(process.env.RAN_LOG, '${label}\\n');`;
const passing = (title, label = title) => `test('${title}', () => { ${log(label)} });`;
/** The follower fails if $BROKEN is set, so a build that skips it without a proof is green where it must be red. */
const FOLLOWER = `test('follower', () => { ${log('follower')} if (process.env.BROKEN) throw new Error('broken'); });`;
const BROKEN = { BROKEN: '1' };

function expectCaught(build) {
  expect(build.ran, build.log).toContain('follower');
  expect(build.json().executed, build.log).toContainEqual({ id: 'follower', result: 'fail' });
  expect(build.code).toBe(1);
}

export function javascriptScenario(dialect: Dialect) {
  const { suite, file, extension, base, failing, retry, flags } = dialect;
  const { command } = suite;
  const [a, b] = ['a', 'b'].map((name) => `${name}.${extension}`);
  const small = (files, more = {}) =>
    project({
      ...suite,
      files: { ...base, ...files },
      top: { name: 'top*' },
      followers: { follower: { name: 'follower' } },
      ...more,
    });
  const behaving = (name) => `{
    const how = process.env.BEHAVIOUR_${name} ?? 'pass';
    let tries = 0;
    const declare = how === 'skip' ? test.skip : how === 'xfail' ? ${failing} : test;
    declare('${name}', () => {
      if (how === 'retry' ? ${retry.isFirstTry} : how !== 'pass') throw new Error('broken');
    });
  }`;

  if (!suite.step.isUnfiltered)
    test('step by step, a pass on retry and an expected failure prove nothing', async () => {
      const step = { ...suite.step, command: `${suite.step.command} ${retry.args?.join(' ') ?? ''}` };
      const it = small({ [a]: file(retry.line ?? '', behaving('top'), FOLLOWER) }, { step });
      await it.firstBuild();
      for (const how of ['retry', 'xfail', 'pass']) {
        await it.bash('rm -rf testplan-out');
        const { tested, reported } = await it.steps('green.xml', { BEHAVIOUR_top: how });
        expect({ how, code: tested.code, ran: tested.ran }, tested.log).toEqual({ how, code: 0, ran: [] });
        expect(reported.json().verdict, `${how}: ${reported.stderr}`).toBe(how === 'pass' ? 'pass' : 'fail');
      }
    });

  test("a test proves nothing while the user's filter cuts a case, even one that no history has", async () => {
    const it = small({ [a]: file(passing('top quick'), passing('top slow'), FOLLOWER) });
    const filtered = [...command, ...flags.name('quick|follower')];
    await it.firstBuild({ command: filtered });
    expectCaught(await it.build({ command: filtered, env: BROKEN }));
  });

  test('a test proves nothing while .only cuts a case', async () => {
    const focused = `(process.env.BROKEN ? test.only : test)('top quick', () => {});`;
    const other = `if (process.env.BROKEN) test.only('follower', () => { ${log('follower')} throw new Error('broken'); }); else ${FOLLOWER}`;
    const it = small({ [a]: file(focused, `if (process.env.BROKEN) ${passing('top slow')}`, other) });
    await it.firstBuild();
    expectCaught(await it.build({ env: BROKEN }));
  });

  test('a test proves nothing while a file argument cuts a case', async () => {
    const it = small({ [`t/${a}`]: file(passing('top quick'), FOLLOWER), [`t/${b}`]: file(passing('top slow')) });
    await it.firstBuild();
    // Our arguments stand before the user's, and must not swallow them.
    const build = await it.build({ command: [...command, '{args}', a], env: BROKEN });
    expectCaught(build);
    expect(build.ran).not.toContain('top slow');
  });

  const split = {
    [`fast/${a}`]: file(passing('top quick'), FOLLOWER),
    [`slow/${b}`]: file(passing('top slow')),
  };

  test.for([[`fast/${a}`], ...dialect.narrowings].map((args) => ({ args, shown: args.join(' ') })))(
    'a family proves nothing while $shown hides a file that no history has',
    async ({ args }) => {
      const it = small(split, { command: [...command, '{args}', ...args] });
      expectGreen(await it.firstBuild(), ['top quick', 'follower']);
      const build = await it.build({ env: BROKEN });
      expectCaught(build);
      expect(build.log).toContain(`from opening slow/${b}`);
    },
  );

  test('a family that names its file proves although other files stay closed', async () => {
    const top = { classname: `fast/${a}`, name: 'top*' };
    const it = small(split, { top, command: [...command, '{args}', `fast/${a}`] });
    await it.firstBuild();
    expectGreen(await it.build(), ['top quick']);
  });

  test('a family proves under a folder that holds all tests, unless an empty group may belong to it', async () => {
    const empty = `describe.skip(process.env.BROKEN ? 'top on the rig' : 'other', () => {});`;
    const files = { [`fast/${a}`]: file(passing('top quick'), FOLLOWER, empty) };
    const it = small(files, { command: [...command, '{args}', 'fast/'] });
    await it.firstBuild();
    expectGreen(await it.build(), ['top quick']);
    expectCaught(await it.build({ env: BROKEN }));
  });

  test('a pass proves nothing of a start that did not open its file', async () => {
    const script = `${command.join(' ')} "$@" && BROKEN=$ON_RIG ${command.join(' ')} "$@" slow/`;
    const files = { [`fast/${a}`]: file(passing('top')), [`slow/${b}`]: file(FOLLOWER), 'twice.sh': script };
    const it = small(files, { top: { name: 'top' }, command: ['sh', 'twice.sh', '{args}'] });
    await it.firstBuild();
    expectCaught(await it.build({ env: { ON_RIG: '1' } }));
  });

  test('a script that tries again is green, and that pass proves nothing', async () => {
    const top = `test('top', () => { if (process.env.FAILS) throw new Error('once'); });`;
    const again = [...command, ...flags.name('top'), '"$@"'].join(' ');
    const script = `FAILS=$FLAKY ${command.join(' ')} "$@" || ${again}`;
    const it = small({ [a]: file(top, FOLLOWER), 'again.sh': script }, { command: ['sh', 'again.sh', '{args}'] });
    await it.firstBuild();
    const build = await it.build({ env: { FLAKY: '1' } });
    expectGreen(build, ['follower']);
    expect(build.json().executed).toContainEqual({ id: 'top', result: 'flaky' });
  });

  test.for(['test', 'hook', 'file'])(
    'a script that tries a failed %s again is green, and proves nothing',
    async (part) => {
      const hiccup = (where) => (where === part ? `if (process.env.FAILS) throw new Error('once');` : '');
      const top = [
        hiccup('file'),
        `${dialect.beforeEach.replace('Each', 'All')}(() => { ${hiccup('hook')} });`,
        `test('top', () => { ${hiccup('test')} });`,
      ];
      // If a file does not load, Playwright and Jest 29.0 have no failed test to run again.
      const again = part === 'file' ? [] : dialect.failedOnly;
      const script = `FAILS=$FLAKY ${command.join(' ')} "$@" || ${[...command, ...again].join(' ')} "$@"`;
      const files = { [a]: file(...top), [b]: file(FOLLOWER), 'again.sh': script };
      const it = small(files, { top: { name: 'top' }, command: ['sh', 'again.sh'] });
      await it.firstBuild();
      const build = await it.build({ env: { FLAKY: '1' } });
      expect(build.code, build.log).toBe(0);
      expect(build.ran, build.log).toContain('follower');
    },
  );

  test('no pass proves anything beside a start that died', async () => {
    // The worker goes too: without its runner, one of Vitest would spin for ever.
    const dies = `test('top on the rig', () => { for (const id of [process.env.RUNNER, process.pid]) process.kill(Number(id), 'SIGKILL'); });`;
    const rig = `[ -z "$BROKEN" ] || (cd rig && sh -c 'RUNNER=$$ exec ${command.join(' ')} "$@"' sh "$@") || true`;
    const inRig = Object.entries({ ...base, [b]: file(dies) }).map(([path, content]) => [`rig/${path}`, content]);
    const inApp = Object.entries({ ...base, [a]: file(passing('top'), FOLLOWER) }).map(([path, content]) => [
      `app/${path}`,
      content,
    ]);
    const files = {
      ...Object.fromEntries([...inRig, ...inApp]),
      'both.sh': `${rig}\ncd app && ${command.join(' ')} "$@"`,
    };
    const it = small(files, { command: ['sh', 'both.sh'] });
    await it.firstBuild();
    expectCaught(await it.build({ env: BROKEN }));
  });

  test('a test proves nothing while a project that holds it is left out', async () => {
    const it = small({ ...dialect.twoProjects, [a]: file(passing('top'), FOLLOWER) });
    await it.firstBuild();
    expectGreen(await it.build(), ['top', 'top']);
    expectCaught(await it.build({ command: [...command, ...flags.project('one')], env: BROKEN }));
  });

  test("our filter moves no test between the runner's own shards", async () => {
    const files = { [a]: file(passing('top'), FOLLOWER), [b]: file(passing('x'), passing('y')) };
    const it = small(files, { top: { name: 'top' } });
    await it.firstBuild();
    for (const shard of ['--shard=1/2', '--shard=2/2']) {
      const plain = await it.plain({}, [...command, shard]);
      const build = await it.build({ command: [...command, shard] });
      expectGreen(
        build,
        plain.ran.filter((label) => label !== 'follower'),
      );
    }
  });

  test('bail reports the failure that stopped the run', async () => {
    const top = `test('top', () => { if (process.env.BROKEN) throw new Error('broken'); });`;
    const it = small({ [a]: file(top, passing('later')), [b]: file(passing('follower')) });
    await it.firstBuild();
    const build = await it.build({ command: [...command, ...flags.bail], env: BROKEN });
    expect(build.code, build.log).toBe(1);
    expect(build.json().executed, build.log).toContainEqual({ id: 'top', result: 'fail' });
  });

  test('a test whose body a hook kept from running is blocked', async () => {
    const hook = `${dialect.beforeEach}(() => { if (process.env.NO_RIG) throw new Error('no rig'); });`;
    const top = `test('top', () => { if (process.env.BROKEN) throw new Error('broken'); });`;
    const it = small({ [a]: file(hook, top), [b]: file(passing('follower')) });
    for (const [env, blocked] of [
      [{ NO_RIG: '1' }, true],
      [BROKEN, undefined],
    ]) {
      const build = await it.build({ previous: [], env });
      expect(build.code, build.log).toBe(1);
      expect(build.json().executed, build.log).toContainEqual({ id: 'top', result: 'fail', blocked });
    }
  });

  test('the log says why a deferred case ran', async () => {
    const serial = `describe.configure({ mode: 'serial' });`;
    const isPlaywright = suite.runner === 'playwright';
    const it = small({ [a]: file(isPlaywright ? serial : '', FOLLOWER, isPlaywright ? '' : FOLLOWER, passing('top')) });
    await it.firstBuild();
    const build = await it.build();
    expect(build.ran).toContain('follower');
    expect(build.log).toMatch(/could be skipped \("follower".*(serial group|several tests of one file have this name)/);
  });

  test('the packages of a workspace are kept apart', async () => {
    const script = command.join(' ');
    const packaged = (name, files) =>
      Object.entries({ ...base, ...files }).map(([path, content]) => [
        `${name}/${path}`,
        path === 'package.json' ? { ...content, name, scripts: { test: script } } : content,
      ]);
    const files = Object.fromEntries([
      ...packaged('core', {
        [a]: file(
          `test('top', () => { if (process.env.SURPRISE) throw new Error('surprise'); });`,
          passing('loads', 'core'),
        ),
      }),
      ...packaged('web', {
        [a]: file(`test('loads', () => { ${log('web')} if (process.env.BROKEN) throw new Error('broken'); });`),
      }),
      ['package.json', { private: true, workspaces: ['web', 'core'] }],
    ]);
    const it = project({
      ...suite,
      command: ['npm', 'test', '--workspaces', '--', '{args}'],
      files,
      top: { name: 'top' },
      followers: { loads: { classname: `core/${a}`, name: 'loads' } },
    });
    expect((await it.firstBuild()).log).toContain('in several folders');
    expectGreen(await it.build(), ['web']);
    const broken = await it.build({ env: BROKEN });
    expect({ code: broken.code, ran: broken.ran }, broken.log).toEqual({ code: 1, ran: ['web'] });
    // The second round wants nothing of the web package, whose start must still end well.
    const surprised = await it.build({ env: { SURPRISE: '1' } });
    expect(surprised.ran, surprised.log).toEqual(['core', 'web']);
    expect(surprised.log).not.toMatch(/No test(s| files) found(?!, exiting with code 0)/);
  });

  test('a pass in one start proves nothing of a start that cuts it', async () => {
    const only = (name) => [...command, ...flags.name(name), '"$@"'].join(' ');
    const script = `${only('top')} && BROKEN=$ON_RIG ${only('follower')}`;
    const it = small({ [a]: file(passing('top'), FOLLOWER), 'twice.sh': script });
    const twice = ['sh', 'twice.sh', '{args}'];
    await it.firstBuild({ command: twice });
    expectCaught(await it.build({ command: twice, env: { ON_RIG: '1' } }));
  });

  if (!dialect.hasChangingTitles) return;
  test('titles that change with every run stop no skip and turn no shard red', async () => {
    const changing = (title) => `test('${title} ' + Math.random(), () => { ${log(title)} });`;
    const it = small({ [a]: file(changing('top'), changing('outside'), FOLLOWER), [b]: file(passing('other')) });
    write(it.cwd, { 'testplan.json': it.spec([{ id: 'other' }]) });
    await it.firstBuild();
    expectGreen(await it.build(), ['top', 'outside', 'other']);
    copyFileSync(join(it.cwd, 'testplan-out/history.xml'), join(it.cwd, 'green.xml'));
    const ran = [];
    for (const shard of ['1', '2']) {
      const build = await it.build({ flags: ['--shards', '2', '--shard', shard, '--out', `out-${shard}`] });
      expect(build.code, build.log).toBe(0);
      ran.push(...build.ran);
    }
    expect([...new Set(ran)].sort()).toEqual(['other', 'outside', 'top']);
  });
}
