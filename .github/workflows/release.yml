# While main holds changesets, this keeps a pull request open that turns them into versions and
# changelogs. Once main holds none, it publishes each package whose version is not published yet.
#
# It stays off until the repository has the variable RELEASE_ENABLED set to "true". It stores no token:
# see "The first release" in CONTRIBUTING.md.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    if: vars.RELEASE_ENABLED == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
      # Lets npm prove where a package was built, and publish with no stored token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          # A changelog names the commit that added each changeset.
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          # Trusted publishing needs Node 22.14 and npm 11.5.1. Node 22 comes with an older npm.
          node-version: 24.21.0
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          version: pnpm run release:version
          publish: pnpm run release
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_CONFIG_PROVENANCE: 'true'
