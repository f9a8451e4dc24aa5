import { beforeEach, describe, expect, it } from 'vitest';
import { COMMENT_LIMIT, keepComment } from '../../src/github/comment.js';
import { runUrl } from '../../src/github/run-url.js';
import { githubServer, users } from '../support/github-server.js';
import { hurried, onRunner } from './runner-environment.js';

let github;
beforeEach(async () => {
  github = await githubServer();
  onRunner({ GITHUB_API_URL: github.url });
});

async function keep(body, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  await keepComment({ token: 'workflow-token', key: 'test', body, warn, patience: hurried, ...options });
  return warnings;
}
const bodies = () => github.comments.map(({ body }) => body.replace(/^<!-- [\w -]+ -->\n\n/, ''));
const count = (method) => github.requests.filter((request) => request.startsWith(method)).length;

/** The first `times` requests with this method get `answer`. */
function fail(method, times, answer) {
  github.intercept = (request) => {
    if (request.method !== method || request.path === '/user' || times-- <= 0) return false;
    answer(request);
    return true;
  };
}

describe.each(Object.keys(users))('with a %s', (token) => {
  it('updates its comment in place, past the first pages', async () => {
    for (let i = 0; i < 250; i++) github.add('a remark');
    expect([...(await keep('red', { token })), ...(await keep('green', { token }))]).toEqual([]);
    expect(bodies().slice(250)).toEqual(['green']);
  });

  it('leaves copies of its comment alone, whoever made them', async () => {
    await keep('first', { token });
    const { body } = github.comments.pop();
    github.add(body);
    github.add(body, { login: 'another-app[bot]', type: 'Bot' });
    github.add(body, null);
    github.add(`> ${body}`, users[token]);
    const before = structuredClone(github.comments);
    await keep('second', { token });
    await keep('third', { token });
    expect(github.comments.slice(0, 4)).toEqual(before);
    expect(bodies().slice(4)).toEqual(['third']);
  });

  it('does not post twice when a post arrived but its answer did not', async () => {
    fail('POST', 1, ({ proceed, reply }) => proceed() && reply(502, { message: 'Bad Gateway' }));
    expect(await keep('once', { token })).toEqual([]);
    await keep('again', { token });
    expect(bodies()).toEqual(['again']);
  });
});

it("does not take a person's own marked comment for the workflow's", async () => {
  await keep('by hand', { token: 'personal-token' });
  await keep('by the workflow');
  expect(bodies()).toEqual(['by hand', 'by the workflow']);
});

it('keeps one comment for each key, whatever the text', async () => {
  const keys = ['', 'a', 'a b', 'A', '--> <b>', 'two\nlines', 'é'.repeat(70_000)];
  for (const round of ['old', 'new']) for (const [i, key] of keys.entries()) await keep(`${round} ${i}`, { key });
  expect(bodies()).toEqual(keys.map((_, i) => `new ${i}`));
});

describe('among runs that end in any order', () => {
  const inRun = (run, attempt, commit) =>
    onRunner(
      { GITHUB_API_URL: github.url, GITHUB_RUN_ID: `${run}`, GITHUB_RUN_ATTEMPT: `${attempt}`, GITHUB_SHA: 'merge' },
      { pull_request: { number: 7, head: { sha: commit.repeat(40) } } },
    );
  const shown = () => github.comments.map(({ body }) => body.split('\n\n').slice(1).join(' '));

  it.each([
    ['an older run', 99, 1, 'first'],
    ['a new attempt of an older run', 99, 5, 'first'],
    ['an earlier attempt', 100, 1, 'first'],
    ['a later step of the same run', 100, 2, 'second'],
    ['a later attempt', 100, 3, 'second'],
    ['a newer run', 1000, 1, 'second'],
  ])('after %s, shows the newest and names its commit', async (_, run, attempt, winner) => {
    inRun(100, 2, 'a');
    await keep('first');
    inRun(run, attempt, 'b');
    expect(await keep('second')).toEqual([]);
    expect(shown()).toEqual([`${winner} This is about commit ${(winner === 'first' ? 'a' : 'b').repeat(40)}.`]);
  });

  it('takes over a comment that names no run', async () => {
    await keep('without a run');
    inRun(1, 1, 'a');
    await keep('with a run');
    expect(shown()).toEqual([expect.stringContaining('with a run')]);
  });

  it('gives way to a newer run that writes while it waits to try again', async () => {
    inRun(1, 1, 'a');
    await keep('first');
    const newer = github.comments[0].body.replace('run 1 ', 'run 3 ');
    fail('PATCH', 1, ({ reply }) => (github.comments[0].body = newer) && reply(502, { message: 'Bad Gateway' }));
    inRun(2, 1, 'b');
    await keep('second');
    expect(github.comments[0].body).toBe(newer);
  });

  it('leaves room for the run and the commit', async () => {
    inRun(Number.MAX_SAFE_INTEGER, 100, 'ab');
    expect(await keep('x'.repeat(COMMENT_LIMIT))).toEqual([]);
  });
});

it('writes nothing when nothing changed', async () => {
  await keep('same');
  await keep('same');
  expect([count('POST'), count('PATCH')]).toEqual([1, 0]);
});

