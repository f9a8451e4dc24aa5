// Where a runner stands in the user's command, and so whether our arguments reach it.

/** A word with which a shell goes on to another command. */
const OPERATOR = /[;&|]$|^[;&|]|^(done|fi|esac|\}|\))$/;

export interface Place {
  /** The position of the last word that names the runner, else -1. */
  at: number;
  /** Arguments that we add go to the runner, or to where the user has put `{args}`. */
  getsArguments: boolean;
  /** The command is one start of the runner and nothing else, and its words are the runner's arguments. */
  isAlone: boolean;
  /** The command is a script of several commands. */
  hasOthers: boolean;
}

const programName = (word: string): string => word.replace(/^.*[\\/]/, '').replace(/\.(exe|cmd|bat)$/i, '');

export function placeOfRunner(words: readonly string[], runner: RegExp | ((word: string) => boolean)): Place {
  const isRunner = runner instanceof RegExp ? (word: string): boolean => runner.test(programName(word)) : runner;
  const at = words.findLastIndex(isRunner);
  const isLast = at >= 0 && !words.slice(at + 1).some((word) => OPERATOR.test(word));
  return {
    at,
    getsArguments: isLast || words.some((word) => word.includes('{args}')),
    isAlone: isLast && at === 0,
    hasOthers: words.some((word) => OPERATOR.test(word)),
  };
}
