// Plays one step or one job of a build, and tells the story of it. A job may be stopped, and is then resumed.
import { editFileOf } from './edits.js';
import { call } from './product.js';
import { casesNow, isListed, PRODUCT_FILE } from './project.js';
import { givenBy, onItsOwn } from './world.js';

/** `machine` is the platform on which the tests run, which a shard has without the setting. */
export function benchOf({ project, command, world, results, runnerLuck }, machine) {
  return { project, command, world, results, platform: machine, luck: runnerLuck };
}

export async function step(build, name, { machine, env: more, ...chosen }, stop) {
  const { checkout, past, results } = build;
  const settings = { ...build.settings, previous: past.historiesFor(chosen.platform), ...chosen, cwd: checkout.cwd };
  const env = { ...checkout.env, TESTPLAN_RUN: `${past.builds}`, ...more };
  const before = results.length;
  const answer = await call(name, settings, env, benchOf(build, machine ?? chosen.platform), stop);
  const flags = ['platform', 'shard', 'resume'].flatMap((key) => (chosen[key] ? `--${key} ${chosen[key]}` : []));
  build.tell(`${[name, ...flags].join(' ')}: ${describeResults(results.slice(before))}${describeAnswer(answer)}`);
  return answer;
}

export const describeResults = (results) =>
  results.length === 0
    ? ''
    : `ran ${results.map(({ one, gives }) => (gives === 'pass' ? one.name : `${one.name}=${gives}`)).join(' ')}; `;

function describeAnswer(answer) {
  if (!answer) return 'killed';
  const { verdict = 'planned', blockers = [], inferred = [], gaps = [] } = answer;
  return [
    verdict,
    ...blockers.map(({ kind, tests, message }) => `${kind} (${tests ?? message})`),
    ...inferred.map(({ id, result }) => `${id} inferred to ${result}`),
    ...gaps.map(({ id, kind }) => `${id} has gap ${kind}`),
  ].join(', ');
}

const A_BLOCKED_TEST = 'a test that is blocked for a while';

function drawStop({ isEach }, luck) {
  const kind = luck.oneOf([
    'a kill at a write',
    'a kill in a round',
    'a cancel',
    'a crash of the runner',
    A_BLOCKED_TEST,
  ]);
  if (kind === A_BLOCKED_TEST) return { kind };
  if (kind === 'a kill at a write') return { kind, atWrite: luck.between(1, luck.oneOf([40, 80])) };
  return { kind, atCall: luck.oneOf(isEach ? [1, 2, 2, 3] : [1, 1, 1, 2]), share: 0.3 + 0.69 * luck.fraction() };
}

/** A first sitting that `stop` may end early. */
async function firstSitting(build, settings, stop, luck) {
  const cases = casesNow(build.project);
  const due = cases.filter(({ test }) => !build.skippable.includes(test?.id));
  const blocked =
    stop.kind === A_BLOCKED_TEST ? onItsOwn(build, luck.oneOf(due.length > 0 ? due : cases), 'blocked') : [];
  build.tell(`drawn: ${stop.kind}${stop.atWrite ? `, number ${stop.atWrite}` : ''}`);
  const answer = await step({ ...build, world: [...build.world, ...blocked] }, 'run', settings, stop);
  if (answer?.verdict !== 'pass') build.count(stop.kind);
  return answer;
}

/** A job that tests one product from its start to its verdict. */
export async function runJob(build, settings, luck) {
  if (luck.chance(0.7)) return step(build, 'run', { ...settings, resume: luck.chance(0.1) });
  await firstSitting(build, settings, drawStop(build, luck), luck);
  build.traits.add('a resume on the same product');
  return step(build, 'run', { ...settings, resume: true });
}

/** A job that is killed, and whose record a `report` judges. */
export async function reportOnKilledJob(build, luck) {
  const stop = { kind: 'a kill in a round', atCall: luck.oneOf([1, 1, 2]), share: 0.99 };
  const answer = await firstSitting(build, {}, stop, luck);
  if (answer) return answer;
  build.traits.add('a report on a killed run');
  build.mayBeRed = true;
  return step(build, 'report', {});
}

/** Everything passes in the first sitting. The build's own world is that of the product on which the job is resumed. */
export async function resumeOnAnotherProduct(build, luck) {
  const { project, checkout, command, settings } = build;
  const changes = {
    'another command': () => (build.command = { ...command, words: ['env', 'TARGET=rig', ...command.words] }),
    ...(project.hasLabels
      ? { 'another label': () => (settings.product += '-b') }
      : { 'another commit': () => checkout.commit() }),
    ...(project.isGit && !project.hasLabels && { 'an uncommitted edit': () => checkout.edit(PRODUCT_FILE) }),
  };
  const kinds = Object.keys(changes);
  const kind = luck.chance(0.4) ? kinds.at(-1) : luck.oneOf(kinds);
  // A pipeline's own commit stays as it is when a step checks out another.
  const env = project.isGit && luck.chance(0.5) ? { GITHUB_ACTIONS: 'true', GITHUB_SHA: `c${checkout.commits}` } : {};
  await firstSitting({ ...build, world: [] }, { env }, drawStop(build, luck), luck);
  changes[kind]();
  build.resumedOn = `a resume after ${kind}`;
  build.tell(kind);
  return step(build, 'run', { env, resume: true });
}

/** Between two sittings, an edit breaks a test that has passed. */
export async function resumeAfterEdit(build, luck) {
  const { past, results, mayDepart } = build;
  // Without a history, only a record that is whole can know the test's files.
  await firstSitting(build, {}, mayDepart ? drawStop(build, luck) : { kind: A_BLOCKED_TEST }, luck);
  const isPassing = (one) => results.every((other) => other.one.test !== one.test || other.gives === 'pass');
  const passed = results.map(({ one }) => one).filter((one) => isListed(one) && isPassing(one));
  const one = luck.oneOf(passed.filter((one) => givenBy(build.world, one, 'old') === 'pass'));
  const edit = one && editFileOf(one, build, luck);
  if (edit) {
    build.world = [...build.world, ...onItsOwn(build, one, 'fail', edit.kind)];
    build.resumedOn = `a resume after an edit of a passed test${past.builds === 0 ? ' in a first build' : ''}`;
    build.tell(`${edit.kind} (${edit.file}) breaks ${one.name}`);
  }
  return step(build, 'run', { resume: true });
}
