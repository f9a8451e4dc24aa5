// Plays seeds. A seed is one project, and a row of builds that hand their histories on.
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dice } from '../../bench/workloads.js';
import { Checkout } from './checkout.js';
import { drawEdits } from './edits.js';
import { Past } from './past.js';
import { casesNow, drawProject, skippableOf, specNow } from './project.js';
import { breachOf, hidingOf, isQuiet, skippedBy } from './properties.js';
import { SHAPES } from './shapes.js';
import { describeCommand, drawCommand, ONE_TEST } from './test-command.js';
import { drawWorld, FAULT, plainFailures } from './world.js';

const BUILDS_OF_A_SEED = 5;
const SCRATCH = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();

/** Each purpose has dice of its own, so that a mended product meets much the same builds under a seed. */
const diceFor = (seed, number, purpose) =>
  new Dice(createHash('sha256').update(`${seed} ${number} ${purpose}`).digest().readUInt32BE());

function drawSettings({ project, past, isEach }, luck) {
  return {
    runner: isEach ? 'each' : 'pytest',
    expect: luck.oneOf(['previous', 'previous', 'previous', 'pass', 'pass', 'fail']),
    objective: luck.oneOf(['time', 'time', 'constraints']),
    infer: luck.chance(0.07) ? 'failures' : 'all',
    refresh: luck.oneOf([2, 20, 20, 20]),
    maxRounds: luck.oneOf([1, 2, 3, 3, 3, 3, 9, undefined]),
    product: project.hasLabels ? `firmware-${past.builds}` : undefined,
  };
}

/** Makes a commit, and draws how it is built and what its tests give. */
function drawBuild(team, luck) {
  const { project, checkout, past } = team;
  const isEach = project.usesEach !== luck.chance(0.04);
  const byPlatform = project.spec.platforms !== undefined && team.prefersPlatforms !== luck.chance(0.05);
  const shapes = ['whole', 'whole', 'whole', 'shards', ...(isEach ? [] : ['steps'])];
  const shape = byPlatform ? 'platforms' : luck.oneOf(shapes);
  const way = `${isEach} ${byPlatform}`;
  const build = { ...team, isEach, shape, way, mayDepart: past.knows(way), results: [], traits: new Set() };
  build.edits = past.builds > 0 ? drawEdits(build, luck) : [];
  build.skippable = skippableOf(project);
  checkout.commit();
  if (past.builds === 0 || luck.chance(0.22)) team.testCommand = drawCommand(build, luck);
  build.command = isEach ? ONE_TEST : team.testCommand;
  build.settings = drawSettings(build, luck);
  build.world = drawWorld(build, luck);
  return build;
}

function tellOpening(build) {
  const { past, shape, settings, edits, command, world, tell } = build;
  tell(`BUILD ${past.builds + 1}, shape ${shape}, ${JSON.stringify(settings)}`);
  for (const { kind, file } of edits) tell(`${kind} (${file})`);
  tell(describeCommand(command));
  for (const { one, configuration, gives, why } of world)
    tell(`${one.name} under ${configuration}: ${gives}, by ${why}`);
}

function traitsOf(build) {
  const { project, shape, command, edits, world, traits, resumedOn } = build;
  const isTrap = plainFailures(build).length > 0;
  return new Set([
    `shape ${shape}`,
    command.form,
    ...traits,
    ...(resumedOn ? [resumedOn] : []),
    ...(command.starts.some(({ isListed }) => !isListed) ? ['an unknown listing'] : []),
    ...project.tests.map(({ layout }) => layout),
    ...edits.map(({ kind }) => kind),
    ...plainFailures(build).map(({ why }) => `a failure by ${why}`),
    ...world.flatMap((trouble) => {
      const hiding = isTrap && trouble.why === FAULT && hidingOf(build, trouble);
      return hiding ? `a fault behind ${hiding}` : [];
    }),
  ]);
}

async function playSeed(seed, folder, tally) {
  const luck = diceFor(seed, 0, 'project');
  const project = drawProject(seed, luck);
  const story = [];
  const add = (counters, what) => (counters[what] = (counters[what] ?? 0) + 1);
  const team = {
    project,
    folder,
    checkout: new Checkout(project, join(folder, 'checkout')),
    past: new Past(folder, luck.chance(0.3)),
    prefersPlatforms: luck.chance(0.65),
    tell: (line) => story.push(line.startsWith('BUILD') ? line : `  ${line}`),
    count: (what) => add(tally.drawn, what),
  };
  for (let number = 0; number < BUILDS_OF_A_SEED; number++) {
    const build = drawBuild(team, diceFor(seed, number, 'commit'));
    build.runnerLuck = diceFor(seed, number, 'runner');
    tellOpening(build);
    const byPlatform = await SHAPES[build.shape](build, diceFor(seed, number, 'jobs'));
    const answers = [...byPlatform.values()];
    const isGreen = answers.every(({ verdict }) => verdict === 'pass');
    const hasSkipped = skippedBy(build, answers).length > 0;
    tally.builds++;
    tally.green += Number(isGreen);
    tally.quiet += Number(isQuiet(build));
    tally.skipping += Number(hasSkipped);
    tally.greenAndSkipping += Number(isGreen && hasSkipped);
    for (const trait of traitsOf(build)) {
      add(tally.drawn, trait);
      if (isGreen && hasSkipped) add(tally.skippedWith, trait);
    }
    const breach = breachOf(build, answers);
    if (breach) {
      const files = casesNow(project).map(({ name, file }) => `${name} in ${file}`);
      const setting = [`Spec: ${JSON.stringify(specNow(project))}`, `Cases: ${files.join(', ')}`];
      tally.breaches.push({ ...breach, seed, build: number + 1, story: [...setting, ...story].join('\n') });
    }
    team.past.remember(build, byPlatform);
  }
}

export async function playSeeds(first, count) {
  const tally = {
    builds: 0,
    green: 0,
    quiet: 0,
    skipping: 0,
    greenAndSkipping: 0,
    drawn: {},
    skippedWith: {},
    breaches: [],
  };
  for (let seed = first; seed < first + count; seed++) {
    const folder = mkdtempSync(join(SCRATCH, 'testplan-builds-'));
    try {
      await playSeed(seed, folder, tally);
    } catch (error) {
      tally.breaches.push({ property: 'error', kind: error.message, seed, story: error.stack });
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  return tally;
}
