import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { renderCases } from '../../src/render/terminal/cases.js';
import { renderComment } from '../../src/render/markdown/comment.js';
import { mermaidText } from '../../src/render/markdown/diagram.js';
import { renderExplanation } from '../../src/render/terminal/explanation.js';
import { logText, printable } from '../../src/text/log-text.js';
import { MARKDOWN } from '../../src/text/markdown-text.js';
import { sectionMarkdown } from '../../src/render/markdown/layout.js';
import { renderProblems, renderSummary } from '../../src/render/markdown/summary.js';
import { renderTerminal } from '../../src/render/terminal/terminal.js';
import { gapsOf, parse, planned, reported, specOf, textsOf, window } from './summaries.js';

// prettier-ignore
const PIECES = [
  '|', '\\|', '\\', '`', '``', '```', '*', '**', '_', '__', '~~', '[a](b)', '![a](b)', '[^1]', '[ ]', '&amp;', '&#35;',
  '<img src=x>', '</details>', '</code>', '<!--', '-->', '<br>', '# ', '- ', '1. ', '1)', '> ', '---', '===',
  '@octocat', '@org/team', '#123', 'a/b#1', 'GH-123', 'gh-1', 'deadbeef1', 'https://example.com', 'www.example.com',
  'a@example.com', ':tada:', '$x$', '$$x$$', '"', "'", '"]', ']', '(', ')', '{{', '}}', ';', '#35;', '%%', '%%{init:{}}%%',
  'end', 'direction TB', 'style a fill:#f00;', 'click n0 call a()', ':::a', 'fa:fa-car', 'ﬂ°', '¶ß', '##[error]', '::error::',
  '#', '[', ':', '\u001b[31m', '\r', '\n', '\t', '\u0085', '\u2028', '\u202e', '\u200b', '\ud800', ' ', ' ', 'a', 'é', '雨', '🌧',
];
const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
const distinct = fc.uniqueArray(hostile, { minLength: 8, maxLength: 8 });
const settings = (numRuns) => ({ seed: 4, numRuns });

const OUR_ELEMENTS = 'h2 h3 p ul li code pre sub details summary blockquote table thead tbody tr th td'.split(' ');
/** What GitHub turns into links, emoji and formulas once the Markdown is parsed. */
const LIVE = /@\w|#\d|gh-\d|\bdeadbeef1\b|:\w+:|\$|:\/\/|www\./i;
const COMMAND = /^\s*::|##\[|(?!\n)[\p{Cc}\u2028\u202e]/mu;

function expectInert(markdown) {
  const page = parse(markdown);
  const strangers = [...page.querySelectorAll('*')].filter(({ localName }) => !OUR_ELEMENTS.includes(localName));
  expect(strangers.map(({ outerHTML }) => outerHTML)).toEqual([]);
  for (const code of page.querySelectorAll('code')) code.replaceWith(' ');
  expect(page.textContent).not.toMatch(LIVE);
}

const shape = (markdown) =>
  [...parse(markdown).querySelectorAll(':not(code)')].map(({ localName }) => localName).join(' ');

/** The names are put in after the spec is read, so that they can hold even what the reader refuses. */
async function specWith([a, b, c, r, s, low, high, file]) {
  const spec = await specOf({
    platforms: ['low', 'high'],
    requirements: [{ id: 'r' }, { id: 's', requires: ['r'] }],
    tests: [
      { id: 'a', platform: 'high', verifies: ['s'], seconds: 1 },
      { id: 'b', platform: 'low', verifies: ['r'], seconds: 2 },
      { id: 'c' },
    ],
  });
  const names = new Map(Object.entries({ a, b, c, r, s, low, high }));
  const renamed = JSON.parse(JSON.stringify(spec), (_, value) => names.get(value) ?? value);
  renamed.requirements[0].title = file;
  renamed.tests[0].title = file;
  return { ...renamed, file, files: [file], placeOf: (path) => ({ ...spec.placeOf(path), file }) };
}

/** A plan, and a green, a red and a contradictory build, with the names in every place that takes users' text. */
async function reviewsWith(names) {
  const [a, b, c, , , , high, file] = names;
  const spec = await specWith(names);
  const more = {
    failureMessages: new Map([[b, c]]),
    unmatched: [{ id: c, nearest: [a, b] }],
    warnings: [{ file, line: 1, message: `${a} x ${b}` }, { message: `${c} x` }],
    gaps: gapsOf([[c, `${a} x`]]),
    reruns: [{ id: a, why: 'restedOnChanged', on: [b] }],
    ranAnyway: [{ id: b, why: `${c} x` }],
    signatures: new Map([a, b].map((id) => [id, { tester: `${a} x`, date: `${b} x`, note: `${c} x` }])),
    platform: high,
    planFile: file,
  };
  const verdict = {
    failedOutside: [{ name: a, message: b }],
    faults: [{ kind: 'suite', message: `${c} x` }],
    excused: [c],
  };
  return [
    await planned(spec, {}, more),
    await reported(spec, { [a]: 'pass', [c]: 'flaky' }, {}, more),
    await reported(spec, { [b]: 'fail' }, verdict, more),
    await reported(spec, { [a]: 'pass', [b]: 'fail' }, {}, more),
  ];
}

const ORDINARY = ['a1', 'b1', 'c1', 'r1', 's1', 'low1', 'high1', 'file1'];

