import { beforeEach, expect, it } from 'vitest';
import { githubServer } from '../support/github-server.js';
import { job } from '../support/job.js';
import { onBench, project, spec } from './sunroof.js';

const BASE = 'b'.repeat(40);
let github;
beforeEach(async () => {
  github = await githubServer();
});

function build({
  inputs,
  env,
  files,
  event = { pull_request: { number: 7, base: { sha: BASE } } },
  base = spec(),
} = {}) {
  if (base)
    github.files.set(`${BASE}:testplan.json`, Buffer.from(typeof base === 'string' ? base : JSON.stringify(base)));
  const machine = job(project(files), { event, env: { GITHUB_API_URL: github.url, ...env } });
  return machine.action({ ...onBench, comment: true, ...inputs });
}

it('updates one comment past the first page when a failure has cleared, and links to the run', async () => {
  for (let i = 0; i < 120; i++) github.add('a remark');
  await build({ env: { BROKEN: 'roof' } });
  const red = github.comments[120].body;
  const quote = github.add(red);
  github.comments.unshift(github.comments.pop());
  await build({ env: { GITHUB_RUN_ID: '2' } });
  expect([github.comments.length, quote.body]).toEqual([122, red]);
  const headline = (body) => body.split('\n').filter(Boolean)[1];
  expect(headline(red)).toMatch(/fail/i);
  expect(headline(github.comments[121].body)).toMatch(/pass/i);
  expect(github.comments[121].body).toContain('/o/r/actions/runs/2');
});

it('keeps a comment for each job, or for each key', async () => {
  await build({ env: { GITHUB_JOB: 'unit' } });
  await build({ env: { GITHUB_JOB: 'system' } });
  await build({ env: { GITHUB_JOB: 'unit' }, inputs: { 'comment-key': 'shared' } });
  await build({ env: { GITHUB_JOB: 'system' }, inputs: { 'comment-key': 'shared' } });
  expect(github.comments).toHaveLength(3);
});

it('keeps a comment for each spec of one job', async () => {
  for (const name of ['testplan.json', './testplan.json', 'other.json'])
    await build({ inputs: { spec: name }, files: { 'other.json': spec() } });
  expect(github.comments).toHaveLength(2);
});

it('asks GitHub nothing unless told to comment', async () => {
  const { code } = await build({ inputs: { comment: false } });
  expect([code, github.requests]).toEqual([0, []]);
});

it.each([
  [403, {}, /pull-requests: write/],
  [422, {}, /422/],
  [429, { 'retry-after': '3600' }, /rate limit/],
  [503, { 'retry-after': '0' }, /503/],
])('keeps outputs and verdict when GitHub answers %i', async (status, headers, warning) => {
  github.intercept = ({ method, reply }) => method === 'POST' && reply(status, { message: 'No' }, headers);
  const { code, outputs, errors, warnings } = await build();
  expect([code, outputs.verdict, outputs['skip-count'], errors]).toEqual([0, 'pass', '1', []]);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

it('warns on an event without a pull request, and stays red', async () => {
  const { code, warnings } = await build({ event: {}, env: { BROKEN: 'roof' } });
  expect([code, warnings, github.requests]).toEqual([1, [expect.stringContaining('no pull request')], []]);
});

it("does not name the default branch's commit when a comment has started the run", async () => {
  const tip = 'c'.repeat(40);
  await build({ event: { issue: { number: 7, pull_request: {} } }, env: { GITHUB_SHA: tip } });
  expect(github.comments[0].body).toContain('Passed');
  expect(github.comments[0].body).not.toContain(tip);
});

it('shows which tests a change of the spec makes skippable, and which no longer', async () => {
  const unlinked = { ...spec(), requirements: [{ id: 'sensor' }, { id: 'closing' }] };
  await build();
  expect(github.comments[0].body).not.toMatch(/newly|no longer/i);
  await build({ base: unlinked });
  expect(github.comments[0].body).toMatch(/newly.*rain/is);
  await build({ files: { 'testplan.json': unlinked } });
  expect(github.comments[0].body).toMatch(/no longer.*rain/is);
});

it('sees no change of the spec in other line endings', async () => {
  const text = JSON.stringify(spec(), null, 2);
  await build({ base: text, files: { 'testplan.json': text.replaceAll('\n', '\r\n') } });
  expect(github.comments[0].body).not.toContain('Spec change');
});

it('sees a change in an included file, and only then', async () => {
  const base = { include: ['from/tool.json'] };
  const files = { 'testplan.json': base, 'from/tool.json': spec() };
  const atBase = (included) => github.files.set(`${BASE}:from/tool.json`, Buffer.from(JSON.stringify(included)));
  atBase(spec());
  await build({ base, files });
  expect(github.comments[0].body).not.toContain('Spec change');
  atBase({ ...spec(), requirements: [{ id: 'sensor' }, { id: 'closing' }] });
  const { warnings } = await build({ base, files });
  expect(warnings).toEqual([]);
  expect(github.comments[0].body).toMatch(/newly.*rain/is);
});

it.each([
  ['had no spec', null],
  ['had a broken spec', '{"tests": ['],
])('still comments, and is green, when the base %s', async (_, base) => {
  const { code, errors, log } = await build({ base });
  expect([code, errors, github.comments.length], log).toEqual([0, [], 1]);
});

it('fits a large plan into the comment and the summary', async () => {
  const name = (i) => `test ${i} ${'ü'.repeat(200)}`;
  const tests = Array.from({ length: 4000 }, (_, i) => ({ id: name(i), requires: i % 2 ? [name(i - 1)] : [] }));
  const { summary, warnings, log } = await build({
    files: { 'testplan.json': { tests } },
    inputs: { mode: 'plan', command: '' },
  });
  expect([github.comments.length, warnings], log.slice(-2000)).toEqual([1, []]);
  expect(github.comments[0].body).not.toContain('Cut short here');
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
});
