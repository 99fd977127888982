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
    name: ${{ matrix.tier }}
    strategy:
      fail-fast: false
      matrix:
        tier: [quick, docs, slow, e2e]
    runs-on: ubuntu-latest
    # The browser test drives Debian's Chromium.
    container: node:20-bookworm
    timeout-minutes: 60
    env:
      npm_config_store_dir: /tmp/pnpm-store
    steps:
      - uses: actions/checkout@v4
        with:
          # The end-to-end tests build each release from the history.
          fetch-depth: 0
          persist-credentials: false
      # The checkout belongs to the runner's user, not to the container's.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - name: Cache the packages
        uses: actions/cache@v4
        with:
          path: ${{ env.npm_config_store_dir }}
          key: packages-${{ hashFiles('pnpm-lock.yaml') }}
          restore-keys: packages-
      # Each tool and release has a folder named for its version, so an older cache is a good start.
      - name: Cache the test tools and the built releases
        if: matrix.tier == 'e2e'
        uses: actions/cache@v4
        with:
          path: .cache
          key: tools-${{ hashFiles('tests/e2e/src/support/tools.ts', 'tests/e2e/src/support/releases.ts') }}
          restore-keys: tools-
      - run: bash .ci/run ${{ matrix.tier }}
