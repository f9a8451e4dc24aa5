// Runner `each` calls the command once for each test, and takes its exit code for the result.
import { constants } from 'node:os';
import { formatDuration } from '../../render/text/duration.js';
import type { Step } from '../open-step.js';
import type { Command, Exit } from '../process.js';
import type { Tester } from './one-by-one.js';

/** Shells and `timeout` keep these codes for a command that did not get to a result of its own. */
const BLOCKING_CODES: Readonly<Record<number, string>> = {
  124: 'it timed out',
  125: 'it could not be tested',
  126: 'its command could not be started',
  127: 'its command was not found',
};

export function commandTester({ project, settings, host }: Step, command: Command, cancellation: AbortSignal): Tester {
  return {
    async answer({ test, number, testsLeft, secondsLeft, platform }) {
      const { id, plainId, preparation } = project.spec.tests[test];
      if (cancellation.aborted) return 'stop';
      host.log(`Test ${number} of ${number + testsLeft - 1}: ${id} (about ${formatDuration(secondsLeft)} left)`);
      const env = {
        TESTPLAN_TEST: plainId,
        TESTPLAN_PLATFORM: platform ?? '',
        TESTPLAN_PREPARATION: preparation ?? '',
      };
      const startedAt = performance.now();
      const exit = await command.run([], env, { timeoutSeconds: settings.testTimeout });
      const seconds = (performance.now() - startedAt) / 1000;
      // A test that was interrupted may exit with any code, 0 included.
      if (cancellation.aborted) return 'stop';
      const blocked = whyBlocked(exit, settings.testTimeout);
      if (blocked) return { result: 'blocked', message: blocked };
      return exit.code === 0
        ? { result: 'pass', seconds }
        : { result: 'fail', seconds, message: `exit code ${exit.code}` };
    },
  };
}

function whyBlocked({ code, signal, timedOut }: Exit, timeout: number | undefined): string | undefined {
  if (timedOut) return `it did not end within ${formatDuration(timeout!)}`;
  if (code === null || signal) return `it was killed by ${signal}`;
  // A shell that outlives its killed child exits with 128 and the signal's number.
  const killer = Object.entries(constants.signals).find(([, number]) => number + 128 === code)?.[0];
  const cause = BLOCKING_CODES[code] ?? (killer && `it was killed by ${killer}`);
  return cause && `${cause} (exit code ${code})`;
}
