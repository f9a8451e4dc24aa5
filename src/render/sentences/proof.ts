// A chain of links in words. The terminal indents it, and the page nests it in lists.
import type { Derivation, Fact, Link, DerivationStep } from '../../logic/link.js';
import { count, ends, list, numeral, onPlatform, type Style } from '../../text/wording.js';

export interface ProofLine {
  text: string;
  /** Why the line is true: the link, and the other premises. */
  grounds?: { word: 'since' | 'and'; text: string }[];
  /** The cases of a split, or the steps of a case. */
  inner?: ProofLine[];
}

export interface ProofWording {
  style: Style;
  linkText(link: Link): string;
  /** Whether a test's result is in, and not only expected. */
  hasRun(id: string): boolean;
  /** A list of results, steps or cases that is longer than this loses its middle. */
  most: number;
}

const MOST_PREMISES = 4;

export function describeFact({ kind, id, platform, holds }: Fact, style: Style): string {
  const verbs = kind === 'test' ? ['fails', 'passes'] : ['does not hold', 'holds'];
  const name = kind === 'test' ? style.quote(id) : style.term(id);
  return `${name} ${verbs[Number(holds)]}${onPlatform(platform, style)}`;
}

export function proofLines({ evidence, steps, conclusion }: Derivation, wording: ProofWording): ProofLine[] {
  const { style, linkText, hasRun, most } = wording;
  const say = (fact: Fact): string => describeFact(fact, style);
  const since = (link: Link | undefined): NonNullable<ProofLine['grounds']> =>
    link ? [{ word: 'since', text: linkText(link) }] : [];
  const shortened = <Item extends object>(
    items: readonly Item[],
    room: number,
    noun: string,
    lineOf: (item: Item) => ProofLine,
  ): ProofLine[] =>
    ends(items, room).map((item) =>
      typeof item === 'number' ? { text: `… ${count(item, `more ${noun}`)} …` } : lineOf(item),
    );

  /** Splits inside splits multiply, so each level has half the room of the level around it. */
  const stepLines = (chain: readonly DerivationStep[], room: number): ProofLine[] =>
    shortened(chain, room, 'step', (step) => {
      if (step.kind === 'deduction') {
        const grounds = since(step.link);
        if (step.premises.length > 1 || !step.conclusion)
          grounds.push({ word: 'and', text: list(step.premises, MOST_PREMISES, say) });
        return { text: step.conclusion ? `so ${say(step.conclusion)}` : 'but that is impossible', grounds };
      }
      const half = room >> 1;
      const cases = step.cases.map((branch, at) => ({ ...branch, number: at + 1 }));
      const caseLine = ({ number, assumed, steps }: (typeof cases)[number]): ProofLine => ({
        text: `case ${numeral(number)}: ${say(assumed)}`,
        inner: stepLines(steps, half),
      });
      return {
        text: `there are ${count(cases.length, 'case')}${half < 2 ? ', and each leads to the same' : ''}`,
        grounds: since(step.link),
        inner: half < 2 ? [] : shortened(cases, Math.max(2, half >> 1), 'case', caseLine),
      };
    });

  const given = shortened(evidence, most >> 1, 'test', (fact) => ({
    text: hasRun(fact.id)
      ? `${style.quote(fact.id)} ${fact.holds ? 'passed' : 'failed'}${onPlatform(fact.platform, style)}`
      : `if ${say(fact)}`,
  }));
  const ending = steps.at(-1)?.kind === 'split' ? [{ text: `so in every possible case ${say(conclusion)}` }] : [];
  return [...given, ...stepLines(steps, most), ...ending];
}
