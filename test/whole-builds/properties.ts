// What must hold of a build's verdict. A breach has a `kind` that says which trap the product fell into.
import { casesNow } from './project.js';
import { opens, reaches, selects } from './test-command.js';
import { FAULT, fails, plainFailures } from './world.js';

/** How the product's fault was kept from showing in a case. Nothing, if it shows there. */
export function hidingOf({ command }, { one, configuration, gives }) {
  const starts = command.starts.filter((start) => start.configuration === configuration);
  if (gives === 'weakened') return 'a weakened test';
  if (!fails({ gives })) {
    if (gives !== 'skipped' && starts.some(({ hidesRetries }) => hidesRetries)) return 'a hidden retry';
    return { skipped: 'a case that skips itself', flaky: 'a retry', expectedFailure: 'an expected failure' }[gives];
  }
  if (reaches(command, configuration, one)) return undefined;
  if (command.starts.some((start) => selects(start, one))) return 'a case that only another configuration runs';
  if (starts.some(({ isListed }) => !isListed)) return 'a case left out behind a launcher';
  return starts.some((start) => opens(start, one)) ? "the user's filter" : 'a path argument';
}

function kindOfFalseGreen(build, failures) {
  if (build.resumedOn) return build.resumedOn;
  const own = failures.find(({ why }) => why !== FAULT);
  if (own) return own.why;
  const hidings = new Set(build.world.flatMap((trouble) => hidingOf(build, trouble) ?? []));
  return `a fault behind ${[...hidings].sort().join(' and ') || 'nothing'}`;
}

/** The product may be red for a test of which the command runs nothing, and for a case that is missing for no known reason. */
function lacksNothing({ project, command, past }) {
  const runs = (one) => casesNow(project).includes(one) && command.starts.some((start) => selects(start, one));
  const listed = project.tests.filter(({ state }) => state === 'listed');
  const own = (test) => project.cases.filter((one) => one.test === test);
  return listed.every((test) => own(test).some(runs) && own(test).every((one) => runs(one) || !past.known.has(one)));
}

export const isQuiet = (build) => build.world.length === 0 && !build.mayBeRed && lacksNothing(build);

export function breachOf(build, answers) {
  const blockers = answers.flatMap(({ blockers }) => blockers.map(({ kind }) => kind));
  const isGreen = answers.every(({ verdict }) => verdict === 'pass');
  const failures = plainFailures(build);
  if (isGreen && failures.length > 0) return { property: 'false green', kind: kindOfFalseGreen(build, failures) };
  if (build.hasLostShard && !blockers.includes('shard')) return { property: 'false green', kind: 'a lost shard' };
  if (isGreen || !isQuiet(build)) return undefined;
  return { property: 'wrong red', kind: `${[...new Set(blockers)].join(' and ')} in shape ${build.shape}` };
}

/** The tests that were inferred to pass, and of which no case ran. */
export function skippedBy({ results }, answers) {
  const inferred = answers.flatMap(({ inferred = [] }) => inferred.filter(({ result }) => result === 'pass'));
  return [...new Set(inferred.map(({ id }) => id))].filter((id) => !results.some(({ one }) => one.test?.id === id));
}
