import { type Adapter, editOf, layoutOf } from '../adapter.js';
import { type File, folderOf } from '../world.js';

const sourceOf = (file: File) => `${folderOf(file)}/${file}.txt`;

/** Like Robot Framework, it exits with 0 if the test skipped itself, and says so only in its report. */
const BENCH = `status=0 skipped=
for line in $(cat unit/*.txt rig/*.txt 2> /dev/null | grep "^\${TESTPLAN_TEST}_"); do
  sh "$PROBE" "\${line%=*}" "\${line#*=}"
  case $? in 0) ;; 77) skipped='<skipped/>' ;; 125) exit 125 ;; *) status=1 ;; esac
done
[ $status = 0 ] && result=$skipped || result='<failure/>'
echo "<testsuite><testcase name=\\"$TESTPLAN_TEST\\">$result</testcase></testsuite>" > "reports/$TESTPLAN_TEST.xml"
exit $status
`;

export const each: Adapter = {
  runner: 'each',
  disguises: ['skip'],
  homes: ['own'],
  rows: 'none',
  blocks: true,
  outlastsKill: true,
  isOneByOne: true,
  sourceOf,
  prefix: '',
  prepare: async () => ({}),
  files: (world) => ({
    'bench.sh': BENCH,
    ...Object.fromEntries(
      layoutOf(world).map(({ file, cases }) => [
        sourceOf(file),
        cases.map((one) => `${one.name}=${editOf(one)}\n`).join(''),
      ]),
    ),
  }),
  before: 'rm -rf reports; mkdir reports',
  flags: ['--results', 'reports/*.xml'],
  start: () => ['sh', 'bench.sh'],
  plain(command, { tests }) {
    const ids = tests.map(({ id }) => id).join(' ');
    return ['sh', '-c', `s=0; for id in ${ids}; do TESTPLAN_TEST=$id "$@" || s=1; done; exit $s`, 'sh', ...command];
  },
};
