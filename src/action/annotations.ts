import { isAbsolute, relative, resolve } from 'node:path';
import * as core from '@actions/core';
import type { Summary } from '../summary/summary.js';
import { placed } from '../summary/warnings.js';
import { withLogTap } from '../github/log-tap.js';
import { describeProblem, type Problem } from '../input/problem.js';
import { describeLink } from '../render/sentences/links.js';
import { logText } from '../text/log-text.js';
import { workspace } from './inputs.js';

/** GitHub keeps ten of a level for each step, and failing the step takes one. Further ones go to the log alone. */
const MOST_ANNOTATIONS = 9;

/** The ten errors are shared with the test command, and Vitest prints one for each failure. */
const MOST_ERRORS_OF_COMMAND = 5;

/** Leaves room for our errors: while `work` runs, further errors become notices, which GitHub counts apart. */
export function withRoomForErrors<T>(work: () => Promise<T>): Promise<T> {
  let errors = 0;
  const level = (error: string): string => (++errors > MOST_ERRORS_OF_COMMAND ? '::notice' : error);
  return withLogTap((text) => text.replace(/^::error(?= |::)/gm, level), work);
}

export class Annotations {
  /** What the paths in problems are relative to. */
  cwd = workspace();
  private readonly counts = { error: 0, warning: 0 };

  add(level: 'error' | 'warning', problem: Problem): void {
    const text = logText(describeProblem(problem));
    if (++this.counts[level] > MOST_ANNOTATIONS) return core.info(`${level}: ${text}`);
    const path = problem.file === undefined ? '..' : relative(workspace(), resolve(this.cwd, problem.file));
    const isInside = !path.startsWith('..') && !isAbsolute(path);
    core[level](text, isInside ? { file: path.replaceAll('\\', '/'), startLine: problem.line } : {});
  }

  /** Marks the links that clash, and what else makes the verdict negative. */
  addBlockers(summary: Summary): void {
    const { plan, spec, verdict } = summary;
    for (const { tests, links } of plan.contradictions.slice(0, MOST_ANNOTATIONS)) {
      const names = tests.slice(0, MOST_ANNOTATIONS).map((id) => JSON.stringify(id));
      for (const link of links.slice(0, MOST_ANNOTATIONS)) {
        const message = `the results of ${names.join(', ')} contradict the spec. One of the links that clash: ${describeLink(link)}.`;
        this.add(summary.mode === 'plan' ? 'warning' : 'error', {
          file: link.file ?? spec.file,
          line: link.line,
          message,
        });
      }
    }
    if (!verdict) return;
    for (const { message } of verdict.faults.slice(0, MOST_ANNOTATIONS)) this.add('error', { message });
    const causes = summary.rootCauses.map(({ id, tookDown }) => ({
      id,
      message: `failed${tookDown.length > 0 ? ` and took down ${tookDown.length} more` : ''}.`,
    }));
    const blocked = plan.executed
      .filter((test) => test.blocked)
      .map(({ id }) => ({ id, message: `fails the build. ${summary.gaps.get(id)?.message}` }));
    const undecided = verdict.undecided.map((id) => ({
      id,
      message: `is undecided. ${summary.gaps.get(id)?.message}`,
    }));
    for (const problem of placed(summary, [...causes, ...blocked, ...undecided])) this.add('error', problem);
  }
}
