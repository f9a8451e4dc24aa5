import { readWord } from '../input/words.js';
import { show } from '../spec/errors.js';

export const UNIT_WORDS = {
  ms: ['msec', 'millis', 'millisecond', 'milliseconds'],
  s: ['sec', 'secs', 'sek', 'second', 'seconds', 'sekunden'],
  min: ['m', 'mins', 'minute', 'minutes', 'minuten', 'mm:ss'],
  h: ['hr', 'hrs', 'std', 'hour', 'hours', 'stunden', 'hh:mm', 'h:mm'],
  d: ['day', 'days'],
} as const;

export type Unit = keyof typeof UNIT_WORDS;
export type DecimalMark = '.' | ',';

/** What is known of a column as a whole. */
export interface DurationStyle {
  unit?: Unit;
  decimal?: DecimalMark;
}

/** Seconds, or a sentence that says why not. */
type SecondsOrProblem = number | string;

const SECONDS: Record<Unit, number> = { ms: 0.001, s: 1, min: 60, h: 3600, d: 86_400 };
const LONGEST = 100;
/** `1,500` and `1.500`: one and a half, or fifteen hundred. */
const TWO_FACED = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that a column's other cells show, if they agree. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const cell of cells) {
    for (const number of cell.slice(0, LONGEST).match(/[\d.,]*\d/g) ?? []) {
      const mark = /([.,])\d+$/.exec(number)?.[1];
      if (mark === undefined || TWO_FACED.test(number)) continue;
      const groups = number.indexOf(mark) !== number.lastIndexOf(mark);
      marks.add(groups === (mark === '.') ? ',' : '.');
    }
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

/** Reads `90`, `1,5`, `01:30:00`, `2 min`, `1h 30m` or `PT1M30S`. */
export function readDuration(cell: string, style: DurationStyle): SecondsOrProblem {
  const reading = cell.length > LONGEST ? NaN : secondsIn(cell.normalize('NFKC'), style);
  if (typeof reading === 'string') return `The duration ${show(cell)} ${reading}`;
  if (Number.isFinite(reading)) return Number(reading.toPrecision(12));
  return `The duration ${show(cell)} cannot be read. Write it as 90, 1.5, 2 min or 01:30:00, or leave the cell empty.`;
}

function secondsIn(cell: string, { unit, decimal }: DurationStyle): SecondsOrProblem {
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?$/.exec(cell);
  if (clock) {
    const [first, second, third] = clock.slice(1, 4).map(Number);
    const fraction = Number(`0.${clock[4] ?? 0}`);
    if (clock[3] !== undefined) return first * 3600 + second * 60 + third + fraction;
    if (clock[4] !== undefined || unit === 'min' || unit === 's') return first * 60 + second + fraction;
    if (unit === 'h') return first * 3600 + second * 60;
    return 'may be hours and minutes, or minutes and seconds. Write it as hh:mm:ss, or give --duration-unit h or min.';
  }
  const text = cell.replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '').replace(/^(?:\+|PT(?=\d))/i, '');
  const parts = [...text.matchAll(/([\d.,]*\d(?:e[-+]?\d+)?)\s*(?:([a-z]+)\.?,?\s*|$)/giy)];
  if (text === '' || parts.map(([whole]) => whole).join('') !== text) return NaN;
  let seconds = 0;
  for (const [, digits, word] of parts) {
    const own = word === undefined ? (parts.length === 1 ? (unit ?? 's') : undefined) : readWord(word, UNIT_WORDS);
    if (own === undefined) return NaN;
    const number = numberIn(digits, decimal);
    if (typeof number === 'string') return number;
    seconds += number * SECONDS[own];
  }
  return seconds;
}

function numberIn(digits: string, decimal: DecimalMark | undefined): SecondsOrProblem {
  if (TWO_FACED.test(digits)) {
    const [fraction, whole] = [Number(digits.replace(',', '.')), Number(digits.replace(/[.,]/, ''))];
    if (decimal) return digits.includes(decimal) ? fraction : whole;
    return `may mean ${fraction} or ${whole}. Give --decimal point or --decimal comma.`;
  }
  if (/^\d{1,3}(,\d{3})+\.\d+$|^\d{1,3}(,\d{3}){2,}$/.test(digits)) return Number(digits.replaceAll(',', ''));
  if (/^\d{1,3}(\.\d{3})+,\d+$|^\d{1,3}(\.\d{3}){2,}$/.test(digits)) digits = digits.replaceAll('.', '');
  return Number(digits.replace(',', '.'));
}
