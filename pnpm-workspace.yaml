# npm must be able to read the root's package.json, so nothing there depends on a workspace package.
packages:
  - apps/*
  - packages/*
  - bench
  - e2e
  - interop
onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
overrides:
  # It reports each install to its makers, and Swagger UI works without it.
  swagger-ui-dist>@scarf/scarf: '-'
