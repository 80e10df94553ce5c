packages:
  - packages/*
  - apps/*
  - test-suite

# Both ship their binaries as packages; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - pnpm
