# Tests the spec itself. Each night Stryker runs the tests on mutants of main, and the cache keeps its report. A pull
# request that changes the spec is audited against that report, which takes seconds and runs no test.
name: Audit the spec

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
  pull_request:
    # Add the files that the spec includes.
    paths: [testplan.json]

permissions:
  contents: read

jobs:
  mutate:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      # The green run is of the same commit as the mutants, so that the names of the tests agree.
      - run: npx vitest run --reporter=default --reporter=junit --outputFile.junit=reports/mutation/green.xml
      - run: npx stryker run --testRunner vitest --disableBail --reporters json
      - uses: actions/cache/save@v6
        with:
          path: reports/mutation
          key: mutants-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: your-org/logical-test-planner@v1
        with:
          mode: audit
          results: reports/mutation/green.xml
          faults: reports/mutation/mutation.json

  audit:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
      # If this finds nothing, run the workflow once by hand on main.
      - uses: actions/cache/restore@v6
        with:
          path: reports/mutation
          key: mutants-
          restore-keys: mutants-
          fail-on-cache-miss: true
      - uses: your-org/logical-test-planner@v1
        with:
          mode: audit
          results: reports/mutation/green.xml
          faults: reports/mutation/mutation.json
          comment: true
