// GitHub masks a secret only in the log and the job summary, and only where it stands whole.
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cacheServer } from '../support/cache-server.js';
import { githubServer } from '../support/github-server.js';
import { job } from '../support/job.js';
import { project } from './sunroof.js';

const escaped = (text) => text.replace(/[&<>"\p{Cc}]/gu, (char) => `&#${char.charCodeAt(0)};`);
const suite = (...parts) => `<testsuite name="suite">${parts.join('')}</testsuite>`;
const testcase = (name, body = '') => `<testcase name="${name}">${body}</testcase>`;
const failure = (text) => `<failure message="${escaped(text)}"/>`;
const passes = testcase('rain') + testcase('roof');
const report = (xml) => ({ files: { 'r.xml': xml }, inputs: { mode: 'report', results: 'r.xml' } });
const round = (xml) => ({
  files: { 'r.xml': xml, 'bench.sh': 'to=${GTEST_OUTPUT#xml:}; mkdir -p "$to"; cp r.xml "$to"' },
  inputs: { runner: 'gtest', command: 'sh bench.sh; exit 1' },
});

/** Each gives a step that is handed `text` in one of the places where a test's words end up. */
const ROUTES = {
  'a failure': (text) => report(suite(testcase('rain'), testcase('roof', failure(text)))),
  "a failure's body": (text) => report(suite(testcase('rain', `<failure>${escaped(text)}</failure>`))),
  'a blocked test': (text) => report(suite(testcase('roof', `<error message="${escaped(text)}"/>`))),
  'a failure outside the spec': (text) => report(suite(passes, testcase('other', failure(text)))),
  "a suite's error": (text) => report(suite(passes, `<error message="${escaped(text)}"/>`)),
  'a damaged report': (text) => report(`${suite(passes)}${text}`),
  "a round's damaged report": (text) => round(`${suite(passes)}${text}`),
  "a table's note": (text) => ({
    files: { 'r.csv': `Test,Result,Note\nrain,blocked,"${text.replaceAll('"', '""')}"\n` },
    inputs: { mode: 'report', results: 'r.csv' },
  }),
};

const secrets = fc.stringMatching(/^[A-Z][a-z0-9]{7}[A-Z_*|$+/=-]{4}[a-z0-9]{20}$/);
const words = fc.array(fc.constantFrom('word', '"', '<a>', '\x1b[31m\x1b[0m'.repeat(9), 'x'.repeat(70)), {
  maxLength: 30,
  size: 'max',
});
const printed = fc.record({ secret: secrets, before: words, after: words, gap: fc.constantFrom(' ', ' ', '') });
const textOf = ({ secret, before, after, gap }) => [...before, `?key=${secret}`, ...after].join(gap);

const piecesIn = (text, secret) =>
  Array.from({ length: secret.length - 7 }, (_, at) => secret.slice(at, at + 8)).filter((piece) =>
    text.includes(piece),
  );

async function play({ files, inputs }, cache) {
  const github = await githubServer();
  const machine = job(project(files), { env: { GITHUB_API_URL: github.url, ...cache.env() } });
  const step = await machine.action({ comment: true, ...inputs });
  const saved = cache.entries.map(({ key, archive }) => key + gunzipSync(archive));
  return { ...step, comment: github.comments[0].body, saved };
}

it.each(Object.keys(ROUTES))('keeps the text of %s from the comment and the cache', async (route) => {
  const holds = async (drawn) => {
    const { comment, saved, summary, log } = await play(ROUTES[route](textOf(drawn)), await cacheServer());
    expect(piecesIn([comment, ...saved].join('\n'), drawn.secret)).toEqual([]);
    expect(comment).toContain('/o/r/actions/runs/1');
    expect(piecesIn((summary + log).replaceAll(drawn.secret, '***'), drawn.secret)).toEqual([]);
    return summary;
  };
  // A short text reaches the job summary, which shows that the route is real.
  const plain = { secret: 'Made0up0Secret0Zx81Qw77', before: [], after: [], gap: ' ' };
  expect(await holds(plain)).toContain(plain.secret);
  const seed = 1 + Object.keys(ROUTES).indexOf(route);
  await fc.assert(
    fc.asyncProperty(printed, async (drawn) => void (await holds(drawn))),
    { seed, numRuns: 3, endOnFailure: true },
  );
});

it('drops the messages of a history that an earlier release saved', async () => {
  const marks = '<properties><property name="testplan.history" value="1"/></properties>';
  const old = suite(marks, testcase('rain', failure('key=Made0up0Secret')));
  const machine = job(project({ 'old.xml': old, 'r.xml': suite(testcase('roof', failure('no'))) }));
  const { outputs, read } = await machine.action({ mode: 'report', results: 'r.xml', previous: 'old.xml' });
  expect(read(outputs['history-file'])).toMatch(/name="rain".*<failure\/>/);
  expect(read(outputs['history-file'])).not.toContain('Made0up0Secret');
});

it('never cuts a message inside a word, wherever the secret stands in it', async () => {
  const secret = 'Made0up\\|Secret`Zx81Qw77Lm42Tt09Bb35';
  // The reader keeps only so much of an element, and colour codes use that room up.
  const fillers = Array.from({ length: 60 }, (_, at) => ['x '.repeat(3 * at), '\x1b[0m'.repeat(200 + at)]).flat();
  const cases = fillers.map((filler, at) => {
    const text = `${filler} ${secret} ${'y '.repeat(80)}`;
    return testcase(`case ${at}`, at % 4 < 2 ? failure(text) : `<failure>${escaped(text)}</failure>`);
  });
  const { files, inputs } = report(suite(passes, ...cases));
  const { summary, log } = await job(project(files)).action({ ...inputs, history: 'none' });
  expect(summary).toContain(secret);
  expect(piecesIn((summary + log).replaceAll(secret, '***'), secret)).toEqual([]);
});
