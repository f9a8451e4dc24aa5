import { type Build, openBuild } from '../build/build.js';
import { readJobNote } from '../build/job-results.js';
import type { Sharding } from '../build/record.js';
import { readReportBytes } from '../files/load-report.js';
import { loadSpec } from '../files/load-spec.js';
import { type OutputFiles, outputFiles } from '../files/output-folder.js';
import { type Copy, hashOf, identify, type KeptReport, RecordStore, type StoredRecord } from '../files/record-store.js';
import { InputError, type Problem } from '../input/problem.js';
import { readWord } from '../input/words.js';
import { PROPERTY } from '../junit/known-case.js';
import { propertyOf } from '../junit/merge.js';
import { parseReport } from '../junit/parse.js';
import type { Report } from '../junit/report.js';
import type { Spec } from '../spec/spec.js';
import { notAReport, readEarlier } from './earlier-reports.js';
import { type Host, progressLog } from './host.js';
import type { Settings } from '../settings/settings.js';

/** One step of a build: what it has read, and its record. Nothing is written before `save`. */
export class Step {
  readonly files: OutputFiles;
  /** The split that the job which made the matrix left in the output folder. */
  agreed?: Sharding;
  deferred = false;
  private isNew = true;
  private kept: KeptReport[] = [];
  private previous?: Copy[];
  private readonly unsaved = new Map<string, Uint8Array>();

  private constructor(
    readonly settings: Settings,
    readonly host: Host,
    readonly build: Build,
    readonly store: RecordStore,
    readonly earlier: { paths: readonly string[]; read: readonly string[] },
  ) {
    this.files = outputFiles(settings);
  }

  /** Reads the spec and the earlier results, and goes on with the record that `find` gives, if it is this job's. */
  static async open(
    given: Settings,
    host: Host,
    find?: (store: RecordStore) => StoredRecord | undefined | Promise<StoredRecord | undefined>,
  ): Promise<Step> {
    const { spec, warnings } = await loadSpec(given.spec, given.cwd);
    const settings = { ...given, platform: platformOf(spec, given.platform) };
    const store = new RecordStore(settings, identify(host.env));
    const found = await find?.(store);
    const isOwn = found && store.isOfThisAttempt(found) && (settings.shard ?? found.shard) === found.shard;
    const stored = isOwn ? found : undefined;
    const { reports, paths } = await readEarlier(settings, store, stored, warnings);
    const other = store.identity.run === undefined ? undefined : (found ?? store.peek())?.spec;
    if (other !== undefined && other !== store.spec) {
      const message = `holds the unfinished build of ${other}. One build replaces the other, so give each spec its own "out".`;
      warnings.push({ file: settings.out, message });
    }
    warnings.forEach(host.warn);
    const build = openBuild(spec, settings, reports, { onProgress: progressLog(host) });
    build.warnings.push(...warnings);
    const step = new Step(settings, host, build, store, { paths, read: reports.map(({ path }) => path) });
    if (stored) await step.resume(stored);
    return step;
  }

  /** The reports among the results that were written well before the first plan. */
  get stale(): string[] {
    return this.kept.filter(({ stale }) => stale).map(({ path }) => path);
  }

  warn(problem: Problem): void {
    this.build.warnings.push(problem);
    this.host.warn(problem);
  }

  private async resume(stored: StoredRecord): Promise<void> {
    const { shard } = this.settings;
    const { rounds, sharding, share, faults } = stored;
    this.build.record = { rounds, sharding, share, faults };
    if (shard !== undefined) this.build.options = { ...this.build.options, platform: rounds[0]?.platform };
    [this.isNew, this.kept, this.previous, this.deferred] = [false, stored.reports, stored.previous, stored.deferred];
    for (const kept of stored.reports) {
      const report = (await parseReport(this.store.copyOf(kept), kept.path))!;
      this.add(report, kept);
    }
  }

