#!/usr/bin/env bash
# A crash is no rejection, though both may exit with 1; and one mistake is reported once.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

# on_invalid STATUS SCRIPT OPTION...: an adapter that is right, but runs this for an invalid font.
on_invalid() {
    scripted "$1" 'if "$reference" "$@" >"$2.out"; then cat "$2.out"; else '"$2"'; fi' \
        --level gtf/reject "${@:3}"
}

# dies RUNTIME SCRIPT
dies() {
    on_invalid 1 "$2; exit 1" --json
    holds '.certified == false and .levels[1].verdict == "failed"'
    holds '.rejections == "exit-status" and .tests[-1].outcome == "crash"'
    says "crashed: exit 1, and $1 says: "
}
check "a Python traceback is a crash" dies Python '/usr/bin/python3 -S -c "[][0]"'
check "so is one longer than what is shown" dies Python \
    '/usr/bin/python3 -S -c "raise ValueError(\"x\n\" * 9000)"'
check "so is one on standard output" dies Python '/usr/bin/python3 -S -c "[][0]" 2>&1'
while read -r runtime program code; do
    if command -v "$program" >/dev/null; then
        check "an error that $runtime does not catch is a crash" dies "$runtime" "$program -e '$code'"
    else
        skip "an error that $runtime does not catch is a crash" "$program is not installed"
    fi
done <<'END'
Perl perl read_font()
Node.js node null.x
Lua lua5.4 font.x=1
Ruby ruby nil.x
END

overflows() {
    echo 'int main(int n, char **v) { volatile char a[1]; return a[n]; }' |
        clang -fsanitize=address -x c -o "$SCRATCH/overflow" -
    dies 'a sanitizer' 'ASAN_OPTIONS=symbolize=0 "$SCRATCH/overflow"'
    on_invalid 1 'cat "$2.out"; ASAN_OPTIONS=symbolize=0 "$SCRATCH/overflow"'
    says 'stack-buffer-overflow'
}
check "a sanitizer's report is a crash, even after a stated rejection" overflows

unstated() {
    on_invalid 0 'echo invalid; echo "Error: wrong magic" >&2; exit 1'
    grep -q '^CERTIFIED' "$out"
    says 'Rejections: by exit 1 alone'
    on_invalid 1 'exit 1' --stated-rejections
}
check "an adapter that only exits with 1 is certified, and the report says how" unstated

stated() {
    on_invalid 0 'cat "$2.out"; /usr/bin/python3 -S -c "[][0]"' --report "$SCRATCH/stated"
    grep -q '^CERTIFIED' "$out"
    says 'Rejections: stated on standard output'
    grep -q 'Rejections</dt><dd>stated' "$SCRATCH/stated/report.html"
    grep -q '"rejections" value="stated"' "$SCRATCH/stated/junit.xml"
    on_invalid 1 'cat "$2.out"; exit 0'
}
check "a stated rejection needs exit 1, and may come with a traceback" stated

# held_to_it STATED SILENT: the invalid cases, which run in the order of their names.
held_to_it() {
    "$BUILD/gtfcheck" asm "$small/gtf/invalid/$1.asm" -o "$SCRATCH/stated.gtf"
    cp -r $small "$SCRATCH/$1"
    sed -i 's/"advisory": true/"advisory": false/' "$SCRATCH/$1"/gtf/invalid/*.json
    on_invalid 1 'cmp -s "$2" "$SCRATCH/stated.gtf" && cat "$2.out"; exit 1' \
        --corpus "$SCRATCH/$1" -j1 --json
    holds "[.tests[] | select(.outcome == \"crash\").name] == [\"gtf/invalid/$2\"]"
    fits conformance "$out"
    exits 1 sh -c "$(jq -r '.tests[].repeat // empty' "$out")"
}
check "an adapter that has stated a rejection is held to it" held_to_it advisory mbz
check "for its earlier answers too" held_to_it mbz advisory

collected_crash() {
    conform 0 export "$SCRATCH/device" --level gtf/reject
    sh "$SCRATCH/device/collect.sh" sh -c '"$reference" "$@" >"$2.out" && cat "$2.out"' adapter
    conform 0 judge "$SCRATCH/device"
    printf 'Traceback (most recent call last):\r\nEOFError\r\n' | iconv -t UTF-16 \
        >"$SCRATCH/device/results/gtf-invalid-mbz.err"
    conform 1 judge "$SCRATCH/device"
    says 'Python says: EOFError'
}
check "a crash is known in collected results too" collected_crash

# causes COUNT SCRIPT: of the failures among all six tests.
causes() {
    scripted 1 "$2" --report "$SCRATCH/causes"
    [ "$(grep -cE '^(FAIL|ADVISORY) ' "$out")" -eq "$1" ]
    [ "$(jq '[.tests[].cause // empty] | unique | length' "$SCRATCH/causes/report.json")" -eq "$1" ]
    sed '/^<details>/,/^<\/details>/d' "$SCRATCH/causes/report.html" >"$SCRATCH/unfolded"
    [ "$(grep -c '<article>' "$SCRATCH/unfolded")" -eq "$1" ]
}
one_slip() {
    causes 1 '/usr/bin/python3 -S -c "raise IndexError($$)"'
    says '5 more tests failed in the same way'
    [ "$(grep -c '<article>' "$SCRATCH/causes/report.html")" -eq 6 ]
}
check "one slip is one failure in text and HTML, whatever numbers it prints" one_slip
check "two slips are two" causes 2 'echo "cannot $1" >&2; exit 2'
check "a misspelt field is one failure a format" causes 2 \
    '"$reference" "$@" >"$2.out" || { cat "$2.out"; exit 1; }; sed s/advance/advanse/ "$2.out"'
check "accepting every font is one failure, whatever rules they break" causes 1 \
    '"$reference" "$@"; exit 0'
