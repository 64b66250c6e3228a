#!/usr/bin/env bash
set -eu
cd "$SRC/gtfcheck"
exec fuzz/oss-fuzz/build.sh
