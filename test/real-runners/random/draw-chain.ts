// Draws a chain of builds: a first build, and then episodes, most of which set a trap.
//
// The spec is true in every build. A fault of the product breaks a test and all tests above it, in one configuration.
// The trap is that those above do not show it: their broken case is cut by the user's filter, or is disguised.
// Only a test that is edited or new fails on its own.
import type { Adapter } from './adapter.js';
import { type Dice, diceOf } from './dice.js';
import { drawHome, drawProject, ROOT } from './draw-project.js';
import { type Case, casesOf, keyOf, selects, type Test, type World } from './world.js';

export interface Build {
  world: World;
  /** The kind of trap, by which false greens are counted. */
  kind: string;
  /** What has happened since the build before. */
  story: string[];
  flags: string[];
  /** The changes stay in the working tree. */
  isUncommitted?: boolean;
  /** The build is ended once this case has started. */
  interruption?: { at: string; signal: 'SIGKILL' | 'SIGTERM' };
}

const BUILDS_AT_LEAST = 7;

class Chain {
  readonly builds: Build[] = [];
  private readonly world: World;
  private readonly flags: string[];
  private story: string[] = [];
  private revision = 0;

  constructor(
    private readonly dice: Dice,
    private readonly adapter: Adapter,
  ) {
    this.world = drawProject(dice, adapter);
    // Otherwise the planner expects the last build's failures again, runs those tests first, and steps in no trap.
    this.flags = dice.chance(0.7) ? ['--expect', 'pass'] : [];
  }

  draw() {
    const { dice } = this;
    if (dice.chance(0.1)) this.resume();
    else this.firstBuild();
    while (this.builds.length < BUILDS_AT_LEAST) {
      const isBlunt = this.mend();
      if (isBlunt) this.build('ordinary');
      dice.weighted([
        [6, () => this.hiddenFault()],
        [3, () => this.editedTest()],
        [2, () => this.joiningTest()],
        [3, () => this.newTest()],
        [this.adapter.blocks ? 2 : 0, () => this.blockedTwice()],
        [4, () => this.resume()],
        [1, () => this.harmlessDisguise()],
      ])();
    }
    return this.builds;
  }

  private build(kind: string, more: Partial<Build> = {}) {
    this.builds.push({ world: structuredClone(this.world), kind, story: this.story, flags: this.flags, ...more });
    this.story = [];
  }

  /** The cases that the plain command runs under this value of VARIANT. */
  private running(mode = '') {
    const starts = this.world.command.starts.filter((start) => start.mode === mode);
    return this.world.cases.filter((one) => starts.some((start) => selects(start, one)));
  }

  private testOf(id: string) {
    return this.world.tests.find((test) => test.id === id);
  }

  /** The running cases that a green build skips. There may be none in a second start. */
  private deferred(mode = '') {
    return this.running(mode).filter(({ test, isUnlisted }) => this.testOf(test).parent && !isUnlisted);
  }

  private above(id: string): Test[] {
    const { parent } = this.testOf(id);
    return parent ? [this.testOf(parent), ...this.above(parent)] : [];
  }

  private edit(one: Case, effect: '' | '-fail' | '-weak') {
    one.edit = `v${++this.revision}${effect}`;
    const what = { '': 'is mended', '-fail': 'now fails', '-weak': 'now passes whatever happens' }[effect];
    this.story.push(`${one.name} is edited (${one.home}) and ${what}`);
  }

  private behave(one: Case, mode: string, how: World['product'][string], note = '') {
    this.world.product[keyOf(this.world.command, mode, one.name)] = how;
    this.story.push(`${one.name}: ${how}${mode && ` under VARIANT=${mode}`}${note}`);
  }

  private disguise() {
    return this.dice.pick(this.adapter.disguises.filter((one) => one !== 'retry' || this.world.command.retries));
  }

  /** Takes back the last episode. Returns whether a trap right now would be blunt, since tests run in any case. */
  private mend() {
    const { world } = this;
    const edited = world.cases.filter(({ edit }) => edit.includes('-'));
    const wasBroken = Object.keys(world.product).length > 0 || world.blocked !== undefined;
    for (const one of edited) this.edit(one, '');
    if (wasBroken) this.story.push('product and bench are mended');
    world.product = {};
    world.blocked = undefined;
    return edited.length > 0 ? this.dice.chance(0.8) : wasBroken && this.flags.length === 0;
  }

