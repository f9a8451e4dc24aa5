name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The real test runners are Debian 12's packages.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: bash .ci/run

  # What differs between systems: shells, quoting, stopping a command and replacing a file.
  systems:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            tests: test/real-runners/windows.test.ts
          - os: macos-latest
            tests: test/execution/command-line.test.ts test/execution/process.test.ts test/execution/play-round.test.ts
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with:
          working-directory: examples/sunroof
          runner: each
          command: node bench.mjs
          history: none
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx vitest run ${{ matrix.tests }}
        env:
          TESTPLAN_DIST: dist

  # The committed bundle, with nothing installed, on the example's test bench.
  sunroof:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with:
          working-directory: examples/sunroof
          runner: each
          command: node bench.mjs
          defer: ${{ github.event_name == 'pull_request' }}
          comment: ${{ github.event.pull_request.head.repo.full_name == github.repository }}
