// Gathers the evidence for the rule of resuming, and puts its answers into words.
import type { Event, Ledger, Subject } from '../verdict/journal.js';
import { type Assumption, differing, type OtherProduct } from '../verdict/resume.js';
import { findReports, modifiedAt } from '../files/find-reports.js';
import { readCheckout } from '../files/uncommitted.js';
import type { Fingerprint } from '../junit/known-case.js';
import { named } from '../text/wording.js';
import type { Settings } from '../settings/settings.js';
import type { Spec } from '../spec/spec.js';
import type { CommandText } from '../command/command-line.js';
import { hashOf } from './identify.js';

/** The spec is compared by its claims, so that mending a title costs no results. */
async function checkoutOf(
  spec: Spec,
  { cwd, out, product, previous, results }: Settings,
): Promise<Subject['checkout']> {
  if (product !== undefined) return undefined;
  const given = [...(await findReports(previous, cwd)), ...(await findReports(results, cwd))];
  return readCheckout(cwd, [out, ...spec.files, ...given]);
}

/** A command may hold a secret, so the record keeps only its hash. */
export async function subjectOf(spec: Spec, settings: Settings, command: CommandText | undefined): Promise<Subject> {
  return { command: hashOf(JSON.stringify(command ?? null)), checkout: await checkoutOf(spec, settings) };
}

/** What a sitting knows only at its end. `sources` are the fingerprints of the cases that it ran. */
export async function leaving(
  spec: Spec,
  settings: Settings,
  { began }: Ledger,
  sources: Fingerprint[],
): Promise<Event> {
  const before = began.subject?.checkout;
  const now = typeof before === 'object' ? await checkoutOf(spec, settings) : undefined;
  const isKnown = typeof before === 'object' && typeof now === 'object';
  return { kind: 'left', sources, written: isKnown ? differing(before.untracked, now.untracked) : [] };
}

/** For a sitting that left no such event: it wrote the untracked files whose time falls between its start and `lastSeen`. */
export function leftBehind({ began, left }: Ledger, { checkout }: Subject, lastSeen: number, cwd: string): Event[] {
  if (left || typeof checkout !== 'object') return [];
  const written = Object.keys(checkout.untracked).filter((file) => {
    const time = modifiedAt(file, cwd);
    return time >= (began.at ?? Infinity) && time <= lastSeen;
  });
  return [{ kind: 'left', sources: [], written }];
}

const NAME_IT = 'name what is under test with --product';

/** It goes on from "holds the record of". */
export function describeOtherProduct(difference: OtherProduct): { what: string; remedy?: string } {
  switch (difference.kind) {
    case 'command':
      return { what: 'another test command' };
    case 'checkout':
      return { what: 'another commit of the checkout' };
    case 'unreadable':
      return { what: 'a checkout whose uncommitted edits git cannot list', remedy: `Install git, or ${NAME_IT}.` };
    case 'edits':
      return {
        what: `another product (uncommitted edits differ in ${named(difference.files)})`,
        remedy: `If such a file is no part of the product, let git ignore it, or ${NAME_IT}.`,
      };
  }
}

export function describeAssumption(assumption: Assumption): Event {
  if (assumption === 'noCheckout') {
    const note = `There is no git checkout here, so a change of the product since the last sitting would go unnoticed. To have that checked, ${NAME_IT}.`;
    return { kind: 'note', note };
  }
  const message =
    'An older release wrote the record, and named neither the test command nor the uncommitted edits. Its passes count. ' +
    'If the command or the product has changed since, run again without --resume.';
  return { kind: 'warning', warning: { message } };
}
