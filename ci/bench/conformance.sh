#!/usr/bin/env bash
# Times the whole suite with the reference adapter, two tests at a time.
set -euo pipefail
export LC_ALL=C

build=${BUILD:-build}
rounds=3
TIMEFORMAT='%R %U %S'

# Prints the seconds of each round: elapsed, user and system.
measure() {
    for ((round = 0; round < rounds; round++)); do
        { time "$build/gtfconform" run -j 2 -- "$build/gtfcheck-adapter" >/dev/null 2>&3; } 3>&2 2>&1 ||
            return
    done
}

if ! times=$(measure); then
    echo "bench: the reference adapter fails the suite" >&2
    exit 1
fi
echo "Conformance suite: $("$build/gtfconform" list | wc -l) tests, 2 jobs, best of $rounds"
sort -n <<<"$times" | awk 'NR == 1 {
    printf "  reference adapter  %.2f s, %.2f s of CPU\n", $1, $2 + $3
}'

# fonts_a_second [OPTION]...: of the Python reader, on the GTF and FON fonts of the corpus.
fonts_a_second() {
    local start=$EPOCHREALTIME tests
    tests=$("$build/gtfconform" run -j 2 --json --level gtf/reject --level fon/reject "$@" \
        -- /usr/bin/python3 -B conformance/adapters/python/adapter.py | jq '.tests | length')
    awk -v tests="$tests" -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { print tests / (end - start) }'
}

awk -v alone="$(fonts_a_second)" -v served="$(fonts_a_second --serve)" 'BEGIN {
    printf "  Python reader      %.0f fonts a second with a process for each, %.0f with --serve: %.1f times\n",
        alone, served, served / alone
}'
