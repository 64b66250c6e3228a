name: Release

on:
  push:
    tags: ["v*"]

permissions: read-all

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make xz-utils zstd
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Check that the tag names this version
        run: grep -F "GTFCHECK_VERSION \"${GITHUB_REF_NAME#v}\"" validator/include/gtfcheck.h
      - uses: mlugg/setup-zig@v2
        with:
          version: 0.15.2
      - run: make release
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: build/release

  # Each command is built on Linux, so nothing is published until it has run on its own system.
  try:
    needs: build
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, system: linux, unpack: tar -xzf }
          - { runner: macos-latest, system: macos, unpack: tar -xzf }
          - { runner: windows-latest, system: windows, unpack: 7z x }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with:
          name: release
          path: release
      - run: ${{ matrix.unpack }} release/gtfcheck-*-${{ matrix.system }}-*
      - run: ci/package/try.sh gtfcheck-*-${{ matrix.system }}-*/gtfcheck*

  publish:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
