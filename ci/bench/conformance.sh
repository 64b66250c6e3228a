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