describe('names in Markdown', () => {
  it('come out of a GFM parser as they went in, in a list and in a table', () => {
    const property = fc.property(hostile, fc.constantFrom('label', 'term'), (name, role) => {
      const text = MARKDOWN[role](name);
      const table = { columns: [{ title: 'a' }, { title: 'b' }], rows: [[text, 'next']] };
      const inList = sectionMarkdown({ title: 't', tone: 'plain', items: [{ text }] });
      const inTable = sectionMarkdown({ title: 't', tone: 'plain', table });
      expect(textsOf(parse(inList), 'li')).toEqual([printable(name)]);
      expect(textsOf(parse(inTable), 'td')).toEqual([printable(name), 'next']);
      expectInert(`${inList}\n\n${inTable}`);
    });
    fc.assert(property, settings(150));
  });

  it('stay text inside a message', () => {
    const property = fc.property(hostile, hostile, (first, second) => {
      const message = `${first} and ${second}`;
      const markdown = renderProblems([{ message }]);
      expect(textsOf(parse(markdown), 'li')).toEqual([printable(message.replace(/\s+/g, ' ').trim())]);
      expectInert(markdown);
    });
    fc.assert(property, settings(150));
  });

  it('change nothing in the structure of a summary or a comment', async () => {
    const texts = async (names) =>
      (await reviewsWith(names)).flatMap((model) => {
        const newlySkippable = [{ id: names[1], result: 'pass', because: [names[0]] }];
        const change = { newlySkippable, noLongerSkippable: [names[2]], derive: model.derive };
        return [renderSummary(model), renderComment(model, { change, limit: 65_000 })];
      });
    const ordinary = (await texts(ORDINARY)).map(shape);
    const property = fc.asyncProperty(distinct, async (names) => {
      const markdown = await texts(names);
      expect(markdown.map(shape)).toEqual(ordinary);
      markdown.forEach(expectInert);
    });
    await fc.assert(property, settings(6));
  });

  it.each(['closes in rain', 'test_api.py::TestLogin::test_ok[a-1]', 'Suite.Case/0', 'schließt bei Regen'])(
    'are verbatim in the source when ordinary: %s',
    async (name) => {
      const [plan] = await reviewsWith(ORDINARY.with(1, name));
      expect(renderSummary(plan)).toContain(`| \`${name}\` |`);
    },
  );
});

describe('names in the diagram', () => {
  let mermaid;
  beforeAll(async () => {
    Object.assign(globalThis, { window, document: window.document });
    mermaid = (await import('mermaid')).default;
  });

  async function graphOf(source) {
    await mermaid.parse(source);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
    const vertices = [...db.getVertices().values()];
    // Mermaid keeps entity codes in this form until it draws.
    const labels = vertices.map(({ text }) => text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code)));
    const nodes = vertices.map(({ id, type, classes }) => `${id} ${type} ${classes}`);
    return { labels, outline: [db.getDirection(), nodes, db.getEdges().map(({ start, end }) => `${start} ${end}`)] };
  }

  it("come out of Mermaid's parser as they went in", async () => {
    const short = hostile.filter((name) => name.length <= 40);
    const property = fc.asyncProperty(short, async (name) => {
      const text = mermaidText(name);
      expect(text.replace(/#\d+;/g, '')).toMatch(/^[\p{L}\p{N} _-]*$/u);
      const { labels } = await graphOf(`flowchart LR\n  a["${text}"] --> b`);
      expect(labels.map((label) => label.replaceAll('\u2060', ''))).toEqual([printable(name), 'b']);
      // Mermaid looks for these once more when it draws.
      expect(labels[0]).not.toMatch(/\$\$|\\n|fa:fa-|ﬂ°|¶ß/);
    });
    await fc.assert(property, settings(100));
  });

  it('change neither nodes nor edges', async () => {
    async function outlines(names) {
      const all = [];
      for (const model of (await reviewsWith(names)).slice(0, 3)) {
        const [source] = textsOf(parse(renderSummary(model)), 'code.language-mermaid');
        all.push((await graphOf(source)).outline);
      }
      return all;
    }
    const ordinary = await outlines(ORDINARY);
    expect(ordinary[0][2]).toEqual(['n0 n1', 'n1 n2', 'n2 n3']);
    const property = fc.asyncProperty(distinct, async (names) => {
      expect(await outlines(names)).toEqual(ordinary);
    });
    await fc.assert(property, settings(6));
  });
});

describe('names in a log', () => {
  it('are one line without a command, and harmless text is left alone', () => {
    const property = fc.property(hostile, (name) => {
      expect(logText(name).replaceAll('\u200b', '')).not.toMatch(COMMAND);
      expect(logText(name)).not.toContain('\n');
      expect(logText(logText(name))).toBe(logText(name));
    });
    fc.assert(property, settings(2000));
    expect(logText('a::b [c] #1 雨 C:\\x')).toBe('a::b [c] #1 雨 C:\\x');
  });

  it('are never a command, wherever a line breaks', async () => {
    const property = fc.asyncProperty(distinct, async (short) => {
      const names = short.with(0, `${short[0]}${' ::error::x'.repeat(15)}`);
      const [a, b, c] = names;
      const reviews = await reviewsWith(names);
      const [{ spec, plan, derive }] = reviews;
      const contradiction = reviews[3].plan.contradictions[0];
      const texts = [
        ...reviews.map((model) => renderTerminal(model, { colour: false })),
        renderExplanation({ id: b, state: 'deferred', skip: plan.deferred[0], derivation: derive(b) }, spec),
        renderExplanation({ id: c, state: 'run', why: { kind: 'contradiction', contradiction }, covers: [a] }, spec),
        renderCases([
          {
            path: c,
            cases: [{ suite: a, classname: b, name: c, outcome: 'pass' }],
            suiteErrors: [{ suite: b, message: c }],
          },
        ]),
      ];
      for (const text of texts) expect(text).not.toMatch(COMMAND);
    });
    await fc.assert(property, settings(40));
  });
});
