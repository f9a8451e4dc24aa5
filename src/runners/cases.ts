// What every runner does with the cases of its reports.
import { relative, resolve, sep } from 'node:path';
import type { Case, CaseName, Caveat, Report } from '../junit/report.js';
import type { Start } from './runner.js';

/** XML reads tabs and line breaks in a name as spaces, so names are compared in that form. */
export const nameKey = ({ classname, name }: Pick<CaseName, 'classname' | 'name'>): string =>
  `${classname}\0${name}`.replace(/[\t\n\r]/g, ' ');

export const casesOf = ({ reports }: Start): Case[] => reports.flatMap(({ cases }) => cases);

export const caseNamed = (classname: string, name: string): CaseName => ({ classname, name, file: '', suite: '' });

/** A path as ids have it: from the working directory, and with forward slashes. */
export const pathFrom = (cwd: string, path: string): string => relative(cwd, resolve(cwd, path)).split(sep).join('/');

/** A failure needs no caveat: it always counts. */
export const withCaveats = (report: Report, caveatOf: (found: Case) => Caveat | undefined): Report => ({
  ...report,
  cases: report.cases.map((found) => {
    const caveat = found.outcome === 'fail' ? undefined : (found.caveat ?? caveatOf(found));
    const outcome = caveat === 'retried' && found.outcome === 'pass' ? 'flaky' : found.outcome;
    return caveat ? { ...found, outcome, caveat } : found;
  }),
});

export const withHiddenRetries = (report: Report): Report =>
  withCaveats(report, ({ outcome }) => (outcome === 'pass' ? 'hiddenRetries' : undefined));

/** The note for a runner that has stopped at a failure, because the user's `flag` told it to. */
export const stoppedBy = (flag: string): string =>
  `The runner stopped at a failure, as ${flag} tells it to. The tests that it did not reach have no result.`;
