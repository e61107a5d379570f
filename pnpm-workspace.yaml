packages:
  - packages/*
  - tests
  - examples
  - bench

allowBuilds:
  bun: true
  deno: true
  esbuild: true
