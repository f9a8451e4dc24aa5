# Every check. CI and the release both call this, so a release passes the same checks on the same system.
name: Check

on: workflow_call

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The real test runners are Debian 12's packages. act gets a network namespace, which takes SYS_ADMIN.
    container: { image: 'node:20-bookworm', options: --cap-add SYS_ADMIN }
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: mamba-org/setup-micromamba@f457c30a868e4760d3a6fcea5f25dc655b8edf39 # v3
        with:
          init-shell: none
      - run: bash .ci/run
