name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/check.yml

  # What differs between systems: shells, quoting, stopping a command and replacing a file.
  systems:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            tests: test/real-runners/windows.test.ts
          - os: macos-latest
            tests: test/command/command-line.test.ts test/command/process.test.ts test/execution/play-round.test.ts
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: ./
        with:
          working-directory: examples/sunroof
          runner: each
          command: node bench.mjs
          history: none
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: ./
        with:
          working-directory: examples/sunroof
          runner: each
          command: node bench.mjs
          defer: ${{ github.event_name == 'pull_request' }}
          comment: ${{ github.event.pull_request.head.repo.full_name == github.repository }}
