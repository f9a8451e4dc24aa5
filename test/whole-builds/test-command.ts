// Draws the user's test command: how often it starts the runner, what each start leaves out, and what the runner can tell.
import { casesNow } from './project.js';

/** A filter or a path argument is a trap where it cuts into the families that prove others, so they mostly cut into all. */
function narrowing({ project }, luck, odds) {
  const cutsIntoAll = luck.chance(0.75);
  const some = (fits) => (cutsIntoAll ? project.cases.filter(fits) : luck.upTo(2, casesNow(project)));
  const deselected = luck.chance(odds) ? some(({ name }) => name.endsWith('[2]')) : [];
  const ignored = luck.chance(odds) ? some(({ file }) => file.endsWith('_more.py')) : [];
  return { deselected: deselected.map(({ name }) => name), ignored: [...new Set(ignored.map(({ file }) => file))] };
}

/**
 * Whatever runs under configuration `new` also runs under `old`. Two tests that each run in one start, under different
 * configurations, are beyond what the product promises.
 */
function startsOf(form, build, luck) {
  const files = [...new Set(build.project.cases.map(({ file }) => file))];
  const whole = { configuration: 'old', ...narrowing(build, luck, 0.3) };
  const without = (start, ignored) => ({ ...start, ignored: [...new Set([...start.ignored, ...ignored])] });
  const half = files.filter(() => luck.chance(0.5));
  const rest = files.filter((file) => !half.includes(file));
  const halves = [without(whole, half), without(whole, rest)];
  const again = { ...whole, configuration: 'new' };
  const skipped = build.project.cases.filter(({ test }) => build.skippable.includes(test?.id));
  const kept = luck.upTo(2, skipped.length > 0 ? skipped : build.project.cases).map(({ file }) => file);
  const fewerFiles = without(again, luck.chance(0.2) ? half : files.filter((file) => !kept.includes(file)));
  const fewerCases = { ...again, deselected: [...whole.deselected, ...narrowing(build, luck, 1).deselected] };
  const starts = {
    'one start': [whole],
    'a script that retries': [whole],
    'the files split over two starts': halves,
    'two configurations': [whole, again],
    'a configuration with fewer files': luck.chance(0.7) ? [whole, fewerFiles] : [...halves, fewerFiles],
    'a configuration with fewer cases': [whole, fewerCases],
  }[form];
  return luck.chance(0.3) ? starts.toReversed() : starts;
}

const SCRIPTS = [
  'a script that retries',
  'the files split over two starts',
  'two configurations',
  'a configuration with fewer files',
  'a configuration with fewer files',
  'a configuration with fewer cases',
];

export function drawCommand(build, luck) {
  const form = luck.chance(0.55) ? 'one start' : luck.oneOf(SCRIPTS);
  const oddsOfLauncher = luck.oneOf([0, 0, 0, 0.5, 1]);
  const oddsOfHiding = luck.chance(0.12) ? 0.7 : 0;
  const starts = startsOf(form, build, luck).map((start) => ({
    ...start,
    isListed: !luck.chance(oddsOfLauncher),
    hidesRetries: luck.chance(oddsOfHiding),
  }));
  return {
    form,
    starts,
    words: form !== 'one start' ? ['./tests.sh'] : starts[0].isListed ? ['pytest'] : ['timeout', '60', 'pytest'],
    stopsAtFailure: luck.chance(0.5),
    namesConfiguration: luck.chance(0.5),
    reportsFiltered: luck.chance(0.4),
    runsExtraCases: luck.chance(0.3),
    recovers: luck.chance(0.8),
  };
}

/** What runner `each` starts: a script that runs all cases of one test. */
export const ONE_TEST = {
  form: 'each',
  starts: [{ configuration: 'old', deselected: [], ignored: [], isListed: true }],
  words: ['./one-test.sh'],
};

export const opens = ({ ignored }, { file }) => !ignored.includes(file);

export const selects = (start, one) => opens(start, one) && !start.deselected.includes(one.name);

export const configurationsOf = ({ starts }) => [...new Set(starts.map(({ configuration }) => configuration))];

/** Whether the plain command runs a case under a configuration. */
export const reaches = ({ starts }, configuration, one) =>
  starts.some((start) => start.configuration === configuration && selects(start, one));

export function describeCommand({ form, starts }) {
  const describe = ({ configuration, deselected, ignored, isListed, hidesRetries }) =>
    [
      configuration,
      ...deselected.map((name) => `--deselect ${name}`),
      ...ignored.map((file) => `--ignore ${file}`),
      ...(isListed ? [] : ['(listing unknown)']),
      ...(hidesRetries ? ['(retries may hide)'] : []),
    ].join(' ');
  return `${form}: ${starts.map(describe).join(' ; ')}`;
}
