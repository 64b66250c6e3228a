#!/usr/bin/env bash
# Measures the kit on the naive reader's planted bugs, as a vendor would use it: fuzz for a round,
# fix what was reported, resume. A finding counts for a bug if it fails with that bug alone, and
# passes with none.
#
# Usage: measure.sh OUT compare [SEEDS [ROUNDS [SECONDS]]]   with and without the mutators
#        measure.sh OUT all                                  the kit's time to find every bug
set -euo pipefail
shopt -s nullglob
export LC_ALL=C ASAN_OPTIONS=symbolize=0 UBSAN_OPTIONS=symbolize=0

here=$(dirname "${BASH_SOURCE[0]}")
out=$1
formats=(gtf fon sfd)
mapfile -t bugs < <(sed -n 's/^BUG([A-Z_]*, "\([^"]*\)".*/\1/p' "$here/bugs.def")

# build MODE [KIT-OPTION]
build() {
    local rule options=()
    while read -r rule; do
        options+=(--ignore "$rule")
    done < <(grep -v '^#' "$here/ignored.txt")
    "$here/../kit.sh" --format gtf,fon,sfd --engines libfuzzer,afl --out "$out/$1" --build-only \
        "${options[@]}" "${@:2}" "$here"/*.c
}

# failing PROGRAM BUGS FILE...
failing() {
    NAIVE_BUGS=$2 "$1" --sort "${@:3}" | sed -n 's/^[1-9][0-9]* //p' | sort
}

# note_found PROGRAMS WORK FORMAT: adds to WORK/found the bugs that the findings show.
note_found() {
    local replay=$1/replay/$3 inputs=("$2/findings/$3"/*/input) unplanted bug
    [ ${#inputs[@]} -gt 0 ] || return 0
    unplanted=$(failing "$replay" '' "${inputs[@]}")
    for bug in $(bugs_left "$2" "$3"); do
        [ -z "$(failing "$replay" "$bug" "${inputs[@]}" | comm -23 - <(echo "$unplanted"))" ] ||
            echo "$bug" >>"$2/found"
    done
}

# bugs_left WORK [FORMAT]
bugs_left() {
    printf '%s\n' "${bugs[@]}" | grep "^${2:-}" | grep -vxFf "$1/found" || true
}

# play_round MODE WORK OPTION...: on the formats that still have bugs.
play_round() {
    local programs=$out/$1/programs work=$2 left format status=0
    mapfile -t left < <(bugs_left "$work" | cut -d - -f 1 | uniq)
    [ ${#left[@]} -gt 0 ] || return 0
    NAIVE_BUGS=$(bugs_left "$work" | paste -sd ,) "$here/../campaign/run.sh" \
        --programs "$programs" --work "$work" --shrink 0 "${@:3}" "${left[@]}" >>"$work/log" ||
        status=$?
    [ $status -le 1 ] || exit $status
    for format in "${left[@]}"; do
        note_found "$programs" "$work" "$format"
    done
}

start() {
    rm -rf "$1"
    mkdir -p "$1"
    touch "$1"/{found,ledger.tsv}
}

# A round gives each format the same time, so a trial that has found all of one does not gain by it.
trial() {
    local mode=$1 engine=$2 seed=$3 work=$out/trials/$1-$2-$3 round left
    start "$work"
    for ((round = 1; round <= rounds; round++)); do
        left=$(bugs_left "$work" | cut -d - -f 1 | uniq | wc -l)
        play_round "$mode" "$work" --engines "$engine" --jobs 1 --seed $((seed * 100 + round)) \
            --turn "$seconds" --turns "$left"
    done
    echo "$mode, $engine, seed $seed: $(wc -l <"$work/found") of ${#bugs[@]}" \
        "in $(awk '{ cpu += $4 } END { printf "%.0f", cpu }' "$work/ledger.tsv") CPU-seconds"
}

print_table() {
    local bug column alone
    echo
    echo "| Bug | Seeds alone | libFuzzer | libFuzzer, mutators | AFL++ | AFL++, mutators |"
    echo "|---|---|---|---|---|---|"
    for bug in "${bugs[@]}"; do
        grep -qx "$bug" "$out/trials/seeds/found" && alone=yes || alone=no
        printf '| %s | %s |' "$bug" $alone
        for column in {plain,kit}-libfuzzer {plain,kit}-afl; do
            printf ' %s |' "$(cat "$out/trials/$column"-*/found | grep -cx "$bug" || true)"
        done
        echo
    done
}

# The corpus's invalid cases name many of these bugs outright, so only the valid ones are seeds
# here.
compare() {
    local seeds=${1:-3} seed engine round
    rounds=${2:-2} seconds=${3:-5}
    build kit
    build plain --plain
    for format in "${formats[@]}"; do
        find "$out"/{kit,plain}/programs/seeds/"$format" -type f ! -path '*/valid/*' -delete
    done
    rm -rf "$out/trials"
    start "$out/trials/seeds"
    for ((round = 1; round <= rounds; round++)); do
        play_round plain "$out/trials/seeds" --time 0
    done
    for ((seed = 1; seed <= seeds; seed++)); do
        for engine in libfuzzer afl; do
            trial plain $engine $seed &
            trial kit $engine $seed
            wait $!
        done
    done
    print_table
}

find_all() {
    local work=$out/all round=0 began=$SECONDS
    build kit
    start "$work"
    while [ -n "$(bugs_left "$work")" ] && [ $((SECONDS - began)) -lt 600 ]; do
        play_round kit "$work" --time $((round == 0 ? 0 : 15)) --seed $((round += 1))
        echo "$(wc -l <"$work/found") of ${#bugs[@]} after $((SECONDS - began)) s"
    done
    bugs_left "$work" | sed 's/^/not found: /'
    [ -z "$(bugs_left "$work")" ]
}

case $2 in
compare) compare "${@:3}" ;;
all) find_all ;;
*) exit 2 ;;
esac
