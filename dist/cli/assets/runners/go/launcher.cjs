// @ts-check
// `go test -exec` starts each package's test program through this file, which adds the package's own pattern.
'use strict';
const { spawn, spawnSync } = require('node:child_process');
const { appendFileSync, mkdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const [, , program, ...args] = process.argv;

const format = '{{.ImportPath}} {{context.ReleaseTags}}';
const listed = spawnSync('go', ['list', '-e', '-f', format, '.'], { encoding: 'utf8' }).stdout ?? '';
const [path, ...releases] = listed.split(/[\s[\]]+/);
/** @type {Map<string, { skip: string, run: string }>} */
const packages = new Map(JSON.parse(readFileSync(join(__dirname, 'packages.json'), 'utf8')));
const patterns = packages.get(path);
/** @param {string} flag */
const find = (flag) => args.findLastIndex((arg) => arg.startsWith(flag));

// Tells the planner that the package was started, and with which flags of the user's: one line for each time.
try {
  mkdirSync(join(__dirname, 'launched'), { recursive: true });
  appendFileSync(join(__dirname, 'launched', `${encodeURIComponent(path)}.json`), `${JSON.stringify(args)}\n`);
} catch {
  // Without this note the planner only trusts less.
}

if (patterns && releases.includes('go1.20')) {
  const at = find('-test.skip=');
  if (at < 0) args.unshift(`-test.skip=${patterns.skip}`);
  // The first alternative that fits decides, so the user's come first.
  else args[at] += (args[at] === '-test.skip=' ? '' : '|') + patterns.skip;
} else if (patterns && find('-test.run=') < 0) {
  args.unshift(`-test.run=${patterns.run}`);
}

const child = spawn(program, args, { stdio: 'inherit' });
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGQUIT'])) {
  process.on(signal, () => child.kill(signal));
}
child.on('exit', (code) => process.exit(code ?? 1));
