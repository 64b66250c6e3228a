#!/usr/bin/env bash
# The suite bites: each implementation with one mistake fails a required test, for that reason.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

python=(/usr/bin/python3 -BS conformance/tests/mistakes.py)
table=conformance/tests/mistakes.tsv

# Loading the whole corpus for each takes longer than the test, so each gets its case alone.
is_caught() {
    local mistake=$1 test=$2 reason=$3 case=$2 corpus=$SCRATCH/$1
    [[ $test != */render/* ]] || case=golden/$(sed -E 's/(-[0-9]+){2}$//' <<<"${test##*/}")
    [[ ! $test =~ /(layout|source)/ ]] || case=sfd/valid/${test##*/}
    mkdir -p "$corpus/${case%/*}"
    cp -r "corpus/$case".* "$corpus/${case%/*}"
    [[ $case != golden/* ]] || cp "corpus/$case"-*.pgm "$corpus/golden"

    local adapter=("${python[@]}" "$mistake")
    [[ $mistake != sfd-* ]] || adapter=(conformance/tests/sfd_mistakes.sh "$mistake")
    exits 1 "$BUILD/gtfconform" run --corpus "$corpus" --only "$test" -- "${adapter[@]}" >"$out"
    cat "$out"
    says "FAIL $test: "
    says "$reason"
}

while IFS=$'\t' read -r mistake test reason; do
    check "$mistake is caught by $test" is_caught "$mistake" "$test" "$reason"
done < <(grep -v '^#' $table)

all_are_tried() {
    diff <("${python[@]}" --list) <(grep -E '^(gtf|fon)-' $table | cut -f 1)
    [ "$(grep -vc '^#' $table)" -ge 30 ]
}
check "every mistake is tried" all_are_tried
