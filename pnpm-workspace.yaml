packages:
  - packages/*
  - examples
  - site
  - test
  - tools

engineStrict: true
verifyDepsBeforeRun: install

# These ship prebuilt binaries, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@serialport/bindings-cpp'
  - esbuild
