import { type Adapter, editOf, layoutOf, spelled } from '../adapter.js';
import { type File, folderOf } from '../world.js';

const sourceOf = (file: File) => `${folderOf(file)}/${file}.cmake`;

export const ctest: Adapter = {
  runner: 'ctest',
  disguises: ['skip', 'retry'],
  homes: ['own'],
  rows: 'none',
  sourceOf,
  prefix: '',
  prepare: async () => ({}),
  files(world) {
    const layout = layoutOf(world);
    const declare = (one) => `add_test(NAME ${one.name} COMMAND sh $ENV{PROBE} ${one.name} ${editOf(one)})
set_tests_properties(${one.name} PROPERTIES SKIP_RETURN_CODE 77 LABELS ${folderOf(one.file)})\n`;
    return {
      'CMakeLists.txt': [
        'cmake_minimum_required(VERSION 3.21)\nproject(roof NONE)\nenable_testing()',
        ...layout.map(({ file }) => `include(${sourceOf(file)})`),
      ].join('\n'),
      ...Object.fromEntries(layout.map(({ file, cases }) => [sourceOf(file), cases.map(declare).join('')])),
    };
  },
  before: 'cmake -S . -B build',
  start: (start, { command }) => [
    ...['ctest', '--test-dir', 'build'],
    ...{ all: [], unit: spelled(start, ['-L', 'unit'], ['-LE', 'rig']), rig: ['-L', 'rig'] }[start.folders],
    ...(start.leavesOutSlow ? spelled(start, ['-E', 'slow'], ['-R', '(main|new[0-9]+)$']) : []),
    ...(command.retries ? ['--repeat', 'until-pass:2'] : []),
  ],
};
