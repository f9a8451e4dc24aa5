// Surefire excludes methods only through `-Dtest`. Excluding a whole class would take its new methods along.
import { escapePath } from 'tinyglobby';
import type { CaseName } from '../../junit/report.js';
import { literal, LONGEST_ARGUMENT, longestFit, runAnyway } from '../limits.js';
import { readProject, reportFolders, restateSelection } from './project.js';
import type { Invocation, Runner, Selection } from '../runner.js';

const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*/u;

/** `a.B` and `p{String}[1]` give `a.B#p`. */
const methodOf = ({ classname, name }: CaseName): string => `${classname}#${NAME.exec(name)?.[0]}`;

/** Divides the cases to skip into those that are a whole method, and the rest. */
export function wholeMethods({ run, skip }: Selection): Record<'methods' | 'parts', CaseName[]> {
  const plain = ({ classname, name }: CaseName): boolean =>
    NAME.exec(name)?.[0] === name && /^[\p{L}\p{N}_$.]+$/u.test(classname);
  const needed = new Set(run.concat(skip.filter((known) => !plain(known))).map(methodOf));
  return {
    methods: skip.filter((known) => !needed.has(methodOf(known))),
    parts: skip.filter((known) => needed.has(methodOf(known))),
  };
}

/** Regular expressions, since the plain form `a.B#m` also takes `x.a.B#m`. */
export function exclusions(methods: readonly CaseName[]): string {
  const classes = new Map<string, string[]>();
  for (const { classname, name } of methods) {
    if (!classes.has(classname)) classes.set(classname, []);
    classes.get(classname)?.push(literal(name));
  }
  return [...classes]
    .map(([name, own]) => `!%regex[${literal(name.replaceAll('.', '/'))}.class#${own.join('|')}]`)
    .join(',');
}

export const runner: Runner = {
  async prepare(selection, context): Promise<Invocation> {
    const project = readProject(context);
    const folders = new Set(['surefire-reports', 'failsafe-reports', ...reportFolders(project)]);
    const reports = context.command ? [...folders].map((folder) => `**/${escapePath(folder)}/**/TEST-*.xml`) : [];
    const { methods, parts } = wholeMethods(selection);
    const notes = runAnyway(parts, 'Surefire skips only whole methods, and a parametrised one may have new cases.');
    if (methods.length === 0) return { args: [], env: {}, reports, notes };

    const restated = await restateSelection(
      project,
      context,
      new Set(selection.run.concat(selection.skip).map(({ classname }) => classname)),
    );
    if ('obstacle' in restated)
      return { args: [], env: {}, reports, notes: runAnyway(selection.skip, restated.obstacle) };

    const start = `-Dtest=${restated.patterns.join(',')},`;
    const { text, leftOut } = longestFit(methods, exclusions, LONGEST_ARGUMENT - Buffer.byteLength(start));
    notes.push(...runAnyway(leftOut, 'the list would be too long for one argument.'));
    // A module may be left with no test. The flag for that changed its name in Surefire 3.
    const args = text === '' ? [] : [start + text, '-DfailIfNoTests=false', '-Dsurefire.failIfNoSpecifiedTests=false'];
    return { args, env: {}, reports, notes };
  },
};
