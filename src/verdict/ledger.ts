// Adds up a job's events. The ledger is all that the rules read.
import type { Began, Event, GivenResult, Ledger, ReportOfRound, Round, Span } from './journal.js';
import { carryOver } from './resume.js';

type Draft = { -readonly [Key in keyof Ledger]: Ledger[Key] extends readonly (infer Item)[] ? Item[] : Ledger[Key] };

/** The first event is always `began`. */
export function ledgerOf(events: readonly Event[]): Ledger {
  let ledger: Draft = {
    events: [...events],
    began: events[0] as Began,
    rounds: [],
    reports: [],
    results: [],
    problems: [],
    warnings: [],
    notes: [],
    retakenIds: [],
    retakenCases: [],
  };
  function amendRound(change: Partial<Round>): void {
    ledger.rounds.push({ ...ledger.rounds.pop()!, ...change });
  }
  const isOfRound = ({ round }: GivenResult): boolean => round > 0;
  for (const event of events) {
    ledger.judged = event.kind === 'judged' ? event : undefined;
    if (event.kind === 'asked') ledger.rounds.push(event.round);
    else if (event.kind === 'unasked') ledger.rounds.pop();
    else if (event.kind === 'report') addReport(ledger, event);
    else if (event.kind === 'result') ledger.results.push(event);
    else if (event.kind === 'takenBack') ledger.results.splice(ledger.results.findLastIndex(isOfRound), 1);
    else if (event.kind === 'handedOver') amendRound({ filter: event.filter });
    else if (event.kind === 'ended') amendRound({ ending: event.ending, seconds: event.seconds });
    else if (event.kind === 'problem') ledger.problems.push(event);
    else if (event.kind === 'warning') ledger.warnings.push(event.warning);
    else if (event.kind === 'note') ledger.notes.push(event.note);
    else if (event.kind === 'left') ledger.left = event;
    else if (event.kind === 'resumed') ledger = carryOver(ledger, event) as Draft;
  }
  const latest = new Map(
    ledger.results.flatMap((given) => (given.table ? [[`${given.table}\0${given.id}`, given]] : [])),
  );
  const results = ledger.results.filter((given) => !given.table || latest.get(`${given.table}\0${given.id}`) === given);
  return { ...ledger, results, split: ledger.rounds.findLast(({ split }) => split)?.split };
}

/** If another job was resumed too, its new results file holds all that still counts of its old one. */
function addReport(ledger: Draft, entry: ReportOfRound): void {
  if (entry.note)
    ledger.reports = ledger.reports.filter((old) => !old.isFromEarlierSitting || old.report.path !== entry.report.path);
  ledger.reports.push(entry);
}

/** A skipped test runs again within `refresh` builds and writes its report anew, so far older runs can be forgotten. */
const RUNS_TO_REMEMBER = 500;

/** When tests ran under runner `each`: in this run, which was last alive at `end`, and in those that its record replaced. */
export function spansOfEach({ began, rounds }: Ledger, end: number): Span[] {
  const first = rounds.find(({ runner }) => runner === 'each');
  const own: Span[] = first ? [[first.at, end]] : [];
  return [...(began.earlierRuns ?? []), ...own].slice(-RUNS_TO_REMEMBER);
}

/** Whether its job could go on with it: it has no verdict, or tests that were postponed, blocked or cut off. */
export const isUnfinished = ({ judged, problems, rounds, results, reports }: Ledger): boolean =>
  !judged ||
  problems.length > 0 ||
  rounds.some(({ postponed }) => postponed.length > 0) ||
  results.some(({ result }) => result === 'blocked') ||
  reports.some(({ report }) => report.cases.some(({ blocked }) => blocked));

/** A round of `run` that has no ending was killed, and its runner may have written down results. */
export const mayHoldResults = ({ began, reports, results, rounds }: Ledger): boolean =>
  reports.length + results.length > 0 ||
  (began.mode === 'run' && rounds.some(({ selecting, ending }) => selecting === 'filter' && !ending));
