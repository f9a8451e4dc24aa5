// The smallest project in which a build can be wrongly green: the spec says that a pass of "closes" proves "detects".
//
// Both tests log their label. Under BROKEN "detects" fails, and each story gives "closes" a way to look passed.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { project, type Suite } from './scenario.js';

type Base = Pick<Suite, 'runner' | 'command' | 'env' | 'compile'> & Partial<Pick<Suite, 'step'>>;

/** The project after a first, green build. */
export async function sensor(base: Base, files, { closes, detects }) {
  const it = project({ ...base, files, top: closes, followers: { detects } });
  const first = await it.firstBuild();

  /** The plain command is red. So is ours, because the deferred test ran and failed. */
  async function expectCaught({ command = base.command, env = {}, reset = '' } = {}) {
    const broken = { BROKEN: '1', ...env };
    expect((await it.plain(broken, command)).code).not.toBe(0);
    await it.bash(reset);
    const build = await it.build({ command, env: broken });
    expect(build.code, build.log).toBe(1);
    expect(build.json().executed, build.log).toContainEqual(expect.objectContaining({ id: 'detects', result: 'fail' }));
    return build;
  }

  async function expectSkipped(options = {}) {
    const build = await it.build(options);
    expect(build.code, build.log).toBe(0);
    expect(build.ran, build.log).toContain('closes');
    expect(build.ran, build.log).not.toContain('detects');
    return build;
  }

  /** Step by step, the first round defers "detects", and what it has shown must not be enough for a green report. */
  async function expectUnprovenInSteps(env = {}) {
    const { tested, reported } = await it.steps('green.xml', { BROKEN: '1', ...env });
    expect([tested.code, tested.ran.includes('detects')], tested.log).toEqual([0, false]);
    expect(reported.json().verdict, reported.stderr).toBe('fail');
  }

  /**
   * For a script in which "closes" fails its first try under FLAKY. The build is green like the plain command, and the
   * pass on retry proves nothing, so "detects" runs.
   */
  async function expectRetried(script, env = {}) {
    const build = await it.build({
      command: ['sh', '-c', `rm -f tried; ${script}`],
      env: { FLAKY: join(it.cwd, 'tried'), ...env },
    });
    expect([build.code, build.ran.includes('detects')], build.log).toEqual([0, true]);
    expect(build.json().executed, build.log).toContainEqual({ id: 'top', result: 'flaky' });
  }

  const keepHistory = () => cpSync(join(it.cwd, 'testplan-out/history.xml'), join(it.cwd, 'green.xml'));
  return { ...it, first, expectCaught, expectSkipped, expectRetried, expectUnprovenInSteps, keepHistory };
}
