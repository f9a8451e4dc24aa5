// Our side of the shim. For each start, shim.cjs sends how it was called, gets what to start, and says when that has ended.
import { chmodSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { directStart } from '../../command/parse.js';
import { readAsset } from '../../files/assets.js';
import { findReports } from '../../files/find-reports.js';
import { loadReport } from '../../files/load-report.js';
import { writeWhole } from '../../files/write-whole.js';
import { InputError } from '../../input/problem.js';
import type { Report } from '../../junit/report.js';
import { shellWords } from '../../text/shell.js';
import { askProgram } from '../programs.js';
import type { Invocation, Selection } from '../runner.js';
import { pathFrom } from '../cases.js';
import type { Program, CallReading, StartContext } from './program.js';

export interface ShimmedCall extends CallReading {
  wroteReports?: boolean;
}

export interface Shim {
  /** Puts the shim on PATH. */
  env: Record<string, string>;
  /** Gives what each start has shown. */
  close(): Promise<ShimmedCall[]>;
}

interface Call {
  program: string;
  args: string[];
  cwd: string;
  env: Record<string, string | undefined>;
}

const PLACE = '{args}';

/** The user's own arguments, with a mark in the place of the arguments that we gave to the whole command. */
function withPlace(args: readonly string[], ours: readonly string[], before?: string): string[] {
  const at =
    ours.length === 0 ? -1 : args.findIndex((_, start) => ours.every((arg, step) => args[start + step] === arg));
  const own = at < 0 ? [...args] : args.toSpliced(at, ours.length);
  const end = own.findIndex((arg) => arg === before);
  return own.toSpliced(end >= 0 ? end : own.length, 0, PLACE);
}

/** Changes whenever a file is written. By absolute path. */
async function versionsOf(patterns: readonly string[], cwd: string): Promise<Map<string, bigint | undefined>> {
  const paths = (await findReports(patterns, cwd)).map((path) => resolve(cwd, path));
  return new Map(paths.map((path) => [path, statSync(path, { bigint: true, throwIfNoEntry: false })?.ctimeNs]));
}

/** `unseen` is what the whole command is given, for the case that it passes the shim by. Nothing, if no shim can be set up. */
export async function serve(
  program: Program,
  selection: Selection,
  round: StartContext,
  unseen: Invocation,
): Promise<Shim | undefined> {
  let starts = 0;

  async function playStart(call: Call, start: (changed: Omit<Call, 'cwd'>) => Promise<unknown>): Promise<ShimmedCall> {
    const env = { ...call.env };
    for (const [name, value] of Object.entries(unseen.env)) if (env[name] === value) env[name] = round.env[name];
    const words = withPlace(call.args, unseen.args, program.before);
    const placed = (args: readonly string[]): string[] => words.flatMap((word) => (word === PLACE ? args : word));
    if (!program.runsTests(placed([]))) return start({ ...call, args: placed([]), env }).then(() => ({ starts: [] }));

    const { cwd } = call;
    const probe = (args: readonly string[], more = {}): Promise<{ code: number; stdout: string }> =>
      askProgram([call.program, ...placed(args)], { cwd, env: { ...env, ...more } });
    const folder = join(round.folder, `start-${++starts}`);
    const command = { words: [call.program, ...words], parsed: directStart([call.program, ...words]), probe };
    const context = { cwd, folder, env, command, root: round.root, isAlone: true, isExact: true };
    writeWhole(join(folder, 'command.json'), JSON.stringify({ cwd, words: command.words }), { durable: false });
    const invocation = await program.prepare(selection, context);
    const before = await versionsOf(invocation.reports, cwd);
    await start({ ...call, args: placed(invocation.args), env: { ...env, ...invocation.env } });

    const reports: Report[] = [];
    for (const [path, version] of await versionsOf(invocation.reports, cwd)) {
      const report =
        before.get(path) === version ? undefined : await loadReport(pathFrom(round.root, path), round.root);
      if (report) reports.push(report);
    }
    const reading = await program.read(reports, selection, context);
    const theirs = reports.map(({ path }) => resolve(round.root, path)).filter((path) => !path.startsWith(folder));
    const attachments = [invocation, reading].flatMap(({ artefacts }) => artefacts?.attachments ?? []);
    return {
      ...reading,
      wroteReports: reports.length > 0,
      notes: invocation.notes.concat(reading.notes ?? []),
      artefacts: {
        reports: theirs,
        attachments: attachments.map((path) =>
          isAbsolute(path) ? path : `${pathFrom(round.root, cwd) || '.'}/${path}`,
        ),
      },
    };
  }

  async function meet(socket: Socket): Promise<ShimmedCall> {
    const reader = createInterface({ input: socket });
    // A start that is killed ends its connection, and that is all we need to know of it.
    for (const source of [socket, reader]) source.on('error', () => {});
    const closed = new Promise<undefined>((done) => socket.on('close', () => done(undefined)));
    const nextLine = (): Promise<string | undefined> =>
      Promise.race([closed, new Promise<string>((done) => reader.once('line', done))]);
    try {
      const call = await nextLine();
      if (call === undefined) return { starts: [] };
      return await playStart(JSON.parse(call) as Call, (changed) => {
        socket.write(`${JSON.stringify(changed)}\n`);
        return nextLine();
      });
    } catch (error) {
      const cause = error instanceof InputError ? error.message : String(error);
      return { starts: [], problems: [`A start of ${program.name} could not be followed. ${cause}`] };
    } finally {
      socket.destroy();
    }
  }

  const meetings = new Map<Socket, Promise<ShimmedCall>>();
  const server = createServer((socket) => meetings.set(socket, meet(socket))).unref();
  // The path of a socket must be short, and only the owner may enter this folder.
  let home: string | undefined;
  const removeHome = (): void => void (home && rmSync(home, { recursive: true, force: true }));
  try {
    home = mkdtempSync(join(tmpdir(), 'testplan-shim-'));
    const [script, address, shim] = ['shim.cjs', 'socket', program.name].map((name) => join(home!, name));
    const start = shellWords([process.execPath, script, address, home, program.name]);
    writeWhole(script, readAsset('runners/shim/shim.cjs'), { durable: false });
    writeWhole(shim, `#!/bin/sh\nexec ${start} "$@"\n`, { durable: false });
    chmodSync(shim, 0o755);
    await new Promise<void>((listening, failed) => server.on('error', failed).listen(address, listening));
  } catch {
    return void removeHome();
  }
  process.once('exit', removeHome);
  return {
    env: { PATH: `${home}${delimiter}${round.env.PATH}` },
    close(): Promise<ShimmedCall[]> {
      server.close();
      process.off('exit', removeHome);
      removeHome();
      // The command has ended, so a start that still runs is in the background, and nobody waits for it.
      for (const socket of meetings.keys()) socket.destroy();
      return Promise.all(meetings.values());
    },
  };
}
