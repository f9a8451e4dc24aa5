// Plays one chain in a git checkout, and holds each build's exit code against the plain command's.
//
// The model predicts the plain command, which halves the cost. The command itself runs whenever a build looks wrong,
// and in a sample of the other builds.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { folder, start, testplanProcess, write } from '../../support/product.js';
import type { Adapter } from './adapter.js';
import { commandOf, filesOf } from './checkout.js';
import type { Build } from './draw-chain.js';
import { plainRun, type World } from './world.js';

/**
 * A `wrong red` is an ordinary build that is red. A `cautious red` is any other red build of a green command, as after
 * the user's filter has changed. With `wrong model`, the plain command did not do what the generator meant it to.
 */
export type Judgement = 'right' | 'false green' | 'wrong red' | 'cautious red' | 'wrong model';

export interface Played {
  build: Build;
  judgement: Judgement;
  isRed: boolean;
  hasSkipped: boolean;
  /** The names of the cases whose bodies ran. */
  ran: string[];
  /** What the planner printed, or the plain command if the model was wrong. */
  log: string;
}

/** The process and all that it started. The planner gives its command a process group of its own. */
function family(pid: number): number[] {
  const parentOf = (id: string) => {
    try {
      return Number(/\) \S (\d+)/.exec(readFileSync(`/proc/${id}/stat`, 'utf8'))[1]);
    } catch {
      return undefined;
    }
  };
  const all = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  const parents = all.map((id) => ({ id: Number(id), parent: parentOf(id) }));
  const from = (top: number) => [top, ...parents.filter(({ parent }) => parent === top).flatMap(({ id }) => from(id))];
  return from(pid);
}

function kill(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

export class Player {
  readonly cwd: string;
  private readonly home = folder();
  private readonly bench = join(this.home, 'bench');
  private readonly previous = join(this.home, 'previous.xml');
  private readonly env: Record<string, string>;
  private written: Record<string, unknown> = {};
  private last?: Played;

  constructor(
    private readonly adapter: Adapter,
    env: Record<string, string>,
  ) {
    this.cwd = join(this.home, 'checkout');
    this.env = { HOME: this.home, BENCH: this.bench, PROBE: join(this.cwd, 'probe.sh'), NO_COLOR: '1', ...env };
    write(this.home, { '.gitconfig': '[user]\nname = test\nemail = test@example.com\n' });
    mkdirSync(this.cwd);
  }

  async play(build: Build, isSampled: boolean): Promise<Played> {
    await this.checkOut(build);
    const { code, stdout, stderr, wasInterrupted } = await this.run(build);
    const ran = this.ran();
    const history = join(this.cwd, 'testplan-out/history.xml');
    if (existsSync(history)) copyFileSync(history, this.previous);
    const hasSkipped = stdout.startsWith('{') && JSON.parse(stdout).inferred?.length > 0;
    const judgement = this.judge(build, code !== 0, ran, wasInterrupted);
    const played = { build, judgement, isRed: code !== 0, hasSkipped, ran, log: stderr };
    const objection = (judgement !== 'right' || isSampled) && (await this.checkModel(build.world));
    this.last = objection ? { ...played, judgement: 'wrong model', log: objection } : played;
    return this.last;
  }

  remove() {
    rmSync(this.home, { recursive: true, force: true });
  }

  private async shell(script: string) {
    const { code, stdout, stderr } = await start('sh', ['-ec', script], this.cwd, this.env);
    if (code !== 0) throw new Error(`"${script}" failed in ${this.cwd}:\n${stdout}${stderr}`);
  }

  /** Writes only what has changed, so that compilers keep their work. */
  private async checkOut({ world, isUncommitted }: Build) {
    const files = filesOf(this.adapter, world);
    for (const path of Object.keys(this.written)) if (!(path in files)) rmSync(join(this.cwd, path));
    const changed = Object.entries(files).filter(([path, text]) => !isDeepStrictEqual(this.written[path], text));
    write(this.cwd, Object.fromEntries(changed));
    this.written = files;
    if (!isUncommitted) await this.shell('git init -q; git add -A; git commit -q --allow-empty -m build');
  }

  private async setUpBench({ blocked }: World, hangsAt?: string) {
    rmSync(this.bench, { recursive: true, force: true });
    const marks = ['ran', blocked && `blocked-${blocked}`, hangsAt && `hang-${hangsAt}`].filter(Boolean);
    write(this.bench, Object.fromEntries(marks.map((name) => [name, ''])));
    if (this.adapter.before) await this.shell(this.adapter.before);
  }

  private ran() {
    return [...new Set(readFileSync(join(this.bench, 'ran'), 'utf8').split('\n').filter(Boolean))].sort();
  }

  private async run({ world, flags, interruption }: Build) {
    const { runner, flags: own = [] } = this.adapter;
    await this.setUpBench(world, interruption?.at);
    const args = ['run', '--runner', runner, '--json', '--previous', this.previous, ...own, ...flags];
    const running = testplanProcess([...args, '--', ...commandOf(this.adapter, world)], this.cwd, this.env);
    let hasEnded = false;
    const ended = running.finally(() => (hasEnded = true));
    while (interruption && !hasEnded && !existsSync(join(this.bench, 'hanging'))) await sleep(25);
    const wasInterrupted = Boolean(interruption) && !hasEnded;
    if (wasInterrupted) {
      // A runner writes down the results so far a moment after it has started the next case.
      await sleep(200);
      if (interruption.signal === 'SIGKILL') kill(family(running.child.pid));
      else running.child.kill('SIGTERM');
    }
    const done = await ended;
    // The planner takes an untracked file of the second after a kill for the output of its tests.
    if (wasInterrupted && interruption.signal === 'SIGKILL') await sleep(1100);
    return { ...done, wasInterrupted };
  }

  private judge({ world, kind }: Build, isRed: boolean, ran: string[], wasInterrupted: boolean): Judgement {
    const outcomes = plainRun(world).map(({ outcome }) => outcome);
    const { last } = this;
    // No spec says that a rig is switched off. The planner can know that only of a test that has tried to run.
    const hasTried = ran.includes(world.blocked) || (kind === 'blocked, again' && last.ran.includes(world.blocked));
    if (!isRed) return outcomes.includes('fail') || hasTried ? 'false green' : 'right';
    if (wasInterrupted || outcomes.includes('fail') || outcomes.includes('blocked')) return 'right';
    const hasSameStarts = !last || isDeepStrictEqual(last.build.world.command.starts, world.command.starts);
    return hasSameStarts && outcomes.every((outcome) => outcome === 'pass') ? 'wrong red' : 'cautious red';
  }

  /** Runs the plain command. Returns how it differs from the prediction, if it does. */
  private async checkModel(world: World) {
    await this.setUpBench(world);
    const command = commandOf(this.adapter, world).filter((word) => word !== '{args}');
    const [program, ...args] = this.adapter.plain?.(command, world) ?? command;
    const { code, stdout, stderr } = await start(program, args, this.cwd, this.env);
    const expected = plainRun(world);
    const isRed = expected.some(({ outcome }) => outcome === 'fail' || outcome === 'blocked');
    const ran = this.ran();
    const strays = ran.filter((name) => !expected.some((one) => one.name === name));
    const missing = isRed ? [] : expected.filter(({ name, outcome }) => outcome === 'pass' && !ran.includes(name));
    if (isRed === (code !== 0) && strays.length + missing.length === 0) return undefined;
    return `The plain command should be ${isRed ? 'red' : 'green'}. It ran ${ran} and exited with ${code}.\n${stdout}${stderr}`;
  }
}
