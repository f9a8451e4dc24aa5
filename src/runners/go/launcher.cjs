'use strict';
const { spawn, spawnSync } = require('node:child_process');
const [, , , program, ...args] = process.argv;

const format = '{{.ImportPath}} {{context.ReleaseTags}}';
const [path, ...releases] = (
  spawnSync('go', ['list', '-e', '-f', format, '.'], { encoding: 'utf8' }).stdout ?? ''
).split(/[\s[\]]+/);
const patterns = new Map(require('./packages.json')).get(path);
const find = (flag) => args.findLastIndex((arg) => arg.startsWith(flag));

if (patterns && releases.includes('go1.20')) {
  const at = find('-test.skip=');
  if (at < 0) args.unshift('-test.skip=' + patterns.skip);
  // The first alternative that fits decides, so the user's come first.
  else args[at] += (args[at] === '-test.skip=' ? '' : '|') + patterns.skip;
} else if (patterns && find('-test.run=') < 0) {
  args.unshift('-test.run=' + patterns.run);
}

const child = spawn(program, args, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM', 'SIGQUIT']) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));
