import { execFileSync } from 'node:child_process';
import { condaPath } from '../../releases.js';
import { type Adapter, editOf, layoutOf, spelled } from '../adapter.js';
import { type Case, folderOf, type World } from '../world.js';

const probing = (folder: string) => `package ${folder}
import ("os"; "os/exec"; "testing")
func probe(t *testing.T, name, edit string) {
  command := exec.Command("sh", os.Getenv("PROBE"), name, edit)
  command.Run()
  if code := command.ProcessState.ExitCode(); code == 77 { t.Skip() } else if code != 0 { t.Fail() }
}
func probeAll(t *testing.T, folder string) {
  files, _ := os.ReadDir(folder)
  for _, file := range files {
    t.Run(file.Name(), func(t *testing.T) {
      edit, _ := os.ReadFile(folder + "/" + file.Name())
      probe(t, file.Name(), string(edit))
    })
  }
}
`;

const bodyOf = (one: Case) => `(t *testing.T) { probe(t, "${one.name}", "${editOf(one)}") }`;

function tableOf([test, rows]: [string, Case[]]) {
  const subtests = rows.map((row) => `t.Run("${row.name}", func${bodyOf(row)})`).join('; ');
  const body = rows[0].home === 'testdata' ? `probeAll(t, "testdata/${test}")` : subtests;
  return `func Test_${test}_rows(t *testing.T) { ${body} }`;
}

function filesOf(world: World) {
  const files = { 'go.mod': 'module example.com/m\ngo 1.23\n' };
  for (const { file, cases, own, tables } of layoutOf(world)) {
    const folder = folderOf(file);
    files[`${folder}/probe_test.go`] = probing(folder);
    files[`${folder}/${file}_test.go`] = [
      `package ${folder}\nimport "testing"`,
      ...own.map((one) => `func Test_${one.name}${bodyOf(one)}`),
      ...tables.map(tableOf),
    ].join('\n');
    for (const { home, test, name, edit } of cases)
      if (home === 'testdata') files[`${folder}/testdata/${test}/${name}`] = edit;
  }
  return files;
}

export const go: Adapter = {
  runner: 'go',
  disguises: ['skip', 'retry'],
  homes: ['own', 'testdata'],
  rows: 'filtered',
  prefix: 'Test_',
  namesOfRow: ({ test, name }) => [`Test_${test}_rows`, `Test_${test}_rows/${name}`],
  classname: (file) => `example.com/m/${folderOf(file)}`,
  // Debian's own Go has no -skip. Linking without symbols is quicker.
  prepare: async () => ({
    PATH: condaPath('go'),
    GOCACHE: execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim(),
    GOFLAGS: '-vet=off -ldflags=-s',
    GOTOOLCHAIN: 'local',
  }),
  files: filesOf,
  start(start, { command }) {
    const packages = { all: './...', unit: spelled(start, './unit', './unit/...'), rig: './rig' }[start.folders];
    const flags = ['-count=1', ...(start.leavesOutSlow ? ['-skip', 'slow|/slow'] : [])];
    if (command.retries) return ['gotestsum', '--rerun-fails=1', `--packages=${packages}`, '--', ...flags];
    return ['gotestsum', '--', ...flags, packages];
  },
};
