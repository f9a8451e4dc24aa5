import {
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type AliasEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { MAX_DEPTH, MAX_SPEC_BYTES } from '../input/limits.js';
import { InputError } from '../input/problem.js';
import { isFields, setField, tooDeep, type Fields, type SpecDocument } from './document.js';
import { repeatedKey, show, type SpecErrors } from './errors.js';
import { lineCounter } from './lines.js';
import { Outline } from './outline.js';
import { checkYamlSize } from './yaml-size.js';

const NULL = /^(?:~|null|Null|NULL)$/;
const STANDARD_TAG = /^!!(?:str|int|float|bool|seq|map)$/;

/** Under these keys `null` is a name, since they cannot be left without a value. */
const NAMING_KEYS = new Set(['id', 'name', 'classname', 'file', 'suite', 'report']);

/** What any value adds to the weight of a document, besides its text. */
const VALUE_WEIGHT = 16;

/** A list or an object that is still being read. */
interface Collection {
  value: unknown[] | Fields;
  anchor: string | undefined;
  weightBefore: number;
  /** The key whose value comes next. */
  key?: string;
  keyLine: number;
  merged?: unknown[];
}

/** Reads YAML with every scalar as the text that was typed, so that `1.10`, `007` and `no` are ids like any other. */
export function readYaml(text: string, file: string, errors: SpecErrors): SpecDocument {
  checkYamlSize(text, file);
  const builder = new Builder(text, file, errors);
  const events = eventsOf(text, file).reverse();
  // Each event is let go once it is used, because the events outweigh the values.
  for (let event; (event = events.pop());) builder.take(event);
  const { value, outline } = builder;
  return { value: value ?? null, placeOf: (path) => ({ file, line: outline.lineOf(path) }) };
}

function eventsOf(text: string, file: string): Event[] {
  try {
    // The parser's limit only guards its stack. It counts in its own way, so the builder applies ours.
    return parseEvents(text, { maxDepth: MAX_DEPTH + 10 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    if (error.reason.includes('maxDepth')) throw tooDeep(file, line);
    const start = (error.mark?.position ?? 0) - (error.mark?.column ?? 0);
    const found = /^.*/.exec(text.slice(start, start + 80))![0].replace(/^[ \t]+/, '');
    const message = `Not valid YAML${found && ` at ${show(found)}`}: ${error.reason.replace(/\s+/g, ' ').slice(0, 200)}. ${remedyFor(text, start + 80)}`;
    throw new InputError({ file, line, message });
  }
}

function remedyFor(text: string, end: number): string {
  if (/^<{7} /m.test(text)) return 'Resolve the merge conflict that is still marked in the file.';
  // The parser stumbles over such a space only on a later line.
  const at = text.slice(0, end).search(/^ *(?:-|(?:- )?\w+:)?\xa0/m);
  if (at >= 0) return `Replace the no-break space on line ${lineCounter(text)(at)} with a plain one.`;
  return 'Indent with spaces, close brackets and quotes, and quote text that holds ": " or starts with a sign.';
}

class Builder {
  value: unknown;
  readonly outline = new Outline();
  private readonly open: Collection[] = [];
  private readonly anchors = new Map<string, { value: unknown; weight: number }>();
  private readonly lineAt: (offset: number) => number;
  private line = 1;

  /** The size of the document so far with its aliases written out, and the aliases' share of it. */
  private weight = 0;
  private aliasWeight = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly errors: SpecErrors,
  ) {
    this.lineAt = lineCounter(text);
  }

  take(event: Event): void {
    if (event.type === EVENT_ID.SCALAR) this.takeScalar(event);
    else if (event.type === EVENT_ID.ALIAS) this.takeAlias(event);
    else if (event.type === EVENT_ID.POP) this.close();
    else if (event.type !== EVENT_ID.DOCUMENT) this.begin(event);
  }

  private takeScalar(event: ScalarEvent): void {
    this.line = this.lineAt(event.valueStart);
    this.checkTag(event);
    const typed = getScalarValue(this.text, event);
    const bare = event.style === SCALAR_STYLE.PLAIN && event.tagStart < 0;
    const key = this.open.at(-1)?.key;
    const isNull = bare && (typed === '' || (key !== undefined && !NAMING_KEYS.has(key) && NULL.test(typed)));
    const value = isNull ? null : typed;
    const weight = VALUE_WEIGHT + typed.length;
    const anchor = this.anchorOf(event);
    if (anchor !== undefined) this.anchors.set(anchor, { value, weight });
    // A stray `---` makes an empty document, which says nothing.
    if (value !== null || this.open.length > 0) this.addLeaf(value, weight);
  }

  private takeAlias(event: AliasEvent): void {
    this.line = this.lineAt(event.anchorStart);
    const name = this.anchorOf(event)!;
    const target = this.anchors.get(name);
    if (!target) {
      this.refuse(`The alias ${show(`*${name}`)} has no finished anchor before it. If it is a pattern, quote it.`);
    }
    if ((this.aliasWeight += target.weight) > MAX_SPEC_BYTES) {
      const limit = `${MAX_SPEC_BYTES / 2 ** 20} MB`;
      this.refuse(
        `The aliases expand to more than ${limit}, which is the limit for a spec. Use fewer or smaller ones.`,
      );
    }
    this.addLeaf(target.value, target.weight);
  }

  private addLeaf(value: unknown, weight: number): void {
    this.weight += weight;
    if (this.add(value)) this.outline.close();
  }

  private begin(event: MappingEvent | SequenceEvent): void {
    this.line = this.lineAt(event.start);
    this.checkTag(event);
    if (this.open.length >= MAX_DEPTH) throw tooDeep(this.file, this.line);
    const value = event.type === EVENT_ID.MAPPING ? {} : [];
    const anchor = this.anchorOf(event);
    if (anchor !== undefined) this.anchors.delete(anchor);
    this.add(value);
    this.open.push({ value, anchor, weightBefore: this.weight, keyLine: this.line });
    this.weight += VALUE_WEIGHT;
  }

  private close(): void {
    const collection = this.open.pop();
    if (!collection) return;
    const { value, anchor, weightBefore, merged } = collection;
    this.outline.close();
    for (const source of merged?.flat() ?? []) {
      if (!isFields(source)) this.refuse(`"<<" merges objects, but is given ${show(source)}. Write <<: *anchor.`);
      for (const key in source) if (!Object.hasOwn(value, key)) setField(value as Fields, key, source[key]);
    }
    if (anchor !== undefined) this.anchors.set(anchor, { value, weight: this.weight - weightBefore });
  }

  /** Puts a value in its place and opens it in the outline. False if it is a key, which has no place of its own. */
  private add(value: unknown): boolean {
    const holder = this.open.at(-1);
    if (!holder) {
      if (this.value !== undefined) this.refuse('A second YAML document starts here. Merge it into the first.');
      this.value = value;
      this.outline.open(this.line);
    } else if (Array.isArray(holder.value)) {
      holder.value.push(value);
      this.outline.open(this.line);
    } else if (holder.key === undefined) {
      if (typeof value !== 'string')
        this.refuse(`A key is ${show(value)}, but must be text. Quote what holds brackets.`);
      const repeated = value === '<<' ? holder.merged : Object.hasOwn(holder.value, value);
      if (repeated) this.errors.add({ file: this.file, line: this.line }, repeatedKey(value));
      holder.key = value;
      holder.keyLine = this.line;
      return false;
    } else {
      if (holder.key === '<<') holder.merged = [value];
      else setField(holder.value, holder.key, value);
      this.outline.open(holder.keyLine, holder.key);
      holder.key = undefined;
    }
    return true;
  }

  private anchorOf({
    anchorStart,
    anchorEnd,
  }: AliasEvent | ScalarEvent | MappingEvent | SequenceEvent): string | undefined {
    return anchorStart < 0 ? undefined : this.text.slice(anchorStart, anchorEnd);
  }

  /** `id: !urgent fix` would otherwise lose its first word in silence. */
  private checkTag({ tagStart, tagEnd }: ScalarEvent | MappingEvent | SequenceEvent): void {
    if (tagStart < 0) return;
    const tag = this.text.slice(tagStart, tagEnd);
    if (!STANDARD_TAG.test(tag))
      this.refuse(`The YAML tag ${show(tag)} means nothing in a spec. If it is text, quote it.`);
  }

  private refuse(message: string): never {
    throw new InputError({ file: this.file, line: this.line, message });
  }
}
