import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folder, start } from '../support/product.js';
import { expectGreen, scenario } from './scenario.js';
import { sensor } from './sensor.js';

const SOURCE = `#include <gtest/gtest.h>
#include <fstream>
void ran(const std::string& label) { std::ofstream(getenv("RAN_LOG"), std::ios::app) << label << "\\n"; }
TEST(M, Top) { ran("top"); ASSERT_EQ(getenv("SURPRISE"), nullptr); }
TEST(M, Add) { ran("adds"); }
TEST(M, add) { ran("lower"); }
TEST(M, AddMore) { ran("longer"); }
TEST(MM, Add) { ran("namesake"); }
struct P : testing::TestWithParam<std::string> {};
TEST_P(P, T) { ran(GetParam()); }
INSTANTIATE_TEST_SUITE_P(Inst, P, testing::Values("zero", "one"));
void setUp(const char* variable) {
  const std::string how = getenv(variable) ? getenv(variable) : "";
  if (how == "skip") GTEST_SKIP();
  ASSERT_NE(how, "fail");
}
struct Rig : testing::Environment { void SetUp() override { setUp("ENVIRONMENT"); } };
struct Named : testing::Test {
  static void SetUpTestSuite() { setUp("SUITE"); }
  std::string label;
  void TestBody() override {
    ran(label);
    const char* how = getenv(("BEHAVIOUR_" + label).c_str());
    if (how && how == std::string("skip")) GTEST_SKIP();
    ASSERT_FALSE((how && how == std::string("fail")) || (label == "detects" && getenv("BROKEN")));
  }
};
// Each line of names.txt adds a test, which spares each story a compilation.
int main(int argc, char** argv) {
  if (getenv("KEEPS_ARGUMENTS")) testing::InitGoogleTest();
  else testing::InitGoogleTest(&argc, argv);
  testing::AddGlobalTestEnvironment(new Rig);
  std::ifstream names(getenv("NAMES") ? getenv("NAMES") : "names.txt");
  for (std::string label, name; names >> label && std::getline(names >> std::ws, name);) {
    if (label == "crash") abort();
    testing::RegisterTest("R", name.c_str(), nullptr, nullptr, __FILE__, __LINE__, [label]() -> Named* {
      auto* test = new Named;
      test->label = label;
      return test;
    });
  }
  return RUN_ALL_TESTS();
}
`;
const NAMES = 'awkward a-b "$(c)" é\nwildcard x?\nwildcarded xy\n';

const workshop = folder({ 'tests.cc': SOURCE });
const compile = `cp ${join(workshop, 'tests')} .`;
beforeAll(async () => {
  const compiled = await start('g++', ['-o', 'tests', 'tests.cc', '-lgtest', '-pthread'], workshop);
  expect(compiled.code, compiled.stderr).toBe(0);
});

scenario(
  {
    runner: 'gtest',
    command: ['./tests'],
    files: { 'names.txt': NAMES, 'wrapper.sh': './tests --gtest_filter=M.Top:M.Add "$@"' },
    compile,
    top: { name: 'Top' },
    followers: {
      adds: { classname: 'M', name: 'Add' },
      one: { classname: 'Inst/P', name: 'T/1' },
      awkward: { name: 'a-b*' },
      wildcard: { name: 'x?' },
    },
    unskippable: { labels: ['wildcard'], note: /cannot hold a name/ },
    lookAlikes: ['lower', 'longer', 'namesake', 'zero', 'wildcarded'],
    grown: { files: { 'names.txt': `${NAMES}elsewhere Add\n` }, labels: ['elsewhere'] },
    broken: { 'names.txt': 'crash now\n' },
    stale: (name) => ({ classname: 'M', name }),
    ownReport: { args: ['--gtest_output=xml:own.xml'], path: 'own.xml' },
    step: { command: './tests --gtest_output=xml:step.xml $ARGS', results: 'step.xml' },
  },
  (get) => {
    test("the user's filter and report stay in force", async () => {
      expectGreen(await get().build({ env: { GTEST_FILTER: 'M.*-M.add' } }), ['top', 'longer']);
      const build = await get().build({ command: ['./tests', '--gtest_filter=M.*', '--gtest_output=xml:mine.xml'] });
      expectGreen(build, ['top', 'lower', 'longer']);
      expect(build.read('mine.xml')).toContain('AddMore');
    });

    test('a filter inside a script is not replaced', async () => {
      const build = await get().build({ command: ['sh', 'wrapper.sh'] });
      expectGreen(build, ['top', 'adds']);
      expect(build.log).toContain('hides a filter');
    });
  },
);