  /** Now and then the history comes from a command without the filter, and so knows the cases that are cut later. */
  private firstBuild() {
    const { command } = this.world;
    const { starts } = command;
    const [only] = starts;
    if (starts.length === 1 && this.dice.chance(0.2))
      command.starts = [{ ...only, folders: 'all', leavesOutSlow: false }];
    this.build('ordinary');
    command.starts = starts;
  }

  /** Breaks each test above this one, and mostly hides that. Returns how it hid the topmost. */
  private breakAbove(id: string, mode: string, mayWeaken = false) {
    const { dice } = this;
    let way = 'open';
    for (const test of this.above(id)) {
      const cases = casesOf(this.world, test.id).filter(({ isUnlisted }) => !isUnlisted);
      const cut = cases.filter((one) => !this.running(mode).includes(one));
      way = dice.weighted([
        [cut.length > 0 ? 30 : 0, 'filter'],
        [7, this.disguise()],
        [mayWeaken ? 1 : 0, 'weakened'],
        [1, 'open'],
      ]);
      const one = dice.pick(way === 'filter' ? cut : cases);
      if (way === 'weakened') this.edit(one, '-weak');
      else if (way === 'filter') this.behave(one, mode, 'fail', ', but the command leaves it out');
      else this.behave(one, mode, way === 'open' ? 'fail' : (way as World['product'][string]));
    }
    return way;
  }

  private breakProduct(victim: Case, mode: string, mayWeaken = false) {
    this.behave(victim, mode, 'fail');
    return this.breakAbove(victim.test, mode, mayWeaken);
  }

  private hiddenFault() {
    const mode = this.deferred('b').length > 0 && this.dice.chance(0.8) ? 'b' : '';
    const way = this.breakProduct(this.dice.pick(this.deferred(mode)), mode, true);
    this.build(`fault, ${way}${mode && ', second start'}`);
  }

  /** A sound test skips itself or needs a retry, which fails no build. */
  private harmlessDisguise() {
    const how = this.disguise();
    this.behave(this.dice.pick(this.running()), '', how === 'xfail' ? 'skip' : how);
    this.build('harmless disguise');
  }

  /** A red build that is run again must stay red. */
  private buildMaybeTwice(kind: string) {
    this.build(kind);
    if (this.dice.chance(0.2)) this.build(`${kind}, again`);
  }

  private editedTest() {
    const victim = this.dice.pick(this.deferred());
    this.edit(victim, '-fail');
    this.buildMaybeTwice(`edit, ${victim.home}`);
  }

  private joiningTest() {
    const outsiders = this.running().filter(({ test }) => test !== ROOT && !this.testOf(test).parent);
    if (outsiders.length === 0) return this.editedTest();
    // An edit of the root's file would take the root's proof away.
    const apart = outsiders.filter(({ file }) => casesOf(this.world, ROOT).every((one) => one.file !== file));
    const victim = this.dice.pick(apart.length > 0 ? apart : outsiders);
    Object.assign(this.testOf(victim.test), { isInSpec: true, parent: ROOT });
    this.story.push(`${victim.test} joins the spec under ${ROOT}`);
    this.edit(victim, '-fail');
    this.buildMaybeTwice('edit, joins the spec');
  }

