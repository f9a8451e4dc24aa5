// The plugins' library and `read`, in process. test/real-runners/ drives them through Vitest, Jest and Playwright.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadReport } from '../../src/files/load-report.js';
import { pluginPath, preparePlugin } from '../../src/runners/javascript/prepare.js';
import { readRound } from '../../src/runners/join-starts.js';
import { runner } from '../../src/runners/vitest/index.js';
import { folder, write } from '../support/product.js';

const known = (name, classname = 'f.js', file = '') => ({ classname, name, file, suite: classname });
const tested = (name, more = {}, file = 'f.js') => ({ file, names: [[file, name]], outcome: 'pass', ...more });

/** A round in which a later step runs the tests, unless it has a `command`. */
function round({ run = [], skip = [], by = 'exclusion', files = {}, command = undefined } = {}) {
  const cwd = folder(files);
  const context = {
    cwd,
    folder: join(cwd, 'out'),
    env: {},
    command: command && { parsed: { kind: 'opaque' }, ...command },
  };
  preparePlugin(
    { reporter: 'jest/reporter.cjs', files: [], fileOf: ({ file, classname }) => file || classname },
    { by, run, skip },
    context,
  );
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
    start(cases, { root = '', unlisted = [], spared = [] } = {}) {
      const artefacts = { reports: [join(cwd, root, 'junit.xml')], attachments: [] };
      library.record(place(root), { cases, listing: { unlisted, spared }, notes: [], artefacts });
    },
    /** Each of the user's reports is a path with the cases to write there. */
    async read(...reports) {
      for (const [path, xml] of reports) write(cwd, { [path]: `<testsuite>${xml}</testsuite>` });
      return readRound(runner, await Promise.all(reports.map(([path]) => loadReport(path, cwd))), context);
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
    first.start(titles.map((title, at) => tested(title, results[at])));
    const [{ cases }] = (await first.read()).reports;
    expect(cases.map(({ outcome }) => outcome)).toEqual(['pass', 'fail', 'flaky', 'skipped', 'pass']);
    expect(cases[1].message).toBe('<no>');
    expect(cases).toMatchObject((await loadReport('out/report.xml', first.cwd)).cases.map(({ name }) => ({ name })));
    expect(round({ skip: cases }).skipped(titles)).toEqual(titles);
  });

  test('a report from Windows names the same cases, and its ids get forward slashes', async () => {
    const it = round({ skip: [known('a', 'sub\\f.js')] });
    expect(it.skipped(['a'], { file: 'sub/f.js' })).toEqual(['a']);
    it.start([tested('b', {}, 'sub/f.js')]);
    const { reports } = await it.read(['junit.xml', testcase('b', '', 'sub\\f.js')]);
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
      tested('plain'),
      tested('again', { caveat: 'retried' }),
      tested('marked', { caveat: 'expectedFailure' }),
      tested('later', { outcome: 'skipped', caveat: 'todo' }),
      tested('stopped', { outcome: 'skipped' }),
      tested('cut', { outcome: 'skipped', caveat: 'userFilter' }),
    ]);
    const passes = ['plain', 'again', 'marked', 'later', 'stopped'].map((name) => testcase(name)).join('');
    const [report] = (await it.read(['junit.xml', passes])).reports;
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
    const { reports, notes } = await round().read(['junit.xml', testcase('a')]);
    expect(verdicts(reports[0])).toEqual(['a pass hiddenRetries']);
    expect(notes.join()).toContain("without the planner's reporter");
  });

  test('proves nothing under names that the plugin does not know', async () => {
    const it = round();
    it.start([tested('a')]);
    const { reports, notes } = await it.read(['junit.xml', testcase('A!')]);
    expect(verdicts(reports[0])).toEqual(['A! pass hiddenRetries']);
    expect(reports[0].listing.unlisted).toContainEqual({
      why: expect.stringContaining('No report names all the tests'),
    });
    expect(notes.join()).toContain('junit.xml has passes');
  });

  test('proves nothing if it is from a further run without the plugin', async () => {
    const it = round();
    it.start([tested('a')]);
    const { reports } = await it.read(['junit.xml', testcase('a')], ['rig.xml', testcase('a')]);
    expect(reports.map(verdicts)).toEqual([['a pass'], ['a pass hiddenRetries']]);
  });

  test('finds its start after it was moved', async () => {
    const it = round();
    it.start([tested('a')]);
    it.start([tested('b', {}, 'g.js')]);
    const { reports } = await it.read(['two.xml', testcase('b', '', 'g.js')], ['one.xml', testcase('a')]);
    const filled = reports.filter(({ cases }) => cases.length > 0);
    expect(filled.map((report) => [report.path, report.start, ...verdicts(report)])).toEqual([
      ['one.xml', 1, 'a pass'],
      ['two.xml', 2, 'b pass'],
    ]);
  });

  test('decides how an unlisted file is named', async () => {
    const unlisted = [{ file: 'g.js', cause: 'notOpened', names: [['g.js'], ['* *']] }];
    for (const [classname, part] of [
      ['f.js', { classname: 'g.js' }],
      ['cart a', {}],
    ]) {
      const it = round();
      it.start(
        [
          tested('a', {
            names: [
              ['f.js', 'a'],
              ['cart a', 'a'],
            ],
          }),
        ],
        { unlisted },
      );
      const [{ listing }] = (await it.read(['junit.xml', testcase('a', '', classname)])).reports;
      expect(listing.unlisted).toEqual([{ ...part, why: expect.stringContaining('opening g.js') }]);
    }
  });

  test('is read with an unknown listing if an earlier release planned the round', async () => {
    const it = round();
    const sightings = [tested('a', { caveat: 'retried' }), tested('b')];
    const rest = { collected: true, notes: [], artefacts: { reports: [], attachments: [] } };
    write(it.cwd, { 'out/start-1.json': { sightings, prefix: '', qualified: false, directory: '', ...rest } });
    const [report] = (await it.read(['junit.xml', testcase('a') + testcase('b')])).reports;
    expect(verdicts(report)).toEqual(['a flaky retried', 'b pass']);
    expect(report.listing.unlisted).toContainEqual({ why: expect.stringContaining('earlier release') });
  });

  test('shows a retry if the step started the runner again after a failure', async () => {
    const it = round();
    it.start([tested('a', { outcome: 'fail' })]);
    it.start([tested('a')]);
    expect(verdicts((await it.read(['junit.xml', testcase('a')])).reports[0])).toEqual(['a flaky retried']);
  });

  test('names the cases of a file that was not loaded, where the planner cannot find that file', async () => {
    const it = round({ run: [known('a'), known('b', 'g.js'), known('c', 'gone.js')], files: { 'tests/g.js': '' } });
    it.start([tested('a')], { root: 'tests' });
    const { reports } = await it.read(['tests/junit.xml', testcase('a')]);
    expect(verdicts(reports[0])).toEqual(['a pass', 'b skipped userFilter']);
  });
});

