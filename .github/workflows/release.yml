# Moves the major tag, such as v1, to a release that passes every check. See docs/releasing.md.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: bash .ci/run

  # A job of its own, so that no installed package runs with the right to write.
  tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    concurrency: major-tag
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - run: bash .ci/move-major-tag "$GITHUB_REF_NAME"
