packages:
  - packages/*
  - test

# The tools of test/package.json serve the whole repository.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@fontsource/*"
  - "@wokwi/elements"
  - avr8js
  - dejavu-fonts-ttf
  - fast-check
  - ink
  - playwright-core
  - publint
  - tsx
  - vitest

# Every native dependency ships its binary inside a package.
onlyBuiltDependencies: []

# Packages name each other by plain versions, so that `npm pack` gives as good a tarball as `pnpm pack`.
linkWorkspacePackages: true
