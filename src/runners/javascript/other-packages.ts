// A command that starts a script in every package gives our arguments to each, whichever tool that package tests with.
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { findReports } from '../../files/find-reports.js';
import { list } from '../../text/wording.js';
import type { RunnerContext } from '../runner.js';
import type { PluginRecord } from './plugin-record.js';

const IN_EVERY_PACKAGE = /^(--workspaces?|-ws?|-r|--recursive|--filter|workspaces|turbo|nx|lerna)([=@].*)?$/;

function scriptsOf(path: string): [name: string, text: unknown][] {
  try {
    return Object.entries(JSON.parse(readFileSync(path, 'utf8')).scripts);
  } catch {
    return [];
  }
}

/** Names the packages that have the command's script, and in which the runner has neither started nor is named. */
export async function notesOnOtherPackages(
  runner: string,
  records: readonly PluginRecord[],
  { cwd, command }: RunnerContext,
): Promise<string[]> {
  const words = command?.words ?? [];
  if (!words.some((word) => IN_EVERY_PACKAGE.test(word))) return [];
  const named = new Set(words.flatMap((word) => word.split(/[=,]/)));
  const others = (await findReports(['*/**/package.json'], cwd)).flatMap((path) => {
    const folder = posix.dirname(path);
    if (records.some(({ directory }) => directory === folder)) return [];
    return scriptsOf(resolve(cwd, path))
      .filter(([name, text]) => named.has(name) && !`${text}`.includes(runner.toLowerCase()))
      .map(([name]) => `${JSON.stringify(name)} in ${path}`);
  });
  if (others.length === 0) return [];
  return [
    `Our arguments for ${runner} go to every package, and may have reached another tool through the script ` +
      `${list(others, 3, (other) => other)}. Leave such packages out of the command, and test them in a step of their own.`,
  ];
}
