// Runner `manual` shows a person the next test, and reads the result from standard input.
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { readWord, RESULT_WORDS } from '../../input/words.js';
import { formatDuration } from '../../text/duration.js';
import { MUST_RUN } from '../../render/sentences/must-run.js';
import { count, named } from '../../text/wording.js';
import type { Step } from '../step.js';
import type { Tester, Turn } from './one-by-one.js';

const ANSWERS = {
  pass: ['p', ...RESULT_WORDS.pass],
  fail: ['f', ...RESULT_WORDS.fail],
  blocked: ['b'],
  takeBack: ['u', 'undo'],
  stop: ['q', 'quit'],
};

/** How long a script that has given its last answer gets to take that answer back. */
const AFTERTHOUGHT_MS = 50;

export function personTester({ project, host }: Step, cancellation: AbortSignal): Tester & { close(): void } {
  const input = host.input!();
  const reader = createInterface({ input, terminal: false });
  const lines = reader[Symbol.asyncIterator]();
  cancellation.addEventListener('abort', () => reader.close());
  let waiting: Promise<IteratorResult<string>> | undefined;
  /** Looks at the next line, which stays the next line until `waiting` is cleared. Undefined at the input's end. */
  const peek = async (): Promise<string | undefined> => (await (waiting ??= lines.next())).value as string | undefined;
  const parse = (line: string): [keyof typeof ANSWERS | undefined, string | undefined] => {
    const [, word, note] = /^\s*([^\s:,]*)[\s:,]*(.*?)\s*$/s.exec(line.replace(/^\ufeff/, ''))!;
    return [readWord(word, ANSWERS), note || undefined];
  };
  const tester = host.env.TESTPLAN_TESTER || host.env.USER || host.env.USERNAME;

  function show(turn: Turn): void {
    const { test, number, testsLeft, secondsLeft, platform } = turn;
    const { id, title, preparation } = project.spec.tests[test];
    host.log('');
    host.log(`Test ${number} of ${number + testsLeft - 1}: ${id}`);
    const left = `${count(testsLeft, 'test')}, about ${formatDuration(secondsLeft)}`;
    const facts = { Title: title, Platform: platform, Preparation: preparation, 'Why now': whyNow(turn), Left: left };
    for (const [name, value] of Object.entries(facts)) if (value) host.log(`  ${`${name}:`.padEnd(13)}${value}`);
  }

  return {
    async answer(turn, canTakeBack) {
      show(turn);
      for (;;) {
        host.log(
          `Type p (pass), f (fail) or b (blocked), with a note if you like.${canTakeBack ? ' Type u to undo your last answer.' : ''} Type q to stop for now.`,
        );
        const line = await peek();
        waiting = undefined;
        if (line === undefined || cancellation.aborted) return 'stop';
        const [result, note] = parse(line);
        if (result === 'stop' || (result === 'takeBack' && canTakeBack)) return result;
        if (result && result !== 'takeBack')
          return { result, message: note, signature: { tester, date: today(), note } };
        host.log(result ? 'There is no answer to undo.' : `${JSON.stringify(line)} is no answer.`);
      }
    },
    async reconsiders() {
      if (input.isTTY)
        host.log('No further test is planned. Press Enter to go on, or type u to undo your last answer.');
      const line = await (input.isTTY ? peek() : Promise.race([peek(), pause(AFTERTHOUGHT_MS)]));
      const isUndo = line !== undefined && parse(line)[0] === 'takeBack';
      if (isUndo || input.isTTY) waiting = undefined;
      return isUndo;
    },
    close: () => reader.close(),
  };
}

function whyNow({ test, why, solved }: Turn): string {
  const { id, setUp } = solved.encoding.spec.tests[test];
  const { mustRun, expectation } = solved.input.tests[test];
  if (setUp) return 'It sets up what other tests need.';
  if (mustRun) return `It cannot be skipped: ${MUST_RUN[mustRun]}.`;
  if (why?.kind === 'closesIn') return `It closes in on the cause of the failure of ${named(why.failures)}.`;
  const spared = solved.plan.deferred.filter(({ because }) => because.includes(id)).map((skip) => skip.id);
  if (spared.length === 0) return 'Its result does not follow from the results so far.';
  return `It is expected to ${expectation}, and that would help to spare ${named(spared)}.`;
}

/** The tester's own date, which near midnight is not that of UTC. */
const today = (): string => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
