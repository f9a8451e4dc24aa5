import { type Adapter, editOf, layoutOf, spelled } from '../adapter.js';
import { type Case, folderOf, type World } from '../world.js';

const PROBING = `import os, subprocess, pytest
def probe(name, edit):
    code = subprocess.call(['sh', os.environ['PROBE'], name, edit])
    if code == 77: pytest.skip()
    if code == 78: pytest.xfail()
    assert code == 0
`;

/** An error in a fixture makes a test blocked. */
const conftestOf = (cases: Case[]) => `import os, pytest
from probing import probe
@pytest.fixture
def edits(): return ${JSON.stringify(Object.fromEntries(cases.map(({ name, edit }) => [name, edit])))}
@pytest.fixture(autouse=True)
def rig(request):
    name = request.node.callspec.id if hasattr(request.node, 'callspec') else request.node.name[5:]
    if os.path.exists(os.environ['BENCH'] + '/blocked-' + name): probe(name, '')
`;

const editIn = (one: Case) => (one.home === 'conftest' ? `edits['${one.name}']` : `'${editOf(one)}'`);
const markOf = ({ name }: Case) => (name.endsWith('slow') ? 'pytest.mark.slow' : '');

function functionOf(one: Case, indent = '') {
  const lines = [
    markOf(one) && `@${markOf(one)}`,
    `def test_${one.name}(${indent && 'self, '}edits): probe('${one.name}', ${editIn(one)})`,
  ];
  return lines.filter(Boolean).map((line) => `${indent}${line}\n`);
}

function tableOf([test, rows]: [string, Case[]]) {
  const params = rows.map((row) => `pytest.param('${row.name}', marks=[${markOf(row)}])`);
  const edits = rows.map((row) => `'${row.name}': ${editIn(row)}`);
  return `@pytest.mark.parametrize('name', [${params}])\ndef test_${test}_rows(name, edits): probe(name, {${edits}}[name])\n`;
}

function filesOf(world: World) {
  const head = 'import pytest\nfrom probing import probe\n';
  const files = {
    'pytest.ini': '[pytest]\npythonpath = .\nmarkers = slow\n',
    'probing.py': PROBING,
  };
  for (const { file, own, shared, tables } of layoutOf(world)) {
    const folder = folderOf(file);
    const lines = [head, ...own.flatMap((one) => functionOf(one)), ...tables.map(tableOf)];
    if (shared.length > 0) {
      const methods = shared.flatMap((one) => functionOf(one, '    '));
      files[`${folder}/${file}_checks.py`] = [head, 'class Checks:\n', ...methods].join('');
      lines.push(`from ${file}_checks import Checks\nclass TestShared(Checks): pass\n`);
    }
    files[`${folder}/test_${file}.py`] = lines.join('');
    const configured = world.cases.filter((one) => one.home === 'conftest' && folderOf(one.file) === folder);
    files[`${folder}/conftest.py`] = conftestOf(configured);
  }
  return files;
}

export const pytest: Adapter = {
  runner: 'pytest',
  disguises: ['skip', 'retry', 'xfail'],
  homes: ['own', 'shared', 'conftest'],
  rows: 'filtered',
  blocks: true,
  outlastsKill: true,
  prefix: 'test_',
  namesOfRow: ({ test, name }) => [`test_${test}_rows[${name}]`],
  classname: (file) => `${folderOf(file)}.test_${file}`,
  // Python would take an edit of the same length within one second for no edit, and use its compiled file.
  // Loading the machine's other plugins would take longer than the tests.
  prepare: async () => ({ PYTHONDONTWRITEBYTECODE: '1', PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' }),
  files: filesOf,
  start: (start, { command }) => [
    ...['/usr/bin/python3', '-m', 'pytest', '-q'],
    ...{
      all: spelled(start, [], ['unit', 'rig'], ['.']),
      unit: spelled(start, ['unit'], ['--ignore=rig'], ['--ignore-glob=*_rig.py'], ['--deselect=rig']),
      rig: spelled(start, ['rig'], ['rig/test_rig.py']),
    }[start.folders],
    ...(start.leavesOutSlow ? spelled(start, ['-k', 'not slow'], ['-m', 'not slow']) : []),
    ...(command.retries ? ['-p', 'xdist.plugin', '-p', 'pytest_rerunfailures', '--reruns', '1'] : []),
  ],
};
