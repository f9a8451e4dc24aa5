// From the cases of a report to the methods that -Dtest can exclude.
import type { CaseName } from '../../junit/report.js';
import { literal } from '../limits.js';
import type { Selection } from '../runner.js';

const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*/u;

export const methodNameOf = (name: string): string => NAME.exec(name)?.[0] ?? '';

/** `a.B` and `p{String}[1]` give `a.B#p`. */
export const methodOf = ({ classname, name }: Pick<CaseName, 'classname' | 'name'>): string =>
  `${classname}#${methodNameOf(name)}`;

/** `a.B$In` is declared in `a.B`. */
export const outerClassOf = ({ classname }: Pick<CaseName, 'classname'>): string => classname.split('$')[0];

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

/** Surefire matches the path of a class file, which has backslashes on Windows. */
export const classPattern = (parts: readonly string[]): string => parts.map(literal).join(String.raw`[/\\]`);

/** Regular expressions, since the plain form `a.B#m` also takes `x.a.B#m`. */
export function exclusions(methods: readonly CaseName[]): string {
  const classes = new Map<string, Set<string>>();
  for (const { classname, name } of methods) {
    if (!classes.has(classname)) classes.set(classname, new Set());
    classes.get(classname)?.add(literal(name));
  }
  return [...classes]
    .map(([name, own]) => `!%regex[${classPattern(name.split('.'))}.class#${[...own].join('|')}]`)
    .join(',');
}
