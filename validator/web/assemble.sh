#!/usr/bin/env bash
# Puts the page together as one file, on standard output.
# Usage: validator/web/assemble.sh VERSION LOADER.js    The .wasm is beside its loader.
set -euo pipefail

version=$1 loader=$2
page=$(dirname "$0")/page
parts=$(mktemp -d)
trap 'rm -rf "$parts"' EXIT

bundle() {
    esbuild --bundle --log-level=warning "$page/$1"
}

encode() {
    base64 | tr -d '\n'
}

# What lets the content security policy admit this very script or style, and no other.
digest() {
    printf sha256-
    openssl dgst -sha256 -binary "$1" | encode
}

printf %s "$version" >"$parts/VERSION"
cp LICENSE "$parts/LICENCE"
cp "$page/style.css" "$parts/STYLE"
bundle main.js >"$parts/SCRIPT"
bundle worker.js | cat "$loader" - >"$parts/WORKER"
encode <"${loader%.js}.wasm" >"$parts/WASM"
sed -f "$(dirname "$0")/sample.sed" corpus/demo/demo.sfd | encode >"$parts/SAMPLE"
digest "$parts/SCRIPT" >"$parts/SCRIPT_HASH"
digest "$parts/STYLE" >"$parts/STYLE_HASH"

# Each @NAME@ of the template becomes the part of that name.
while IFS= read -r line; do
    while [[ $line =~ ^([^@]*)@([A-Z_]+)@(.*) ]]; do
        printf %s "${BASH_REMATCH[1]}"
        cat "$parts/${BASH_REMATCH[2]}"
        line=${BASH_REMATCH[3]}
    done
    printf '%s\n' "$line"
done <"$page/index.html"
