// Robot Framework's output.xml. Its xunit report lacks the tags, so links can be had only from here.
import { childOf, childrenOf, readXmlTree, textOf, type XmlElement } from '../../input/xml-tree.js';
import type { Case, Report } from '../../junit/report.js';
import { TAG } from '../report-links.js';

/** The tests, named as in the xunit report. The outcomes are not fit for a verdict: they ignore suites' teardowns. */
export function readRobotOutput(bytes: Uint8Array, path: string): Report {
  const cases: Case[] = [];
  const take = (element: XmlElement, ancestors: readonly XmlElement[]): boolean => {
    if (element.name !== 'test') return element.name === 'kw';
    const suites = ancestors.slice(1).map(({ attributes }) => attributes.name ?? '');
    const status = childOf(element, 'status')?.attributes ?? {};
    const tags = childrenOf(childOf(element, 'tags') ?? element, 'tag');
    cases.push({
      classname: suites.join('.'),
      name: element.attributes.name ?? '',
      file: '',
      suite: suites.at(-1) ?? '',
      outcome: status.status === 'PASS' ? 'pass' : status.status === 'FAIL' ? 'fail' : 'skipped',
      seconds: secondsOf(status),
      element: 0,
      properties: tags.map((tag) => ({ name: TAG, value: textOf(tag) })),
    });
    return true;
  };
  readXmlTree(bytes, path, { take });
  return { path, cases, suiteErrors: [], properties: [] };
}

/** Robot 7 gives the time that elapsed. Earlier versions give two moments, such as `20220201 17:17:12.718`. */
function secondsOf({ elapsed, starttime = '', endtime = '' }: XmlElement['attributes']): number | undefined {
  const moment = (text: string): number => Date.parse(text.replace(/^(\d{4})(\d\d)(\d\d) (.*)/, '$1-$2-$3T$4Z'));
  const seconds = elapsed === undefined ? (moment(endtime) - moment(starttime)) / 1000 : Number(elapsed);
  return seconds >= 0 ? seconds : undefined;
}
