// The plugins' library and `observe`, in process. test/real-runners/ drives them through Vitest, Jest and Playwright.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadReport } from '../../src/files/load-report.js';
import { observeStarts } from '../../src/runners/javascript/observe.js';
import { pluginPath, preparePlugin } from '../../src/runners/javascript/prepare.js';
import { folder, write } from '../support/product.js';

const known = (name, classname = 'f.js', file = '') => ({ classname, name, file, suite: classname });
const seen = (name, more = {}, file = 'f.js') => ({ file, names: [[file, name]], outcome: 'pass', ...more });

/** A round in which a later step runs the tests, unless it has a `command`. */
function round({ run = [], skip = [], by = 'exclusion', files = {}, command = undefined } = {}) {
  const cwd = folder(files);
  const context = { cwd, folder: join(cwd, 'out'), env: {}, command };
  preparePlugin({ files: [], fileOf: ({ file, classname }) => file || classname }, { by, run, skip }, context);
  const library = createRequire(import.meta.url)(pluginPath(context.folder, 'javascript/library.cjs'));
  const place = (root) => library.placeOf(join(cwd, root));
  return {
    library,
    place,
    cwd,
    skipped: (names, { file = 'f.js', root = '' } = {}) =>
      library
        .skippable(
          library.listsOf(library.knownAs(place(root), file)),
          names.map((name) => ({ name, names: [[null, name]] })),
        )
        .map(({ name }) => name),
    start(sightings, { root = '', collected = true } = {}) {
      const artefacts = { reports: [join(cwd, root, 'junit.xml')], attachments: [] };
      library.record(place(root), { sightings, collected, notes: [], artefacts });
    },
    /** Each report is a path, or a path with the cases to write there. */
    async observe(...reports) {
      for (const [path, xml] of reports.filter(Array.isArray)) write(cwd, { [path]: `<testsuite>${xml}</testsuite>` });
      const loaded = await Promise.all(reports.map((report) => loadReport([report].flat()[0], cwd)));
      return observeStarts('Vitest', loaded, context);
    },
  };
}

const testcase = (name, child = '', classname = 'f.js') =>
  `<testcase classname="${classname}" name="${name}">${child}</testcase>`;
const verdicts = ({ cases }) => cases.map(({ name, outcome, caveat }) => [name, outcome, caveat].join(' ').trim());

describe('skipping', () => {
  test('only the very name in the very file is skipped', () => {
    const { skipped } = round({ skip: [known('a'), known('__proto__')] });
    expect(skipped(['a', 'A', 'a ', 'ab', 'a > b', '__proto__', 'constructor'])).toEqual(['a', '__proto__']);
    expect(skipped(['a'], { file: 'sub/f.js' })).toEqual([]);
  });

  test('a title is recognised in the form that XML gives it', () => {
    expect(round({ skip: [known('a b'), known('bell')] }).skipped(['a\r\nb', 'be\x07ll'])).toHaveLength(2);
  });

  test('tests that a report cannot tell apart all run', () => {
    const { skipped } = round({ run: [known('x\ty')], skip: ['c d', 'twice', 'x y'].map((name) => known(name)) });
    expect(skipped(['c d', 'c\nd', 'twice', 'twice', 'x y'])).toEqual([]);
    expect(skipped(['twice'])).toEqual(['twice']);
  });

  test('a name that was written to the report and read back finds its test', async () => {
    const titles = ['<a b="c">&amp;\'', 'line\nbreak', 'nul\0 and half \ud800', '𝒳 $& \x1b[1m', ' ]]> '];
    const results = [
      {},
      { outcome: 'fail', message: '\x1b[31m<no>\nmore' },
      { caveat: 'retried' },
      { outcome: 'skipped' },
    ];
    const first = round({ command: { words: [] } });
    first.start(titles.map((title, at) => seen(title, results[at])));
    const [{ cases }] = (await first.observe('out/report.xml')).reports;
    expect(cases.map(({ outcome }) => outcome)).toEqual(['pass', 'fail', 'flaky', 'skipped', 'pass']);
    expect(cases[1].message).toBe('<no>');
    expect(round({ skip: cases }).skipped(titles)).toEqual(titles);
  });

  test('a report from Windows names the same cases, and its ids get forward slashes', async () => {
    const it = round({ skip: [known('a', 'sub\\f.js')] });
    expect(it.skipped(['a'], { file: 'sub/f.js' })).toEqual(['a']);
    it.start([seen('b', {}, 'sub/f.js')]);
    const { reports } = await it.observe(['junit.xml', testcase('b', '', 'sub\\f.js')]);
    expect(reports[0].cases[0].classname).toBe('sub/f.js');
  });

  test('an inclusion spares idle files, unless a wanted file is gone', () => {
    const selection = { by: 'inclusion', run: [known('a')], skip: [known('b', 'g.js')] };
    const idle = ({ library, place, cwd }) => library.idleFiles(place('')).map((path) => path.slice(cwd.length + 1));
    expect(idle(round({ ...selection, files: { 'f.js': '' } }))).toEqual(['g.js']);
    expect(idle(round(selection))).toEqual([]);
  });
});