  private newTest() {
    const { dice, adapter, world } = this;
    const edit = `v${++this.revision}-fail`;
    const sibling = dice.pick(this.deferred());
    const family = this.testOf(sibling.test);
    if (dice.chance(sibling.isRow ? 0.9 : 0.4)) {
      const file = sibling.isRow || family.match === 'confined' ? sibling.file : dice.pick([sibling.file, 'extra']);
      const isUnlisted = family.match === 'listed' && !adapter.isOneByOne;
      const one = { ...sibling, name: `${family.id}_new${this.revision}`, file, edit, isUnlisted } as Case;
      world.cases.push(one);
      this.story.push(`${one.name} is new in ${file} (${one.home}), and fails`);
      return this.buildMaybeTwice(one.isRow ? `new row, ${one.home}` : 'new case');
    }
    const id = `added${this.revision}`;
    const isInSpec = adapter.isOneByOne || dice.chance(0.8);
    const test: Test = { id, isInSpec, parent: isInSpec ? dice.pick([ROOT, family.id]) : undefined, match: 'listed' };
    const file = dice.pick(['extra', 'sensor'] as const);
    const home = drawHome(dice, adapter, test, false);
    world.tests.push(test);
    world.cases.push({ name: `${id}_main`, test: id, file, home, isRow: false, edit });
    this.story.push(`${id} is new in ${file} (${home}), ${isInSpec ? `under ${test.parent}` : 'outside'}, and fails`);
    this.buildMaybeTwice('new test');
  }

  private block(one: Case) {
    this.world.blocked = one.name;
    this.story.push(`${one.name} is blocked`);
  }

  /** The tests above skip themselves, so that the blocked test runs. In the next build they pass. */
  private blockedTwice() {
    const victim = this.dice.pick(this.deferred());
    for (const { id } of this.above(victim.test))
      for (const one of casesOf(this.world, id)) this.behave(one, '', 'skip');
    this.block(victim);
    this.build('blocked');
    this.world.product = {};
    this.story.push(`no test skips itself any more, and ${victim.name} is still blocked`);
    this.build('blocked, again');
  }

  /** A first sitting that does not end green, or does, and a second one in which a test that has passed fails. */
  private resume() {
    const { dice, world } = this;
    const change = dice.pick(['nothing', 'command', 'uncommitted edit', 'commit', 'test edit', 'untracked file']);
    const ending = dice.pick(['SIGKILL', 'SIGKILL', 'SIGTERM', this.adapter.blocks ? 'blocked' : 'SIGKILL', 'end']);
    if (change === 'command') world.command.device ??= 'd0';
    const firstRound = this.running().filter(({ test }) => !this.testOf(test).parent);
    let victim = dice.pick(firstRound.slice(0, -1)) ?? firstRound[0];
    let last = firstRound.at(-1);
    const outsiders = firstRound.filter(({ test }) => test !== ROOT);
    if (change === 'nothing') {
      victim = dice.pick(this.deferred());
      this.breakProduct(victim, '');
      last = dice.pick([victim, last]);
    } else if (outsiders.length > 0 && dice.chance(this.adapter.outlastsKill ? 0.3 : 0.9)) {
      // Most runners' passes outlast a kill only once their round has ended, so this brings about a second round.
      this.behave(casesOf(world, ROOT)[0], '', 'skip');
      victim = dice.pick(outsiders);
      last = dice.pick(this.deferred().filter(({ test }) => this.testOf(test).parent === ROOT));
    }
    const other = `d${++this.revision}`;
    // The checkout is the same in both sittings, so it holds the other device's fault already.
    if (change === 'command') world.product[keyOf({ ...world.command, device: other }, '', victim.name)] = 'fail';
    // Git must know the file that the edit will change.
    if (change === 'uncommitted edit') world.product[keyOf(world.command, '', victim.name)] = 'pass';
    if (ending === 'blocked') this.block(last);
    const signal = ending.startsWith('SIG') ? (ending as 'SIGKILL' | 'SIGTERM') : undefined;
    if (signal) this.story.push(`${signal} comes once ${last.name} has started`);
    this.build('first sitting', { interruption: signal && { at: last.name, signal } });

    world.blocked = undefined;
    if (change === 'command') {
      world.command.device = other;
      this.story.push(`${victim.name}: fail on this device`);
    } else if (change === 'test edit') this.edit(victim, '-fail');
    else if (change !== 'nothing') this.behave(victim, '', 'fail');
    this.build(`resume, changed: ${change}`, {
      flags: [...this.flags, '--resume'],
      isUncommitted: change !== 'commit',
    });
  }
}

export const drawChain = (adapter: Adapter, seed: number): Build[] =>
  new Chain(diceOf(`${adapter.runner} ${seed}`), adapter).draw();
