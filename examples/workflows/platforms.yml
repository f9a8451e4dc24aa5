# One job for each platform of the spec. What fails in simulation need not take up the rig.
# On GitHub Enterprise Server, the artifact steps need version 3: see "Enterprise Server" in docs/workflows.md.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  sil:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: bench
        uses: your-org/logical-test-planner@v1
        with:
          platform: sil
          runner: each
          command: node bench.mjs
          defer: ${{ github.event_name == 'pull_request' }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.bench.outputs.results-file }}
        with:
          name: results-sil
          path: ${{ steps.bench.outputs.results-file }}
          overwrite: true

  hil:
    needs: sil
    if: ${{ !cancelled() }}
    runs-on: [self-hosted, hil]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          pattern: results-*
          path: earlier
          merge-multiple: true
      - uses: your-org/logical-test-planner@v1
        with:
          platform: hil
          runner: each
          command: node bench.mjs
          # Main gets no earlier results, so that it runs everything.
          results: ${{ github.event_name == 'pull_request' && 'earlier/*.xml' || '' }}
          defer: ${{ github.event_name == 'pull_request' }}
