// Which properties and tags of a case name requirements.
import { InputError, type Problem } from '../input/problem.js';
import { readWord } from '../input/words.js';
import type { Property, Report } from '../junit/report.js';
import { show, showAll } from '../spec/errors.js';
import { fold } from './columns.js';
import { idsInProperty } from './id-lists.js';
import { fitsPattern } from './where.js';

/** The property under which a case of Robot Framework has each of its tags. */
export const TAG = 'robot tag';

type Strength = 'verifies' | 'partiallyVerifies';

/** A `--property` or `--tags` flag. */
export interface LinkChoice {
  field: Strength;
  /** The property's name, or the pattern of the tags. */
  name: string;
}

export interface LinkOptions {
  properties?: readonly LinkChoice[];
  tags?: readonly LinkChoice[];
}

export type ReportLinks = Record<Strength, string[]>;

/** Eclipse S-CORE's and Xray's. */
const USUAL: readonly LinkChoice[] = [
  { field: 'verifies', name: 'FullyVerifies' },
  { field: 'partiallyVerifies', name: 'PartiallyVerifies' },
  { field: 'partiallyVerifies', name: 'requirements' },
];

const LIKELY_NAME =
  /req(?!uest)|verif|cover(?:s|ed|$)|trace(?!back)|satisf|story|ticket|issue|jira|workitem|^spec|^tests$/;
const LIKELY_ID = /^[A-Z][A-Za-z_]*(?:[-_][A-Z]+)*[-_]\d+$/;

/** Reads `NAME` or `FIELD=NAME`. A trace alone claims no more than a partial link. */
export function readLinkChoice(flag: string): LinkChoice {
  const [, word = '', name] = /^([^=]*)=(.+)$/s.exec(flag) ?? [];
  const field = readWord(word, { verifies: ['fully verifies'], partiallyVerifies: [] });
  return field ? { field, name: name.trim() } : { field: 'partiallyVerifies', name: flag.trim() };
}

/** What gives the links of a case. It refuses a flag that fits nothing, and warns of likely links that are not read. */
export function linkReader(
  reports: readonly Report[],
  { properties: chosen = [], tags = [] }: LinkOptions,
  warnings: Problem[],
): (properties: readonly Property[]) => ReportLinks {
  const samples = new Map<string, string>();
  const allTags = new Set<string>();
  for (const { name, value } of reports.flatMap(({ cases }) => cases.flatMap((each) => each.properties ?? []))) {
    if (name === TAG) allTags.add(value);
    else if (!samples.has(name)) samples.set(name, value);
  }
  const choices = [...chosen, ...USUAL];
  const fields = new Map(
    [...samples.keys()].map((name) => [name, choices.find((choice) => fold(choice.name) === fold(name))?.field]),
  );
  const absent = chosen.find((choice) => ![...samples.keys()].some((name) => fold(name) === fold(choice.name)));
  if (absent) {
    const present =
      samples.size > 0 ? `The cases have ${showAll([...samples.keys()], 10)}.` : 'The cases have no properties.';
    throw new InputError({
      message: `No case has the property ${show(absent.name)} that --property names. ${present}`,
    });
  }
  const idle = tags.find(({ name }) => ![...allTags].some((tag) => fitsPattern(name, tag)));
  if (idle) {
    const present =
      allTags.size > 0
        ? `The tags are ${showAll([...allTags], 10)}.`
        : "Tags are read from Robot Framework's output.xml; its xunit report has none.";
    throw new InputError({ message: `No tag fits the pattern ${show(idle.name)} of --tags. ${present}` });
  }
  const likely = [...samples].flatMap(([name, value]) =>
    !fields.get(name) && (LIKELY_NAME.test(fold(name)) || LIKELY_ID.test(idsInProperty(value)[0] ?? '')) ? [name] : [],
  );
  if (likely.length > 0) {
    const message = `These properties of cases may name requirements, and are not read: ${showAll(likely, 10)}. To read one as partial links, give --property ${show(likely[0])}.`;
    warnings.push({ message });
  }
  if (allTags.size > 0 && tags.length === 0) {
    const prefix = [...allTags].find((tag) => LIKELY_ID.test(tag))?.replace(/\d+$/, '') ?? 'REQ-';
    warnings.push({
      message: `The tags of the tests are not read: ${showAll([...allTags])}. If some name requirements, give their pattern, as in --tags '${prefix}*'.`,
    });
  }

  return (properties) => {
    const links: ReportLinks = { verifies: [], partiallyVerifies: [] };
    for (const { name, value } of properties) {
      const choice = name === TAG ? tags.find((each) => fitsPattern(each.name, value)) : undefined;
      const field = choice?.field ?? fields.get(name);
      if (field === undefined) continue;
      // Under the pattern `req:*`, the tag `req:R1` names R1.
      const label = /^[^*]*[:=]\s*(?=\*)/.exec(choice?.name ?? '')?.[0] ?? '';
      for (const id of idsInProperty(value.slice(label.length))) links[field].push(id);
    }
    return links;
  };
}
