# Moves the major tag, such as v1, to a release that passes every check. See docs/releasing.md.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/check.yml

  # A job of its own, so that no installed package runs with the right to write.
  tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    concurrency: major-tag
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
      - run: bash .ci/move-major-tag "$GITHUB_REF_NAME"
