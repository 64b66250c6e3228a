#!/usr/bin/env bash
# Runs the Criterion programs, plain and sanitized, and the shell tests, and adds up their results.
# Usage: ci/test.sh BUILD
set -uo pipefail
shopt -s nullglob

export BUILD=$1
logs=$BUILD/test-logs
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
rm -rf "$logs"
mkdir -p "$logs"

run_suite() {
    local suite=$1 log=$logs/${1//\//-}.tap TIMEFORMAT='%0R %0U %0S' wall user system
    {
        time case $suite in
        *.sh) bash "$suite" >"$log" 2>&1 ;;
        *) "$suite" --jobs 1 --tap="$log" >"$log.out" 2>&1 ;;
        esac
    } 2>"$log.times"
    local status=$?
    read -r wall user system < <(tail -n 1 "$log.times")
    # Criterion counts no test as failed when a sanitizer finds a leak as it exits.
    if [ -f "$log.out" ] && grep -qE 'Sanitizer|runtime error' "$log.out"; then
        status=1
    fi
    if ! grep -qs '^not ok' "$log" && { [ $status -ne 0 ] || ! grep -qs '^ok' "$log"; }; then
        echo "not ok - $suite ended with status $status" >>"$log"
    fi
    printf '%-48s %4d tests %4d s %4d s of CPU\n' "$suite" "$(grep -cE '^(not )?ok' "$log")" \
        "$wall" $((user + system))
    grep '^ok.*# SKIP' "$log"
    if grep -q '^not ok' "$log"; then
        grep -v '^ok' "$log"
        [ ! -f "$log.out" ] || tail -n 40 "$log.out"
    fi
}

# The programs take longest, so they start first. A suite's report is printed in one piece.
for suite in "$BUILD"/asan/tests/* "$BUILD"/tests/* */tests/test_*.sh; do
    while [ "$(jobs -rp | wc -l)" -ge "$cores" ]; do
        wait -n
    done
    printf '%s\n' "$(run_suite "$suite")" &
done
wait

count() {
    cat "$logs"/*.tap | grep -c "$1"
}
skipped=$(count '^ok.*# SKIP')
failed=$(count '^not ok')
[ "$skipped" -eq 0 ] || echo "$skipped skipped"
echo "$(($(count '^ok') - skipped)) passed, $failed failed" | tee "$logs/total"
[ "$failed" -eq 0 ]