  private add(report: Report, { round, stale }: KeptReport): void {
    const cases = stale ? report.cases.filter(({ outcome }) => outcome === 'fail') : report.cases;
    this.build.readings.push({ report: { ...report, cases }, round, note: readJobNote(report) });
  }

  /** In a shard's job, takes over the split of the plan that made the matrix, if its output folder is here. */
  adoptSplit(): void {
    const stored = this.settings.shard === undefined ? undefined : this.store.peek();
    const fits = (sharding: Sharding): boolean =>
      sharding.wanted === this.settings.shards &&
      sharding.shares.every(({ tests }) => tests.every((id) => this.build.testIndex(id) !== undefined));
    if (!stored?.sharding || stored.shard !== undefined || !fits(stored.sharding)) return;
    const planned = stored.rounds[0]?.platform;
    if (planned !== undefined && planned !== this.settings.platform) return;
    this.agreed = stored.sharding;
    // The matrix names a shard's platform for `runs-on`. The job's part is the share, whatever its tests' platforms.
    this.build.options = { ...this.build.options, platform: planned };
  }

  /** Adds a report of this build, unless the record has it. A `fresh` one we saw being written. */
  async readResult(path: string, round: number, age?: 'fresh' | 'old'): Promise<Report | undefined> {
    const bytes = readReportBytes(path, this.settings.cwd);
    const hash = hashOf(bytes);
    const twins = age === 'fresh' ? [] : this.kept.filter((kept) => kept.hash === hash);
    if (twins.some((kept) => kept.path === path)) return undefined;
    const report = await parseReport(bytes, path);
    const note = report && readJobNote(report);
    const { commit } = this.store.identity;
    if (!report) this.warn(notAReport(path));
    else if (propertyOf(report, PROPERTY.history) !== undefined) {
      this.warn({ file: path, message: 'is a history, which is never read as results. Give it as previous.' });
    } else if (note?.commit && commit && note.commit !== commit) {
      this.warn({
        file: path,
        message: `holds results for commit ${note.commit}, not for ${commit}, and is passed over.`,
      });
    } else {
      const kept = {
        path,
        hash,
        round: twins[0]?.round ?? round,
        stale: twins.length > 0 ? twins[0].stale : age === 'old' && !note,
      };
      this.kept.push(kept);
      this.unsaved.set(hash, bytes);
      this.add(report, kept);
      return report;
    }
    return undefined;
  }

  /** Makes room for a new record. The first thing that a step writes. */
  begin(): void {
    if (this.isNew) this.store.clear();
    this.isNew = false;
  }

  /** A verdict closes the record. */
  save(state: 'open' | 'pass' | 'fail'): void {
    this.begin();
    const open = state === 'open';
    const wasOpen = this.previous !== undefined;
    const repeatable = state === 'fail' && wasOpen;
    if (open || repeatable) for (const [hash, bytes] of this.unsaved) this.store.keep(hash, bytes);
    this.unsaved.clear();
    this.previous ??= (open ? this.earlier.read : []).map((path) => {
      const bytes = readReportBytes(path, this.settings.cwd);
      const hash = hashOf(bytes);
      this.store.keep(hash, bytes);
      return { path, hash };
    });
    const record: Omit<StoredRecord, 'version' | 'build' | 'spec'> = {
      ...this.build.record,
      open,
      repeatable,
      shard: this.settings.shard,
      deferred: this.deferred,
      reports: this.kept,
      previous: this.previous,
    };
    this.store.save(record);
  }
}

function platformOf(spec: Spec, given: string | undefined): string | undefined {
  const known = spec.platforms;
  if (given === undefined || known.includes(given)) return given;
  const [meant, other] = known.filter((platform) => readWord(given, { [platform]: [] }));
  if (meant !== undefined && other === undefined) return meant;
  const remedy =
    known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Leave the platform out, or list "platforms" in the spec.';
  throw new InputError({
    ...spec.placeOf(['platforms']),
    message: `has no platform ${JSON.stringify(given)}. ${remedy}`,
  });
}
