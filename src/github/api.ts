// This folder talks to GitHub: the comment, the spec at a pull request's base, and the history in the cache.
// A failure here is a warning, and never changes a verdict.
import { setTimeout as sleep } from 'node:timers/promises';

/** How long GitHub may hold up the build. */
export interface Patience {
  requestSeconds: number;
  /** No request is repeated unless it would end within this time from connecting. */
  totalSeconds: number;
  /** Before the first repeat after a fault. It doubles with each one. */
  pauseSeconds: number;
}

const PATIENCE: Patience = { requestSeconds: 10, totalSeconds: 30, pauseSeconds: 1 };
const ATTEMPTS = 4;

/** `refused` will not get better by asking again. After a `fault`, the request may or may not have taken effect. */
type Trouble = 'refused' | 'limited' | 'fault';

export class ApiError extends Error {
  constructor(
    message: string,
    readonly trouble: Trouble,
    readonly status?: number,
    readonly waitSeconds?: number,
  ) {
    super(message);
  }
}

export interface Reply {
  bytes: Uint8Array;
  hasNextPage: boolean;
}

export interface Api {
  /** `/repos/owner/name` */
  repository: string;
  /** One request. Throws ApiError. */
  send(method: string, path: string, options?: { body?: string; accept?: string }): Promise<Reply>;
  /** Repeats `attempt` through rate limits and faults while patience lasts. */
  persist<T>(attempt: () => Promise<T>): Promise<T>;
}

type ResponseHeaders = Record<string, string | undefined>;

/** The wait that GitHub asks for, or nothing if the answer is not about a rate limit. */
function rateLimitWait(status: number, headers: ResponseHeaders, message: string): number | undefined {
  const after = headers['retry-after'];
  const until = (milliseconds: number): number => Math.max(1, Math.ceil((milliseconds - Date.now()) / 1000) || 60);
  if (after) return /^\d+$/.test(after) ? Number(after) : until(Date.parse(after));
  if (status !== 403 && status !== 429) return undefined;
  if (headers['x-ratelimit-remaining'] === '0') return until(Number(headers['x-ratelimit-reset']) * 1000);
  return status === 429 || /rate limit/i.test(message) ? 60 : undefined;
}

function classify(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  const { message, response } = error as { message: string; response?: { status: number; headers: ResponseHeaders } };
  // A proxy may answer with a whole page of HTML.
  const detail = message.replace(/\s+/g, ' ').trim().slice(0, 200);
  if (!response) return new ApiError(`GitHub could not be reached (${detail})`, 'fault');
  const { status, headers } = response;
  const wait = rateLimitWait(status, headers, message);
  if (status < 500 && wait !== undefined) {
    return new ApiError(`GitHub's rate limit asks for a wait of ${wait} s`, 'limited', status, wait);
  }
  const answer = `GitHub answered ${status}${detail && ` (${detail})`}`;
  return new ApiError(answer, status >= 500 ? 'fault' : 'refused', status, wait);
}

export function readJson(reply: Reply): unknown {
  try {
    return JSON.parse(Buffer.from(reply.bytes).toString());
  } catch {
    throw new ApiError("GitHub's answer was not JSON", 'fault');
  }
}

/** The REST API at GITHUB_API_URL. */
export async function connect(token: string, patience: Patience = PATIENCE): Promise<Api> {
  const { GITHUB_API_URL: url, GITHUB_REPOSITORY: repository } = process.env;
  if (!url || !repository) throw new Error('GITHUB_API_URL or GITHUB_REPOSITORY is not set, as it is on a runner');
  if (!token) throw new ApiError('the input "token" is empty', 'refused', 401);
  const { getOctokit } = await import('@actions/github');
  const octokit = getOctokit(token, { baseUrl: url.replace(/\/+$/, '') });
  const deadline = Date.now() + patience.totalSeconds * 1000;

  return {
    repository: `/repos/${repository}`,

    async send(method, path, { body, accept = 'application/vnd.github+json' } = {}) {
      const signal = AbortSignal.timeout(patience.requestSeconds * 1000);
      try {
        const { status, headers, data } = await octokit.request(`${method} ${path}`, {
          body,
          headers: { accept },
          // Octokit would decode a file as UTF-8, and would take a body that breaks off for an empty one.
          request: { signal, redirect: 'manual', parseSuccessResponseBody: false },
        });
        const bytes = new Uint8Array(await new Response(data || null).arrayBuffer());
        if (status >= 300) throw new ApiError(`GitHub answered ${status} (a redirect)`, 'refused', status);
        return { bytes, hasNextPage: /rel="next"/.test(headers.link ?? '') };
      } catch (error) {
        if (signal.aborted) throw new ApiError(`GitHub did not answer within ${patience.requestSeconds} s`, 'fault');
        throw classify(error);
      }
    },

    async persist(attempt) {
      for (let count = 1; ; count++) {
        try {
          return await attempt();
        } catch (error) {
          if (!(error instanceof ApiError) || error.trouble === 'refused' || count === ATTEMPTS) throw error;
          const wait = error.waitSeconds ?? patience.pauseSeconds * 2 ** (count - 1);
          if (Date.now() + (wait + patience.requestSeconds) * 1000 > deadline) throw error;
          await sleep(wait * 1000);
        }
      }
    },
  };
}

/** The cause of a failure and its remedy. `whenDenied` is the remedy for a token that lacks a right. */
export function describeFailure(error: unknown, whenDenied: string): string {
  const cause = error instanceof Error ? error.message : String(error);
  if (!(error instanceof ApiError)) return `${cause}.`;
  if (error.status === 401) return `${cause}. Leave "token" at its default, or pass one that is valid.`;
  if (error.trouble === 'refused' && (error.status === 403 || error.status === 404)) return `${cause}. ${whenDenied}`;
  return `${cause}. The next build tries again; to try sooner, run the job again.`;
}
