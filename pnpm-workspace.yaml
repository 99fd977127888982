packages:
  - packages/*
  - examples/*
  - tests/*
  - benchmarks
  - tooling

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
