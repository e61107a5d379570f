packages:
  - packages/*
  - tests
  - examples
  - bench
  # For an app of your own. Git ignores this folder.
  - apps/*

allowBuilds:
  bun: true
  deno: true
  esbuild: true
