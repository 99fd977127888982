name: CI

on:
  pull_request:
  # The release workflow runs this one first, on every push to main.
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    # The browser test drives Debian's Chromium.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # The end-to-end tests build each release from the history.
          fetch-depth: 0
          persist-credentials: false
      # The checkout belongs to the runner's user, not to the container's.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
