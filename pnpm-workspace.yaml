packages:
  - packages/*
  - examples/*
  - tests/*
  - benchmarks
  - tooling

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# A test oracle whose install script fails, and which runs without it.
ignoredBuiltDependencies:
  - deep-key-mirror
