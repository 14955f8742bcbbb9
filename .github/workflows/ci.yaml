name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    # The tests take Bazel, vkd3d-compiler and the DirectX headers from Debian.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          # e2e/releases.test.ts takes the earlier releases from the history.
          fetch-depth: 0
      - run: apt-get update && apt-get install --yes --no-install-recommends wine wine64
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  examples:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        bazel: [7.x, 8.x, 9.x]
    runs-on: ${{ matrix.os }}
    env:
      DX_BAZEL: bazelisk
      USE_BAZEL_VERSION: ${{ matrix.bazel }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm start