it('takes a body up to the limit whole, and cuts a longer one between characters', async () => {
  await keep('x'.repeat(COMMENT_LIMIT));
  expect(bodies()[0]).toHaveLength(COMMENT_LIMIT);
  for (const start of ['', 'x']) {
    expect(await keep(start + '🌧'.repeat(COMMENT_LIMIT))).toEqual([]);
    expect(bodies()[0]).toMatch(/🌧\n\nCut short/u);
  }
});

it('posts anew when its comment is deleted meanwhile', async () => {
  await keep('old');
  fail('PATCH', 1, ({ proceed, reply }) => github.comments.pop() && reply(...proceed()));
  expect(await keep('new')).toEqual([]);
  expect(bodies()).toEqual(['new']);
});

it.each([
  ['a server error', ({ reply }) => reply(500, { message: 'Server Error' })],
  ['a broken connection', ({ response }) => response.destroy()],
  ['429 with retry-after', ({ reply }) => reply(429, { message: 'Slow down' }, { 'retry-after': '0' })],
  ['403 with retry-after', ({ reply }) => reply(403, { message: 'secondary rate limit' }, { 'retry-after': '0' })],
])('gets past %s on each kind of request', async (_, answer) => {
  for (const method of ['POST', 'GET', 'PATCH']) {
    fail(method, 2, answer);
    expect(await keep(method)).toEqual([]);
    expect(bodies()).toEqual([method]);
  }
});

it('waits until a spent rate limit is reset', async () => {
  const reset = Math.ceil(Date.now() / 1000) + 1;
  github.intercept = ({ reply }) =>
    Date.now() < reset * 1000 - 50 &&
    reply(403, { message: 'Spent' }, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset });
  expect(await keep('late')).toEqual([]);
  expect(bodies()).toEqual(['late']);
});

it.each([
  [403, { message: 'Resource not accessible by integration' }, {}, 1, /403.*pull-requests: write.*fork/],
  [404, { message: 'Not Found' }, {}, 1, /404.*pull-requests: write/],
  [422, { message: 'Validation Failed' }, {}, 1, /422 \(Validation Failed\)/],
  [429, { message: 'Slow down' }, { 'retry-after': '3600' }, 1, /rate limit.*3600 s.*again/],
  [403, { message: 'You have exceeded a secondary rate limit' }, {}, 1, /rate limit.*60 s.*again/],
  [429, { message: 'Slow down' }, { 'retry-after': '0' }, 4, /rate limit/],
  [503, Buffer.from('<html>\nDown'), { 'content-type': 'text/html' }, 4, /503 \(<html> Down\)/],
  [307, {}, { location: '/api/v3/elsewhere' }, 1, /307/],
])('gives up on %i %j with one warning', async (status, body, headers, posts, warning) => {
  fail('POST', Infinity, ({ reply }) => reply(status, body, headers));
  expect(await keep('text')).toEqual([expect.stringMatching(warning)]);
  expect(count('POST')).toBe(posts);
});

it.each([
  ['never starts', () => {}],
  ['never ends', ({ response }) => response.writeHead(200).write('[')],
])('gives up on an answer that %s', async (_, answer) => {
  fail('GET', Infinity, answer);
  const patience = { requestSeconds: 0.3, totalSeconds: 0.3, pauseSeconds: 0 };
  expect(await keep('text', { patience })).toEqual([expect.stringContaining('did not answer within')]);
});

it('does not post when it cannot read the comments', async () => {
  fail('GET', Infinity, ({ reply }) => reply(200, Buffer.from('<html>Sign in')));
  expect(await keep('text')).toEqual([expect.stringContaining('not JSON')]);
  expect(count('POST')).toBe(0);
});

it.each(['', 'expired'])('names the input when the token is %j', async (token) => {
  expect(await keep('text', { token })).toEqual([expect.stringContaining('Leave "token" at its default')]);
});

it.each([{}, { merge_group: {} }, { issue: { number: 7 } }, '{"broken', 'null'])(
  'warns and asks nothing on the event %j',
  async (event) => {
    onRunner({ GITHUB_API_URL: github.url }, event);
    expect(await keep('text')).toEqual([expect.stringMatching(/no pull request.*github\.event_name/)]);
    expect(github.requests).toEqual([]);
  },
);

it('finds the pull request of a comment event', async () => {
  onRunner({ GITHUB_API_URL: `${github.url}/` }, { issue: { number: 7, pull_request: {} } });
  await keep('text');
  expect(bodies()).toEqual(['text']);
});

it('links to the run, or to the attempt of a re-run', () => {
  expect(runUrl()).toBeUndefined();
  const env = { GITHUB_SERVER_URL: 'https://git.example', GITHUB_RUN_ID: '42' };
  onRunner({ ...env, GITHUB_RUN_ATTEMPT: '1' });
  expect(runUrl()).toBe('https://git.example/o/r/actions/runs/42');
  onRunner({ ...env, GITHUB_RUN_ATTEMPT: '3' });
  expect(runUrl()).toBe('https://git.example/o/r/actions/runs/42/attempts/3');
});
