import { readFileSync } from 'node:fs';

export interface PullRequest {
  number: number;
  /** The tip of the base branch as GitHub last noted it, which may be older than the commit that was merged. */
  baseCommit?: string;
  /** The author's newest commit. */
  headCommit?: string;
}

interface Payload {
  pull_request?: { number?: unknown; base?: { sha?: unknown }; head?: { sha?: unknown } };
  /** A comment on a pull request arrives as an event of an issue. */
  issue?: { number?: unknown; pull_request?: unknown };
}

function readEvent(): Payload | undefined {
  try {
    return JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH ?? '', 'utf8')) as Payload;
  } catch {
    return undefined;
  }
}

/** A commit's name goes into commands, addresses and Markdown, so nothing else passes for one. */
export const asCommit = (value: unknown): string | undefined =>
  typeof value === 'string' && /^\w+$/.test(value) ? value : undefined;

/** The pull request that started this run, if one did. */
export function currentPullRequest(): PullRequest | undefined {
  const event = readEvent();
  const number = event?.pull_request?.number ?? (event?.issue?.pull_request ? event.issue.number : undefined);
  if (typeof number !== 'number') return undefined;
  const { base, head } = event?.pull_request ?? {};
  return { number, baseCommit: asCommit(base?.sha), headCommit: asCommit(head?.sha) };
}
