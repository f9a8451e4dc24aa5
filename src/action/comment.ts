import { posix, resolve } from 'node:path';
import * as core from '@actions/core';
import type { SpecChange } from '../summary/summary.js';
import type { CommandResult } from '../execution/publish.js';
import type { Settings } from '../settings/settings.js';
import { DEFAULT_SPEC } from '../settings/table.js';
import { withBaseSpec } from '../github/base-spec.js';
import { COMMENT_LIMIT, keepComment } from '../github/comment.js';
import { runUrl } from '../github/run-url.js';
import { InputError } from '../input/problem.js';
import { compareSpecs } from '../analysis/spec-change.js';
import { renderComment } from '../render/markdown/comment.js';
import { parseSpec, type ReadIncluded } from '../spec/parse.js';
import type { Spec } from '../spec/spec.js';

type Warn = (message: string) => void;

export async function postComment(body: string, warn: Warn): Promise<void> {
  const spec = posix.join(core.getInput('working-directory'), core.getInput('spec') || DEFAULT_SPEC);
  const job = [
    process.env.GITHUB_WORKFLOW,
    process.env.GITHUB_JOB,
    core.getInput('platform'),
    core.getInput('shard'),
    spec !== DEFAULT_SPEC && spec,
  ]
    .filter(Boolean)
    .join(' ');
  await keepComment({
    token: core.getInput('token'),
    key: core.getInput('comment-key') || job,
    body,
    warn,
    log: core.info,
  });
}

export async function commentOn(result: CommandResult, settings: Settings, warn: Warn): Promise<void> {
  const change = await specChange(result, settings, warn);
  await postComment(renderComment(result.summary, { runUrl: runUrl(), change, limit: COMMENT_LIMIT }), warn);
}

/** What a spec says, whatever the line endings, encoding and layout of its files. */
const contentOf = (spec: Spec): string => JSON.stringify({ ...spec, files: undefined });

function specChange({ encoding }: CommandResult, { cwd, spec }: Settings, warn: Warn): Promise<SpecChange | undefined> {
  return withBaseSpec({ token: core.getInput('token'), path: resolve(cwd, spec), warn }, async (readAtBase) => {
    const read: ReadIncluded = (path) => readAtBase(resolve(cwd, path));
    const bytes = await read(spec);
    try {
      const base = bytes && (await parseSpec(bytes, spec, read)).spec;
      return base && contentOf(base) === contentOf(encoding.spec) ? undefined : compareSpecs(base, encoding);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn('The spec is not valid at the base commit, so the comment lists every test that can be skipped as new.');
      return compareSpecs(undefined, encoding);
    }
  });
}
