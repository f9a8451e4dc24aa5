// Follows a page of the manual as its reader would: saves its files, makes its edits, and types its commands into a shell.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { dist, node, root, start, write } from './product.js';

const STEP = new RegExp(
  [
    /`(?<file>[\w./-]+)`:\n\n```(?!console)\w+\n(?<content>[^]*?)```/,
    /In\s`(?<edited>[\w.-]+)`,\schange\s`(?<from>[^`]+)`\sto\s`(?<to>[^`]+)`/,
    /```console\n(?<session>[^]*?)```/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Seconds are measured. Minutes and hours come from a spec, and so must be as the page shows them. */
const withoutSeconds = (text) => text.replace(/\b\d+(\.\d+)? m?s\b/g, 'TIME');

/** A "…" stands for any text in its line, and for any lines if it is alone. */
function patternOf(lines) {
  const literal = (line) => withoutSeconds(line).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const source = (line) => (line === '…' ? '(?:.*\n)*' : `${literal(line).replaceAll('…', '.*')}\n`);
  return new RegExp(`^${lines.map(source).join('')}$`);
}

const SHELL = 'testplan() { "$NODE" "$CLI" "$@"; }; printf %s "$TYPED" | eval "$COMMAND" 2>&1';

/**
 * Holds each command's output to the page. A line that starts with ">" is typed into the command.
 * Returns each command's second word and exit code, with the plan that the output folder then held.
 */
export async function playPage(page, cwd, beforeSaving = () => {}) {
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const played = [];
  for (const { groups } of readFileSync(join(root, page), 'utf8').matchAll(STEP)) {
    const { file, content, edited, from, to, session = '' } = groups;
    if (file) {
      beforeSaving(file, content);
      write(cwd, { [file]: content });
    }
    if (edited) {
      expect(read(edited)).toContain(from);
      write(cwd, { [edited]: read(edited).replace(from, () => to) });
    }
    for (const entry of session.split(/^\$ /m).slice(1)) {
      const [command, ...lines] = entry.trimEnd().split('\n');
      const isTyped = (line) => line.startsWith('> ');
      const { code, stdout } = await start('bash', ['-c', SHELL], cwd, {
        NODE: node,
        CLI: join(dist, 'cli/index.js'),
        COMMAND: command,
        TYPED: lines.map((line) => (isTyped(line) ? `${line.slice(2)}\n` : '')).join(''),
        NO_COLOR: '1',
        npm_config_update_notifier: 'false',
      });
      expect(withoutSeconds(stdout), command).toMatch(patternOf(lines.filter((line) => !isTyped(line))));
      const name = command.split(' ')[1];
      const writesPlan = ['plan', 'run', 'report'].includes(name);
      played.push({
        exit: `${name} ${code}`,
        plan: writesPlan ? JSON.parse(read('testplan-out/plan.json')) : undefined,
      });
    }
  }
  return played;
}
