// What a project's earlier builds have left: the histories, and what the next world may assume that they know.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { casesNow } from './project.js';
import { opens } from './test-command.js';
import { fails } from './world.js';

export class Past {
  builds = 0;
  /** By the platform of the job that wrote it. */
  histories = new Map();
  resultsFile;
  /** The cases that have run in some build. */
  ran = new Set();
  /** The cases that a start may have named, also as filtered. */
  known = new Set();
  /** The troubles that the last build showed, and that may last whatever the product does. */
  lasting = [];
  /** The ways in which the builds ran their tests and kept their histories. */
  ways = new Set();

  constructor(folder, sharesHistories) {
    this.folder = folder;
    this.sharesHistories = sharesHistories;
  }

  historiesFor(platform) {
    const isGiven = (key) => key === platform || (this.sharesHistories && platform !== undefined && key !== undefined);
    return [...this.histories].flatMap(([key, path]) => (isGiven(key) ? path : []));
  }

  /** Whether each job of a build that runs in this way gets the history of all builds so far. */
  knows(way) {
    return this.histories.size > 0 && this.ways.size === 1 && this.ways.has(way);
  }

  remember(build, answers) {
    this.builds++;
    this.ways.add(build.way);
    for (const [platform, { historyFile, resultsFile }] of answers) {
      if (!historyFile) {
        this.ways.add('without a history');
        continue;
      }
      this.histories.set(platform, this.keep(historyFile, `history-${platform ?? 'all'}.xml`));
      this.resultsFile = this.keep(resultsFile, 'left-over.xml');
    }
    for (const { one } of build.results) this.ran.add(one);
    for (const one of casesNow(build.project))
      if (build.command.starts.some((start) => opens(start, one))) this.known.add(one);
    const all = [...answers.values()];
    const named = (kind, { one }) =>
      all.some(({ blockers }) =>
        blockers.some((blocker) => blocker.kind === kind && blocker.tests.includes(one.test?.id)),
      );
    this.lasting = build.world.filter(fails).flatMap((trouble) => {
      if (named('blocked', trouble)) return { ...trouble, why: 'a test that was blocked last time' };
      return trouble.isByEdit && named('failed', trouble)
        ? { ...trouble, why: 'a test that an earlier edit broke' }
        : [];
    });
  }

  keep(file, name) {
    copyFileSync(file, join(this.folder, name));
    return join(this.folder, name);
  }
}
