// Whether a command is one known start of its runner, and which of its statements gets our arguments.
import { expect, test } from 'vitest';
import { readCommand } from '../../src/command/command-line.js';
import { folder } from '../support/product.js';

const scripts = { test: 'jest', again: 'npm test', both: 'A=1 jest && A=2 jest', hooked: 'jest', posthooked: 'x' };
const cwd = folder({ 'package.json': { scripts }, 'hands-on.sh': 'make\nctest "$@"', 'drops.sh': 'ctest' });
const read = (runner, text) => readCommand(text, { runner, cwd, env: process.env });

test.each([
  ['pytest', 'pytest -k "a; b" ./more.sh', 'direct'],
  ['pytest', 'env A=1 /usr/bin/pytest-3', 'direct'],
  ['pytest', '.venv/bin/pytest', 'direct'],
  ['maven', './mvnw test', 'direct'],
  ['pytest', 'env A=1 uv run python3.12 -m pytest tests {args}', 'launched'],
  ['pytest', 'cd pytest && source .venv/bin/activate\npytest 2>&1 | tee log', 'launched'],
  ['ctest', 'timeout -s KILL 60 ctest', 'launched'],
  ['vitest', 'npx vitest run', 'launched'],
  ['playwright', 'pnpm exec playwright test', 'launched'],
  ['jest', 'node --experimental-vm-modules ./node_modules/jest/bin/jest.js', 'launched'],
  ['jest', 'npm run again', 'launched'],
  ['jest', 'node scripts/jest.js', 'opaque'],
  ['jest', 'node jest.js', 'opaque'],
  ['jest', 'npm run both', 'opaque'],
  ['jest', 'npm run hooked', 'opaque'],
  ['jest', 'cd web && npm test', 'opaque'],
  ['jest', 'npm test --workspaces', 'opaque'],
  ['vitest', 'pnpm -r exec vitest', 'opaque'],
  ['vitest', 'npm exec vitest --workspaces', 'opaque'],
  ['pytest', './bin/pytest', 'opaque'],
  ['pytest', 'pytest; pytest', 'opaque'],
  ['pytest', 'pytest && ./more.sh', 'opaque'],
  ['pytest', 'tox -e pytest', 'opaque'],
  ['pytest', 'hatch run pytest', 'opaque'],
  ['pytest', 'A=$(./more.sh) pytest', 'opaque'],
  ['pytest', 'for db in a b; do pytest; done', 'opaque'],
  ['ctest', 'sh hands-on.sh', 'opaque'],
])('for %s, %j is %s', (runner, script, kind) => {
  expect(read(runner, { script }).parsed.kind).toBe(kind);
});

test.each([
  ['make && /usr/bin/ctest', true],
  ['docker run image ctest', true],
  ['./unknown {args}', true],
  ['sh hands-on.sh', true],
  ['sh drops.sh', false],
  ['(cd build && ctest -j2 )', false],
  ['./unknown', false],
])('arguments reach CTest in %j: %s', (script, expected) => {
  expect(read('ctest', { script }).parsed.takesArguments).toBe(expected);
});

test.each([
  ['ctest', 'ctest OURS && ./smoke.sh'],
  ['ctest', 'true && ctest OURS; ./smoke.sh ctest'],
  ['maven', './mvnw test OURS\n./smoke.sh'],
  ['vitest', 'npx vitest run OURS && npm run smoke'],
  ['vitest', 'dotenv -- vitest run OURS && ./smoke.sh'],
  ['jest', 'npm test OURS && ./smoke.sh'],
  ['jest', 'npm install jest && jest --version && ./test.py OURS'],
])('for %s, our arguments go to the statement that starts the runner: %j', (runner, expected) => {
  let saved;
  read(runner, { script: expected.replace(' OURS', '') }).launch(['OURS'], (_, text) => (saved = text));
  expect(saved).toBe(`${expected}\n`);
});

test('our arguments go into the script of "sh -c"', () => {
  const { words } = read('jest', { words: ['sh', '-c', 'jest -i && ./smoke.sh'] }).launch(['a b']);
  expect(words).toEqual(['sh', '-c', "jest -i 'a b' && ./smoke.sh"]);
});
