import { join } from 'node:path';
import { start, write } from '../../../support/product.js';
import { type Adapter, capital, editOf, layoutOf, spelled } from '../adapter.js';
import { folderOf } from '../world.js';

/** It is compiled once. Each line of a listed file adds a test whose source is that file, so an edit needs no compiler. */
const PROGRAM = `#include <gtest/gtest.h>
#include <fstream>
struct Probe : testing::Test {
  std::string arguments;
  void TestBody() override {
    int code = WEXITSTATUS(system(("sh $PROBE " + arguments).c_str()));
    if (code == 77) GTEST_SKIP();
    ASSERT_EQ(code, 0);
  }
};
int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  std::ifstream files("files.txt");
  for (std::string file; files >> file;) {
    std::ifstream lines(file);
    for (std::string suite, title, name, edit; lines >> suite >> title >> name >> edit;) {
      const char* value = title == name ? nullptr : name.c_str();
      testing::RegisterTest(suite.c_str(), title.c_str(), nullptr, value, file.c_str(), 1, [=]() -> Probe* {
        auto* test = new Probe;
        test->arguments = name + " " + edit;
        return test;
      });
    }
  }
  return RUN_ALL_TESTS();
}
`;

const titleOf = ({ name, test, isRow }) => (isRow ? `${test}_rows/${name}` : name);

export const gtest: Adapter = {
  runner: 'gtest',
  disguises: ['skip'],
  homes: ['own'],
  rows: 'filtered',
  prefix: '',
  namesOfRow: (row) => [titleOf(row)],
  classname: capital,
  async prepare(workshop) {
    write(workshop, { 'tests.cc': PROGRAM });
    const { code, stderr } = await start('g++', ['-o', 'tests', 'tests.cc', '-lgtest', '-pthread'], workshop);
    if (code !== 0) throw new Error(`g++ failed. Run .ci/install-runners.\n${stderr}`);
    return { PROGRAM: join(workshop, 'tests') };
  },
  files(world) {
    const sources = layoutOf(world).map(({ file, cases }) => [
      `${folderOf(file)}/${file}.cc`,
      cases.map((one) => `${capital(file)} ${titleOf(one)} ${one.name} ${editOf(one)}\n`).join(''),
    ]);
    return { 'files.txt': sources.map(([path]) => path).join('\n'), ...Object.fromEntries(sources) };
  },
  before: 'mkdir -p build; ln -f "$PROGRAM" build/tests',
  start(start) {
    const { folders, leavesOutSlow } = start;
    const filter = leavesOutSlow ? '-*slow' : { all: '', unit: '-Rig.*', rig: 'Rig.*' }[folders];
    if (!filter) return ['build/tests'];
    const byFlag = ['build/tests', `--gtest_filter=${filter}`];
    return spelled(start, byFlag, byFlag, ['env', `GTEST_FILTER=${filter}`, 'build/tests']);
  },
};
