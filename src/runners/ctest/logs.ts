// What CTest's two logs say and its report does not. The one of --output-log has every try of each test. LastTest.log
// has all that the tests printed, where the report has only the first kilobyte of a test that passed.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { COLOUR_CODE } from '../../junit/parse-markup.js';

/** By name, for each test that the log shows: whether any try did not pass. */
export function readTries(log: string): Map<string, boolean> {
  const names = new Map<string, string>();
  const stumbled = new Map<string, boolean>();
  for (const line of log.split(/\r?\n/)) {
    const start = /^ *Start +(\d+): (.*)$/.exec(line);
    if (start) names.set(start[1], start[2]);
    const name = names.get(/^ *(?:\d+\/\d+ +)?Test +#(\d+): /.exec(line)?.[1] ?? '');
    if (name !== undefined) stumbled.set(name, stumbled.get(name) || !/ Passed +[\d.]+ sec$/.test(line));
  }
  return stumbled;
}

/** The tests that CTest could not start, for want of a program or a fixture. They fail CTest, whose report says "skipped". */
export function readNotStarted(log: string): Set<string> {
  const failures = log.split('The following tests FAILED:').slice(1).at(-1) ?? '';
  return new Set([...failures.matchAll(/^\s*\d+ - (.*) \(Not Run\)/gm)].map(([, name]) => name));
}

/** What each test printed, by name. Under `-T Test` the log has a name such as LastTest_20240101-1200.log. */
export function readOutputs(tree: string): Map<string, string> {
  const folder = join(tree, 'Testing/Temporary');
  const outputs = new Map<string, string>();
  try {
    const logs = readdirSync(folder).filter((name) => /^LastTest(_.*)?\.log$/.test(name));
    const [newest] = logs.map((name) => join(folder, name)).sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    const pieces = readFileSync(newest, 'utf8').split(/^\d+\/\d+ Testing: (.*)\r?\n(?=\d+\/\d+ Test: )/m);
    for (let at = 1; at < pieces.length; at += 2)
      outputs.set(pieces[at], (outputs.get(pieces[at]) ?? '') + pieces[at + 1]);
  } catch {
    // No pass proves anything without its output.
  }
  return outputs;
}

/**
 * How many of its cases a GoogleTest program passed, given that it exited with 0. Nothing, for another program's output.
 * If an Environment skips, GoogleTest counts cases as passed that it never began.
 */
export function googleTestPassed(printed: string): 'none' | 'some' | 'all' | undefined {
  const output = printed.replace(COLOUR_CODE, '');
  const totals = [...output.matchAll(/\[ {2}PASSED {2}\] (\d+) tests?\./g)].map(([, total]) => Number(total));
  if (totals.length === 0) return undefined;
  const hasSkippedCases = output.includes('[  SKIPPED ]');
  // --gtest_brief prints no line for a case that passed. Then a skip that belongs to no case is the Environment's.
  const hasSkippedEnvironment = /: Skipped\r?$/m.test(output) && !hasSkippedCases;
  const isBrief = !output.includes('Global test environment set-up.');
  const hasBegun = isBrief ? !hasSkippedEnvironment : output.includes('[       OK ]');
  if (!hasBegun || totals.every((total) => total === 0)) return 'none';
  return hasSkippedCases || hasSkippedEnvironment || totals.includes(0) ? 'some' : 'all';
}
