#!/usr/bin/env bash
# Runs zig, which Debian lacks: the one on PATH, or else conda-forge's, installed into build/zig.
set -euo pipefail

if command -v zig >/dev/null; then
    exec zig "$@"
fi
folder=$(cd "$(dirname "$0")/../.." && pwd)/build/zig
if [ ! -x "$folder/bin/zig" ]; then
    if ! command -v micromamba >/dev/null; then
        echo "zig: it is missing. Put zig 0.15 on PATH, or micromamba, which can install it" >&2
        exit 2
    fi
    echo "zig: installing it in $folder" >&2
    micromamba create -q -y -p "$folder" -c conda-forge zig=0.15 >&2
fi
exec "$folder/bin/zig" "$@"
