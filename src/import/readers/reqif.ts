// ReqIF, OMG's exchange format. Everything is found by its path, since tools keep look-alikes in their extensions.
import { InputError, type Problem } from '../../input/problem.js';
import { childOf, childrenOf, readXmlTree, textOf, type XmlElement } from '../../input/xml-tree.js';
import { count } from '../../text/wording.js';
import { show } from '../../spec/errors.js';
import { ObjectSheet, type Sheet } from './sheet.js';

/** Text, or the references of an enumeration. */
type Value = string | string[];

interface SpecObject {
  identifier: string;
  longName: string;
  type: string;
  /** By the identifier of the attribute's definition. */
  values: Map<string, Value>;
  line: number;
}

interface Relation {
  source: string;
  target: string;
  type: string;
  line: number;
}

/** One .reqif file. Two files of an archive may use one identifier for different things. */
interface Member {
  file: string;
  content: XmlElement | undefined;
  objects: SpecObject[];
  relations: Relation[];
  /** The names that people see, of types, attributes and enumeration values. */
  names: Map<string, string>;
}

const BLOCK = /^(?:p|div|br|li|tr|td|th|h\d|pre|blockquote|dd|dt)$/;

/** One sheet for all the files: a link may lead from one file into another. */
export function readReqif(
  sources: readonly (readonly [string, Uint8Array])[],
  file: string,
  warnings: Problem[],
): Sheet {
  const members = sources.map(([name, bytes]) => readMember(bytes, name));
  if (members.every(({ objects }) => objects.length === 0)) {
    throw new InputError({ file, message: 'is ReqIF, but holds no SPEC-OBJECT. Export the module with its objects.' });
  }
  const sheet = new ObjectSheet();
  const anywhere = new Map<string, Placed>();
  const own = members.map((member) => addObjects(sheet, member, anywhere));
  const attributes = new Set(sheet.headings().map((heading) => heading.toLowerCase()));
  const unlike = (name: string, other = `${name} (ReqIF)`): string =>
    attributes.has(name.toLowerCase()) ? other : name;
  const identifierColumn = sheet.headings().includes('IDENTIFIER') ? 'IDENTIFIER (ReqIF)' : 'IDENTIFIER';
  const typeColumn = unlike('Type', unlike('Object Type'));

  members.forEach((member, at) => {
    const find = (identifier: string): Placed | undefined => own[at].get(identifier) ?? anywhere.get(identifier);
    for (const { row, object } of own[at].values()) {
      sheet.add(row, identifierColumn, object.identifier);
      sheet.add(row, unlike('LONG-NAME'), object.longName);
      sheet.add(row, typeColumn, member.names.get(object.type) ?? object.type);
    }
    const columnOf = (type: string): string => {
      const name = member.names.get(type) ?? (type || 'untyped');
      return unlike(name, `${name} (link)`);
    };
    for (const { attributes } of childrenOf(childOf(member.content, 'SPEC-TYPES'), 'SPEC-RELATION-TYPE')) {
      sheet.declareLinks(columnOf(attributes.IDENTIFIER ?? ''));
    }
    const strays = member.relations.filter(({ source, target, type }) => {
      const from = find(source);
      if (from) sheet.addLink(from.row, columnOf(type), find(target)?.key ?? target);
      return !from;
    });
    if (strays.length > 0) {
      const message = `Left out ${count(strays.length, 'link')} whose source is not in the file, such as ${show(strays[0].source)} here. To read such a link, export its source too.`;
      warnings.push({ file: member.file, line: strays[0].line, message });
    }
    addOutlines(sheet, member, find, unlike);
  });
  return sheet.finish(file, identifierColumn);
}

function readMember(bytes: Uint8Array, file: string): Member {
  const objects: SpecObject[] = [];
  const relations: Relation[] = [];
  const take = (element: XmlElement, ancestors: readonly XmlElement[]): boolean => {
    if (ancestors[1]?.name === 'TOOL-EXTENSIONS') return true;
    if (ancestors.length !== 4 || ancestors[2].name !== 'REQ-IF-CONTENT') return false;
    const { name, line, attributes } = element;
    const type = textOf(childOf(element, 'TYPE'));
    if (name === 'SPEC-OBJECT') {
      const { IDENTIFIER: identifier = '', 'LONG-NAME': longName = '' } = attributes;
      objects.push({
        identifier: identifier.trim(),
        longName,
        type,
        values: valuesOf(childOf(element, 'VALUES')),
        line,
      });
    } else if (name === 'SPEC-RELATION') {
      relations.push({
        source: textOf(childOf(element, 'SOURCE')),
        target: textOf(childOf(element, 'TARGET')),
        type,
        line,
      });
    }
    return name === 'SPEC-OBJECT' || name === 'SPEC-RELATION';
  };
  const content = childOf(readXmlTree(bytes, file, { take }), 'CORE-CONTENT', 'REQ-IF-CONTENT');
  const types = childrenOf(childOf(content, 'SPEC-TYPES'));
  const names = new Map<string, string>();
  for (const { attributes } of [
    ...types,
    ...types.flatMap(definitionsOf),
    ...childrenOf(childOf(content, 'DATATYPES')).flatMap((type) => childrenOf(childOf(type, 'SPECIFIED-VALUES'))),
  ]) {
    const name = attributes['LONG-NAME']?.trim();
    if (name) names.set(attributes.IDENTIFIER ?? '', name);
  }
  return { file, content, objects, relations, names };
}

