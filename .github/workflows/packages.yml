name: Packages

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        # windows-2022 comes with WiX 3, which jpackage 17 needs. A Mac package suits only the processor that built it.
        os: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test, build the packages and try them
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Build the package
        if: runner.os != 'Linux'
        run: installer/build
      - uses: actions/upload-artifact@v4
        with:
          name: schumann-lab-${{ runner.os }}-${{ runner.arch }}
          path: target/installer/schumann-lab*
          if-no-files-found: error