const base = { runner: 'gtest', command: ['./tests'], compile };
const names = { closes: { name: 'Closes*' }, detects: { name: 'Detects' } };
const ROOF = { 'names.txt': 'closes Closes\nrain ClosesInRain\ndetects Detects\n' };
const TWO_PROGRAMS = {
  'names.txt': 'detects Detects\n',
  'rig.txt': 'closes Closes\nrain ClosesInRain\n',
  'test.sh': 'cp tests rig\nexport ENVIRONMENT=$RIG\nNAMES=rig.txt ./rig || exit\nENVIRONMENT= ./tests',
};

describe('a pass proves nothing', () => {
  test.each([
    './tests --gtest_filter=-*Rain',
    'timeout 60 ./tests --gtest_filter=-*Rain',
    'env GTEST_FILTER=-*Rain flock lock ./tests',
    'sh filter.sh',
  ])('if "%s" has always left out a case', async (line) => {
    const files = { ...ROOF, 'filter.sh': 'program=./tests; $program --gtest_filter=-*Rain' };
    await (await sensor({ ...base, command: line.split(' ') }, files, names)).expectCaught();
  });

  test('if an Environment skipped it', async () => {
    const it = await sensor({ ...base, command: ['sh', 'test.sh'] }, TWO_PROGRAMS, names);
    const build = await it.expectCaught({ env: { RIG: 'skip', TZ: 'America/St_Johns' } });
    expect(build.json().executed.map(({ id }) => id)).not.toContain('top');
  });

  test('if a flag file repeats it', async () => {
    const files = { ...ROOF, 'flags.txt': '--gtest_repeat=2\n' };
    await (await sensor({ ...base, command: ['./tests', '--gtest_flagfile=flags.txt'] }, files, names)).expectCaught();
  });

  test('if a second try may have overwritten its report', async () => {
    const call = './tests --gtest_output=xml:own.xml';
    const files = { ...ROOF, 'test.sh': `BEHAVIOUR_closes=\${BROKEN:+fail} ${call} || ${call}` };
    const build = await (await sensor({ ...base, command: ['sh', 'test.sh'] }, files, names)).expectCaught();
    expect(build.log).toContain('Give GoogleTest a folder');
  });

  test('under --gtest_repeat', async () => {
    const build = await (
      await sensor({ ...base, command: ['./tests', '--gtest_repeat=2'] }, ROOF, names)
    ).expectCaught();
    expect(build.log).toContain('only the last repeat');
  });
});

test('a test that --gtest_fail_fast did not reach is not excused as skipped', async () => {
  const it = await sensor({ ...base, command: ['./tests', '--gtest_fail_fast'] }, ROOF, names);
  const build = await it.build({ env: { SURPRISE: '1' } });
  expect(build.code).toBe(1);
  expect(build.json()).toMatchObject({ excused: [], undecided: ['top'] });
  expect(build.log).toContain('stopped at a failure');
});

test.each(['ENVIRONMENT', 'SUITE'])('a case is blocked if the set-up of its %s fails', async (variable) => {
  const build = await (await sensor(base, ROOF, names)).build({ env: { [variable]: 'fail' } });
  expect(build.code, build.log).toBe(1);
  expect(build.json().executed, build.log).toContainEqual(expect.objectContaining({ id: 'top', blocked: true }));
});

