name: Logical Test Planner
description: Skips a test only when its result follows logically from tests that did run.
branding:
  icon: filter
  color: green

# generated: inputs and outputs, by "npm run generate" from src/settings
inputs:
  mode:
    description: '"plan", "run", "report" or "audit". Unless set, it is "run" if there is a "command", else "plan".'
  spec:
    description: The spec, as JSON or YAML.
    default: testplan.json
  runner:
    description: 'The test runner: "vitest", "jest", "playwright", "pytest", "go", "maven", "ctest", "gtest", "each", "manual". The Action has no "manual".'
  command:
    description: The shell command that runs the tests. The filter and report arguments go where {args} stands, else at its end.
  shell:
    description: 'The shell that runs "command", and for which the filter arguments are quoted: "bash", "sh", "pwsh", "powershell", "cmd", "python", or a command with {0}. By default bash, where there is one.'
  previous:
    description: Reports of an earlier build, or its history.xml. They choose what runs first, and never justify a skip. One a line.
  results:
    description: Reports of this build, or CSV or xlsx tables with the columns "id" and "result". Under runner "each", also where the tests write their own reports. One a line.
  passed:
    description: Tests that passed in this build and are in no report. One a line.
  failed:
    description: Tests that failed in this build and are in no report. A failure outweighs a pass. One a line.
  faults:
    description: 'Results of faulty versions of the product, for an audit: a JUnit report or a folder of them for each version, or a mutation report of Stryker or PIT. One a line.'
  expect:
    description: 'What to expect of a test that has no "expect" in the spec: "previous", "pass" or "fail".'
    default: previous
  objective:
    description: '"time" for the cheapest plan, or "constraints" for the order that meets the most ordering constraints.'
    default: time
  infer:
    description: '"all", or "failures" to infer no pass, so that even a false spec cannot make a build green.'
    default: all
  defer:
    description: With deferring turned off, every open test runs.
    default: 'true'
  revise:
    description: Whether an unexpected failure changes what the planner expects of the open tests. Unless set, it does in "run" and "audit", and not in "plan".
  platform:
    description: Restricts the job to the tests of this platform and those without a platform.
  product:
    description: Names what is under test, such as a firmware version. The label stands in the place of the commit and the uncommitted edits when a run is resumed, and results files of another label do not count.
  refresh:
    description: A test runs once it has been inferred in this many builds in a row.
    default: '20'
  max-rounds:
    description: The round with this number defers nothing. Unless set, it is 3 in "run" and "audit", and there is no limit in "plan" or for runner "each".
  time-limit:
    description: Plans only the tests that fit into this time, in seconds or such as "1h30m". The others are postponed, and the build is not green until they have a result.
  test-timeout:
    description: Under runner "each", ends a test after this time, in seconds or such as "10m". The test is then blocked.
  resume:
    description: Goes on with the "run" that the output folder records, if it tests the same product. Passes and failures stay, and the other tests run. In CI, put "out" outside the workspace, which a checkout cleans.
    default: 'false'
  missing:
    description: 'What happens if a test of the spec no longer exists: "fail" the build, or "warn".'
    default: fail
  shards:
    description: How many jobs to split the tests over, up to 256. Give the same number to the plan, each shard and the job that reports.
  shard:
    description: Which shard this job is, counted from 1.
  test-outcome:
    description: 'For "report", how each of your test steps ended: "success", "failure", "cancelled" or "skipped". Spaces may separate several. One a line.'
  out:
    description: The folder for the output files and the build's record.
    default: testplan-out
  working-directory:
    description: The folder in which the command runs, and from which all other paths start.
    default: .
  history:
    description: '"cache" to keep the history in the Actions cache, or "none".'
    default: cache
  history-key:
    description: Keeps apart the history of jobs that share a spec and a platform, such as those of a matrix of systems.
  report-later:
    description: Whether another job reports, so that this job may end with tests deferred.
    default: 'false'
  comment:
    description: Whether to keep a comment on the pull request. It needs the permission to write pull requests.
    default: 'false'
  comment-key:
    description: There is one comment for each key. Unless set, the key is the names of the workflow and the job, with platform, shard and spec.
  token:
    description: The token for the comment, and for reading the spec at the base commit.
    default: ${{ github.token }}

outputs:
  has-tests:
    description: '"true" if this round has something to run. Tests outside the spec count, and run in the first round.'
  done:
    description: '"true" if nothing is left to run.'
  run-count:
    description: The number of the spec's tests to run or, outside mode "plan", of those that ran.
  skip-count:
    description: The number of deferred and inferred tests or, in mode "audit", of those that a plan would have skipped.
  seconds-saved:
    description: The estimated time of the tests that "skip-count" counts, in seconds.
  run-file:
    description: The path of a file with the ids of the tests to run, one a line.
  skip-file:
    description: The path of a file with the ids of the deferred and inferred tests, one a line.
  plan-file:
    description: The path of the whole plan as JSON.
  csv-file:
    description: The path of plan.csv, the plan as a table that a tester can fill in.
  report-file:
    description: The path of report.html, a page that shows the plan and its results.
  history-file:
    description: The path of history.xml, the next build's "previous". Empty in mode "plan".
  results-file:
    description: In modes "run" and "report", the path of a JUnit file with the job's real results, for a later job's "results". It is named results.xml, results-shard-2.xml, results-hil.xml and so on.
  verdict:
    description: '"pass" or "fail". In mode "audit" it judges the spec and not the tests: "fail" means that the results contradict the spec. In mode "plan" it is empty, unless bad input fails the step.'
  matrix:
    description: 'With "shards", the jobs to start, as JSON for a matrix: {"include": [{"shard": 1}, …]}. An entry has a "platform" if its tests have one. There may be fewer entries than "shards", but each platform with tests to run has at least one.'
  args:
    description: With "runner" in mode "plan", the runner's filter, each word quoted for bash. Your step turns on the JUnit report. Variables that the filter needs are set for the job's later steps.
  faults-total:
    description: With "faults", the number of faults that failed a known test.
  faults-missed:
    description: With "faults", the number of faults for which the planned build would have been green.
  refuted-count:
    description: With "faults", the number of clashes between the faults and the spec.
# end of generated

runs:
  using: node24
  main: dist/action/index.js
  post: dist/action/index.js
  post-if: '!cancelled()'
