name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions: read-all

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # Reaps the processes that the runner's tests leave orphaned.
      options: --init
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  portability:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates make xz-utils zstd
      - uses: actions/checkout@v6
      - uses: mlugg/setup-zig@v2
        with:
          version: 0.15.2
      - run: make portability ONLY="windows macos"

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v6
      - run: make demo
      - run: make test
      - run: make install PREFIX="$RUNNER_TEMP/prefix"
      - run: PATH="$RUNNER_TEMP/prefix/bin:$PATH" gtfconform run --level fon -- gtfcheck-adapter
