#!/usr/bin/env bash
# Times the whole suite with the reference adapter on two cores, beside the least that it could
# take: starting as many processes that do nothing.
set -euo pipefail

build=${BUILD:-build}
rounds=5

# best_ms COMMAND...
best_ms() {
    local best='' start took round
    for ((round = 0; round < rounds; round++)); do
        start=${EPOCHREALTIME/[.,]/}
        "$@" >/dev/null || return
        took=$(((${EPOCHREALTIME/[.,]/} - start) / 1000))
        [[ -n $best && $best -le $took ]] || best=$took
    done
    echo "$best"
}

start_nothing() {
    seq "$tests" | xargs -P 2 -n 1 true
}

tests=$("$build/gtfconform" list | wc -l)
suite=$(best_ms "$build/gtfconform" run -j 2 -- "$build/gtfcheck-adapter") || {
    echo "bench: the reference adapter fails the suite" >&2
    exit 1
}
floor=$(best_ms start_nothing)

echo "Conformance suite: $tests tests, 2 jobs, best of $rounds"
awk -v suite="$suite" -v floor="$floor" 'BEGIN {
    printf "  %-24s %6.2f s  (target: under 10 s)\n", "reference adapter", suite / 1000
    printf "  %-24s %6.2f s  (the suite takes %.1f times that)\n", "as many empty processes",
        floor / 1000, suite / floor
}'
