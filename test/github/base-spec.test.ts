import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { withBaseSpec } from '../../src/github/base-spec.js';
import { githubServer } from '../support/github-server.js';
import { folder, write } from '../support/product.js';
import { gitIn } from './git.js';
import { hurried, onRunner } from './runner-environment.js';

const BASE = 'b'.repeat(40);
let github;
beforeEach(async () => {
  github = await githubServer();
});

async function ask(workspace, path, sha = BASE, { head, merge } = {}) {
  const event = { pull_request: { number: 7, base: { sha }, head: { sha: head } } };
  onRunner({ GITHUB_API_URL: github.url, GITHUB_WORKSPACE: workspace, GITHUB_SHA: merge }, event);
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const options = { token: 'workflow-token', path: join(workspace, path), warn, patience: hurried };
  const text = await withBaseSpec(options, async (read) => {
    const bytes = await read(options.path);
    return bytes ? Buffer.from(bytes).toString('latin1') : 'absent';
  });
  return [text, ...warnings];
}

/** Commits what a folder holds, and gives the commit. */
function commit(cwd, origin = 'o/r') {
  const git = gitIn(cwd);
  git('init', '-b', 'main');
  git('remote', 'add', 'origin', new URL(`/${origin}.git`, github.url).href);
  git('add', '.');
  git('commit', '-m', 'Base');
  return git('rev-parse', 'HEAD');
}

it('reads a commit that the checkout has without asking GitHub', async () => {
  const workspace = folder({ 'a b/[plan].json': 'old' });
  const base = commit(workspace);
  write(workspace, { 'a b/[plan].json': 'new', 'added/testplan.json': 'new' });
  expect(await ask(workspace, 'a b/[plan].json', base)).toEqual(['old']);
  expect(await ask(workspace, 'added/testplan.json', base)).toEqual(['absent']);
  expect(github.requests).toEqual([]);
});

it('asks GitHub for a commit that the checkout lacks, by the path inside the repository', async () => {
  const workspace = folder({ 'checkout/specs/:a {b}#?é.json': 'new' });
  commit(join(workspace, 'checkout'));
  github.files.set(`${BASE}:specs/:a {b}#?é.json`, Buffer.from('old'));
  expect(await ask(workspace, 'checkout/specs/:a {b}#?é.json')).toEqual(['old']);
});

