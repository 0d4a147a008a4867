packages:
  - packages/*
  - apps/*
  - benchmarks
  - checks
  - training
engineStrict: true
updateNotifier: false
# Their install scripts only check or build optional native code.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
overrides:
  # date-holidays needs it, and its later patches declare Node 22.
  date-chinese: 2.2.0
