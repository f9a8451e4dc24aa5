import { type Api, readJson } from './api.js';
import { gitText } from '../files/git.js';
import { asCommit, type PullRequest } from './pull-request.js';

interface Answer {
  parents?: { sha?: string }[];
  merge_base_commit?: { sha?: string };
}

/**
 * The commit from which the checkout differs by the pull request's own changes alone. The event's `base.sha` may be
 * another commit of the base branch, and against it the base branch's changes would look like the author's. So it is
 * only the last resort.
 */
export async function findBaseCommit(
  { baseCommit, headCommit }: PullRequest & { baseCommit: string },
  folder: string,
  api: () => Promise<Api>,
): Promise<string> {
  const ask = async (path: string): Promise<Answer | undefined> => {
    try {
      const github = await api();
      return (await github.persist(async () => readJson(await github.send('GET', github.repository + path)))) as Answer;
    } catch {
      // Reading the spec asks GitHub next, and says what the trouble is.
      return undefined;
    }
  };
  // The commit's own text lists its parents even in a shallow checkout, where `HEAD^1` names nothing.
  const parentsInCheckout = async (commit: string): Promise<string[] | undefined> => {
    const header = (await gitText(folder, 'cat-file', 'commit', commit))?.split('\n\n')[0];
    return header?.match(/(?<=^parent )\w+$/gm) ?? (header ? [] : undefined);
  };

  const checkedOut = await gitText(folder, 'rev-parse', 'HEAD');
  if (headCommit && checkedOut === headCommit) {
    const forkPoint =
      (await gitText(folder, 'merge-base', baseCommit, headCommit)) ??
      (await ask(`/compare/${baseCommit}...${headCommit}?per_page=1`))?.merge_base_commit?.sha;
    return asCommit(forkPoint) ?? baseCommit;
  }
  const merge = asCommit(process.env.GITHUB_SHA);
  const parents =
    (merge && (await parentsInCheckout(merge))) ||
    (await parentsInCheckout('HEAD')) ||
    (merge && headCommit ? (await ask(`/git/commits/${merge}`))?.parents?.map(({ sha }) => sha) : undefined);
  const isTrialMerge = parents?.length === 2 && (headCommit ? parents[1] === headCommit : checkedOut === merge);
  return (isTrialMerge && asCommit(parents[0])) || baseCommit;
}
