# CI drives pinned releases. This shows within a week when a new release of a runner needs a change here.
name: Latest runners

on:
  schedule:
    - cron: '23 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  latest:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        runner: [vitest, jest, playwright]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          cache: npm
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: npm ci
      - run: bash .ci/install-node-runners latest
      - run: npm run test:runners -- test/real-runners/${{ matrix.runner }}.test.ts