it('reads a checkout in a folder that has another owner, as in a container', async () => {
  const workspace = folder({ 'app/testplan.json': 'old' });
  const base = commit(join(workspace, 'app'));
  vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
  onTestFinished(() => vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', undefined));
  expect([await ask(workspace, 'app/testplan.json', base), github.requests]).toEqual([['old'], []]);
});

it('asks GitHub by the path inside a checkout that git cannot read', async () => {
  github.files.set(`${BASE}:testplan.json`, Buffer.from('old'));
  const workspace = folder({ 'app/testplan.json': 'new', 'app/.git/HEAD': '' });
  expect(await ask(workspace, 'app/testplan.json')).toEqual(['old']);
});

it('gets a spec of 2 MB in UTF-16 byte for byte, without git', async () => {
  const bytes = Buffer.from(`\uFEFF${'ü'.repeat(2 ** 20)}`, 'utf16le');
  github.files.set(`${BASE}:testplan.json`, bytes);
  const [text] = await ask(folder({ 'testplan.json': 'new' }), 'testplan.json');
  expect(Buffer.from(text, 'latin1').equals(bytes)).toBe(true);
});

it('tells a new file from a commit that GitHub does not know', async () => {
  const workspace = folder({ 'testplan.json': 'new' });
  expect(await ask(workspace, 'testplan.json')).toEqual(['absent']);
  github.intercept = ({ reply }) => reply(404, { message: `No commit found for the ref ${BASE}` });
  expect(await ask(workspace, 'testplan.json')).toEqual([undefined, expect.stringContaining('No commit found')]);
});

it.each([
  [({ reply }) => reply(403, { message: 'Resource not accessible by integration' }), 'contents: read'],
  [({ reply }) => reply(500, { message: 'Server Error' }), 'answered 500'],
  [({ response }) => response.writeHead(200).write('{"tests":', () => response.destroy()) || true, 'not be reached'],
])('warns when the file cannot be had (%#)', async (intercept, warning) => {
  github.intercept = intercept;
  const answer = await ask(folder({ 'testplan.json': 'new' }), 'testplan.json');
  expect(answer).toEqual([undefined, expect.stringContaining(warning)]);
});

it("does not compare a spec of another repository with this one's", async () => {
  const workspace = folder({ 'other/testplan.json': 'new', 'work/file': '' });
  const outside = [undefined, expect.stringContaining('outside')];
  expect(await ask(join(workspace, 'work'), '../other/testplan.json')).toEqual(outside);
  commit(join(workspace, 'other'), 'o/specs');
  expect(await ask(workspace, 'other/testplan.json')).toEqual(outside);
  expect(github.requests).toEqual([]);
});

it('says nothing when the event names no base', async () => {
  expect(await ask(folder({ 'testplan.json': 'new' }), 'testplan.json', null)).toEqual([undefined]);
  expect(github.requests).toEqual([]);
});

it('reads a file whose folder the pull request has deleted', async () => {
  const workspace = folder({ 'from/tool/a.json': 'old' });
  const base = commit(workspace);
  rmSync(join(workspace, 'from'), { recursive: true });
  github.files.set(`${BASE}:from/tool/a.json`, Buffer.from('from GitHub'));
  expect(await ask(workspace, 'from/tool/a.json', base)).toEqual(['old']);
  expect(await ask(workspace, 'from/tool/a.json')).toEqual(['from GitHub']);
});

describe('when main has changed the spec since the branch left it', () => {
  let repository, fork, tip, head, merge;
  beforeEach(() => {
    repository = folder({ 'testplan.json': 'at the fork', code: '1' });
    const git = gitIn(repository);
    const change = (files) => {
      write(repository, files);
      git('commit', '-am', 'Change');
      return git('rev-parse', 'HEAD');
    };
    fork = commit(repository);
    tip = change({ 'testplan.json': 'on main' });
    git('checkout', '-b', 'branch', fork);
    head = change({ code: '2' });
    git('checkout', '-b', 'trial', tip);
    git('merge', 'branch', '-m', 'Merge');
    merge = git('rev-parse', 'HEAD');
    github.files.set(`${fork}:testplan.json`, Buffer.from('at the fork'));
    github.files.set(`${tip}:testplan.json`, Buffer.from('on main'));
  });

  function shallow(branch) {
    const git = gitIn(folder());
    git('clone', '--depth=1', '-b', branch, `file://${repository}`, '.');
    git('remote', 'remove', 'origin');
    return git('rev-parse', '--show-toplevel');
  }

  it("holds a trial merge against its first parent, however old the event's base is", async () => {
    expect(await ask(repository, 'testplan.json', fork, { head, merge })).toEqual(['on main']);
    expect(await ask(shallow('trial'), 'testplan.json', fork, { head, merge })).toEqual(['on main']);
    github.intercept = ({ path, reply }) =>
      path.endsWith(`/git/commits/${merge}`) && reply(200, { parents: [{ sha: tip }, { sha: head }] });
    expect(await ask(folder({ 'testplan.json': '' }), 'testplan.json', fork, { head, merge })).toEqual(['on main']);
  });

  it('holds a checkout of the branch itself against the commit where it left main', async () => {
    gitIn(repository)('checkout', 'branch');
    expect(await ask(repository, 'testplan.json', tip, { head, merge })).toEqual(['at the fork']);
    github.intercept = ({ path, reply }) =>
      path.endsWith(`/compare/${tip}...${head}`) && reply(200, { merge_base_commit: { sha: fork } });
    expect(await ask(shallow('branch'), 'testplan.json', tip, { head, merge })).toEqual(['at the fork']);
  });
});