const definitionsOf = (type: XmlElement): XmlElement[] => childrenOf(childOf(type, 'SPEC-ATTRIBUTES'));

function valuesOf(holder: XmlElement | undefined): Map<string, Value> {
  return new Map(childrenOf(holder).map((value) => [textOf(childOf(value, 'DEFINITION')), valueOf(value)]));
}

function valueOf(value: XmlElement): Value {
  if (value.name.endsWith('ENUMERATION')) return childrenOf(childOf(value, 'VALUES')).map(textOf);
  const markup = childOf(value, 'THE-VALUE');
  return markup
    ? plainText(markup)
        .replace(/\s*\n\s*/g, '\n')
        .trim()
    : (value.attributes['THE-VALUE'] ?? '');
}

/** XHTML as it is displayed: only blocks start a new line. */
function plainText(item: XmlElement | string): string {
  if (typeof item === 'string') return item.replace(/\s+/g, ' ');
  const text = item.content.map(plainText).join('');
  return BLOCK.test(item.name) ? `\n${text}\n` : text;
}

interface Placed {
  row: number;
  key: string;
  object: SpecObject;
}

function addObjects(sheet: ObjectSheet, member: Member, anywhere: Map<string, Placed>): Map<string, Placed> {
  const { file, names } = member;
  const defaults = new Map(
    childrenOf(childOf(member.content, 'SPEC-TYPES')).map((type) => [
      type.attributes.IDENTIFIER,
      definitionsOf(type).flatMap((definition) =>
        childrenOf(childOf(definition, 'DEFAULT-VALUE')).map(
          (value) => [definition.attributes.IDENTIFIER ?? '', valueOf(value)] as const,
        ),
      ),
    ]),
  );
  const own = new Map<string, Placed>();
  for (const object of member.objects) {
    const { identifier, line, values } = object;
    if (identifier === '' || own.has(identifier)) {
      const what =
        identifier === ''
          ? 'has no IDENTIFIER'
          : `has the IDENTIFIER ${show(identifier)}, like the one on line ${own.get(identifier)!.object.line}`;
      throw new InputError({
        file,
        line,
        message: `This SPEC-OBJECT ${what}. ReqIF gives each its own: export the file again.`,
      });
    }
    const key = anywhere.has(identifier) ? `${identifier} in ${file}` : identifier;
    const placed = { row: sheet.addRow({ file, line, key }), key, object };
    own.set(identifier, placed);
    if (key === identifier) anywhere.set(identifier, placed);
    for (const [definition, value] of defaults.get(object.type) ?? [])
      if (!values.has(definition)) values.set(definition, value);
    for (const [definition, value] of values) {
      const text = typeof value === 'string' ? value : value.map((item) => names.get(item) ?? item).join('\n');
      sheet.add(placed.row, names.get(definition) ?? definition, text);
    }
  }
  return own;
}

/** The outline is the layout of a document, with its headings. It claims nothing, so no field reads it by default. */
function addOutlines(
  sheet: ObjectSheet,
  { content, names }: Member,
  find: (identifier: string) => Placed | undefined,
  unlike: (name: string) => string,
): void {
  const named = (values: Map<string, Value>, name: string): string =>
    String([...values].find(([definition]) => names.get(definition)?.toLowerCase() === name)?.[1] ?? '');
  const prefixed = new Set<Placed>();
  for (const specification of childrenOf(childOf(content, 'SPECIFICATIONS'))) {
    const values = valuesOf(childOf(specification, 'VALUES'));
    const title = specification.attributes['LONG-NAME'] || named(values, 'reqif.name');
    const prefix = named(values, 'reqif.prefix');
    const seen = new Set<Placed>();
    const visit = (holder: XmlElement, parent: Placed | undefined): void => {
      for (const node of childrenOf(childOf(holder, 'CHILDREN'))) {
        const placed = find(textOf(childOf(node, 'OBJECT')));
        if (placed && !seen.has(placed)) {
          seen.add(placed);
          sheet.add(placed.row, unlike('Specification'), title);
          if (parent) sheet.addLink(placed.row, unlike('Outline Parent'), parent.key);
          // DOORS numbers the objects of each module from 1, and shows them with the module's prefix.
          const number = prefix && !prefixed.has(placed) && named(placed.object.values, 'reqif.foreignid');
          if (number) sheet.add(placed.row, unlike('Prefixed ID'), prefix + number);
          if (number) prefixed.add(placed);
        }
        visit(node, placed);
      }
    };
    visit(specification, undefined);
  }
}
