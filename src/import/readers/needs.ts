// needs.json, as Sphinx-Needs and ubCode write it.
import { decodeText } from '../../input/decode.js';
import { MAX_DEPTH } from '../../input/limits.js';
import { InputError } from '../../input/problem.js';
import { fieldsIn, isFields, listIn, type Fields } from '../../spec/document.js';
import { show, showAll } from '../../spec/errors.js';
import { ObjectSheet, type Sheet } from './sheet.js';

const BACK = '_back';

export function readNeeds(bytes: Uint8Array, file: string): Sheet {
  const version = currentVersion(jsonOf(bytes, file), file);
  const needs = new Map(Object.entries(fieldsIn(version.needs)).map(([id, need]) => [id, fieldsIn(need)]));
  const linkFields = linkFieldsOf(version, [...needs.values()]);
  const sheet = new ObjectSheet();
  const backwards: [source: string, field: string, target: string][] = [];
  for (const [id, need] of needs) {
    const row = sheet.addRow({ key: id });
    sheet.add(row, 'id', id);
    for (const [field, value] of Object.entries(need)) {
      if (!linkFields.has(field)) {
        if (field !== 'id') sheet.add(row, field, textOf(value));
        continue;
      }
      for (const item of [value ?? []].flat()) {
        const target = targetOf(textOf(item), needs);
        sheet.addLink(row, field, target);
        if (field.endsWith(BACK) && !needs.has(target)) backwards.push([target, field.slice(0, -BACK.length), id]);
      }
    }
  }
  // In Eclipse S-CORE the tests are no needs of the file. They stand only in the `_back` fields of what they verify.
  const absent = new Map<string, number>();
  for (const [source, field, target] of backwards.filter(([, name]) => /verif|test/i.test(name))) {
    if (!absent.has(source)) {
      absent.set(source, sheet.addRow({ key: source, isAbsent: true }));
      sheet.add(absent.get(source)!, 'id', source);
      sheet.add(absent.get(source)!, 'type', 'testcase');
    }
    sheet.addLink(absent.get(source)!, field, target);
  }
  for (const field of linkFields) sheet.declareLinks(field);
  return sheet.finish(file);
}

function jsonOf(bytes: Uint8Array, file: string): unknown {
  const { text } = decodeText(bytes, file);
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') while (++at < text.length && text[at] !== '"') at += Number(text[at] === '\\');
    else if (char === '}' || char === ']') depth--;
    else if ((char === '{' || char === '[') && ++depth > MAX_DEPTH) {
      throw new InputError({
        file,
        message: `nests more than ${MAX_DEPTH} levels deep, which is the limit. Export it again.`,
      });
    }
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ').slice(0, 200);
    throw new InputError({ file, message: `is not valid JSON (${cause}). If it was cut short, export it again.` });
  }
}

function currentVersion(json: unknown, file: string): Fields {
  const refuse = (message: string): never => {
    throw new InputError({ file, message });
  };
  const top = fieldsIn(json);
  if (!isFields(top.versions)) {
    if (top.format_version !== undefined && Array.isArray(top.needs)) {
      refuse(
        `is a needs.json in the draft format ${show(top.format_version)}, which lists its needs and is not read. Export it in the default format, which has "versions".`,
      );
    }
    if (Array.isArray(top.tests) || Array.isArray(top.requirements)) {
      refuse('looks like a spec, not like a table. To build on a spec, name it under "include" in your own.');
    }
    refuse('is JSON, but no needs.json: it has no "versions". Export CSV, xlsx, ReqIF or needs.json.');
  }
  const versions = new Map(Object.entries(fieldsIn(top.versions)));
  const names = [...versions.keys()];
  const version =
    versions.get(String(top.current_version)) ?? (names.length === 1 ? versions.get(names[0]) : undefined);
  if (version === undefined) {
    refuse(
      `has the versions ${showAll(names) || 'none'}, but its "current_version" is ${show(top.current_version ?? null)}. Set it to the version to read.`,
    );
  }
  const { needs } = fieldsIn(version);
  if (!isFields(needs) || Object.keys(needs).length === 0)
    refuse('has no needs by id in its current version. Build it again.');
  return fieldsIn(version);
}

/** Without a schema, a link field is known by its mirror: `x` has an `x_back`. */
function linkFieldsOf(version: Fields, needs: readonly Fields[]): Set<string> {
  const fields = new Set(['links']);
  for (const [name, field] of Object.entries(fieldsIn(fieldsIn(version.needs_schema).properties))) {
    if (['links', 'backlinks'].includes(fieldsIn(field).field_type as string)) fields.add(name);
  }
  for (const need of needs) {
    for (const name in need)
      if (name.endsWith(BACK) && Array.isArray(need[name])) fields.add(name).add(name.slice(0, -BACK.length));
  }
  return fields;
}

/** `ID[version==2]` and the part `ID.p1` both lead to `ID`. The brackets in a test's id, as in `test[fast]`, stay. */
function targetOf(typed: string, needs: ReadonlyMap<string, Fields>): string {
  if (needs.has(typed)) return typed;
  const [, id, condition] = /^([^[]+)\[(.*)\]$/s.exec(typed) ?? [];
  const bare = id !== undefined && (needs.has(id) || /[=<>]| in /.test(condition)) ? id : typed;
  const whole = bare.slice(0, Math.max(0, bare.lastIndexOf('.')));
  return !needs.has(bare) && needs.has(whole) ? whole : bare;
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return listIn(value).map(textOf).join('\n');
  return value === null || typeof value === 'object' ? '' : String(value);
}