describe('several starts', () => {
  const files = { 'core/f.js': '', 'core/g.js': '', 'web/f.js': '' };
  const THEIRS = { outcome: 'skipped', caveat: 'userFilter' };
  const OURS = { outcome: 'skipped', filteredByUs: true };

  test('only files with a namesake get a longer classname', async () => {
    const it = round({ files, command: { words: [] } });
    it.start([tested('a'), tested('b', {}, 'g.js')], { root: 'core' });
    it.start([tested('a')], { root: 'web' });
    const cases = (await it.read()).reports.flatMap((report) => report.cases);
    expect(cases.map(({ classname, file }) => `${classname} in ${file}`)).toEqual([
      'core/f.js in core/f.js',
      'g.js in core/g.js',
      'web/f.js in web/f.js',
    ]);

    const next = round({ files, skip: [cases[0]], run: cases.slice(1), command: { words: [] } });
    expect(next.skipped(['a'], { root: 'core' })).toEqual(['a']);
    expect(next.skipped(['a'], { root: 'web' })).toEqual([]);
    next.start([tested('a')], { root: 'web' });
    expect((await next.read()).reports[0].cases[0].classname).toBe('web/f.js');
  });

  test('a skip under a name that two packages have is red', async () => {
    const it = round({ files, skip: [known('a')], command: { words: [] } });
    for (const root of ['core', 'web']) it.start([tested('a', { outcome: 'skipped', filteredByUs: true })], { root });
    expect((await it.read()).problems[1]).toContain('web/f.js were skipped');
  });

  test('a failure that no report holds is red', async () => {
    const it = round({ files });
    it.start([tested('a', { outcome: 'fail' })], { root: 'web' });
    it.start([tested('a')], { root: 'core' });
    expect((await it.read(['core/junit.xml', testcase('a')])).problems.join()).toContain('failures in "web"');
  });

  test('the cases of a spared file count only for the starts that would have opened it', async () => {
    const it = round({ by: 'inclusion', skip: [known('b', 'g.js')], command: { words: [] } });
    it.start([tested('a'), tested('c', OURS)], { spared: ['g.js'] });
    it.start([tested('a')]);
    const names = (await it.read()).reports.map(({ listing }) => listing.filteredByUs.map(({ name }) => name));
    expect(names).toEqual([['c', 'b'], []]);
  });

  test('no start makes up for the filter of another, also if they divide the cases', async () => {
    const it = round({ command: { words: [] } });
    it.start([tested('a'), tested('b', THEIRS)]);
    it.start([tested('a', THEIRS), tested('b')]);
    expect((await it.read()).reports.map(verdicts)).toEqual([['a pass userFilter'], ['b pass userFilter']]);
  });
});
