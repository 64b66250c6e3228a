#!/usr/bin/env bash
# A short run of each harness under libFuzzer, with a fixed seed and a fixed number of inputs.
# Usage: fuzz/smoke.sh PROGRAMS HARNESS...
set -uo pipefail

programs=$1
mutations=1000
scratch=$programs/runs
export ASAN_OPTIONS=quarantine_size_mb=8:malloc_context_size=2 UBSAN_OPTIONS=print_stacktrace=1

smoke() {
    local harness=$1 seeds=$programs/seeds/$1 dictionary=$programs/dictionaries/$1.dict
    # These harnesses make their own random edits of each seed, and are slow.
    local mutations=$mutations
    case $harness in merge | writers | page) mutations=$((mutations / 10)) ;; esac
    local options=(-seed=1 -runs=$(($(find "$seeds" -type f | wc -l) + mutations))
        -max_len=16384 -timeout=25 -artifact_prefix="$scratch/$harness-")
    [ ! -f "$dictionary" ] || options+=(-dict="$dictionary")

    mkdir -p "$scratch/$harness"
    if "$programs/libfuzzer/$harness" "${options[@]}" "$scratch/$harness" "$seeds" \
        2>"$scratch/$harness.log"; then
        echo "fuzz-smoke: $harness: $(grep '^Done' "$scratch/$harness.log")"
    else
        grep -v '^#[0-9]' "$scratch/$harness.log" | tail -n 60
        echo "fuzz-smoke: $harness FAILED; to repeat it:" \
            "$programs/libfuzzer/$harness" "$scratch/$harness"-*
        touch "$scratch/failed"
    fi
}

rm -rf "$scratch"
for harness in "${@:2}"; do
    while [ "$(jobs -rp | wc -l)" -ge "$(nproc)" ]; do
        wait -n
    done
    smoke "$harness" &
done
wait
[ ! -e "$scratch/failed" ]
