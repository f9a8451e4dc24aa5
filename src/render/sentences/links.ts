import type { Link } from '../../logic/link.js';
import { list, UNESCAPED } from '../../text/wording.js';

const MOST_NAMES = 6;

/** One statement of the spec in plain words. Names are as the user wrote them, unless `name` sets them. */
export function describeLink(link: Link, name: (id: string) => string = UNESCAPED.term): string {
  const from = list(link.from, MOST_NAMES, name);
  const to = list(link.to, MOST_NAMES, name, link.kind === 'requiresAny' || link.kind === 'rule' ? 'or' : 'and');
  const origin = link.hierarchy ? ' by the hierarchy' : '';
  if (link.sameCheck) return `${from} and ${to} are one check, on a higher and a lower platform`;
  switch (link.kind) {
    case 'requires':
      return `${from} requires ${to}${origin}`;
    case 'requiresAny':
      return `${from} requires ${link.to.length > 1 ? 'either ' : ''}${to}${origin}`;
    case 'verifies':
      return `${from} verifies ${to}`;
    case 'partiallyVerifies':
      return `${from} partially verifies ${to}`;
    case 'rule':
      return `${from} ${link.from.length > 1 ? 'together imply' : 'implies'} ${to}`;
    case 'platform':
      return `what holds on ${from} holds on ${to}`;
  }
}

export const placeOf = (file: string, line: number | undefined): string =>
  line === undefined ? file : `${file}:${line}`;
