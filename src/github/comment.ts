import { createHash } from 'node:crypto';
import { type Api, ApiError, connect, describeFailure, type Patience, readJson } from './api.js';
import { currentPullRequest } from './pull-request.js';

/** Characters left for the body: GitHub takes 65,536, and the marker and the commit need room. */
export const COMMENT_LIMIT = 65_536 - 300;

const WORKFLOW_BOT = 'github-actions[bot]';
const MOST_PAGES = 100;

interface Comment {
  id: number;
  body?: string | null;
  user?: { login: string; type: string } | null;
}

export interface CommentOptions {
  token: string;
  key: string;
  body: string;
  warn(message: string): void;
  log?(line: string): void;
  patience?: Patience;
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);

/**
 * A comment's first line. It names the author as well as the key, so a copy in someone else's comment does not fit.
 * That is how an app, whose token cannot ask for its own name, tells its comment from another bot's.
 */
const marker = (key: string, author: string): string =>
  `<!-- logical-test-planner ${digest(key)} ${digest(author)} -->`;

/** This run and its attempt. GitHub numbers both upwards. */
function thisRun(): [run: number, attempt: number] {
  return [Number(process.env.GITHUB_RUN_ID) || 0, Number(process.env.GITHUB_RUN_ATTEMPT) || 1];
}

/** Follows the marker on its line, and says which run wrote the comment. */
function stamp(): string {
  const [run, attempt] = thisRun();
  return run > 0 ? `<!-- run ${run} attempt ${attempt} -->` : '';
}

/** Runs end in any order, and an old one can be run again. The comment is to stay with the one that started last. */
function isFromNewerRun(comment: Comment | undefined): boolean {
  const stamped = /^<!--[^>]*--><!-- run (\d+) attempt (\d+) -->/.exec(comment?.body ?? '');
  const [run, attempt] = thisRun();
  return stamped !== null && run > 0 && (Number(stamped[1]) - run || Number(stamped[2]) - attempt) > 0;
}

function fit(body: string): string {
  if (body.length <= COMMENT_LIMIT) return body;
  const note = '\n\nCut short here. The job summary has the rest.';
  return body.slice(0, COMMENT_LIMIT - note.length).replace(/[\uD800-\uDBFF]$/, '') + note;
}

/** The person behind a personal token. GitHub refuses the question to a workflow's token and to an app's. */
async function tokenOwner(api: Api): Promise<string | undefined> {
  try {
    const user = await api.persist(async () => readJson(await api.send('GET', '/user')));
    return (user as { login?: string } | null)?.login;
  } catch (error) {
    if (error instanceof ApiError && error.trouble === 'refused' && error.status !== 401) return undefined;
    throw error;
  }
}

async function findComment(
  api: Api,
  thread: string,
  fits: (comment: Comment) => boolean,
): Promise<Comment | undefined> {
  for (let page = 1; page <= MOST_PAGES; page++) {
    const reply = await api.persist(() => api.send('GET', `${thread}?per_page=100&page=${page}`));
    const comments = readJson(reply);
    if (!Array.isArray(comments)) throw new ApiError("GitHub's answer was not a list of comments", 'refused');
    const found = (comments as Comment[]).find(fits);
    if (found || !reply.hasNextPage) return found;
  }
  throw new Error(`the pull request has more than ${MOST_PAGES} pages of comments. Read the job summary instead`);
}

async function writeComment(api: Api, number: number, { key, body, log = () => {} }: CommentOptions): Promise<void> {
  const thread = `${api.repository}/issues/${number}/comments`;
  const owner = await tokenOwner(api);
  const textBy = (author: string): string => `${marker(key, author)}${stamp()}\n\n${body}`;
  const draft = textBy(owner ?? WORKFLOW_BOT);
  const couldBeUs = ({ user }: Comment): boolean => (owner ? user?.login === owner : user?.type === 'Bot');

  const update = async (comment: Comment): Promise<void> => {
    const text = textBy(comment.user?.login ?? owner ?? WORKFLOW_BOT);
    if (comment.body?.trimEnd() === text.trimEnd()) return;
    let tried = false;
    await api.persist(async () => {
      // A newer run may have written while this one waited to repeat its request.
      const current = tried ? await findComment(api, thread, ({ id }) => id === comment.id) : comment;
      tried = true;
      if (isFromNewerRun(current)) return log('The comment is about a newer run, so this run has left it as it is.');
      await api.send('PATCH', `${api.repository}/issues/comments/${comment.id}`, { body: text });
    });
  };

  const seen = new Set<number>();
  const existing = await findComment(api, thread, (comment) => {
    seen.add(comment.id);
    return couldBeUs(comment) && Boolean(comment.body?.startsWith(marker(key, comment.user?.login ?? '')));
  });
  if (existing) {
    try {
      return await update(existing);
    } catch (error) {
      // Someone has just deleted it.
      if (!(error instanceof ApiError && error.status === 404)) throw error;
    }
  }

  // A post that ended in a fault may have arrived all the same, so each repeat looks for it first.
  const isDraft = (comment: Comment): boolean =>
    !seen.has(comment.id) && couldBeUs(comment) && comment.body?.trimEnd() === draft.trimEnd();
  let posted = false;
  const created = await api.persist(async () => {
    const arrived = posted && (await findComment(api, thread, isDraft));
    posted = true;
    return arrived || (readJson(await api.send('POST', thread, { body: draft })) as Comment);
  });
  // Only now does an app learn its name, which belongs in the marker.
  if (created.user && created.user.login !== (owner ?? WORKFLOW_BOT)) await update(created);
}

/** Creates or updates this key's comment on the pull request. Trouble is a warning, never an exception. */
export async function keepComment(options: CommentOptions): Promise<void> {
  const { token, warn, patience } = options;
  const pullRequest = currentPullRequest();
  if (!pullRequest) {
    warn(
      'No comment was written: this event has no pull request. ' +
        "To comment on pull requests only, set comment: ${{ github.event_name == 'pull_request' }}.",
    );
    return;
  }
  // GITHUB_SHA will not do: it is a trial merge or, after a comment such as "/test", the default branch's tip.
  const commit = pullRequest.headCommit;
  const body = fit(options.body) + (commit ? `\n\nThis is about commit ${commit}.` : '');
  try {
    await writeComment(await connect(token, patience), pullRequest.number, { ...options, body });
  } catch (error) {
    const remedy =
      'Give the job the permission "pull-requests: write". ' +
      'A pull request from a fork has a read-only token whatever the job asks for: read the job summary there.';
    warn(`The pull request comment was not written: ${describeFailure(error, remedy)}`);
  }
}
