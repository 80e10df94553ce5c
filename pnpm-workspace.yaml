packages:
  - packages/*
  - apps/*
  - test-suite

# Both ship their binaries as packages; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - pnpm

# Under Node 21 and early 22, pnpm would leave out rolldown's binary for its `engines`. The install tests show that it works there.
nodeVersion: 22.12.0
