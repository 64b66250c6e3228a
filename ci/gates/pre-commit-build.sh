#!/usr/bin/env bash
# For the pre-commit framework: builds gtfcheck in its clone of the sources, once, and runs the hook.
set -euo pipefail

tree=$(cd "$(dirname "$0")/../.." && pwd)
if [ ! -x "$tree/build/gtfcheck" ] &&
    ! MAKEFLAGS='' make -s -C "$tree" -j"$(getconf _NPROCESSORS_ONLN)" BUILD=build build/gtfcheck; then
    echo "pre-commit: gtfcheck could not be built. \"$tree/ci/setup.sh build\" installs what" \
        "that needs, and the hook gtfcheck-system uses the gtfcheck on PATH instead" >&2
    exit 2
fi
PATH=$tree/build:$PATH exec "$tree/ci/gates/pre-commit.sh" --framework "$@"
