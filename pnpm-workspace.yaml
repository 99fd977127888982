packages:
  - packages/*
  - examples/*
  - tests/*
  - benchmarks
  - tooling

verifyDepsBeforeRun: install

# An install from git builds with the user's pnpm, which would otherwise fetch the pinned version.
managePackageManagerVersions: false # pnpm 10
pmOnFail: ignore # pnpm 11

onlyBuiltDependencies:
  - esbuild

# A test oracle whose install script fails, and which runs without it.
ignoredBuiltDependencies:
  - deep-key-mirror

# The tests read only these packages' catalogues, which need no Sanity Studio.
overrides:
  '@sanity/locale-de-de>sanity': '-'
  '@sanity/locale-ja-jp>sanity': '-'

peerDependencyRules:
  allowedVersions:
    # The Closure Compiler demo installs React 18 under an alias, and pairs it with react-dom 18 itself.
    react-dom@18>react: '19'
    # VitePress brings Algolia's search box, which the site does not use.
    '@docsearch/react>@types/react': '19'
    '@docsearch/react>react': '19'
    '@docsearch/react>react-dom': '19'
