#!/bin/sh
# Calls an adapter for every test, and keeps its answers for "gtfconform judge".
# Usage: sh collect.sh ADAPTER [ARGUMENT]...
[ $# -gt 0 ] || { echo "usage: sh $0 ADAPTER [ARGUMENT]..." >&2; exit 2; }
here=$(dirname "$0")
mkdir -p "$here/results" || exit 2
while read -r result verb font code size; do
    "$@" "$verb" "$here/$font" ${code:+"$code" "$size"} </dev/null \
        >"$here/$result.out" 2>"$here/$result.err"
    echo $? >"$here/$result.status" || exit 2
done <"$here/calls.txt"
