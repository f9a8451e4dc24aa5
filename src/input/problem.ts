// This folder holds what all readers of input share: problems, spellings of words, text decoding and limits.
/** Something wrong or doubtful in what a user gave us. The message names the value and the remedy. */
export interface Problem {
  message: string;
  file?: string;
  line?: number;
}

export function describeProblem({ message, file, line }: Problem): string {
  if (file === undefined) return message;
  return line === undefined ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}

/** Bad input: shown without a stack, with exit code 2. Any other error is a bug of ours. */
export class InputError extends Error {
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const all = 'message' in problems ? [problems] : problems;
    super(all.map(describeProblem).join('\n'));
    this.name = 'InputError';
    this.problems = all;
  }
}
