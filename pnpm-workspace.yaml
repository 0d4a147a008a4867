packages:
  - packages/*
  - apps/*
  - benchmarks
  - checks
engineStrict: true
updateNotifier: false
# Their install scripts only check or build optional native code.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
