// What a row of the table of settings is, and how the texts that a user gave for it become a value.
import { readDuration } from '../import/durations.js';
import { nearest } from '../input/nearest.js';
import { InputError, type Problem } from '../input/problem.js';
import { BOOLEAN_WORDS, readWord, type Vocabulary } from '../input/words.js';
import type { CommandName } from './commands.js';

/** Notes a problem. The message goes on from the setting's name, as in `is "x". Use …`. */
export type Refuse = (message: string) => undefined;

export interface Kind<Value> {
  /** What the help calls the value, such as FILE. Empty for a switch, which takes none. */
  readonly placeholder: string;
  readonly isList?: boolean;
  /** `texts` holds one text for each time that the flag was given, or for each line of the input. */
  read(texts: readonly string[], refuse: Refuse): Value;
}

export interface SettingRow<Value = unknown> {
  /** The flag without its dashes, and the input. */
  readonly name: string;
  readonly kind: Kind<Value>;
  /** As a user would write it. */
  readonly default?: string;
  /** Markdown for the pages in docs/. The help and action.yml get it as plain text. */
  readonly help: string;
  /** The commands that the flag acts in. */
  readonly commands?: readonly CommandName[];
  /** Commands that accept the flag without listing it, so that a script can give one set of flags to several. */
  readonly alsoAcceptedBy?: readonly CommandName[];
  /** The spellings of a switch: `--NAME` is on, and `--no-NAME` is off. Only on, unless this says otherwise. */
  readonly switches?: readonly ('on' | 'off')[];
  /** A shell turns `--results *.xml` into several words. Those that fit this pattern belong to the flag. */
  readonly takesFollowing?: RegExp;
  /** A second value is refused. Otherwise the last one counts. */
  readonly once?: boolean;
  /** The Action has no such input. */
  readonly flagOnly?: boolean;
  /** The input is one text, even if it has several lines. */
  readonly keepsLines?: boolean;
}

export type SettingTable = Readonly<Record<string, SettingRow>>;

/** A row with a default always has a value. */
export type Values<Rows extends SettingTable> = {
  readonly [Key in keyof Rows]: Rows[Key] extends { default: string }
    ? NonNullable<ReturnType<Rows[Key]['kind']['read']>>
    : ReturnType<Rows[Key]['kind']['read']>;
};

/** Flags or inputs. */
export interface SettingSource {
  /** Empty if the setting was not given. */
  texts(row: SettingRow): readonly string[];
  /** How a message names the setting. */
  label(row: SettingRow): string;
}

/** Reads values and gathers what is wrong with them, so that all of it can be said at once. */
export class Reader {
  private readonly problems: Problem[] = [];

  constructor(readonly source: SettingSource) {}

  read<Rows extends SettingTable>(table: Rows): Values<Rows> {
    const entries = Object.entries(table).map(([key, row]) => {
      const given = this.source.texts(row);
      const refuse: Refuse = (message) => this.refuse(row, message);
      if (row.once && given.length > 1) refuse('is given twice. Keep one.');
      const value = given.length > 0 ? row.kind.read(given, refuse) : undefined;
      return [key, value ?? row.kind.read(row.default === undefined ? [] : [row.default], refuse)];
    });
    return Object.fromEntries(entries) as Values<Rows>;
  }

  isGiven(row: SettingRow): boolean {
    return this.source.texts(row).length > 0;
  }

  refuse(row: SettingRow, message: string): undefined {
    this.problems.push({ message: `${this.source.label(row)} ${message}` });
  }

  /** Throws if anything read so far was wrong. */
  finish(): void {
    if (this.problems.length > 0) throw new InputError(this.problems);
  }
}

/** A kind with one value. */
export const single = <Value>(
  placeholder: string,
  read: (text: string, refuse: Refuse) => Value | undefined,
): Kind<Value | undefined> => ({
  placeholder,
  read: (texts, refuse) => (texts.length > 0 ? read(texts.at(-1)!, refuse) : undefined),
});

/** A kind with any number of values. With `separator`, one text may hold several. */
export const list = <Value>(item: Kind<Value | undefined>, separator?: RegExp): Kind<readonly Value[]> => ({
  placeholder: item.placeholder,
  isList: true,
  read: (texts, refuse) =>
    texts
      .flatMap((text) => (separator ? text.split(separator).filter(Boolean) : [text]))
      .map((text) => item.read([text], refuse))
      .filter((value) => value !== undefined),
});

export const text = (placeholder: string): Kind<string | undefined> => single(placeholder, (given) => given);

/** Text that is compared with the spec's ids, which are in composed Unicode. */
export const id = (placeholder: string): Kind<string | undefined> =>
  single(placeholder, (given) => given.normalize('NFC'));

export const word = <Word extends string>(vocabulary: Vocabulary<Word>, placeholder = 'WORD'): Kind<Word | undefined> =>
  single(placeholder, (given, refuse) => {
    const found = readWord(given, vocabulary);
    if (found !== undefined) return found;
    const words = Object.keys(vocabulary);
    const guess = nearest(given, words).map((other) => ` Did you mean "${other}"?`);
    return refuse(`is ${JSON.stringify(given)}. Use one of: ${words.join(', ')}.${guess.join('')}`);
  });

export const toggle = (vocabulary: Vocabulary<string> = BOOLEAN_WORDS): Kind<boolean | undefined> =>
  single('', (given, refuse) => {
    const found = word(vocabulary).read([given], refuse);
    return found === undefined ? undefined : found !== 'false';
  });

export const count = (placeholder: string, most = Infinity): Kind<number | undefined> =>
  single(placeholder, (given, refuse) => {
    const digits = given.trim();
    if (/^\d+$/.test(digits) && Number(digits) >= 1 && Number(digits) <= most) return Number(digits);
    return refuse(`is ${JSON.stringify(digits)}. Use a whole number from 1${most < Infinity ? ` to ${most}` : ' up'}.`);
  });

/** In seconds. */
export const duration = (mostDays = Infinity): Kind<number | undefined> =>
  single('TIME', (given, refuse) => {
    const seconds = readDuration(given.trim(), { decimal: '.' });
    if (typeof seconds === 'string' || seconds <= 0)
      return refuse(`is ${JSON.stringify(given)}. Use a time above zero: seconds, or such as 45m, 4h or 1h30m.`);
    if (seconds <= mostDays * 86_400) return seconds;
    return refuse(`is ${JSON.stringify(given)}. Use at most ${mostDays} days, or leave it out to have no limit.`);
  });
