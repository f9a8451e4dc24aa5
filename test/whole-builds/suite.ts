// The stand-in for the user's test command. It plays a world, and writes the reports and what a plugin would have seen.
// It admits no more than `Start` asks for: behind a launcher, for example, it says nothing of the cases that it left out.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recallSelection } from '../../src/runners/round-files.js';
import { casesNow, classOf, isListed } from './project.js';
import { PLUGIN_FILE, REPORT_NAMES } from './runner.js';
import { opens, selects } from './test-command.js';
import { fails, givenBy } from './world.js';

const nameOf = ({ name, file }) => ({ classname: classOf(file), name, file: '', suite: 'pytest' });

const ELEMENTS = { fail: '<failure message="no"/>', blocked: '<error message="no rig"/>', skipped: '<skipped/>' };

/** What the plugin adds to the XML, in which a retry and an expected failure look like a pass. */
const REMARKS = {
  blocked: { blocked: true },
  flaky: { outcome: 'flaky', caveat: 'retried' },
  expectedFailure: { caveat: 'expectedFailure' },
};

function xmlOf(results) {
  const cases = results.map(({ one, gives }) => {
    const time = one.test?.entry.seconds ?? 1;
    return `<testcase classname="${classOf(one.file)}" name="${one.name}" time="${time}">${ELEMENTS[gives] ?? ''}</testcase>`;
  });
  return `<testsuites><testsuite name="pytest">${cases.join('')}</testsuite></testsuites>`;
}

export const allPassing = (project) => xmlOf(casesNow(project).map((one) => ({ one, gives: 'pass' })));

/** On a platform, the cases of other platforms' tests pass, whatever they would give on their own. */
function resultOf({ world, platform }, one, configuration) {
  const isForeign = platform !== undefined && isListed(one) && (one.test.entry.platform ?? platform) !== platform;
  const gives = isForeign ? 'pass' : givenBy(world, one, configuration);
  return { one, gives: gives === 'weakened' ? 'pass' : gives };
}

/** One start of the runner: the results of the cases that ran, its report, and its `Start` without the reports. */
function playStart(bench, start, isWanted) {
  const { project, command } = bench;
  const opened = casesNow(project).filter((one) => opens(start, one));
  const deselected = opened.filter((one) => !selects(start, one));
  const selected = opened.filter((one) => selects(start, one));
  const spared = selected.filter((one) => !isWanted(one));
  const results = selected
    .filter((one) => !spared.includes(one))
    .map((one) => resultOf(bench, one, start.configuration))
    .map(({ one, gives }) => ({ one, gives: gives === 'flaky' ? (start.flakyGives ?? gives) : gives }));
  const shownAsSkipped = command.reportsFiltered ? [...spared, ...(start.isListed ? [] : deselected)] : [];
  const told = results.filter(({ gives }) => gives === 'blocked' || !start.hidesRetries);
  const unopened = start.ignored.filter((file) => casesNow(project).some((one) => one.file === file));
  const listing = start.isListed
    ? {
        listing: 'complete',
        filteredByUser: deselected.map(nameOf),
        filteredByUs: spared.map(nameOf),
        unlisted: unopened.map((file) => ({ classname: classOf(file), why: `The command leaves out ${file}.` })),
      }
    : { listing: 'unknown', filteredByUser: [], why: 'A launcher hides the listing.' };
  return {
    results,
    xml: xmlOf([...results, ...shownAsSkipped.map((one) => ({ one, gives: 'skipped' }))]),
    record: {
      ...listing,
      retries: start.hidesRetries ? 'mayHide' : 'shown',
      configuration: command.namesConfiguration ? start.configuration : undefined,
      remarks: Object.fromEntries(told.map(({ one, gives }) => [one.name, REMARKS[gives]])),
    },
  };
}

/** As in `pytest || pytest --last-failed`. */
function playWithRetry(bench, isWanted) {
  const [start] = bench.command.starts;
  const first = playStart(bench, { ...start, flakyGives: 'fail' }, isWanted);
  const failed = first.results.filter(fails).map(({ one }) => one);
  if (failed.length === 0) return { played: [first], hasFailed: false };
  const deselected = casesNow(bench.project).flatMap((one) => (failed.includes(one) ? [] : one.name));
  const second = playStart(bench, { ...start, deselected, flakyGives: 'pass' }, () => true);
  return { played: [first, second], hasFailed: second.results.some(fails) };
}

function playScript(bench, isWanted) {
  const played = [];
  let hasFailed = false;
  for (const start of bench.command.starts) {
    played.push(playStart(bench, start, isWanted));
    hasFailed ||= played.at(-1).results.some(fails);
    if (hasFailed && bench.command.stopsAtFailure) break;
  }
  return { played, hasFailed };
}

/** What a plugin can save before a kill: failures, and a plain pass if no later start can have a copy of the case. */
function finishedOf({ form, starts, recovers }, results) {
  const keepsPasses = form === 'one start' && !starts[0].hidesRetries;
  return results
    .filter((result) => recovers && (fails(result) || (keepsPasses && result.gives === 'pass')))
    .map(({ one, gives }) => ({
      ...nameOf(one),
      outcome: gives === 'pass' ? 'pass' : 'fail',
      ...REMARKS[gives],
      element: 0,
      seconds: 1,
    }));
}

/**
 * Runs the cases that the filter in `folder` lets through, and gives the exit code. If `share` is below 1, the command
 * breaks off after that share of its first start, and writes no report.
 */
export function runSuite(bench, folder, { reportFolder = folder, share = 1 } = {}) {
  const { command, luck } = bench;
  const { by, run, skip } = recallSelection(folder);
  const has = (list, one) => list.some(({ name }) => name === one.name);
  const isWanted = (one) =>
    (by === 'exclusion' ? !has(skip, one) : has(run, one)) || (command.runsExtraCases && luck.chance(0.1));
  const { played, hasFailed } = (command.form === 'a script that retries' ? playWithRetry : playScript)(
    bench,
    isWanted,
  );
  const ended = share < 1 ? [] : played;
  const reached = played[0].results.slice(0, Math.round(share * played[0].results.length));
  bench.results.push(...(share < 1 ? reached : played.flatMap(({ results }) => results)));
  const seen = {
    starts: ended.map(({ record }) => record),
    startsOnce: command.form === 'one start',
    finished: finishedOf(command, reached),
  };
  writeFileSync(join(folder, PLUGIN_FILE), JSON.stringify(seen));
  mkdirSync(reportFolder, { recursive: true });
  ended.forEach(({ xml }, at) => writeFileSync(join(reportFolder, REPORT_NAMES[at]), xml));
  return hasFailed ? 1 : 0;
}

const CANNOT_TEST = 125;

/** The script of runner `each` has an exit code alone. So it calls a test blocked whose pass would prove nothing. */
export function runOneTest(bench, id) {
  const results = casesNow(bench.project)
    .filter(({ test }) => test?.id === id)
    .map((one) => resultOf(bench, one, 'old'));
  bench.results.push(...results);
  if (results.some(({ gives }) => gives === 'fail')) return 1;
  return results.every(({ gives }) => gives === 'pass') ? 0 : CANNOT_TEST;
}
