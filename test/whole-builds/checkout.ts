// A project's files on disk. A few projects are git checkouts, and the others name their commit in a variable.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { casesNow, CONFTESTS, PRODUCT_FILE, SHARED_SOURCE, specNow } from './project.js';

const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };

export class Checkout {
  written = new Set();
  commits = 0;

  constructor(project, cwd) {
    this.project = project;
    this.cwd = cwd;
    const sources = project.tests.flatMap(({ source }) => source ?? []);
    for (const file of [...CONFTESTS, SHARED_SOURCE, PRODUCT_FILE, ...sources]) this.edit(file);
    if (!project.isGit) return;
    writeFileSync(join(cwd, '.gitignore'), 'testplan-out/\n');
    this.git('init', '--quiet', '--template=');
  }

  /** A file only grows, so no edit brings back an earlier fingerprint. */
  edit(file) {
    const path = join(this.cwd, file);
    if (!this.written.has(file)) mkdirSync(dirname(path), { recursive: true });
    this.written.add(file);
    appendFileSync(path, `# ${file}\n`);
  }

  commit() {
    for (const { file } of casesNow(this.project)) if (!this.written.has(file)) this.edit(file);
    writeFileSync(join(this.cwd, 'testplan.json'), JSON.stringify(specNow(this.project)));
    this.edit(PRODUCT_FILE);
    this.commits++;
    if (!this.project.isGit) return;
    this.git('add', '--all');
    this.git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message=Change');
  }

  get env() {
    return this.project.isGit ? GIT_ENV : { TESTPLAN_COMMIT: `c${this.commits}` };
  }

  git(...args) {
    execFileSync('git', ['-c', 'maintenance.auto=false', ...args], { cwd: this.cwd, env: GIT_ENV, stdio: 'pipe' });
  }
}
