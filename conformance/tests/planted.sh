#!/usr/bin/env bash
# Measures gtfconform fuzz on the bugs of planted.py, or on those that are named: whether the corpus
# misses each, and how soon one job finds and shrinks it. SEED=N picks the fonts.
set -euo pipefail

export BUILD=${BUILD:-build}
planted=(/usr/bin/python3 -B conformance/tests/planted.py)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
[ $# -gt 0 ] || mapfile -t bugs < <("${planted[@]}" --list)
[ $# -eq 0 ] || bugs=("$@")

# found_by BUG LEVEL OPTION...: prints the seconds, the fonts and the size of the shrunk font.
found_by() {
    rm -rf "$work/out"
    { "$BUILD/gtfconform" fuzz --level "$2" --serve -j 1 --time 1m --timeout 2 --seed "${SEED:-1}" --fail-fast \
        --json --out "$work/out" "${@:3}" -- "${planted[@]}" "$1" 2>/dev/null || [ $? -eq 1 ]; } |
        jq -er '. as $run | .findings[0] | select(.is_shrunk and $run.seconds <= 60) |
            "\($run.seconds | ceil) s\t\($run.fonts) fonts\t" +
            (if .lines > 0 then "\(.lines) lines" else "\(.bytes) bytes" end) + "\t\(.signature.cause)"'
}

found=0
for bug in "${bugs[@]}"; do
    level=${bug%%-*}
    [ "$level" != sfd ] || level=sfd/all
    corpus=missed
    "$BUILD/gtfconform" run --level "$level" --serve --timeout 2 --fail-fast -- "${planted[@]}" "$bug" \
        >/dev/null || corpus=CAUGHT
    if result=$(found_by "$bug" "$level"); then
        found=$((found + 1))
    elif result=$(found_by "$bug" "$level" --advisory); then
        result="only with --advisory: $result"
    else
        result="NOT FOUND"
    fi
    printf '%-34s%s by the corpus\t%s\n' "$bug" $corpus "$result"
done
echo "$found of ${#bugs[@]} found and shrunk within a minute, without --advisory"
