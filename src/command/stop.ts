// Stops the test command with all that it started. It is interrupted first, as by Ctrl-C, so that its teardown can make
// the rig safe and its runner can write a report.
import { type ChildProcess, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** GitHub kills a cancelled step after 10 s. These two leave us 2.5 s to write the results. */
export const TEARDOWN_SECONDS = 6;
const TERMINATION_SECONDS = 1.5;
const POLL_MS = 50;

/** `left running`: the command has ended, and what it started in the background is not wanted. */
export type StopReason = 'cancelled' | 'timed out' | 'left running';

interface Process {
  id: number;
  parent: number;
  group: number;
  /** Known on Linux. */
  session?: number;
}

/** The lines `id state parent group [session]` for all processes. A container may have no `ps`, and macOS has no /proc. */
function processTable(): string[] {
  if (process.platform !== 'linux') {
    return spawnSync('ps', ['-A', '-o', 'pid=,stat=,ppid=,pgid='], { encoding: 'utf8' }).stdout.split('\n');
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((id) => {
      try {
        return readFileSync(`/proc/${id}/stat`, 'latin1').replace(/ \(.*\)/s, '');
      } catch {
        return '';
      }
    });
}

/** Without the dead, which stay listed for good in a container that has no init process. */
function livingProcesses(): Process[] | undefined {
  try {
    return processTable()
      .map((line) => line.trim().split(/\s+/))
      .filter(([, state]) => state !== undefined && !state.startsWith('Z'))
      .map(([id, , parent, group, session]) => ({
        id: +id,
        parent: +parent,
        group: +group,
        session: +session || undefined,
      }));
  } catch {
    return undefined;
  }
}

function signalGroup(group: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}

/** Adds the groups that members of `groups` have started, as `timeout` and browsers do, and drops those that are gone. */
function refresh(groups: Set<number>): void {
  const living = livingProcesses();
  for (let size = 0; living && size < groups.size;) {
    size = groups.size;
    const members = new Set(living.filter(({ group }) => groups.has(group)).map(({ id }) => id));
    for (const { parent, group } of living) if (members.has(parent) && group > 1) groups.add(group);
  }
  for (const group of groups) {
    if (!(living?.some((other) => other.group === group) ?? signalGroup(group, 0))) groups.delete(group);
  }
}

async function waitUntil(isDone: () => boolean, seconds: number): Promise<void> {
  const deadline = performance.now() + seconds * 1000;
  while (!isDone() && performance.now() < deadline) await pause(POLL_MS);
}

async function stopGroups(leader: number, reason: StopReason, teardownSeconds: number): Promise<void> {
  if (!signalGroup(leader, 0)) return;
  const groups = new Set([leader]);
  const stages = [
    ['SIGINT', teardownSeconds],
    ['SIGTERM', TERMINATION_SECONDS],
    ['SIGKILL', TERMINATION_SECONDS],
  ] as const;
  // A shell starts its background processes deaf to an interrupt.
  for (const [signal, seconds] of stages.slice(reason === 'left running' ? 1 : 0)) {
    refresh(groups);
    // A process in a session of its own, such as a rig's driver, is shielded from Ctrl-C because teardown needs it.
    const apart = livingProcesses()?.filter(({ session = leader }) => signal === 'SIGINT' && session !== leader);
    for (const group of groups) if (!apart?.some((other) => other.group === group)) signalGroup(group, signal);
    await waitUntil(() => (refresh(groups), groups.size === 0), seconds);
  }
}

/**
 * Ctrl-C reaches every process of a console, so a cancelled command has had it already. Windows has no way to send it
 * to one process, so a command that timed out gets only the request to close its windows.
 */
async function stopOnWindows(child: ChildProcess, reason: StopReason, teardownSeconds: number): Promise<void> {
  const taskkill = (...flags: string[]): boolean => {
    const program = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    return spawnSync(program, ['/pid', `${child.pid}`, '/t', ...flags], { stdio: 'ignore' }).status === 0;
  };
  const hasExited = (): boolean => child.exitCode !== null || child.signalCode !== null;
  // A shell may leave before the program that it started. The program's teardown is over when its output closes.
  const isOver = (): boolean => hasExited() && [child.stdout, child.stderr].every((out) => out?.destroyed ?? true);
  if (reason === 'cancelled' || (!hasExited() && taskkill())) await waitUntil(isOver, teardownSeconds);
  // Once a process has gone, another may have its number.
  if (!hasExited() && !taskkill('/f')) child.kill();
}

/** On systems other than Windows, `child` leads a process group of its own. */
export async function stopTree(child: ChildProcess, reason: StopReason, teardownSeconds: number): Promise<void> {
  if (child.pid === undefined) return;
  if (process.platform === 'win32') await stopOnWindows(child, reason, teardownSeconds);
  else await stopGroups(child.pid, reason, teardownSeconds);
}
