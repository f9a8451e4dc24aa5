// The further files of tests in Go.
import { captured, folderOf, indexBy, NONE, remembered, type SourceFiles } from '../conventions.js';
import { inside, reachedFrom, type Related } from './follow.js';

const GO_TEST = /^func\s+(?:Test|Example|Fuzz|Benchmark)[^\s(]*\(/m;
const GO_SET_UP = /^func\s+(?:TestMain|init)\s*\(/m;
/** A method is found by its type's name. */
const GO_DECLARATION = /^(?:func\s*\((?:\w+\s+)?\*?|(?:func|var|const|type)\s+)([\w\u0080-\uffff]+)/gm;
const GO_GROUP = /^(?:var|const|type)\s*\(([^]*?)^\)/gm;
const GO_NAME = /[\w\u0080-\uffff]+/g;

export function ofGo(sources: SourceFiles): Related {
  const namesIn = (text: string): string[] => [
    ...captured(text, GO_DECLARATION),
    ...captured(text, GO_GROUP).flatMap((group) => captured(group, /^\t([\w\u0080-\uffff]+)/gm)),
  ];
  const ofPackage = remembered((folder): Related => {
    const files = sources.inFolder(folder).filter((file) => file.endsWith('_test.go'));
    const data = [inside(folder, 'testdata/')].filter((path) => sources.has(path));
    if (files.length === 1) return () => data;
    const declaredIn = indexBy(files, (file) => namesIn(sources.textOf(file)).filter((name) => name !== '_'));
    const usedBy = remembered((file) => {
      const used = new Set<string>();
      for (const name of sources.textOf(file).match(GO_NAME) ?? NONE)
        declaredIn.get(name)?.forEach((home) => used.add(home));
      return [...used];
    });
    const shared = files.filter((file) => GO_SET_UP.test(sources.textOf(file)) || !GO_TEST.test(sources.textOf(file)));
    const ofAll = [...data, ...reachedFrom(shared, usedBy)];
    return (file) => [...ofAll, ...reachedFrom([file], usedBy)];
  });
  return (file) => ofPackage(folderOf(file))(file);
}
