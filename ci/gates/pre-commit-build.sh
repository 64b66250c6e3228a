#!/usr/bin/env bash
# For the pre-commit framework: builds gtfcheck in its clone of the sources, once, and runs a hook.
# Usage: pre-commit-build.sh check|format [OPTION]... [FILE]...
set -euo pipefail

tree=$(cd "$(dirname "$0")/../.." && pwd)
if [ ! -x "$tree/build/gtfcheck" ] &&
    ! MAKEFLAGS='' make -s -C "$tree" -j"$(getconf _NPROCESSORS_ONLN)" BUILD=build build/gtfcheck; then
    echo "pre-commit: gtfcheck could not be built. \"$tree/ci/setup.sh build\" installs what" \
        "that needs, and the hooks named *-system use the gtfcheck on PATH instead" >&2
    exit 2
fi
export PATH=$tree/build:$PATH
[ "$1" != format ] || exec gtfcheck "$@"
exec "$tree/ci/gates/pre-commit.sh" --framework "${@:2}"
