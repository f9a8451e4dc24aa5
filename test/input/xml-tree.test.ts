import { expect, test } from 'vitest';
import { childOf, childrenOf, readXmlTree, textOf } from '../../src/input/xml-tree.js';

test('a tree has local names, text and lines, in the encoding that the file declares', () => {
  const xml =
    '\n<?xml version="1.0" encoding="windows-1251"?><p:a>\n <b x="1 &amp; 2">\xe4<![CDATA[<]]><i>\xe0</i></b>\n<b/></p:a>';
  const root = readXmlTree(Buffer.from(xml, 'latin1'), 'a.xml');
  expect(root.name).toBe('a');
  expect(childrenOf(root, 'b')).toMatchObject([{ attributes: { x: '1 & 2' }, line: 3 }, { line: 4 }]);
  expect(textOf(childOf(root, 'b'))).toBe('д<а');
  expect(childOf(root, 'c', 'd')).toBeUndefined();
});

test('an element that is taken leaves the tree', () => {
  const paths = [];
  const take = ({ name }, ancestors) => name === 'c' && paths.push(ancestors.map((each) => each.name).join('/')) > 0;
  expect(textOf(readXmlTree('<a><b>1<c>2</c>3</b><c/></a>', 'a.xml', { take }))).toBe('13');
  expect(paths).toEqual(['a/b', 'a']);
});

test.each(['', '<a>', '<a>\n</b>', 'text'])('%j is refused with its place', (xml) => {
  expect(() => readXmlTree(xml, 'a.xml')).toThrow(/^a\.xml:\d: is not well-formed XML/);
});