describe("the user's own report", () => {
  test('gets what the plugin saw', async () => {
    const it = round();
    it.start([
      seen('plain'),
      seen('again', { caveat: 'retried' }),
      seen('marked', { caveat: 'expectedFailure' }),
      seen('later', { outcome: 'skipped', caveat: 'todo' }),
      seen('stopped', { outcome: 'skipped' }),
      seen('cut', { outcome: 'skipped', caveat: 'userFilter' }),
    ]);
    const passes = ['plain', 'again', 'marked', 'later', 'stopped'].map((name) => testcase(name)).join('');
    const [report] = (await it.observe(['junit.xml', passes])).reports;
    expect(verdicts(report)).toEqual([
      'plain pass',
      'again flaky retried',
      'marked pass expectedFailure',
      'later skipped todo',
      'stopped skipped',
      'cut skipped userFilter',
    ]);
    expect(report.collected).toBe(true);
  });

  test('proves nothing if the plugin did not run', async () => {
    const { reports, notes } = await round().observe(['junit.xml', testcase('a')]);
    expect(verdicts(reports[0])).toEqual(['a pass hiddenRetries']);
    expect(notes.join()).toContain("without the planner's reporter");
  });

  test('proves nothing under unknown names, if one of them hides a retry', async () => {
    for (const [caveat, verdict] of [
      ['retried', 'A! pass hiddenRetries'],
      [undefined, 'A! pass'],
    ]) {
      const it = round();
      it.start([seen('a', { caveat })]);
      const [report] = (await it.observe(['junit.xml', testcase('A!')])).reports;
      expect(verdicts(report)).toEqual([verdict]);
      expect(report.collected).toBeUndefined();
    }
  });

  test('shows a retry if the step started the runner again after a failure', async () => {
    const it = round();
    it.start([seen('a', { outcome: 'fail' })]);
    it.start([seen('a')]);
    expect(verdicts((await it.observe(['junit.xml', testcase('a')])).reports[0])).toEqual(['a flaky retried']);
  });

  test('names the cases of a file that was not loaded, where the planner cannot find that file', async () => {
    const it = round({ run: [known('a'), known('b', 'g.js'), known('c', 'gone.js')], files: { 'tests/g.js': '' } });
    it.start([seen('a')], { root: 'tests' });
    const { reports } = await it.observe(['tests/junit.xml', testcase('a')]);
    expect(verdicts(reports[0])).toEqual(['a pass', 'b skipped userFilter']);
  });
});

describe('several starts', () => {
  const files = { 'core/f.js': '', 'core/g.js': '', 'web/f.js': '' };
  const CUT = { outcome: 'skipped', caveat: 'userFilter' };
  const LEFT_OUT = { outcome: 'skipped', leftOut: true };

  test('only files with a namesake get a longer classname', async () => {
    const it = round({ files, command: { words: [] } });
    it.start([seen('a'), seen('b', {}, 'g.js')], { root: 'core' });
    it.start([seen('a')], { root: 'web' });
    const cases = (await it.observe('out/report.xml', 'out/report-2.xml')).reports.flatMap((report) => report.cases);
    expect(cases.map(({ classname, file }) => `${classname} in ${file}`)).toEqual([
      'core/f.js in core/f.js',
      'g.js in core/g.js',
      'web/f.js in web/f.js',
    ]);

    const next = round({ files, skip: [cases[0]], run: cases.slice(1), command: { words: [] } });
    expect(next.skipped(['a'], { root: 'core' })).toEqual(['a']);
    expect(next.skipped(['a'], { root: 'web' })).toEqual([]);
    next.start([seen('a')], { root: 'web' });
    expect((await next.observe('out/report.xml')).reports[0].cases[0].classname).toBe('web/f.js');
  });

  test('a skip under a name that two packages have is red', async () => {
    const it = round({ files, skip: [known('a')], command: { words: [] } });
    for (const root of ['core', 'web']) it.start([seen('a', { outcome: 'skipped', leftOut: true })], { root });
    expect((await it.observe('out/report.xml', 'out/report-2.xml')).problems[1]).toContain('web/f.js were skipped');
  });

  test('a failure that no report holds is red', async () => {
    const it = round({ files });
    it.start([seen('a', { outcome: 'fail' })], { root: 'web' });
    it.start([seen('a')], { root: 'core' });
    expect((await it.observe(['core/junit.xml', testcase('a')])).problems.join()).toContain('failures in "web"');
  });

  test.each([
    [
      'share a case that ran',
      [
        [seen('a'), seen('b')],
        [seen('a', CUT), seen('b')],
      ],
      {},
    ],
    [
      'share a deferred case',
      [
        [seen('a'), seen('b', LEFT_OUT)],
        [seen('a', CUT), seen('b', LEFT_OUT)],
      ],
      {},
    ],
    ['share a case with a third', [[seen('a')], [seen('a', CUT), seen('b')], [seen('b')]], {}],
    [
      'may share a file that was spared',
      [[seen('a')], [seen('a', CUT)]],
      { by: 'inclusion', skip: [known('b', 'g.js')] },
    ],
  ])('a cut case stays cut if the starts %s', async (_, starts, selection) => {
    const it = round({ ...selection, command: { words: [] } });
    for (const sightings of starts) it.start(sightings);
    expect(verdicts((await it.observe('out/report-2.xml')).reports[0])).toContain('a skipped userFilter');
  });

  test('no start makes up for the filter of another, also if they divide the cases', async () => {
    const it = round({ command: { words: [] } });
    it.start([seen('a'), seen('b', CUT)]);
    it.start([seen('a', CUT), seen('b')]);
    expect((await it.observe('out/report.xml', 'out/report-2.xml')).reports.map(verdicts)).toEqual([
      ['a pass userFilter', 'b skipped userFilter'],
      ['a skipped userFilter', 'b pass userFilter'],
    ]);
  });
});
