# Splits the plan over several machines. Make "verdict" the required check: a shard answers for its own share only.
# On GitHub Enterprise Server, the artifact steps need version 3: see "Enterprise Server" in docs/workflows.md.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  SHARDS: 2
  DEFER: ${{ github.event_name == 'pull_request' }}

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      has-tests: ${{ steps.plan.outputs.has-tests }}
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@v7
      - id: plan
        uses: your-org/logical-test-planner@v1
        with:
          shards: ${{ env.SHARDS }}
          defer: ${{ env.DEFER }}
      # The shards split the tests by this folder's history, even if the cache changes meanwhile.
      - uses: actions/upload-artifact@v7
        with:
          name: plan
          path: testplan-out
          overwrite: true

  test:
    needs: plan
    # GitHub takes an empty matrix for an error.
    if: needs.plan.outputs.has-tests == 'true'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          name: plan
          path: testplan-out
      - id: shard
        uses: your-org/logical-test-planner@v1
        with:
          runner: vitest
          command: npx vitest run
          shards: ${{ env.SHARDS }}
          shard: ${{ matrix.shard }}
          defer: ${{ env.DEFER }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.shard.outputs.results-file }}
        with:
          name: results-${{ matrix.shard }}
          path: ${{ steps.shard.outputs.results-file }}
          overwrite: true

  verdict:
    needs: [plan, test]
    # GitHub counts a required check that was skipped as passed, so this job runs whatever became of the others.
    if: always()
    runs-on: ubuntu-latest
    steps:
      - name: Stop if the run was cancelled
        if: contains(needs.*.result, 'cancelled')
        run: exit 1
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: results-*
          path: shards
          merge-multiple: true
      # Runs only what a surprise left open.
      - uses: your-org/logical-test-planner@v1
        with:
          runner: vitest
          command: npx vitest run
          results: shards/*.xml
          shards: ${{ env.SHARDS }}
