// Draws the project with which a chain begins: its command, and a tree of tests whose cases that command may cut.
import type { Adapter } from './adapter.js';
import type { Dice } from './dice.js';
import { type Case, type Command, type File, type Home, selects, type Start, type Test, type World } from './world.js';

/** Its pass proves all other tests of the spec, so it is the one that a green build runs. */
export const ROOT = 'closes';

function drawStarts(dice: Dice): Start[] {
  const start = (more: Partial<Start> = {}): Start => ({
    mode: '',
    folders: 'all',
    leavesOutSlow: false,
    spelling: dice.below(6),
    ...more,
  });
  // A start under another variable never has a case that the first start lacks. Two tests that each run in one
  // different start are taken to share a configuration, so such a spec would not be true.
  return dice.weighted([
    [5, [start()]],
    [3, [start({ leavesOutSlow: true })]],
    [3, [start({ folders: 'unit' })]],
    [1, [start({ folders: 'unit' }), start({ folders: 'rig' })]],
    [1, [start(), start({ mode: 'b' })]],
    [2, [start(), start({ mode: 'b', folders: 'unit' })]],
    [1, [start(), start({ mode: 'b', leavesOutSlow: true })]],
  ]);
}

function drawCommand(dice: Dice, adapter: Adapter): Command {
  const starts: Start[] = adapter.isOneByOne
    ? [{ mode: '', folders: 'all', leavesOutSlow: false, spelling: 0 }]
    : drawStarts(dice);
  const alone = ['none', 'none', 'timeout', 'env', 'script', adapter.isPackage ? 'npm' : 'timeout'] as const;
  return {
    starts,
    launcher: starts.length > 1 ? dice.pick(['script', 'strict script']) : dice.pick(alone),
    retries: adapter.disguises.includes('retry') && dice.chance(0.4),
  };
}

export function drawHome(dice: Dice, adapter: Adapter, test: Test, isRow: boolean): Home {
  const fits = (home: Home) =>
    home === 'testdata' ? isRow : home !== 'shared' || (!isRow && test.match !== 'confined');
  const homes = adapter.homes.filter(fits);
  return dice.pick([...homes, ...homes, ...(test.isInSpec ? ['sources' as const] : [])]);
}

function drawTest(dice: Dice, adapter: Adapter, command: Command, id: string, parent?: string) {
  const { starts } = command;
  const isCutByName = starts.some(({ leavesOutSlow }) => leavesOutSlow);
  const isCutByPath = starts.some(({ folders }) => folders !== 'all');
  const isFamily = dice.chance(id === ROOT && (isCutByName || isCutByPath) ? 0.85 : 0.35);
  // JUnit 4, which Surefire needs for a rerun, has no parameterised methods.
  const mayHaveRows = adapter.rows === 'filtered' || (adapter.rows === 'unfiltered' && !command.retries);
  const isRow = isFamily && mayHaveRows && dice.chance(id === ROOT && isCutByPath ? 0.1 : 0.4);
  const usual: File = id === ROOT ? 'roof' : dice.pick(['sensor', 'sensor', 'sensor', 'roof']);
  const first = dice.pick(
    [usual, usual, 'rig' as const].filter((file) => starts.some((start) => selects(start, { name: id, file }))),
  );
  const parts: [string, File][] = [['main', first]];
  if (isFamily) {
    const elsewhere = isCutByPath ? (first === 'rig' ? usual : 'rig') : dice.pick([first, 'rig', 'extra'] as const);
    parts.push([isRow && adapter.rows === 'unfiltered' ? 'wet' : 'slow', isRow ? first : elsewhere]);
  }
  const mayConfine = adapter.classname && parts.every(([, file]) => file === first);
  const mayList = !isRow || adapter.namesOfRow;
  const match = dice.weighted<Test['match']>([
    [isFamily ? 3 : 1, 'pattern'],
    [mayConfine ? 2 : 0, 'confined'],
    [mayList ? (isFamily ? 1 : 4) : 0, 'listed'],
  ]);
  const test: Test = { id, parent, isInSpec: true, match };
  const home = drawHome(dice, adapter, test, isRow);
  const cases = parts.map(([part, file]): Case => ({ name: `${id}_${part}`, test: id, file, home, isRow, edit: 'v0' }));
  return { test, cases };
}

/** A test of one case outside the spec. Each file has one, so that no start is ever empty. */
function drawOutsider(dice: Dice, adapter: Adapter, id: string, file: File) {
  const test: Test = { id, isInSpec: false, match: 'listed' };
  const home = drawHome(dice, adapter, test, false);
  return { test, cases: [{ name: `${id}_main`, test: id, file, home, isRow: false, edit: 'v0' }] };
}

export function drawProject(dice: Dice, adapter: Adapter): World {
  const command = drawCommand(dice, adapter);
  const drawn = [
    drawTest(dice, adapter, command, ROOT),
    drawTest(dice, adapter, command, 'detects', ROOT),
    drawTest(dice, adapter, command, 'turns', dice.pick([ROOT, 'detects'])),
  ];
  if (adapter.isOneByOne) drawn.push(drawTest(dice, adapter, command, 'beeps'));
  else
    drawn.push(
      drawOutsider(dice, adapter, 'tilts', 'roof'),
      drawOutsider(dice, adapter, 'beeps', 'sensor'),
      drawOutsider(dice, adapter, 'warms', 'rig'),
    );
  return { tests: drawn.map(({ test }) => test), cases: drawn.flatMap(({ cases }) => cases), command, product: {} };
}
