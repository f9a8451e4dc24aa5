// The classes whose tests are declared to run in an order. A later test may need what an earlier one left behind.
import { basename } from 'node:path';
import { packageOf } from './sources.js';

/** JUnit's and Spock's annotations, and the attributes of TestNG's `@Test`. */
const ORDER =
  /@[\w.]*\b(TestMethodOrder|TestClassOrder|Order|FixMethodOrder|OrderWith|Stepwise)\b|@[\w.]*\bTest\s*\([^)]*\bpriority\s*=|\bdependsOn(Methods|Groups)\s*=/;
const TOP_LEVEL_TYPE = /^(?:\S.*?)?\b(?:class|interface|trait) +([\p{L}\p{N}_$]+)/gmu;

/** The names of top-level classes, with their packages. `sources` are the texts of files, by path. */
export function orderedClasses(sources: ReadonlyMap<string, string>): Set<string> {
  const files = [...sources].map(([path, text]) => ({
    text,
    prefix: [...packageOf(text), ''].join('.'),
    types: [basename(path).replace(/\.\w+$/, ''), ...[...text.matchAll(TOP_LEVEL_TYPE)].map(([, name]) => name)],
  }));
  const ordered = new Set(files.filter(({ text }) => ORDER.test(text)));
  if (ordered.size === 0) return new Set();

  // TestNG's tests may wait for a group, or for a method of another class, as in "shop.LoginTest.logsIn".
  const waiting = files.filter(({ text }) => text.includes('dependsOn')).map(({ text }) => text);
  const waitsForGroups = waiting.some((text) => text.includes('dependsOnGroups'));
  for (const file of files) {
    const isNamed = file.types.some((type) => waiting.some((text) => text.includes(`"${file.prefix}${type}.`)));
    if (isNamed || (waitsForGroups && /\bgroups\s*=/.test(file.text))) ordered.add(file);
  }

  // A class gets an order from its base class, or from an annotation of the project's own.
  const words = new Map(files.map((file) => [file, new Set(file.text.split(/[^\p{L}\p{N}_$]+/u))]));
  for (const { types } of ordered) {
    for (const [file, used] of words) if (types.some((type) => used.has(type))) ordered.add(file);
  }
  return new Set([...ordered].flatMap(({ prefix, types }) => types.map((type) => prefix + type)));
}