test.each(['./tests', './tests --gtest_filter=R.Closes', 'GTEST_FILTER=R.Closes ./tests'])(
  'a script that tries again with "%s" is green, and that pass proves nothing',
  async (again) => {
    const files = { ...ROOF, 'test.sh': `BEHAVIOUR_closes=$FIRST ./tests || ${again}` };
    const it = await sensor({ ...base, command: ['sh', 'test.sh'] }, files, names);
    const build = await it.build({ env: { FIRST: 'fail' } });
    expect(build.code, build.log).toBe(0);
    expect(build.ran).toContain('detects');
  },
);

test.each(['./tests', 'timeout 60 ./tests', './tests --gtest_filter=R.*'])(
  'if main() keeps its arguments, "%s" runs the suite once, and skips',
  async (line) => {
    const suite = { ...base, command: line.split(' '), env: { KEEPS_ARGUMENTS: '1' } };
    const it = await sensor(suite, ROOF, { ...names, closes: { name: 'Closes' } });
    const closes = ({ ran }) => ran.filter((label) => label === 'closes').length;
    expect(closes(it.first)).toBe(1);
    const second = line.includes('--gtest_filter') ? await it.build() : await it.expectSkipped();
    expect([second.code, closes(second)], second.log).toEqual([0, 1]);
  },
);

test.each([
  ['shards', 'sh shards.sh'],
  ['programs of one name', 'make -s -j2'],
])('%s that run at once keep their reports apart', async (_, line) => {
  const files = {
    'a.txt': 'closes Closes\n',
    'b.txt': 'detects Detects\n',
    ...ROOF,
    // Both have chosen the names of their reports before either gets its list of tests.
    'shards.sh': `export GTEST_TOTAL_SHARDS=2; rm -f 0 1; mkfifo 0 1
      for i in 0 1; do NAMES=$i GTEST_SHARD_INDEX=$i ./tests & jobs="$jobs $!"; done
      exec 3>0 4>1; cat names.txt >&3; cat names.txt >&4; exec 3>&- 4>&-
      for job in $jobs; do wait $job || exit; done`,
    Makefile: 'all: a b\na b:\n\t(sleep 0.3; cat $@.txt) | NAMES=/dev/stdin ./tests\n',
  };
  const it = await sensor({ ...base, command: line.split(' ') }, files, names);
  expect(
    it.first
      .json()
      .executed.map(({ id }) => id)
      .sort(),
  ).toEqual(['detects', 'top']);
  expect((await it.build()).code).toBe(0);
  expect((await it.build({ env: { BEHAVIOUR_closes: 'fail' } })).code).toBe(1);
});

test('programs beside a server are told apart by their lists, and skip', async () => {
  const files = {
    ...TWO_PROGRAMS,
    'names.txt': 'detects Detects\nother Other\n',
    'test.sh': 'true &\nNAMES=rig.txt ./tests && ./tests',
  };
  await (await sensor({ ...base, command: ['sh', 'test.sh'] }, files, names)).expectSkipped();
});

test('a script that starts two programs and takes no arguments runs once, and skips', async () => {
  const files = { ...ROOF, 'other.txt': 'other Other\n', 'test.sh': 'set -e; ./tests; NAMES=other.txt ./more' };
  const it = await sensor({ ...base, compile: `${compile}; cp tests more`, command: ['sh', 'test.sh'] }, files, names);
  const build = await it.expectSkipped();
  expect(build.ran.filter((label) => ['closes', 'other'].includes(label))).toEqual(['closes', 'other']);
  expect(build.read('testplan-out/history.xml')).toContain('"Other"');
});

test.each(['./tests', '$program'])(
  'a pass is no result if our filter kept the case from a start of %s',
  async (call) => {
    const script = `set -e\nprogram=./tests\n${call}\nunset BROKEN\n${call} --gtest_filter=R.*`;
    const it = await sensor({ ...base, command: ['sh', 'test.sh'] }, { ...ROOF, 'test.sh': script }, names);
    await it.expectCaught({ env: { BEHAVIOUR_closes: 'skip' } });
  },
);

test("a launcher hands on the filter, which narrows the user's", async () => {
  const command = ['timeout', '60', './tests', '--gtest_filter=R.*'];
  expectGreen(await (await sensor({ ...base, command }, ROOF, names)).build(), ['closes', 'rain']);
});
