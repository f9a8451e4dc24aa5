// What plugin.py has written down about each start of pytest.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Caveat } from '../../junit/report.js';
import { recall } from '../round-files.js';

export type Listed = [classname: string, name: string, file: string][];

interface Collection {
  /** The cases that were to run. */
  kept: Listed;
  filteredByUs?: Listed;
  filteredByUser?: Listed;
  /** An earlier release wrote `filteredByUser` under this name. */
  cut?: Listed;
  /** These two run although the round skips them: namesakes, and what a running test is declared to come after. */
  shared: Listed;
  needed: Listed;
  /** The cases that the sources of modules which skipped themselves name. */
  unloaded: Listed;
  /** The files that were not collected whole. Null if the project is too large to search; missing in an earlier release. */
  unlisted?: [file: string, classname: string | null][] | null;
}

/** What one process knows. Under pytest-xdist the workers collect, and the main process reports. */
export interface Facts {
  start: string;
  /** The user's own JUnit report. */
  report?: string;
  attachments?: string[];
  inTox?: boolean;
  /** The tox environment and the Python. */
  configuration?: string;
  /** pytest's own plugin for JUnit is turned off. */
  cannotReport?: boolean;
  /** `-o` has changed which files, classes or functions are tests. */
  overridesDiscovery?: boolean;
  collection?: Collection;
  /** These three are missing if the process was killed. */
  caveats?: [classname: string, name: string, caveat: Caveat][];
  /** The cases with a try that failed, and none that passed. */
  neverPassed?: [classname: string, name: string][];
  finished?: number;
  /** The limit of failures was reached. */
  hasStopped?: boolean;
  /** Every worker was to run every test, and pytest-xdist stopped before it had heard from all. */
  lacksCopies?: boolean;
}

/** Under `--dist each`, a module may skip itself in one worker alone. */
function addWorker(main: Facts, { collection, caveats = [] }: Facts): void {
  main.caveats &&= main.caveats.concat(caveats);
  if (!main.collection) main.collection = collection;
  else if (main.collection.unlisted && collection) {
    main.collection.unlisted = collection.unlisted && [
      ...new Map([...main.collection.unlisted, ...collection.unlisted]),
    ];
  }
}

/** One entry for each start, oldest first. The main process writes `START.json`, and a worker `START.gw0.json`. */
export function readFacts(folder: string): Facts[] {
  const home = join(folder, 'starts');
  const names = existsSync(home) ? readdirSync(home).filter((name) => name.endsWith('.json')) : [];
  const starts = new Map<string, Facts>();
  for (const name of names.sort((a, b) => a.split('.').length - b.split('.').length || (a < b ? -1 : 1))) {
    const facts = recall<Facts>(home, name);
    if (!facts) continue;
    const main = starts.get(facts.start);
    if (main) addWorker(main, facts);
    else if (name === `${facts.start}.json`) starts.set(facts.start, facts);
  }
  return [...starts.values()];
}
